"""The plane area of a polygon with circular arcs.

QGIS's own is 0 for a ring that is one whole circle, and loses its digits on a flat arc.
"""

from __future__ import annotations

import cmath
import math
from typing import Any

from qgis.core import QgsCircularString, QgsCompoundCurve, QgsGeometry

#: Radians of half an arc. Below this the closed form cancels, and its series takes over.
FLAT = 1e-3


def curved_area(polygon: QgsGeometry) -> float:
    """Return the area in closed form. The coordinates should count from a point nearby."""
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
