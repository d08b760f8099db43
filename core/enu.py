"""Local east, north, up."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Numbers, Triple, floats
from .catalogue import GRS80
from .ecef import geodetic_to_ecef
from .ellipsoid import Ellipsoid
from .trig import atan2d, azimuth_of, sincos_latitude, sincosd

#: Metres. A difference of two ECEF positions that is shorter than this is rounding error.
NOISE = 2e-8


def rotate_to_enu(dx: Numbers, dy: Numbers, dz: Numbers, lat: Numbers, lon: Numbers) -> Triple:
    """Return a geocentric vector's east, north and up components at a place."""
    (sin_lat, cos_lat), (sin_lon, cos_lon) = sincos_latitude(lat), sincosd(lon)
    outward = cos_lon * dx + sin_lon * dy
    return (
        cos_lon * dy - sin_lon * dx,
        cos_lat * dz - sin_lat * outward,
        cos_lat * outward + sin_lat * dz,
    )


def geodetic_to_enu(
    lat: Numbers, lon: Numbers, h: Numbers, origin: Numbers, ellipsoid: Ellipsoid = GRS80
) -> Triple:
    """Return east, north, up in metres from an origin (latitude, longitude, height). Within 20 nm.

    >>> [round(float(v), 6) for v in geodetic_to_enu(0, 0, 5, (0, 0, 2))]
    [0.0, 0.0, 3.0]
    """
    origin_lat, origin_lon, origin_h = origin
    x, y, z = geodetic_to_ecef(lat, lon, h, ellipsoid)
    x0, y0, z0 = geodetic_to_ecef(origin_lat, origin_lon, origin_h, ellipsoid)
    return rotate_to_enu(x - x0, y - y0, z - z0, origin_lat, origin_lon)


def enu_to_polar(east: Numbers, north: Numbers, up: Numbers) -> tuple[Array, Array, Array]:
    """Return azimuth and elevation in degrees, and slant distance. An undefined angle is NaN."""
    level = np.hypot(east, north)
    slant = np.hypot(level, up)
    azimuth = np.where(level < NOISE, np.nan, azimuth_of(floats(east), floats(north)))
    return azimuth[()], np.where(slant < NOISE, np.nan, atan2d(up, level))[()], slant
