"""Points and extents, which may come in another CRS than the one worked in."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCsException, QgsRectangle

from ...core.bounding_box import BoundingBox
from ...core.messages import GeodesyError, ParameterId
from ...crs.definition import Crs
from ...crs.projection import Projection
from ..base.inputs import Inputs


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
        raise GeodesyError(
            "{name} is in an unknown CRS. Check the code in brackets.", name=ParameterId(name)
        )
    return fallback.for_map()


def read_position(inputs: Inputs, name: str, crs: Crs) -> tuple[float, float]:
    """Return a point's latitude and longitude on the datum of a CRS."""
    algorithm = inputs.algorithm
    point = algorithm.parameterAsPoint(inputs.values, name, inputs.context)
    own = _own_crs(inputs, name, algorithm.parameterAsPointCrs, crs)
    x, y = point.x(), point.y()
    if not (own.on_datum(crs.datum) and own.ellipsoid.same_shape(crs.ellipsoid)):
        inputs.log.warn(
            "{name} is on another datum, so QGIS has transformed it, which may be good to a "
            "few metres only. For exact results give it in {crs}.",
            name=ParameterId(name),
            crs=crs.label,
        )
        wanted = crs.for_map()
        transform = QgsCoordinateTransform(own.qgis, wanted.qgis, inputs.context.transformContext())
        own = wanted
        try:
            x, y = transform.transform(point)
        except QgsCsException:
            x = y = np.nan
    lat, lon, _ = Projection(own).to_geodetic(np.array([x]), np.array([y]), np.zeros(1))
    if not np.isfinite(lat + lon).all():
        raise _no_position(name, own)
    return float(lat[0]), float(lon[0])


def read_box(inputs: Inputs, name: str, crs: Crs) -> BoundingBox | None:
    """Return an extent in degrees from the prime meridian of a CRS, or None if none is given.

    No datum shift is applied, so round degrees stay round.
    """
    if inputs.raw(name) is None:
        return None
    box = inputs.algorithm.parameterAsExtent(inputs.values, name, inputs.context)
    own = _own_crs(inputs, name, inputs.algorithm.parameterAsExtentCrs, crs)
    return in_degrees(box, own, crs, name)


def in_degrees(box: QgsRectangle, own: Crs, crs: Crs, name: str) -> BoundingBox:
    """The same for a rectangle in its ``own`` CRS, which stands for a parameter."""
    x, y = np.meshgrid(
        np.linspace(box.xMinimum(), box.xMaximum(), 101),
        np.linspace(box.yMinimum(), box.yMaximum(), 101),
    )
    if own.projected:
        lat, lon, _ = Projection(own).to_geodetic(x.ravel(), y.ravel(), x.ravel())
        lon = lon - crs.prime_meridian
    else:
        unit = own.degrees_per_unit
        lat, lon = y * unit, x * unit + (own.prime_meridian - crs.prime_meridian)
    found = np.isfinite(lat + lon)
    if not found.any() or np.abs(lon[found]).min() > 360:
        raise _no_position(name, own)
    lat, lon = lat[found], lon[found]
    if own.projected and np.ptp(lon % 360) < np.ptp(lon) - 180:  # across the antimeridian
        lon = lon % 360
    return BoundingBox(float(lon.min()), float(lat.min()), float(lon.max()), float(lat.max()))


def _no_position(name: str, crs: Crs) -> GeodesyError:
    return GeodesyError(
        "{name} is not a valid position in {crs}. Give the easting or longitude first.",
        name=ParameterId(name),
        crs=crs.label,
    )
