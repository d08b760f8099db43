"""Writing features, so that a failed write fails the run."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import repeat
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsGeometry, QgsVectorLayerUtils, QgsWkbTypes

from ...core.messages import Message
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
from .pending_layers import PendingLayer
from .read_back import ReadBack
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
    """An output layer that QGIS writes. A ``with`` block closes it, and ``finish`` completes it."""

    def __init__(
        self,
        sink: Any,
        schema: OutputSchema,
        pending: PendingLayer,
        context: Any,
        encoding: str,
        log: Log,
    ) -> None:
        self._sink, self.context, self._log = sink, context, log
        self.schema, self.pending = schema, pending
        #: The closed file as a layer, once its provider has taken over from QGIS's writer.
        self._layer: Any = None
        self.encoding = Encoding(encoding)

    def add(self, features: list[QgsFeature]) -> None:
        """Write features that have been adapted to the schema."""
        if self.pending.is_new_geopackage and self._layer is None:
            self._meet_other_dimensions(features)
        features = self._storable(features)
        self.schema.arrange(features)
        # The mapping for appending finds fields by name. A provider has its key among them.
        for feature in features if self.pending.before or self._layer is not None else ():
            feature.setFields(self.schema.written_fields, False)
            if self._layer is not None:
                QgsVectorLayerUtils.matchAttributesToFields(feature, self._layer.fields())
        with without_feedback(self.context):
            answer = self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert)
            if not (answer if self._layer is None else answer[0]):
                self.pending.check_room()  # GDAL seldom says that the disk is full
                raise write_error(self.pending.label, self._sink.lastError())

    def __enter__(self) -> Sink:
        return self

    def __exit__(self, error: type | None, *_: object) -> None:
        self.close(has_failed=error is not None)

    def close(self, has_failed: bool = False) -> None:
        """Have QGIS finish its writing, unless it has."""
        if self._sink is None:
            return
        with without_feedback(self.context):
            flushed = has_failed or self._sink.flushBuffer()
            reason = self._sink.lastError()
            self._sink = self._layer = None  # the last reference: QGIS commits and closes the file
        if not flushed:
            self.pending.check_room()
            raise write_error(self.pending.label, reason)

    def finish(self) -> ReadBack | None:
        """Complete the closed layer, and return what it says of itself, if it can be asked."""
        self._record_heights()
        if self.pending.address is None and not self.schema.crs.isValid():
            self.pending.clear_crs(self.context)
        stored = self.pending.finish(self.schema)
        if stored and stored.lacks_index and not self.pending.before:
            raise write_error(self.pending.label, Message("its spatial index is missing"))
        return stored

    def _record_heights(self) -> None:
        record = self.schema.height_record
        if not (record.keywords and self.schema.format.geometry):
            return
        if self.pending.record_heights(record, self.context):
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
        own, file = self.schema.wkb_type, self.pending.address
        types = set(map(QgsGeometry.wkbType, map(QgsFeature.geometry, features)))
        tests = QgsWkbTypes.hasZ, QgsWkbTypes.hasM
        if isinstance(file, File) and any(any(map(has, types)) and not has(own) for has in tests):
            self._sink = None  # which closes the file
            self._layer = open_vector(table_uri(file.path, file.table) if file.table else file.path)
            self._sink = self._layer.dataProvider()
            # The provider has losses of its own, which a sample must now look out for.
            self.pending.destination = self.pending.destination._replace(provider="ogr")

    def _storable(self, features: list[QgsFeature]) -> list[QgsFeature]:
        form = self.schema.format
        if form.null_geometry or self.schema.wkb_type == compat.WkbType.NoGeometry:
            return features
        placed = [feature for feature in features if not feature.geometry().isEmpty()]
        if len(placed) < len(features) and form.fixed_fields is None:
            # Their attributes would be lost with them.
            reason = Message("the format cannot hold features without geometry")
            raise write_error(self.pending.label, reason)
        return placed
