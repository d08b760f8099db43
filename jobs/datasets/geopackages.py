"""A GeoPackage copied page by page, whose tables then move within the copy, used or not.

So all that SQLite holds is kept: fids, constraints, triggers, views, domains and styles. Opening
the file takes longer the more tables it has, so it is never opened for each of them.
"""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsLayerMetadata

from ...core.messages import Message, listed
from ...crs.codes import with_code
from ...crs.definition import without_placeholder
from ...host.dom import Element, parsed
from ...host.gdal_calls import Dataset, attempt, spatial_reference
from ...host.log import Log
from ...host.sql import connect, connect_leniently, statement
from ...layers.batch import Failures
from ...layers.comparison.result_rows import reading_geopackage
from ...layers.comparison.row_blocks import Coverage, Spool, WrittenRows
from ...layers.geopackage.tables import FeatureTable, TableSource, label_table
from ...layers.height_record import HeightRecord, record_in, record_in_geopackage
from ...layers.output.errors import write_error
from ...layers.source import Source
from ...layers.storage.addresses import names_table
from ...layers.storage.layer_addresses import open_vector, table_uri
from ...layers.write import WRITING, Written, changing_geopackage, write_features
from ...transform.migration import Migration
from ..outcome import COPIED, FOLLOWS, Outcome
from .copied_tables import TableInPlace, compare_kept
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice, warn_of_tables_that_stay
from .layer_metadata import relabel_geopackage
from .source_crs import SourceCrs
from .stored_layer import BrokenSource, DatasetLayer, StoredLayer
from .table_move import TableMove

#: Functions whose result comes from numbers or from text, which do not move, or from a CRS.
_MAKES_PLACES = re.compile(
    r"(make_?point\w*|\b(st_)?point\w*(?<!surface)|from_?(text|e?wk[tb]|geojson|gml)|buildmbr|transform)\s*\(",
    re.IGNORECASE,
)
#: The share of the time that copying the file takes.
_COPYING = 0.05
_PAGES_AT_ONCE = 4096
_SCRATCH = "geodesy_toolbox_scratch"


