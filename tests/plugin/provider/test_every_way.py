"""Every algorithm, in every way that people run it: one result, and nothing left behind."""

import gc
import json
import os
import re
import time
from pathlib import Path

import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from geodesy_toolbox.host.threads import is_main_thread
from geodesy_toolbox.provider.provider import ALGORITHMS
from support.background import (
    end_workers,
    in_background,
    model_of,
    open_files,
    start_task,
    transforms,
    wait_until,
)
from support.command_line import CommandLine
from support.desktop import on_the_desktop
from support.every_algorithm import parameters_for
from support.limits import files_limited_to
from support.qgis_app import Feedback, algorithm, layer, rows, save

#: The models first, so that the others use them.
EVERY = sorted((one.ID for one in ALGORITHMS), key=lambda name: name != "installmodels")
WITH_OUTPUTS = EVERY[1:]
IN_THE_DESKTOP = ("task", "temporary", "batch", "model")


def outputs_of(name):
    chosen = algorithm(name)
    return {
        one.name(): one.checkValueIsAcceptable("")
        for one in chosen.destinationParameterDefinitions()
    }


def aimed(name, parameters, way):
    """The parameters with outputs of the way's own. A batch leaves the optional ones blank."""
    own = dict(parameters)
    for key, is_optional in outputs_of(name).items():
        path = Path(own.pop(key))
        if way == "temporary":
            own[key] = "TEMPORARY_OUTPUT"
        elif not (way == "batch" and is_optional):
            own[key] = str(path.with_name(f"{way} {path.name}"))
    return own


def content(path):
    if os.path.isdir(path):
        files = (p for p in Path(path).rglob("*") if p.suffix in (".gpkg", ".shp", ".tif", ".dxf"))
        return {str(p.relative_to(path)): content(str(p)) for p in files}
    if path.endswith(".html"):  # the desktop names parameters otherwise
        return re.findall(r"\d+\.\d+", Path(path).read_text("utf-8"))
    if not path.endswith(".gpkg"):
        return Path(path).read_bytes()
    stored = QgsVectorLayer(path)
    shapes = [bytes(feature.geometry().asWkb()) for feature in stored.getFeatures()]
    return stored.crs().authid(), rows(stored), shapes


@pytest.fixture(scope="module")
def runs(tmp_path_factory, model_files):
    """The parameters of each algorithm, and what the desktop found."""
    folder, given = tmp_path_factory.mktemp("ways"), {}
    for name in WITH_OUTPUTS:
        (folder / "data" / name).mkdir(parents=True)
        given[name] = parameters_for(name, folder / "data" / name)
    given["installmodels"] = {"SOURCE": str(model_files)}
    planned = [(way, n, aimed(n, given[n], way)) for n in EVERY for way in IN_THE_DESKTOP]
    (folder / "runs.json").write_text(json.dumps(planned))
    return given, on_the_desktop("desktop_ways.py", folder)


@pytest.fixture(scope="module")
def qgis_process(tmp_path_factory, model_files):
    own = CommandLine(tmp_path_factory.mktemp("with-models"))
    own.run("geodesy:installmodels", SOURCE=model_files)
    return own


@pytest.mark.parametrize("name", EVERY)
def test_the_ways_agree_and_leave_nothing(name, runs, qgis_process):
    given, found = runs[0][name], runs[1][name]
    typed = aimed(name, given, "typed")
    results = qgis_process.run(f"geodesy:{name}", **typed)
    for key in results.keys() - {*outputs_of(name), "FOLDER", "PIPELINE", "PROJECT"}:
        assert found["task"]["results"].get(key) == pytest.approx(results[key], rel=1e-12), key
    for way in IN_THE_DESKTOP:
        assert found[way]["open"] == [], way
        own, codes = aimed(name, given, way), set()
        for key in own.keys() & outputs_of(name).keys():
            expected = content(typed[key])
            assert way == "temporary" or content(own[key]) == expected, (way, key)
            if typed[key].endswith(".gpkg"):
                codes.update(filter(None, expected[:1]))
        assert all(found[way]["crss"].values()) and codes <= found[way]["crss"].keys(), way


@pytest.fixture
def no_collector():
    """A file that waits for the collector counts as open."""
    gc.disable()
    yield
    gc.enable()


