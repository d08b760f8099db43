"""Trigonometry in degrees, exact at multiples of 90."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Array, Numbers, floats, largest

RADIAN = math.pi / 180
DEGREE = 180 / math.pi
ARCSECOND = math.pi / 648000

_STEPS = 4  # table entries per degree; a power of two, so that the remainder is exact


def _tables() -> tuple[Array, Array]:
    """Sines and cosines from -360° to 360°, each computed within the first octant."""
    octant = [step / _STEPS * RADIAN for step in range(45 * _STEPS + 1)]
    rising = [math.sin(x) for x in octant] + [math.cos(x) for x in octant[-2::-1]]
    half = np.array(rising + rising[-2:0:-1])
    turn = np.concatenate([half, 0.0 - half])
    index = np.arange(2 * turn.size + 1)
    return turn[index % turn.size], turn[(index + 90 * _STEPS) % turn.size]


_SIN, _COS = _tables()


def sincosd(angle: Numbers) -> tuple[Array, Array]:
    """Return the sine and cosine of an angle in degrees, each within 2e-16.

    A tabulated angle is taken off exactly, and the addition theorem puts back the Taylor series
    of the rest. That avoids the rounding of large angles to radians, and is faster than libm.

    >>> [float(v) for v in sincosd(180)]
    [0.0, -1.0]
    """
    x = floats(angle)
    if x.ndim == 0:
        sine, cosine = sincosd(x[None])
        return sine[0], cosine[0]
    with np.errstate(invalid="ignore"):
        r = (np.fmod(x, 360) if largest(x) > 360 else x) * _STEPS
        node = np.rint(r)
        r -= node
        node += 360 * _STEPS
        index = np.fmax(node, 0, out=node).astype(np.intp)  # NaN looks up 0, and stays in r
    s, c = _SIN[index], _COS[index]
    # In place from here on, since a fresh array costs as much as the arithmetic in it.
    r *= RADIAN / _STEPS
    r2 = np.multiply(r, r, out=node)
    sin_r = r2 * (1 / 120)  # r - r³/6 + r⁵/120
    sin_r -= 1 / 6
    sin_r *= r2
    sin_r *= r
    sin_r += r
    versine = np.multiply(r2, -1 / 24, out=r)  # 1 - cos r = r²/2 - r⁴/24
    versine += 0.5
    versine *= r2
    rise = c * sin_r
    rise -= np.multiply(s, versine, out=r2)
    sin_r *= s
    versine *= c
    versine += sin_r
    s += rise
    c -= versine
    return s, c


def valid_latitude(lat: Numbers) -> Array:
    """Return latitudes, with NaN for those past a pole."""
    lat = floats(lat)
    return np.where(np.abs(lat) <= 90, lat, np.nan) if largest(lat) > 90 else lat


def sincos_latitude(lat: Numbers) -> tuple[Array, Array]:
    """Return the sine and cosine of a latitude; NaN past a pole."""
    return sincosd(valid_latitude(lat))


def atan2d(y: Numbers, x: Numbers) -> Array:
    """Return the angle of (x, y) in degrees, from -180 to 180."""
    angle = np.arctan2(y, x)
    angle *= DEGREE
    return angle


def azimuth_of(east: Array, north: Array) -> Array:
    """Return the direction clockwise from north, in [0, 360); NaN for a zero vector."""
    angle = atan2d(east, north)
    angle = np.where(angle < 0, angle + 360, angle + 0.0)
    # A tiny negative angle rounds to 360 when the turn is added.
    return np.where((east == 0) & (north == 0), np.nan, np.where(angle == 360, 0.0, angle))[()]


def longitude_difference(start: Numbers, end: Numbers) -> Array:
    """Return ``end - start`` the short way round, from -180 to 180.

    The turns come off before the subtraction's rounding error goes back in (Knuth's two-sum),
    so a short step across the antimeridian keeps all its digits.
    """
    u, v = floats(end), -floats(start)
    with np.errstate(invalid="ignore"):
        total = u + v
        part = total - u
        error = (u - (total - part)) + (v - part)
        return (total - 360 * np.rint(total / 360)) + error
