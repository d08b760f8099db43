"""Geodesic lengths, from PROJ's solver through QGIS."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsDistanceArea, QgsGeometry, QgsWkbTypes

from ..core.arrays import Array
from ..core.ellipsoid import Ellipsoid
from ..host.compat import WkbType
from .batch import Batch

#: The chords of an arc, this far apart, fall short of it by 3e-8 of its length.
ARC_STEP = math.radians(0.05)


def may_be_curved(wkb_type: object) -> bool:
    """Tell whether a layer of a type can hold circular arcs."""
    return bool(QgsWkbTypes.isCurvedType(wkb_type) or wkb_type == WkbType.Unknown)


def straightened(geometry: QgsGeometry) -> QgsGeometry:
    """Replace circular arcs with short segments, while they are still in the layer's CRS."""
    if geometry.isNull() or not geometry.constGet().hasCurvedSegments():
        return geometry
    return QgsGeometry(geometry.constGet().segmentize(ARC_STEP))


def geodesic_lengths(batch: Batch, lat: Array, lon: Array, ellipsoid: Ellipsoid) -> Array:
    """Return each line's length on the ellipsoid. The gaps between its parts do not count."""
    measurer = QgsDistanceArea()  # with no source CRS, it takes longitude and latitude as they are
    measurer.setEllipsoid(ellipsoid.semimajor_axis, ellipsoid.semiminor_axis)
    geographic = batch.vertices.copy()
    geographic.write(lon, lat, batch.vertices.z)
    lengths = np.full(batch.failed.size, np.nan)
    for row, wkb in enumerate(geographic.geometries()):
        if not batch.failed[row]:
            geometry = QgsGeometry()
            geometry.fromWkb(wkb)
            lengths[row] = measurer.measureLength(geometry)
    return lengths
