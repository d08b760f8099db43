"""The tables of a copied GeoPackage: moving one in place, and comparing each with the old file."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import zip_longest

from ...core.messages import Message
from ...host import compat
from ...host.log import Log
from ...host.sql import statement, update_by
from ...layers.batch import Batch
from ...layers.comparison.originals import Originals
from ...layers.comparison.result_rows import compare_table, mismatch_error
from ...layers.comparison.row_blocks import WrittenRows
from ...layers.comparison.tally import Tally
from ...layers.fields import FieldNames
from ...layers.geopackage.tables import FeatureTable, TableSql, TableWriter
from ...layers.job import Job
from ...layers.output.losses import found_losses
from ...layers.source import BATCH_FEATURES, Source
from ...layers.write import Values, Writer


class TableInPlace:
    """A table of the copy as the output of its own job."""

    def __init__(self, table: FeatureTable, srs_id: int) -> None:
        self._table, self._srs_id = table, srs_id

    @contextmanager
    def writer(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Iterator[Writer]:
        """Open it for a block, at whose end it is complete."""
        table, names = self._table, FieldNames(None, log)
        writer = TableWriter(table, self._srs_id)
        names.take(table.geometry, *table.types)
        added = [names.new(column.name) for column in job.columns]
        for name in added:
            table.database.execute(statement("ALTER TABLE {} ADD COLUMN {} REAL", table.name, name))
        changed = [table.geometry, *(field.name for field in job.revised), *added]
        update, positions = update_by(table.key, table.name, changed), job.positions(source)
        self._fields = [*source.fields, *(compat.new_field(name, float) for name in added)]
        self._copied = job.untouched(source)
        self._written, self._crs = written, job.crs

        def add(batch: Batch, values: Values) -> None:
            keys = batch.rows.rowids
            writer.write(update, keys, batch.vertices, batch.failed, [*values, keys])
            by_position = dict(zip(positions, values))
            written.add_batch(batch, by_position, batch.vertices, batch.failed, keys)

        yield Writer(source.batches(), add)
        log.stop_if_cancelled()
        writer.commit()

    def compare(self, database: sqlite3.Connection, target: str, log: Log) -> Tally:
        """Compare it in a database from ``reading_geopackage``, or fail the run."""
        table = self._table
        old = TableSql.of("old", table.name, table.key, "", table.types)
        originals = Originals(self._copied, None, len(table.types), old)
        reopened = FeatureTable(database, table.name)
        tally = compare_table(
            reopened, self._fields, self._written, originals, self._crs, target, log
        )
        log.stop_if_cancelled()
        tally.losses += (loss for _, loss in found_losses(tally, target, is_geopackage=True))
        tally.tell(target, log)
        return tally


def compare_kept(database: sqlite3.Connection, name: str, target: str, log: Log) -> Tally:
    """Fail the run unless a table that has not moved has the old one's rows, in their order."""
    old, new = (
        database.execute(statement("SELECT * FROM {}.{}", file, name)) for file in ("old", "main")
    )
    count = 0
    for count, (before, after) in enumerate(zip_longest(old, new), 1):
        if before != after:
            raise mismatch_error(target, Message("row {row} is not that of the source", row=count))
        if not count % BATCH_FEATURES:
            log.stop_if_cancelled()
    return Tally(count, count, values=count * len(old.description), stored=count)
