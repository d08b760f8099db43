"""Differential geometry of the ellipsoid's surface (Muszyński 1.4). Closed forms."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Numbers, Triple, floats
from .catalogue import GRS80
from .ellipsoid import Ellipsoid
from .radii import meridian_radius, parallel_radius
from .trig import RADIAN, azimuth_of, longitude_difference, sincos_latitude, sincosd


def normal_vector(lat: Numbers, lon: Numbers) -> Triple:
    """Return the outward unit normal.

    >>> [float(v) for v in normal_vector(0, 90)]
    [0.0, 1.0, 0.0]
    """
    (sin_lat, cos_lat), (sin_lon, cos_lon) = sincos_latitude(lat), sincosd(lon)
    return cos_lat * cos_lon, cos_lat * sin_lon, sin_lat + 0 * sin_lon


def tangent_vectors(
    lat: Numbers, lon: Numbers, ellipsoid: Ellipsoid = GRS80
) -> tuple[Triple, Triple]:
    """Return ∂r/∂φ and ∂r/∂λ, in metres per radian."""
    (sin_lat, cos_lat), (sin_lon, cos_lon) = sincos_latitude(lat), sincosd(lon)
    m, r = meridian_radius(lat, ellipsoid), parallel_radius(lat, ellipsoid)
    zero = 0 * r * sin_lon + 0.0
    return (
        (zero - m * sin_lat * cos_lon, zero - m * sin_lat * sin_lon, zero + m * cos_lat),
        (zero - r * sin_lon, r * cos_lon, zero),
    )


def first_fundamental_form(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Triple:
    """Return E = M², F = 0 and G = (N cos φ)², in m² per square radian."""
    m = meridian_radius(lat, ellipsoid)
    return m * m, 0 * m, parallel_radius(lat, ellipsoid) ** 2


def line_element(
    lat: Numbers, lon: Numbers, to_lat: Numbers, to_lon: Numbers, ellipsoid: Ellipsoid = GRS80
) -> tuple[Array, Array, Triple]:
    """Return the length, azimuth and components of dr = r_φ dφ + r_λ dλ at the first point.

    It is the first term of a Taylor series, so it stands for the distance only between near
    points. The azimuth of a zero vector is NaN.
    """
    d_lat, d_lon = (
        (floats(to_lat) - floats(lat)) * RADIAN,
        longitude_difference(lon, to_lon) * RADIAN,
    )
    north, east = meridian_radius(lat, ellipsoid) * d_lat, parallel_radius(lat, ellipsoid) * d_lon
    x, y, z = (u * d_lat + v * d_lon for u, v in zip(*tangent_vectors(lat, lon, ellipsoid)))
    return np.hypot(north, east), azimuth_of(east, north), (x, y, z)
