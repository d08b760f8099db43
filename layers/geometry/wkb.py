"""The vertices of many geometries, read from and written to their joined WKB."""

from __future__ import annotations

import copy
import struct
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError

POINT, LINE, ARCS, CURVE_POLYGON = 1, 2, 8, 10
_POLYGON, _MULTIPOLYGON = 3, 6
_SEQUENCES, RINGED = (LINE, ARCS), (_POLYGON, 17)
CONTAINERS = (4, 5, 6, 7, 9, CURVE_POLYGON, 11, 12, 15, 16)
_KINDS = frozenset((POINT, *_SEQUENCES, *RINGED, *CONTAINERS))
_SPARE = struct.pack("<3d", np.nan, np.nan, np.nan)
_HEADER = struct.Struct("<BII").unpack_from
_COUNT = struct.Struct("<I").unpack_from


def decode_type(code: int) -> tuple[int, bool, int]:
    """Return the flat type, whether it has Z, and the bytes per vertex, for ISO and 2.5D codes."""
    thousands, kind = divmod(code & 0xFFFFFF, 1000)
    has_z = bool(code & 0x80000000) or thousands in (1, 3)
    has_m = bool(code & 0x40000000) or thousands in (2, 3)
    return kind, has_z, 8 * (2 + has_z + has_m)


