"""A grid of shifts in latitude and longitude, and its file in the NTv2 format."""

from __future__ import annotations

import datetime
import struct
from typing import NamedTuple

import numpy as np

from .arrays import Array
from .ellipsoid import Ellipsoid


class Lattice(NamedTuple):
    """A grid's nodes from the south-west corner. Each pair is east, then north, in arc-seconds."""

    corner: Array
    spacing: Array
    cells: Array

    def places(self, nodes: Array) -> Array:
        """Return the angles of columns and rows, which need not be whole."""
        return self.corner + nodes * self.spacing


def ntv2_file(lattice: Lattice, shifts: Array, source: Ellipsoid, target: Ellipsoid) -> bytes:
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
        "MAJOR_F": float(source.semimajor_axis),
        "MINOR_F": float(source.semiminor_axis),
        "MAJOR_T": float(target.semimajor_axis),
        "MINOR_T": float(target.semiminor_axis),
        "SUB_NAME": "GEODESY",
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


def _record(name: str, value: object) -> bytes:
    if isinstance(value, str):
        return f"{name:8}{value:8.8}".encode("ascii", "replace")
    return f"{name:8}".encode() + struct.pack("<i4x" if isinstance(value, int) else "<d", value)
