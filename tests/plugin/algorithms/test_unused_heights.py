"""A flat layer whose heights are in a field that the user has not chosen."""

import numpy as np
import pyproj
import pytest

from geodesy_toolbox.host import compat
from support.grids import grid
from support.qgis_app import algorithm, assert_close, layer, run

SUMMIT, H = (15.7396, 50.7360), 1602.3
NEEDING = {
    "addecef": {},
    "addenu": {"ORIGIN": "15.7,50.7"},
    "addgravity": {},
    "addscalefactor": {},
    "addlinemetrics": {},
    "convertheights": {},
    "migrate": {"TARGET_CRS": "EPSG:4936"},
    "helmert": {"TARGET_CRS": "EPSG:4978", "OPERATION": "EPSG:1149"},
}


def summit(place=SUMMIT, **columns):
    return layer([place], **{name: [value] for name, value in columns.items()})


@pytest.mark.parametrize("name", NEEDING)
def test_the_field_is_named_wherever_the_result_needs_the_height(name, tmp_path):
    parameters, source = {"PREFIX": "new_", **NEEDING[name]}, summit(h_ell=H)
    if name == "addscalefactor":
        source = layer([(5552200, 5622300)], "EPSG:2176", h_ell=[H])
        parameters["HEIGHT_TYPE"] = 1
    elif name == "addlinemetrics":
        source = layer(["LineString (15.7 50.7, 15.8 50.8)"], h_ell=[H])
    elif name == "convertheights":
        parameters["GEOID"] = grid(tmp_path / "n.tif", np.full((3, 3), 40), 10, 60, 10)
    (warning,) = run(name, source, **parameters).feedback.warnings
    assert "look like its heights: h_ell." in warning and "HEIGHT_FIELD" in warning
    assert not run(name, source, HEIGHT_FIELD="h_ell", **parameters).warnings
    dialog = algorithm(name)
    is_advanced = dialog.parameterDefinition("HEIGHT_FIELD").flags() & compat.ADVANCED
    assert bool(is_advanced) == (name in ("migrate", "helmert"))


def test_the_advice_gives_the_right_coordinates():
    result = run("addecef", summit(h_ell=H), HEIGHT_FIELD="h_ell")
    expected = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform(*SUMMIT, H)
    assert_close(result.columns("ecef_x", "ecef_y", "ecef_z"), [expected], 1e-6)


@pytest.mark.parametrize("name", ["H", "Z", "POINT_Z", "Wysokość [m]", "rzedna", "висота", "kota"])
@pytest.mark.parametrize("place", [SUMMIT, (*SUMMIT, 0)], ids=["no Z", "Z of 0"])
def test_the_importers_words(name, place):
    assert f": {name}." in run("addecef", summit(place, **{name: "1602,3"})).warnings


def test_both_layers_of_an_estimate():
    places, ids = [(15, 50), (16, 50.1), (15.5, 51), (16, 51)], list("abcd")
    old, new = (layer(places, name=name, id=ids, h=[H] * 4) for name in ("old", "new"))
    said = run("estimatehelmert", SOURCE=old, SOURCE_ID="id", TARGET=new, TARGET_ID="id").warnings
    assert "choose it in HEIGHT_FIELD" in said and "choose it in TARGET_HEIGHT_FIELD" in said


def test_no_false_alarm():
    for source in (
        summit((*SUMMIT, H), h_ell=H),
        summit(h=0.0, vis=1, alt="Śnieżka", z=-9999.0, elev=None),
        summit(h_error=2.5, antenna_height=2.0, hdop=3.0, hz=120.5, nr=17),
    ):
        assert not run("addecef", source).warnings
    assert not run("addecef", summit(h_ell=H), DEFAULT_HEIGHT=1600).warnings
    for name in ("addradii", "migrate"):
        assert not run(name, summit(h_ell=H)).warnings


def test_our_own_fields_are_no_heights():
    source = layer([(17, 51)], "EPSG:4179")
    for name, parameters in (
        ("krasowskitogrs80", {"ADD_SHIFT": True}),
        ("addenu", {"ORIGIN": "17.001,51", "ORIGIN_HEIGHT": 50}),
        ("addvectors", {}),
        ("addgravity", {}),
        ("addecef", {}),
        ("addecef", {"PREFIX": "again_"}),
    ):
        result = run(name, source, **parameters)
        assert not result.warnings, name
        source = result.output()
