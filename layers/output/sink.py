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
from ..batch import Batch
from ..height_record import SYSTEM_KEYWORD, HeightType, height_words
from ..job import Job
from ..source import Source
from ..storage.addresses import File
from ..storage.layer_addresses import open_vector, table_uri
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


def finished_features(
    batch: Batch, values: list[list[Any]], job: Job, source: Source
) -> list[QgsFeature]:
    """Put a job's results into a batch's features. The loops stay in C.

    The other attributes stay on the C++ side, where nothing can change their type or cost time.
    """
    features, positions = batch.rows.features, job.positions(source)
    if len(positions) > len(job.revised):
        deque(map(QgsFeature.resizeAttributes, features, repeat(positions[-1] + 1)), 0)
    for position, column in zip(positions, values):
        deque(map(QgsFeature.setAttribute, features, repeat(position), column), 0)
    if job.moves:
        geometry = QgsGeometry()  # one serves all: each feature keeps what it was given
        handing_over = map(QgsFeature.setGeometry, features, repeat(geometry))
        deque(zip(map(geometry.fromWkb, batch.vertices.geometries()), handing_over), 0)
        for row in batch.failed.nonzero()[0]:
            features[row].clearGeometry()
    return list(features)


class Sink:
    """An output layer that QGIS writes. A ``with`` block closes it, and ``check`` reads it back."""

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
        self.schema, self.pending = schema, pending
        #: The closed file as a layer, once its provider has taken over from QGIS's writer.
        self._layer: Any = None
        self.written = 0
        self._encoding = Encoding(encoding)
        self._text = TextLosses(schema, self._encoding)
        self._sample: list[QgsGeometry] = []
        #: The features that must be there on reading back.
        self.expected = 0

    def add(self, features: list[QgsFeature]) -> None:
        """Write features that have the input's attributes and the new ones."""
        self.schema.adapt(features)
        if not self.schema.keeps_any_dimension:
            self._meet_other_dimensions(features)
        losses = self._text.find(features), batch_losses(self.schema, self.pending, features)
        for loss in chain(*losses):
            self._log.warn(loss)
        self.written += len(features)
        features = self._storable(features)
        self._sample += map(QgsFeature.geometry, features[: SAMPLE - len(self._sample)])
        self.schema.arrange(features)
        if self.pending.before:  # the mapping for appending finds fields by name
            for feature in features:
                feature.setFields(self.schema.written_fields, False)
        with without_feedback(self._context):
            answer = self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)
            if not (answer if self._layer is None else answer[0]):
                self.pending.check_room()  # GDAL seldom says that the disk is full
                raise write_error(self.pending.label, self._sink.lastError())
        # A table's reader passes over blank rows.
        counted = features if self.schema.format.geometry else list(filter(_has_value, features))
        self.expected += len(counted)

    def refuse_cut_text(self, features: Sequence[QgsFeature]) -> None:
        """Raise if the format would cut some text short."""
        for loss in self._text.find(features) if self.schema.format.text_bytes else ():
            raise GeodesyError.of(loss)

    def __enter__(self) -> Sink:
        return self

    def __exit__(self, error: type | None, *_: object) -> None:
        self.close(has_failed=error is not None)

    def close(self, has_failed: bool = False) -> None:
        """Have QGIS finish its writing, unless it has."""
        if self._sink is None:
            return
        with without_feedback(self._context):
            flushed = has_failed or self._sink.flushBuffer()
            reason = self._sink.lastError()
            self._sink = self._layer = None  # the last reference: QGIS commits and closes the file
        if not flushed:
            self.pending.check_room()
            raise write_error(self.pending.label, reason)

    def check(self) -> None:
        """Complete the closed layer, and fail or warn unless it holds what was written."""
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

    def _meet_other_dimensions(self, features: list[QgsFeature]) -> None:
        """QGIS's writer drops a Z or an M that the layer's type lacks. Its provider keeps them."""
        names, file = stray_dimensions(features, self.schema.wkb_type), self.pending.address
        if names and isinstance(file, File) and self.pending.is_new_geopackage:
            self._sink = None  # which closes the file
            self._layer = open_vector(table_uri(file.path, file.table) if file.table else file.path)
            self._sink, self.schema.keeps_any_dimension = self._layer.dataProvider(), True
            # The provider has losses of its own, which now need their warnings.
            self.pending.destination = self.pending.destination._replace(provider="ogr")
            return
        for name in names:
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
        if self.expected and added < self.expected:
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
