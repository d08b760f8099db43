"""Telling a geometry that a format could not hold from one that is wrong."""

from __future__ import annotations

import math
import struct
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np
from qgis.core import QgsPointXY

from ...core.arrays import Array
from ...core.messages import GeodesyError, excerpt
from ..geometry.geodesics import geometry_of, straightened
from ..geometry.wkb import Vertices, decode_type
from .changes import Change
from .geometry_paths import NOT_KNOWN, Outline, largest_gap, lie_among, paired_vertices

#: What the formats that are not exact may do to a geometry.
ANY_LOSS = frozenset(
    (
        Change.Z_CHANGED,
        Change.M_CHANGED,
        Change.ARCS_STRAIGHTENED,
        Change.PARTS_CHANGED,
        Change.GEOMETRY_LOST,
    )
)
#: The share of a curve's size by which a format's chords may cut its arcs short.
_CHORDS = 0.02
_FINE_STEP = math.radians(1)
#: The vertices of a straightened curve that are measured against it.
_MEASURED = 20
_MULTI = (4, 5, 6)
_ONE = struct.pack("<I", 1)


class GeometryLimits(NamedTuple):
    """How far geometries may differ. Lengths are in metres, and ``unit`` is those in the CRS's."""

    unit: float
    #: Up to this a position is the same, and up to ``rounding`` the format explains it.
    same: float
    rounding: float
    #: What else the format explains.
    losses: frozenset[Change] = ANY_LOSS
    #: Whether it gives a Z of 0 to every vertex that has none, as CAD does.
    is_always_3d: bool = False

    @property
    def reach(self) -> float:
        """The furthest that a vertex may move, in the units of the CRS."""
        return max(self.same, self.rounding) / self.unit


def geometry_changes(
    before: Sequence[bytes], after: Sequence[bytes], limits: GeometryLimits
) -> Iterator[tuple[int, Change, float]]:
    """Yield the row, the kind and the metres of each difference between two lists of WKB."""
    if before == after:
        return
    rows, pairs = [], []
    for row, pair in enumerate(zip(map(_single, before), map(_single, after))):
        if pair[0] != pair[1]:
            rows.append(row)
            pairs.append(pair)
    for row, pair, gap in zip(rows, pairs, _gaps_alone(pairs, limits.reach).tolist()):
        if math.isnan(gap):
            yield from ((row, *found) for found in _changes(*pair, limits))
        elif gap * limits.unit > limits.same:
            yield row, Change.ROUNDED, gap * limits.unit


def geometry_texts(before: bytes, after: bytes) -> tuple[str, str]:
    """Return two geometries for the user: the vertex that differs most, if they pair up."""
    with suppress(struct.error, ValueError):
        old, new = Outline(before), Outline(after)
        paired = paired_vertices(old, new, math.inf)
        if paired is not None and len(paired) > 1 and old.has_arcs == new.has_arcs:
            gaps = np.abs(np.nan_to_num(old.vertices, nan=-1) - np.nan_to_num(paired, nan=-1))
            if gaps.any():
                at = int(gaps.max(axis=1).argmax())
                return _vertex_text(old.vertices[at]), _vertex_text(paired[at])
    first, second = (excerpt(geometry_of(wkb).asWkt(9) or "NULL", 120) for wkb in (before, after))
    return first, second


def _vertex_text(vertex: Array) -> str:
    named = zip(("X", "Y", "Z", "M"), vertex.tolist())
    return " ".join(f"{axis}={value:.12g}" for axis, value in named if not math.isnan(value))


def _single(wkb: bytes) -> bytes:
    """Return the one part of a multipart geometry. Many formats do not tell the two apart."""
    is_one = wkb[5:9] == _ONE and decode_type(int.from_bytes(wkb[1:5], "little"))[0] in _MULTI
    return wkb[9:] if is_one else wkb


def _gaps_alone(pairs: list[tuple[bytes, bytes]], reach: float) -> Array:
    """Return the largest move of each pair that differs in nothing else; NaN for the others.

    This is the quick way, on arrays, for rounded coordinates and for rings that are turned round.
    """
    gaps = np.full(len(pairs), np.nan)
    rows = [row for row, (old, new) in enumerate(pairs) if len(old) == len(new)]
    with suppress(GeodesyError, struct.error), np.errstate(all="ignore"):
        old, new = (Vertices([pairs[row][side] for row in rows]) for side in (0, 1))
        if not rows or not np.array_equal(old.counts, new.counts):
            return gaps
        for order in (slice(None), *([old.reversed_rings()] if old.has_polygons else ())):
            x, y, z = old.x[order], old.y[order], old.z[order]
            gap = old.reduce(np.maximum, np.hypot(x - new.x, y - new.y))
            moved = old.copy()
            moved.write(new.x, new.y, z)
            is_alike = [wkb == pairs[row][1] for wkb, row in zip(moved.geometries(), rows)]
            gaps[rows] = np.fmin(gaps[rows], np.where(is_alike & (gap <= reach), gap, np.nan))
    return gaps


