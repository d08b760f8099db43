"""addlatitudes, addvectors, addgravity, addlinemetrics and creategraticule."""

import math

import mpmath as mp
import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from support import exact
from support.qgis_app import assert_close, layer, refusal, run

GEOD = pyproj.Geod(ellps="GRS80")


def xyz(stem):
    return [f"{stem}_{axis}" for axis in "xyz"]


def test_latitudes():
    result = run("addlatitudes", layer([(0, 45), (0, -90)], "EPSG:4326"))
    # The largest differences on WGS84, near 45°, in minutes: 5.77, 11.55, 7.70, 11.54, 8.66.
    names = ("lat_reduc", "lat_geocen", "lat_auth", "lat_conf", "lat_rect")
    assert_close((45 - result.columns(*names)[0]) * 60, [5.77, 11.55, 7.70, 11.54, 8.66], 0.005)
    assert_close(result.columns("lat_geod", *names)[1], -90, 0)
    mercator = math.degrees(pyproj.Proj("+proj=merc +ellps=WGS84")(0, 45)[1] / 6378137)
    assert_close(result.columns("lat_isom")[:, 0], [mercator, np.nan], 1e-12)
    assert result["FAILED"] == 0


def test_vectors_are_derivatives_of_the_position():
    result, step = run("addvectors", layer([(17, 51)])), 2.0**-30

    def tangent(d_lat, d_lon):
        ends = [exact.ecef(51 + s * d_lat, 17 + s * d_lon, 0, core.GRS80) for s in (-1, 1)]
        return np.array([float((b - a) / mp.radians(2 * step)) for a, b in zip(*ends)])

    north, east = tangent(step, 0), tangent(0, step)
    normal = np.cross(east, north)
    assert_close(result.columns(*xyz("t_lat"), *xyz("t_lon"))[0], [*north, *east], 1e-8)
    assert_close(result.columns(*xyz("n"))[0], normal / np.linalg.norm(normal), 1e-15)
    assert_close(
        result.columns("form_e", "form_f", "form_g")[0], [north @ north, 0, east @ east], 0.05
    )
    assert exact.distance(result.columns(*xyz("surf"))[0], exact.ecef(51, 17, 0, core.GRS80)) < 1e-8


def test_gravity():
    result = run("addgravity", layer([(0, 45, 0), (0, 0, 35786000)]))
    assert_close(result.columns("gamma_0")[:, 0], [9.806199203, 9.7803267715], 1e-9)
    assert_close(result.columns("gamma_h")[:, 0], [9.806199203, 0], 1e-5)
    assert_close(result.columns("potential")[0], 62636860.850, 1e-3)
    still = run("addgravity", layer([(0, 0, 1)]), REF_ELLIPSOID="+R=1", GM=8, OMEGA="0")
    assert_close(still.columns("gamma_0", "gamma_h", "potential"), [[8, 2, 4]], 1e-14)


def test_line_metrics():
    line = layer([f"LineStringZ (17 51 100, 18 53 0, {17 - 1 / 60!r} {51 + 1 / 60!r} 300)"])
    result = run("addlinemetrics", line)
    cart = pyproj.Transformer.from_pipeline("+proj=cart +ellps=GRS80").transform
    chord = np.subtract(cart(17 - 1 / 60, 51 + 1 / 60, 300), cart(17, 51, 100))
    assert_close(result.columns(*xyz("d"), "chord")[0], [*chord, np.linalg.norm(chord)], 1e-8)
    north = float(exact.radii(51, core.GRS80)[0] * mp.radians(1 / 60))
    east = -float(exact.ecef(51, 0, 0, core.GRS80)[0] * mp.radians(1 / 60))
    expected = math.hypot(north, east), 360 + math.degrees(math.atan2(east, north))
    assert_close(result.columns("ds", "ds_azimuth")[0], expected, 1e-8)
    assert_close(np.linalg.norm(result.columns(*xyz("ds"))), expected[0], 1e-8)
    length = GEOD.line_length([17, 18, 17 - 1 / 60], [51, 53, 51 + 1 / 60])
    assert_close(result.columns("len_geod"), length, 1e-7)
    assert result.xyz[0].tolist() == [17, 51, 100]


