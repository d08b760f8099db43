"""A GeoPackage, with all its tables, whether the project uses them or not."""

from __future__ import annotations

import os
import re
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing
from functools import partial
from typing import Any

from ...core.messages import GeodesyError, Message, listed
from ...crs.definition import without_placeholder
from ...host.dom import Element, parsed
from ...host.gdal_calls import Dataset
from ...host.log import Log
from ...host.sql import connect, statement
from ...layers.storage.addresses import names_table
from ...layers.storage.layer_addresses import open_vector, table_uri
from ...transform.migration import Migration
from ..outcome import COPIED, FOLLOWS, Outcome
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice, warn_of_tables_that_stay
from .geopackage_copy import GeoPackageCopy
from .source_crs import SourceCrs
from .stored_layer import DatasetLayer, StoredLayer, broken_error
from .table_move import TableMove

#: Functions whose result comes from numbers or from text, which do not move, or from a CRS.
_MAKES_PLACES = re.compile(
    r"(make_?point\w*|\b(st_)?point\w*(?<!surface)|from_?(text|e?wk[tb]|geojson|gml)|buildmbr|transform)\s*\(",
    re.IGNORECASE,
)
#: The share of the time that copying the file takes.
_COPYING = 0.05


class GeoPackageDataset(DatasetCopy):
    """``layers`` are all that show its features or tables, in whatever CRS."""

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        self._contents, self._file = Contents(self.path), os.path.basename(self.path)
        with Dataset(self.path) as dataset:
            self._shown = {layer: self._table_of(layer, dataset) for layer in layers}
        #: By name, the tables that move; and the views that follow them.
        self._tables: dict[str, StoredLayer] = {}
        self._views: list[str] = []
        left = [name for name in self._contents.features if not self._take(name)]
        for name, stored in list(self._tables.items()):
            stored.styles += self._contents.styles(name)
            self._inspect(stored, log)
            if stored.crs is None:
                del self._tables[name]
        left = [name for name in left if not self._take_view(name)]
        #: Views and queries that would not follow, and so must be stored as tables.
        self.leftovers = [layer for layer in self.moved if not self._follows(layer)]
        self.moved = [layer for layer in self.moved if layer not in self.leftovers]
        self.layers = [layer for layer in layers if self._suits(layer)]
        self._warn_of_what_stays([name for name in left if not self._users(name)], log)

    def write(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        crs = migration.plan.target_crs
        copy = GeoPackageCopy(self.path, place.path, crs, log.part(0, _COPYING))
        opened = self._opened(list(self._tables.values()), log.part(_COPYING, 1 - _COPYING))
        for name, (stored, source, part) in zip(self._tables, opened):
            move = TableMove(
                stored,
                source,
                migration,
                part,
                height_names=heights.fields,
                is_mixed=name in self._contents.mixed,
                batches=partial(copy.batches, name),
            )
            yield move.finish(f"{place.name}, {name}", copy.move(name, source, move.job, part))
            for layer in filter(partial(self._is_query_of, name), self.moved):
                layer.revised.update(field.name for field in move.job.revised)
        for name in self._views:
            copy.relabel(name)
            yield self._unchanged(name, place, FOLLOWS)
        for name in self._contents.names:
            if name not in self._tables and name not in self._views:
                yield self._unchanged(name, place, COPIED)
        for layer in self.layers:
            layer.point_to(place.source + layer.options)
            if layer in self.moved and self._sql(layer):
                layer.relabel(crs)

    def _table_of(self, layer: DatasetLayer, dataset: Dataset) -> str:
        if layer.query and open_vector(layer.uri).isValid():
            return ""
        if layer.query or not (name := dataset.layer_name(layer.table or layer.number)):
            raise broken_error([layer.name])
        return self._contents.spelt(name)

    def _users(self, name: str) -> list[DatasetLayer]:
        return [layer for layer, table in self._shown.items() if table == name]

    def _label(self, name: str) -> str:
        users = self._users(name)
        return ", ".join(user.name for user in users) if users else f"{self._file}, {name}"

    def _crs_of(self, name: str) -> Any:
        """The project's word counts before the file's. One layer in the source CRS is enough."""
        if users := [user for user in self._users(name) if user.has_geometry]:
            return next((user.crs for user in users if user in self.moved), users[0].crs)
        return without_placeholder(open_vector(table_uri(self.path, name)).crs())

    def _take(self, name: str) -> bool:
        if name in self._contents.views or not self.crs.holds(crs := self._crs_of(name)):
            return False
        users = [user for user in self._users(name) if user in self.moved]
        stored = StoredLayer(self._label(name), "ogr", table_uri(self.path, name), users)
        stored.crs, self._tables[name] = self.crs.for_data_in(crs), stored
        stored.styles += [one.element for one in self.moved if self._is_query_of(name, one)]
        return True

    def _take_view(self, name: str) -> bool:
        reads_moved = follows(self._contents.sql_of(name), self._tables)
        if is_following := reads_moved and self.crs.holds(self._crs_of(name)):
            self._views.append(name)
        return is_following

    def _sql(self, layer: DatasetLayer) -> str:
        """Return the SQL behind a layer of a view or a query; nothing for a table's."""
        return self._contents.expanded(layer.query) or self._contents.sql_of(self._shown[layer])

    def _is_query_of(self, name: str, layer: DatasetLayer) -> bool:
        return follows(self._sql(layer), [name])

    def _follows(self, layer: DatasetLayer) -> bool:
        """Tell whether a layer would show new coordinates in the copy."""
        return self._shown[layer] in self._tables or follows(self._sql(layer), self._tables)

    def _suits(self, layer: DatasetLayer) -> bool:
        """A layer that is not to move goes on with the old file, if its table does move."""
        if layer in self.moved or not layer.has_geometry:
            return True
        return not (self._follows(layer) or layer in self.leftovers)

    def _unchanged(self, name: str, place: CopyPath, done: Message) -> Outcome:
        count = self._contents.count(name)
        return Outcome(self._label(name), f"{place.name}, {name}", [done], count)

    def _warn_of_what_stays(self, unused: list[str], log: Log) -> None:
        warn_of_tables_that_stay(self._file, {name: self._crs_of(name) for name in unused}, log)
        if names := self._contents.rasters + self._contents.projects:
            log.warn(
                "The rasters and projects within {file} are copied unchanged: {names}. Do not use "
                "them with the moved tables.",
                file=self._file,
                names=listed(names),
            )


class Contents:
    """It holds nothing open."""

    def __init__(self, path: str) -> None:
        self._path = path
        listed = self._rows("SELECT table_name, lower(data_type) FROM gpkg_contents")
        if listed is None:
            raise GeodesyError(
                "'{name}' is not a GeoPackage, is damaged, or is locked by another program. "
                "Repair it, or close that program.",
                name=os.path.basename(path),
            )
        #: All its tables and views; those that have geometry; and its tiles and coverages.
        self.names = [name for name, _ in listed]
        self.features = [name for name, kind in listed if kind == "features"]
        self.rasters = [name for name, kind in listed if kind in ("tiles", "2d-gridded-coverage")]
        asked = "SELECT table_name FROM gpkg_geometry_columns WHERE geometry_type_name = 'GEOMETRY'"
        #: Those whose geometries may be of any type.
        self.mixed = [name for (name,) in self._rows(asked) or ()]
        self.projects = [name for (name,) in self._rows("SELECT name FROM qgis_projects") or ()]
        views = self._rows("SELECT name, sql FROM sqlite_master WHERE type = 'view'") or ()
        self.views = {self.spelt(name): sql for name, sql in views}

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
        documents = (parsed(text) for (text,) in self._rows(asked, name) or () if text)
        return [document for document in documents if document is not None]

    def _rows(self, sql: str, *values: str) -> list[Any] | None:
        try:
            with closing(connect(self._path, "ro")) as database:
                return database.execute(sql, values).fetchall()
        except sqlite3.Error:
            return None


def follows(sql: str, moved: Iterable[str]) -> bool:
    """Tell whether some SQL takes its geometry from any of some tables."""
    return not _MAKES_PLACES.search(sql) and any(names_table(sql, name) for name in moved)
