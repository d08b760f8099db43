"""Geodetic coordinates to Earth-centred, Earth-fixed ones, and back."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Numbers, Triple, blockwise, largest
from .catalogue import GRS80
from .ellipsoid import Ellipsoid
from .trig import atan2d, sincos_latitude, sincosd


def geodetic_to_ecef(
    lat: Numbers, lon: Numbers, h: Numbers, ellipsoid: Ellipsoid = GRS80
) -> Triple:
    """Return X, Y, Z in metres for latitude and longitude in degrees and height in metres.

    The closed form (Muszyński 1.2). Within 10 nm up to 10 km high, and 50 nm at geostationary
    height. A latitude past a pole gives NaN.

    >>> [round(float(v), 4) for v in geodetic_to_ecef(0, 90, 0)]
    [0.0, 6378137.0, 0.0]
    """
    return blockwise(lambda *block: to_ecef_block(ellipsoid, *block), lat, lon, h)


def ecef_to_geodetic(x: Numbers, y: Numbers, z: Numbers, ellipsoid: Ellipsoid = GRS80) -> Triple:
    """Return latitude and longitude in degrees and height in metres for X, Y, Z in metres.

    The nearest point of the ellipsoid, by Newton's method. The result stands for a point within
    10 nm of the given one from the centre to 10 km up, and 50 nm at geostationary height. On
    the axis the longitude is 0; where two points are equally near, the northern one is taken.

    >>> [round(float(v), 4) for v in ecef_to_geodetic(0, 0, 2)]
    [90.0, 0.0, -6356750.3141]
    """
    return blockwise(lambda *block: to_geodetic_block(ellipsoid, *block), x, y, z)


def to_ecef_block(ellipsoid: Ellipsoid, lat: Array, lon: Array, h: Array) -> Triple:
    """The kernel of :func:`geodetic_to_ecef`, on flat arrays."""
    e2 = ellipsoid.eccentricity_squared
    sin_lat, cos_lat = sincos_latitude(lat)
    sin_lon, cos_lon = sincosd(lon)
    n = ellipsoid.semimajor_axis / np.sqrt(1 - e2 * sin_lat * sin_lat)
    radius = n + h
    z = (radius - e2 * n) * sin_lat + 0 * sin_lon  # the last term passes a NaN longitude on
    radius *= cos_lat
    return radius * cos_lon, radius * sin_lon, z


def to_geodetic_block(ellipsoid: Ellipsoid, x: Array, y: Array, z: Array) -> Triple:
    """The kernel of :func:`ecef_to_geodetic`, on flat arrays.

    With p = (X² + Y²)/a² and q = (1 - e²)Z²/a², Vermeille's (2002) k = 1 - e² + h/N is the
    positive root of p/(k + e²)² + q/k² = 1.
    """
    a, e2 = ellipsoid.semimajor_axis, ellipsoid.eccentricity_squared
    r2, z2 = x * x + y * y, z * z
    p, q = r2 * (1 / (a * a)), z2 * ((1 - e2) / (a * a))

    # A series in e² starts so near the root that one step ends the work, but for deep points.
    s2 = p + q
    s, share = np.sqrt(s2), p / s2
    k = s - e2 * share * (1 - 1.5 * e2 * (1 - share) / s)
    step = _newton_step(k, p, q, e2)
    k += step
    hard = np.flatnonzero(~(np.abs(step) < 3e-7 * k) | (s < 10 * e2))
    if hard.size:
        k[hard] = _root_from_below(p[hard], q[hard], e2)

    d = np.sqrt(r2) * (k / (k + e2))
    lat = atan2d(z, d)
    h = ((k - 1) + e2) / k * np.sqrt(d * d + z2)
    flat = hard[k[hard] == 0]
    if flat.size:
        lat[flat], h[flat] = _in_equatorial_disc(ellipsoid, p[flat], z[flat])
    # Adding 0 turns -0 into 0, which keeps the axis at longitude 0; 0 * h passes NaN on.
    return lat + 0 * h, atan2d(y + 0.0, x + 0.0) + 0 * h, h


def _newton_step(k: Array, p: Array, q: Array, e2: float) -> Array:
    """A step towards the root of 1/√F - 1, which is nearly linear in k, unlike F - 1."""
    shifted = k + e2
    u, v = p / (shifted * shifted), q / (k * k)
    total = u + v
    return total * (np.sqrt(total) - 1) / (u / shifted + v / k)


def _root_from_below(p: Array, q: Array, e2: float) -> Array:
    """Iterate from a lower bound. 1/√F is concave, so the steps rise to the root anywhere."""
    q = np.where(q < 1e-60, 0.0, q)  # far below a nanometre; it bounds the number of steps
    k = np.maximum(np.sqrt(q), np.sqrt(p + q) - e2)
    for _ in range(100):
        step = np.where(k > 0, np.maximum(_newton_step(k, p, q, e2), 0.0), 0.0)
        k = k + step
        if largest(step / k) < 1e-12:
            break
    return k


def _in_equatorial_disc(ellipsoid: Ellipsoid, p: Array, z: Array) -> tuple[Array, Array]:
    """The limit k → 0: points of the equator's plane that lie within a·e² of the centre."""
    e2, ratio = ellipsoid.eccentricity_squared, 1 - ellipsoid.flattening
    cos2 = np.minimum(p / (e2 * e2), 1.0) if e2 else np.zeros_like(p)  # of the reduced latitude
    lat = atan2d(np.sqrt(1 - cos2), ratio * np.sqrt(cos2))
    return np.where(z < 0, -lat, lat), -ellipsoid.semiminor_axis * np.sqrt(1 - e2 * cos2)
