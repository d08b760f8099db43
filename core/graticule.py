"""The cells of a graticule: their edges and their outlines, in degrees."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from .arrays import Array
from .bounding_box import BoundingBox
from .messages import GeodesyError, ParameterId

MAX_CELLS = 10_000_000
BLOCK_VERTICES = 100_000
SMALLEST_STEP = 1e-9
#: Degrees between an outline's vertices. A parallel then strays from them by about a metre.
SPACING = 0.1
#: In steps: a remainder this small is rounding, not another cell.
SLIVER = 1e-7


@dataclass(frozen=True)
class Axis:
    """One axis of a graticule: steps from ``start``, cut to ``low`` and ``high``."""

    start: float
    step: float
    low: float
    high: float

    @classmethod
    def covering(cls, low: float, high: float, step: float, snap: bool) -> Axis:
        """Start at ``low``; or, to snap, cover the range with whole multiples of the step."""
        if snap:
            low = math.floor(low / step + SLIVER) * step
            high = math.ceil(high / step - SLIVER) * step
        return cls(low, step, low, high)

    def within(self, low: float, high: float) -> Axis:
        """Cut the outer cells off at two limits."""
        return Axis(self.start, self.step, max(self.low, low), min(self.high, high))

    @property
    def count(self) -> int:
        """The number of cells."""
        return max(1, math.ceil((self.high - self.start) / self.step - SLIVER))

    def edge(self, index: Array) -> Array:
        """Return the lower edges of cells; index ``count`` gives the last upper one."""
        # Whole seconds are exact, so that the third edge at 0°20' is 1 and not 0.999….
        start, step = (float(f"{value * 3600:.15g}") for value in (self.start, self.step))
        inner = np.maximum((start + index * step) / 3600, self.low)
        return np.where(index >= self.count, self.high, inner)

    def along(self, lower: Array, upper: Array) -> Array:
        """Return the vertices of each cell's side, one row per cell, ends included."""
        segments = max(1, math.ceil(min(self.step, self.high - self.low) / SPACING - SLIVER))
        return np.linspace(lower, upper, segments + 1, axis=1)


class Graticule:
    """Cells over a box, row by row from the south-west."""

    def __init__(self, box: BoundingBox, lat_step: float, lon_step: float, snap: bool) -> None:
        for name, step in (("LAT_STEP", lat_step), ("LON_STEP", lon_step)):
            if not SMALLEST_STEP <= step <= 360:
                raise GeodesyError("{name} must be from 1e-9° to 360°.", name=ParameterId(name))
        if box.east <= box.west or min(box.north, 90) <= max(box.south, -90):
            raise GeodesyError("EXTENT covers no area. Give it as west,east,south,north.")
        south, north = max(box.south, -90), min(box.north, 90)
        self.rows = Axis.covering(south, north, lat_step, snap).within(-90, 90)
        columns = Axis.covering(box.west, min(box.east, box.west + 360), lon_step, snap)
        full_turn = columns.high - columns.low > 360
        self.columns = columns.within(box.west, box.west + 360) if full_turn else columns
        self.count = self.rows.count * self.columns.count
        if self.count > MAX_CELLS:
            raise GeodesyError(
                "That makes {count} cells, and the limit is 10 million. Use a larger LAT_STEP or "
                "LON_STEP, or a smaller EXTENT.",
                count=self.count,
            )

    def blocks(self) -> Iterator[tuple[Array, Array, Array, Array]]:
        """Yield the south, north, west and east edges of cells a block at a time."""
        size = max(1, min(4096, BLOCK_VERTICES // self.outlines(*np.zeros((4, 1)))[0].size))
        for first in range(0, self.count, size):
            row, column = divmod(
                np.arange(first, min(first + size, self.count)), self.columns.count
            )
            yield (
                self.rows.edge(row),
                self.rows.edge(row + 1),
                self.columns.edge(column),
                self.columns.edge(column + 1),
            )

    def outlines(self, south: Array, north: Array, west: Array, east: Array) -> tuple[Array, Array]:
        """Return longitudes and latitudes of closed, anticlockwise rings, one row per cell."""
        lon, lat = self.columns.along(west, east), self.rows.along(south, north)
        up, across = np.ones(lat.shape[1] - 1), np.ones(lon.shape[1] - 1)
        x = [lon, np.outer(east, up), lon[:, -2::-1], np.outer(west, up)]
        y = [np.outer(south, across), lat, np.outer(north, across), lat[:, -2::-1]]
        return np.hstack(x), np.hstack(y)
