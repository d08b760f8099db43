"""Lengths along meridians and parallels. Degrees in, metres out."""

from __future__ import annotations

import math
from functools import lru_cache

import numpy as np

from .arrays import Array, Numbers, floats
from .catalogue import GRS80
from .ellipsoid import Ellipsoid
from .radii import meridian_radius, parallel_radius
from .trig import RADIAN, longitude_difference, sincosd, valid_latitude


@lru_cache(maxsize=64)
def _series(n: float) -> tuple[float, tuple[float, ...]]:
    """Return A/a - 1 and the c_k of the arc A·(φ + Σ c_k sin 2kφ), to rounding error.

    M = a(1 - n)²(1 + n)/|1 + n·exp(2iφ)|³. The binomial series of the denominator's two
    conjugate factors, multiplied out, give its Fourier coefficients for any n below 1.
    """
    terms = [1.0]
    while abs(terms[-1]) > 1e-19:
        j = len(terms)
        terms.append(-terms[-1] * n * (2 * j + 1) / (2 * j))
    sums = [math.fsum(u * v for u, v in zip(terms, terms[k:])) for k in range(len(terms))]
    # A/a = (1 + n²/4 + n⁴/64 + …)/(1 + n), summed without its 1 to keep the last bit.
    excess, term = 0.0, 1.0
    for j in range(1, len(terms)):
        term *= n * (1.5 - j) / j
        excess += term * term
    return (excess - n) / (1 + n), tuple(sums[k] / (k * sums[0]) for k in range(1, len(sums)))


def rectifying_radius(ellipsoid: Ellipsoid = GRS80) -> float:
    """Return the radius of the sphere whose meridians are as long as the ellipsoid's."""
    a = ellipsoid.semimajor_axis
    return a + a * _series(ellipsoid.third_flattening)[0]


def periodic_part(lat: Numbers, ellipsoid: Ellipsoid) -> Array:
    """Return the rectifying less the geodetic latitude, in radians (Clenshaw summation)."""
    sin2, cos2 = sincosd(2 * valid_latitude(lat))
    latest = previous = np.zeros_like(sin2)
    for coefficient in reversed(_series(ellipsoid.third_flattening)[1]):
        latest, previous = coefficient + 2 * cos2 * latest - previous, latest
    return latest * sin2


def meridian_arc(from_lat: Numbers, to_lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return the length of the meridian between two latitudes, positive northwards.

    Helmert's series in the third flattening, carried to rounding error. Within 10 nm.

    >>> round(float(meridian_arc(0, 90)), 4)
    10001965.7292
    """
    a = ellipsoid.semimajor_axis
    ripple = periodic_part(to_lat, ellipsoid) - periodic_part(from_lat, ellipsoid)
    on_sphere = (floats(to_lat) - floats(from_lat)) * (a * RADIAN)
    excess = _series(ellipsoid.third_flattening)[0]
    return on_sphere + (on_sphere * excess + rectifying_radius(ellipsoid) * ripple)


def parallel_arc(
    lat: Numbers, from_lon: Numbers, to_lon: Numbers, ellipsoid: Ellipsoid = GRS80
) -> Array:
    """Return the length of the parallel the short way round, positive eastwards. Within 10 nm."""
    return longitude_difference(from_lon, to_lon) * RADIAN * parallel_radius(lat, ellipsoid)


def degree_lengths(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> tuple[Array, Array]:
    """Return the metres per degree of latitude and of longitude, as rates at the point."""
    return meridian_radius(lat, ellipsoid) * RADIAN, parallel_radius(lat, ellipsoid) * RADIAN
