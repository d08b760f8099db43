"""The ellipsoid of revolution and the constants of its shape."""

from __future__ import annotations

import math
from dataclasses import dataclass

from .messages import GeodesyError

#: Series in the third flattening grow long as an ellipsoid nears a disc.
MAX_FLATTENING = 0.9


@dataclass(frozen=True)
class Ellipsoid:
    """An oblate ellipsoid or a sphere. Lengths are in metres.

    ``gm`` (m³/s²) and ``omega`` (rad/s) are given where its definition has them.

    >>> round(Ellipsoid("Krasowski", 6378245, 1 / 298.3).semiminor_axis, 5)
    6356863.01877
    """

    name: str
    semimajor_axis: float
    flattening: float
    gm: float | None = None
    omega: float | None = None

    def __post_init__(self) -> None:
        if not 1e-3 <= self.semimajor_axis <= 1e12:
            raise GeodesyError(
                "The semi-major axis must be from 0.001 to 1e12 m, not {value}.",
                value=self.semimajor_axis,
            )
        if not 0 <= self.flattening <= MAX_FLATTENING:
            raise GeodesyError(
                "The flattening must be from 0 (a sphere) to 0.9, not {value}.",
                value=self.flattening,
            )
        if self.gm is not None and not 0 < self.gm < math.inf:
            raise GeodesyError("GM must be above 0, not {value}.", value=self.gm)
        if self.omega is not None and not 0 <= self.omega <= 1:
            raise GeodesyError("OMEGA must be from 0 to 1 rad/s, not {value}.", value=self.omega)

    @classmethod
    def from_inverse_flattening(cls, name: str, a: float, rf: float) -> Ellipsoid:
        """Build from a and 1/f. By the usual convention, 1/f = 0 is a sphere."""
        return cls(name, a, 1 / rf if rf else 0.0)

    @classmethod
    def from_axes(cls, name: str, a: float, b: float) -> Ellipsoid:
        """Build from the two semi-axes."""
        return cls(name, a, (a - b) / a if a else 0.0)

    @classmethod
    def from_eccentricity_squared(cls, name: str, a: float, e2: float) -> Ellipsoid:
        """Build from a and e²."""
        # 1 - sqrt(1 - e²) would cancel.
        return cls(name, a, e2 / (1 + math.sqrt(max(1 - e2, 0.0))))

    def same_shape(self, other: Ellipsoid, tolerance: float = 1e-3) -> bool:
        """Tell whether both semi-axes agree within a tolerance. WGS84 passes for GRS80."""
        return (
            abs(self.semimajor_axis - other.semimajor_axis) <= tolerance
            and abs(self.semiminor_axis - other.semiminor_axis) <= tolerance
        )

    @property
    def semiminor_axis(self) -> float:
        """b."""
        return self.semimajor_axis - self.semimajor_axis * self.flattening

    @property
    def inverse_flattening(self) -> float:
        """1/f; infinite for a sphere."""
        return 1 / self.flattening if self.flattening else math.inf

    @property
    def third_flattening(self) -> float:
        """n = (a - b)/(a + b)."""
        return self.flattening / (2 - self.flattening)

    @property
    def eccentricity_squared(self) -> float:
        """e² = (a² - b²)/a²."""
        return self.flattening * (2 - self.flattening)

    @property
    def eccentricity(self) -> float:
        """e."""
        return math.sqrt(self.eccentricity_squared)

    @property
    def second_eccentricity_squared(self) -> float:
        """e'² = (a² - b²)/b²."""
        return self.eccentricity_squared / (1 - self.flattening) ** 2

    @property
    def second_eccentricity(self) -> float:
        """e'."""
        return self.eccentricity / (1 - self.flattening)

    @property
    def linear_eccentricity(self) -> float:
        """E = √(a² - b²), the distance from the centre to a focus."""
        return self.semimajor_axis * self.eccentricity

    @property
    def polar_radius_of_curvature(self) -> float:
        """c = a²/b."""
        return self.semimajor_axis / (1 - self.flattening)

    @property
    def mean_radius(self) -> float:
        """R1 = (2a + b)/3."""
        return self.semimajor_axis * (1 - self.flattening / 3)

    @property
    def authalic_radius(self) -> float:
        """R2, the radius of the sphere of equal area."""
        return math.sqrt(self.area / (4 * math.pi))

    @property
    def volumetric_radius(self) -> float:
        """R3 = ∛(a²b), the radius of the sphere of equal volume."""
        return self.semimajor_axis * math.pow(1 - self.flattening, 1 / 3)

    @property
    def area(self) -> float:
        """The surface area in m²: Banachowicz (25), with the logarithm as atanh e."""
        e = self.eccentricity
        ratio = math.atanh(e) / e if e else 1.0
        return 2 * math.pi * (self.semimajor_axis**2 + self.semiminor_axis**2 * ratio)

    @property
    def volume(self) -> float:
        """V = 4πa²b/3, in m³."""
        return 4 / 3 * math.pi * self.semimajor_axis**2 * self.semiminor_axis
