"""A feature table of a GeoPackage, to read from or to fill."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...host.sql import statement
from ..source import BATCH_BYTES, BATCH_FEATURES, HANDFUL
from .blobs import StepAsideError
from .rtree import RtreeWriter

_LINEAR_TYPES = ["POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON"]
#: By a column's type, the values that QGIS copies unchanged. It rewrites date-times, narrows FLOAT,
#: and converts what SQLite lets into a column of another type. U+FFFD needs its warning.
_PLAIN_VALUES = {
    **dict.fromkeys(("INT", "INTEGER"), "typeof({}) = 'integer'"),
    "MEDIUMINT": "typeof({}) = 'integer' AND abs({}) < 1 << 31",
    **dict.fromkeys(("SMALLINT", "TINYINT"), "typeof({}) = 'integer' AND abs({}) < 1 << 15"),
    **dict.fromkeys(("REAL", "DOUBLE"), "typeof({}) = 'real'"),
    "BOOLEAN": "{} IN (0, 1)",
    "DATE": "date({}, '+0 days') IS {} AND {} >= '0001'",
    "TEXT": "typeof({}) = 'text' AND NOT instr({}, char(0)) AND NOT instr({}, char(65533))",
    "BLOB": "typeof({}) = 'blob' AND length({}) > 0",
}


class Table:
    """What the GeoPackage's own tables say of a layer."""

    def __init__(self, database: sqlite3.Connection, name: str) -> None:
        self.database = database
        layers = database.execute(
            "SELECT table_name, column_name, upper(geometry_type_name), srs_id, z, m "
            "FROM gpkg_geometry_columns JOIN sqlite_master ON lower(name) = lower(table_name) "
            "WHERE type = 'table' AND lower(?) IN (lower(table_name), '')",
            [name],
        ).fetchall()
        if len(layers) != 1:
            raise StepAsideError
        self.name, self.geometry, self.kind, self.srs_id, z, m = layers[0]
        columns = database.execute(
            'SELECT name, upper(type), pk, "notnull" FROM pragma_table_info(?)', [self.name]
        ).fetchall()
        described = [column[:3] for column in columns if column[0] != self.geometry]
        self.needs_geometry = any(column[3] for column in columns if column[0] == self.geometry)
        keys = [name for name, declared, is_key in described if is_key and declared == "INTEGER"]
        #: 0 for curves and for mixed types.
        self.wkb_type = 0
        if self.kind in _LINEAR_TYPES:
            self.wkb_type = _LINEAR_TYPES.index(self.kind) + 1 + 1000 * bool(z) + 2000 * bool(m)
        #: Empty if no column stands for the rowid.
        self.key: str = keys[0] if len(keys) == 1 else ""
        self.rowid = self.key or "_rowid_"
        self.types = {name: declared for name, declared, _ in described}

    def is_plain(self, names: Sequence[str]) -> bool:
        """Tell whether QGIS would copy all of the geometries and of some attributes as they are."""
        tests = []
        for name in (self.geometry, *names):
            kind = "BLOB" if name == self.geometry else self.types.get(name, "").partition("(")[0]
            if kind not in _PLAIN_VALUES:
                return False
            test = f"({{}} IS NULL OR {_PLAIN_VALUES[kind]})"
            tests.append(statement(test, *[name] * test.count("{}")))
        odd = statement("SELECT 1 FROM {} WHERE NOT ", self.name) + f"({' AND '.join(tests)})"
        return self.database.execute(odd).fetchone() is None

    def batches(self, names: Sequence[str]) -> Iterator[list[Sequence[Any]]]:
        """Yield the ids, the geometries and some attributes, each as a column.

        No cursor is open between two batches, so the table may be written meanwhile.
        """
        template = "SELECT {1}, {2} FROM {0} WHERE {1} >= ? ORDER BY {1}"
        select = statement(template, self.name, self.rowid, [self.geometry, *names])
        first = -(1 << 63)
        while first < 1 << 63:
            rows: list[Any] = []
            size = 0
            with closing(self.database.execute(select, [first])) as cursor:
                while size < BATCH_BYTES and len(rows) < BATCH_FEATURES:
                    if not (handful := cursor.fetchmany(HANDFUL)):
                        break
                    rows += handful
                    size += sum([len(row[1]) for row in handful if type(row[1]) is bytes])
            if not rows:
                return
            yield list(zip(*rows))
            first = rows[-1][0] + 1


class TableLoad:
    """One transaction that gives every row of a table its geometry, and indexes them afresh."""

    def __init__(self, table: Table) -> None:
        self._table, database = table, table.database
        database.execute("BEGIN IMMEDIATE")
        # The triggers keep the index and the count row by row, and need GDAL's SQL functions.
        asked = "SELECT name, sql FROM sqlite_master WHERE type = ? AND lower(tbl_name) = lower(?)"
        self._triggers = database.execute(asked, ["trigger", table.name]).fetchall()
        for name, _ in self._triggers:
            database.execute(statement("DROP TRIGGER {}", name))
        self._index = None
        rtree = f"rtree_{table.name}_{table.geometry}"
        for name, definition in database.execute(asked, ["table", rtree]).fetchall():
            database.execute(statement("DROP TABLE {}", name))
            database.execute(definition)
            self._index = RtreeWriter(database, name)
        self._low, self._high = np.full((2, 2), np.nan)
        self.count = 0

    def add(self, ids: Sequence[int], boxes: Array) -> None:
        """Take in the envelopes of rows that are written."""
        if self._index:
            self._index.add(np.array(ids), boxes)
        self._low = np.fmin(self._low, np.fmin.reduce(boxes[::2], axis=1))
        self._high = np.fmax(self._high, np.fmax.reduce(boxes[1::2], axis=1))
        self.count += len(ids)

    def commit(self) -> None:
        """Finish the index, record the extent, and put the triggers back."""
        database = self._table.database
        if self._index:
            self._index.finish()
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? "
            "WHERE lower(table_name) = lower(?)",
            [*self._low.tolist(), *self._high.tolist(), self._table.name],
        )
        for _, definition in self._triggers:
            database.execute(definition)
        database.execute("COMMIT")


class TableWriter:
    """Fills a new table within one transaction. Closing without ``commit`` leaves it empty."""

    def __init__(self, table: Table, names: Sequence[str]) -> None:
        self._table, database = table, table.database
        #: What this QGIS stores for no geometry, NULL or an empty one, as its probe feature shows.
        self.missing = database.execute(
            statement("SELECT {} FROM {}", table.geometry, table.name)
        ).fetchall()[0][0]
        database.execute(statement("DELETE FROM {}", table.name))
        self._load = TableLoad(table)
        self._insert = statement("INSERT INTO {} ({}) VALUES ", table.name, names)
        self._insert += "(" + ", ".join("?" * len(names)) + ")"

    @property
    def count(self) -> int:
        """The rows written so far."""
        return self._load.count

    def add(self, ids: Sequence[int], columns: Iterable[Sequence[Any]], boxes: Array) -> None:
        """Write rows, given by column, and index their envelopes."""
        self._table.database.executemany(self._insert, zip(*columns))
        self._load.add(ids, boxes)

    def commit(self) -> None:
        """Record the count, and finish."""
        self._table.database.execute(
            "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE table_name = ?",
            [self.count, self._table.name],
        )
        self._load.commit()