class GeoPackageCopy(DatasetCopy):
    """The copy of a GeoPackage. ``layers`` are all that show its tables, in whatever CRS."""

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        self._file = os.path.basename(self.path)
        #: By name, the tables that move and what they record of heights; and the views that follow.
        self._tables: dict[str, StoredLayer] = {}
        self._records: dict[str, HeightRecord] = {}
        self._views: list[str] = []
        with closing(GeoPackage(self.path)) as self._contents:
            self._check(log)

    def _check(self, log: Log) -> None:
        contents = self._contents
        self._shown: dict[DatasetLayer, str] = {}
        for layer in self.layers:
            try:
                self._shown[layer] = contents.table_of(layer)
            except BrokenSource:
                self._give_up([layer])
        left = [name for name in contents.features if not self._take(name)]
        for name, stored in list(self._tables.items()):
            log.stop_if_cancelled()
            stored.styles += contents.styles(name)
            stored.is_mixed = name in contents.mixed
            self._records[name] = contents.height_record(name, stored.users)
            try:
                self._inspect(stored, contents.source(name, stored.name), log)
            except BrokenSource:
                self._give_up(self._users(name))
                stored.crs = None
            if stored.crs is None:
                del self._tables[name]
        left = [name for name in left if not self._take_view(name)]
        #: Views and queries that would not follow, and so must be stored as tables.
        self.leftovers = [layer for layer in self.moved if not self._follows(layer)]
        self.moved = [layer for layer in self.moved if layer not in self.leftovers]
        self.layers = [layer for layer in self.layers if self._suits(layer)]
        self._warn_of_what_stays([name for name in left if not self._users(name)], log)
        #: The tables that do not move, each with its count of rows.
        self._kept = {one: contents.count(one) for one in contents.names if one not in self._tables}

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        crs, label = migration.plan.target_crs, os.path.basename(place.path)
        # SQLite's readers leave the files of a write-ahead log, which GDAL removes as it closes.
        with Dataset(self.path), closing(Spool()) as spool:
            srs_id = _copy_file(self.path, place.path, crs, log.part(0, _COPYING))
            moving = log.part(_COPYING, WRITING - _COPYING)
            moved = self._move_tables(place.path, srs_id, spool, migration, heights, moving)
            with reading_geopackage(place.path, self.path, label) as database:
                for name, _, part in self._in_turn(self._tables, log.part(WRITING, 1 - WRITING)):
                    move, table, failures = moved[name]
                    tally = table.compare(database, f"{place.name}, {name}", part)
                    yield move.finish(f"{place.name}, {name}", Written(failures, tally))
                for name in dict.fromkeys([*self._views, *self._kept]):
                    output, count = f"{place.name}, {name}", self._kept.get(name)
                    kept = None if count is None else compare_kept(database, name, output, log)
                    done = FOLLOWS if name in self._views else COPIED
                    yield Outcome(self._label(name), output, [done], count, tally=kept)
        for layer in self.layers:
            layer.point_to(place.source + layer.options)
            if layer in self.moved and self._sql(layer):
                layer.relabel(migration)

    def _move_tables(
        self,
        path: str,
        srs_id: int,
        spool: Spool,
        migration: Migration,
        heights: HeightChoice,
        log: Log,
    ) -> dict[str, tuple[TableMove, TableInPlace, Failures]]:
        moved, records, label = {}, {}, os.path.basename(path)
        with changing_geopackage(path, label) as database:
            for name, stored, part in self._in_turn(self._tables, log):
                table = FeatureTable(database, name)
                source = TableSource(table, stored.name, stored.crs, part)
                source.height_record = self._records[name]
                move = TableMove(stored, source, migration, heights, part)
                output = TableInPlace(table, srs_id)
                written = WrittenRows(Coverage.ALL, source.count, spool)
                moved[name] = move, output, write_features(source, move.job, output, written, part)
                records[name] = move.job.height_record or source.height_record
            for name in self._views:
                label_table(database, name, srs_id, [np.nan] * 4)
            moved_ones = {**dict.fromkeys(self._views), **records}
            self.descriptions += relabel_geopackage(database, moved_ones, migration)
        if not record_in_geopackage(path, records):
            raise write_error(label, Message("it does not read back whole"))
        return moved

    def _users(self, name: str) -> list[DatasetLayer]:
        return [layer for layer, table in self._shown.items() if table == name]

    def _label(self, name: str) -> str:
        users = self._users(name)
        return ", ".join(user.name for user in users) if users else f"{self._file}, {name}"

    def _crs_of(self, name: str) -> Any:
        """The project's word counts before the file's. One layer in the source CRS is enough."""
        if users := [user for user in self._users(name) if user.has_geometry]:
            return next((user.crs for user in users if user in self.moved), users[0].crs)
        return self._contents.crs(name)

    def _take(self, name: str) -> bool:
        if name in self._contents.views or not self.crs.holds(crs := self._crs_of(name)):
            return False
        users = [user for user in self._users(name) if user in self.moved]
        stored = StoredLayer(self._label(name), "ogr", table_uri(self.path, name), users)
        stored.crs, self._tables[name] = self.crs.for_data_in(crs), stored
        stored.readers += [one for one in self.moved if follows(self._sql(one), [name])]
        return True

    def _take_view(self, name: str) -> bool:
        reads_moved = follows(self._contents.sql_of(name), self._tables)
        if is_following := reads_moved and self.crs.holds(self._crs_of(name)):
            self._views.append(name)
        return is_following

    def _sql(self, layer: DatasetLayer) -> str:
        """Return the SQL behind a layer of a view or a query; nothing for a table's."""
        return self._contents.expanded(layer.query) or self._contents.sql_of(self._shown[layer])

    def _follows(self, layer: DatasetLayer) -> bool:
        """Tell whether a layer would show new coordinates in the copy."""
        return self._shown[layer] in self._tables or follows(self._sql(layer), self._tables)

    def _suits(self, layer: DatasetLayer) -> bool:
        """A layer that is not to move goes on with the old file, if its table does move."""
        if layer in self.moved or not layer.has_geometry:
            return True
        return not (self._follows(layer) or layer in self.leftovers)

    def _warn_of_what_stays(self, unused: list[str], log: Log) -> None:
        warn_of_tables_that_stay(self._file, {name: self._crs_of(name) for name in unused}, log)
        if names := self._contents.rasters + self._contents.projects:
            log.omit(
                "The rasters and projects within {file} are copied unchanged: {names}. Do not use "
                "them with the moved tables.",
                file=self._file,
                names=listed(names),
            )


def _copy_file(old: str, new: str, crs: Any, log: Log) -> int:
    """Copy a file, have GDAL enter a CRS as it does for a new table, and return its number."""

    def go_on(_: int, left: int, pages: int) -> None:
        log.stop_if_cancelled()
        log.progress(pages - left, pages)

    label = os.path.basename(new)
    with changing_geopackage(new, label) as copy, closing(connect(old, "ro")) as source:
        source.backup(copy, pages=_PAGES_AT_ONCE, progress=go_on)
        copy.execute("PRAGMA journal_mode = DELETE")
    crs = crs if crs.authid() else with_code(crs)
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
    reference = spatial_reference(crs.authid() if crs.authid().startswith("EPSG:") else wkt)
    asked = "SELECT srs_id || '' FROM gpkg_geometry_columns WHERE table_name = '{}'"
    with Dataset(new, update=True) as dataset:
        if dataset:
            attempt(dataset.gdal.CreateLayer, _SCRATCH, reference, ogr.wkbPoint)
        found = dataset.query(asked.format(_SCRATCH))
        dataset.query(f"DELLAYER:{_SCRATCH}")
    if not found:
        raise write_error(label, Message("it does not take the new CRS"))
    return int(found[0][0])


