"""A quick look at where a layer lies, for choices that are made before it is streamed."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..core.arrays import Array
from ..core.bounding_box import BoundingBox
from ..crs.countries import is_in
from ..crs.projection import Projection
from .source import Source

SAMPLED_FEATURES = 2000


class Footprint:
    """The vertices of a layer's first features and, if there are more, its extent."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._projection = Projection(source.crs)
        self._complete = True
        self.lat = self.lon = np.empty(0)
        for batch in source.batches(limit=SAMPLED_FEATURES):
            self._complete = batch.failed.size == source.count
            self.lat, self.lon = self._locate(batch.vertices.x, batch.vertices.y, batch.vertices.z)
            break

    @property
    def centre(self) -> tuple[float, float]:
        """The median latitude and longitude, which stray features do not move."""
        return float(np.median(self.lat)), float(np.median(self.lon))

    def share_in(self, area: BoundingBox | None) -> float:
        """Return the share of the sampled vertices that an area covers; 1 if there are none."""
        if area is None or not self.lat.size:
            return 1.0
        return float(area.contains(self.lat, self.lon).mean())

    def edges_in(self, area: BoundingBox | None) -> int:
        """Count the sides of the layer's extent that an area reaches."""
        return int(area.contains(*self._edges).sum()) if area else 0

    def centred_in(self, country: str) -> bool:
        """Tell whether the centre is in a country; true of a layer without vertices."""
        return not self.lat.size or is_in(country, *self.centre)

    @cached_property
    def _edges(self) -> tuple[Array, Array]:
        if self._complete or self._source.crs.geocentric:
            return np.empty(0), np.empty(0)
        box = self._source.qgis.sourceExtent()
        middle = box.center()
        x = np.array([box.xMinimum(), box.xMaximum(), middle.x(), middle.x()])
        y = np.array([middle.y(), middle.y(), box.yMinimum(), box.yMaximum()])
        return self._locate(x, y, np.zeros(4))

    def _locate(self, x: Array, y: Array, z: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            lat, lon, _ = self._projection.to_geodetic(x, y, z)
            found = np.isfinite(lat + lon)
        return lat[found], lon[found]
