"""GeoPackage geometry blobs: a header with the CRS and an envelope, then WKB."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ..wkb import Vertices

#: Bytes of header, by the envelope's code: none, xy, xyz, xym, xyzm.
_HEADER_SIZES = np.array([8, 40, 56, 56, 72])
_EMPTY = 0x10
#: Little-endian, not empty, not extended, and one of those five envelopes.
_PLAIN_FLAGS = {b"GP\0" + bytes([1 | code << 1]): code for code in range(5)}


class StepAsideError(Exception):
    """The data needs the ordinary path."""


class Blobs:
    """The geometries of a batch. All must have the layer's own WKB type, or be missing."""

    def __init__(self, blobs: Sequence[bytes | None], wkb_type: int) -> None:
        try:
            data = [b"" if blob is None or blob[3] & _EMPTY else blob for blob in blobs]
            self._codes = np.array([_PLAIN_FLAGS[blob[:4]] if blob else 0 for blob in data])
        except (KeyError, IndexError, TypeError):
            raise StepAsideError from None
        self._present = np.array(list(map(bool, data)))
        headers = _HEADER_SIZES[self._codes] * self._present
        self.vertices = vertices = Vertices(data, headers)
        # QGIS would promote a polygon in a layer of multipolygons.
        types = vertices.view("<u4")[(vertices.starts + headers + 1)[self._present]]
        if np.any(types != wkb_type):
            raise StepAsideError

    def finish(
        self, srs_id: int, dropped: Array, missing: bytes | None
    ) -> tuple[list[bytes | None], Array]:
        """Return the blobs with their headers brought up to date, and their envelopes.

        An envelope is a column of min x, max x, min y, max y, with NaN where there is none.
        """
        vertices, kept = self.vertices, self._present & ~dropped
        extremes = np.array(
            [
                vertices.reduce(extreme, values)
                for values in (vertices.x, vertices.y, vertices.z)
                for extreme in (np.fmin, np.fmax)
            ]
        )
        vertices.view("<i4")[vertices.starts[kept] + 4] = srs_id
        boxed, with_z = kept & (self._codes > 0), kept & np.isin(self._codes, (2, 4))
        for place, values in enumerate(extremes):
            rows = boxed if place < 4 else with_z
            vertices.view("<f8")[vertices.starts[rows] + 8 + 8 * place] = values[rows]
        blobs: list[bytes | None] = list(vertices.geometries(with_headers=True))
        for row in np.flatnonzero(~kept):
            blobs[row] = missing
        return blobs, np.where(kept, extremes[:4], np.nan)
