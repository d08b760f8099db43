"""The one function that writes features, and the two ways by which they reach a new layer.

A whole file that goes to a new GeoPackage is copied: SQL carries its attributes, and only the
geometries and the new columns pass through Python. All else is streamed into a sink of QGIS's.
Neither way is trusted: the result is opened afresh, and compared with what it should hold.
"""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import AbstractContextManager, ExitStack, closing, contextmanager
from functools import cached_property
from itertools import chain, repeat
from typing import Any, Callable, NamedTuple, Protocol

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsVectorFileWriter,
)

from ..core.messages import Message
from ..host.log import Log
from ..host.sql import connect_leniently
from .batch import Batch, Failures
from .comparison.originals import Originals
from .comparison.result_rows import check_count, compare_table, reading_geopackage
from .comparison.row_blocks import Coverage, Spool, WrittenRows
from .comparison.source_values import SourceValues
from .comparison.tally import Tally
from .fields import Column
from .geometry.wkb import Vertices
from .geopackage.file_copy import FileCopy, file_copy
from .geopackage.row_inserter import RowInserter
from .geopackage.tables import FeatureTable, TableSql, table_batches
from .height_record import HeightRecord
from .job import GeometryKind, Job, Result
from .output.errors import write_error, writing
from .output.losses import report_losses
from .output.pending_layers import PendingLayer
from .output.schema import OutputSchema
from .output.sink import Sink, finished_features
from .output.stream_check import StreamCheck
from .output.stream_record import StreamRecord
from .source import LayerSource, Source
from .storage.addresses import File
from .storage.destination import Destination
from .storage.vector_formats import Format

COPIED_WHOLE = Message(
    "The file was copied into the GeoPackage, with its attributes as they are stored."
)
#: The share of the progress bar that writing has. The comparison has the rest.
WRITING = 0.8
Values = list[list[Any]]


class Writer(NamedTuple):
    """The batches to compute, and what takes each with its new values."""

    batches: Iterable[Batch]
    add: Callable[[Batch, Values], None]
    #: The share of the work that was done before the first batch.
    progress: float = 0.0


class LayerOutput(Protocol):
    """Where a job's features go."""

    def writer(
        self, source: Source, job: Job, written: WrittenRows, log: Log
    ) -> AbstractContextManager[Writer]:
        """Open it for a block, at whose end it is complete. It records what it takes."""


