"""A batch's geometries as QGIS's own, and their geodesic lengths from PROJ's solver."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import compress
from typing import Callable

import numpy as np
from osgeo import ogr
from qgis.core import QgsDistanceArea, QgsGeometry

from ...core.arrays import Array
from ...core.ellipsoid import Ellipsoid
from ...host.gdal_calls import attempt
from ..batch import Batch
from .wkb import Vertices

#: The chords of an arc, this far apart, fall short of it by 3e-8 of its length.
ARC_STEP = math.radians(0.05)
#: The WKB types of a polyhedral surface and a TIN, for which QGIS measures an area of 0.
FACETED = frozenset((15, 16))


def straightened(geometry: QgsGeometry, step: float = ARC_STEP) -> QgsGeometry:
    """Replace circular arcs with short segments, while they are still in the layer's CRS."""
    if geometry.isNull() or not geometry.constGet().hasCurvedSegments():
        return geometry
    return QgsGeometry(geometry.constGet().segmentize(step))


def geometry_of(wkb: bytes) -> QgsGeometry:
    """Return QGIS's geometry for some WKB, which is null if that is empty."""
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    return geometry


def changed(vertices: Vertices, change: Callable[[QgsGeometry], QgsGeometry]) -> Iterator[bytes]:
    """Yield the WKB of what a function makes of each geometry."""
    return (change(geometry_of(wkb)).asWkb().data() for wkb in vertices.geometries())


def measurer_on(ellipsoid: Ellipsoid) -> QgsDistanceArea:
    """Return one with no source CRS, which takes longitude and latitude as they are."""
    measurer = QgsDistanceArea()
    measurer.setEllipsoid(ellipsoid.semimajor_axis, ellipsoid.semiminor_axis)
    return measurer


def placed(
    vertices: Vertices, x: Array, y: Array, wanted: Array
) -> Iterator[tuple[int, QgsGeometry]]:
    """Yield the wanted rows, each with its geometry at other coordinates."""
    moved = vertices.copy()
    moved.write(x, y, vertices.z)
    has_facets = not FACETED.isdisjoint(vertices.flat_types())
    for row, wkb in compress(enumerate(moved.geometries()), wanted.tolist()):
        yield row, geometry_of(_without_facets(wkb) if has_facets else wkb)


def _without_facets(wkb: bytes) -> bytes:
    shape = attempt(ogr.CreateGeometryFromWkb, wkb)
    if shape is None or ogr.GT_Flatten(shape.GetGeometryType()) not in FACETED:
        return wkb
    return bytes(ogr.ForceToMultiPolygon(shape).ExportToIsoWkb(ogr.wkbNDR))


def geodesic_lengths(batch: Batch, lat: Array, lon: Array, ellipsoid: Ellipsoid) -> Array:
    """Return each line's length on the ellipsoid. The gaps between its parts do not count."""
    measurer, lengths = measurer_on(ellipsoid), np.full(batch.failed.size, np.nan)
    for row, line in placed(batch.vertices, lon, lat, ~batch.failed):
        lengths[row] = measurer.measureLength(line)
    return lengths
