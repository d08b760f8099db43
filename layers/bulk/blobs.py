"""GeoPackage geometry blobs: a header with the CRS and an envelope, then WKB."""

from __future__ import annotations

import struct
from collections.abc import Sequence

import numpy as np
from osgeo import ogr

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...host.gdal_calls import attempt
from ..geometry.wkb import Vertices

#: Bytes of header, by the envelope's code: none, xy, xyz, xym, xyzm.
_HEADER_SIZES = np.array([8, 40, 56, 56, 72])
_EMPTY = 0x10
_NAN = b"\xf8\x7f"
#: Little-endian, not empty, not extended, and one of those five envelopes.
_PLAIN_FLAGS = {b"GP\0" + bytes([1 | code << 1]): code for code in range(5)}


class StepAsideError(Exception):
    """The data needs the ordinary path."""


def _is_empty(blob: bytes) -> bool:
    """Tell whether the WKB is as empty as its header says: no members, or a point of NaN."""
    start = _HEADER_SIZES[blob[3] >> 1 & 7]
    body = blob[start + 5 :]
    return body == bytes(4) or (len(body) <= 32 and body[6:8] == _NAN)


def _rewritten(blob: bytes | None) -> bytes | None:
    if blob is None:
        return None
    code = blob[3] >> 1 & 7 if isinstance(blob, bytes) and len(blob) > 8 else len(_HEADER_SIZES)
    is_headed = code < len(_HEADER_SIZES) and blob[:2] == b"GP"
    geometry = (
        attempt(ogr.CreateGeometryFromWkb, blob[_HEADER_SIZES[code] :]) if is_headed else None
    )
    if geometry is None:
        raise GeodesyError("A geometry is damaged, and cannot be read. Repair or delete it.")
    if geometry.IsEmpty():
        return None
    return b"GP\0\3" + bytes(_HEADER_SIZES[1] - 4) + bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))


def with_srs_id(blob: bytes | None, srs_id: int) -> bytes | None:
    """Return a geometry under another CRS."""
    return blob and blob[:4] + struct.pack("<i" if blob[3] & 1 else ">i", srs_id) + blob[8:]


def empty_blob(srs_id: int, kind: str) -> bytes:
    """Return an empty geometry of a type, given by its name."""
    geometry = attempt(ogr.CreateGeometryFromWkt, f"{kind} EMPTY")
    geometry = geometry or ogr.Geometry(ogr.wkbGeometryCollection)
    header = struct.pack("<3sBi", b"GP\0", _EMPTY | 1, srs_id)
    return header + bytes(geometry.ExportToIsoWkb(ogr.wkbNDR))


class Blobs:
    """The geometries of a batch, which must be little-endian. An empty one counts as missing."""

    def __init__(self, blobs: Sequence[bytes | None]) -> None:
        try:
            data = [
                b"" if blob is None or (blob[3] & _EMPTY and _is_empty(blob)) else blob
                for blob in blobs
            ]
            self._codes = np.array([_PLAIN_FLAGS[blob[:4]] if blob else 0 for blob in data])
        except (KeyError, IndexError, TypeError):
            raise StepAsideError from None
        self.present = np.array(list(map(bool, data)))
        headers = _HEADER_SIZES[self._codes] * self.present
        try:
            self.vertices = vertices = Vertices(data, headers)
        except (GeodesyError, struct.error):  # big-endian, cut short, or of an unknown type
            raise StepAsideError from None
        self._starts = (vertices.starts + headers)[self.present]
        if np.any(self._starts >= vertices.ends[self.present]):
            raise StepAsideError

    @classmethod
    def of_any(cls, blobs: Sequence[bytes | None]) -> Blobs:
        """Take whatever GDAL can read."""
        try:
            return cls(blobs)
        except StepAsideError:
            return cls(list(map(_rewritten, blobs)))

    def require_type(self, wkb_type: int) -> None:
        """Step aside unless QGIS would copy all of them as they are.

        It would promote a polygon in a layer of multipolygons, close its rings, and drop what does
        not belong.
        """
        vertices, starts = self.vertices, self._starts
        is_multi, words = wkb_type % 1000 > 3, vertices.view("<u4")
        if (
            np.any(words[starts + 1] != wkb_type)
            or not vertices.codes <= {wkb_type, wkb_type - 3 * is_multi}
            or vertices.parts != starts.size + is_multi * int(words[starts + 5].sum())
            or np.any(np.isnan(vertices.x[vertices.first]) & self.present)
            or (wkb_type % 1000 in (3, 6) and vertices.has_open_run())
        ):
            raise StepAsideError

    def finish(
        self, srs_id: int, dropped: Array, missing: bytes | None
    ) -> tuple[list[bytes | None], Array]:
        """Return the blobs with their headers brought up to date, and their envelopes.

        An envelope is a column of min x, max x, min y, max y, with NaN where there is none.
        """
        vertices, kept = self.vertices, self.present & ~dropped
        extremes = np.array(
            [
                vertices.reduce(extreme, values)
                for values in (vertices.x, vertices.y, vertices.z)
                for extreme in (np.fmin, np.fmax)
            ]
        )
        for row in np.flatnonzero(kept) if vertices.has_arcs else ():  # they bulge past vertices
            extremes[:4, row] = ogr.CreateGeometryFromWkb(vertices.geometry(row)).GetEnvelope()
        vertices.view("<i4")[vertices.starts[kept] + 4] = srs_id
        boxed, with_z = kept & (self._codes > 0), kept & np.isin(self._codes, (2, 4))
        for place, values in enumerate(extremes):
            rows = boxed if place < 4 else with_z
            vertices.view("<f8")[vertices.starts[rows] + 8 + 8 * place] = values[rows]
        blobs: list[bytes | None] = list(vertices.geometries(with_headers=True))
        for row in np.flatnonzero(~kept):
            blobs[row] = missing
        return blobs, np.where(kept, extremes[:4], np.nan)
