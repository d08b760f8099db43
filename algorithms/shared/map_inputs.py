"""Points and extents, which may come in another CRS than the one worked in."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException

from ...core.messages import GeodesyError, Message
from ...layers.crs import Crs
from ...layers.projection import Projection
from .inputs import Inputs


def _own_crs(inputs: Inputs, name: str, getter: Any, fallback: Crs) -> Crs:
    """Return the CRS that a value states. For one that states none, QGIS takes the project's."""
    value = inputs.raw(name)
    stated = hasattr(value, "crs") or (
        isinstance(value, str) and ("[" in value or "," not in value)
    )
    crs = getter(inputs.values, name, inputs.context) if stated else None
    if crs is not None and crs.isValid():
        return Crs(crs)
    if isinstance(value, str) and "[" in value and "[]" not in value:
        raise GeodesyError("{name} is in an unknown CRS. Check the code in brackets.", name=name)
    return fallback.geographic() if fallback.geocentric else fallback


def read_position(inputs: Inputs, name: str, crs: Crs) -> tuple[float, float]:
    """Return a point's latitude and longitude on the datum of a CRS."""
    algorithm = inputs.algorithm
    point = algorithm.parameterAsPoint(inputs.values, name, inputs.context)
    own = _own_crs(inputs, name, algorithm.parameterAsPointCrs, crs)
    x, y = point.x(), point.y()
    if not (own.on_datum(crs.datum) and own.ellipsoid.same_shape(crs.ellipsoid)):
        inputs.log.warn(
            Message(
                "{name} is on another datum, so QGIS has transformed it, which may be good to a "
                "few metres only. For exact results give it in {crs}.",
                name=name,
                crs=crs.label,
            )
        )
        wanted = crs.geographic() if crs.geocentric else crs
        transform = QgsCoordinateTransform(own.qgis, wanted.qgis, inputs.context.transformContext())
        own = wanted
        try:
            x, y = transform.transform(point)
        except QgsCsException:
            x = y = np.nan
    lat, lon, _ = Projection(own).to_geodetic(np.array([x]), np.array([y]), np.zeros(1))
    if not np.isfinite(lat + lon).all():
        raise GeodesyError(
            "{name} is not a valid position in {crs}. Give the easting or longitude first.",
            name=name,
            crs=own.label,
        )
    return float(lat[0]), float(lon[0])
