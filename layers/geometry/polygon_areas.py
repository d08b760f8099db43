"""The areas of polygons: on the map, on the ellipsoid, and in Poland's cadastre."""

from __future__ import annotations

import cmath
import math
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsCircularString, QgsCompoundCurve, QgsDistanceArea, QgsGeometry

from ...core.arrays import Array
from ...core.cadastre import cadastral_area
from ...core.ellipsoid import Ellipsoid
from ...crs.definition import Crs
from ...crs.projection import Projection, number_2000
from .broken_polygons import is_star_shaped
from .geodesics import geometry_of, measurer_on, placed, straightened
from .wkb import Vertices

#: The slivers between an arc and chords this far apart are added at the polygon's mean scale.
COARSE_STEP, FINE_STEP = math.radians(1), math.radians(0.05)
#: Metres of perimeter past which the scale varies enough to need the fine step.
LARGE = 2000.0
#: An invalid polygon has an area if mending it changes that by less: 0.001 m² a hectare.
HARMLESS = 1e-7
#: Radians of half an arc. Below this the closed form cancels, and its series takes over.
FLAT = 1e-3
#: The WKB types that have an area, and nothing else.
_POLYGONS = (3, 6, 10, 12, 15, 16, 17)


class Areas(NamedTuple):
    """Polygons' areas in square metres. All are NaN for an outline that crosses itself."""

    grid: Array
    ellipsoidal: Array
    cadastral: Array


def polygon_areas(
    vertices: Vertices, lat: Array, lon: Array, projection: Projection, ellipsoid: Ellipsoid
) -> Areas:
    """Return the areas of polygons, whose vertices a projection puts at these places."""
    crs, plane = projection.crs, _plane_areas(vertices)
    is_known = np.isfinite(plane + vertices.reduce(np.add, lat + lon))
    measurer, ellipsoidal = measurer_on(ellipsoid), np.full(plane.size, np.nan)
    for row, polygon in placed(vertices, lon, lat, is_known):
        if plane[row] and polygon.constGet().hasCurvedSegments():
            scale = _mean_scale(vertices.geometry(row), projection, measurer)
            ellipsoidal[row] = plane[row] * scale
        else:
            ellipsoidal[row] = measurer.measureArea(polygon)
    grid = plane * (crs.metres_per_unit**2 if crs.projected else np.nan)
    if not (zone := number_2000(crs)):
        return Areas(grid, ellipsoidal, grid * np.nan)
    east, north = _mean_points(vertices)
    return Areas(grid, ellipsoidal, cadastral_area(grid, north, east, zone))


def stated_areas(vertices: Vertices, x: Array, y: Array, known: Crs | None, unit: float) -> Array:
    """Return the square metres of features at some coordinates, and NaN for all but polygons.

    They are on the map, or in a geographic CRS on its ellipsoid. No polygon's validity is tested.
    ``known`` may be None for a plane CRS, and ``unit`` is the metres in a unit of that.
    """
    areas = np.full(vertices.counts.size, np.nan)
    is_wanted = np.isin(vertices.types() % 1000, _POLYGONS) & ~vertices.is_empty
    is_wanted &= np.isfinite(vertices.reduce(np.add, x + y))
    if known and known.geocentric:
        return areas
    if known and not known.projected:
        measurer, degrees = measurer_on(known.ellipsoid), known.degrees_per_unit
        for row, polygon in placed(vertices, x * degrees, y * degrees, is_wanted):
            areas[row] = measurer.measureArea(polygon)
        return areas
    x, y = (axis - vertices.spread(axis[vertices.first]) for axis in (x, y))
    is_ring = is_wanted & (vertices.run_counts() == 1) & (not vertices.has_arcs)
    # Each feature now begins at (0, 0), so the step from one to the next adds nothing.
    doubled = np.nan_to_num(x * np.roll(y, -1) - y * np.roll(x, -1))
    areas[is_ring] = np.abs(vertices.reduce(np.add, doubled))[is_ring] / 2
    others = is_wanted & ~is_ring
    for row, polygon in placed(vertices, x, y, others) if others.any() else ():
        is_curved = polygon.constGet().hasCurvedSegments()
        areas[row] = curved_area(polygon) if is_curved else polygon.area()
    return areas * unit**2


