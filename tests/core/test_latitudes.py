import mpmath as mp
import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from support import exact

SHAPES = [core.Ellipsoid(f"f={f}", 6378137, f) for f in (0, 1e-9, 1 / 298.257222101, 0.1)]
NEAR_ENDS = [0, 1e-12, -1e-6, 89.9, 89.999999, -89.9999999999]
LATITUDES = np.append(np.random.default_rng(1).uniform(-90, 90, 100), NEAR_ENDS)
KINDS = ["reduced", "geocentric", "authalic", "conformal", "rectifying", "isometric"]


def q(s, e):
    return s / (1 - (e * s) ** 2) + (mp.atanh(e * s) / e if e else s)


def textbook(kind, lat, shape):
    phi, e = exact.rad(lat), mp.sqrt(exact.shape(shape)[1])
    psi = mp.asinh(mp.tan(phi)) - e * mp.atanh(e * mp.sin(phi))
    return {
        "reduced": lambda: mp.atan(mp.sqrt(1 - e * e) * mp.tan(phi)),
        "geocentric": lambda: mp.atan((1 - e * e) * mp.tan(phi)),
        "authalic": lambda: mp.asin(q(mp.sin(phi), e) / q(1, e)),
        "conformal": lambda: mp.atan(mp.sinh(psi)),
        "rectifying": lambda: (
            mp.pi / 2 * exact.meridian_arc(lat, shape) / exact.meridian_arc(90, shape)
        ),
        "isometric": lambda: psi,
    }[kind]()


@pytest.mark.parametrize("shape", SHAPES, ids=lambda e: e.name)
@pytest.mark.parametrize("kind", KINDS)
def test_both_ways_against_40_digits(kind, shape):
    forward, inverse = getattr(core, f"{kind}_latitude"), getattr(core, f"latitude_from_{kind}")
    expected = [textbook(kind, lat, shape) for lat in LATITUDES]
    assert max(abs(exact.rad(g) - e) for g, e in zip(forward(LATITUDES, shape), expected)) < 1e-14
    back = inverse([float(mp.degrees(value)) for value in expected], shape)
    assert np.abs(np.radians(back - LATITUDES)).max() < 1e-14
    poles = [-np.inf, np.inf] if kind == "isometric" else [-90, 90]
    assert forward([-90, 90], shape).tolist() == poles
    assert inverse(poles, shape).tolist() == [-90, 90]
    assert np.isnan([forward(91), forward(np.nan), inverse(np.nan)]).all()


@pytest.mark.parametrize("kind", KINDS)
def test_inverses_on_a_very_flat_body(kind):
    flat = core.Ellipsoid("flat", 1000, 0.9)
    there = getattr(core, f"{kind}_latitude")(LATITUDES, flat)
    back = getattr(core, f"latitude_from_{kind}")(there, flat)
    np.testing.assert_allclose(back, LATITUDES, rtol=0, atol=1e-9)


def test_against_pyproj():
    lat = LATITUDES[np.abs(LATITUDES) < 85]

    def proj(name, values=lat):
        step = pyproj.Transformer.from_pipeline(f"+proj={name} +ellps=GRS80")
        return step.transform(0 * values, values)[1]

    pairs = [
        (np.radians(core.geocentric_latitude(lat)), np.radians(proj("geoc"))),
        (np.radians(core.isometric_latitude(lat)), proj("merc") / 6378137),
        (np.sin(np.radians(core.authalic_latitude(lat))), proj("cea") / proj("cea", 90.0)),
    ]
    for got, expected in pairs:
        np.testing.assert_allclose(got, expected, rtol=0, atol=1e-14)


@pytest.mark.parametrize("shape", SHAPES, ids=lambda e: e.name)
def test_cell_areas_of_any_size(shape):
    a, e2 = exact.shape(shape)
    for south, north in [(-90, 90), (-1, 2), (51, 51 + 1e-7), (89.99999, 90), (-90, -89.5)]:
        change = q(mp.sin(exact.rad(north)), mp.sqrt(e2)) - q(mp.sin(exact.rad(south)), mp.sqrt(e2))
        expected = a * a * (1 - e2) / 2 * mp.radians(3) * change
        assert abs(core.cell_area(south, north, 3, shape) / expected - 1) < 1e-14
