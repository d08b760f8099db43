"""Delaunay triangles, from GEOS through QGIS."""

from __future__ import annotations

import struct

import numpy as np
from qgis.core import QgsGeometry

from ..core.arrays import Array

_POINT = np.dtype([("head", "S5"), ("xy", "<f8", 2)])
_TRIANGLE = np.dtype([("head", "S13"), ("ring", "<f8", (4, 2))])


def delaunay(points: Array) -> Array:
    """Return the triangles of distinct points, as rows of their numbers."""
    members, geometry = np.empty(len(points), _POINT), QgsGeometry()
    members["head"], members["xy"] = struct.pack("<BI", 1, 1), points
    geometry.fromWkb(struct.pack("<BII", 1, 4, len(points)) + members.tobytes())
    rings = np.frombuffer(geometry.delaunayTriangulation().asWkb().data()[9:], _TRIANGLE)["ring"]
    # Complex numbers sort by both coordinates.
    keys, corners = (np.dot(xy, [1, 1j]) for xy in (points, rings[:, :3]))
    order = np.argsort(keys)
    return order[np.searchsorted(keys[order], corners)]
