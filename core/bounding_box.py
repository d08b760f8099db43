"""Areas of use: boxes of latitude and longitude."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .arrays import Array


class BoundingBox(NamedTuple):
    """A box in degrees. It crosses the antimeridian where east is less than west."""

    west: float
    south: float
    east: float
    north: float
    name: str = ""
    description: str = ""

    @property
    def width(self) -> float:
        """The span of longitude."""
        return self.east - self.west + (360 if self.east < self.west else 0)

    def grown(self, margin: float) -> BoundingBox:
        """Return the box with some degrees more on each side, as far as the poles."""
        south, north = max(self.south - margin, -90), min(self.north + margin, 90)
        return BoundingBox(self.west - margin, south, self.east + margin, north)

    def contains(self, lat: Array, lon: Array, margin: float = 0.1) -> Array:
        """Tell which points are in the box or within a margin of it. NaN is outside."""
        with np.errstate(invalid="ignore"):
            eastward = lon - (self.west - margin)
            eastward = eastward - 360 * np.floor(eastward / 360)
        return (
            (lat >= self.south - margin)
            & (lat <= self.north + margin)
            & (eastward <= self.width + 2 * margin)
        )

    def misses_any(self, lat: Array, lon: Array) -> bool:
        """Tell whether a point lies outside, NaN aside."""
        return bool(np.any(~self.contains(lat, lon) & np.isfinite(lat + lon)))