def _mean_scale(wkb: bytes, projection: Projection, measurer: QgsDistanceArea) -> float:
    """Return area on the ellipsoid over area on the map, with the arcs cut into chords there."""
    curved = geometry_of(wkb)
    is_large = curved.constGet().perimeter() * projection.crs.rough_unit > LARGE
    chords = straightened(curved, FINE_STEP if is_large else COARSE_STEP)
    cut = Vertices([chords.asWkb().data()])
    lat, lon, _ = projection.to_geodetic(cut.x, cut.y, cut.z)
    chords.translate(-cut.x[0], -cut.y[0])
    for _, polygon in placed(cut, lon, lat, np.isfinite([np.sum(lat + lon)])):
        return float(np.divide(measurer.measureArea(polygon), chords.constGet().area()))
    return np.nan


def _plane_areas(vertices: Vertices) -> Array:
    # From each polygon's own corner: products of whole coordinates would lose 0.01 m².
    x, y = (axis - vertices.spread(axis[vertices.first]) for axis in (vertices.x, vertices.y))
    is_simple = (vertices.run_counts() == 1) & is_star_shaped(vertices, x, y)
    areas = np.full(is_simple.size, np.nan)
    for row, polygon in placed(vertices, x, y, np.isfinite(vertices.reduce(np.add, x + y))):
        if polygon.constGet().hasCurvedSegments():
            if _has_one_area(straightened(polygon, COARSE_STEP)):
                areas[row] = curved_area(polygon)
        elif is_simple[row] or _has_one_area(polygon):
            areas[row] = polygon.constGet().area()
    return areas


def _has_one_area(polygon: QgsGeometry) -> bool:
    """A spike or a ring that touches itself does no harm, but crossed loops would cancel."""
    return bool(
        polygon.isGeosValid()
        or math.isclose(polygon.area(), polygon.makeValid().area(), rel_tol=HARMLESS)
    )


def _mean_points(vertices: Vertices) -> tuple[Array, Array]:
    """Return the mean x and y of each polygon's vertices, with each place counted once."""
    rows = vertices.spread(np.arange(vertices.counts.size))
    order = np.lexsort([vertices.x, vertices.y, rows])
    x, y = vertices.x[order], vertices.y[order]
    is_new = (x != np.roll(x, 1)) | (y != np.roll(y, 1))
    is_new[vertices.first] = True
    count = vertices.reduce(np.add, is_new.astype(int))
    return vertices.reduce(np.add, x * is_new) / count, vertices.reduce(np.add, y * is_new) / count


def curved_area(polygon: QgsGeometry) -> float:
    """Return the plane area of a polygon with arcs, whose coordinates count from a point nearby.

    QGIS's own is 0 for a ring that is one whole circle, and loses its digits on a flat arc.
    """
    area = 0.0
    for part in polygon.constParts():
        holes = map(part.interiorRing, range(part.numInteriorRings()))
        area += _ring_area(part.exteriorRing()) - sum(map(_ring_area, holes))
    return area


def _ring_area(ring: Any) -> float:
    if ring is None:  # an empty part
        return 0.0
    is_compound, signed = isinstance(ring, QgsCompoundCurve), 0.0
    for curve in map(ring.curveAt, range(ring.nCurves())) if is_compound else [ring]:
        points = [complex(point.x(), point.y()) for point in curve.points()]
        if isinstance(curve, QgsCircularString):
            signed += sum(map(_beyond_chord, points[::2], points[1::2], points[2::2]))
            points = points[::2]
        signed += sum((a.conjugate() * b).imag for a, b in zip(points, points[1:])) / 2
    return abs(signed)


def _beyond_chord(start: complex, middle: complex, end: complex) -> float:
    """Return the area between an arc and its chord, positive for an anticlockwise arc."""
    if start == end:
        return math.pi * abs(middle - start) ** 2 / 4
    turn = (end - middle) * (middle - start).conjugate()
    if not turn.imag:  # on one line
        return 0.0
    half = cmath.phase(turn)
    if abs(half) < FLAT:
        share = half * (2 / 3 + half**2 * 4 / 45)
    else:
        share = (half - math.sin(half) * math.cos(half)) / math.sin(half) ** 2
    return abs(end - start) ** 2 / 4 * share
