"""The level ellipsoid and its constants (Hećimović 2002, after Heiskanen and Moritz).

q and q' cancel badly in closed form and vanish on a sphere. So they are used divided by x³ and
x², where x = E/u, and summed as series while x is small.
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from .arrays import Array, Numbers, floats, largest
from .catalogue import WGS84
from .ellipsoid import MAX_FLATTENING, Ellipsoid
from .messages import GeodesyError

#: Above this x², the closed forms lose less than two digits.
SERIES_LIMIT = 0.5


def scaled_q(x2: Numbers) -> tuple[Array, Array]:
    """Return q/x³ and q'/x² for x² = E²/u². On a sphere they are 2/15 and 2/5."""
    x2 = floats(x2)
    small = np.minimum(x2, SERIES_LIMIT)
    q = q_prime = np.zeros_like(small)
    for n in range(2 + int(-40 / math.log(max(largest(small), 1e-20))), 0, -1):
        divisor = (2 * n + 1) * (2 * n + 3)
        q, q_prime = 2 * n / divisor - small * q, 6 / divisor - small * q_prime
    if largest(x2) > SERIES_LIMIT:
        large = np.maximum(x2, SERIES_LIMIT)
        ratio = atan_ratio(np.sqrt(large))
        q = np.where(x2 > SERIES_LIMIT, ((large + 3) * ratio - 3) / (2 * large * large), q)
        closed = (3 * (1 + 1 / large) * (1 - ratio) - 1) / large
        q_prime = np.where(x2 > SERIES_LIMIT, closed, q_prime)
    return q, q_prime


def atan_ratio(x: Numbers) -> Array:
    """Return atan(x)/x, which is 1 at 0."""
    safe = np.maximum(x, 1e-100)
    return np.arctan(safe) / safe


@dataclass(frozen=True)
class LevelEllipsoid:
    """An ellipsoid that is a surface of equal gravity potential. SI units.

    Its constants are within 1e-13 of themselves from a sphere to f = 0.1, except where one
    passes through zero.

    >>> round(LevelEllipsoid.of(WGS84).equatorial_gravity, 10)
    9.7803253359
    """

    shape: Ellipsoid
    gm: float
    omega: float

    def __post_init__(self) -> None:
        replace(self.shape, gm=self.gm, omega=self.omega)  # checks their ranges
        if not self._equator_factor > 0:
            raise GeodesyError(
                "With this GM and OMEGA, the equator would fly apart. GM is in m³/s² (the "
                "Earth's is 3.986e14) and OMEGA in rad/s (7.292e-5)."
            )

    @classmethod
    def of(
        cls, shape: Ellipsoid, gm: float | None = None, omega: float | None = None
    ) -> LevelEllipsoid:
        """Take GM and ω as given, else from the ellipsoid's definition, else from WGS84."""
        return cls(
            shape,
            next(value for value in (gm, shape.gm, WGS84.gm) if value is not None),
            next(value for value in (omega, shape.omega, WGS84.omega) if value is not None),
        )

    @classmethod
    def from_j2(
        cls, a: float, j2: float, gm: float | None = None, omega: float | None = None
    ) -> LevelEllipsoid:
        """Find the flattening for a dynamic form factor, by iterating Hećimović's (7)."""
        sphere = cls.of(Ellipsoid("", a, 0.0), gm, omega)
        e2, highest = 0.0, MAX_FLATTENING * (2 - MAX_FLATTENING)
        for _ in range(500):
            scaled_q0 = float(scaled_q(e2 / (1 - e2))[0])
            wanted = 3 * j2 + 2 / 15 * sphere.m * (1 - e2) ** 1.5 / scaled_q0
            if abs(wanted - e2) <= 4e-16 * (abs(3 * j2) + sphere.m) and wanted <= highest:
                shape = Ellipsoid.from_eccentricity_squared(f"J2 = {j2!r}", a, max(wanted, 0.0))
                return replace(sphere, shape=shape)
            e2 = min(max(wanted, 0.0), highest)
        raise GeodesyError(
            "No ellipsoid with a flattening from 0 to 0.9 has J2 = {value}. The Earth's is "
            "0.00108263.",
            value=j2,
        )

    @property
    def m(self) -> float:
        """ω²a²b/GM."""
        return (self.omega * self.shape.semimajor_axis) ** 2 * self.shape.semiminor_axis / self.gm

    @property
    def scaled_q0(self) -> tuple[float, float]:
        """q0/e'³ and q0'/e'²."""
        q, q_prime = scaled_q(self.shape.second_eccentricity_squared)
        return float(q), float(q_prime)

    def zonal_harmonic(self, degree: int) -> float:
        """Return J2, J4, J6 and so on, for an even degree."""
        e2, n = self.shape.eccentricity_squared, degree // 2
        j2 = e2 / 3 - 2 / 45 * self.m * (1 - e2) / self.scaled_q0[0]
        # (22), with e² multiplied in so that the sphere is no special case.
        factor = 3 * (-e2) ** (n - 1) / ((2 * n + 1) * (2 * n + 3))
        return factor * (e2 * (1 - n) + 5 * n * j2) + 0.0

    @property
    def surface_potential(self) -> float:
        """U0."""
        shape = self.shape
        attraction = self.gm / shape.semiminor_axis * float(atan_ratio(shape.second_eccentricity))
        return attraction + (self.omega * shape.semimajor_axis) ** 2 / 3

    @property
    def equatorial_gravity(self) -> float:
        """γe."""
        shape = self.shape
        return self.gm / (shape.semimajor_axis * shape.semiminor_axis) * self._equator_factor

    @property
    def polar_gravity(self) -> float:
        """γp."""
        return self.gm / self.shape.semimajor_axis**2 * (1 + self._spin / 3)

    @property
    def mean_gravity(self) -> float:
        """The mean over the surface, from Gauss's theorem."""
        return (4 * math.pi * self.gm - 2 * self.omega**2 * self.shape.volume) / self.shape.area

    @property
    def gravity_flattening(self) -> float:
        """f* = (γp - γe)/γe."""
        return self._excess(self.shape.flattening)

    @property
    def somigliana_constant(self) -> float:
        """k = bγp/(aγe) - 1."""
        return self._excess(self.shape.eccentricity_squared)

    @property
    def _spin(self) -> float:
        """m·e'·q0'/q0."""
        q, q_prime = self.scaled_q0
        return self.m * q_prime / q

    @property
    def _equator_factor(self) -> float:
        return 1 - self.m - self._spin / 6

    def _excess(self, shape_term: float) -> float:
        """f* and k, with the 1 taken off in the formula and not after rounding."""
        return (self.m + self._spin / 2 - shape_term * (1 + self._spin / 3)) / self._equator_factor
