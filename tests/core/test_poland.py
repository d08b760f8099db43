import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from geodesy_toolbox.core import g110
from support import exact
from support.paths import reference


@pytest.mark.parametrize(
    ("grs80", "krasowski", "second", "metre"),
    [
        (exact.P_GRS80, exact.P_KRASOWSKI, 1e-5, 1e-3),
        (exact.CONTROL_GRS80, exact.CONTROL_KRASOWSKI, 1e-6, 1e-4),
    ],
)
def test_published_points_to_two_in_the_last_digit(grs80, krasowski, second, metre):
    limits = 2 * np.array([second / 3600, second / 3600, metre])
    assert np.all(np.abs(np.subtract(core.grs80_to_krasowski(*grs80), krasowski)) <= limits)
    assert np.all(np.abs(np.subtract(core.krasowski_to_grs80(*krasowski), grs80)) <= limits)


def test_geocentric_coordinates_of_p():
    assert core.geodetic_to_ecef(*exact.P_GRS80) == pytest.approx(exact.P_XYZ, abs=2e-4, rel=0)


def test_matrices_are_the_official_ones():
    rows = np.array([[float(r[f"c{i}"]) for i in "123"] for r in reference("g110_matrices.csv")])
    c, d, t = np.eye(3) + rows[:3], np.eye(3) + rows[3:6], rows[6]
    xyz = np.array(exact.P_XYZ)
    np.testing.assert_allclose(g110.TO_KRASOWSKI.apply(*xyz), c @ xyz + t, rtol=0, atol=1e-8)
    np.testing.assert_allclose(g110.TO_GRS80.apply(*xyz), d @ (xyz - t), rtol=0, atol=1e-8)
    np.testing.assert_allclose(g110.SEVEN_PARAMETERS.apply(*xyz), c @ xyz + t, rtol=0, atol=1e-4)


def test_a_height_known_on_the_far_side_is_met():
    shift = core.DatumShift(core.GRS80, g110.TO_KRASOWSKI, core.KRASOWSKI)
    h = shift.source_height(50, 16, exact.CONTROL_KRASOWSKI[2])
    assert h == pytest.approx(300, abs=2e-4)


def test_transpol_points():
    for row in reference("transpol_krasowski_to_1965.csv"):
        zone = core.ZONES_1965[int(row["zone"])]
        gauss_kruger = pyproj.Proj(proj="tmerc", lon_0=zone.longitude, ellps="krass")
        east, north = gauss_kruger(float(row["kras_lon"]), float(row["kras_lat"]))
        official = float(row["x65_north"]), float(row["y65_east"])
        assert zone.from_gauss_kruger(north, east) == pytest.approx(official, abs=1e-5, rel=0)
        assert zone.to_gauss_kruger(*official) == pytest.approx((north, east), abs=1e-5, rel=0)


def test_zone_constants():
    for row in reference("uklad1965_zones.csv")[:4]:
        zone = core.ZONES_1965[int(row["zone"])]
        origin = [exact.dms(*map(float, row[key].split())) for key in ("B0_dms", "L0_dms")]
        assert (zone.latitude, zone.longitude) == pytest.approx(origin, abs=1e-13, rel=0)
        assert zone.false_northing == float(row["x0_north"])
        assert zone.false_easting == float(row["y0_east"])
        assert abs(core.gaussian_radius(zone.latitude, core.KRASOWSKI) - float(row["Rs"])) < 1e-6
