"""A whole file's features as a table that SQL can copy, with every value as it is stored."""

from __future__ import annotations

import json
import os
import sqlite3
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from functools import cache
from typing import Any

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsWkbTypes

from ...core.messages import GeodesyError
from ...host import compat
from ...host.gdal_calls import Dataset, attempt, gdal_options
from ...host.log import Log
from ...host.sql import attach, connect, statement, update_by
from ..batch import Batch
from ..source import LayerSource, Source
from ..source_info import SourceInfo
from ..storage.addresses import File
from ..storage.vector_formats import SHAPEFILE_DRIVER
from .tables import TableSql, table_batches

#: The share of a run's progress bar that GDAL's copy has.
COPYING = 0.3
#: GDAL writes to a layer, whose key could neither repeat nor leave the rows in their order. A
#: trigger passes them on to a plain table. A shapefile's ids do neither, and it is quicker without.
_PASSING_ON = (
    "CREATE TABLE copied (fid, geom {columns})",
    "CREATE TRIGGER pass_on AFTER INSERT ON layer BEGIN "
    "INSERT INTO copied VALUES (NEW.fid, NEW.geom {values}); DELETE FROM layer; END",
)
#: The features, from the first, that must lie in GDAL's copy where QGIS shows them.
_COMPARED = 100
_LISTS = (ogr.OFTIntegerList, ogr.OFTInteger64List, ogr.OFTRealList, ogr.OFTStringList)


