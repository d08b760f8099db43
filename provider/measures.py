"""What expression functions measure of one geometry, in the CRS of a definition."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsGeometry

from ..core.arrays import Array
from ..core.messages import GeodesyError
from ..crs.scale_factors import ScaleFactors, require_projection, scale_factors
from ..host import compat
from ..layers.geometry.polygon_areas import Areas, polygon_areas
from ..layers.geometry.wkb import Vertices
from .layer_context import projection_of


def position(geometry: QgsGeometry, crs: str) -> tuple[Array, Array]:
    """Return the latitude and longitude of a point, or of a centroid, on the datum of its CRS."""
    return projection_of(crs).to_geodetic(*_place(geometry))[:2]


def scale_at(geometry: QgsGeometry, crs: str) -> ScaleFactors:
    """Return the scale at a point, or at a centroid."""
    projection = projection_of(crs, official_1965=True)
    require_projection(projection.crs)
    x, y, _ = _place(geometry)
    return scale_factors(projection, x, y, projection.crs.ellipsoid)


def areas_of(geometry: QgsGeometry, crs: str) -> Areas:
    """Return those of a polygon."""
    if geometry.type() != compat.POLYGON and not geometry.isEmpty():
        raise GeodesyError("Only a polygon has an area. For a closed line, use make_polygon().")
    projection = projection_of(crs, official_1965=True)
    vertices = Vertices([geometry.asWkb().data()])
    lat, lon, _ = projection.to_geodetic(vertices.x, vertices.y, vertices.z)
    return polygon_areas(vertices, lat, lon, projection, projection.crs.ellipsoid)


def _place(geometry: QgsGeometry) -> Array:
    if geometry.isEmpty():
        return np.full((3, 1), np.nan)
    is_one = geometry.type() == compat.POINT and geometry.constGet().nCoordinates() == 1
    point = (geometry if is_one else geometry.centroid()).vertexAt(0)
    return np.array([[point.x()], [point.y()], [point.z()]])
