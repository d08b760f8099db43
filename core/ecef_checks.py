"""Warnings about X, Y, Z that are not geocentric metres."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from .arrays import Array
from .ellipsoid import Ellipsoid
from .messages import Message


def ecef_mistakes(x: Array, y: Array, z: Array, ellipsoid: Ellipsoid) -> Iterator[Message]:
    """Name the likely cause of points that lie deep inside the Earth."""
    radius = np.hypot(np.hypot(x, y), z) / ellipsoid.semiminor_axis
    deep = radius < 0.98
    degrees = deep & (np.abs(x) <= 360) & (np.abs(y) <= 360)
    kilometres = deep & ~degrees & (radius > 0.98e-3) & (radius < 7e-3)  # up to geostationary
    if degrees.any():
        yield Message("Some X and Y values look like degrees. Geocentric X, Y, Z are in metres.")
    if kilometres.any():
        yield Message("Some X, Y, Z values look like kilometres. They must be in metres.")
    if np.any(deep & ~degrees & ~kilometres):
        yield Message(
            "Some points lie more than 100 km below the surface. Check that X, Y, Z are "
            "geocentric, and not map coordinates with a height."
        )