class FileCopy:
    """A layer's file, if it is a GeoPackage; else GDAL's copy of it, which lies in a folder.

    ``sql`` is None if that would not give what QGIS shows, or if GDAL has reported an error.
    """

    def __init__(self, source: LayerSource, info: SourceInfo, folder: str, log: Log) -> None:
        self._source, self._info, self._log = source, info, log
        self.sql: TableSql | None = None
        #: The table in the layer's own file, attached as "old", if SQL can read it there.
        self.own_table: TableSql | None = None
        self.path, self.progress = info.address.path, 0.0
        self._dataset = Dataset(self.path, options=info.open_options)
        self._layer = info.layer_in(self._dataset)
        if self._layer is None:
            return
        key, definition = self._layer.GetFIDColumn(), self._layer.GetLayerDefn()
        #: QGIS shows a key that is no field of GDAL's before those that are.
        self._first = int(bool(key) and definition.GetFieldIndex(key) < 0)
        if self._first + definition.GetFieldCount() != source.fields.count():
            return
        if info.sqlite and not info.sqlite.query and self._is_readable(info.sqlite.table):
            self.own_table = self._own_table(info.sqlite.table)
        if info.storage == "GPKG" and self.own_table:
            self.sql = self.own_table
        else:
            self.path, self.progress = os.path.join(folder, "copy.gpkg"), COPYING
            with suppress(sqlite3.Error, GeodesyError, UnicodeError):  # the stream names the cause
                self.sql = self._copied()

    def attach_to(self, database: sqlite3.Connection, sql: TableSql) -> TableSql:
        """Make the table readable in another database, with its text in the layer's encoding."""
        attach(database, self.path, "old")
        encoding, fields = self._info.encoding, self._source.fields

        warn_once = cache(lambda at: self._source.warn_of_illegible(fields.at(at).name()))

        def decoded(data: bytes, position: int) -> str:
            if "\ufffd" in (text := encoding.decode(data)):
                warn_once(position)
            return text

        database.create_function("decoded", 2, decoded)
        values = list(sql.fields)
        for position, field in enumerate(fields):
            if not (field.isNumeric() or compat.holds(field, bytes)):
                value = values[position]
                is_foreign = f"typeof({value}) = 'text' AND {value} GLOB '*[^ -~]*'"
                text = f"decoded(CAST({value} AS BLOB), {position})"
                values[position] = f"CASE WHEN {is_foreign} THEN {text} ELSE {value} END"
        return sql._replace(fields=values)

    def copy_domains(self, new: File, names: list[str]) -> None:
        """Give the fields of a new table, by their names there, the domains of the layer's."""
        fields = zip(self._layer.schema, names[self._first :])
        domains = {name: field.GetDomainName() for field, name in fields if field.GetDomainName()}
        with Dataset(new.path if domains else "", update=True) as dataset:
            for name, domain in domains.items():
                if not attempt(self._copy_domain, domain, dataset, dataset.layer(new.table), name):
                    self._log.warn(
                        "The field {name} loses its domain {domain}, which a GeoPackage cannot "
                        "hold. Its values are kept. Set its limits in the layer's form.",
                        name=name,
                        domain=domain,
                    )

    def close(self) -> None:
        """Let go of the layer's file."""
        self._layer = None
        self._dataset.close()

    def _copy_domain(self, name: str, new: Dataset, layer: Any, field_name: str) -> bool:
        if new.gdal.GetFieldDomain(name) is None:
            domain = self._dataset.gdal.GetFieldDomain(name)
            if domain is None or not new.gdal.AddFieldDomain(domain):
                return False
        position, field = layer.GetLayerDefn().GetFieldIndex(field_name), ogr.FieldDefn(field_name)
        field.SetDomainName(name)
        return position < 0 or layer.AlterFieldDefn(position, field, ogr.ALTER_DOMAIN_FLAG) == 0

    def _is_readable(self, table: str) -> bool:
        """Python's SQLite has none of GDAL's functions for views, nor its way into archives."""
        asked = statement("SELECT 1 FROM {} LIMIT 1", table)
        with suppress(sqlite3.Error), closing(connect(self.path, "ro")) as database:
            database.execute(asked).fetchall()
            return True
        return False

    def _own_table(self, table_name: str) -> TableSql:
        layer, key = self._layer, self._layer.GetFIDColumn() or "_rowid_"
        fields = [key] * self._first + [field.GetName() for field in layer.schema]
        return TableSql.of("old", table_name, key, layer.GetGeometryColumn(), fields)

    def _copied(self) -> TableSql | None:
        columns = [f"c{number}" for number in range(self._layer.GetLayerDefn().GetFieldCount())]
        table = "layer" if self._info.storage == SHAPEFILE_DRIVER else "copied"
        if not attempt(self._translate, columns, table):
            return None
        rowid = f"{table}.rowid"
        key = rowid if table == "layer" else "fid"
        sql = TableSql(table, rowid, key, "geom", [key] * self._first + columns)
        with closing(connect(self.path, "rw")) as database:
            (count,) = database.execute(statement("SELECT count(*) FROM {}", table)).fetchone()
            self._source.check_count(count)
            self._spell_lists(database, columns)
            own = self._info.sqlite
            if columns and own and not own.query and os.path.isfile(own.path):
                self._restore_values(database, own, columns)
            copied = next(table_batches(database, sql, self._source, _COMPARED), None)
        is_alike = _begin_alike(copied, self._source.sample(_COMPARED))
        return sql._replace(table=f"old.{table}") if is_alike else None

    def _translate(self, columns: list[str], table: str) -> bool:
        """Have GDAL copy the layer, and tell whether it says that it has."""
        no_counts = ["ADD_GPKG_OGR_CONTENTS=NO"]
        copy = gdal.GetDriverByName("GPKG").Create(self.path, 0, 0, 0, gdal.GDT_Unknown, no_counts)
        options = ["SPATIAL_INDEX=NO"]
        layer = None if copy is None else copy.CreateLayer("layer", None, ogr.wkbUnknown, options)
        if layer is None:
            return False
        for name, field in zip(columns, self._layer.schema):
            kind = ogr.OFTString if field.GetType() in _LISTS else field.GetType()
            layer.CreateField(ogr.FieldDefn(name, kind))
        listed, values = ("".join(f", {of}{name}" for name in columns) for of in ("", "NEW."))
        for step in _PASSING_ON if table == "copied" else ():
            copy.ExecuteSQL(step.format(columns=listed, values=values))
        words = ["-append", "-nln", "layer", "-preserve_fid", "-gt", "unlimited"]
        words += ["-fieldmap", "identity"] if columns else []
        words += ["-nlt", "PROMOTE_TO_MULTI"] * QgsWkbTypes.isMultiType(self._source.wkb_type)

        def go_on(share: float, *_: Any) -> bool:
            self._log.progress(COPYING * share, 1)
            return not self._log.cancelled

        old, names = self._dataset.gdal, [self._layer.GetName()]
        # By way of Arrow, GDAL would pair the fields by their names.
        with gdal_options(OGR2OGR_USE_ARROW_API="NO"):
            done = gdal.VectorTranslate(copy, old, options=words, layers=names, callback=go_on)
        return bool(done)

    def _spell_lists(self, database: sqlite3.Connection, columns: list[str]) -> None:
        """Store lists as JSON. Older GDAL joins their items with commas, which they may hold."""
        lists = [n for n, field in enumerate(self._layer.schema) if field.GetType() in _LISTS]
        if lists:
            rows = (
                [*(_as_json(feature.GetField(number)) for number in lists), rowid]
                for rowid, feature in enumerate(self._layer, 1)
            )
            database.execute("BEGIN")
            database.executemany(update_by("rowid", "copied", [columns[n] for n in lists]), rows)
            database.execute("COMMIT")

    def _restore_values(self, database: sqlite3.Connection, file: File, columns: list[str]) -> None:
        """Take the numbers, and whatever GDAL could not read, from the SQLite file itself."""
        attach(database, file.path, "own")
        values = []
        for column, field in zip(columns, self._layer.schema):
            own = statement("stored.{}", field.GetName())
            is_number = field.GetType() in (ogr.OFTInteger, ogr.OFTInteger64, ogr.OFTReal)
            values.append(own if is_number else f"ifnull(copied.{column}, {own})")
        table, key = file.table, self._layer.GetFIDColumn() or "_rowid_"
        row = statement("FROM own.{} AS stored WHERE stored.{} = copied.fid", table, key)
        select = f"SELECT {', '.join(values)} {row}"
        database.execute(f"UPDATE copied SET ({', '.join(columns)}) = ({select})")  # nosec B608


def _begin_alike(first: Batch | None, second: Batch | None) -> bool:
    """Tell whether the features that two batches share begin at the same vertices."""
    if first is None or second is None:
        return first is second
    count, both = min(first.failed.size, second.failed.size), (first.vertices, second.vertices)
    ours, theirs = (np.array([one.x, one.y])[:, one.first[:count]] for one in both)
    return bool(np.array_equal(ours, theirs, equal_nan=True))


def _as_json(items: list[Any] | None) -> str | None:
    return None if items is None else json.dumps(items, ensure_ascii=False, default=bytes.decode)


@contextmanager
def file_copy(source: Source, beside: str, log: Log) -> Iterator[FileCopy | None]:
    """Yield a source's features as a table, if they are a whole file's and can be had so."""
    if not (isinstance(source, LayerSource) and source.info and source.is_whole_file):
        yield None
        return
    with (
        tempfile.TemporaryDirectory(dir=os.path.dirname(beside)) as folder,
        closing(FileCopy(source, source.info, folder, log)) as copy,
    ):
        yield copy if copy.sql else None