class ComparedOutput(LayerOutput, Protocol):
    """An output that can be compared as soon as it is complete."""

    def compare(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Tally:
        """Open it afresh. Fail the run, or return what its format has not kept."""


class Written(NamedTuple):
    """The account of a layer that has been written and compared."""

    failures: Failures
    tally: Tally


def write_layer(
    source: Source, job: Job, output: ComparedOutput, log: Log, coverage: Coverage = Coverage.SAMPLE
) -> Written:
    """Run a job over a source, until its end or Cancel. Write the result, and compare it."""
    with closing(Spool()) as spool:
        written = WrittenRows(coverage, source.count, spool)
        failures = write_features(source, job, output, written, log.part(0, WRITING))
        if log.cancelled:
            return Written(failures, Tally(written.total))
        tally = output.compare(source, job, written, log.part(WRITING, 1 - WRITING))
        return Written(failures, tally)


def write_features(
    source: Source, job: Job, output: LayerOutput, written: WrittenRows, log: Log
) -> Failures:
    """Do the first half of that, for a caller that compares the result later."""
    failures = Failures(log, expects_geometry=job.expects_geometry)
    with output.writer(source, job, written, log) as writer:
        bar = log.part(writer.progress, 1 - writer.progress)
        for batch in chain.from_iterable(map(job.reshaped, writer.batches)):
            if log.cancelled:
                break
            writer.add(batch, job.process(batch, source))
            failures.add(batch)
            bar.progress(failures.total, source.count)
    return failures


class NewRows:
    """The rows of features that no layer holds yet: a sequence of values for each field."""

    def __init__(self, columns: Sequence[Any], geometries: Sequence[bytes] = ()) -> None:
        self.columns = columns
        self.geometries = geometries or [b""] * len(columns[0])

    def feature_ids(self) -> Sequence[int]:
        """They have none."""
        return ()

    @cached_property
    def features(self) -> list[QgsFeature]:
        """Blank features, for a sink."""
        return list(map(QgsFeature, repeat(QgsFields(), len(self.geometries))))


class NewFeatures(Source):
    """Features that an algorithm makes, in blocks. ``job`` writes them as they are."""

    def __init__(
        self,
        columns: Sequence[Column],
        blocks: Iterable[NewRows],
        wkb_type: Any,
        log: Log,
        crs: Any = None,
        *,
        count: int = -1,
        height_record: HeightRecord | None = None,
    ) -> None:
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        super().__init__("", QgsFields(), wkb_type, count, crs, log)
        self._blocks: Iterable[Any] = blocks
        self.job = Job(
            lambda batch: Result(batch.rows.columns),
            [column._replace(nullable=True) for column in columns],
            GeometryKind.TABLE,
            moves=True,
            height_record=height_record,
        )

    def batches(self, limit: int = -1) -> Iterator[Batch]:
        return (Batch(Vertices(rows.geometries), rows) for rows in self._blocks if rows.geometries)


class NewLayer:
    """An output layer that QGIS creates from the schema, and that either way then fills."""

    def __init__(
        self, pending: PendingLayer, create: Callable[[OutputSchema], Sink], prefix: str = ""
    ) -> None:
        self._pending, self._create, self._prefix = pending, create, prefix
        #: What has gone into the sink, if the features were streamed.
        self._record: StreamRecord | None = None
        #: The source's own table, if SQL can read it.
        self._own_table: TableSql | None = None

    @contextmanager
    def writer(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Iterator[Writer]:
        """Open it for a block, at whose end it is complete."""
        pending, form = self._pending, self._pending.destination.format
        schema = OutputSchema(form, source, job, log, self._prefix, pending.before)
        self._sink = self._create(schema)
        if pending.address is None:
            written.coverage = Coverage.SAMPLE
        elif pending.before or form.splits_parts or schema.is_sorted_anew:
            written.coverage = Coverage.ALL  # or a row could not be found again
        with self._sink, ExitStack() as stack:
            way = self._streamed(source, job, written)
            if isinstance(file := pending.address, File) and pending.is_new_geopackage:
                with writing(pending.label):
                    copy = stack.enter_context(file_copy(source, file.path, log))
                if copy or isinstance(source, NewFeatures):
                    way = self._copied(source, job, written, copy, log)
            yield stack.enter_context(way)
        self._stored = self._sink.finish()

    def compare(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Tally:
        """Open it afresh. Fail the run, or return what its format has not kept."""
        if self._record:
            tally = StreamCheck(self._sink, self._record, self._stored, log).run()
        else:
            tally = self._compare_copy(source, job, written, log)
        # No input layer would still have the whole text of a new feature.
        self.report(tally, written, log, refuses_cuts=isinstance(source, NewFeatures))
        return tally

    def report(
        self, tally: Tally, written: WrittenRows, log: Log, *, refuses_cuts: bool = False
    ) -> None:
        """Tell of a comparison that has not been cancelled."""
        if not log.cancelled:
            report_losses(tally, self._sink, self._stored, written, log, refuses_cuts=refuses_cuts)

    @contextmanager
    def _streamed(self, source: Source, job: Job, written: WrittenRows) -> Iterator[Writer]:
        sink = self._sink

        def add(batch: Batch, values: Values) -> None:
            features = finished_features(batch, values, job, source)
            sink.schema.adapt(features)
            record.add(batch, features, job)
            sink.add(features)

        with closing(SourceValues(source)) as values:
            record = StreamRecord(written, values, sink.schema, sink.pending, sink.encoding)
            self._record = record
            yield Writer(source.batches(), add)

    @contextmanager
    def _copied(
        self, source: Source, job: Job, written: WrittenRows, copy: FileCopy | None, log: Log
    ) -> Iterator[Writer]:
        """Fill the empty table that QGIS has made. New features have nothing to copy."""
        file: Any = self._pending.address
        self._sink.close()
        names = self._sink.schema.fields.names()
        if copy:
            copy.copy_domains(file, names)
            self._own_table = copy.own_table
        with changing_geopackage(file.path, self._pending.label) as database:
            old = copy.attach_to(database, copy.sql) if copy and copy.sql else None
            (only,) = database.execute("SELECT table_name FROM main.gpkg_contents").fetchone()
            self._table = file._replace(table=file.table or only)
            table = FeatureTable(database, self._table.table)
            rows = RowInserter(table, names, source, job, old, written)
            if copy and old:
                yield Writer(table_batches(database, old, source), rows.add, copy.progress)
            else:
                yield Writer(source.batches(), rows.add)
            rows.table.declare_content()
            rows.table.commit()
        if isinstance(source, LayerSource) and not log.cancelled:
            source.check_count(rows.table.count)
            log.info(COPIED_WHOLE)

    def _compare_copy(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Tally:
        label, schema, count = self._pending.label, self._sink.schema, source.fields.count()
        check_count(label, written.total, self._stored and self._stored.count)
        originals = Originals(job.untouched(source), source.info, count, self._own_table)
        old_file = source.info.address.path if source.info and self._own_table else ""
        with reading_geopackage(self._table.path, old_file, label) as database:
            table = FeatureTable(database, self._table.table)
            fields = list(schema.fields)
            return compare_table(table, fields, written, originals, schema.crs, label, log)


def layer_in_file(file: File, driver: str, form: Format, options: list[str], log: Log) -> NewLayer:
    """Return a layer in a file of our own, beside any others that it has."""
    pending = PendingLayer(Destination(file.path, file, form))
    pending.label, pending.is_new_geopackage = os.path.basename(file.label), driver == "GPKG"

    def create(schema: OutputSchema) -> Sink:
        settings = QgsVectorFileWriter.SaveVectorOptions()
        settings.driverName, settings.layerName = driver, file.table
        settings.fileEncoding, settings.layerOptions = "UTF-8", options
        if os.path.exists(file.path):
            actions = QgsVectorFileWriter.ActionOnExistingFile
            settings.actionOnExistingFile = actions.CreateOrOverwriteLayer
        shape = schema.written_fields, schema.wkb_type, schema.crs, QgsCoordinateTransformContext()
        writer = QgsVectorFileWriter.create(file.path, *shape, settings)
        if writer.hasError():
            raise write_error(pending.label, writer.errorMessage())
        return Sink(writer, schema, pending, None, "UTF-8", log)

    return NewLayer(pending, create)


@contextmanager
def changing_geopackage(path: str, label: str) -> Iterator[sqlite3.Connection]:
    """Open a GeoPackage that an error will leave unfit for use, and so needs no journal."""
    try:
        with closing(connect_leniently(path, "rwc")) as database:
            database.execute("PRAGMA main.journal_mode = OFF")
            yield database
    except sqlite3.Error as error:
        raise write_error(label, error) from None
