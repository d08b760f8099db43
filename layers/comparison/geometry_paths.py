"""One geometry as its lines and rings, so that two can be compared however each is spelt."""

from __future__ import annotations

import struct
from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ..geometry.wkb import ARCS, CURVE_POLYGON, LINE, POINT, RINGED, decode_type

_COMPOUND_CURVE = 9
#: A shapefile writes anything lower for a Z or an M that is not known.
NOT_KNOWN = -1e38
_WORD = struct.Struct("<I").unpack_from


class Path(NamedTuple):
    """A point, a line or a ring, as rows of x, y, z and m. What it lacks is NaN."""

    vertices: Array
    is_ring: bool = False


class Outline:
    """A geometry's paths. A multipart of one part is that part, and a straight curve is a line."""

    def __init__(self, wkb: bytes) -> None:
        self.wkb, self._at = wkb, 0
        self.paths: list[Path] = []
        #: For each part: 0 for a point, 1 for a line, and for a polygon one more than its rings.
        self.parts: list[int] = []
        self.has_arcs = False
        #: Whether it is of a type that only some formats know, or has too few vertices.
        self.is_unusual = False
        if wkb:
            self._read_part()
        self.vertices = np.vstack([np.empty((0, 4)), *(path.vertices for path in self.paths)])

    @property
    def is_empty(self) -> bool:
        """Whether it has no coordinates."""
        return not self.paths

    def has(self, axis: int) -> bool:
        """Tell whether any vertex has a Z, which is axis 2, or an M."""
        return not np.isnan(self.vertices[:, axis]).all()

    def _read_part(self) -> None:
        kind = decode_type(_WORD(self.wkb, self._at + 1)[0])[0]
        self.is_unusual |= kind > 6
        if kind in (POINT, LINE, ARCS, _COMPOUND_CURVE):
            vertices = self._read_curve()
            if len(vertices) and not np.isnan(vertices[0, 0]):
                self.paths.append(Path(vertices))
                self.parts.append(int(kind != POINT))
                self.is_unusual |= kind != POINT and not np.ptp(vertices[:, :2], axis=0).any()
            return
        code, count = self._read_header(), self._read_count()
        if kind not in (*RINGED, CURVE_POLYGON):
            for _ in range(count):
                self._read_part()
            return
        read = (
            self._read_curve() if kind == CURVE_POLYGON else self._read(code, self._read_count())
            for _ in range(count)
        )
        if rings := [ring for ring in read if len(ring)]:
            self.paths += (Path(ring, is_ring=True) for ring in rings)
            self.parts.append(1 + len(rings))
            self.is_unusual |= any(len(r) < 4 or (r[0, :2] != r[-1, :2]).any() for r in rings)

    def _read_curve(self) -> Array:
        code = self._read_header()
        kind = decode_type(code)[0]
        count = 1 if kind == POINT else self._read_count()
        if kind != _COMPOUND_CURVE:
            self.has_arcs |= kind == ARCS and count > 0
            return self._read(code, count)
        members = [self._read_curve()[min(number, 1) :] for number in range(count)]
        return np.vstack([np.empty((0, 4)), *members])

    def _read_header(self) -> int:
        self._at += 1
        return self._read_count()

    def _read_count(self) -> int:
        self._at += 4
        return int(_WORD(self.wkb, self._at - 4)[0])

    def _read(self, code: int, count: int) -> Array:
        _, has_z, stride = decode_type(code)
        axes = [0, 1, *range(3 - has_z, 4)][: stride // 8]
        stored = np.frombuffer(self.wkb, "<f8", count * len(axes), self._at)
        self._at += count * stride
        vertices = np.full((count, 4), np.nan)
        vertices[:, axes] = stored.reshape(count, len(axes))
        vertices[vertices[:, 3] < NOT_KNOWN, 3] = np.nan
        return vertices


def paired_vertices(before: Outline, after: Outline, reach: float) -> Array | None:
    """Return the later vertices in the order of the earlier ones; None if they do not pair up.

    Formats turn rings round, and put them in another order. No vertex may move past ``reach``.
    """
    if len(before.paths) != len(after.paths):
        return None
    unpaired, found = list(after.paths), []
    for path in before.paths:
        partners = (
            (number, vertices)
            for number, other in enumerate(unpaired)
            for vertices in _readings(other, path)
            if largest_gap(path.vertices, vertices) <= reach
        )
        if (partner := next(partners, None)) is None:
            return None
        del unpaired[partner[0]]
        found.append(partner[1])
    return np.vstack([np.empty((0, 4)), *found])


def _readings(path: Path, like: Path) -> Iterator[Array]:
    """Yield a path's vertices in each way that could match another's, the nearest way first."""
    if path.is_ring == like.is_ring and len(path.vertices) == len(like.vertices):
        ways = [path.vertices, path.vertices[::-1]] if path.is_ring else [path.vertices]
        yield from sorted(ways, key=lambda way: largest_gap(like.vertices, way))


def largest_gap(first: Array, second: Array) -> float:
    """Return the largest distance on the map between vertices that are paired."""
    with np.errstate(all="ignore"):
        gaps = np.hypot(*(first[:, :2] - second[:, :2]).T)
    is_alike = (first[:, :2] == second[:, :2]) | (np.isnan(first[:, :2]) & np.isnan(second[:, :2]))
    return float(np.where(is_alike.all(axis=1), 0.0, gaps).max(initial=0.0))


def lie_among(first: Array, second: Array, reach: float) -> bool:
    """Tell whether each of some vertices is about within reach of one of some others."""
    own, others = (
        set(map(tuple, np.floor(one[:, :2] / reach).tolist())) for one in (first, second)
    )
    steps = list(product((0, -1, 1), repeat=2))
    return all(any((x + dx, y + dy) in others for dx, dy in steps) for x, y in own)
