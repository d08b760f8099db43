"""GeoPackage geometry blobs: a header with the CRS and an envelope, then WKB."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from contextlib import suppress
from operator import itemgetter

import numpy as np
from osgeo import ogr

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...host.gdal_calls import attempt
from ..geometry.wkb import POINT, Vertices, decode_type

_LITTLE_ENDIAN, _HAS_ENVELOPE, _EMPTY = 0x01, 0x02, 0x10
#: By a blob's first four bytes, the size of its header. The envelope is none, xy, xyz, xym or xyzm.
_HEADER_SIZES = {
    b"GP\0" + bytes([envelope << 1 | flags]): size
    for envelope, size in enumerate([8, 40, 56, 56, 72])
    for flags in (0, _LITTLE_ENDIAN, _EMPTY, _EMPTY | _LITTLE_ENDIAN)
} | {b"": 0}
_START = struct.Struct("<3sBi")


def vertices_of(blobs: Sequence[bytes], *, refuses_damage: bool = False) -> Vertices:
    """Read some blobs, of which a missing one is empty. QGIS shows a damaged one as missing too."""
    with suppress(KeyError, GeodesyError, struct.error):  # big-endian, or damaged
        starts = map(itemgetter(slice(4)), blobs)
        headers = np.fromiter(map(_HEADER_SIZES.__getitem__, starts), np.intp, len(blobs))
        vertices = Vertices(blobs, headers)
        if np.all((vertices.ends - vertices.starts > headers) | (headers == 0)):
            return vertices
    wkbs = list(map(_read_by_gdal, blobs))
    if refuses_damage and any(blob and not wkb for blob, wkb in zip(blobs, wkbs)):
        raise GeodesyError("A geometry is damaged, and cannot be read. Repair or delete it.")
    return Vertices(wkbs)


def _read_by_gdal(blob: bytes) -> bytes:
    header = _HEADER_SIZES.get(blob[:4])
    geometry = attempt(ogr.CreateGeometryFromWkb, blob[header:]) if header else None
    return b"" if geometry is None else bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))


def wkb_sql(column: str) -> str:
    """Return the SQL for a column's geometries without their headers; empty for any that is not."""
    starts = (f"WHEN x'{start.hex()}' THEN {size + 1}" for start, size in _HEADER_SIZES.items())
    return f"ifnull(substr({column}, CASE substr({column}, 1, 4) {' '.join(starts)} END), x'')"


def envelopes(vertices: Vertices) -> Array:
    """Return a column for each geometry: min x, max x, min y, max y; NaN where there is none."""
    axes, extremes = (vertices.x, vertices.y), (np.fmin, np.fmax)
    boxes = np.array([vertices.reduce(extreme, axis) for axis in axes for extreme in extremes])
    if vertices.has_arcs:  # they bulge past their vertices
        for row in np.flatnonzero(np.isfinite(boxes).all(axis=0)):
            boxes[:, row] = ogr.CreateGeometryFromWkb(vertices.geometry(row)).GetEnvelope()
    return boxes


def blobs_of(vertices: Vertices, boxes: Array, srs_id: int) -> list[bytearray | None]:
    """Return the geometries as blobs, with None for a missing one."""
    if all(decode_type(code)[0] == POINT for code in vertices.codes):  # they need no envelope
        headers = np.full(boxes.shape[1], _START.pack(b"GP", _LITTLE_ENDIAN, srs_id), "V8")
    else:
        headers = np.empty(boxes.shape[1], [("start", "V8"), ("box", "<f8", 4)])
        headers["start"] = _START.pack(b"GP", _LITTLE_ENDIAN | _HAS_ENVELOPE, srs_id)
        headers["box"] = boxes.T
    blobs: list[bytearray | None] = list(vertices.after_headers(headers))
    for row in np.flatnonzero(vertices.is_empty):
        blobs[row] = empty_blob(wkb, srs_id) if (wkb := vertices.geometry(row)) else None
    return blobs


def empty_blob(wkb: bytes, srs_id: int) -> bytearray:
    """Return the blob of a geometry that has no vertices."""
    return bytearray(_START.pack(b"GP", _LITTLE_ENDIAN | _EMPTY, srs_id) + wkb)
