"""A similarity fitted to common points in the plane, and the interpolation of its residuals."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...core.arrays import Array, largest
from ...core.fitting.estimates import plane_parameters
from ...core.fitting.hausbrandt import Hull
from ...core.messages import LocalisedNumber, Message
from ..chain import Points, Step
from .interpolation import NAMES, InterpolatedFit, Interpolation

#: Data is "well outside" the common points' hull beyond this share of its diameter.
HULL_MARGIN = 0.2
#: Metres. The inverse is found to this.
CLOSURE = 1e-7


class PlaneFit(Step):
    """The step that applies a fit in the plane. It and the units of its two CRSs are in metres."""

    def __init__(
        self,
        mapping: InterpolatedFit,
        method: Interpolation,
        *,
        old_unit: float = 1.0,
        new_unit: float = 1.0,
    ) -> None:
        self.mapping, self.method, self._fit = mapping, method, mapping.fit
        self._old_unit, self._new_unit = old_unit, new_unit
        self.bends = method is not Interpolation.NONE
        self._hull = Hull(mapping.old)

    def by(self, method: Interpolation) -> PlaneFit:
        """Return the same fit with another interpolation."""
        return PlaneFit(self.mapping, method, old_unit=self._old_unit, new_unit=self._new_unit)

    @property
    def middle(self) -> Array:
        """The centre of the control points, in the new CRS."""
        return self._fit.target_centre / self._new_unit

    def forward(self, points: Points) -> Points:
        x, y = self._move(points.rows() * self._old_unit).T / self._new_unit
        return points._replace(x=x, y=y)

    def inverse(self, points: Points) -> Points:
        """The correction changes slowly, so undoing the similarity alone closes in quickly."""
        fit, wanted = self._fit, points.rows() * self._new_unit
        found, miss = fit.source_centre, wanted - fit.target_centre
        for _ in range(50):
            found = found + miss @ fit.rotation / fit.factor
            miss = wanted - self._move(found)
            if largest(miss.ravel()) < CLOSURE:
                break
        x, y = np.where(np.hypot(*miss.T) < 2 * CLOSURE, found.T, np.nan) / self._old_unit
        return points._replace(x=x, y=y)

    def describe(self) -> Message:
        _, _, angle, _ = plane_parameters(self._fit)[0]
        return Message(
            "A plane Helmert fit to {count} control points: scale factor {factor}, rotation "
            "{angle}° anticlockwise. Then: {method}.",
            count=len(self.mapping.old),
            factor=LocalisedNumber(f"{self._fit.factor:.9f}"),
            angle=LocalisedNumber(f"{angle:.7f}"),
            method=NAMES[self.method],
        )

    def correction_title(self) -> Message | None:
        return None if self.method is Interpolation.NONE else NAMES[self.method]

    def correction(self, before: Points, after: Points) -> tuple[Array, Array]:
        x, y = self._fit.apply(before.rows() * self._old_unit).T
        return after.x * self._new_unit - x, after.y * self._new_unit - y

    def warnings(self, before: Points, after: Points) -> Iterator[Message]:
        overshoot = self._hull.overshoot(before.x * self._old_unit, before.y * self._old_unit)
        if overshoot > HULL_MARGIN * self._hull.diameter:
            yield Message(
                "Some data lies well outside the hull of the common points, where the fit is an "
                "extrapolation. Add common points around it."
            )

    def _move(self, xy: Array) -> Array:
        return self.mapping.apply(self.method, xy)
