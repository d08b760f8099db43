"""What a GeoPackage holds."""

from __future__ import annotations

import os
import sqlite3
from contextlib import closing
from typing import Any

from ...core.messages import GeodesyError
from ...host.dom import Element, parsed
from ...host.sql import connect, statement
from ...layers.storage.addresses import names_table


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
