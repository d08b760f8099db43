"""Polygons that a move makes invalid are counted and named."""

import re

import numpy as np
import pytest

from support.qgis_app import layer, run, save
from support.sheets import CORNER, control

SQUARE = [(0, 0), (300, 0), (300, 300), (0, 300)]
#: Rings, in metres from a corner.
SHAPES = {
    "a hole that touches": [SQUARE, [(150, 0), (160, 20), (140, 20)]],
    "a notch that nearly does": [[*SQUARE[:3], (160, 300), (150, 2**-10), (140, 300), SQUARE[3]]],
    "a free hole": [SQUARE, [(150, 5), (160, 20), (140, 20)]],
    "a bow tie": [[SQUARE[n] for n in (0, 2, 1, 3)]],
}


def polygons(shape, count):
    def ring(corners, origin):
        return "(" + ", ".join(f"{x} {y}" for x, y in np.add([*corners, corners[0]], origin)) + ")"

    origins = CORNER + np.random.default_rng(1).integers((0, -900), (600, -300), (count, 2))
    texts = [f"Polygon({', '.join(ring(r, at) for r in SHAPES[shape])})" for at in origins]
    return layer(texts, "EPSG:2174")


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("count", "fitted"), [(40, True), (40, False), (1000, True)])
def test_they_are_those_that_qgis_finds(shape, count, fitted, models, tmp_path):
    source = polygons(shape, count)
    options = {"CONTROL": control(tmp_path)} if fitted else {}
    result = run(
        "migrate", save(source, tmp_path / "i.gpkg"), OUTPUT=str(tmp_path / "o.gpkg"), **options
    )
    broken = [
        new.id()
        for old, new in zip(source.getFeatures(), result.output().getFeatures())
        if old.geometry().isGeosValid() and not new.geometry().isGeosValid()
    ]
    if fitted:
        assert bool(broken) == ("touches" in shape or "nearly" in shape)
    said = re.search(
        r"became invalid: (\d+), with the input's feature ids ([\d, ]+)", result.warnings
    )
    assert (int(said[1]) if said else 0) == len(broken)
    assert re.findall(r"\d+", said[2] if said else "") == list(map(str, broken[:50]))
