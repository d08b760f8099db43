"""The wrong zone, and other spellings of the right one."""

import pytest
from qgis.core import QgsCoordinateReferenceSystem

from support.qgis_app import assert_close, layer, refusal, run
from support.spellings import CS2000_ESRI, esri, in_crs

NAME = "krasowskitogrs80"
WROCLAW, WARSAW = (17.03, 51.11), (21.01, 52.23)


@pytest.mark.parametrize(
    ("place", "true", "label"),
    [
        (WROCLAW, 2174, 2173),
        (WARSAW, 2172, 3120),
        (WROCLAW, 2177, 2176),
        ((30.5, 50.4), 5564, 5563),
    ],
)
@pytest.mark.parametrize("spelt", [False, True])
def test_a_layer_in_the_wrong_zone(place, true, label, spelt):
    points = [in_crs(true, *place)] * 5000
    result = run("addradii", layer(points, esri(label) if spelt else f"EPSG:{label}"))
    assert [f"they fit EPSG:{true} " in line for line in result.feedback.warnings] == [True]
    assert run("addradii", layer(points[:1], f"EPSG:{true}")).warnings == ""


def test_a_transformation_warns_or_refuses_with_the_same_advice():
    assert "fit EPSG:2174" in run(NAME, layer([in_crs(2174, *WROCLAW)], "EPSG:2173")).warnings
    assert "fit EPSG:2174" in refusal(NAME, layer([in_crs(2174, *WROCLAW)], "EPSG:2175"))


@pytest.mark.parametrize(
    ("code", "lon", "warns"),
    [(3330, 16.3, False), (3330, 16.2, True), (2177, 16.11, False), (2177, 16.09, True)],
)
def test_the_margin_is_a_quarter_of_a_degree_or_a_countys_overhang(code, lon, warns):
    assert bool(run("addradii", layer([in_crs(code, lon, 51)], f"EPSG:{code}")).warnings) == warns
    assert run("addradii", layer([in_crs(25832, lon - 2, 51)], "EPSG:25832")).warnings == ""


def test_a_target_in_the_wrong_zone():
    source = layer([in_crs(2174, *WROCLAW)], "EPSG:2174")
    assert "Their zone is EPSG:2177" in run(NAME, source, TARGET_CRS="EPSG:2179").warnings


def test_real_coordinates_under_the_misprinted_zone_one():
    message = refusal(NAME, layer([in_crs(3120, 19.94, 50.06)], "EPSG:2171"))
    assert ("EPSG:3120" in message, "swapped" in message) == (True, False)


def test_stereographic_for_double_stereographic():
    crs = esri(2174, Double_Stereographic="Stereographic")
    assert "Use EPSG:2174" in run(NAME, layer([in_crs(2174, *WROCLAW)], crs)).warnings


def test_localfit_takes_an_esri_spelling_for_its_crs():
    places = [(6.43e6, 5.66e6), (6.44e6, 5.66e6), (6.43e6, 5.67e6)]
    control = layer(places, "EPSG:2177", nr=[1, 2, 3])
    options = {"SOURCE": control, "TARGET": control, "SOURCE_ID": "nr", "TARGET_ID": "nr"}
    wkt = CS2000_ESRI.replace("NAME", "ETRS_1989_Poland_CS2000_Zone_6")
    result = run("localfit", layer(places, QgsCoordinateReferenceSystem.fromWkt(wkt)), **options)
    assert_close(result.xyz[:, :2], places, 1e-8)
    message = refusal("localfit", layer(places, "EPSG:2176"), **options)
    assert "EPSG:2176" in message and "EPSG:2177" in message
