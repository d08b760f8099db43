import math
import tracemalloc

import mpmath as mp
import numpy as np
import pyproj
import pytest

from geodesy_toolbox import core
from geodesy_toolbox.core.fitting.blunders import SIGNIFICANCE, beta_distribution
from geodesy_toolbox.core.helmert_text import format_operation
from support.exact import P_XYZ


def network(rng, count, size=3):
    return np.array(P_XYZ[:size]) + rng.uniform(-2e4, 2e4, (count, size))


def by_proj(text, points):
    return np.transpose(pyproj.Transformer.from_pipeline(text).transform(*points.T))


@pytest.mark.parametrize("convention", core.Convention)
def test_rotations_of_any_size_come_back_through_proj(convention):
    rng = np.random.default_rng(1)
    turns = [*rng.uniform(-648000, 648000, (40, 3)), (5, 324000, 9), (648000, 0, 0), (0, 0, 0)]
    for rx, ry, rz in turns:
        source = network(rng, 3)
        text = f"+proj=helmert +x=9 +s=3 +rx={rx} +ry={ry} +rz={rz} +exact"
        target = by_proj(f"{text} +convention={convention.name.lower()}", source)
        fit = core.fit_similarity(source, target)
        assert np.linalg.det(fit.rotation) > 0
        operation = format_operation(core.helmert_of(fit, convention)[0])
        np.testing.assert_allclose(by_proj(operation, source), target, rtol=0, atol=1e-7)


@pytest.mark.parametrize("convention", core.Convention)
@pytest.mark.parametrize("turn", ["+rx=1 +ry=2", "+rx=100000 +ry=200000 +rz=-400000"])
def test_stated_deviations_match_the_scatter_in_space(convention, turn):
    rng = np.random.default_rng(2)
    source, sigma = network(rng, 8) * [1, 0.3, 2], rng.uniform(0.01, 0.05, 8)
    true = by_proj(f"+proj=helmert +s=2e5 {turn} +exact +convention=position_vector", source)
    values, stated = [], []
    for _ in range(800):
        fit = core.fit_similarity(
            source, true + rng.normal(size=(8, 3)) * sigma[:, None], sigma**-2
        )
        helmert, deviations = core.helmert_of(fit, convention)
        values.append([*helmert.translation, *helmert.rotation, helmert.scale])
        stated.append(deviations)
    ratios = np.std(values, axis=0) / np.sqrt(np.mean(np.square(stated), axis=0))
    print("scatter over stated", ratios.round(3))
    np.testing.assert_allclose(ratios, 1, atol=4 / math.sqrt(2 * 800))  # four standard errors


def test_stated_deviations_match_the_scatter_in_the_plane():
    rng = np.random.default_rng(3)
    source = network(rng, 6, 2)
    true = source @ [[0.6, 0.9], [-0.9, 0.6]]
    runs = np.array(
        [
            core.plane_parameters(core.fit_similarity(source, rng.normal(true, 0.03)))
            for _ in range(800)
        ]
    )
    ratios = runs[:, 0].std(axis=0) / np.sqrt(np.mean(runs[:, 1] ** 2, axis=0))
    np.testing.assert_allclose(ratios, 1, atol=4 / math.sqrt(2 * 800))


@pytest.mark.parametrize(("count", "size"), [(5, 2), (30, 2), (7, 3)])
@pytest.mark.one_version
def test_false_alarms_come_at_the_stated_rate(count, size):
    rng, trials = np.random.default_rng(4), 3000
    alarms = 0
    for _ in range(trials):
        source = network(rng, count, size)
        alarms += core.find_blunders(source, rng.normal(source, 0.02)).any()
    print("false alarms", alarms, "of", trials)
    assert abs(alarms - trials * SIGNIFICANCE) < 3 * math.sqrt(trials * SIGNIFICANCE)


@pytest.mark.parametrize("size", [2, 3])
@pytest.mark.parametrize("bad", [[3], [0, 5], [1, 2, 7]])
def test_blunders_are_found_and_accuse_no_others(bad, size):
    rng, right = np.random.default_rng(5), 0
    for _ in range(100):
        source = network(rng, 12, size)
        target = rng.normal(source, 0.01)
        errors = rng.normal(size=(len(bad), size))
        target[bad] += errors / np.linalg.norm(errors, axis=1, keepdims=True)
        right += np.flatnonzero(core.find_blunders(source, target)).tolist() == bad
    print("exactly right", right)
    assert right >= 95


def test_exact_data_has_no_suspects():
    source = network(np.random.default_rng(6), 50)
    assert not core.find_blunders(source, source * 1.00001 + 5).any()


def test_beta_distribution():
    for x, a, b in [(0.3, 0.5, 1.5), (0.999, 7000, 1.5), (0.9999, 7000, 1), (1e-9, 4, 1.5)]:
        expected = float(mp.betainc(a, b, 0, x, regularized=True))
        assert beta_distribution(x, a, b) == pytest.approx(expected, rel=1e-9, abs=0)


def test_hausbrandt_against_a_plain_loop():
    rng = np.random.default_rng(7)
    source, points = network(rng, 9, 2), network(rng, 20, 2)
    target = rng.normal(source * 1.0001 + 70, 0.3)
    fit = core.fit_similarity(source, target)
    # The same fit as a complex regression.
    z, w = (source - source[0]) @ [1, 1j], target @ [1, 1j]
    line = np.polyfit(z, w, 1)
    for point, got in zip(points, core.hausbrandt(fit, source, target, points)):
        here, above, below = (point - source[0]) @ [1, 1j], 0, 0
        for zi, wi in zip(z, w):
            above += (wi - np.polyval(line, zi)) / abs(here - zi) ** 2
            below += 1 / abs(here - zi) ** 2
        assert abs(got @ [1, 1j] - np.polyval(line, here) - above / below) < 1e-8
    assert np.array_equal(core.hausbrandt(fit, source, target, source), target)


def test_hausbrandts_memory_does_not_grow_with_the_common_points():
    rng = np.random.default_rng(8)
    source, points = network(rng, 5000, 2), network(rng, 10000, 2)
    fit = core.fit_similarity(source, source + 1)
    tracemalloc.start()
    core.hausbrandt(fit, source, source + 1, points)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 5e6  # the table of all distances would take 400 MB
