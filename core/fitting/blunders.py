"""Finding blunders among common points: Pope's tau test, for whole points.

Under Gaussian errors, the share of the sum of squares that goes when one point of d coordinates
is left out follows Beta(d/2, (r - d)/2), where r is the redundancy. That is the square of
Pope's statistic, taken over a point's coordinates together.
"""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array, Numbers, floats
from ..messages import GeodesyError
from .leave_one_out import checked_residuals
from .similarity import RESOLUTION, SimilarityFit, fit_similarity

#: The chance that a fit without blunders has any point flagged.
SIGNIFICANCE = 0.01
#: Blunders of one size hide each other, so the search goes on past this many clean tests.
LOOK_AHEAD = 3
MAX_SUSPECTS = 500


def find_blunders(
    source: Numbers, target: Numbers, weights: Numbers = None, translation_only: bool = False
) -> Array:
    """Return which points are suspect.

    The worst point is tested and set aside, and the rest are fitted again, so a blunder cannot
    accuse its neighbours. The level is divided by the number of ways to choose the points
    (Bonferroni). Fewer than half of the points are ever flagged.
    """
    source, target = floats(source), floats(target)
    count = len(source)
    w = np.ones(count) if weights is None else floats(weights)
    suspect, kept = np.zeros(count, bool), np.arange(count)
    pending: list[int] = []
    for _ in range(min((count - 1) // 2, MAX_SUSPECTS)):
        try:
            fit = fit_similarity(source[kept], target[kept], w[kept], translation_only)
        except GeodesyError:
            break
        if not can_test(fit) or np.abs(fit.residuals).max() < RESOLUTION:
            break
        worst, chance = _worst_point(fit)
        pending.append(kept[worst])
        level = SIGNIFICANCE if len(pending) == 1 else SIGNIFICANCE / 20
        if chance * math.comb(count - int(suspect.sum()), len(pending)) < level:
            suspect[pending], pending = True, []
        elif len(pending) > LOOK_AHEAD:
            break
        kept = np.delete(kept, worst)
    return suspect


def can_test(fit: SimilarityFit) -> bool:
    """Tell whether there is redundancy left once a point is set aside."""
    return fit.degrees_of_freedom > fit.residuals.shape[1]


def tau(fit: SimilarityFit) -> Array:
    """Return each point's test value, whose square is 1 on average. NaN if there is no test."""
    if not can_test(fit) or np.abs(fit.residuals).max() < RESOLUTION:
        return np.full(len(fit.residuals), np.nan)
    return np.sqrt(_drops(fit) / fit.residuals.shape[1]) / fit.sigma0


def critical_tau(fit: SimilarityFit) -> float:
    """Return the value past which the first round of the test flags a point."""
    (count, size), freedom = fit.residuals.shape, fit.degrees_of_freedom
    low, high = 0.0, 1.0
    for _ in range(40):
        left = (low + high) / 2
        is_rare = count * beta_distribution(left, (freedom - size) / 2, size / 2) < SIGNIFICANCE
        low, high = (left, high) if is_rare else (low, left)
    return math.sqrt((1 - low) * freedom / size)


def _drops(fit: SimilarityFit) -> Array:
    """Return what each point adds to the sum of squares."""
    redundancy, _, along = checked_residuals(fit)
    # A direction that the other points do not check has no residual to test.
    return fit.weights * np.nansum(along**2 / redundancy, axis=1)


def _worst_point(fit: SimilarityFit) -> tuple[int, float]:
    """Return the point that adds most to the sum of squares, and the chance of so much."""
    size, drops = fit.residuals.shape[1], _drops(fit)
    worst = int(drops.argmax())
    left = 1 - drops[worst] / fit.sum_of_squares
    return worst, beta_distribution(left, (fit.degrees_of_freedom - size) / 2, size / 2)


def beta_distribution(x: float, a: float, b: float) -> float:
    """Return the regularised incomplete beta function, by its series (DLMF 8.17.8).

    >>> round(beta_distribution(0.5, 2, 1), 12)
    0.25
    """
    if not 0 < x < 1:
        return float(x >= 1)
    if x > (a + 1) / (a + b + 2):
        return 1 - beta_distribution(1 - x, b, a)
    total, term, n = 0.0, 1.0, 0
    while term > 1e-16 * total:
        total += term
        term *= x * (a + b + n) / (a + 1 + n)
        n += 1
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return total / a * math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta)
