"""A fit that cannot be right is warned of, with the points that are likely to be wrong."""

import numpy as np
import pytest

from support.qgis_app import layer, run

TOO_BAD, TOO_FEW = "far worse than sound points give", "too few points to test"
#: The old CRS, the new one, and where the points start in each.
WAYS = {
    "chain": ("EPSG:28406", "EPSG:5564", (6324000, 5590000), (6324000.9, 5589998.9)),
    "local": ("", "EPSG:2177", (1000, 2000), (6428000, 5664000)),
}


def fitted(listed, way, count, errors=(), *, seed=0, noise=0.02, side=3000, **options):
    """The first points get ``errors``."""
    old_crs, new_crs, old_start, new_start = WAYS[way]
    random = np.random.default_rng(seed)
    points = random.uniform(0, side, (count, 2))
    old, new = points + old_start, random.normal(points, noise) + new_start
    new[: len(errors)] += np.reshape(errors, (-1, 2))
    rows = (
        f"P{n} {a:.3f} {b:.3f} {c:.3f} {d:.3f}"
        for n, (a, b, c, d) in enumerate(np.hstack([old, new]))
    )
    path = listed("\n".join(["nr E_old N_old E_new N_new", *rows]))
    return run("migrate", layer(old, old_crs), CONTROL=path, TARGET_CRS=new_crs, **options)


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("digit", [10, 1000])
def test_three_points_with_a_wrong_digit(way, digit, listed):
    for seed in range(5):
        result = fitted(listed, way, 3, [(digit, 0)], seed=seed)
        assert (TOO_BAD in result.warnings, result["SUSPECTS"]) == (True, "P0")


@pytest.mark.parametrize("way", WAYS)
@pytest.mark.parametrize("size", [0.5, 50])
def test_8_bad_points_among_30(way, size, listed):
    for seed in range(10):
        angles = np.random.default_rng(seed).uniform(0, 2 * np.pi, 8)
        result = fitted(listed, way, 30, size * np.c_[np.cos(angles), np.sin(angles)], seed=seed)
        assert set(result["SUSPECTS"].split(",")) >= {f"P{n}" for n in range(8)}
        assert result["SUSPECTS"].count(",") <= 8
        assert (TOO_BAD in result.warnings) == (size > 1)


@pytest.mark.parametrize("way", WAYS)
def test_sound_points_get_no_warning_unless_they_are_too_few(way, listed):
    for count, noise, side in [(4, 0.02, 300), (12, 0.15, 3000), (60, 0.4, 30_000)]:
        assert fitted(listed, way, count, noise=noise, side=side).warnings == ""
    (warning,) = fitted(listed, way, 3).feedback.warnings
    assert TOO_FEW in warning


def test_points_that_are_all_rough(listed):
    result = fitted(listed, "chain", 20, noise=2)
    assert (TOO_BAD in result.warnings, result["SUSPECTS"]) == (True, "")
    assert fitted(listed, "chain", 20, noise=2, TOLERANCE=8).warnings == ""


def test_a_fit_in_space():
    old, ids = np.random.default_rng(2).uniform(0, 3000, (3, 3)), list("abc")
    new = old + np.array([(0, 0, 0), (100, 100, 0), (0, 0, 0)])
    layers = {"SOURCE": layer(old, "", nr=ids), "TARGET": layer(new, "", nr=ids)}
    result = run("estimatehelmert", SOURCE_ID="nr", TARGET_ID="nr", **layers)
    assert TOO_BAD in result.warnings and TOO_FEW in result.warnings
