"""Hausbrandt's correction, which spreads a plane fit's residuals over the data."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..arrays import Array, Checkpoint, Numbers, floats, largest
from .cell_sums import quick_sums
from .kernel_sums import PlainSums
from .similarity import SimilarityFit


def hausbrandt(fit: SimilarityFit, source: Numbers, target: Numbers, points: Numbers) -> Array:
    """Return points, given as rows, transformed and corrected by Σ(vᵢ/dᵢ²)/Σ(1/dᵢ²).

    vᵢ is given minus fitted at common point i, and dᵢ the distance from it in the source. A
    common point lands on its given coordinates exactly. Each result depends on its own point
    alone, to the last bit, and memory does not grow with the number of common points.
    """
    return Hausbrandt(fit, floats(source), floats(target), is_plain=True)(floats(points))


class Hausbrandt:
    """Hausbrandt's interpolation, made once for many points. Only ``is_plain`` sums every term."""

    def __init__(
        self,
        fit: SimilarityFit,
        source: Array,
        target: Array,
        checkpoint: Checkpoint = lambda: None,
        *,
        is_plain: bool = False,
    ) -> None:
        self._fit, self._source, self._target = fit, source, target
        residuals = target - fit.apply(source)
        weights = np.column_stack([np.ones(len(source)), residuals])
        plain = PlainSums(source, weights, lambda squared: np.divide(1, squared, out=squared))
        self._sums = plain if is_plain else quick_sums(plain, largest(residuals), checkpoint)

    def __call__(self, points: Array) -> Array:
        """Return points, given as rows, transformed and corrected."""
        sums = self._sums(*points.T)
        with np.errstate(all="ignore"):
            result = self._fit.apply(points) + (sums[1:] / sums[0]).T
        # On a common point the weight is infinite, and the sums give NaN.
        for row in np.flatnonzero(np.isnan(result[:, 0]) & np.isfinite(points).all(axis=1)):
            result[row] = self._target[self._nearest(points[row])]
        return result

    def _nearest(self, point: Array) -> int:
        found = self._rows.get(tuple(point.tolist()))
        return int(np.abs(self._source - point).sum(axis=1).argmin()) if found is None else found

    @cached_property
    def _rows(self) -> dict[tuple[float, ...], int]:
        """The first common point at each place."""
        places = list(enumerate(map(tuple, self._source.tolist())))
        return {place: row for row, place in reversed(places)}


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
