import itertools

import mpmath as mp
import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from geodesy_toolbox.core.trig import sincosd
from support import exact
from support.paths import reference

SPHERE = core.Ellipsoid("sphere", 6371000, 0)
SHAPES = [core.GRS80, core.KRASOWSKI, SPHERE, core.Ellipsoid("flat", 6378137, 0.1)]
RANGES = [(-1e4, 1e4, 1e-8), (-6.3e6, -1e4, 1e-8), (35.786e6, 35.787e6, 5e-8)]


def points(low, high, count=500):
    rng = np.random.default_rng(1)
    edges = itertools.product([-90, -45, 0, 1e-12, 89.9999999, 90], [-180, -90, 0, 180], [high])
    random = rng.uniform([-90, -180, low], [90, 180, high], (count, 3))
    return np.vstack([list(edges), random])


@pytest.mark.parametrize("ellipsoid", SHAPES, ids=lambda e: e.name)
@pytest.mark.parametrize(("low", "high", "limit"), RANGES)
def test_both_ways_against_40_digits(ellipsoid, low, high, limit):
    given = points(low, high)
    xyz = np.transpose(core.geodetic_to_ecef(*given.T, ellipsoid))
    assert max(exact.distance(p, exact.ecef(*g, ellipsoid)) for p, g in zip(xyz, given)) < limit
    back = np.transpose(core.ecef_to_geodetic(*xyz.T, ellipsoid))
    assert max(exact.distance(p, exact.ecef(*g, ellipsoid)) for p, g in zip(xyz, back)) < limit


@pytest.mark.parametrize("ellipsoid", SHAPES, ids=lambda e: e.name)
def test_near_the_centre_the_nearest_point_is_found(ellipsoid):
    rng = np.random.default_rng(2)
    cusp = ellipsoid.semimajor_axis * ellipsoid.eccentricity_squared
    special = itertools.product(
        [0, 1e-200, 1e-9, 1, cusp / 2, cusp * (1 - 1e-12), cusp, cusp * (1 + 1e-12)],
        [0],
        [0, 1e-300, 1e-22, -1e-12, 1e-6, -1, 4e4],
    )
    xyz = np.vstack([list(special), rng.normal(size=(400, 3)) * 10 ** rng.uniform(0, 6, (400, 1))])
    back = np.transpose(core.ecef_to_geodetic(*xyz.T, ellipsoid))
    assert max(exact.distance(p, exact.ecef(*g, ellipsoid)) for p, g in zip(xyz, back)) < 1e-8
    u = np.linspace(-np.pi / 2, np.pi / 2, 2001)[:, None]
    to_surface = np.hypot(
        ellipsoid.semimajor_axis * np.cos(u) - np.hypot(xyz[:, 0], xyz[:, 1]),
        ellipsoid.semiminor_axis * np.sin(u) - xyz[:, 2],
    )
    assert np.all(np.abs(back[:, 2]) <= to_surface.min(axis=0) + 1e-8)


@pytest.mark.parametrize("entry", core.CATALOGUE, ids=lambda entry: entry.ellipsoid.name)
def test_against_pyproj(entry):
    e = entry.ellipsoid
    cart = pyproj.Transformer.from_pipeline(f"+proj=cart +a={e.semimajor_axis} +f={e.flattening}")
    lat, lon, h = np.random.default_rng(3).uniform([-89, -180, -500], [89, 180, 5e3], (20000, 3)).T
    xyz = cart.transform(lon, lat, h)
    np.testing.assert_allclose(core.geodetic_to_ecef(lat, lon, h, e), xyz, rtol=0, atol=1e-8)
    proj_lon, proj_lat, proj_h = cart.transform(*xyz, direction="INVERSE")
    got = core.ecef_to_geodetic(*xyz, e)
    np.testing.assert_allclose(got[:2], [proj_lat, proj_lon], rtol=0, atol=1e-11)
    np.testing.assert_allclose(got[2], proj_h, rtol=0, atol=1e-6)


def test_australian_stations():
    for row in reference("australia_gda2020.csv"):
        lat, lon = exact.unpack(row["lat_packed_dms"]), exact.unpack(row["lon_packed_dms"])
        got = core.geodetic_to_ecef(lat, lon, float(row["h"]), core.GRS80)
        assert got == pytest.approx([float(row[axis]) for axis in "XYZ"], abs=2e-4, rel=0)


def test_float32_is_computed_in_double():
    given = np.float32([51.1, 17.3, 120.7])
    xyz = core.geodetic_to_ecef(*given, core.GRS80)
    assert exact.distance(xyz, exact.ecef(*given, core.GRS80)) < 1e-8
    single = np.float32(xyz)
    back = core.ecef_to_geodetic(*single, core.GRS80)
    assert exact.distance(single, exact.ecef(*back, core.GRS80)) < 1e-8


@pytest.mark.parametrize(
    "function", [core.geodetic_to_ecef, core.ecef_to_geodetic, core.krasowski_to_grs80]
)
def test_shapes_and_nan(function):
    assert all(isinstance(value, float) for value in function(1, 2, 3))
    assert [v.shape for v in function([[1], [2]], [3, 4, 5], 6)] == [(2, 3)] * 3
    assert [v.shape for v in function([], [], [])] == [(0,)] * 3
    assert np.isnan(function(*np.where(np.eye(3), np.nan, 10.0))).all()
    assert not np.isfinite(function(*np.where(np.eye(3), np.inf, 10.0))).any()


def test_special_points():
    assert np.isnan(core.geodetic_to_ecef(90.0001, 0, 0)).all()
    assert core.geodetic_to_ecef(90, 33, 0)[:2] == (0, 0)
    assert core.ecef_to_geodetic(520000, 0, 0)[0] == 0
    assert core.ecef_to_geodetic(-0.0, 0, -2)[:2] == (-90, 0)
    assert core.ecef_to_geodetic(0, 0, 0, SPHERE) == (90, 0, -6371000)


def test_sines_in_degrees():
    angles = np.append(np.random.default_rng(4).uniform(-720, 720, 3000), 1e15)
    for angle, s, c in zip(angles, *sincosd(angles)):
        assert abs(s - mp.sin(exact.rad(angle))) < 2e-16
        assert abs(c - mp.cos(exact.rad(angle))) < 2e-16