def _changes(before: bytes, after: bytes, limits: GeometryLimits) -> list[tuple[Change, float]]:
    try:
        with np.errstate(all="ignore"):
            found = list(_outline_changes(Outline(before), Outline(after), limits))
    except (struct.error, ValueError):  # what was read is no WKB
        return [(Change.WRONG_GEOMETRY, 0.0)]
    explained = {*limits.losses, Change.ROUNDED}
    is_wrong = any(change not in explained for change, _ in found)
    return [(Change.WRONG_GEOMETRY, 0.0)] if is_wrong else found


def _outline_changes(
    old: Outline, new: Outline, limits: GeometryLimits
) -> Iterator[tuple[Change, float]]:
    if old.is_empty or new.is_empty:
        if not new.is_empty:
            is_origin = np.abs(new.vertices[:, :2]).max() <= limits.reach
            yield Change.AT_ORIGIN if is_origin else Change.WRONG_GEOMETRY, 0.0
        elif not old.is_empty:
            is_explained = old.is_unusual or not geometry_of(old.wkb).isGeosValid()
            yield Change.GEOMETRY_LOST if is_explained else Change.WRONG_GEOMETRY, 0.0
        return
    paired = paired_vertices(old, new, limits.reach) if old.has_arcs == new.has_arcs else None
    if paired is None:
        yield from ((change, 0.0) for change in _changes_of_shape(old, new, limits))
    else:
        if sorted(old.parts) != sorted(new.parts):
            yield Change.PARTS_CHANGED, 0.0
        if (moved := largest_gap(old.vertices, paired) * limits.unit) > limits.same:
            yield Change.ROUNDED, moved
    for axis, change in ((2, Change.Z_CHANGED), (3, Change.M_CHANGED)):
        if old.has(axis) != new.has(axis):
            is_invented = np.any((new.vertices[:, axis] != 0) & (new.vertices[:, axis] > NOT_KNOWN))
            if is_invented or old.has(axis) or not limits.is_always_3d:
                yield Change.WRONG_GEOMETRY if is_invented else change, 0.0
        elif paired is not None and not _same_numbers(old.vertices, paired, axis, limits):
            # Some formats have no place for the middle of an arc, or for a slope.
            is_explained = old.has_arcs or old.is_unusual or limits.is_always_3d
            is_filled = _same_numbers(np.nan_to_num(old.vertices), paired, axis, limits)
            yield change if is_explained or is_filled else Change.WRONG_GEOMETRY, 0.0


def _same_numbers(before: Array, after: Array, axis: int, limits: GeometryLimits) -> bool:
    return bool(np.allclose(before[:, axis], after[:, axis], 1e-14, limits.same, equal_nan=True))


def _changes_of_shape(old: Outline, new: Outline, limits: GeometryLimits) -> list[Change]:
    """Judge geometries whose vertices do not pair up."""
    if math.isinf(limits.reach):
        return [Change.PARTS_CHANGED]
    if old.has_arcs and _follows(old, new, limits.reach):
        return [] if new.has_arcs else [Change.ARCS_STRAIGHTENED]
    ways = (old.vertices, new.vertices), (new.vertices, old.vertices)
    kept, is_all_old = (lie_among(*way, limits.reach) for way in ways)
    is_explained = is_all_old and (kept or old.is_unusual)
    return [Change.PARTS_CHANGED if is_explained else Change.WRONG_GEOMETRY]


def _follows(curved: Outline, other: Outline, reach: float) -> bool:
    """Tell whether a geometry's vertices lie on a curve, and it is as long as that and as wide."""
    curve, chords = geometry_of(curved.wkb), straightened(geometry_of(other.wkb), _FINE_STEP)
    fine = straightened(curve, _FINE_STEP)
    box, other_box = (np.array(one.boundingBox().toRectF().getCoords()) for one in (fine, chords))
    size = math.dist(box[:2], box[2:])
    slack = _CHORDS * size + reach
    if np.abs(box - other_box).max() > slack:
        return False
    if abs(fine.length() - chords.length()) > _CHORDS * fine.length() + reach * len(other.vertices):
        return False
    # The fine chords themselves are up to 4e-5 of an arc's radius inside it.
    some = other.vertices[:: len(other.vertices) // _MEASURED + 1, :2].tolist()
    for point in (QgsPointXY(x, y) for x, y in some):
        squares = (one.closestSegmentWithContext(point)[0] for one in (curve, fine))
        if min(map(abs, squares)) > (2 * reach + 1e-6 * size) ** 2:
            return False
    return True
