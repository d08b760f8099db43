"""Sums Σ K(|x - pᵢ|²)·wᵢ over control points pᵢ, for a kernel that is smooth but at 0.

Each sum depends on its own x alone, to the last bit. So the work on places is done element by
element, in a fixed order, and never by a product of matrices.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..arrays import Array, blockwise

#: Takes squared distances, which it may overwrite.
Kernel = Callable[[Array], Array]


@dataclass(frozen=True)
class PlainSums:
    """Kernel sums, term by term. ``weights`` has a row for each point and a column for each sum."""

    points: Array
    weights: Array
    kernel: Kernel

    def __call__(self, x: Array, y: Array) -> Array:
        """Return a row for each sum, with a value for each place."""
        return np.array(blockwise(self._block, x, y))

    def _block(self, x: Array, y: Array) -> list[Array]:
        sums = np.zeros((self.weights.shape[1], x.size))
        for (x0, y0), weights in zip(self.points.tolist(), self.weights[..., None]):
            sums += weights * self.kernel(squared_length(x - x0, y - y0))
        return list(sums)


def squared_length(dx: Array, dy: Array) -> Array:
    """Return dx² + dy², and overwrite both."""
    dx *= dx
    dy *= dy
    dx += dy
    return dx
