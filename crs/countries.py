"""Which country a point is in. EPSG's areas are boxes, and the one around Poland holds Lviv."""

from __future__ import annotations

import os

from qgis.core import QgsApplication

from ..host.gdal_calls import Dataset

#: Degrees. The map is good to a few kilometres, and the coast and border towns must count.
MARGIN = 0.03


def is_in(country: str, lat: float, lon: float) -> bool:
    """Ask the world map that ships with QGIS about a country's three-letter code."""
    from osgeo import ogr

    path = os.path.join(QgsApplication.pkgDataPath(), "resources", "data", "world_map.gpkg")
    with Dataset(path) as world:
        countries = world.layer("countries")
        if countries is None:
            return False
        countries.SetSpatialFilter(ogr.CreateGeometryFromWkt(f"POINT ({lon} {lat})").Buffer(MARGIN))
        return any(country in found.items().values() for found in countries)
