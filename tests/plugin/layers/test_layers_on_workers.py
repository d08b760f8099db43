"""Layers that are opened and closed on a worker, while the main thread is busy drawing."""

import time
from concurrent.futures import ThreadPoolExecutor

from qgis.PyQt import sip

from geodesy_toolbox.host.threads import on_main_thread
from geodesy_toolbox.layers.storage.layer_addresses import open_vector
from support.background import serve_events
from support.paths import ROOT


def test_a_layer_survives_the_news_that_the_one_before_it_was_closed():
    def opened():
        return open_vector(str(ROOT / "examples" / "parcels_1965.geojson"))

    def is_lost():
        for _ in range(3):
            earlier = opened()
            assert earlier.dataProvider().isValid()
            del earlier
        layer = opened()
        provider = layer.dataProvider()
        on_main_thread(lambda: None)
        return sip.isdeleted(layer) or sip.isdeleted(provider)

    with ThreadPoolExecutor(1) as worker:
        trials = [worker.submit(is_lost) for _ in range(20)]
        while not trials[-1].done():
            time.sleep(0.04)
            serve_events()
    assert [trial.result() for trial in trials] == [False] * 20
