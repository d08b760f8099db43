"""addecef, addradii and addarcs: their values."""

import mpmath as mp
import numpy as np
import pyproj
import pytest
from qgis.core import QgsEllipsoidUtils, QgsProperty

from geodesy_toolbox import core
from geodesy_toolbox.crs.ellipsoid_names import named_ellipsoid
from support import exact
from support.qgis_app import assert_close, layer, refusal, run, save

ECEF = ("ecef_x", "ecef_y", "ecef_z")
LAT, LON, H = exact.P_GRS80


@pytest.mark.parametrize("source", ["memory", "gpkg", "shp"])
@pytest.mark.parametrize("target", ["memory", "gpkg", "shp"])
def test_ecef_between_formats(source, target, tmp_path):
    points = layer([(LON, LAT, H)], label=["P"])
    given = points if source == "memory" else save(points, tmp_path / f"in.{source}")
    output = "memory:" if target == "memory" else str(tmp_path / f"out.{target}")
    result = run("addecef", given, OUTPUT=output)
    assert_close(result.columns(*ECEF), [exact.P_XYZ], 2e-4)
    assert_close(result.xyz, [(LON, LAT, H)], 0)
    assert (result.rows[0]["label"], result["FAILED"], result.warnings) == ("P", 0, "")


def test_heights_come_from_the_field_then_z_then_the_default():
    def height(source, **parameters):
        result = run("addecef", source, **parameters)
        return result.columns("ecef_x")[0, 0] - 6378137, result.notes

    assert height(layer([(0, 0, 5)], h=["7,5"]), HEIGHT_FIELD="h", DEFAULT_HEIGHT=9)[0] == 7.5
    assert height(layer([(0, 0, 5)]), DEFAULT_HEIGHT=9)[0] == 5
    assert height(layer([(0, 0)]), DEFAULT_HEIGHT="9,25")[0] == 9.25
    value, notes = height(layer([(0, 0)]))
    assert value == 0
    assert "default height of 0 m" in notes


@pytest.mark.parametrize("name", ["addecef", "addscalefactor", "addgravity"])
def test_a_flat_layer_hears_only_of_its_default_height(name):
    flat = layer([(500000, 500000)], "EPSG:2180")
    result = run(name, flat)
    assert "default height of 0 m" in result.notes and "Heights are taken" not in result.notes
    assert result.warnings == ""
    assert "Give a GEOID" in run(name, flat, DEFAULT_HEIGHT=120).warnings


def test_projected_heights_are_above_sea_level_unless_told():
    points = layer([(500000, 500000, 100)], "EPSG:2180")
    assert "Give a GEOID" in run("addecef", points).warnings
    assert run("addecef", points, HEIGHT_TYPE=1).warnings == ""


@pytest.mark.parametrize("text", ["krass", "EPSG:7024", "+a=6378245 +rf=298.3"])
def test_another_ellipsoid(text):
    result = run("addecef", layer([(LON, LAT, H)]), REF_ELLIPSOID=text)
    assert exact.distance(result.columns(*ECEF)[0], exact.ecef(LAT, LON, H, core.KRASOWSKI)) < 1e-8
    assert "not a datum transformation" in result.warnings


def test_every_ellipsoid_of_qgis_is_known():
    for definition in QgsEllipsoidUtils.definitions():
        for text in (definition.acronym, definition.description):
            found = named_ellipsoid(text)
            assert abs(found.semimajor_axis - definition.parameters.semiMajor) < 1e-6
            assert abs(found.semiminor_axis - definition.parameters.semiMinor) < 1e-6


def test_radii():
    result = run("addradii", layer([(LON, LAT)]), AZIMUTH="30°00'")
    m, n = exact.radii(LAT, core.GRS80)
    x, _, z = exact.ecef(LAT, 0, 0, core.GRS80)
    names = ("r_merid", "r_prime", "r_gauss", "r_parallel", "r_geocen", "r_azimuth")
    expected = (m, n, mp.sqrt(m * n), x, mp.hypot(x, z), 1 / (0.75 / m + 0.25 / n))
    assert exact.distance(result.columns(*names)[0], expected) < 1e-8
    assert result.rows[0]["curv_gauss"] == pytest.approx(float(1e6 / (m * n)), rel=1e-14, abs=0)
    assert "r_azimuth" not in run("addradii", layer([(LON, LAT)])).rows[0]


@pytest.mark.parametrize(
    "azimuth",
    [QgsProperty.fromField("a"), QgsProperty.fromExpression('"a"'), "field:a", "expression:a"],
)
def test_data_defined_azimuth(azimuth):
    result = run("addradii", layer([(LON, LAT)] * 4, a=["0", "90,0", None, "x"]), AZIMUTH=azimuth)
    m, n = map(float, exact.radii(LAT, core.GRS80))
    assert_close(result.columns("r_azimuth")[:, 0], [m, n, np.nan, np.nan], 1e-8)
    assert result["FAILED"] == 2


def test_arcs():
    points = layer([(-179, 50), (-179, 50)], start=[52.0, 95.0])
    result = run(
        "addarcs", points, FROM_LATITUDE=QgsProperty.fromField("start"), FROM_LONGITUDE=179
    )
    m, radius = exact.radii(50, core.GRS80)[0], exact.ecef(50, 0, 0, core.GRS80)[0]
    south = -pyproj.Geod(ellps="GRS80").inv(0, 50, 0, 52)[2]
    expected = (south, mp.radians(2) * radius, mp.radians(m), mp.radians(radius))
    got = result.columns("arc_merid", "arc_paral", "m_deg_lat", "m_deg_lon")
    assert exact.distance(got[0], expected) < 1e-8
    assert "FROM_LATITUDE is past 90°" in result.warnings


@pytest.mark.parametrize(
    ("name", "parameter", "value"),
    [
        ("addecef", "DEFAULT_HEIGHT", "high"),
        ("addecef", "DEFAULT_HEIGHT", float("nan")),
        ("addecef", "HEIGHT_FIELD", "absent"),
        ("addecef", "REF_ELLIPSOID", "potato"),
        ("addarcs", "FROM_LATITUDE", 91),
        ("addradii", "AZIMUTH", "field:absent"),
        ("addradii", "AZIMUTH", "expression:1 +"),
    ],
)
def test_a_bad_value_names_its_parameter(name, parameter, value):
    assert parameter in refusal(name, layer([(LON, LAT)]), **{parameter: value})
