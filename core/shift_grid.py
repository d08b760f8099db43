"""The coarsest grid whose bilinear interpolation follows a field of shifts closely enough."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Array, largest
from .bounding_box import BoundingBox
from .messages import GeodesyError
from .ntv2 import Lattice

#: Takes longitudes and latitudes as rows, and returns their shifts, all in arc-seconds.
Shifts = Callable[[Array], Array]
#: The grid has 2 to this power of cells at most, which make a file of 67 MB.
MAX_LEVEL = 22
#: An arc-second of latitude is nowhere longer, in metres.
SECOND = 31.03
#: The largest error that is found is raised by this factor, for what the search may miss.
ALLOWANCE = 1.1
#: Advice leaves this much room above the error that is found.
MARGIN = 1.25
_SAMPLED_CELLS = 10_000
_MIDDLES = np.array([(0.5, 0.5), (0.5, 0), (0, 0.5)])
_CORNERS = np.array([(0, 0), (1, 0), (0, 1), (1, 1)])
_AROUND = np.indices((5, 5)).reshape(2, -1).T / 2 - 1


class OutOfReachError(GeodesyError):
    """No grid within the limit is fine enough."""


class ShiftGrid(NamedTuple):
    """A lattice of shifts, by row and column, and their ``error`` in metres."""

    lattice: Lattice
    shifts: Array
    error: float


class GridMaker:
    """A maker of shift grids. The field may bend sharply at ``landmarks``, in arc-seconds."""

    def __init__(self, box: BoundingBox, exact: Shifts, landmarks: Array) -> None:
        low, high = np.multiply([box[:2], box[2:4]], 3600)
        # The way back starts from the shifted place, which must be in the grid too.
        shift = exact(low + _CORNERS * (high - low))
        self._corner = np.floor(low + np.minimum(shift.min(axis=0), 0)) - 1
        self._span = np.ceil(high + np.maximum(shift.max(axis=0), 0)) + 1 - self._corner
        self._exact, self._landmarks = exact, landmarks
        self._rounding = 4 * SECOND * float(np.spacing(np.float32(largest(shift)))) + 1e-6
        self._aspect = math.log2(self._span[0] / self._span[1] * _cosine((low + high) / 2))

    def within(self, wanted: float) -> ShiftGrid:
        """Return the grid for an error in metres, or refuse with the error that is possible."""
        level = 4
        while True:
            if (error := self._sampled_error(level)) <= wanted:
                grid = self._built(self._lattice(level))
                if (error := grid.error) <= wanted:
                    return grid
            if level == MAX_LEVEL:
                raise OutOfReachError(
                    "That accuracy needs a grid of over {cells} cells. Choose a smaller EXTENT, or "
                    "set GRID_ERROR to {metres} or more.",
                    cells=2**MAX_LEVEL,
                    metres=np.format_float_positional(MARGIN * error, 2, fractional=False),
                )
            # Twice the cells halve the error at best.
            level = min(MAX_LEVEL, level + max(1, int(math.log2(error) - math.log2(wanted))))

    def can_meet(self, wanted: float) -> bool:
        """Tell whether the finest grid would, without making it."""
        return MARGIN * self._sampled_error(MAX_LEVEL) <= wanted

    def _sampled_error(self, level: int) -> float:
        lattice = self._lattice(level)
        return self._error(lattice, lambda nodes: self._exact(lattice.places(nodes)))

    def _lattice(self, level: int) -> Lattice:
        """Cells about square, whose sides are exact in binary."""
        across = min(max(round((level + self._aspect) / 2), 1), level - 1)
        cells = 2 ** np.array([across, level - across])
        return Lattice(self._corner, self._span / cells, cells)

    def _built(self, lattice: Lattice) -> ShiftGrid:
        nodes = np.indices(lattice.cells[::-1] + 1, np.int32)[::-1].reshape(2, -1).T
        shifts = self._exact(lattice.places(nodes)).reshape(*lattice.cells[::-1] + 1, 2)
        # The field bends most where the nodes' second differences are largest.
        bends = np.abs(np.diff(shifts, 2, 0))[:, 1:-1] + np.abs(np.diff(shifts, 2, 1))[1:-1]
        order = np.argsort(bends.sum(axis=2), axis=None)[-_SAMPLED_CELLS // 4 :]
        bent = np.column_stack(np.unravel_index(order, bends.shape[:2])[::-1])
        cells = (bent[:, None] + _CORNERS).reshape(-1, 2)
        error = self._error(lattice, lambda at: shifts[at[:, 1], at[:, 0]], cells)
        return ShiftGrid(lattice, shifts, error)

    def _error(self, lattice: Lattice, at_nodes: Shifts, cells: Array | None = None) -> float:
        """Try the middles of cells and sides, and the landmarks; then close in on the worst."""
        total = int(lattice.cells.prod())
        numbers = np.random.default_rng(0).choice(total, min(total, _SAMPLED_CELLS), False)
        sampled = np.column_stack(np.divmod(numbers, lattice.cells[1]))
        marks = (self._landmarks - lattice.corner) / lattice.spacing
        marks = marks[((marks >= 0) & (marks <= lattice.cells)).all(axis=1)]
        cells = np.vstack([sampled, np.floor(marks), *([] if cells is None else [cells])])
        probes, worst = np.vstack([marks, (cells[:, None] + _MIDDLES).reshape(-1, 2)]), 0.0
        for reach in (1 / 2, 1 / 6, 1 / 18, 0):
            probes = np.clip(probes, 0, lattice.cells)
            errors = self._errors(lattice, at_nodes, probes)
            worst = max(worst, float(errors.max()))
            probes = (probes[np.argsort(errors)[-100:], None] + reach * _AROUND).reshape(-1, 2)
        return ALLOWANCE * worst + self._rounding

    def _errors(self, lattice: Lattice, at_nodes: Shifts, probes: Array) -> Array:
        cells = np.minimum(probes.astype(int), lattice.cells - 1)
        shares = np.where(_CORNERS, (probes - cells)[:, None], 1 - (probes - cells)[:, None])
        corners = (cells[:, None] + _CORNERS).reshape(-1, 2)
        _, first, again = np.unique(corners @ [1, 2**32], return_index=True, return_inverse=True)
        values = at_nodes(corners[first])[again].reshape(shares.shape)
        places = lattice.places(probes)
        east, north = (
            (shares.prod(axis=2)[..., None] * values).sum(axis=1) - self._exact(places)
        ).T
        return SECOND * np.hypot(east * _cosine(places.T), north)


def _cosine(place: Array) -> Array:
    return np.cos(np.radians(place[1] / 3600))
