"""Filling a new GeoPackage table, whose attributes SQL copies from another table."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from typing import Any

from ...host.sql import ROWS, statement
from ..batch import Batch, Field
from ..comparison.row_blocks import WrittenRows
from ..job import Job
from ..source import Source
from .blobs import vertices_of
from .tables import FeatureTable, TableSql, TableWriter


class RowInserter:
    """Inserts rows from a geometry, a key and the changed values. SQL copies the other values."""

    def __init__(
        self,
        table: FeatureTable,
        names: list[str],
        source: Source,
        job: Job,
        old: TableSql | None,
        written: WrittenRows,
    ) -> None:
        self.table, self._job, self._old = TableWriter(table, table.srs_id), job, old
        self._changed, self._written = job.positions(source), written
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

    def add(self, batch: Batch, values: list[list[Any]]) -> None:
        """Insert a computed batch with its changed values, and record it for the comparison."""
        job, by_position = self._job, dict(zip(self._changed, values))
        keys: Sequence[int] = range(self._highest + 1, self._highest + 1 + batch.failed.size)
        if self._key:
            keys = by_position.pop(self._key.position, []) or batch.rows.values(self._key)
            keys = self._numbered(keys) if set(map(type, keys)) != {int} else keys
        self._highest = max(self._highest, *keys)
        columns = [keys, *by_position.values(), *([batch.rows.rowids] if self._old else ())]
        is_stand_in = batch.is_reshaped and not job.moves
        vertices = vertices_of(batch.rows.blobs) if is_stand_in else batch.vertices
        dropped = batch.failed & job.moves
        self.table.write(self._insert, keys, vertices, dropped, columns)
        self._written.add_batch(batch, dict(zip(self._changed, values)), vertices, dropped, keys)

    def _numbered(self, keys: Sequence[Any]) -> list[int]:
        """Give a row without a key the next one, as SQLite would. Others may be real numbers."""
        numbers, highest = [], self._highest
        for key in keys:
            if isinstance(key, (str, bytes)):  # which QGIS took for a number
                raise sqlite3.IntegrityError("datatype mismatch")
            numbers.append(highest + 1 if key is None else int(key))
            highest = max(highest, numbers[-1])
        return numbers
