"""Hausbrandt's correction, which spreads a plane fit's residuals over the data."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Numbers, blockwise, floats
from .similarity import SimilarityFit


def hausbrandt(fit: SimilarityFit, source: Numbers, target: Numbers, points: Numbers) -> Array:
    """Return points, given as rows, transformed and corrected by Σ(vᵢ/dᵢ²)/Σ(1/dᵢ²).

    vᵢ is given minus fitted at common point i, and dᵢ the distance from it in the source. A
    common point lands on its given coordinates exactly. Each result depends on its own point
    alone, to the last bit, and memory does not grow with the number of common points.
    """
    source, target, points = floats(source), floats(target), floats(points)
    common = np.hstack([source, target - fit.apply(source)]).tolist()

    def kernel(x: Array, y: Array) -> tuple[Array, Array]:
        total, sum_x, sum_y = np.zeros((3, x.size))
        for x0, y0, vx, vy in common:
            w, dy = x - x0, y - y0
            w *= w
            dy *= dy
            w += dy
            np.divide(1.0, w, out=w)
            total += w
            sum_x += np.multiply(w, vx, out=dy)
            sum_y += np.multiply(w, vy, out=dy)
        return sum_x / total, sum_y / total

    result = fit.apply(points) + np.column_stack(blockwise(kernel, *points.T))
    # On a common point the weight is infinite, and the sums above give NaN.
    for row in np.flatnonzero(np.isnan(result[:, 0]) & np.isfinite(points).all(axis=1)):
        result[row] = target[np.abs(source - points[row]).sum(axis=1).argmin()]
    return result


class Hull:
    """The convex hull of common points, as the polygon of its tangents in 64 directions."""

    def __init__(self, points: Array) -> None:
        self._directions = [(np.cos(t), np.sin(t)) for t in np.arange(32) * np.pi / 32]
        shadows = np.array(self._directions) @ points.T
        self._low, self._high = shadows.min(axis=1), shadows.max(axis=1)
        self.diameter = float((self._high - self._low).max())

    def overshoot(self, x: Array, y: Array) -> float:
        """Return how far outside the furthest point is; 0 if none is. NaN is passed over."""
        furthest = 0.0
        for (cos, sin), low, high in zip(self._directions, self._low, self._high):
            shadow = cos * x + sin * y
            below, above = low - np.fmin.reduce(shadow), np.fmax.reduce(shadow) - high
            furthest = max(furthest, below, above)
        return float(furthest)
