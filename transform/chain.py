"""A transformation as a list of steps on arrays, which knows nothing of features."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.messages import NOT_FINITE, Message


class Points(NamedTuple):
    """Coordinates in a CRS; or, between two projections, longitude, latitude and metres.

    ``z`` is the coordinate that is handed on. ``h`` is the height in metres that places a point
    for a datum shift, and ``nominal`` marks where it was assumed. A point that fails is NaN.
    """

    x: Array
    y: Array
    z: Array
    h: Array
    nominal: Array

    @classmethod
    def at(cls, x: Array, y: Array, z: Array | None = None) -> Points:
        """Return points that are placed at the height 0."""
        z = np.full(x.shape, np.nan) if z is None else z
        return cls(x, y, z, np.zeros(x.shape), np.ones(x.shape, bool))

    @classmethod
    def of_rows(cls, rows: Array) -> Points:
        """Return points that are given as rows of x and y."""
        return cls.at(*rows.T.copy())

    def rows(self) -> Array:
        """Return x and y as rows."""
        return np.column_stack([self.x, self.y])


class Step:
    """One link of a chain."""

    #: Whether it only writes the same place in other coordinates.
    is_conversion = False
    #: Whether it can bend a parcel's straight edge by millimetres.
    bends = False
    #: Whether it is a fit to control points.
    is_fit = False
    #: The files of the published models that it uses.
    models: tuple[str, ...] = ()

    def forward(self, points: Points) -> Points:
        """Return the points after the step."""
        raise NotImplementedError

    def inverse(self, points: Points) -> Points:
        """Return the points that ``forward`` takes to the given ones."""
        raise NotImplementedError

    def reversed(self) -> Step:
        """Return the step that undoes this one."""
        return Reversed(self)

    def describe(self) -> Message:
        """Say what the step does, with its parameters and their source."""
        raise NotImplementedError

    def failure(self) -> Message:
        """Say why a point that the step turns into NaN has failed."""
        return NOT_FINITE

    def correction_title(self) -> Message | None:
        """Name the step's small correction, if it has one that a report should list."""
        return None

    def correction(self, before: Points, after: Points) -> tuple[Array, Array]:
        """Return that correction to the east and the north, in metres."""
        return after.x - before.x, after.y - before.y

    def distances(self, before: Points, after: Points) -> Array:
        """Return the metres by which a fit has moved some points."""
        raise NotImplementedError

    def warnings(self, before: Points, after: Points) -> Iterable[Message]:
        """Return the warnings about points that went forward."""
        return ()

    def area_warning(self, before: Points, after: Points) -> Message | None:
        """Warn of points outside a CRS's area. It names their zones, which is slow."""
        return None


class Reversed(Step):
    """The true inverse of a step."""

    def __init__(self, step: Step) -> None:
        self._step = step
        self.bends, self.is_fit, self.models = step.bends, step.is_fit, step.models

    def forward(self, points: Points) -> Points:
        return self._step.inverse(points)

    def inverse(self, points: Points) -> Points:
        return self._step.forward(points)

    def describe(self) -> Message:
        return Message("The true inverse of this step: {step}", step=self._step.describe())

    def failure(self) -> Message:
        return self._step.failure()

    def correction_title(self) -> Message | None:
        return self._step.correction_title()

    def correction(self, before: Points, after: Points) -> tuple[Array, Array]:
        east, north = self._step.correction(after, before)
        return -east, -north

    def distances(self, before: Points, after: Points) -> Array:
        return self._step.distances(after, before)

    def warnings(self, before: Points, after: Points) -> Iterable[Message]:
        return self._step.warnings(after, before)


class Chain(NamedTuple):
    """A transformation, as its steps in order."""

    steps: tuple[Step, ...]

    def trace(self, points: Points) -> Iterator[tuple[Step, Points, Points]]:
        """Go forward, and yield each step with the points before and after it."""
        for step in self.steps:
            with np.errstate(all="ignore"):
                before, points = points, step.forward(points)
            yield step, before, points

    def forward(self, points: Points) -> Points:
        """Return the points at the end of the chain."""
        return [points, *(after for _, _, after in self.trace(points))][-1]

    def inverse(self, points: Points) -> Points:
        """Return the points at its start."""
        with np.errstate(all="ignore"):
            for step in reversed(self.steps):
                points = step.inverse(points)
        return points

    def reversed(self) -> Chain:
        """Return the chain that undoes this one."""
        return Chain(tuple(step.reversed() for step in self.steps[::-1]))

    def operations(self) -> list[Message]:
        """Describe the steps that move points."""
        return [step.describe() for step in self.steps if not step.is_conversion]
