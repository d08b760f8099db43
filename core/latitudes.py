"""Auxiliary latitudes, in degrees, and their inverses.

Each is formed as atan2 of a sine-like and a cosine-like term, so it keeps its digits at the
poles. Within 1e-14 rad from a sphere to f = 0.1.
"""

from __future__ import annotations

from typing import Callable

import numpy as np

from .arcs import periodic_part
from .arrays import Array, Numbers, floats, largest
from .catalogue import GRS80
from .cells import zone_integral
from .ellipsoid import Ellipsoid
from .trig import DEGREE, RADIAN, atan2d, sincos_latitude, valid_latitude


def _with_tangent_scaled(lat: Numbers, factor: float) -> Array:
    s, c = sincos_latitude(lat)
    return atan2d(factor * s, c)


def reduced_latitude(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return u, with tan u = (b/a) tan φ.

    >>> round(float(reduced_latitude(45)), 6)
    44.903788
    """
    return _with_tangent_scaled(lat, 1 - ellipsoid.flattening)


def geocentric_latitude(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return Φ of the point on the surface, with tan Φ = (1 - e²) tan φ."""
    return _with_tangent_scaled(lat, (1 - ellipsoid.flattening) ** 2)


def authalic_latitude(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return the latitude on the sphere of equal area."""
    # asin(q/qp) would lose half its digits near a pole; qp² - q² is a product of two zones.
    south, north = zone_integral(-90, lat, ellipsoid), zone_integral(lat, 90, ellipsoid)
    return atan2d(zone_integral(0, lat, ellipsoid), np.sqrt(south * north))


def _conformal_terms(lat: Numbers, ellipsoid: Ellipsoid) -> tuple[Array, Array]:
    """Numerator and denominator of tan χ = sinh ψ (Karney 2011)."""
    s, c = sincos_latitude(lat)
    sigma = np.sinh(ellipsoid.eccentricity * np.arctanh(ellipsoid.eccentricity * s))
    return s * np.sqrt(1 + sigma * sigma) - sigma, c


def conformal_latitude(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return χ, the latitude on the sphere that keeps angles."""
    return atan2d(*_conformal_terms(lat, ellipsoid))


def isometric_latitude(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return ψ in degrees, Mercator's ordinate. It is infinite at the poles."""
    with np.errstate(divide="ignore"):
        return np.arcsinh(np.divide(*_conformal_terms(lat, ellipsoid))) * DEGREE


def rectifying_latitude(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Return μ, which is proportional to the meridian arc from the equator."""
    return floats(lat) + periodic_part(lat, ellipsoid) * DEGREE


def latitude_from_reduced(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Invert :func:`reduced_latitude`."""
    return _with_tangent_scaled(lat, 1 / (1 - ellipsoid.flattening))


def latitude_from_geocentric(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Invert :func:`geocentric_latitude`."""
    return _with_tangent_scaled(lat, 1 / (1 - ellipsoid.flattening) ** 2)


def latitude_from_authalic(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Invert :func:`authalic_latitude`."""
    return _invert(authalic_latitude, lat, ellipsoid)


def latitude_from_conformal(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Invert :func:`conformal_latitude`."""
    return _invert(conformal_latitude, lat, ellipsoid)


def latitude_from_isometric(psi: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Invert :func:`isometric_latitude`."""
    with np.errstate(over="ignore"):
        return latitude_from_conformal(atan2d(np.sinh(floats(psi) * RADIAN), 1.0), ellipsoid)


def latitude_from_rectifying(lat: Numbers, ellipsoid: Ellipsoid = GRS80) -> Array:
    """Invert :func:`rectifying_latitude`."""
    return _invert(rectifying_latitude, lat, ellipsoid)


def _invert(
    function: Callable[[Array, Ellipsoid], Array], value: Numbers, ellipsoid: Ellipsoid
) -> Array:
    """Newton's method, with the slope from a difference, as the exact one is 0/0 at a pole."""
    value = valid_latitude(value)
    lat = target = np.abs(value)
    for _ in range(60):
        here = function(lat, ellipsoid)
        step = (target - here) * 1e-5 / (here - function(lat - 1e-5, ellipsoid))
        lat = np.clip(lat + step, 0, 90)
        if largest(step) < 1e-10:
            break
    return np.copysign(lat, value)
