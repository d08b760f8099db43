"""Latitude, longitude and height from one datum to another, by a Helmert set."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...core.arrays import Array
from ...core.datum import DatumShift
from ...core.helmert import Helmert
from ...core.messages import Message
from ...core.parameter_set import ParameterSet
from ...crs.definition import Crs
from ...crs.geoids.geoid import OFF_THE_GRID, Geoid
from ..chain import Points, Step

#: For two CRSs on one datum.
NO_SHIFT = ParameterSet("—", Message("Both CRSs are on one datum."), Helmert())


@dataclass(frozen=True, eq=False)
class DatumChange(Step):
    """The step of a Helmert set. A height that it keeps stands for one on a fixed side of the set.

    That side is the same whichever way the set is run, which is what makes a round trip close.
    """

    parameters: ParameterSet
    source: Crs
    target: Crs
    reverse: bool = False
    #: What ``h`` is measured from; the geoid is for heights above sea level alone.
    above_sea: bool = False
    geoid: Geoid | None = None
    #: Whether Z is that height, and so is transformed with it if it is ellipsoidal.
    z_is_height: bool = False
    #: Whether the geoid turns heights above sea level into ellipsoidal ones, for a 3D target.
    to_ellipsoidal: bool = False
    #: Whether positions are those of the height 0, so that points above each other stay so.
    at_height_zero: bool = False

    def failure(self) -> Message:
        return OFF_THE_GRID if self.geoid else super().failure()

    def forward(self, points: Points) -> Points:
        converts = self.target.geocentric or self.to_ellipsoidal
        if self.parameters is NO_SHIFT and not converts:
            return points
        lat, lon, h = self._shift.apply(points.y, points.x, self._source_height(points))
        if self.at_height_zero and (self.geoid or points.h.any() or not points.nominal.all()):
            without_geoid = replace(self, geoid=None) if self.geoid else self
            level = without_geoid._source_height(Points.at(points.x, points.y))
            lat, lon, _ = self._shift.apply(points.y, points.x, level)
        if not (self.source.projected or self.source.geocentric):
            # Stay on the input's side of the antimeridian, or rings that touch it would tear.
            lon = lon + 360 * np.rint((points.x - lon) / 360)
        is_kept = self.above_sea and not self.to_ellipsoidal
        moves_z = self.target.geocentric or (self.z_is_height and not is_kept)
        new_h = np.where(points.nominal | is_kept, points.h, h)
        return Points(lon, lat, h if moves_z else points.z, new_h, points.nominal)

    def inverse(self, points: Points) -> Points:
        back = self.reversed()
        # Such heights are ellipsoidal, whatever they were made from.
        if self.target.geocentric or self.to_ellipsoidal:
            back = replace(back, above_sea=False, geoid=None, to_ellipsoidal=False)
        return back.forward(points)

    def reversed(self) -> DatumChange:
        return replace(self, reverse=not self.reverse, source=self.target, target=self.source)

    def describe(self) -> Message:
        if self.parameters is NO_SHIFT:
            return NO_SHIFT.origin
        return self.parameters.describe(self.reverse)

    def warnings(self, before: Points, after: Points) -> Iterator[Message]:
        area = self.parameters.area
        if area and area.misses_any(before.y, before.x):
            yield Message(
                "Some features lie outside the area of use of {code} ({area}). Their "
                "coordinates can be far less accurate than stated.",
                code=self.parameters.code,
                area=area.name,
            )

    def displacement(self, points: Points) -> tuple[Array, ...]:
        """Return how points move, as :meth:`DatumShift.displacement` does."""
        old = points.y, points.x, self._source_height(points)
        return self._shift.displacement(old, self._shift.apply(*old))

    @property
    def heights_on_target(self) -> bool:
        """They are where the forward direction starts, unless a geoid's N refers to the other."""
        if self.geoid:
            shape = self.geoid.crs.ellipsoid
            on_source, on_target = (
                shape.same_shape(c.ellipsoid) for c in (self.source, self.target)
            )
            if on_source != on_target:
                return on_target
        return self.reverse

    @cached_property
    def _shift(self) -> DatumShift:
        """WGS84 passes for GRS80: as in PROJ, latitudes carry over between the two unchanged."""
        parameters, ends = self.parameters, (self.source, self.target)
        sides = (parameters.source, parameters.target)[:: -1 if self.reverse else 1]
        start, end = (
            side.ellipsoid if side and all(sides) and not crs.geocentric else crs.ellipsoid
            for side, crs in zip(sides, ends)
        )
        affine = parameters.affine(self.reverse)
        is_null = not (affine.deviation.any() or affine.translation.any())
        if is_null and start.same_shape(end) and not any(crs.geocentric for crs in ends):
            end = start
        return DatumShift(start, affine, end)

    def _source_height(self, points: Points) -> Array:
        lat, lon, h = points.y, points.x, points.h
        on_target = self.heights_on_target
        if self.geoid:
            at = self._shift.apply(lat, lon, h)[:2] if on_target else (lat, lon)
            h = h + self.geoid.sample(*at)
        stands_in = points.nominal | self.above_sea
        if on_target and stands_in.any():
            return np.where(stands_in, self._shift.source_height(lat, lon, h), h)
        return h
