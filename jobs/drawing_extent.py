"""Where a drawing lies. It names no CRS and no unit, so its numbers must be judged."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message
from ..crs.definition import Crs
from ..formats.dxf.drawing import Drawing
from ..layers.coordinate_lists.crs_frame import frame_of

#: Metres from a drawing's middle within which all is on it, even beyond its CRS's area of use.
REACH = 300_000.0
#: Another reading of the numbers is the right one if it fits this many times as many entities.
_CLEARLY = 100

Near = Callable[[Array, Array], Array]


class DrawingExtent:
    """Where a drawing lies. ``middle`` is a place amid the entities that fit its CRS."""

    def __init__(self, middle: Array, reach: float, near: Near) -> None:
        self.middle, self._reach, self._near = middle, reach, near

    @classmethod
    def in_crs(cls, drawing: Drawing, crs: Crs) -> tuple[DrawingExtent, Array]:
        """Return some points of it too. One with none in or near the area of use is refused."""
        frame, sample = frame_of(crs), drawing.sample
        inside = _fitting(drawing, frame.near, crs.label)
        if sample.size and not inside.size:
            others = frame.elsewhere(*sample.T[:2])
            raise GeodesyError(
                "'{name}' does not lie in {crs}: it is around X = {x}, Y = {y}. {remedy}",
                name=drawing.file.name,
                crs=crs.label,
                x=f"{np.median(sample[:, 0]):.0f}",
                y=f"{np.median(sample[:, 1]):.0f}",
                remedy=Message("That fits {others}. Check SOURCE_CRS.", others=others)
                if others
                else Message("For a local grid, leave SOURCE_CRS empty and give CONTROL."),
            )
        extent = cls(_middle(inside), REACH / crs.metres_per_unit, frame.near)
        return extent, inside[:, :2]

    @classmethod
    def around(cls, drawing: Drawing, landmarks: Array) -> DrawingExtent:
        """A local grid is known by its control points alone."""
        centre, size = landmarks.mean(axis=0), np.hypot(*np.ptp(landmarks, axis=0))

        def near(x: Array, y: Array) -> Array:
            return np.hypot(x - centre[0], y - centre[1]) <= 2 * size

        _fitting(drawing, near, Message("the control points"))
        return cls(np.append(centre, 0), REACH, near)

    def holds(self, points: Array) -> Array:
        """Mark the points that are on the map, unlike a legend that is drawn near 0,0."""
        held = np.hypot(*(points - self.middle).T[:2]) <= self._reach
        if not held.all():
            held[~held] = self._near(*points[~held].T[:2])
        return held


def _middle(points: Array) -> Array:
    return np.median(points, axis=0) if points.size else np.zeros(3)


def _fitting(drawing: Drawing, near: Near, what: object) -> Array:
    """Return the sampled places that fit. Refuse numbers that fit only if read in another way."""
    x, y, _ = drawing.sample.T
    readings = (
        (
            (y, x),
            Message("with X and Y swapped"),
            Message("Exchange them in a CAD program, so that X is the easting."),
        ),
        (
            (x / 1000, y / 1000),
            Message("if it is in millimetres"),
            Message("Scale it by 0.001 about 0,0 in a CAD program."),
        ),
        (
            (x / 100, y / 100),
            Message("if it is in centimetres"),
            Message("Scale it by 0.01 about 0,0 in a CAD program."),
        ),
    )
    inside = drawing.sample[near(x, y)]
    for reading, condition, remedy in readings:
        if near(*reading).sum() > _CLEARLY * len(inside):
            raise GeodesyError(
                "'{name}' fits {what} only {condition}. {remedy}",
                name=drawing.file.name,
                what=what,
                condition=condition,
                remedy=remedy,
            )
    return inside
