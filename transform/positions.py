"""From a batch's vertices to latitude and longitude."""

from __future__ import annotations

from typing import NamedTuple

from ..core.arrays import Array
from ..core.ecef_checks import ecef_mistakes
from ..core.messages import Message
from ..crs.definition import Crs
from ..crs.projection import Projection, warn_if_misprinted
from ..host.log import Log
from ..layers.batch import Batch

#: Degrees. Data spills over a zone's edge all the time; swapped axes land much further away.
STRAY_MARGIN = 5.0


class Positions(NamedTuple):
    """Per vertex: degrees on the layer's own datum, and Z in metres (NaN where there is none)."""

    lat: Array
    lon: Array
    z: Array


class Locator:
    """Finds positions, and fails the features that have none."""

    def __init__(self, crs: Crs, log: Log, official_1965: bool = False) -> None:
        self.projection = Projection(crs, official_1965)
        self._crs, self._log = crs, log
        warn_if_misprinted(crs, log)

    def locate(self, batch: Batch) -> Positions:
        """Return the positions of a batch's vertices."""
        crs, vertices = self._crs, batch.vertices
        batch.require_geometry()
        if crs.geocentric:
            batch.require(vertices.z, Message("it has no Z"))
            for warning in ecef_mistakes(vertices.x, vertices.y, vertices.z, crs.ellipsoid):
                self._log.warn(warning)
        lat, lon, z = self.projection.to_geodetic(vertices.x, vertices.y, vertices.z)
        batch.require(
            lat + lon,
            Message("it lies where {crs} has no latitude and longitude", crs=crs.label)
            if crs.projected
            else Message("its latitude is past 90° or its longitude past 360°"),
        )
        if crs.projected and crs.area and crs.area.misses_any(lat, lon, STRAY_MARGIN):
            self._log.warn(
                Message(
                    "Some features lie far outside the area of use of {crs}. Check the CRS, and "
                    "that easting and northing are not swapped.",
                    crs=crs.label,
                )
            )
        return Positions(lat, lon, z)
