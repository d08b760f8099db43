import numpy as np
import pyproj
import pytest

from geodesy_toolbox.layers.source import BATCH_FEATURES
from support import exact
from support.grids import grid
from support.qgis_app import assert_close, layer, refusal, run

FIELDS = {"X_FIELD": "x", "Y_FIELD": "y", "Z_FIELD": "z", "TARGET_CRS": "EPSG:4258"}
ENU = ("enu_e", "enu_n", "enu_u")


def table(*points):
    x, y, z = map(list, zip(*points))
    return layer([None] * len(points), "", kind="None", x=x, y=y, z=z)


def test_from_text_fields_into_a_projection():
    texts = [str(value).replace(".", ",") for value in exact.P_XYZ]
    result = run(
        "pointsfromecef", table(texts, ("1", "", "2")), **{**FIELDS, "TARGET_CRS": "EPSG:2177"}
    )
    lat, lon, h = exact.P_GRS80
    assert_close(
        (result.columns("lat", "lon", "h_ell")[0] - exact.P_GRS80) * [1e5, 1e5, 1], 0, 2e-4
    )
    plane = pyproj.Transformer.from_crs(4258, 2177, always_xy=True).transform(lon, lat)
    assert_close(result.xyz, [(*plane, h)], 2e-4)
    assert (result["FAILED"], len(result.rows)) == (1, 2)


def test_from_a_geocentric_layer():
    source = layer(["MultiPointZM ((-4052052.7399 4212835.9879 -2545104.5919 7))"], "EPSG:7842")
    result = run("pointsfromecef", source, TARGET_CRS="EPSG:7844")
    alice_springs = exact.unpack("133.530787789"), exact.unpack("-23.401239656")
    assert_close(result.xyz[0, :2], alice_springs, 2e-9)
    assert next(result.output().getFeatures()).geometry().constGet().m() == 7


@pytest.mark.parametrize(
    ("xyz", "lat", "warning"),
    [
        ((520000.0, 0.0, 0.0), 0, "below the surface"),
        ((0.0, 0.0, 2.0), 90, "degrees"),
        ((17.0, 51.0, 120.0), None, "degrees"),
        ((3837.326, 1172.372, 4941.507), None, "kilometres"),
    ],
)
def test_odd_xyz(xyz, lat, warning):
    result = run("pointsfromecef", table(xyz), **FIELDS)
    assert warning in result.warnings
    assert lat in (None, result.rows[0]["lat"])


def test_refusals():
    name, geocentric = "pointsfromecef", layer([exact.P_XYZ], "EPSG:4936")
    assert "three different" in refusal(name, table(exact.P_XYZ), **{**FIELDS, "Z_FIELD": None})
    assert "three different" in refusal(name, layer([(1, 2, 3)]), TARGET_CRS="EPSG:4258")
    assert "Helmert" in refusal(name, geocentric, TARGET_CRS="EPSG:4179")


def test_enu_against_topocentric():
    points = np.random.default_rng(1).uniform([-180, -90, -100], [180, 90, 9000], (500, 3))
    proj = pyproj.Transformer.from_pipeline(
        "+proj=pipeline +step +proj=cart +ellps=GRS80 "
        "+step +proj=topocentric +ellps=GRS80 +lon_0=17 +lat_0=51 +h_0=120.5"
    )
    e, n, u = proj.transform(*points.T)
    result = run("addenu", layer(points), ORIGIN="17,51", ORIGIN_HEIGHT="120,5")
    assert_close(
        result.columns(*ENU, "slant_dist").T, [e, n, u, np.sqrt(e * e + n * n + u * u)], 2e-8
    )
    angles = np.degrees([np.arctan2(e, n) % (2 * np.pi), np.arctan2(u, np.hypot(e, n))])
    assert_close(result.columns("azimuth", "elevation").T, angles, 1e-10)


def test_undefined_angles_are_null_and_no_failure():
    result = run("addenu", layer([(17, 51, 0), (17, 51, 10)]), ORIGIN="17,51")
    assert_close(result.columns("azimuth", "elevation"), [[np.nan, np.nan], [np.nan, 90]], 1e-6)
    assert result["FAILED"] == 0


@pytest.mark.parametrize("origin", ["19,52 [EPSG:4258]", "500000,459309.2094"])
def test_origin_in_any_crs_with_a_geoid(origin, tmp_path):
    geoid = grid(tmp_path / "g.tif", np.full((3, 3), 40), 10, 60, 10)
    point = (*pyproj.Transformer.from_crs(4258, 2180, always_xy=True).transform(19, 52), 105)
    result = run(
        "addenu", layer([point], "EPSG:2180"), ORIGIN=origin, ORIGIN_HEIGHT=100, GEOID=geoid
    )
    assert_close(result.columns(*ENU), [[0, 0, 5]], 1e-4)


def test_doubtful_origins():
    old = layer([(17, 51)], "EPSG:4179")
    assert "another datum" in run("addenu", old, ORIGIN="17,51 [EPSG:4326]").warnings
    assert "ORIGIN" in refusal("addenu", old, ORIGIN="17,151")
    assert "ORIGIN" in refusal("addenu", old, ORIGIN="17,51 [EPSG:0]")


def test_a_second_mistake_in_a_later_batch_is_named_too():
    in_degrees, in_kilometres = (17.0, 51.0, 120.0), (3837.326, 1172.372, 4941.507)
    source = layer([in_degrees] * BATCH_FEATURES + [in_kilometres], "EPSG:4978")
    warnings = run("addradii", source).warnings
    assert "look like degrees" in warnings and "look like kilometres" in warnings
