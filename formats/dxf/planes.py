"""The planes that flat entities lie in (OCS), and turning about the vertical."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array

#: The format's bound on a normal's X and Y, within which it takes the plane for nearly level.
NEARLY_LEVEL = 1 / 64
#: A normal that leans less than this is upright, and keeps its text.
_UPRIGHT = 1e-12


def is_tilted(normals: Array) -> Array:
    """Mark the normals that point neither up nor down."""
    return np.hypot(normals[:, 0], normals[:, 1]) > _UPRIGHT * np.abs(normals[:, 2])


def plane_axes(normals: Array) -> Array:
    """Return each plane's X, Y and Z as the rows of a matrix, by the arbitrary axis algorithm.

    >>> plane_axes(np.array([[0.0, 0, -1]]))[0].diagonal().tolist()
    [-1.0, 1.0, -1.0]
    """
    axes = np.tile(np.eye(3), (len(normals), 1, 1))
    axes[normals[:, 2] < 0] = np.diag([-1.0, 1.0, -1.0])
    axes[np.isnan(normals).any(axis=1)] = np.nan
    tilted = is_tilted(normals)
    z = unit(normals[tilted])
    is_level = (np.abs(z[:, :2]) < NEARLY_LEVEL).all(axis=1, keepdims=True)
    x = unit(np.cross(np.where(is_level, (0, 1, 0), (0, 0, 1)), z))
    axes[tilted] = np.stack([x, np.cross(z, x), z], axis=1)
    return axes


def unit(vectors: Array) -> Array:
    """Return rows scaled to the length 1."""
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def to_world(axes: Array, points: Array) -> Array:
    """Take each row out of its plane."""
    return np.einsum("nij,ni->nj", axes, points)


def to_plane(axes: Array, points: Array) -> Array:
    """Take each row into its plane."""
    return np.einsum("nij,nj->ni", axes, points)


def on_map(points: Array) -> Array:
    """Return X and Y as complex numbers, for which a similarity is a product."""
    return points[..., 0] + 1j * points[..., 1]


def turned(vectors: Array, factors: Array | complex) -> Array:
    """Return rows turned and scaled by complex factors. Z stays."""
    flat = on_map(vectors) * factors
    return np.stack([flat.real, flat.imag, np.broadcast_to(vectors[..., 2], flat.shape)], axis=-1)
