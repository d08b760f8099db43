"""Kernel sums in a time that hardly depends on the number of control points.

The plane is cut into a quadtree, which is fine where the points are dense. A cell lists the points
near it, whose terms are summed one by one, and holds a polynomial for the sum of all the others.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from ..arrays import BLOCK, Array, Checkpoint
from .cell_polynomials import QUARTERS, Polynomials
from .kernel_sums import PlainSums, squared_length

#: Metres that an interpolation may lose here. It is what an inverse is found to.
TOLERANCE = 1e-7
#: Up to so many points, the plain sum is as quick.
FEW_POINTS = 100
#: A point is near a cell within so many half sides of its middle.
REACH = 6.0
#: At that reach, each further degree divides a polynomial's error by this at least.
GAIN = 8.0
#: Past this degree there is only rounding error to gain.
MAX_DEGREE = 17
#: A cell with more near points is cut into quarters, at most so many times.
MAX_NEAR, DEPTH = 48, 30
#: The whole tree's side, in the points' extents. Beyond it the sum is plain.
EXTENTS = 16
#: The points whose terms at the nodes fit the processor's cache.
AT_ONCE = 200


def quick_sums(
    plain: PlainSums, size: float, checkpoint: Checkpoint
) -> Callable[[Array, Array], Array]:
    """Return the same sums, for a result that moves by ``size`` metres per relative error."""
    if len(plain.points) <= FEW_POINTS:
        return plain
    degree = math.ceil(math.log(max(size / TOLERANCE, 1), GAIN))
    return _CellSums(plain, Polynomials(min(max(degree, 2), MAX_DEGREE)), checkpoint)


class _Cell(NamedTuple):
    depth: int
    #: The Morton code of its first square at the full depth.
    code: int
    middle: Array
    near: Array
    #: The sums of the other points, at its nodes.
    far: Array


class _CellSums:
    def __init__(self, plain: PlainSums, polynomials: Polynomials, checkpoint: Checkpoint) -> None:
        self._plain, self._polynomials = plain, polynomials
        self._table = np.hstack([plain.points, plain.weights]).T.copy()
        low, high = plain.points.min(axis=0), plain.points.max(axis=0)
        self._side = EXTENTS * float((high - low).max())
        self._corner = (low + high - self._side) / 2
        nothing = np.zeros((plain.weights.shape[1], polynomials.nodes.shape[1]))
        whole = _Cell(0, 0, (low + high) / 2, np.arange(len(plain.points)), nothing)
        # Cells with as many near points lie together, since places are taken in that order.
        leaves = sorted(self._leaves(whole, checkpoint), key=lambda cell: cell.near.size)
        depths, codes, middles, near, far = zip(*leaves)
        self._by_code, self._codes = np.argsort(codes), np.sort(codes)
        self._middles = np.column_stack(middles)
        self._halves = self._half_side(np.array(depths))
        self._counts, self._near = np.array(list(map(len, near))), np.concatenate(near)
        self._firsts = np.cumsum(self._counts) - self._counts
        self._coefficients = polynomials.coefficients(np.array(far))

    def __call__(self, x: Array, y: Array) -> Array:
        sums = np.full((len(self._table) - 2, x.size), np.nan)
        shares = (np.array([x, y]) - self._corner[:, None]) / self._side
        is_inside = ((shares >= 0) & (shares < 1)).all(axis=0)
        if (beyond := ~is_inside & np.isfinite(x + y)).any():
            sums[:, beyond] = self._plain(x[beyond], y[beyond])
        rows = np.flatnonzero(is_inside)
        cells = self._by_code[np.searchsorted(self._codes, _morton(shares[:, rows]), "right") - 1]
        order = np.argsort(cells)
        with np.errstate(all="ignore"):
            for block in np.array_split(order, order.size // BLOCK + 1):
                at = rows[block]
                sums[:, at] = self._block(cells[block], x[at], y[at])
        return sums

    def _block(self, cells: Array, x: Array, y: Array) -> Array:
        u, v = ([x, y] - self._middles[:, cells]) / self._halves[cells]
        sums = self._polynomials.values(self._coefficients, cells, u, v)
        counts, firsts = self._counts[cells], self._firsts[cells]
        starts = np.searchsorted(counts, np.arange(counts.max(initial=0)), "right")
        for turn, start in enumerate(starts.tolist()):
            rows = self._table.take(self._near[turn:].take(firsts[start:]), axis=1)
            rows[2:] *= self._plain.kernel(squared_length(rows[0] - x[start:], rows[1] - y[start:]))
            sums[:, start:] += rows[2:]
        return sums

    def _half_side(self, depth: Array | int) -> Array:
        return self._side / np.exp2(depth + 1)

    def _leaves(self, cell: _Cell, checkpoint: Checkpoint) -> Iterator[_Cell]:
        """Yield the cells that are not cut."""
        if cell.near.size <= MAX_NEAR or cell.depth == DEPTH:
            yield cell
            return
        checkpoint()
        depth, half = cell.depth + 1, self._half_side(cell.depth + 1)
        rows = self._table.take(cell.near, axis=1)
        for number, middle in enumerate(cell.middle + 2 * half * QUARTERS):
            is_far = squared_length(*(rows[:2] - middle[:, None])) >= (REACH * half) ** 2
            far = cell.far @ self._polynomials.to_quarters[number]
            far += self._at_nodes(rows.compress(is_far, axis=1), middle, half)
            code = cell.code + number * 4 ** (DEPTH - depth)
            yield from self._leaves(_Cell(depth, code, middle, cell.near[~is_far], far), checkpoint)

    def _at_nodes(self, rows: Array, middle: Array, half: Array) -> Array:
        """Return the sums of some columns of the table, at a cell's nodes."""
        (u, v), (dx, dy) = half * self._polynomials.nodes, (rows[:2] - middle[:, None])[..., None]
        sums = np.zeros((len(rows) - 2, u.size))
        for start in range(0, len(dx), AT_ONCE):
            some = slice(start, start + AT_ONCE)
            sums += rows[2:, some] @ self._plain.kernel(squared_length(dx[some] - u, dy[some] - v))
        return sums


def _morton(shares: Array) -> Array:
    """Interleave the bits of the column and the row at the full depth."""
    bits = (shares * 2**DEPTH).astype(np.int64)
    for width in (16, 8, 4, 2, 1):
        bits |= bits << width
        bits &= (2**64 - 1) // (2**width + 1)  # alternate runs of so many zeros and ones
    return bits[0] | bits[1] << 1