@pytest.mark.parametrize("end", ["refused", "failed", "cancelled"])
@pytest.mark.parametrize("name", WITH_OUTPUTS)
def test_a_run_that_ends_early_leaves_nothing_open(name, end, tmp_path, models, no_collector):
    parameters, feedback = parameters_for(name, tmp_path), Feedback()
    before = set(tmp_path.glob("*"))
    if end == "refused":
        parameters[list(outputs_of(name))[-1]] = str(tmp_path / "absent" / "o.tif")
    if end == "cancelled":
        feedback.pushInfo = lambda _: is_main_thread() or feedback.cancel()
        feedback.progressChanged.connect(feedback.cancel, Qt.ConnectionType.DirectConnection)
    with files_limited_to(100 if end == "failed" else -1):
        outcome = in_background(name, feedback, **parameters)
    del outcome.context
    end_workers()
    assert open_files(tmp_path, models) == []
    if end != "cancelled":
        assert not outcome.succeeded and "Could not write" in str(feedback.errors)
        assert [p for p in set(tmp_path.glob("*")) - before if ".aux" not in p.name] == []
    elif feedback.isCanceled():
        assert not list(tmp_path.glob("*.html"))


def old_points(folder):
    return save(layer([(3.72e6, 5.56e6)], "EPSG:2174"), folder / "old.gpkg")


def output_crs(outcome, key="OUTPUT"):
    assert outcome.succeeded, outcome.feedback.errors
    return QgsProcessingUtils.mapLayerFromString(outcome[key], outcome.context).crs()


@pytest.mark.parametrize("output", ["o.gpkg", "o.shp", "o.geojson", "o.tab", "table", "memory:"])
@pytest.mark.parametrize("target", ["EPSG:2177", "PROJ:+proj=tmerc +lon_0=17.25 +ellps=GRS80"])
def test_the_crs_outlives_the_worker(target, output, tmp_path, postgis):
    source = old_points(tmp_path)
    text = {"table": postgis.table("lasting"), "memory:": output}.get(
        output, str(tmp_path / output)
    )
    QgsCoordinateReferenceSystem.invalidateCache()
    outcome = in_background("krasowskitogrs80", INPUT=source, TARGET_CRS=target, OUTPUT=text)
    crss = [output_crs(outcome), QgsCoordinateReferenceSystem(target)]
    end_workers()
    assert all(transforms(crs) for crs in crss if crs.isValid())


def test_qgis_own_algorithms_go_on_with_the_result(tmp_path):
    """From an empty cache they would lose the CRS of a temporary layer themselves."""
    other = QgsVectorLayer(save(layer([(5e5, 5e5)], "EPSG:2180"), tmp_path / "other.gpkg"))
    QgsProject.instance().addMapLayer(other)
    last = "native:centroids", {"OUTPUT": "TEMPORARY_OUTPUT"}
    model, given = model_of(("migrate", {"INPUT": old_points(tmp_path)}), last)
    QgsCoordinateReferenceSystem.invalidateCache()
    crss = [output_crs(in_background(model, **given), "step1:OUTPUT")]
    crss.append(output_crs(in_background(last[0], INPUT=other, **last[1])))
    QgsProject.instance().removeAllMapLayers()
    end_workers()
    assert [(crs.authid(), transforms(crs)) for crs in crss] == [
        ("EPSG:2177", True),
        ("EPSG:2180", True),
    ]


def test_a_script_that_holds_the_main_thread_up(tmp_path):
    source, output = old_points(tmp_path), str(tmp_path / "o.gpkg")
    QgsCoordinateReferenceSystem.invalidateCache()
    outcome = start_task("migrate", INPUT=source, OUTPUT=output)
    while not (os.path.exists(output) or outcome.feedback.errors):
        time.sleep(0.01)
    crs = QgsVectorLayer(output).crs()
    end_workers()
    wait_until(lambda: hasattr(outcome, "succeeded"))
    assert outcome.succeeded and transforms(crs)


def test_a_crs_that_an_expression_names():
    source = layer([(0, 0)])
    formula = "geodesy_latitude(make_point(5e5, 5e5), 'EPSG:2180')"
    QgsCoordinateReferenceSystem.invalidateCache()
    options = {"FIELD_NAME": "a", "FORMULA": formula, "OUTPUT": "memory:"}
    assert in_background("native:fieldcalculator", INPUT=source, **options).rows[0]["a"] > 50
    later = QgsCoordinateReferenceSystem("EPSG:2180")
    end_workers()
    assert transforms(later)
