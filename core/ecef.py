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
    """The kernel of :func:`geodetic_to_ecef`, on flat arrays. It works in place for speed."""
    e2 = ellipsoid.eccentricity_squared
    sin_lat, cos_lat = sincos_latitude(lat)
    y, x = sincosd(lon)
    n = sin_lat * sin_lat  # N = a/√(1 - e² sin²φ)
    n *= -e2
    n += 1
    np.divide(ellipsoid.semimajor_axis, np.sqrt(n, out=n), out=n)
    radius = n + h
    z = np.multiply(n, -e2, out=n)  # (N + h - e²N) sin φ
    z += radius
    z *= sin_lat
    radius *= cos_lat
    x *= radius
    y *= radius
    z += np.multiply(x, 0, out=radius)  # passes a NaN longitude on
    return x, y, z


def to_geodetic_block(ellipsoid: Ellipsoid, x: Array, y: Array, z: Array) -> Triple:
    """The kernel of :func:`ecef_to_geodetic`, on flat arrays. It works in place for speed.

    With p = (X² + Y²)/a² and q = (1 - e²)Z²/a², Vermeille's (2002) k = 1 - e² + h/N is the
    positive root of F = p/(k + e²)² + q/k² = 1.
    """
    a, e2 = ellipsoid.semimajor_axis, ellipsoid.eccentricity_squared
    r2, z2 = x * x, z * z
    r2 += y * y
    p, q = r2 * (1 / (a * a)), z2 * ((1 - e2) / (a * a))
    k = _root(p, q, e2)

    d = k + e2  # k√(X² + Y²)/(k + e²), so that tan φ = Z/d
    np.divide(k, d, out=d)
    d *= np.sqrt(r2, out=r2)
    lat = atan2d(z, d)
    d *= d  # h = (k - 1 + e²)/k · √(d² + Z²)
    d += z2
    h = np.subtract(k, 1, out=z2)
    h += e2
    h /= k
    h *= np.sqrt(d, out=d)
    if not k.all():
        flat = k == 0
        lat[flat], h[flat] = _in_equatorial_disc(ellipsoid, p[flat], z[flat])
    # Adding 0 turns -0 into 0, which keeps the axis at longitude 0; 0·h passes NaN on.
    lon = atan2d(np.add(y, 0.0, out=p), np.add(x, 0.0, out=q))
    nothing = np.multiply(h, 0, out=d)
    lat += nothing
    lon += nothing
    return lat, lon, h


def _root(p: Array, q: Array, e2: float) -> Array:
    """A series in e² starts so near k that one step ends the work, but for deep points."""
    s = p + q
    share = p / s
    np.sqrt(s, out=s)
    k = share - 1  # s - e²·share·(1 - 1.5e²(1 - share)/s)
    k /= s
    k *= -1.5 * e2 * e2
    k -= e2
    k *= share
    k += s
    step = _newton_step(k, p, q, e2)
    k += step
    step /= k
    hard = np.flatnonzero(~(np.abs(step, out=step) < 3e-7) | (s < 10 * e2))
    if hard.size:
        k[hard] = _root_from_below(p[hard], q[hard], e2)
    return k


def _newton_step(k: Array, p: Array, q: Array, e2: float) -> Array:
    """A step towards the root of 1/√F - 1, which is nearly linear in k, unlike F - 1."""
    shifted = k + e2
    u, v = shifted * shifted, k * k
    np.divide(p, u, out=u)
    np.divide(q, v, out=v)
    total = u + v
    u /= shifted  # -F'/2
    v /= k
    u += v
    step = np.sqrt(total, out=v)  # F(√F - 1)/(-F'/2)
    step -= 1
    step *= total
    step /= u
    return step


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
