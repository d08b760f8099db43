"""A similarity fitted to common points in the plane, and the interpolation of its residuals."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum
from functools import cached_property, partial

import numpy as np

from ...core.arrays import Array, Checkpoint, largest
from ...core.fitting import leave_one_out
from ...core.fitting.estimates import plane_parameters
from ...core.fitting.hausbrandt import Hausbrandt, Hull
from ...core.fitting.similarity import SimilarityFit
from ...core.fitting.spline import Spline
from ...core.fitting.triangulation import Triangulation, turned_over
from ...core.messages import LocalisedNumber, Message
from ...host.delaunay import delaunay
from ..chain import Points, Step

#: Past so many points, Hausbrandt's leave-one-out errors would take minutes.
MAX_CHECKED_POINTS = 20_000
#: Metres. A triangle that is turned over by less is a straight stretch of the hull.
FOLD = 0.001
#: Residuals that change by less than this per metre between neighbours cannot fold the plane.
GENTLE = 0.05
#: Data is "well outside" the common points' hull beyond this share of its diameter.
HULL_MARGIN = 0.2
#: Metres. The inverse is found to this.
CLOSURE = 1e-7


class Interpolation(IntEnum):
    """The choices of INTERPOLATION."""

    HAUSBRANDT = 0
    TRIANGULATION = 1
    SPLINE = 2
    NONE = 3


NAMES = {
    Interpolation.HAUSBRANDT: Message("Hausbrandt's correction"),
    Interpolation.TRIANGULATION: Message("Triangulation"),
    Interpolation.SPLINE: Message("Thin-plate spline"),
    Interpolation.NONE: Message("No interpolation"),
}


class InterpolatedFit:
    """A fit and its points, in metres, with any of the interpolations after it."""

    def __init__(
        self, fit: SimilarityFit, old: Array, new: Array, checkpoint: Checkpoint = lambda: None
    ) -> None:
        self.fit, self.old, self._new, self._checkpoint = fit, old, new, checkpoint

    def apply(self, method: Interpolation, points: Array) -> Array:
        """Return points, given as rows, fitted and corrected."""
        if method is Interpolation.HAUSBRANDT:
            return self._hausbrandt(points)
        fitted = self.fit.apply(points)
        if method is Interpolation.TRIANGULATION:
            return fitted + self._mesh.interpolate(self.fit.residuals[self._distinct[0]], points)
        return fitted + self._spline(points) if method is Interpolation.SPLINE else fitted

    def misses(self, method: Interpolation) -> Array:
        """Return the distance by which each point is missed when it is left out; NaN if unknown."""
        fit, after = self.fit, partial(leave_one_out.after_interpolation, self.fit, self.old)
        if method is Interpolation.SPLINE:
            found = self._spline.misses
        elif method is Interpolation.TRIANGULATION:
            found = after(self._from_triangles)
        elif method is Interpolation.NONE:
            found = leave_one_out.of_fit(fit)
        elif len(self.old) <= MAX_CHECKED_POINTS:
            found = after(partial(leave_one_out.by_inverse_distance, self.old, self._checkpoint))
        else:
            found = fit.residuals * np.nan
        return np.hypot(*found.T)

    def folds(self, method: Interpolation) -> list[int]:
        """Return the points between which the mapping turns the plane over."""
        if method is Interpolation.NONE:
            return []
        mesh, numbers = self._mesh, self._distinct[0]
        if method is Interpolation.TRIANGULATION:
            over = turned_over(mesh.triangles, self._new[numbers] - self.fit.target_centre) > FOLD
            return np.unique(numbers[mesh.triangles[over]]).tolist()
        edges = numbers[mesh.edges]
        length, change = (
            np.hypot(*(rows[edges[:, 0]] - rows[edges[:, 1]]).T)
            for rows in (self.old, self.fit.residuals / self.fit.factor)
        )
        edges, step = edges[change > GENTLE * length], length[change > GENTLE * length, None] / 100
        middles = self.old[edges].mean(axis=1)
        here, east, north = (self.apply(method, middles + step * way) for way in np.eye(3)[:, 1:])
        (a, b), (c, d) = (east - here).T, (north - here).T
        return np.unique(edges[a * d <= b * c]).tolist()

    def _from_triangles(self, values: Array) -> Array:
        numbers, places, counts = self._distinct
        found = self._mesh.from_the_others(values[numbers])[places]
        return np.where(counts[places, None] > 1, values, found)  # its double stands in

    @cached_property
    def _distinct(self) -> tuple[Array, Array, Array]:
        """The first point at each place, each point's place, and the points at each place."""
        keys = self.old[:, 0] + 1j * self.old[:, 1]
        return np.unique(keys, return_index=True, return_inverse=True, return_counts=True)[1:]

    @cached_property
    def _mesh(self) -> Triangulation:
        return Triangulation(self.old[self._distinct[0]], delaunay)

    @cached_property
    def _hausbrandt(self) -> Hausbrandt:
        return Hausbrandt(self.fit, self.old, self._new, self._checkpoint)

    @cached_property
    def _spline(self) -> Spline:
        return Spline(self.old, self.fit.residuals, self._checkpoint)


class PlaneFit(Step):
    """The step that applies a fit in the plane. It and the units of its two CRSs are in metres."""

    is_fit = True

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

    def pipeline(self) -> str:
        """Return the similarity alone as a PROJ string, for the easting and the northing."""
        matrix = self._fit.factor * self._fit.rotation * self._old_unit / self._new_unit
        values = [*(self._fit.translation / self._new_unit).tolist(), *matrix.ravel().tolist()]
        words = zip(("xoff", "yoff", "s11", "s12", "s21", "s22"), values)
        return "+proj=pipeline +step +proj=affine " + " ".join(f"+{k}={v!r}" for k, v in words)

    def correction_title(self) -> Message | None:
        return None if self.method is Interpolation.NONE else NAMES[self.method]

    def correction(self, before: Points, after: Points) -> tuple[Array, Array]:
        x, y = self._fit.apply(before.rows() * self._old_unit).T
        return after.x * self._new_unit - x, after.y * self._new_unit - y

    def distances(self, before: Points, after: Points) -> Array:
        old, new = self._old_unit, self._new_unit
        return np.hypot(after.x * new - before.x * old, after.y * new - before.y * old)

    def warnings(self, before: Points, after: Points) -> Iterator[Message]:
        overshoot = self._hull.overshoot(before.x * self._old_unit, before.y * self._old_unit)
        if overshoot > HULL_MARGIN * self._hull.diameter:
            yield Message(
                "Some data lies well outside the hull of the common points, where the fit is an "
                "extrapolation. Add common points around it."
            )

    def _move(self, xy: Array) -> Array:
        return self.mapping.apply(self.method, xy)
