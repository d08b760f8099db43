"""A thin-plate smoothing spline (Duchon 1977), with its smoothing chosen by cross-validation."""

from __future__ import annotations

from contextlib import suppress

import numpy as np

from ..arrays import Array, Checkpoint
from ..messages import GeodesyError
from .cell_sums import quick_sums
from .cholesky import solution_and_diagonal
from .kernel_sums import PlainSums
from .leave_one_out import UNCHECKED
from .similarity import COLLINEAR, narrowness
from .spline_smoothing import bending_matrix, smoothings_by_merit, thin_plate

#: Its matrix takes memory as the square of this, and time as the cube.
MAX_POINTS = 5000
#: A term's error goes with the square of its cell's half side, which among the points is under
#: this. The cells far outside are larger, but there the terms nearly cancel.
TERM_SIZE = 0.25


class Spline:
    """A spline through rows of two values. ``misses`` is given minus predicted, each left out."""

    def __init__(self, points: Array, values: Array, checkpoint: Checkpoint = lambda: None) -> None:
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
        scaled = (points - self._centre) / self._radius
        for smoothing in smoothings_by_merit(scaled, values, checkpoint):
            with suppress(np.linalg.LinAlgError):  # too little for points that nearly coincide
                weights, self.misses = _solved(scaled, values, smoothing, checkpoint)
                break
        #: In square metres, for the kernel r²·ln r².
        self.smoothing = float(smoothing * self._radius**2)

        size = float(np.abs(weights).sum()) * TERM_SIZE
        self._bent = quick_sums(PlainSums(scaled, weights, thin_plate), size, checkpoint)
        left = values - self._bent(*scaled.T).T - smoothing * weights
        plane = np.column_stack([np.ones(len(points)), scaled])
        self._plane = np.linalg.lstsq(plane, left, rcond=None)[0]

    def __call__(self, points: Array) -> Array:
        """Return the values at points. Each depends on its own point alone, to the last bit."""
        x, y = ((points - self._centre) / self._radius).T
        constant, per_x, per_y = self._plane
        return self._bent(x, y).T + constant + x[:, None] * per_x + y[:, None] * per_y


def _solved(
    points: Array, values: Array, smoothing: float, checkpoint: Checkpoint
) -> tuple[Array, Array]:
    """Return the weights, and the leave-one-out errors: weights over the inverse's diagonal."""
    matrix, basis = bending_matrix(points, np.ones(len(points)), planes=1)
    matrix[np.diag_indices(len(points))] += smoothing
    weights, diagonal = solution_and_diagonal(matrix, values, checkpoint)
    weights -= basis @ (basis.T @ weights)
    leverage = (basis**2).sum(axis=1)
    diagonal = np.where(1 - leverage > UNCHECKED, diagonal - leverage / (1 + smoothing), np.nan)
    return weights, weights / diagonal[:, None]