def test_awkward_lines():
    shapes = ["((0 0, 179.7 0.2))", "((179 0, -179 0),(0 0, 0 1))", "((1 1, 2 2, 1 1))", "EMPTY"]
    result = run("addlinemetrics", layer([f"MultiLineString {s}" for s in shapes]))
    lengths = GEOD.inv([0, 179, 0, 1], [0, 0, 0, 1], [179.7, -179, 0, 2], [0.2, 0, 1, 2])[2]
    expected = [lengths[0], lengths[1] + lengths[2], 2 * lengths[3], np.nan]
    assert_close(result.columns("len_geod")[:, 0], expected, 1e-7)
    assert (result.rows[2]["ds_azimuth"], result["FAILED"]) == (None, 1)
    assert "Points to path" in refusal("addlinemetrics", layer([(1, 2)]))


def test_an_arc_is_measured_along_its_curve():
    arc = layer(["CircularString (499900 500000, 500000 500100, 500100 500000)"], "EPSG:2180")
    result = run("addlinemetrics", arc)
    assert_close(result.columns("len_geod"), 100 * math.pi / 0.9993, 2e-5)
    assert len(result.xyz) == 3


@pytest.mark.parametrize("snap", [False, True])
@pytest.mark.parametrize(("lat_step", "lon_step"), [(30, 60), (7, "47°30'"), (180, 360)])
def test_cells_cover_the_globe(lat_step, lon_step, snap):
    result = run(
        "creategraticule", CRS="EPSG:4179", LAT_STEP=lat_step, LON_STEP=lon_step, SNAP=snap
    )
    a, e2 = exact.shape(core.KRASOWSKI)
    area = 2 * mp.pi * a * a * (1 + (1 - e2) * mp.atanh(mp.sqrt(e2)) / mp.sqrt(e2))
    assert abs(math.fsum(result.columns("area")[:, 0]) / area - 1) < 1e-12


def test_map_sheets():
    result = run(
        "creategraticule",
        CRS="EPSG:4258",
        EXTENT="16.1,16.9,51.1,51.9",
        LAT_STEP="0°20'",
        LON_STEP="0,5",
        SNAP=True,
    )
    edges = result.columns("lon_west", "lon_east", "lat_south", "lat_north")
    assert len(edges) == 6
    assert_close(edges[[0, -1]], [[16, 16.5, 51, 51 + 1 / 3], [16.5, 17, 51 + 2 / 3, 52]], 1e-14)
    arcs = [float(exact.ecef(y, 0, 0, core.GRS80)[0]) * math.radians(0.5) for y in (51 + 1 / 3, 51)]
    side = GEOD.inv(0, 51, 0, 51 + 1 / 3)[2]
    assert_close(result.columns("arc_north", "arc_south", "arc_side")[0], [*arcs, side], 1e-8)
    outline = next(result.output().getFeatures()).geometry()
    lon, lat = np.transpose([(v.x(), v.y()) for v in outline.vertices()])
    assert outline.isGeosValid()
    assert max(np.abs(np.diff(lon)).max(), np.abs(np.diff(lat)).max()) < 0.1001
    assert GEOD.polygon_area_perimeter(lon, lat)[0] == pytest.approx(result.rows[0]["area"], 1e-6)


def test_a_projected_crs_and_extent():
    result = run(
        "creategraticule",
        CRS="EPSG:2180",
        EXTENT="510000,520000,470000,480000",
        LAT_STEP=1,
        LON_STEP=1,
        SNAP=True,
    )
    assert result.columns("lon_west", "lat_south").tolist() == [[19, 52]]
    assert result.output().crs().authid() == f"EPSG:{pyproj.CRS(2180).geodetic_crs.to_epsg()}"


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({"LAT_STEP": "0°0'1\"", "LON_STEP": 1e-9}, "10 million"),
        ({"LAT_STEP": 0}, "LAT_STEP"),
        ({"LON_STEP": "0°70'"}, "LON_STEP"),
        ({"EXTENT": "0,1,95,96"}, "EXTENT"),
        ({"EXTENT": "500000,600000,0,1"}, "EXTENT"),
    ],
)
def test_graticule_refusals(parameters, cause):
    assert cause in refusal("creategraticule", **parameters)
