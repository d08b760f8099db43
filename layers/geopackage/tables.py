"""Reading a table with GeoPackage geometries in batches, and writing all of its geometries."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing
from functools import partial
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr
from qgis.core import QgsFields, QgsWkbTypes

from ...core.messages import GeodesyError
from ...host import compat
from ...host.gdal_calls import attempt
from ...host.log import Log
from ...host.sql import run_with_rows, statement
from ..batch import Batch, Field
from ..geometry.wkb import ARCS, Vertices, decode_type
from ..source import BATCH_BYTES, BATCH_FEATURES, Source
from .blobs import blobs_of, empty_blob, envelopes, vertices_of
from .rtree import RtreeWriter

_OF_TABLE = "WHERE lower(table_name) = lower(?)"
_CURVES = "http://www.geopackage.org/spec120/#extension_geometry_types"


class TableSql(NamedTuple):
    """The SQL for a table, and for the parts of its rows. ``rowid`` gives them their order."""

    table: str
    rowid: str
    feature_id: str
    geometry: str
    #: One for each field of the layer.
    fields: Sequence[str]

    @classmethod
    def of(
        cls, database: str, table: str, key: str, geometry: str, fields: Iterable[str]
    ) -> TableSql:
        """Take plain names. Its alias tells the table from a namesake in another database."""
        alias = f"in_{database}"
        column = partial(statement, "{}.{}", alias)
        aliased = statement("{}.{} AS {}", database, table, alias)
        geometry = column(geometry) if geometry else ""
        return cls(aliased, column(key), column(key), geometry, list(map(column, fields)))


class TableRows:
    """The rows of a batch in an SQLite table. Attributes are read only if they are asked for."""

    def __init__(
        self,
        database: sqlite3.Connection,
        sql: TableSql,
        rowids: Sequence[int],
        blobs: Sequence[bytes],
    ) -> None:
        self._database, self._sql, self.rowids, self.blobs = database, sql, rowids, blobs
        self._ids: Sequence[int] = ()

    def __getitem__(self, rows: slice) -> TableRows:
        return TableRows(self._database, self._sql, self.rowids[rows], self.blobs[rows])

    def feature_id(self, row: int) -> int:
        """Return the id of one feature."""
        return self.feature_ids()[row]

    def feature_ids(self) -> Sequence[int]:
        """Return the id of every feature."""
        self._ids = self._ids or self._column(self._sql.feature_id)
        return self._ids

    def values(self, field: Field) -> Sequence[Any]:
        """Return one attribute of every feature, as it is stored."""
        return self._column(self._sql.fields[field.position])

    def _column(self, value: str) -> Sequence[Any]:
        table, rowid = self._sql[:2]
        if value == rowid:
            return self.rowids
        asked = f"SELECT {value} FROM {table} WHERE {rowid} BETWEEN ? AND ? ORDER BY {rowid}"  # nosec B608
        rows = self._database.execute(asked, (self.rowids[0], self.rowids[-1]))
        return list(map(itemgetter(0), rows))


def table_batches(
    database: sqlite3.Connection,
    sql: TableSql,
    source: Source,
    size: int = BATCH_FEATURES,
    *,
    refuses_damage: bool = False,
) -> Iterator[Batch]:
    """Yield a source's features from a table. Between two batches, the table may be written."""
    table, rowid = sql[:2]
    blob = f"CAST(ifnull({sql.geometry or 'NULL'}, '') AS BLOB)"
    select = f"SELECT {rowid}, {blob} FROM {table} WHERE {rowid} >= ? ORDER BY 1 LIMIT {size}"  # nosec B608
    first = -(2**63)
    while first < 2**63:
        rows: list[Any] = []
        held = 0
        try:
            with closing(database.execute(select, [first])) as cursor:
                while held < BATCH_BYTES and (handful := cursor.fetchmany(source.handful)):
                    rows += handful
                    held += sum(map(len, map(itemgetter(1), handful)))
        except sqlite3.Error as error:
            raise GeodesyError(
                "'{layer}' cannot be read: {reason}. Repair it, or close the program that uses it.",
                layer=source.name,
                reason=error,
            ) from None
        if not rows:
            return
        rowids, blobs = (list(map(itemgetter(column), rows)) for column in (0, 1))
        vertices = vertices_of(blobs, refuses_damage=refuses_damage)
        yield Batch(vertices, TableRows(database, sql, rowids, blobs))
        first = rowids[-1] + 1


class FeatureTable:
    """What a GeoPackage's own tables say of one of its layers."""

    def __init__(self, database: sqlite3.Connection, name: str) -> None:
        self.database, self.name = database, name
        asked = "SELECT column_name, upper(geometry_type_name), srs_id, z, m"
        rows = database.execute(f"{asked} FROM gpkg_geometry_columns {_OF_TABLE}", [name])
        found: Any = rows.fetchone() or ("", "", 0, 0, 0)
        #: The first is empty for a table without geometry.
        self.geometry, self.kind, self.srs_id, self.z, self.m = found
        asked = 'SELECT name, upper(type), pk, "notnull" FROM pragma_table_info(?)'
        columns = database.execute(asked, [name]).fetchall()
        others = [one for one in columns if one[0].casefold() != self.geometry.casefold()]
        #: The declared type of each other column.
        self.types = {name: kind for name, kind, *_ in others}
        self.needs_geometry = any(one[3] for one in columns if one not in others)
        keys = [name for name, _, is_key, _ in columns if is_key]
        #: The column that numbers the rows.
        self.key = keys[0] if len(keys) == 1 and self.types.get(keys[0]) == "INTEGER" else "_rowid_"


