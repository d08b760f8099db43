"""The area between two parallels and two meridians."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Numbers, floats
from .catalogue import GRS80
from .ellipsoid import Ellipsoid
from .trig import RADIAN, sincos_latitude, sincosd


def zone_integral(south: Numbers, north: Numbers, ellipsoid: Ellipsoid) -> Array:
    """Return the change of q = s/(1 - e²s²) + atanh(es)/e, where s = sin φ.

    The difference is taken in the formula, so a narrow zone keeps its relative accuracy.
    """
    e, e2 = ellipsoid.eccentricity, ellipsoid.eccentricity_squared
    (s1, c1), (s2, c2) = sincos_latitude(south), sincos_latitude(north)
    with np.errstate(invalid="ignore", divide="ignore"):
        # In one hemisphere, s2 - s1 = sin(φ2 - φ1)·sin(φ2 + φ1)/(s1 + s2) has no cancellation.
        product = sincosd(floats(north) - floats(south))[0] * (s2 * c1 + c2 * s1) / (s1 + s2)
    delta = np.where(s1 * s2 > 0, product, s2 - s1)
    rational = delta * (1 + e2 * s1 * s2) / ((1 - e2 * s1 * s1) * (1 - e2 * s2 * s2))
    return rational + (np.arctanh(e * delta / (1 - e2 * s1 * s2)) / e if e else delta)


def cell_area(
    south: Numbers, north: Numbers, width: Numbers, ellipsoid: Ellipsoid = GRS80
) -> Array:
    """Return the area in m² between two latitudes, over a span of longitude, all in degrees.

    A closed form, within 1e-14 of itself for a cell of any size.

    >>> round(float(cell_area(-90, 90, 360)) / 1e6)
    510065622
    """
    scale = ellipsoid.semiminor_axis**2 / 2 * RADIAN
    return scale * floats(width) * zone_integral(south, north, ellipsoid)
