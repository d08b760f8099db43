"""Kadaj's polynomials against his program's output, and against 40-digit arithmetic."""

import mpmath
import numpy as np
import pyproj
import pytest

from geodesy_toolbox.core import Correction1965, GeodesyError
from support.models import correction_text
from support.paths import reference

CODES = {1: 3120, 2: 2172, 3: 2173, 4: 2174, 5: 2175}


@pytest.fixture(scope="module")
def correction():
    return Correction1965(correction_text())


def north_east(zone, lat, lon):
    return pyproj.Proj(f"EPSG:{CODES[zone]}")(lon, lat)[::-1]


def test_geonets_points(correction):
    table = reference("poland/geonet_test_points.csv")
    for row in table:
        zone = int(row["zone"])
        exact, real = ([float(row[f"{a}_{kind}"]) for a in "xy"] for kind in ("math", "empirical"))
        assert np.abs(np.subtract(correction.to_catalogue(zone, *exact), real)).max() <= 1e-5
        assert np.abs(np.subtract(correction.to_mathematical(zone, *real), exact)).max() <= 1.5e-3
    assert {int(row["zone"]) for row in table} == set(CODES)


def test_every_term_of_every_polynomial_counts(correction):
    terms = reference("poland/korekta65_coefficients.csv")
    for zone in reference("poland/korekta65_zones.csv"):
        s, x1, y1, x2, y2 = (mpmath.mpf(zone[name]) for name in ("s", "xs1", "ys1", "xs2", "ys2"))
        x, y = float(x1) + 61234.5, float(y1) - 23456.7
        own = [t for t in terms if (t["direction"], t["zone"]) == (zone["direction"], zone["zone"])]
        with mpmath.workdps(40):
            powers = [((x - x1) * s) ** int(t["i"]) * ((y - y1) * s) ** int(t["j"]) for t in own]
            sums = [sum(mpmath.mpf(t[c]) * p for t, p in zip(own, powers)) for c in "ab"]
        apply = (
            correction.to_catalogue if zone["direction"][0] == "m" else correction.to_mathematical
        )
        expected = [float(x2 + sums[0]), float(y2 + sums[1])]
        np.testing.assert_allclose(apply(int(zone["zone"]), x, y), expected, rtol=0, atol=1e-8)


def test_the_domain(correction):
    for apply in (correction.to_catalogue, correction.to_mathematical):
        assert np.isnan(apply(2, *north_east(2, 52, 18))).all()
        assert np.isnan(apply(2, *north_east(2, 52.41, 16.93))).all()  # Poznań
        assert np.isfinite(apply(3, *north_east(3, 53.91, 14.25))).all()  # Świnoujście
        assert np.isnan(apply(1, [np.nan, 1e300], 0)).all()
    with pytest.raises(GeodesyError, match="1 to 5"):
        correction.to_catalogue(0, 0, 0)


def test_a_point_gives_the_same_bits_wherever_it_stands(correction):
    x, y = np.random.default_rng(1).uniform([5.55e6, 3.7e6], [5.7e6, 3.8e6], (9001, 2)).T
    forwards, backwards = (correction.to_mathematical(4, x[::n], y[::n]) for n in (1, -1))
    assert np.array_equal(forwards, np.array(backwards)[:, ::-1])


def test_a_copy_is_judged_by_its_numbers():
    text = correction_text()
    Correction1965(text.replace("\r\n", "\n").replace(":= ", "\t:=").replace("E-000", "e-"))
    lines = text.splitlines()
    for damaged in (
        text.replace("1.93539931273024", "1.93539931273025"),
        text[: len(text) * 9 // 10],
        "\n".join(lines[:500] + lines[501:]),
        "<html>Not found</html>",
        "{" * 100000 + "n:=99999999999;",
    ):
        with pytest.raises(GeodesyError, match="not those that were published"):
            Correction1965(damaged)
