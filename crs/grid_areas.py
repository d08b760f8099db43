"""Where a CRS is used, as outlines in its own coordinates, for quick tests of many datasets."""

from __future__ import annotations

import copy
import json
import re
from collections.abc import Sequence
from functools import reduce
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ..core.arrays import Array
from ..core.bounding_box import BoundingBox
from ..host.gdal_calls import spatial_reference
from .countries import outline_of, polygon_of
from .definition import Crs
from .projection import Pair, Projection, ProjOperation, unconvertible

#: Degrees past its area of use where a CRS still holds data. A strip between two meridians is
#: used further out: its sheets overlap the next one's, and a county keeps to one zone.
_MARGIN, _STRIP_MARGIN = 0.1, 0.5
#: Degrees past a given place, for the error of its extent and the shift of a datum.
NEAR_MARGIN = 0.02
#: Degrees between the vertices of an outline.
_STEP = 0.5
#: The false eastings of zones, less the millions that are the zone's number.
_WITHIN_ZONE = (300_000, 500_000)
_FALSE_EASTING = "False easting"
#: GDAL wants two CRSs beside a pipeline, and takes only the order of their axes from them.
_ANY_ENDS = "+proj=longlat +ellps=GRS80", "+proj=tmerc +ellps=GRS80"
#: Takes longitudes and latitudes to x and y.
Projecting = Callable[[Array, Array], Pair]


class GridArea(NamedTuple):
    """A CRS as plain numbers. Each outline is a closed ring of x and y."""

    code: str
    name: str
    #: The country whose own system it is, if any.
    country: str
    datum: str
    #: Its projection with all the parameters but the scale, and that scale.
    origin: tuple[object, ...]
    scale: float
    #: What its zone's leading digit adds to an easting; 0 if it has none.
    zone_offset: float
    #: Where its data may lie, and the part of that which is on its country's land.
    area: Sequence[Array]
    home: Sequence[Array]
    #: The lowest and the highest corner of a place that the data must reach into, if one is given.
    near: Array | None

    @classmethod
    def of(
        cls, crs: Crs, within: Sequence[BoundingBox], country: str, near: BoundingBox | None
    ) -> GridArea:
        """Return that of a CRS, as far as it is ``within`` some boxes. It may have no area."""
        own = crs.area or BoundingBox(-180, -90, 180, 90)
        is_strip = crs.method == "Transverse Mercator" and own.width < 7
        used = polygon_of(own.grown(_STRIP_MARGIN if is_strip else _MARGIN))
        allowed = (polygon_of(box.grown(_MARGIN)) for box in within)
        area = used.Intersection(reduce(ogr.Geometry.Union, allowed))
        place = area.Intersection(polygon_of(near.grown(NEAR_MARGIN))) if near else area
        facts = (
            crs.label,
            crs.qgis.description(),
            country,
            crs.datum,
            *_origin_and_scale(crs),
            zone_offset(crs),
        )
        if place.IsEmpty():
            return cls(*facts, (), (), None)
        projection = _rough_projection(crs)
        home = polygon_of(own).Intersection(outline_of(country)) if country else None
        corners = _corners(_rings(place, projection)) if near else None
        return cls(*facts, _rings(area, projection), _rings(home, projection), corners)

    @property
    def box(self) -> Array:
        """The lowest and the highest corner of its area."""
        return _corners(self.area)

    def holds(self, points: Array) -> bool:
        """Tell whether half of some rows lie in its area, and reach into any given place."""
        inside = points[_inside(self.area, points)]
        if len(inside) < len(points) / 2:
            return False
        if self.near is None:
            return True
        low, high = np.percentile(inside, (20, 80), axis=0)
        return bool(np.all((low <= self.near[1]) & (high >= self.near[0])))

    def is_home_of(self, points: Array) -> bool:
        """Tell whether half of some rows lie on its country's land, within its area of use."""
        return bool(_inside(self.home, points).mean() >= 0.5)


def without_zone_digit(crs: Crs) -> QgsCoordinateReferenceSystem:
    """Return the CRS whose eastings lack a zone's leading digit."""
    definition, offset = copy.deepcopy(crs.horizontal), zone_offset(crs)
    for one in definition["conversion"]["parameters"]:
        one["value"] -= offset * (one["name"] == _FALSE_EASTING)
    for part in (definition, definition["conversion"]):
        part.pop("id", None)
        part["name"] += " (no zone digit)"
    wkt = spatial_reference(json.dumps(definition)).ExportToWkt(["FORMAT=WKT2_2019"])
    return QgsCoordinateReferenceSystem.fromWkt(wkt)


def _parameters(crs: Crs) -> dict[str, float]:
    listed = crs.horizontal.get("conversion", {}).get("parameters", [])
    return {one["name"]: one["value"] for one in listed}


def _origin_and_scale(crs: Crs) -> tuple[tuple[object, ...], float]:
    parameters = _parameters(crs)
    scale = parameters.pop("Scale factor at natural origin", 1.0)
    return (crs.method, str(crs.unit), crs.prime_meridian, *sorted(parameters.items())), scale


def zone_offset(crs: Crs) -> float:
    """Return what the number of a zone adds to its eastings; 0 for a CRS that has none."""
    easting = _parameters(crs).get(_FALSE_EASTING, 0)
    is_zone = crs.method == "Transverse Mercator" and easting % 1e6 in _WITHIN_ZONE
    return float(easting // 1e6 * 1e6) if is_zone and crs.metres_per_unit == 1 else 0.0


def _rough_projection(crs: Crs) -> Projecting:
    """A PROJ string without its datum spares a search of PROJ's database, which is slow."""
    if not crs.projected:
        exact = Projection(crs)
        return lambda lon, lat: exact.from_geodetic(lat, lon, lat)[:2]
    bare = re.sub(r"\+(towgs84|nadgrids|type)=\S+", "", crs.qgis.toProj())
    pipeline = f"+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad +step {bare}"
    if not (bare and (operation := ProjOperation(*_ANY_ENDS, pipeline))):
        raise unconvertible(crs.label)
    return operation


def _rings(geometry: Any, projection: Projecting) -> list[Array]:
    if geometry is None or geometry.IsEmpty():
        return []
    if geometry.GetGeometryName() != "POLYGON":
        parts = map(geometry.GetGeometryRef, range(geometry.GetGeometryCount()))
        return [ring for part in parts for ring in _rings(part, projection)]
    geometry.Segmentize(_STEP)
    lon, lat = np.array(geometry.GetGeometryRef(0).GetPoints())[:, :2].T
    with np.errstate(all="ignore"):
        ring = np.column_stack(projection(lon, lat))
    return [ring] if np.isfinite(ring).all() else []


def _corners(rings: Sequence[Array]) -> Array:
    points = np.vstack(rings) if rings else np.full((1, 2), np.nan)
    return np.array([points.min(axis=0), points.max(axis=0)])


def _inside(rings: Sequence[Array], points: Array) -> Array:
    """A point is inside if a line from it to the east crosses an odd number of edges."""
    x, y = points[:, :1], points[:, 1:]
    crossings = np.zeros(len(points), int)
    for ring in rings:
        (x1, y1), (x2, y2) = ring[:-1].T, ring[1:].T
        is_left = ((x2 - x1) * (y - y1) > (x - x1) * (y2 - y1)) == (y2 > y1)
        crossings += (((y1 > y) != (y2 > y)) & is_left).sum(axis=1)
    return crossings % 2 == 1
