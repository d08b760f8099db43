"""A least-squares fit to common points, with its test for blunders."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.fitting.blunders import find_blunders, tau
from ...core.fitting.similarity import SimilarityFit, fit_similarity, refuse_mirror_image
from ...core.messages import Message
from ...host.log import Log
from ...layers.common_points import CommonPoints, listed

NO_REDUNDANCY = Message(
    "There are no more coordinates than parameters, so the points fit exactly and nothing checks "
    "them. Sigma0 and the standard deviations are unknown. Add common points."
)


class Errors(NamedTuple):
    """By point, in metres: found from the others (NaN for a check point), and as moved."""

    left_out: Array
    final: Array


def rms(errors: Array) -> float:
    """Return the root mean square, NaN aside; NaN if nothing is left."""
    known = errors[np.isfinite(errors)]
    return float(np.sqrt(np.mean(known**2))) if known.size else np.nan


@dataclass(frozen=True, eq=False)
class Adjustment:
    """A fit, and for every common point, check points included, its residuals and verdict."""

    points: CommonPoints
    fit: SimilarityFit
    residuals: Array
    suspect: Array

    @classmethod
    def of(
        cls,
        points: CommonPoints,
        source: Array,
        target: Array,
        log: Log,
        weights: Array | None = None,
        translation_only: bool = False,
    ) -> Adjustment:
        """Fit the points that are in use, and warn about what needs a look."""
        used = points.used
        given = source[used], target[used], None if weights is None else weights[used]
        fit = fit_similarity(*given, translation_only)
        refuse_mirror_image(*given[:2])
        suspect = np.zeros_like(used)
        suspect[used] = find_blunders(*given, translation_only)
        adjustment = cls(points, fit, target - fit.apply(source), suspect)
        if not fit.degrees_of_freedom:
            log.warn(NO_REDUNDANCY)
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
    def tau(self) -> Array:
        """The test value of each point in the fit."""
        return self.spread(tau(self.fit))

    @property
    def largest_residual(self) -> tuple[str, float]:
        """The id and the length, among the points in the fit."""
        lengths = np.linalg.norm(self.residuals, axis=1) * self.points.used
        return self.points.ids[int(lengths.argmax())], float(lengths.max())

    def spread(self, of_used: Array) -> Array:
        """Return a value for every point, with NaN for the check points."""
        values = np.full(len(self.points.ids), np.nan)
        values[self.points.used] = of_used
        return values

    def judge(self, tolerance: float | None, log: Log) -> None:
        """Warn if a residual is past the tolerance."""
        name, largest = self.largest_residual
        if tolerance is not None and largest > tolerance:
            log.warn(
                "The residual at '{id}', {largest} m, is over TOLERANCE. Check the points.",
                id=name,
                largest=f"{largest:.4f}",
            )
