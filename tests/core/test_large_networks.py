"""The quick sums against the plain ones, and the spline of many points against scipy's."""

import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator

from geodesy_toolbox.core import fit_similarity, hausbrandt
from geodesy_toolbox.core.fitting import cell_sums, spline_smoothing
from geodesy_toolbox.core.fitting.hausbrandt import Hausbrandt
from geodesy_toolbox.core.fitting.spline import Spline

CORNER = np.array([3.72e6, 5.56e6])
LAYOUTS = ["even", "town", "roads", "repeated", "blunder", "typo", "exact"]


def network(layout, count=600):
    rng = np.random.default_rng(1)
    old = rng.uniform(0, 4e4, (count, 2))
    if layout == "town":
        old[::2] = rng.normal(1e4, 300, old[::2].shape)
    if layout == "roads":
        old[:, 1] = old[:, 1].round(-4)
    new = (
        old
        + 0.3 * np.sin(old[:, ::-1] / 5e3)
        + rng.normal(0, 0.02 * (layout != "exact"), old.shape)
    )
    if layout == "repeated":  # more at one place than a cell is meant to have
        old[:70], new[:70] = old[0], new[0]
    new[3] += {"blunder": 50, "typo": 1e5}.get(layout, 0)
    return old + CORNER, new + CORNER


def places(old):
    """Around the points, on them, on the cells' borders, far away, and nowhere."""
    rng, (low, high) = np.random.default_rng(2), np.quantile(old, [0, 1], axis=0)
    near = old[rng.integers(len(old), size=6000)] + rng.normal(0, 200, (6000, 2))
    borders = (low + high) / 2 + (high - low).max() / 64 * rng.integers(-40, 40, (1000, 2))
    far = CORNER + rng.normal(0, 3e5, (300, 2))
    return np.vstack([near, rng.normal(old[3], 3000, (3000, 2)), borders, far, [(np.nan, 1)], old])


@pytest.mark.parametrize("layout", LAYOUTS)
def test_hausbrandt_is_the_plain_sum_and_lands_on_its_points(layout):
    old, new = network(layout)
    fit, points = fit_similarity(old, new), places(old)
    found = Hausbrandt(fit, old, new)(points)
    np.testing.assert_allclose(found, hausbrandt(fit, old, new, points), rtol=0, atol=1e-7)
    assert np.array_equal(found[-len(old) :], new)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_the_spline_is_the_plain_sum(layout, monkeypatch):
    old, new = network(layout)
    found = Spline(old, new - old)(places(old))
    monkeypatch.setattr(cell_sums, "FEW_POINTS", len(old))
    np.testing.assert_allclose(found, Spline(old, new - old)(places(old)), rtol=0, atol=1e-6)


@pytest.mark.parametrize("method", ["hausbrandt", "spline"])
def test_company_changes_no_bit(method):
    old, new = network("town")
    fit, points = fit_similarity(old, new), places(old)
    first, second = (
        Spline(old, new - old) if method == "spline" else Hausbrandt(fit, old, new) for _ in "12"
    )
    whole, order = first(points), np.random.default_rng(3).permutation(len(points))
    for rows in np.split(order, [0, 1, 2, 4, 7, 20, 83, 9000]):
        assert np.array_equal(second(points[rows]), whole[rows], equal_nan=True)


@pytest.mark.parametrize("layout", ["even", "town", "roads", "blunder"])
def test_patches_choose_the_smoothing_that_all_points_would(layout, monkeypatch):
    old, new = network(layout, 1100)
    patched = Spline(old, new - old)
    monkeypatch.setattr(spline_smoothing, "WHOLE", len(old))
    assert patched.smoothing == Spline(old, new - old).smoothing


def test_a_spline_of_many_points_and_its_errors_are_scipys():
    old, new = network("town", 1100)
    ours, points = Spline(old, new - old), places(old)[:9000]

    def theirs(rows):  # its kernel, r²·ln r, is half of ours
        return RBFInterpolator(old[rows] - CORNER, (new - old)[rows], smoothing=ours.smoothing / 2)

    assert np.abs(ours(points) - theirs(slice(None))(points - CORNER)).max() < 1e-6
    for point in (0, 1, 1099):
        predicted = theirs(np.arange(len(old)) != point)([old[point] - CORNER])[0]
        assert np.abs((new - old)[point] - predicted - ours.misses[point]).max() < 1e-6


def test_a_smoothing_that_rounding_defeats_gives_way_to_the_next(monkeypatch):
    old, new = network("repeated")
    monkeypatch.setattr(spline_smoothing, "SMOOTHINGS", np.array([1e-30, 1e-6]))
    found = Spline(old, new - old)
    assert found.smoothing > 1
    assert np.abs(found(old) - (new - old)).max() < 0.1
