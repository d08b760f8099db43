"""The one function that writes features, and the two ways by which they reach a new layer.

A whole file that goes to a new GeoPackage is copied: SQL carries its attributes, and only the
geometries and the new columns pass through Python. All else is streamed into a sink of QGIS's.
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
from ..host.sql import ROWS, connect_leniently, statement
from .batch import Batch, Failures, Field
from .fields import Column
from .geometry.wkb import Vertices
from .geopackage.blobs import vertices_of
from .geopackage.file_copy import FileCopy, file_copy
from .geopackage.tables import FeatureTable, TableSql, TableWriter, table_batches
from .height_record import HeightRecord
from .job import GeometryKind, Job, Result
from .output.errors import write_error, writing
from .output.pending_layers import PendingLayer
from .output.schema import OutputSchema
from .output.sink import Sink, finished_features
from .source import LayerSource, Source
from .storage.addresses import File
from .storage.destination import Destination
from .storage.vector_formats import Format

COPIED_WHOLE = Message(
    "The file was copied into the GeoPackage, with its attributes as they are stored."
)
Values = list[list[Any]]


class Writer(NamedTuple):
    """The batches to compute, and what takes each with its new values."""

    batches: Iterable[Batch]
    add: Callable[[Batch, Values], None]
    #: The share of the work that was done before the first batch.
    progress: float = 0.0


class LayerOutput(Protocol):
    """Where a job's features go."""

    def writer(self, source: Source, job: Job, log: Log) -> AbstractContextManager[Writer]:
        """Open it for a block, at whose end it is complete and checked."""


def write_layer(source: Source, job: Job, output: LayerOutput, log: Log) -> Failures:
    """Run a job over a whole source, or until the user cancels, and write the result."""
    failures = Failures(log)
    with output.writer(source, job, log) as writer:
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

    @contextmanager
    def writer(self, source: Source, job: Job, log: Log) -> Iterator[Writer]:
        """Open it for a block, at whose end it is complete and checked."""
        pending, form = self._pending, self._pending.destination.format
        sink = self._create(OutputSchema(form, source, job, log, self._prefix, pending.before))
        with sink, ExitStack() as stack:
            way = _streamed(source, job, sink)
            if isinstance(file := pending.address, File) and pending.is_new_geopackage:
                with writing(pending.label):
                    copy = stack.enter_context(file_copy(source, file.path, log))
                if copy or isinstance(source, NewFeatures):
                    way = _copied(source, job, sink, file, copy, log)
            yield stack.enter_context(way)
        sink.check()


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
def _streamed(source: Source, job: Job, sink: Sink) -> Iterator[Writer]:
    def add(batch: Batch, values: Values) -> None:
        features = finished_features(batch, values, job, source)
        if isinstance(source, NewFeatures):  # no input layer would still have the whole text
            sink.refuse_cut_text(features)
        sink.add(features)

    yield Writer(source.batches(), add)


@contextmanager
def _copied(
    source: Source, job: Job, sink: Sink, file: File, copy: FileCopy | None, log: Log
) -> Iterator[Writer]:
    """Fill the empty table that QGIS has made. New features have nothing to copy."""
    sink.close()
    names = sink.schema.fields.names()
    if copy:
        copy.copy_domains(file, names)
    with changing_geopackage(file.path, sink.pending.label) as database:
        old = copy.attach_to(database, copy.sql) if copy and copy.sql else None
        (only,) = database.execute("SELECT table_name FROM main.gpkg_contents").fetchone()
        rows = _RowInserter(FeatureTable(database, file.table or only), names, source, job, old)
        if copy and old:
            yield Writer(table_batches(database, old, source), rows.add, copy.progress)
        else:
            yield Writer(source.batches(), rows.add)
        rows.table.declare_content()
        rows.table.commit()
    sink.expected = rows.table.count
    if isinstance(source, LayerSource) and not log.cancelled:
        source.check_count(rows.table.count)
        log.info(COPIED_WHOLE)


@contextmanager
def changing_geopackage(path: str, label: str) -> Iterator[sqlite3.Connection]:
    """Open a GeoPackage that an error will leave unfit for use, and so needs no journal."""
    try:
        with closing(connect_leniently(path, "rwc")) as database:
            database.execute("PRAGMA main.journal_mode = OFF")
            yield database
    except sqlite3.Error as error:
        raise write_error(label, error) from None


class _RowInserter:
    """Inserts rows from a geometry, a key and the changed values. SQL copies the other values."""

    def __init__(
        self, table: FeatureTable, names: list[str], source: Source, job: Job, old: TableSql | None
    ) -> None:
        self.table, self._job, self._old = TableWriter(table, table.srs_id), job, old
        self._changed = job.positions(source)
        is_key = [name.casefold() == table.key.casefold() for name in names]
        #: The field that holds the keys, if one does; and the highest key so far.
        self._key = Field(is_key.index(True), table.key) if any(is_key) else None
        self._highest = 0
        given = [names[position] for position in self._changed if not is_key[position]]
        given = [*filter(None, [table.geometry]), table.key, *given]
        copied = {
            names[position]: value
            for position, value in enumerate(old.fields if old else ())
            if not (is_key[position] or position in self._changed)
        }
        values = [f"given.column{number}" for number in range(1, len(given) + 1)]
        self._insert = statement("INSERT INTO main.{} ({}) ", table.name, [*given, *copied])
        self._insert += f"SELECT {', '.join([*values, *copied.values()])} FROM ({ROWS}) AS given"  # nosec B608
        if old:
            self._insert += f" CROSS JOIN {old.table} ON {old.rowid} = given.column{len(given) + 1}"

    def add(self, batch: Batch, values: Values) -> None:
        job, by_position = self._job, dict(zip(self._changed, values))
        keys: Sequence[int] = range(self._highest + 1, self._highest + 1 + batch.failed.size)
        if self._key:
            keys = by_position.pop(self._key.position, []) or batch.rows.values(self._key)
            keys = self._numbered(keys) if set(map(type, keys)) != {int} else keys
        self._highest = max(self._highest, *keys)
        columns = [keys, *by_position.values(), *([batch.rows.rowids] if self._old else ())]
        is_stand_in = batch.is_reshaped and not job.moves
        vertices = vertices_of(batch.rows.blobs) if is_stand_in else batch.vertices
        self.table.write(self._insert, keys, vertices, batch.failed & job.moves, columns)

    def _numbered(self, keys: Sequence[Any]) -> list[int]:
        """Give a row without a key the next one, as SQLite would. Others may be real numbers."""
        numbers, highest = [], self._highest
        for key in keys:
            if isinstance(key, (str, bytes)):  # which QGIS took for a number
                raise sqlite3.IntegrityError("datatype mismatch")
            numbers.append(highest + 1 if key is None else int(key))
            highest = max(highest, numbers[-1])
        return numbers
