"""A least-squares fit to common points, with its test for blunders."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.fitting.blunders import FAR, MAX_SUSPECTS, can_test, find_blunders, tau, would_fail
from ...core.fitting.robust import Motion, robust_misses
from ...core.fitting.similarity import SimilarityFit, fit_similarity, refuse_mirror_image
from ...core.messages import LocalisedNumber, Message, listed
from ...host.log import Log
from ...layers.common_points import CommonPoints

#: A residual may be so many times the largest plausible sigma0.
RESIDUAL_FACTOR = 3
NO_REDUNDANCY = Message(
    "There are no more coordinates than parameters, so the points fit exactly and nothing checks "
    "them. Sigma0 and the standard deviations are unknown. Add common points."
)
NO_TEST = Message(
    "There are too few points to test for blunders, so a wrong one can pass unseen. Add common "
    "points."
)


class Plausible(NamedTuple):
    """The limit of a fit's sigma0: ``least``, and a distortion that grows with its extent."""

    #: Metres.
    least: float
    #: Metres for each metre from the points' middle, and the most metres that this adds.
    distortion: float
    most_distortion: float
    #: What sound points can be relied on to keep to, within that.
    motion: Motion

    def sigma0(self, points: Array) -> float:
        """Return the limit for some points. Medians keep a wrong digit from widening it."""
        spread = float(np.median(np.linalg.norm(points - np.median(points, axis=0), axis=1)))
        return self.least + min(self.distortion * spread, self.most_distortion)


#: For points that go straight to the fit, as from a local grid.
UNRELATED_GRIDS = Plausible(0.5, 200e-6, math.inf, Motion.RIGID)


def after_set(accuracy: float | None) -> Plausible:
    """For points that a set has brought to within its accuracy, in metres, or one at the least."""
    return Plausible(0.3, 50e-6, max(accuracy or 0.0, 1.0), Motion.SHIFT)


class Errors(NamedTuple):
    """Each point's error in metres: found from the others (NaN if it is excluded), and as moved."""

    left_out: Array
    final: Array


def rms(errors: Array) -> float:
    """Return the root mean square, NaN aside; NaN if nothing is left."""
    known = errors[np.isfinite(errors)]
    return float(np.sqrt(np.mean(known**2))) if known.size else np.nan


@dataclass(frozen=True, eq=False)
class Adjustment:
    """A fit, and for every common point, excluded ones too, its residuals and verdict."""

    points: CommonPoints
    fit: SimilarityFit
    residuals: Array
    suspect: Array
    #: The excluded points that are blunders. The other excluded ones are check points.
    rejected: Array
    #: The largest acceptable residual in metres, if the user has set one.
    tolerance: float | None

    @classmethod
    def of(
        cls,
        points: CommonPoints,
        source: Array,
        target: Array,
        log: Log,
        *,
        tolerance: float | None,
        plausible: Plausible = UNRELATED_GRIDS,
        weights: Array | None = None,
        translation_only: bool = False,
    ) -> Adjustment:
        """Fit the points that are in use, and warn about what needs a look."""
        used = points.used
        given = source[used], target[used], None if weights is None else weights[used]
        fit = fit_similarity(*given, translation_only)
        refuse_mirror_image(*given[:2])
        suspect = np.zeros_like(used)
        suspect[used] = find_blunders(*given, translation_only, log.stop_if_cancelled)
        if not can_test(fit):
            warning = NO_TEST if fit.degrees_of_freedom else NO_REDUNDANCY
            log.warn(warning)
        # Whoever accepts larger residuals knows the points to be rough.
        limit = max(plausible.sigma0(source[used]), tolerance or 0.0)
        if _warn_of_size(fit, limit, log) and not suspect.any():
            motion = Motion.SHIFT if translation_only else plausible.motion
            suspect[used] = _likely_wrong(*given[:2], motion, limit)
        residuals, rejected = target - fit.apply(source), ~used
        w = np.ones(len(used)) if weights is None else weights
        is_far = np.linalg.norm(residuals[~used], axis=1) > RESIDUAL_FACTOR * limit
        rejected[~used] = is_far | would_fail(fit, source[~used], target[~used], w[~used])
        adjustment = cls(points, fit, residuals, suspect, rejected, tolerance)
        name, largest = adjustment.largest_residual
        if adjustment.is_over_tolerance:
            log.warn(
                "The residual at '{id}', {largest} m, is over TOLERANCE. Check the points.",
                id=name,
                largest=LocalisedNumber(f"{largest:.4f}"),
            )
        if suspect.any():
            log.warn(
                "Suspected blunders: {ids}. They are still in the fit. Check them, and list "
                "those that are wrong in EXCLUDE.",
                ids=listed(adjustment.suspects),
            )
        return adjustment

    @property
    def suspects(self) -> list[str]:
        """The ids of the suspect points."""
        return [name for name, flagged in zip(self.points.ids, self.suspect) if flagged]

    @property
    def checks(self) -> Array:
        """Marks the check points."""
        return ~(self.points.used | self.rejected)

    @property
    def tau(self) -> Array:
        """The test value of each point in the fit."""
        return self.spread(tau(self.fit))

    @property
    def largest_residual(self) -> tuple[str, float]:
        """The id and the length, among the points in the fit."""
        lengths = np.linalg.norm(self.residuals, axis=1) * self.points.used
        return self.points.ids[int(lengths.argmax())], float(lengths.max())

    @property
    def is_over_tolerance(self) -> bool:
        """Whether a tolerance was set, and a residual is past it."""
        return self.tolerance is not None and self.largest_residual[1] > self.tolerance

    def spread(self, of_used: Array) -> Array:
        """Return a value for every point, with NaN for those that are excluded."""
        values = np.full(len(self.points.ids), np.nan)
        values[self.points.used] = of_used
        return values


def _warn_of_size(fit: SimilarityFit, limit: float, log: Log) -> bool:
    """Tell whether the errors, as those of a point of the usual weight, are past a sigma0."""
    lengths = np.linalg.norm(fit.residuals, axis=1) * np.sqrt(fit.weights / np.median(fit.weights))
    sigma0 = math.sqrt(lengths @ lengths / max(fit.degrees_of_freedom, 1))
    is_past = bool(sigma0 > limit or lengths.max() > RESIDUAL_FACTOR * limit)
    if is_past:
        log.warn(
            "The fit is far worse than sound points give: sigma0 is {sigma0} m and the largest "
            "residual {largest} m, where a sigma0 of up to {limit} m is plausible. Check the "
            "points' digits, their ids, and both CRSs. If the points are that rough, set "
            "TOLERANCE.",
            sigma0=LocalisedNumber(f"{sigma0:.2f}"),
            largest=LocalisedNumber(f"{lengths.max():.2f}"),
            limit=LocalisedNumber(f"{limit:.2f}"),
        )
    return is_past


def _likely_wrong(source: Array, target: Array, motion: Motion, limit: float) -> Array:
    """Mark the points that miss a plain motion on which a majority agrees, if one does.

    With the scale held, two points can outvote a third, where no test is possible.
    """
    misses = robust_misses(source, target, motion)
    wrong = misses > max(limit, FAR * np.median(misses))
    return wrong & (np.median(misses) <= limit and wrong.sum() <= MAX_SUSPECTS)
