"""Finding blunders among common points: Pope's tau test, for whole points.

Under Gaussian errors, the share of the sum of squares that goes when one point of d coordinates
is left out follows Beta(d/2, (r - d)/2), where r is the redundancy. That is the square of
Pope's statistic, taken over a point's coordinates together.
"""

from __future__ import annotations

import itertools
import math
from contextlib import suppress

import numpy as np

from ..arrays import Array, Checkpoint, Numbers, floats
from ..messages import GeodesyError
from .leave_one_out import EVERY_POINT, checked_residuals
from .robust import Motion, robust_misses
from .similarity import RESOLUTION, SimilarityFit, fit_similarity, turn_and_scale_rows

#: The chance that a fit without blunders has any point flagged.
SIGNIFICANCE = 0.01
#: Blunders of one size hide each other, so the search goes on past this many clean tests.
LOOK_AHEAD = 3
MAX_SUSPECTS = 500
#: The level of a test of points that a search has picked.
SEARCH_LEVEL = SIGNIFICANCE / 20
#: A point is far from a robust fit if it misses by so many times the median, and so many metres.
FAR, LEAST_FAR = 5, 0.05
#: Metres. An excluded point that misses by less is sound, however exact the others are.
LEAST_BLUNDER = 0.001


def find_blunders(
    source: Numbers,
    target: Numbers,
    weights: Numbers = None,
    translation_only: bool = False,
    checkpoint: Checkpoint = lambda: None,
) -> Array:
    """Return which points are suspect.

    Those far from a robust fit are tested together. Then the worst point of the rest is tested
    and set aside, and the others are fitted again, so a blunder cannot accuse its
    neighbours. The level is divided by the number of ways to choose the points (Bonferroni).
    Fewer than half of the points are ever flagged. ``checkpoint`` is called in each round, and
    may raise to end the search.
    """
    source, target = floats(source), floats(target)
    count = len(source)
    w = np.ones(count) if weights is None else floats(weights)
    most, suspect = min((count - 1) // 2, MAX_SUSPECTS), np.zeros(count, bool)
    with suppress(GeodesyError):
        suspect[_far_group(source, target, w, translation_only, most, checkpoint)] = True
    kept = np.flatnonzero(~suspect)
    pending: list[int] = []
    for _ in range(most - int(suspect.sum())):
        checkpoint()
        try:
            fit = fit_similarity(source[kept], target[kept], w[kept], translation_only)
        except GeodesyError:
            break
        if not can_test(fit) or np.abs(fit.residuals).max() < RESOLUTION:
            break
        drops = _drops(fit)
        worst = int(drops.argmax())
        chance = _chance(fit, fit.sum_of_squares - drops[worst])
        pending.append(kept[worst])
        level = SIGNIFICANCE if len(pending) == 1 else SEARCH_LEVEL
        if chance * math.comb(count - int(suspect.sum()), len(pending)) < level:
            suspect[pending], pending = True, []
        elif len(pending) > LOOK_AHEAD:
            break
        kept = np.delete(kept, worst)
    return suspect


def _far_group(
    source: Array,
    target: Array,
    w: Array,
    translation_only: bool,
    most: int,
    checkpoint: Checkpoint,
) -> Array:
    """Return the numbers of blunders that may be too many to show in a least-squares fit."""
    whole, count = fit_similarity(source, target, w, translation_only), len(source)
    if not can_test(whole):
        return np.empty(0, int)
    misses = robust_misses(source, target, Motion.SHIFT if translation_only else Motion.SIMILARITY)
    weighted = misses * np.sqrt(w)
    is_far = (weighted > FAR * np.median(weighted)) & (misses > LEAST_FAR)
    order = np.lexsort((weighted, is_far))
    # The nearest of the group must stand out from the sound points. If not, it is one of them.
    for size in range(min(int(is_far.sum()), most), 1, -1):
        checkpoint()
        rows = order[: count - size + 1]
        fit = fit_similarity(source[rows], target[rows], w[rows], translation_only)
        sound = fit.sum_of_squares - _drops(fit, slice(-1, None))[0]
        if can_test(fit) and _chance(fit, sound) * count < SEARCH_LEVEL:
            level = math.exp(math.log(SEARCH_LEVEL) - math.log(math.comb(count, size)))
            return order[-size:] if _chance(whole, sound, size) <= level else order[:0]
    return order[:0]


def would_fail(fit: SimilarityFit, source: Array, target: Array, weights: Array) -> Array:
    """Mark the points outside a fit that the test would flag, were each added to it alone."""
    (count, size), freedom = fit.residuals.shape, fit.degrees_of_freedom
    misses = target - fit.apply(source)
    shifts = np.tile(np.eye(size), (len(source), 1, 1))
    others = turn_and_scale_rows(target - misses - fit.target_centre)
    design = np.concatenate([shifts, others], axis=2)[..., : len(fit.cofactors)]
    cofactors = shifts / weights[:, None, None] + design @ fit.cofactors @ design.swapaxes(1, 2)
    added = np.einsum("ni,nij,nj->n", misses, np.linalg.inv(cofactors), misses)
    testable = (np.linalg.norm(misses, axis=1) > LEAST_BLUNDER) & (freedom > 0)
    failing = np.zeros(len(source), bool)
    for row in np.flatnonzero(testable):
        left = fit.sum_of_squares / (fit.sum_of_squares + added[row])
        failing[row] = beta_distribution(left, freedom / 2, size / 2) * (count + 1) < SIGNIFICANCE
    return failing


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


def _drops(fit: SimilarityFit, rows: slice = EVERY_POINT) -> Array:
    """Return what each point adds to the sum of squares."""
    redundancy, _, along = checked_residuals(fit, rows)
    # A direction that the other points do not check has no residual to test.
    return fit.weights[rows] * np.nansum(along**2 / redundancy, axis=1)


def _chance(fit: SimilarityFit, left: float, points: int = 1) -> float:
    """Return the chance that no more of the sum of squares is left without some given points."""
    gone = points * fit.residuals.shape[1]
    share = left / fit.sum_of_squares if fit.sum_of_squares else 1.0
    return beta_distribution(share, (fit.degrees_of_freedom - gone) / 2, gone / 2)


def beta_distribution(x: float, a: float, b: float) -> float:
    """Return the regularised incomplete beta function, by its continued fraction (DLMF 8.17.22).

    >>> round(beta_distribution(0.5, 2, 1), 12)
    0.25
    """
    if not 0 < x < 1:
        return float(x >= 1)
    if x > (a + 1) / (a + b + 2):
        return 1 - beta_distribution(1 - x, b, a)
    # Lentz's method. The series would take as many terms as there are points.
    fraction, c, d = 1.0, 1.0, 0.0
    for step in itertools.count(1):
        m, is_odd = divmod(step, 2)
        term = (
            x * (-(a + m) * (a + b + m) if is_odd else m * (b - m)) / ((a + step - 1) * (a + step))
        )
        c, d = 1 + term / c, 1 / (1 + term * d)
        fraction *= c * d
        if abs(c * d - 1) < 1e-15:
            break
    log_beta = math.lgamma(a) + math.lgamma(b) - math.lgamma(a + b)
    return math.exp(a * math.log(x) + b * math.log1p(-x) - log_beta) / (a * fraction)
