"""What an expression function takes from the layer that it is evaluated on."""

from __future__ import annotations

import threading
from functools import lru_cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ..core.ellipsoid import Ellipsoid
from ..core.messages import GeodesyError
from ..crs.definition import Crs
from ..crs.projection import Projection
from ..host import compat
from ..host.crs_cache import lasting_crss


def layer_ellipsoid(context: Any) -> Ellipsoid:
    """Return that of the layer's CRS."""
    if not (definition := _definition(context)):
        raise GeodesyError("There is no layer with a CRS here, so name the ellipsoid.")
    return _crs(definition).ellipsoid


def position(geometry: Any, crs: str, context: Any) -> tuple[float, float]:
    """Return the latitude and longitude of a point, or of a centroid, on the datum of its CRS."""
    if not isinstance(geometry, QgsGeometry):
        raise GeodesyError("The first argument must be a geometry, such as $geometry.")
    if not (definition := crs or _definition(context)):
        raise GeodesyError("There is no layer with a CRS here, so name the CRS.")
    projection = _projection(definition, threading.get_ident())
    if geometry.isEmpty():
        return np.nan, np.nan
    is_one = QgsWkbTypes.geometryType(geometry.wkbType()) == compat.POINT
    is_one = is_one and geometry.constGet().nCoordinates() == 1
    point = (geometry if is_one else geometry.centroid()).vertexAt(0)
    with np.errstate(all="ignore"):
        lat, lon, _ = projection.to_geodetic(*np.array([[point.x()], [point.y()], [point.z()]]))
    return float(lat[0]), float(lon[0])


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
def _projection(definition: str, thread: int) -> Projection:
    """Threads must not share one of PROJ's."""
    return Projection(_crs(definition))
