"""Latitude and longitude on the layer's own datum, whatever the CRS."""

import re

import numpy as np
import pyproj
import pytest
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
)

from geodesy_toolbox.crs.codes import full_name
from support.qgis_app import assert_close, layer, refusal, run

ECEF = ("ecef_x", "ecef_y", "ecef_z")


def cartesian(crs, lon, lat, h):
    shape = pyproj.CRS(crs).ellipsoid
    cart = f"+proj=cart +a={shape.semi_major_metre} +b={shape.semi_minor_metre}"
    return pyproj.Transformer.from_pipeline(cart).transform(lon, lat, h)


@pytest.mark.parametrize(
    ("crs", "geographic", "lon", "lat"),
    [
        ("EPSG:2180", "EPSG:4258", 19, 52),  # northing first
        ("EPSG:2263", "EPSG:4269", -74, 40.7),  # US feet
        ("EPSG:3035", "EPSG:4258", 22, 38),  # a short inverse series in PROJ
        ("EPSG:3857", "EPSG:4326", 100, -60),
        ("EPSG:2065", "EPSG:4156", 15, 50),  # south and west, from Ferro
        ("EPSG:5513", "EPSG:4156", 15, 50),
        ("EPSG:2053", "EPSG:4148", 29, -26),  # west and south
        ("EPSG:32661", "EPSG:4326", 40, 85),  # polar axes
        ("EPSG:31281", "EPSG:4312", 10.5, 47),  # from Ferro
        ("EPSG:7405", "EPSG:4277", -1, 52),  # compound
    ],
)
def test_projected(crs, geographic, lon, lat):
    ends = QgsCoordinateReferenceSystem(geographic), QgsCoordinateReferenceSystem(crs)
    point = QgsCoordinateTransform(*ends, QgsCoordinateTransformContext()).transform(lon, lat)
    result = run("addecef", layer([(point.x(), point.y(), 50)], crs))
    assert_close(result.columns(*ECEF)[0], cartesian(geographic, lon, lat, 50), 1e-6)


def test_grads_from_paris():
    result = run("addecef", layer([(1, 50)], "EPSG:4807"))
    expected = cartesian("EPSG:4807", 0.9 * (1 + 2.5969213), 45, 0)
    assert_close(result.columns(*ECEF)[0], expected, 1e-8)


@pytest.mark.parametrize("projection", ["longlat", "tmerc +lon_0=19 +x_0=19 +lat_0=52 +y_0=52"])
def test_towgs84_is_not_applied(projection):
    crs = f"PROJ:+proj={projection} +ellps=krass +towgs84=33.4,-146.6,-76.3"
    result = run("addecef", layer([(19, 52)], crs))
    assert_close(result.columns(*ECEF)[0], cartesian("EPSG:4179", 19, 52, 0), 1e-7)


@pytest.mark.parametrize(
    ("crs", "point", "metres"),
    [("EPSG:7406", (0, 0), 1200 / 39.37), ("EPSG:9705", (0, 0), 100), ("EPSG:9290", (0, 0), -100)],
    ids=["feet", "metres", "depth"],
)
def test_the_vertical_part_of_a_compound_crs(crs, point, metres):
    result = run("addecef", layer([(*point, 100)], crs))
    assert_close(result.columns(*ECEF)[0], cartesian(crs, 0, 0, metres), 1e-8)
    assert "above sea level" in result.notes


def test_geocentric_layer():
    xyz = (3837326.2724, 1172372.3668, 4941506.9238)
    assert_close(run("addecef", layer([xyz], "EPSG:4936")).columns(*ECEF), [xyz], 1e-8)


def test_a_point_outside_the_projection_fails_alone():
    result = run("addradii", layer([(5e5, 5e5), (1e12, 1e12), (6e5, 5e5)], "EPSG:2180"))
    assert np.isnan(result.columns("r_merid")[:, 0]).tolist() == [False, True, False]


def test_swapped_axes_get_a_warning():
    assert "swapped" in run("addradii", layer([(5664613, 6429197)], "EPSG:2177")).warnings


@pytest.mark.parametrize("name", ["addecef", "krasowskitogrs80"])
def test_no_crs(name):
    assert "Assign projection" in refusal(name, layer([(1, 2)], ""))


def test_a_local_crs_has_no_ellipsoid():
    crs = QgsCoordinateReferenceSystem.fromWkt('LOCAL_CS["site",UNIT["metre",1]]')
    assert "ellipsoid" in refusal("addecef", layer([(1, 2)], crs))


@pytest.mark.parametrize(
    ("code", "national", "in_epsg"),
    [
        (2176, "PL-2000, strefa 5", "/15|zone 5"),
        (2179, "PL-2000, strefa 8", "/24|zone 8"),
        (3120, "układ 1965, strefa I", "zone I$"),
        (3330, "układ 1942, pas 3° nr 6", "3-degree .* zone 6"),
        (3334, "układ 1942, pas 6° nr 4", "Kruger zone 4"),
        (7827, "СК-63, район X, зона 3", "X3"),
        (5564, "УСК-2000, зона 6", "zone 6"),
        (6384, "УСК-2000, 3° зона 10", "zone 10"),
        (9821, "МСК-32", "LCS-32"),
        (8678, "HDKS, 6. zona", "zone 6"),
    ],
)
def test_national_names_agree_with_epsgs(code, national, in_epsg):
    assert full_name(QgsCoordinateReferenceSystem(f"EPSG:{code}")).startswith(f"{national} (EPSG:")
    assert re.search(in_epsg, pyproj.CRS(code).name)
