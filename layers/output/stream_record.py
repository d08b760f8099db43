"""The record of the features that go into a sink, for the comparison."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...core.arrays import Array
from ...host import compat
from ...host.text_encoding import Encoding
from ..batch import Batch
from ..comparison.changes import Change, Difference
from ..comparison.row_blocks import Coverage, RowBlock, WrittenRows
from ..comparison.source_values import SourceValues
from ..comparison.tally import Tally
from ..comparison.value_changes import text_limit
from ..geometry.geodesics import geometry_of
from ..geometry.wkb import Vertices, decode_type
from ..job import Job
from ..source import Screen, text_screen, wkbs_of
from .pending_layers import PendingLayer
from .schema import OutputSchema

#: Past the multipart types come collections, curves and surfaces.
_LAST_SIMPLE = 6
_DIMENSIONS = (
    (Change.Z_CHANGED, QgsWkbTypes.hasZ, "dropZValue"),
    (Change.M_CHANGED, QgsWkbTypes.hasM, "dropMValue"),
)


class StreamRecord:
    """What should read back from a sink. A sample also has the features that are at risk."""

    def __init__(
        self,
        rows: WrittenRows,
        values: SourceValues,
        schema: OutputSchema,
        pending: PendingLayer,
        encoding: Encoding,
    ) -> None:
        self.rows, self._values, self._schema, self._pending = rows, values, schema, pending
        self._doubtful_text = _text_screen(schema, encoding)
        self.has_geometry = schema.format.geometry and schema.wkb_type != compat.WkbType.NoGeometry
        #: Whether every geometry is of the layer's type.
        self.is_uniform = True
        #: A table's rows that have no value, which its reader may pass over.
        self.blank_rows = 0
        #: It begins with what is not even written, since the format has no place for it.
        self.tally = Tally()

    def add(self, batch: Batch, features: list[QgsFeature], job: Job) -> None:
        """Take in a batch whose features are adapted to the schema, and not yet arranged."""
        is_stand_in = batch.is_reshaped and not job.moves
        vertices = Vertices(wkbs_of(features)) if is_stand_in else batch.vertices
        dropped = batch.failed & job.moves
        is_missing = vertices.is_empty | dropped
        ids = self.rows.ids_of(batch)
        kept = np.flatnonzero(self._kept(features, ids, is_missing))
        self.tally.written += len(features)
        self.tally.compared += len(features) - kept.size
        if self._schema.has_point_fields:
            self.tally.add(0, 0, list(self._beyond_fields(vertices, ids, is_missing)))
        is_odd = self._odd_geometries(vertices, is_missing)
        is_doubtful = is_odd | self._odd_values(features) if self._is_sampled else is_odd
        chosen, numbers = self.rows.choose(kept.size, is_doubtful[kept])
        rows = kept[chosen].tolist()
        features = [features[row] for row in rows]
        values = self._values.columns(features, range(self._schema.fields.count()))
        geometries = vertices.geometries_of(rows, dropped) if self.has_geometry else ()
        self.rows.add(RowBlock([ids[row] for row in rows], values, geometries, numbers))

    @property
    def _is_sampled(self) -> bool:
        return self.rows.coverage is Coverage.SAMPLE

    def _kept(self, features: list[QgsFeature], ids: Sequence[int], is_missing: Array) -> Array:
        form = self._schema.format
        if self.has_geometry and not form.null_geometry:
            rows = np.flatnonzero(is_missing).tolist()
            lacking = [Difference(Change.ROW_LEFT_OUT, n, ids[n], "", None, None) for n in rows]
            self.tally.add(0, 0, lacking)
            return ~is_missing
        if form.skips_blank_rows:
            has_value = np.array(list(map(_has_value, features)))
            self.blank_rows += int(np.sum(~has_value))
            return has_value
        return np.ones(len(features), bool)

    def _beyond_fields(
        self, vertices: Vertices, ids: Sequence[int], is_missing: Array
    ) -> Iterator[Difference]:
        """A point's coordinates have fields only for the dimensions of its layer's type."""
        own, types = self._schema.wkb_type, vertices.types()
        for change, has, drop in _DIMENSIONS:
            codes = [code for code in vertices.codes if has(compat.WkbType(code))]
            is_lost = np.isin(types, codes) & ~is_missing & (not has(own))
            for row in np.flatnonzero(is_lost).tolist():
                point = geometry_of(before := vertices.geometry(row))
                getattr(point.get(), drop)()
                yield Difference(change, row, ids[row], "", before, point.asWkb().data())

    def _odd_geometries(self, vertices: Vertices, is_missing: Array) -> Array:
        if not self.has_geometry:
            return np.zeros(is_missing.size, bool)
        form = self._schema.format
        own, types = decode_type(int(self._schema.wkb_type)), vertices.types()
        kinds = {code: decode_type(code) for code in np.unique(types[~is_missing]).tolist()}
        unusual = {code for code, kind in kinds.items() if kind[0] > _LAST_SIMPLE}
        strays = {code for code, kind in kinds.items() if kind[1:] != own[1:]}
        strays |= {code for code in unusual if kinds[code][0] != own[0]}
        self.is_uniform &= not strays
        odd = strays if form.is_exact else strays | unusual
        return np.isin(types, list(odd)) | (is_missing & (not form.null_point))

    def _odd_values(self, features: list[QgsFeature]) -> Array:
        is_odd = np.zeros(len(features), bool)
        if doubtful := set(map(id, self._doubtful_text(features))):
            is_odd |= [id(feature) in doubtful for feature in features]
        # QGIS's OGR provider takes a blob that begins with a zero byte for empty text.
        fields = self._schema.fields if self._pending.destination.provider == "ogr" else ()
        for position in (at for at, field in enumerate(fields) if compat.holds(field, bytes)):
            blobs = (feature[position] for feature in features)
            is_odd |= [not compat.is_null(one) and bytes(one)[:1] in b"\0" for one in blobs]
        return is_odd


def _text_screen(schema: OutputSchema, encoding: Encoding) -> Screen:
    """Return the filter for text that may be cut short, or lose letters."""
    texts = [field for field in schema.fields if compat.holds(field, str)]
    shortest = min((text_limit(field, schema.format) for field in texts), default=np.inf)
    # UTF-8 spells everything, in at most three bytes for each of Qt's characters.
    tests = [f"length({{text}}) > {shortest // 3}"] if shortest < np.inf else []
    tests += [] if encoding.is_utf8 else ["{text} ~ '[^ -~]'"]
    names = [field.name() for field in texts if tests]
    return text_screen(schema.fields, names, " OR ".join(tests))


def _has_value(feature: QgsFeature) -> bool:
    return any(not compat.is_null(value) and value != "" for value in feature.attributes())
