"""Normal gravity (m/s²) and its potential (m²/s²), at a latitude in degrees."""

from __future__ import annotations

import numpy as np

from .arrays import Array, Numbers, Triple, blockwise
from .catalogue import GRS80
from .ecef import to_ecef_block
from .ellipsoid import Ellipsoid
from .level import LevelEllipsoid, atan_ratio, scaled_q
from .trig import sincos_latitude


def _level(ellipsoid: Ellipsoid | LevelEllipsoid) -> LevelEllipsoid:
    return LevelEllipsoid.of(ellipsoid) if isinstance(ellipsoid, Ellipsoid) else ellipsoid


def surface_gravity(lat: Numbers, ellipsoid: Ellipsoid | LevelEllipsoid = GRS80) -> Array:
    """Return gravity on the ellipsoid, by Somigliana's formula.

    >>> round(float(surface_gravity(45)), 8)
    9.8061992
    """
    level, s2 = _level(ellipsoid), sincos_latitude(lat)[0] ** 2
    w = np.sqrt(1 - level.shape.eccentricity_squared * s2)
    return level.equatorial_gravity * (1 + level.somigliana_constant * s2) / w


def normal_gravity(
    lat: Numbers, h: Numbers = 0.0, ellipsoid: Ellipsoid | LevelEllipsoid = GRS80
) -> Array:
    """Return the magnitude of gravity at an ellipsoidal height in metres.

    The closed form in ellipsoidal coordinates, with both components. Within 1e-13 m/s² from
    10 km below the ellipsoid, where it is the outer field continued, to geostationary height.
    """
    return gravity_and_potential(lat, h, ellipsoid)[0]


def normal_potential(
    lat: Numbers, h: Numbers = 0.0, ellipsoid: Ellipsoid | LevelEllipsoid = GRS80
) -> Array:
    """Return the potential of gravity, the centrifugal part included."""
    return gravity_and_potential(lat, h, ellipsoid)[1]


def gravity_and_potential(
    lat: Numbers, h: Numbers, ellipsoid: Ellipsoid | LevelEllipsoid
) -> tuple[Array, Array]:
    """Return :func:`normal_gravity` and :func:`normal_potential`, which share all their work."""
    level = _level(ellipsoid)
    gamma_u, gamma_beta, potential = blockwise(lambda *block: _field(level, *block), lat, h)
    return np.hypot(gamma_u, gamma_beta), potential


def _field(level: LevelEllipsoid, lat: Array, h: Array) -> Triple:
    """γu, γβ and U (Heiskanen and Moritz 1967, sections 2-7 and 2-8)."""
    shape, gm, omega2 = level.shape, level.gm, level.omega**2
    a, b, focus = shape.semimajor_axis, shape.semiminor_axis, shape.linear_eccentricity
    p, _, z = to_ecef_block(shape, lat, np.zeros_like(lat), h)
    d = p * p + z * z - focus**2
    root = np.hypot(d, 2 * focus * z)
    u2 = np.where(d >= 0, (d + root) / 2, 2 * (focus * z) ** 2 / (root - d))
    u, v = np.sqrt(u2), np.sqrt(u2 + focus**2)
    sin_beta, cos_beta = z / u, p / v
    w = np.hypot(u, focus * sin_beta) / v

    q, q_prime = scaled_q(focus**2 / u2)
    strength = omega2 * a * a * (b / u) ** 3 / level.scaled_q0[0]
    legendre = sin_beta * sin_beta / 2 - 1 / 6
    gamma_u = omega2 * u * cos_beta**2 - (gm + strength * q_prime * u * legendre) / (v * v)
    gamma_beta = (strength * q / v - omega2 * v) * sin_beta * cos_beta
    potential = gm / u * atan_ratio(focus / u) + strength * q * legendre + omega2 * p * p / 2
    return gamma_u / w, gamma_beta / w, potential
