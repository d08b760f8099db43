"""A grid of shifts in latitude and longitude, and its file in the NTv2 format."""

from __future__ import annotations

import datetime
import os
import struct
from typing import BinaryIO, NamedTuple

import numpy as np

from .arrays import Array
from .ellipsoid import Ellipsoid

#: The name of the one sub-grid in the files that ``ntv2_file`` makes.
OWN_NAME = "GEODESY"
#: The bytes of a record or a node, and those of a header's eleven records.
_RECORD, _HEADER = 16, 176


class GridEnd(NamedTuple):
    """What an NTv2 file says of the system at one end: eight letters, and two semi-axes."""

    name: str
    semimajor_axis: float
    semiminor_axis: float

    @classmethod
    def on(cls, ellipsoid: Ellipsoid, name: str) -> GridEnd:
        """Return the end on an ellipsoid."""
        return cls(name, float(ellipsoid.semimajor_axis), float(ellipsoid.semiminor_axis))


class Ntv2Header(NamedTuple):
    """The two ends of an NTv2 file, and the name of its first sub-grid."""

    source: GridEnd
    target: GridEnd
    name: str


class Lattice(NamedTuple):
    """A grid's nodes from the south-west corner. Each pair is east, then north, in arc-seconds."""

    corner: Array
    spacing: Array
    cells: Array

    def places(self, nodes: Array) -> Array:
        """Return the angles of columns and rows, which need not be whole."""
        return self.corner + nodes * self.spacing


def ntv2_file(lattice: Lattice, shifts: Array, source: GridEnd, target: GridEnd) -> bytes:
    """Return one little-endian grid. ``shifts`` is by row from the south, and column from the west.

    The format counts longitudes to the west, so each row starts at its eastern end.
    """
    (west, south), (east, north) = lattice.corner, lattice.places(lattice.cells)
    today = datetime.date.today().strftime("%Y%m%d")
    header = {
        "NUM_OREC": 11,
        "NUM_SREC": 11,
        "NUM_FILE": 1,
        "GS_TYPE": "SECONDS",
        "VERSION": "NTv2.0",
        "SYSTEM_F": source.name,
        "SYSTEM_T": target.name,
        "MAJOR_F": source.semimajor_axis,
        "MINOR_F": source.semiminor_axis,
        "MAJOR_T": target.semimajor_axis,
        "MINOR_T": target.semiminor_axis,
        "SUB_NAME": OWN_NAME,
        "PARENT": "NONE",
        "CREATED": today,
        "UPDATED": today,
        "S_LAT": south,
        "N_LAT": north,
        "E_LONG": -east,
        "W_LONG": -west,
        "LAT_INC": lattice.spacing[1],
        "LONG_INC": lattice.spacing[0],
        "GS_COUNT": shifts.size // 2,
    }
    nodes = np.full((*shifts.shape[:2], 4), -1, "<f4")  # -1 is an accuracy that is not known
    nodes[..., 0], nodes[..., 1] = shifts[:, ::-1, 1], -shifts[:, ::-1, 0]
    return b"".join(
        [*(_record(*item) for item in header.items()), nodes.tobytes(), _record("END", 0)]
    )


def read_header(stream: BinaryIO) -> Ntv2Header | None:
    """Return the header of a file in either byte order; None unless it is a whole NTv2 file."""
    start = stream.read(2 * _HEADER)
    if len(start) < 2 * _HEADER or not start.startswith(b"NUM_OREC"):
        return None
    order = "<" if start[8] else ">"
    values = [start[at + 8 : at + _RECORD] for at in range(0, len(start), _RECORD)]
    texts = [value.decode("latin-1").strip("\0 ") for value in values]
    axes = struct.unpack(order + "4d", b"".join(values[7:11]))
    end, size = _HEADER, stream.seek(0, os.SEEK_END)
    for _ in range(struct.unpack(order + "I4x", values[2])[0]):
        end += _HEADER
        if end > size:
            return None
        stream.seek(end - 8)
        end += _RECORD * struct.unpack(order + "I", stream.read(4))[0]
    if end > size:
        return None
    return Ntv2Header(GridEnd(texts[5], *axes[:2]), GridEnd(texts[6], *axes[2:]), texts[11])


def _record(name: str, value: object) -> bytes:
    if isinstance(value, str):
        return f"{name:8}{value:8.8}".encode("ascii", "replace")
    return f"{name:8}".encode() + struct.pack("<i4x" if isinstance(value, int) else "<d", value)
