"""How far a fit misses each common point when that point is left out, without fitting again."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable

import numpy as np

from ..arrays import Array, Checkpoint
from .kernel_sums import squared_length
from .similarity import SimilarityFit

#: A point with less redundancy than this is one that the others do not check.
UNCHECKED = 1e-9
EVERY_POINT = slice(None)

#: Takes columns of values at the points, and returns them as interpolated from the other points.
Predictor = Callable[[Array], Array]


def checked_residuals(fit: SimilarityFit, rows: slice = EVERY_POINT) -> tuple[Array, Array, Array]:
    """Return by point the redundancies (NaN for none), their axes, and the residual along those."""
    size, design = fit.residuals.shape[1], fit.design[rows]
    leverage = design @ fit.cofactors @ design.transpose(0, 2, 1)
    redundancy, axes = np.linalg.eigh(np.eye(size) - fit.weights[rows, None, None] * leverage)
    along = np.einsum("ni,nij->nj", fit.residuals[rows], axes)
    return np.where(redundancy > UNCHECKED, redundancy, np.nan), axes, along


def of_fit(fit: SimilarityFit) -> Array:
    """Return given minus predicted, as rows. Exact in the plane, and to first order in space."""
    redundancy, axes, along = checked_residuals(fit)
    return np.einsum("nj,nij->ni", along / redundancy, axes)


def after_interpolation(fit: SimilarityFit, source: Array, predict: Predictor) -> Array:
    """The same after any interpolation of the residuals whose weights add up to 1.

    In complex numbers the plane fit is linear. Leaving point k out, which the fit then misses by
    e, changes residual i by e·(1/n + zᵢ·conj(zₖ)/Σ|z|²), with z counted from the centroid.
    """
    z, v, e = (rows @ [1, 1j] for rows in (source - fit.source_centre, fit.residuals, of_fit(fit)))
    v_there, z_there = predict(np.column_stack([v, z])).T
    miss = e - v_there - e * (1 / z.size + z_there * z.conj() / np.sum(np.abs(z) ** 2))
    return np.column_stack([miss.real, miss.imag])


def squared_distances(points: Array) -> Iterator[tuple[slice, Array]]:
    """Yield the matrix of all pairs, some rows at a time."""
    x, y = points.T.copy()
    step = max(1, 30_000 // x.size)
    for start in range(0, x.size, step):
        rows = slice(start, start + step)
        yield rows, squared_length(x[rows, None] - x, y[rows, None] - y)


def by_inverse_distance(points: Array, checkpoint: Checkpoint, values: Array) -> Array:
    """The predictor of Hausbrandt's correction."""
    parts, real = [], np.column_stack([values.real, values.imag])
    for rows, squared in squared_distances(points):
        checkpoint()
        weights = 1 / np.maximum(squared, 1e-60)
        np.fill_diagonal(weights[:, rows], 0)
        parts.append(weights @ real / weights.sum(axis=1, keepdims=True))
    found = np.vstack(parts)
    return found[:, : values.shape[1]] + 1j * found[:, values.shape[1] :]
