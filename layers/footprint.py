"""A quick look at where a layer lies, for choices that are made before it is streamed."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..core.arrays import Array
from ..core.bounding_box import BoundingBox
from ..core.messages import GeodesyError, Message
from ..crs import epsg
from ..crs.codes import epsg_twin
from ..crs.countries import BORDER, POLAND, countries_near, sole_country
from ..crs.definition import Crs
from ..crs.misprints import misprint_in
from ..crs.projection import Projection
from ..crs.zones import Zone
from .source import Source


class Footprint:
    """A sample of some data's points. ``whole`` is a layer that has more, and tells its extent."""

    def __init__(
        self, crs: Crs, x: Array, y: Array, z: Array | None = None, whole: Source | None = None
    ) -> None:
        self._whole, self.crs, self._projection = whole, crs, Projection(crs)
        self._x, self._y = x, y
        self.lat, self.lon = self._locate(x, y, np.zeros(x.shape) if z is None else z)

    @classmethod
    def of(cls, source: Source) -> Footprint:
        """Return that of a layer's first features."""
        crs = source.crs
        if (sample := source.sample()) is None:
            return cls(crs, np.empty(0), np.empty(0))
        vertices, whole = sample.vertices, None if sample.failed.size == source.count else source
        return cls(crs, vertices.x, vertices.y, vertices.z, whole)

    @property
    def is_empty(self) -> bool:
        """Whether no point has a place."""
        return not self.lat.size

    @property
    def centre(self) -> tuple[float, float]:
        """The median latitude and longitude, which stray features do not move."""
        return float(np.median(self.lat)), float(np.median(self.lon))

    @property
    def rows(self) -> Array:
        """The sample, as rows of x and y."""
        return np.column_stack([self._x, self._y])

    def share_in(self, area: BoundingBox | None) -> float:
        """Return the share of the sampled vertices that an area covers; 1 if there are none."""
        if area is None or self.is_empty:
            return 1.0
        return float(area.contains(self.lat, self.lon).mean())

    def edges_in(self, area: BoundingBox | None) -> int:
        """Count the sides of the layer's extent that an area reaches."""
        return int(area.contains(*self._edges).sum()) if area else 0

    def country(self, *crss: Crs | None) -> str:
        """Return the country at the centre, if any. Near a border, a national CRS decides."""
        claimed = [sole_country((epsg_twin(crs) or crs).area) for crs in crss if crs]
        if self.is_empty:
            return next(filter(None, claimed), POLAND)
        return next((name for name in (*claimed, *self._near) if name in self._near), "")

    def across_border(self, *crss: Crs) -> list[str]:
        """Return the other countries that the centre may be in, unless a national CRS decides."""
        country = self.country(*crss)
        if any(sole_country((epsg_twin(crs) or crs).area) == country for crs in crss):
            return []
        return self.possible_countries(country)[1:]

    def possible_countries(self, country: str) -> list[str]:
        """Return the country that the centre is taken to be in, and any that the map allows too."""
        return list(dict.fromkeys([country, *filter(self.touches, self._near)]))

    def touches(self, country: str) -> bool:
        """Tell whether the centre may be in a country, for all that the map can tell."""
        return self._near.get(country, np.inf) <= BORDER

    @cached_property
    def crs_fault(self) -> Message | None:
        """What shows that the CRS is wrong, if anything does."""
        return misprint_in(self.crs) or Zone(self.crs).contradiction(self._x, self._y)

    def refuse_wrong_crs(self) -> None:
        """Raise if the CRS is wrong. That is then the cause of any other refusal."""
        if self.crs_fault:
            raise GeodesyError.of(self.crs_fault)

    def other_cause(self, target: Crs | None = None) -> Message:
        """Say what else may be wrong with a layer for which no way can be found."""
        crs, zone = self.crs, Zone(self.crs)
        for end in filter(None, (crs, target)):
            if others := epsg.successors(end.label):
                return Message(
                    "EPSG has withdrawn {crs}. Use its successor, {others}.",
                    crs=end.label,
                    others=" / ".join(others),
                )
        if self.is_empty:
            return Message("The layer has no coordinates that {crs} can place.", crs=crs.label)
        x, y, _ = self._projection.from_geodetic(self.lat, self.lon, 0 * self.lat)
        if warning := zone.area_warning(x, y, self.lat, self.lon):
            return warning
        lat, lon = (f"{angle:.1f}" for angle in self.centre)
        return Message(
            "It lies at latitude {lat}°, longitude {lon}°. If it should not, check its CRS.",
            lat=lat,
            lon=lon,
        )

    @cached_property
    def _near(self) -> dict[str, float]:
        return {} if self.is_empty else countries_near(*self.centre)

    @cached_property
    def _edges(self) -> tuple[Array, Array]:
        if self._whole is None or self.crs.geocentric:
            return np.empty(0), np.empty(0)
        box = self._whole.qgis.sourceExtent()
        middle = box.center()
        x = np.array([box.xMinimum(), box.xMaximum(), middle.x(), middle.x()])
        y = np.array([middle.y(), middle.y(), box.yMinimum(), box.yMaximum()])
        return self._locate(x, y, np.zeros(4))

    def _locate(self, x: Array, y: Array, z: Array) -> tuple[Array, Array]:
        with np.errstate(all="ignore"):
            lat, lon, _ = self._projection.to_geodetic(x, y, z)
            found = np.isfinite(lat + lon)
        return lat[found], lon[found]