class Vertices:
    """Coordinate arrays for a list of little-endian WKB geometries of any type.

    A missing or empty geometry stands as one NaN vertex. So every feature has at least one,
    and on a layer of points the arrays have one element per feature.
    """

    def __init__(self, geometries: Sequence[Any], skip: Array | int = 0) -> None:
        """Index the geometries, each after ``skip`` bytes of some other header."""
        sizes = np.fromiter(map(len, geometries), np.intp, len(geometries))
        self.ends = np.cumsum(sizes)
        self.starts = self.ends - sizes
        self.buffer = bytearray().join([*geometries, _SPARE])
        self._doubles = self.view("<f8")
        self._wkb_starts = self.starts + skip
        #: The WKB types that occur, those of members included.
        self.codes: set[int]
        if not self._index_points(self._wkb_starts):
            self._index_any(self._wkb_starts)
        self.first = np.cumsum(self.counts) - self.counts
        self.x, self.y = self._doubles[self._offsets], self._doubles[self._offsets + 8]
        self.z = np.full(self.x.size, np.nan)
        self.z[self.has_z] = self._doubles[self._offsets[self.has_z] + 16]
        #: The features that came without coordinates.
        self.is_empty = np.isnan(self.x[self.first]) & (self.counts == 1)

    def view(self, dtype: str) -> Array:
        """Return an array whose element i is the value that starts at byte i of the buffer."""
        size = len(self.buffer) - np.dtype(dtype).itemsize + 1
        return np.ndarray((size,), dtype, self.buffer, strides=(1,))

    def spread(self, per_feature: Array) -> Array:
        """Repeat each feature's value for its vertices."""
        if self.x.size == self.counts.size:
            return per_feature
        return np.repeat(per_feature, self.counts)

    def reduce(self, operation: Any, per_vertex: Array) -> Array:
        """Combine the values of each feature's vertices."""
        if self.x.size == self.counts.size:
            return per_vertex
        return operation.reduceat(per_vertex, self.first)

    @property
    def has_polygons(self) -> bool:
        """Whether any geometry is or holds a polygon."""
        return any(decode_type(code)[0] in (*RINGED, CURVE_POLYGON) for code in self.codes)

    @property
    def has_arcs(self) -> bool:
        """Whether any geometry holds a circular arc."""
        return any(decode_type(code)[0] == ARCS for code in self.codes)

    def flat_types(self) -> set[int]:
        """Return the types, without Z and M, of the features that have coordinates."""
        starts = self._wkb_starts[~np.isnan(self.x[self.first])]
        codes = self.codes if len(self.codes) < 2 else set(self.view("<u4")[starts + 1].tolist())
        return {decode_type(code)[0] for code in codes if starts.size}

    def types(self) -> Array:
        """Return each feature's WKB type. That of a missing geometry means nothing."""
        return self.view("<u4")[self._wkb_starts + 1]

    def reversed_rings(self) -> Array:
        """Return the order of the vertices in which each polygon's rings run the other way."""
        places = np.arange(self.x.size)
        lengths = np.diff(self._run_starts, append=places.size)
        mirrored = np.repeat(2 * self._run_starts + lengths - 1, lengths) - places
        is_polygon = np.isin(self.types() % 1000, (_POLYGON, _MULTIPOLYGON))
        return np.where(self.spread(is_polygon), mirrored, places)

    def run_counts(self) -> Array:
        """Count each feature's rings and lines. Not for a layer of points."""
        return np.diff(np.searchsorted(self._run_starts, self.first), append=self._run_starts.size)

    def geometry(self, row: int) -> bytes:
        """Return one feature's WKB as it now stands."""
        return bytes(self.buffer[self._wkb_starts[row] : self.ends[row]])

    def write(self, x: Array, y: Array, z: Array) -> None:
        """Replace the coordinates. M values stay, and Z is written where there is one."""
        self.x, self.y, self.z = x, y, z
        self._doubles[self._offsets], self._doubles[self._offsets + 8] = x, y
        self._doubles[self._offsets[self.has_z] + 16] = z[self.has_z]

    def copy(self) -> Vertices:
        """Return vertices that can be written without changing these."""
        other = copy.copy(self)
        other.buffer = self.buffer.copy()
        other._doubles = other.view("<f8")
        return other

    def geometries(self) -> list[bytes]:
        """Return each feature's WKB as it now stands."""
        if (rows := self._as_rows()) is not None:
            return list(np.ascontiguousarray(rows).view(f"V{rows.shape[1]}").ravel().tolist())
        data, starts = bytes(self.buffer), self._wkb_starts
        return [data[start:end] for start, end in zip(starts.tolist(), self.ends.tolist())]

    def geometries_of(self, rows: Sequence[int], dropped: Array) -> list[bytes]:
        """Return the WKB of some features, in their order, and nothing for the marked ones."""
        if len(rows) < dropped.size:
            return [b"" if dropped[row] else self.geometry(row) for row in rows]
        geometries = self.geometries()
        for row in np.flatnonzero(dropped).tolist():
            geometries[row] = b""
        return geometries

    def after_headers(self, headers: Array) -> Iterator[bytearray]:
        """Yield each feature's WKB after its element of an array. SQLite binds these quickest."""
        if (rows := self._as_rows()) is None:
            each = headers.view(f"V{headers.itemsize}").tolist()
            return map(bytearray, map(bytes.__add__, each, self.geometries()))
        both = np.hstack([headers.view("u1").reshape(len(rows), -1), rows])
        return map(bytearray, both.view(f"V{both.shape[1]}").ravel().tolist())

    def _as_rows(self) -> Array | None:
        """Return a row of bytes for each WKB, if all are of one size."""
        sizes = self.ends - self._wkb_starts
        if not sizes.size or sizes[0] <= 0 or np.ptp(sizes) or np.ptp(self.ends - self.starts):
            return None
        return self.view("u1")[: self.ends[-1]].reshape(sizes.size, -1)[:, self._wkb_starts[0] :]

    def _index_points(self, starts: Array) -> bool:
        """Without a loop, if all are plain points of one type."""
        if not starts.size or np.any(self.ends - starts < 21):
            return False
        codes = self.view("<u4")[starts + 1]
        kind, has_z, stride = decode_type(int(codes[0]))
        if np.any(self.ends - starts != 5 + stride):
            return False
        if kind != POINT or np.any(codes != codes[0]) or np.any(self.view("u1")[starts] != 1):
            return False
        self._offsets = starts + 5
        self.codes = {int(codes[0])}
        self.counts = np.ones(starts.size, np.intp)
        self.has_z = np.full(starts.size, has_z)
        return True

    def _index_any(self, starts: Array) -> None:
        """List the runs of coordinates. Members follow their container, so no stack is needed."""
        data, first_runs = self.buffer, []
        runs: list[tuple[int, int, int, bool]] = []
        types: dict[int, tuple[int, bool, int]] = {}
        for at, end in zip(starts.tolist(), self.ends.tolist()):
            first_runs.append(len(runs))
            while at < end:
                order, code, count = _HEADER(data, at)
                kind, has_z, stride = types.get(code) or types.setdefault(code, decode_type(code))
                if order != 1 or kind not in _KINDS:
                    raise GeodesyError(
                        "A geometry has the unknown WKB type {code}. Convert the layer with "
                        "'Convert geometry type'.",
                        code=code,
                    )
                at += 9
                if kind == POINT:
                    runs.append((at - 4, 1, stride, has_z))
                    at += stride - 4
                elif kind in RINGED:
                    for _ in range(count):
                        (length,) = _COUNT(data, at)
                        if length:
                            runs.append((at + 4, length, stride, has_z))
                        at += 4 + length * stride
                elif kind in _SEQUENCES and count:
                    runs.append((at, count, stride, has_z))
                    at += count * stride
            if at > end:
                raise struct.error("a geometry is cut short")
            if len(runs) == first_runs[-1]:
                runs.append((len(data) - len(_SPARE), 1, 24, False))
        self.codes = set(types)
        offsets, lengths, strides, z_flags = np.array(runs, np.intp).reshape(-1, 4).T
        run_starts = np.cumsum(lengths) - lengths
        self._run_starts = run_starts
        self._offsets = np.repeat(offsets - run_starts * strides, lengths)
        self._offsets += np.arange(self._offsets.size) * np.repeat(strides, lengths)
        self.has_z = np.repeat(z_flags.astype(bool), lengths)
        self.counts = np.add.reduceat(lengths, np.array(first_runs, np.intp))


def polygon_wkb(x: Array, y: Array) -> list[bytes]:
    """Return a polygon for each row of closed rings."""
    header = struct.pack("<BIII", 1, 3, 1, x.shape[1])
    return [header + ring.tobytes() for ring in np.stack([x, y], axis=2).astype("<f8")]


def point_wkb(x: Array, y: Array, z: Array | None = None) -> list[bytes]:
    """Return a point for each element."""
    data = np.empty(len(x), [("head", "V5"), ("place", "<f8", 2 if z is None else 3)])
    data["head"] = struct.pack("<BI", 1, 1 if z is None else 1001)
    data["place"] = np.column_stack([x, y] if z is None else [x, y, z])
    return list(data.view(f"V{data.itemsize}").tolist())
