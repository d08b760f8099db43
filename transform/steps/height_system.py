"""Normal heights from one system to another, by the difference of two quasigeoids."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message
from ...crs.geoids.geoid import Geoid
from ..chain import Chain, Points, Step


@dataclass(frozen=True, eq=False)
class HeightSystemChange(Step):
    """The step H′ = H + ζ - ζ′. ``locating`` leads from the points' CRS to the grids' own datum."""

    locating: Chain
    geoids: tuple[Geoid, Geoid]
    systems: tuple[str, str]
    #: Metres per unit of Z.
    z_unit: float
    models: tuple[str, ...] = ()

    def difference(self, points: Points) -> Array:
        """Return what a height gains, in metres; NaN outside the grids."""
        at = self.locating.forward(Points.at(points.x, points.y))
        return self.geoids[0].sample(at.y, at.x) - self.geoids[1].sample(at.y, at.x)

    def forward(self, points: Points) -> Points:
        return self._raised(points, 1)

    def inverse(self, points: Points) -> Points:
        return self._raised(points, -1)

    def reversed(self) -> HeightSystemChange:
        (first, second), (old, new) = self.geoids, self.systems
        return replace(self, geoids=(second, first), systems=(new, old))

    def before(self, chain: Chain, z_unit: float) -> HeightSystemChange:
        """Return the same change for points at the start of a chain that leads to its CRS."""
        return replace(self, locating=Chain((*chain.steps, *self.locating.steps)), z_unit=z_unit)

    def describe(self) -> Message:
        return Message(
            "Heights from {old} to {new}, by the difference of GUGiK's quasigeoids of 2011.",
            old=self.systems[0],
            new=self.systems[1],
        )

    def failure(self) -> Message:
        return Message("it has a height, and lies outside Poland's quasigeoids")

    def _raised(self, points: Points, sign: int) -> Points:
        has_z = np.isfinite(points.z)
        if not has_z.any():
            return points
        z = points.z + sign * self.difference(points) / self.z_unit
        return points._replace(x=np.where(has_z & np.isnan(z), np.nan, points.x), z=z)
