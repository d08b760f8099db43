import mpmath as mp
import numpy as np
import pytest

from geodesy_toolbox import core
from geodesy_toolbox.core.constants_table import CONSTANTS
from support import exact
from support.paths import reference

GM, OMEGA = 3.986004418e14, 7.292115e-5


def q_of(x):
    return ((1 + 3 / x**2) * mp.atan(x) - 3 / x) / 2


def closed_forms(f):
    """Hećimović's formulas, misprints corrected. A tiny f stands for the sphere."""
    a, f, gm, omega = map(mp.mpf, (6378137, f or 1e-40, GM, OMEGA))
    b, e2 = a * (1 - f), f * (2 - f)
    e, ep = mp.sqrt(e2), mp.sqrt(e2) / (1 - f)
    m, q0 = omega**2 * a * a * b / gm, q_of(ep)
    q0p = 3 * (1 + 1 / ep**2) * (1 - mp.atan(ep) / ep) - 1
    gamma_e = gm / (a * b) * (1 - m - m * ep * q0p / (6 * q0))
    gamma_p = gm / a**2 * (1 + m * ep * q0p / (3 * q0))
    j2 = e2 / 3 * (1 - 2 * m * ep / (15 * q0))
    area = 2 * mp.pi * a * (a + b * b / (a * e) * mp.log((a + a * e) / b))
    values = {"b": b, "E_lin": a * e, "c": a * a / b, "e2": e2, "ep": ep, "Q": a * mp.ellipe(e2)}
    values |= {"R2": mp.sqrt(area / 4 / mp.pi), "R3": mp.cbrt(a * a * b), "area": area, "m": m}
    values |= {"U0": gm / (a * e) * mp.atan(ep) + (omega * a) ** 2 / 3, "q0": q0, "q0p": q0p}
    values |= {"gamma_e": gamma_e, "gamma_p": gamma_p, "f_star": gamma_p / gamma_e - 1}
    values |= {"k": b * gamma_p / (a * gamma_e) - 1, "volume": 4 * mp.pi * a * a * b / 3}
    for n in (1, 2, 3, 4):
        factor = (-1) ** (n + 1) * 3 * e2**n / ((2 * n + 1) * (2 * n + 3))
        values[f"J{2 * n}"] = factor * (1 - n + 5 * n * j2 / e2)
    return {name: float(value) for name, value in values.items()}


@pytest.mark.parametrize("f", [0, 1e-15, 1e-10, 1e-7, 1e-4, 1 / 298.257223563, 0.02, 0.1, 0.3])
def test_constants_from_a_sphere_on(f):
    with mp.workdps(200):
        expected = closed_forms(f)
    level = core.LevelEllipsoid(core.Ellipsoid("", 6378137, f), GM, OMEGA)
    got = {c.symbol: c.value(level) for c in CONSTANTS if c.symbol in expected}
    assert got == pytest.approx(expected, rel=1e-13, abs=0 if f else 1e-12)
    found = core.LevelEllipsoid.from_j2(6378137, expected["J2"], GM, OMEGA)
    # J2 is about -m/3 on a sphere, so its last bit is worth some 1e-18 of flattening.
    assert found.shape.flattening == pytest.approx(f, rel=1e-13, abs=2e-18)


def potential(p, z, level):
    a, e2 = exact.shape(level.shape)
    focus, omega = a * mp.sqrt(e2), mp.mpf(level.omega)
    d = p * p + z * z - focus**2
    u = mp.sqrt((d + mp.sqrt(d * d + 4 * focus**2 * z * z)) / 2)
    ratio = q_of(focus / u) / q_of(mp.sqrt(e2 / (1 - e2)))
    spin = a * a * ratio * ((z / u) ** 2 - mp.mpf(1) / 3) + p * p
    return level.gm / focus * mp.atan(focus / u) + omega**2 / 2 * spin


@pytest.mark.parametrize("f", [1e-9, 1 / 298.257223563, 0.1])
@pytest.mark.parametrize("h", [-1e4, 0, 8848, 4e5, 2.02e7, 35.786e6])
def test_gravity_is_the_gradient_of_the_potential(f, h):
    level = core.LevelEllipsoid(core.Ellipsoid("", 6378137, f), GM, OMEGA)
    for lat in (-90, -33.3, 0, 1, 45, 78):
        p, _, z = exact.ecef(lat, 0, h, level.shape)
        slopes = [mp.diff(lambda *x: potential(*x, level), (p, z), n) for n in ((1, 0), (0, 1))]
        assert abs(core.normal_gravity(lat, h, level) - mp.norm(slopes)) < 1e-13
        assert abs(core.normal_potential(lat, h, level) / potential(p, z, level) - 1) < 1e-14


@pytest.mark.parametrize("f", [0, 1 / 298.257223563, 0.1])
def test_the_surface_is_level_and_obeys_somigliana(f):
    level, lat = core.LevelEllipsoid.of(core.Ellipsoid("", 6378137, f)), np.linspace(-90, 90, 181)
    gravity = core.normal_gravity(lat, 0, level)
    np.testing.assert_allclose(gravity, core.surface_gravity(lat, level), rtol=1e-14)
    np.testing.assert_allclose(core.normal_potential(lat, 0, level), level.surface_potential, 1e-14)


def test_published_gravity():
    for row in reference("normal_gravity_at_height.csv"):
        shape, digits = core.find_ellipsoid(row["system"]), len(row["gamma"].partition(".")[2])
        got = core.normal_gravity(float(row["lat"]), float(row["h"]), shape)
        limit = 0.5 * 10.0**-digits + 4e-8 * (row["method"] == "taylor2")
        assert abs(got - float(row["gamma"])) <= limit
