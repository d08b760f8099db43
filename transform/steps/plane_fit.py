"""A similarity fitted to common points in the plane, with or without Hausbrandt's correction."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Array, largest
from ...core.fitting.hausbrandt import Hull, hausbrandt
from ...core.fitting.similarity import SimilarityFit
from ...core.messages import Message
from ..chain import Points, Step

#: Data is "well outside" the common points' hull beyond this share of its diameter.
HULL_MARGIN = 0.2
#: Metres. The inverse is found to this.
CLOSURE = 1e-7


class PlaneFit(Step):
    """The fit and its points are in metres; ``units`` are the metres per unit of the two CRSs."""

    def __init__(
        self, fit: SimilarityFit, old: Array, new: Array, correct: bool, units: tuple[float, float]
    ) -> None:
        self._fit, self._old, self._new, self._correct = fit, old, new, correct
        self._old_unit, self._new_unit = units
        self._hull = Hull(old)

    def forward(self, points: Points) -> Points:
        x, y = self._move(np.column_stack([points.x, points.y]) * self._old_unit).T / self._new_unit
        return points._replace(x=x, y=y)

    def inverse(self, points: Points) -> Points:
        """The correction changes slowly, so undoing the similarity alone closes in quickly."""
        fit, wanted = self._fit, np.column_stack([points.x, points.y]) * self._new_unit
        found, miss = fit.source_centre, wanted - fit.target_centre
        for _ in range(50):
            found = found + miss @ fit.rotation / fit.factor
            miss = wanted - self._move(found)
            if largest(miss.ravel()) < CLOSURE:
                break
        x, y = np.where(np.hypot(*miss.T) < 2 * CLOSURE, found.T, np.nan) / self._old_unit
        return points._replace(x=x, y=y)

    def describe(self) -> Message:
        return Message(
            "(east′, north′) = (TE, TN) + (1 + SCALE)·R·(east, north), where R turns "
            "anticlockwise. {correction}",
            correction=Message("Hausbrandt's correction was applied. The residuals precede it.")
            if self._correct
            else Message("Hausbrandt's correction was not applied."),
        )

    def doubts(self, before: Points, after: Points) -> Iterator[Message]:
        overshoot = self._hull.overshoot(before.x * self._old_unit, before.y * self._old_unit)
        if overshoot > HULL_MARGIN * self._hull.diameter:
            yield Message(
                "Some data lies well outside the hull of the common points, where the fit is an "
                "extrapolation. Add common points around it."
            )

    def _move(self, xy: Array) -> Array:
        fit = self._fit
        return hausbrandt(fit, self._old, self._new, xy) if self._correct else fit.apply(xy)
