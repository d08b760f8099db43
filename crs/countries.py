"""Which country a point is in. EPSG's areas are boxes, and the one around Poland holds Lviv."""

from __future__ import annotations

import math
import os
import re
from functools import lru_cache
from typing import Any

from osgeo import ogr
from qgis.core import QgsApplication

from ..core.bounding_box import BoundingBox
from ..host.gdal_calls import Dataset

POLAND, UKRAINE, CROATIA = "Poland", "Ukraine", "Croatia"
#: Degrees. The map is good to a few kilometres, and lacks small islands.
BORDER, REACH = 0.03, 0.25
_CRIMEA = "POLYGON ((32.4 45.4, 33.4 44.5, 34 44.3, 36.6 45, 36.7 45.5, 33.7 46.3, 32.4 45.4))"


def countries_near(lat: float, lon: float) -> dict[str, float]:
    """Return the countries within reach, with their distances in degrees, the nearest first."""
    lon = (lon + 180) % 360 - 180
    point = ogr.CreateGeometryFromWkt(f"POINT ({lon} {lat})")
    found: dict[str, float] = {}
    for name, land in _lands(near=point.Buffer(REACH)):
        name = UKRAINE if name == "Russia" and _is_crimea(lat, lon) else name
        found[name] = min(land.Distance(point), found.get(name, math.inf))
    return dict(sorted(found.items(), key=lambda item: item[1]))


def countries_in(box: BoundingBox) -> set[str]:
    """Return those that are in a box, or within reach of it."""
    place = polygon_of(box.grown(REACH))
    names = {name for name, _ in _lands(near=place)}
    return names | {UKRAINE} if place.Intersects(outline_of(UKRAINE)) else names


def polygon_of(box: BoundingBox) -> Any:
    """Return a box as a geometry of OGR's. One across the antimeridian is on both of its sides."""
    south, north, parts = box.south, box.north, []
    for west in (box.west, box.west - 360) if box.east < box.west else (box.west,):
        east = west + box.width
        ring = f"{west} {south}, {east} {south}, {east} {north}, {west} {north}, {west} {south}"
        parts.append(f"(({ring}))")
    return ogr.CreateGeometryFromWkt(f"MULTIPOLYGON ({', '.join(parts)})")


def outline_of(country: str) -> Any:
    """Return a rough outline of a country's land and coast, as a geometry of OGR's."""
    return ogr.CreateGeometryFromWkt(_outline(country))


@lru_cache(maxsize=4)
def _outline(country: str) -> str:
    whole = ogr.CreateGeometryFromWkt(_CRIMEA if country == UKRAINE else "POLYGON EMPTY")
    for _, land in _lands(named=country):
        whole = whole.Union(land.Simplify(BORDER).Buffer(3 * BORDER, 2))
    return str(whole.Simplify(BORDER).ExportToWkt())


def _lands(near: Any = None, named: str = "") -> list[tuple[str, Any]]:
    """Return the names and the shapes of those on QGIS's map that meet a geometry, or of one."""
    path = os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    with Dataset(path) as world:
        if (countries := world.layer("countries")) is None:
            return []
        countries.SetSpatialFilter(near)
        chosen = (one for one in countries if named in ("", one["NAME"]))
        return [(one["NAME"] or "", one.GetGeometryRef().Clone()) for one in chosen]


def _is_crimea(lat: float, lon: float) -> bool:
    """Some of QGIS's maps put it in Russia. The eastern limit runs through the Kerch Strait."""
    return 44 < lat < 46.5 and 32 < lon < (36.66 if lat > 45.3 else 36.55)


def search_name(country: str) -> str:
    """Return as much of the map's name as EPSG's starts with: Russia, Bosnia and Herz."""
    return country.removesuffix(" of America").rstrip(".")


def names_country(area: BoundingBox | None, country: str) -> bool:
    """Tell whether an area of use mentions a country."""
    return bool(area and country and search_name(country) in f"{area.name} {area.description}")


def sole_country(area: BoundingBox | None) -> str:
    """Return the country of an area that lies in one alone; else empty."""
    match = area and re.fullmatch(r"(\w+)( - [^;.]*)?\.?", area.name)
    return match[1] if match else ""
