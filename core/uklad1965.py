"""The quasi-stereographic projection of układ 1965, zones I to IV (guideline G-1.10).

It is a conformal map of the Gauss-Krüger plane about the zone's meridian, at scale 1.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arcs import meridian_arc
from .arrays import Array, Numbers, floats
from .catalogue import KRASOWSKI
from .radii import gaussian_radius


@dataclass(frozen=True)
class Zone1965:
    """A zone's origin in degrees, its false coordinates in metres, and its scale."""

    latitude: float
    longitude: float
    false_northing: float
    false_easting: float
    scale: float = 0.9998

    def from_gauss_kruger(self, north: Numbers, east: Numbers) -> tuple[Array, Array]:
        """Return the zone's northing and easting. Within 0.01 mm of TRANSPOL."""
        diameter, arc = self._constants()
        with np.errstate(all="ignore"):
            w = self.scale * diameter * np.tan((floats(north) - arc + 1j * floats(east)) / diameter)
        return w.real + self.false_northing, w.imag + self.false_easting

    def to_gauss_kruger(self, north: Numbers, east: Numbers) -> tuple[Array, Array]:
        """Return the Gauss-Krüger northing, from the equator, and easting, from the meridian."""
        diameter, arc = self._constants()
        with np.errstate(all="ignore"):
            w = floats(north) - self.false_northing + 1j * (floats(east) - self.false_easting)
            z = diameter * np.arctan(w / (self.scale * diameter))
        return z.real + arc, z.imag

    def _constants(self) -> tuple[float, float]:
        return (
            2 * float(gaussian_radius(self.latitude, KRASOWSKI)),
            float(meridian_arc(0, self.latitude, KRASOWSKI)),
        )


def _degrees(d: int, m: int, s: int) -> float:
    return (d * 3600 + m * 60 + s) / 3600


#: By zone number. Zone V is plain Gauss-Krüger.
ZONES_1965 = {
    1: Zone1965(_degrees(50, 37, 30), _degrees(21, 5, 0), 5467000, 4637000),
    2: Zone1965(_degrees(53, 0, 7), _degrees(21, 30, 10), 5806000, 4603000),
    3: Zone1965(_degrees(53, 35, 0), _degrees(17, 0, 30), 5999000, 3501000),
    4: Zone1965(_degrees(51, 40, 15), _degrees(16, 40, 20), 5627000, 3703000),
}
