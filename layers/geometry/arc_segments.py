"""Circular arcs as short segments, for a move after which three points no longer make the arc.

QGIS's own segments will not do: in degrees it takes small arcs for straight lines.
"""

from __future__ import annotations

import cmath
import math
import struct

import numpy as np

from ...core.arrays import Array
from .wkb import ARCS, CONTAINERS, LINE, POINT, RINGED, decode_type

#: Metres by which a segment may fall short of its arc.
SAGITTA = 0.0008
#: Metres. Even a straight line bends between a map and degrees, by less than this radius does.
BENDING_RADIUS = 1e6
#: Enough for half a circle with a radius of 1,000 km.
MOST_SEGMENTS = 60_000

_HEADER = struct.Struct("<BII")


def with_segments(wkb: bytes, metres_per_unit: float) -> bytes:
    """Return a little-endian geometry of the same type, with segments in the place of its arcs.

    A bare circular string can hold only arcs, so it gets arcs as short as those segments.
    """
    with np.errstate(all="ignore"):
        return _rewritten(wkb, 0, metres_per_unit)[0] if wkb else wkb


def _rewritten(wkb: bytes, start: int, unit: float) -> tuple[bytes, int]:
    """Return the geometry that begins at a byte, and the byte after its end."""
    _, code, count = _HEADER.unpack_from(wkb, start)
    kind, _, stride = decode_type(code)
    at = start + _HEADER.size
    if kind in CONTAINERS:
        members = [wkb[start:at]]
        for _ in range(count):
            member, at = _rewritten(wkb, at, unit)
            members.append(member)
        return b"".join(members), at
    if kind == POINT:
        end = start + 5 + stride
    elif kind in RINGED:
        end = at
        for _ in range(count):
            end += 4 + int.from_bytes(wkb[end : end + 4], "little") * stride
    else:
        end = at + count * stride
    if kind != ARCS or count < 3 or count % 2 == 0:
        return wkb[start:end], end
    points = np.frombuffer(wkb[at:end], "<f8").reshape(count, -1)
    is_bare = start == 0
    arcs = (_along_arc(points[n : n + 3], unit, 1 + is_bare)[1:] for n in range(0, count - 1, 2))
    line = np.vstack([points[:1], *arcs]).astype("<f8")
    return _HEADER.pack(1, code if is_bare else code - ARCS + LINE, len(line)) + line.tobytes(), end


def _along_arc(points: Array, unit: float, density: int) -> Array:
    """Return rows from the first of an arc's three points to the last, by way of the second."""
    first, middle, last = (complex(x, y) for x, y in points[:, :2].tolist())
    if (last.real, last.imag) < (first.real, first.imag):
        # Neighbours run along a shared arc in opposite directions, and must get the same points.
        return _along_arc(points[::-1], unit, density)[::-1]
    if first == last:
        angles = (math.pi, math.pi)
    elif abs(((middle - first) * (last - first).conjugate()).imag) > 0:
        # An arc's angle at the centre is twice that at any other point of its circle.
        at_last, at_first = (middle - last) / (first - last), (last - first) / (middle - first)
        angles = (2 * cmath.phase(at_last), 2 * cmath.phase(at_first))
    else:  # on one line
        angles = (0.0, 0.0)
    halves = (
        _between(points[n], points[n + 1], angle, unit, density) for n, angle in enumerate(angles)
    )
    return np.vstack([*halves, points[2:]])


def _between(start: Array, end: Array, angle: float, unit: float, density: int) -> Array:
    """Return rows along an arc that turns through an angle, but for its end. Z and M are linear."""
    chord = complex(*(end - start)[:2])
    chord_share = np.sinc(angle / (2 * math.pi))
    length = np.abs(chord) * unit / chord_share
    needed = math.sqrt(length * (abs(angle) + length / BENDING_RADIUS) / (8 * SAGITTA))
    count = density * (math.ceil(min(needed, MOST_SEGMENTS)) if needed > 0 else 1)
    shares = np.arange(count) / count
    reach = shares * np.sinc(shares * angle / (2 * math.pi)) / chord_share
    offsets = chord * reach * np.exp(0.5j * angle * (shares - 1))
    rows = start + shares[:, None] * (end - start)
    rows[:, :2] = start[:2] + np.column_stack([offsets.real, offsets.imag])
    rows[0] = start  # a NaN at the other end must not reach it
    return rows
