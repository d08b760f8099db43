import mpmath as mp
import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from support import exact
from support.paths import reference

SHAPES = [core.GRS80, core.KRASOWSKI, core.BESSEL, core.Ellipsoid("sphere", 6371000, 0)]
LATITUDES = np.append(np.random.default_rng(5).uniform(-90, 90, 200), [-90, 0, 1e-9, 45, 90])


@pytest.mark.parametrize("e", SHAPES, ids=lambda e: e.name)
def test_radii(e):
    for lat, azimuth in zip(LATITUDES, LATITUDES[::-1] * 4):
        m, n = exact.radii(lat, e)
        alpha = exact.rad(azimuth)
        pairs = [
            (core.meridian_radius(lat, e), m),
            (core.prime_vertical_radius(lat, e), n),
            (core.gaussian_radius(lat, e), mp.sqrt(m * n)),
            (core.parallel_radius(lat, e), n * mp.cos(exact.rad(lat))),
            (core.geocentric_radius(lat, e), mp.norm(exact.ecef(lat, 0, 0, e))),
            (
                core.azimuth_radius(lat, azimuth, e),
                1 / (mp.cos(alpha) ** 2 / m + mp.sin(alpha) ** 2 / n),
            ),
        ]
        assert max(abs(got - expected) for got, expected in pairs) < 1e-8
        assert abs(core.gaussian_curvature(lat, e) * m * n - 1) < 2e-15


@pytest.mark.parametrize("e", [*SHAPES, core.Ellipsoid("flat", 6378137, 0.1)], ids=lambda e: e.name)
def test_arcs(e):
    longitudes = np.random.default_rng(6).uniform(-180, 180, (LATITUDES.size, 2))
    for start, end, (west, east) in zip(LATITUDES, np.roll(LATITUDES, 1), longitudes):
        along = exact.meridian_arc(end, e) - exact.meridian_arc(start, e)
        assert abs(core.meridian_arc(start, end, e) - along) < 1e-8
        turn = (exact.rad(east) - exact.rad(west) + mp.pi) % (2 * mp.pi) - mp.pi
        across = turn * exact.ecef(end, 0, 0, e)[0]
        assert abs(core.parallel_arc(end, west, east, e) - across) < 1e-8


@pytest.mark.parametrize("entry", core.CATALOGUE, ids=lambda entry: entry.ellipsoid.name)
def test_meridian_arc_against_pyproj(entry):
    e, zero = entry.ellipsoid, 0 * LATITUDES
    length = pyproj.Geod(a=e.semimajor_axis, f=e.flattening).inv(zero, zero, zero, LATITUDES)[2]
    np.testing.assert_allclose(abs(core.meridian_arc(0, LATITUDES, e)), length, rtol=0, atol=1e-8)


def test_published_arcs():
    for row in reference("meridian_arcs.csv"):
        lat = exact.dms(*map(float, row["lat_dms"].split()))
        unit = 10.0 ** -len(row["arc_m"].partition(".")[2])
        got = core.meridian_arc(0, lat, core.find_ellipsoid(row["ellipsoid"]))
        assert abs(got - float(row["arc_m"])) < max(1.2 * unit, 1e-8)


def test_banachowicz_series_with_its_misprint_corrected():
    e2 = core.GRS80.eccentricity_squared
    table = [
        [1, 3 / 4, 45 / 64, 175 / 256, 11025 / 16384, 43659 / 65536],
        [0, 3 / 4, 15 / 16, 525 / 512, 2205 / 2048, 72765 / 65536],
        [0, 0, 15 / 64, 105 / 256, 2205 / 4096, 10395 / 16384],
        [0, 0, 0, 35 / 512, 315 / 2048, 31185 / 131072],
        [0, 0, 0, 0, 315 / 16384, 3465 / 65536],
        [0, 0, 0, 0, 0, 693 / 131072],
    ]
    c = np.dot(table, e2 ** np.arange(6))
    phi = np.radians(LATITUDES)
    series = c[0] * phi + sum(
        (-1) ** k * c[k] / k * np.sin(k * phi) * np.cos(k * phi) for k in range(1, 6)
    )
    cut_off = 1e7 * e2**6  # the size of the first term left out
    got = core.meridian_arc(0, LATITUDES)
    np.testing.assert_allclose(got, 6378137 * (1 - e2) * series, rtol=0, atol=cut_off)


def test_past_the_pole_is_nan():
    assert np.isnan([core.meridian_radius(91), core.meridian_arc(0, 91)]).all()