class TableSource(Source):
    """A GeoPackage's table as SQLite reads it, which is quick however many tables the file has."""

    def __init__(self, table: FeatureTable, name: str, crs: Any, log: Log) -> None:
        fields, database = QgsFields(), table.database
        for column, declared in table.types.items():
            fields.append(compat.new_field(column, str if "TEXT" in declared else float))
        self._sql = TableSql.of("main", table.name, table.key, table.geometry, table.types)
        (count,) = database.execute(statement("SELECT count(*) FROM {}", table.name)).fetchone()
        wkb_type = QgsWkbTypes.parseType(table.kind + "Z" * bool(table.z) + "M" * bool(table.m))
        super().__init__(name, fields, wkb_type, count, crs, log)
        self._database = database
        self.key = [n for n, one in enumerate(table.types) if one == table.key]
        if wkb_type == compat.WkbType.Unknown and (sample := self.sample()):
            self.wkb_type = compat.WkbType(max(sample.vertices.codes, default=0))

    def batches(self, limit: int = -1) -> Iterator[Batch]:
        size = BATCH_FEATURES if limit < 0 else limit
        return table_batches(self._database, self._sql, self, size, refuses_damage=limit < 0)


class TableWriter:
    """One transaction that gives every row of a table its geometry, and indexes them afresh.

    The table's triggers are off meanwhile. GDAL's own keep the index and the count row by row,
    and a user's would stamp or recompute records.
    """

    def __init__(self, table: FeatureTable, srs_id: int) -> None:
        self._table, self._srs_id, database = table, srs_id, table.database
        database.execute("BEGIN")
        asked = "SELECT name, sql FROM sqlite_master WHERE type = ? AND lower(tbl_name) = lower(?)"
        self._triggers = database.execute(asked, ["trigger", table.name]).fetchall()
        for name, _ in self._triggers:
            database.execute(statement("DROP TRIGGER main.{}", name))
        rtree = f"rtree_{table.name}_{table.geometry}"
        index = database.execute(asked, ["table", rtree]).fetchall()
        self._index = RtreeWriter(database, index[0][0]) if index else None
        self._low, self._high = np.full((2, 2), np.nan)
        self._missing = None
        if table.needs_geometry:
            empty = attempt(ogr.CreateGeometryFromWkt, f"{table.kind} EMPTY")
            empty = empty or ogr.Geometry(ogr.wkbGeometryCollection)
            self._missing = empty_blob(bytes(empty.ExportToIsoWkb(ogr.wkbNDR)), srs_id)
        self._codes: set[int] = set()
        self.count = 0

    def write(
        self, sql: str, keys: Sequence[int], vertices: Vertices, dropped: Any, values: Sequence[Any]
    ) -> None:
        """Run a statement for each row. It takes any geometry, then ``values``, which are columns.

        ``dropped`` marks the rows that lose their geometry.
        """
        self.count += len(keys)
        if self._table.geometry:
            boxes, dropped = envelopes(vertices), dropped & ~vertices.is_empty
            boxes[:, dropped | vertices.is_empty] = np.nan
            blobs = blobs_of(vertices, boxes, self._srs_id)
            for row in np.flatnonzero(dropped):
                blobs[row] = self._missing
            values = [blobs, *values]
            if self._index:
                self._index.add(np.array(keys), boxes)
            self._low = np.fmin(self._low, np.fmin.reduce(boxes[::2], axis=1))
            self._high = np.fmax(self._high, np.fmax.reduce(boxes[1::2], axis=1))
            self._codes |= vertices.codes
        run_with_rows(self._table.database, sql, values)

    def declare_content(self) -> None:
        """Record a new table's count, and any Z, M and curves that its type does not tell of."""
        table = self._table
        self._update("gpkg_ogr_contents", "feature_count = ?", self.count)
        for flag, has in (("z", ogr.GT_HasZ), ("m", ogr.GT_HasM)):
            if any(bool(has(code)) != bool(getattr(table, flag)) for code in self._codes):
                self._update("gpkg_geometry_columns", f"{flag} = 2")  # which means optional
        for kind in sorted({decode_type(code)[0] for code in self._codes}):
            if kind >= ARCS:
                name = "gpkg_geom_" + ogr.Geometry(kind).GetGeometryName()
                table.database.execute(
                    "INSERT OR IGNORE INTO gpkg_extensions VALUES (?, ?, ?, ?, 'read-write')",
                    [table.name, table.geometry, name, _CURVES],
                )

    def commit(self) -> None:
        """Finish the index, record the CRS and the extent, and put the triggers back."""
        database = self._table.database
        if self._index:
            self._index.finish()
        if self._table.geometry:
            label_table(database, self._table.name, self._srs_id, [*self._low, *self._high])
        for _, definition in self._triggers:
            database.execute(definition)
        database.execute("COMMIT")

    def _update(self, record: str, change: str, *values: Any) -> None:
        update = f"UPDATE main.{record} SET {change} {_OF_TABLE}"  # nosec B608
        self._table.database.execute(update, [*values, self._table.name])


def label_table(
    database: sqlite3.Connection, name: str, srs_id: int, extent: Sequence[float]
) -> None:
    """Record the CRS and the extent of a table or a view. NaN is an extent that is not known."""
    sides = "min_x = ?, min_y = ?, max_x = ?, max_y = ?"
    now = "last_change = strftime('%Y-%m-%dT%H:%M:%fZ')"
    update = f"UPDATE gpkg_contents SET {sides}, {now}, srs_id = ? {_OF_TABLE}"  # nosec B608
    database.execute(update, [*map(float, extent), srs_id, name])
    update = f"UPDATE gpkg_geometry_columns SET srs_id = ? {_OF_TABLE}"  # nosec B608
    database.execute(update, [srs_id, name])
