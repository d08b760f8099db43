"""Writing features, so that a failed write fails the run and a loss gets a warning."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from itertools import chain, repeat
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry

from ...core.messages import GeodesyError, Message
from ...crs.definition import on_ellipsoid
from ...host import compat
from ...host.log import Log
from ...host.text_encoding import Encoding
from ..fields import attribute_values
from ..height_record import SYSTEM_KEYWORD, HeightType, height_words
from .errors import write_error
from .losses import TextLosses, batch_losses, geometry_losses, name_losses, stray_dimensions
from .pending_layers import PendingLayer
from .read_back import SAMPLE, ReadBack
from .schema import OutputSchema


@contextmanager
def without_feedback(context: Any) -> Iterator[None]:
    """Keep QGIS's sinks out of the log: they name their destination with its password."""
    if context is None:
        yield
        return
    feedback = context.feedback()
    context.setFeedback(None)
    try:
        yield
    finally:
        context.setFeedback(feedback)


def set_geometries(features: list[QgsFeature], wkbs: Sequence[bytes]) -> None:
    """Give each feature its WKB. The two calls take turns, in a loop that stays in C."""
    geometry = QgsGeometry()  # one serves all: each feature keeps what it was given
    handing_over = map(QgsFeature.setGeometry, features, repeat(geometry))
    deque(zip(map(geometry.fromWkb, wkbs), handing_over), 0)


class Sink:
    """An open output layer. Use it in a ``with`` block, which closes and checks it."""

    def __init__(
        self,
        sink: Any,
        schema: OutputSchema,
        pending: PendingLayer,
        context: Any,
        encoding: str,
        log: Log,
    ) -> None:
        self._sink, self._context, self._log = sink, context, log
        self.schema, self.pending, self.fields = schema, pending, schema.fields
        self.written = 0
        self._encoding = Encoding(encoding)
        self._text = TextLosses(schema, self._encoding)
        self._sample: list[QgsGeometry] = []
        #: The features that must be there on reading back.
        self._expected = 0

    def add(self, features: list[QgsFeature]) -> None:
        """Write features that have the input's attributes and the new ones."""
        self.schema.adapt(features)
        losses = self._text.find(features), batch_losses(self.schema, self.pending, features)
        for loss in chain(*losses):
            self._log.warn(loss)
        if not self.schema.keeps_any_dimension:
            self._warn_of_strays(features)
        self.written += len(features)
        features = self._storable(features)
        self._sample += map(QgsFeature.geometry, features[: SAMPLE - len(self._sample)])
        self.schema.arrange(features)
        if self.pending.before:  # the mapping for appending finds fields by name
            for feature in features:
                feature.setFields(self.schema.written_fields, False)
        with without_feedback(self._context):
            if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
                self.pending.check_room()  # GDAL seldom says that the disk is full
                raise write_error(self.pending.label, self._sink.lastError())
        # A table's reader passes over blank rows.
        counted = features if self.schema.format.geometry else list(filter(_has_value, features))
        self._expected += len(counted)

    def add_rows(self, columns: Sequence[Any], geometries: Sequence[bytes] | None = None) -> None:
        """Write new features, from one array per field and the WKB of each. No text is cut."""
        rows = list(map(list, zip(*map(attribute_values, columns))))
        features = list(map(QgsFeature, repeat(self.fields, len(rows))))
        deque(map(QgsFeature.setAttributes, features, rows), 0)
        set_geometries(features, geometries or ())
        for loss in self._text.find(features) if self.schema.format.text_bytes else ():
            raise GeodesyError.of(loss)
        self.add(features)

    def __enter__(self) -> Sink:
        return self

    def __exit__(self, error: type | None, *_: object) -> None:
        with without_feedback(self._context):
            flushed = error is not None or self._sink.flushBuffer()
            reason = self._sink.lastError()
            self._sink = None  # the last reference: QGIS commits and closes the file here
        if not flushed:
            self.pending.check_room()
            raise write_error(self.pending.label, reason)
        if error is None:
            self._record_heights()
            if self.pending.address is None and not self.schema.crs.isValid():
                self.pending.clear_crs(self._context)
            if stored := self.pending.finish(self.schema):
                self._verify(stored)

    def _record_heights(self) -> None:
        record = self.schema.height_record
        if not (record.keywords and self.schema.format.geometry):
            return
        if self.pending.record_heights(record, self._context):
            return
        crs = on_ellipsoid(self.schema.crs)
        if SYSTEM_KEYWORD in record.keywords and not (crs and crs.height_system):
            self._log.info(
                "The heights in {target} are in {system}, which it cannot record. Do not convert "
                "them to that system again.",
                target=self.pending.label,
                system=record.system,
            )
        if record.kind is not HeightType.AUTOMATIC:
            self._log.warn(
                "The heights in {target} are {kind}, which its CRS does not suggest and its "
                "format cannot record. Set HEIGHT_TYPE when you work on it, or write a "
                "GeoPackage.",
                target=self.pending.label,
                kind=height_words(record.kind is HeightType.ABOVE_SEA),
            )

    def _warn_of_strays(self, features: list[QgsFeature]) -> None:
        for name in stray_dimensions(features, self.schema.wkb_type):
            self._log.warn(
                "Some features have {name} values although the layer's type has none, so {target} "
                "loses them. Give the input a type with {name}, as ogr2ogr -dim does, and run this "
                "again.",
                name=name,
                target=self.pending.label,
            )

    def _storable(self, features: list[QgsFeature]) -> list[QgsFeature]:
        form = self.schema.format
        if form.null_geometry or self.schema.wkb_type == compat.WkbType.NoGeometry:
            return features
        placed = [feature for feature in features if not feature.geometry().isEmpty()]
        if len(placed) < len(features):
            if form.fixed_fields is None:  # their attributes would be lost with them
                reason = Message("the format cannot hold features without geometry")
                raise write_error(self.pending.label, reason)
            self._log.warn("Features without geometry are left out of this format.")
        return placed

    def _verify(self, stored: ReadBack) -> None:
        schema, label, before = self.schema, self.pending.label, self.pending.before
        earlier = before and before.count
        added = (stored.count or 0) - (earlier or 0)
        if self._expected and added < self._expected:
            raise write_error(label, Message("it does not read back whole"))
        if before:
            if added > self.written:
                self._log.warn(
                    "{target} has gained {added} rows from {count} features. QGIS appends each "
                    "part as a row of its own if the layer is not a multipart one. Append to a "
                    "multipart layer to keep the features whole.",
                    target=label,
                    added=added,
                    count=self.written,
                )
            return
        if stored.lacks_index:
            raise write_error(label, Message("its spatial index is missing"))
        losses = list(geometry_losses(schema, self._sample, stored, label))
        # A table keeps any name, and some formats know their fields from their features alone.
        if schema.format.geometry and stored.count:
            losses += name_losses(schema, stored, self._encoding, label)
        for loss in losses:
            self._log.warn(loss)


def _has_value(feature: QgsFeature) -> bool:
    return any(not compat.is_null(value) and value != "" for value in feature.attributes())
