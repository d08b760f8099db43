"""A change of datum: geodetic to ECEF, an affine map, and back on another ellipsoid."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Array, Numbers, Triple, blockwise, floats, largest
from .ecef import geodetic_to_ecef, to_ecef_block, to_geodetic_block
from .ellipsoid import Ellipsoid
from .helmert import Affine
from .radii import meridian_radius, parallel_radius
from .trig import RADIAN, longitude_difference


@dataclass(frozen=True)
class DatumShift:
    """A change of datum for latitude, longitude (degrees) and height (metres)."""

    source: Ellipsoid
    affine: Affine
    target: Ellipsoid

    def apply(self, lat: Numbers, lon: Numbers, h: Numbers) -> Triple:
        """Transform points whose height is on the source ellipsoid. Within 20 nm."""
        return blockwise(self._block, lat, lon, h)

    def source_height(self, lat: Numbers, lon: Numbers, target_h: Numbers) -> Array:
        """Return the height on the source ellipsoid that transforms to a given one.

        This is what lets a layer without ellipsoidal heights go there and back exactly. The two
        normals are all but parallel, so each step gains some nine digits. NaN if none is found.
        """
        h = floats(target_h)
        for _ in range(30):
            miss = target_h - self.apply(lat, lon, h)[2]
            h = h + miss
            if largest(miss) < 1e-4:
                return h
        return np.where(np.abs(miss) < 1e-4, h, np.nan)

    def inverse(self) -> DatumShift:
        """Return the way back."""
        return DatumShift(self.target, self.affine.inverse(), self.source)

    def displacement(self, old: Triple, new: Triple) -> tuple[Array, ...]:
        """Return ΔX, ΔY, ΔZ, their length, and the change of north, east and height, in metres.

        North and east are the change of latitude and longitude, measured on the source
        ellipsoid at the old position.
        """
        before, after = geodetic_to_ecef(*old, self.source), geodetic_to_ecef(*new, self.target)
        dx, dy, dz = (end - start for start, end in zip(before, after))
        north = (new[0] - old[0]) * RADIAN * meridian_radius(old[0], self.source)
        east = longitude_difference(old[1], new[1]) * RADIAN * parallel_radius(old[0], self.source)
        return dx, dy, dz, np.sqrt(dx * dx + dy * dy + dz * dz), north, east, new[2] - old[2]

    def _block(self, lat: Array, lon: Array, h: Array) -> Triple:
        xyz = self.affine.apply_block(*to_ecef_block(self.source, lat, lon, h))
        return to_geodetic_block(self.target, *xyz)
