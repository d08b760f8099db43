"""What an expression function takes from its layer, and measures in that layer's CRS."""

from __future__ import annotations

import threading
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry

from ..core.arrays import Array
from ..core.ellipsoid import Ellipsoid
from ..core.messages import GeodesyError
from ..crs.definition import Crs
from ..crs.projection import Projection
from ..crs.scale_factors import ScaleFactors, require_projection, scale_factors
from ..host import compat
from ..host.threads import lasting_crss
from ..layers.geometry.polygon_areas import Areas, polygon_areas
from ..layers.geometry.wkb import Vertices


def layer_ellipsoid(context: Any) -> Ellipsoid:
    """Return that of the layer's CRS."""
    if not (definition := _definition(context)):
        raise GeodesyError("There is no layer with a CRS here, so name the ellipsoid.")
    return _crs(definition).ellipsoid


def crs_definition(given: str, context: Any) -> str:
    """Return the CRS that an argument names, else the layer's."""
    if not (definition := given or _definition(context)):
        raise GeodesyError("There is no layer with a CRS here, so name the CRS.")
    return definition


def projection_of(definition: str, official_1965: bool = False) -> Projection:
    """Return this thread's own, since threads must not share one of PROJ's."""
    return _projection(definition, official_1965, threading.get_ident())


def _definition(context: Any) -> str:
    crs = context.variable("_layer_crs") if context else None
    if not isinstance(crs, QgsCoordinateReferenceSystem) or not crs.isValid():
        return ""
    return str(
        crs.authid() or f"WKT:{crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)}"
    )


@lru_cache(maxsize=32)
def _crs(definition: str) -> Crs:
    with lasting_crss():
        crs = QgsCoordinateReferenceSystem(definition)
    if not crs.isValid():
        raise GeodesyError(
            "{name}: '{value}' cannot be found or read. Check the spelling.",
            name="crs",
            value=definition[:60],
        )
    return Crs(crs)


@lru_cache(maxsize=32)
def _projection(definition: str, official_1965: bool, thread: int) -> Projection:
    return Projection(_crs(definition), official_1965)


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
