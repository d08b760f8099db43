"""What an expression function takes from the layer that it is evaluated on."""

from __future__ import annotations

import threading
from functools import lru_cache
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..core.ellipsoid import Ellipsoid
from ..core.messages import GeodesyError
from ..crs.definition import Crs
from ..crs.projection import Projection
from ..host.crs_cache import lasting_crss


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
