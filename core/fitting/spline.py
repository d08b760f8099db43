"""A thin-plate smoothing spline (Duchon 1977), with its smoothing chosen by cross-validation."""

from __future__ import annotations

import os
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from ..arrays import BLOCK, Array, blockwise
from ..messages import GeodesyError
from .leave_one_out import UNCHECKED, squared_distances
from .similarity import COLLINEAR, narrowness

#: Its matrices take memory as the square of this, and time as the cube.
MAX_POINTS = 5000
MAX_THREADS = 4
#: The smoothings tried, in steps of √10, for points scaled to an RMS radius of 1.
SMOOTHINGS = np.logspace(-12, 4, 33)
#: Under any squared distance that matters, and keeps the logarithm finite.
_TINY = 1e-300


class Spline:
    """Interpolates rows of two values. ``misses`` is given minus predicted, each point left out.

    The smoothing makes the mean length of those least. Their squares would let one contradictory
    pair of points smooth the whole field away.
    """

    def __init__(self, points: Array, values: Array, smoothing: float | None = None) -> None:
        if len(points) > MAX_POINTS:
            raise GeodesyError(
                "The spline takes at most {limit} points, and there are {count}. Choose the "
                "triangulation.",
                limit=MAX_POINTS,
                count=len(points),
            )
        if len(points) < 3 or narrowness(points) < COLLINEAR:
            raise GeodesyError(
                "The spline needs three points or more that are not on one line. Add points, or "
                "choose Hausbrandt's correction."
            )
        self._centre = points.mean(axis=0)
        self._radius = float(np.sqrt(((points - self._centre) ** 2).sum(axis=1).mean()))
        self._points = scaled = (points - self._centre) / self._radius
        plane = np.column_stack([np.ones(len(points)), scaled])
        stiffness, modes = _bending_modes(scaled, plane)

        # A mode's share of the weights is its share of the values, over stiffness plus smoothing.
        tried = SMOOTHINGS if smoothing is None else np.array([smoothing / self._radius**2])
        gains = 1 / (stiffness[:, None] + tried)
        weights = np.stack([modes @ (gains * share[:, None]) for share in values.T @ modes], 2)
        modes *= modes
        is_checked = modes.sum(axis=1) > UNCHECKED
        misses = weights / np.where(is_checked[:, None], modes @ gains, np.nan)[..., None]
        best = int(np.hypot(*misses[is_checked].T).sum(axis=1).argmin())

        #: In square metres, for the kernel r²·ln r².
        self.smoothing = float(tried[best] * self._radius**2)
        self.misses, self._weights = misses[:, best], weights[:, best]
        left = values - self._bent(*scaled.T) - tried[best] * self._weights
        self._plane = np.linalg.lstsq(plane, left, rcond=None)[0]

    def __call__(self, points: Array) -> Array:
        """Return the values at points. Each depends on its own point alone, to the last bit."""
        x, y = ((points - self._centre) / self._radius).T
        constant, per_x, per_y = self._plane
        return self._bent(x, y) + constant + x[:, None] * per_x + y[:, None] * per_y

    def _bent(self, x: Array, y: Array) -> Array:
        # Most of the time is numpy's logarithm, which lets other threads run.
        shares = min(os.cpu_count() or 1, MAX_THREADS, x.size // BLOCK + 1)
        with ThreadPoolExecutor(shares) as pool:
            parts = (np.array_split(axis, shares) for axis in (x, y))
            sums = pool.map(partial(blockwise, partial(self._sums, 0.0)), *parts)
            found = np.vstack([np.column_stack(pair) for pair in sums])
        # On one of the points themselves the sums hold 0·∞.
        if (again := np.flatnonzero(np.isnan(found[:, 0]) & np.isfinite(x + y))).size:
            found[again] = np.column_stack(
                blockwise(partial(self._sums, _TINY), x[again], y[again])
            )
        return found

    def _sums(self, floor: float, x: Array, y: Array) -> tuple[Array, Array]:
        first, second, r2, other = np.zeros((4, x.size))
        for x0, y0, a, b in np.hstack([self._points, self._weights]).tolist():
            np.square(np.subtract(x, x0, out=r2), out=r2)
            r2 += np.square(np.subtract(y, y0, out=other), out=other)
            if floor:
                r2 += floor
            r2 *= np.log(r2, out=other)
            first += np.multiply(r2, a, out=other)
            second += np.multiply(r2, b, out=other)
        return first, second


def _bending_modes(points: Array, plane: Array) -> tuple[Array, Array]:
    """Return the kernel's eigenvalues and vectors, among the weights that no plane can see."""
    basis = np.linalg.qr(plane)[0]
    kernel = np.empty((len(points), len(points)))
    for rows, squared in squared_distances(points):
        kernel[rows] = squared * np.log(squared + _TINY)
    # This projects the planes out on both sides, and gives them the eigenvalue -1.
    seen = kernel @ basis
    half = seen - basis @ (basis.T @ seen - np.eye(3)) / 2
    kernel -= np.hstack([half, basis]) @ np.hstack([basis, half]).T
    stiffness, modes = np.linalg.eigh(kernel)
    return np.maximum(stiffness[3:], 0), modes[:, 3:]
