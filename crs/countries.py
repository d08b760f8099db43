"""Which country a point is in. EPSG's areas are boxes, and the one around Poland holds Lviv."""

from __future__ import annotations

import os
import re

from osgeo import ogr
from qgis.core import QgsApplication

from ..core.bounding_box import BoundingBox
from ..host.gdal_calls import Dataset

POLAND, UKRAINE, CROATIA = "Poland", "Ukraine", "Croatia"
#: Degrees. The map is good to a few kilometres, and lacks small islands.
BORDER, REACH = 0.03, 0.25


def countries_near(lat: float, lon: float) -> dict[str, float]:
    """Return the countries within reach, with their distances in degrees, the nearest first."""
    path = os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    lon = (lon + 180) % 360 - 180
    point = ogr.CreateGeometryFromWkt(f"POINT ({lon} {lat})")
    found: dict[str, float] = {}
    with Dataset(path) as world:
        countries = world.layer("countries")
        if countries is not None:
            countries.SetSpatialFilter(point.Buffer(REACH))
            for country in countries:
                name, distance = country["NAME"] or "", country.GetGeometryRef().Distance(point)
                name = UKRAINE if name == "Russia" and _is_crimea(lat, lon) else name
                found[name] = min(distance, found.get(name, distance))
    return dict(sorted(found.items(), key=lambda item: item[1]))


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
