"""Radii at a latitude in degrees, in metres. Closed forms, within 10 nm on the Earth."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Numbers
from .catalogue import GRS80
from .ellipsoid import Ellipsoid
from .trig import sincos_latitude, sincosd


def _w_squared(lat: Numbers, ellipsoid: Ellipsoid) -> Array:
    return 1 - ellipsoid.eccentricity_squared * sincos_latitude(lat)[0] ** 2


def meridian_radius(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return M, the radius of curvature of the meridian.

    >>> round(float(meridian_radius(90)), 4)
    6399593.6259
    """
    w2 = _w_squared(lat, ellipsoid)
    return ellipsoid.semimajor_axis * (1 - ellipsoid.eccentricity_squared) / (w2 * np.sqrt(w2))


def prime_vertical_radius(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return N, the radius of curvature across the meridian."""
    return ellipsoid.semimajor_axis / np.sqrt(_w_squared(lat, ellipsoid))


def gaussian_radius(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return √(MN), the mean radius of curvature."""
    return ellipsoid.semiminor_axis / _w_squared(lat, ellipsoid)


def gaussian_curvature(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return 1/(MN), in m⁻²."""
    return 1 / gaussian_radius(lat, ellipsoid) ** 2


def parallel_radius(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return N cos φ, the distance from the axis."""
    return prime_vertical_radius(lat, ellipsoid) * sincos_latitude(lat)[1]


def geocentric_radius(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return the distance from the centre to the surface."""
    e2 = ellipsoid.eccentricity_squared
    u = e2 * sincos_latitude(lat)[0] ** 2
    return ellipsoid.semimajor_axis * np.sqrt(1 - (1 - e2) * u / (1 - u))


def azimuth_radius(lat: Numbers, azimuth: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return the radius of the normal section in an azimuth in degrees (Euler's theorem)."""
    product = sincos_latitude(lat)[1] * sincosd(azimuth)[1]
    return prime_vertical_radius(lat, ellipsoid) / (
        1 + ellipsoid.second_eccentricity_squared * product**2
    )