class GeoPackage:
    """An open GeoPackage. Once it is closed, it still tells the names of its tables and views."""

    def __init__(self, path: str) -> None:
        self._path, self._dataset = path, Dataset(path)
        self._crss: dict[int, Any] = {}
        listed = self._rows(
            "SELECT table_name, lower(data_type) FROM gpkg_contents "
            "WHERE lower(table_name) IN (SELECT lower(name) FROM sqlite_master) "
            "AND table_name != 'ogr_empty_table'"  # which GDAL drops once there is another
        )
        if listed is None:
            self.close()
            raise BrokenSource.named(os.path.basename(path))
        #: All its tables and views; those that have geometry; and its tiles and coverages.
        self.names = [name for name, _ in listed]
        self.features = [name for name, kind in listed if kind == "features"]
        self.rasters = [name for name, kind in listed if kind in ("tiles", "2d-gridded-coverage")]
        asked = "SELECT table_name FROM gpkg_geometry_columns WHERE geometry_type_name = 'GEOMETRY'"
        self.mixed = {self.spelt(name) for (name,) in self._rows(asked) or ()}
        self.projects = [name for (name,) in self._rows("SELECT name FROM qgis_projects") or ()]
        views = self._rows("SELECT name, sql FROM sqlite_master WHERE type = 'view'") or ()
        self.views = {self.spelt(name): sql for name, sql in views}

    def close(self) -> None:
        """Let go of the file. GDAL comes last, since it removes the files of a write-ahead log."""
        with suppress(sqlite3.Error):
            self._database.close()
        self._dataset.close()

    def table_of(self, layer: DatasetLayer) -> str:
        """Return the table or the view that a layer shows; nothing for a query."""
        if layer.query and open_vector(layer.uri).isValid():
            return ""
        if layer.query or not (name := self._dataset.layer_name(layer.table or layer.number)):
            raise BrokenSource.named(layer.name)
        return self.spelt(name)

    def source(self, name: str, label: str) -> Source:
        """Return a table's features, without a CRS."""
        try:
            return TableSource(FeatureTable(self._database, name), label, None, Log(None))
        except sqlite3.Error:
            raise BrokenSource.named(label) from None

    def crs(self, name: str) -> Any:
        """Return the CRS that QGIS reads for a table or a view."""
        asked = "SELECT srs_id FROM gpkg_geometry_columns WHERE lower(table_name) = lower(?)"
        ((srs_id,),) = self._rows(asked + " LIMIT 1", name) or [(name,)]
        if srs_id not in self._crss:
            self._crss[srs_id] = without_placeholder(open_vector(table_uri(self._path, name)).crs())
        return self._crss[srs_id]

    def height_record(self, name: str, users: list[DatasetLayer]) -> HeightRecord:
        """Return what a table says of its heights. The first layer that shows it has its say."""
        shown = users[0].metadata if users else None
        metadata = QgsLayerMetadata() if shown is None else shown
        asked = (
            "SELECT metadata FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
            "WHERE md_standard_uri LIKE '%qgis%' AND lower(table_name) = lower(?)"
        )
        for document in self._documents(asked, name) if shown is None else ():
            metadata.readMetadataXml(document.documentElement())
        layer = self._dataset.layer(name)
        is_assigned = users and users[0].crs.isValid() and users[0].crs != self.crs(name)
        return record_in(metadata, layer, layer is not None and not is_assigned)

    def spelt(self, name: str) -> str:
        """Return a table's name as the file's own list has it."""
        return next((one for one in self.names if one.casefold() == name.casefold()), name)

    def sql_of(self, name: str) -> str:
        """Return the definition of a view, and of those that it reads; nothing for a table."""
        return self.expanded(self.views.get(name, ""))

    def expanded(self, sql: str) -> str:
        """Return some SQL, and the definitions of all the views that it reads."""
        unread = dict(self.views)
        while named := [name for name in unread if names_table(sql, name)]:
            sql = " ".join([sql, *map(unread.pop, named)])
        return sql

    def count(self, name: str) -> int | None:
        """Count a table's rows. A view may take long, or need GDAL's functions."""
        is_counted = name not in self.views and name not in self.rasters
        rows = self._rows(statement("SELECT count(*) FROM {}", name)) if is_counted else None
        return rows[0][0] if rows else None

    def styles(self, name: str) -> list[Element]:
        """Return the styles that it holds for a table."""
        asked = "SELECT styleQML FROM layer_styles WHERE lower(f_table_name) = lower(?)"
        return self._documents(asked, name)

    def _documents(self, sql: str, name: str) -> list[Any]:
        documents = (parsed(text) for (text,) in self._rows(sql, name) or () if text)
        return [document for document in documents if document is not None]

    @cached_property
    def _database(self) -> sqlite3.Connection:
        return connect_leniently(self._path, "ro")

    def _rows(self, sql: str, *values: str) -> list[Any] | None:
        try:
            return self._database.execute(sql, values).fetchall()
        except sqlite3.Error:
            return None


def keeps_places(sql: str) -> bool:
    """Tell whether the geometry that some SQL gives is that of its tables, in their CRS."""
    return not _MAKES_PLACES.search(sql)


def follows(sql: str, moved: Iterable[str]) -> bool:
    """Tell whether some SQL takes its geometry from any of some tables."""
    return bool(sql) and keeps_places(sql) and any(names_table(sql, name) for name in moved)
