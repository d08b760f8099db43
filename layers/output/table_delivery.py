"""Outputs that are tables of a database. One that replaces another is written beside it."""

from __future__ import annotations

import os
import re
import secrets
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.messages import GeodesyError, Message
from ...host.gdal_calls import Dataset
from ..storage import postgis, sqlite_tables
from ..storage.addresses import File, ServerTable
from ..storage.destination import Destination
from ..storage.staging import Staging
from .errors import write_error, writing
from .pending import PendingLayer, check_room_of
from .read_back import ReadBack
from .schema import OutputSchema

LARGEST_SRID = 998_999
_INTERIM_KEY = "geodesy_toolbox_row"
#: What PostgreSQL says, within QGIS's account of the whole statement.
_SERVERS_WORDS = re.compile(r"\bERROR: +(.*)(?:\nDETAIL: +(.*))?")


class NewTable(PendingLayer):
    """A table that a provider creates."""

    _is_made = False
    #: Its name until the run has succeeded, if it replaces another.
    _interim = ""

    def _write_beside(self) -> None:
        self.replaces, self._interim = True, f"geodesy_{secrets.token_hex(4)}"
        beside = self.destination.with_table(self._interim)
        self.text, self.address = beside.text, beside.address

    def crs_for_qgis(self, crs: Any) -> Any:
        if self.destination.provider == "ogr" or crs.postgisSrid() <= LARGEST_SRID:
            return crs
        # Databases number a CRS as EPSG does, but QGIS invents numbers for the newer ones. All
        # that its providers read of a CRS is that number, which only a project's XML can set.
        srid = crs.authid().removeprefix("EPSG:") if crs.authid().startswith("EPSG:") else 0
        document, bare = QDomDocument(), QgsCoordinateReferenceSystem()
        document.setContent(f"<crs><spatialrefsys><srid>{srid}</srid></spatialrefsys></crs>")
        bare.readXml(document.documentElement())
        return bare


class NewFileTable(NewTable):
    """In a GeoPackage or an SQLite file, or in any other that is named by way of a provider."""

    address: File

    def __init__(self, destination: Destination, file: File) -> None:
        super().__init__(destination)
        self._file = file
        self._is_new_file = not (os.path.exists(file.path) and os.path.getsize(file.path))
        if file.table and not self._is_new_file:
            # QGIS would replace a file that it cannot update, with all the tables in it.
            with Dataset(file.path, update=True) as dataset:
                if not dataset:
                    self._check_lock()
                    raise write_error(self.label, Message("the file is locked or read-only"))
                if dataset.layer_name(file.table):
                    self._write_beside()

    def check_early(self) -> None:
        if self._is_new_file:
            with writing(self.label):
                Staging(self._file.path).discard()
        elif self._file.table:
            self._check_lock()

    def opened(self, made: str) -> str:
        self._is_made = True
        if not self._interim:
            return made
        if self.destination.provider == "ogr":
            return f"{self._file.path}|layername={self._file.table}"
        return self.destination.text

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        if not self._file.table:
            check_room_of(self._file)
        return super().finish(schema)

    def commit(self) -> None:
        if self._interim:
            try:
                sqlite_tables.replace(self._file, self._interim)
            except sqlite3.Error as error:
                raise write_error(self.label, error) from None

    def discard(self) -> None:
        if self._is_new_file:
            for path in self._file.parts() if self._is_made or self._file.table else ():
                with suppress(OSError):
                    os.remove(path)
        elif self._file.table and self._is_made:
            sqlite_tables.drop(self.address)

    def _check_lock(self) -> None:
        # Any other fault shows on opening, where GDAL has its say.
        with suppress(sqlite3.DatabaseError):
            try:
                sqlite_tables.check_writable(self._file.path)
            except sqlite3.OperationalError as error:
                raise write_error(self.label, error) from None


class NewServerTable(NewTable):
    """Only PostgreSQL is known to swap two tables safely. Elsewhere QGIS drops the old one."""

    address: ServerTable

    def __init__(self, destination: Destination, table: ServerTable) -> None:
        super().__init__(destination)
        self._uri, self._is_postgis = table.uri, table.provider == postgis.PROVIDER
        with self._asking():
            if self._is_postgis and postgis.exists(table.uri):
                self._write_beside()
        self._has_compound_key = self._is_postgis and len(postgis.key_columns(table.uri)) > 1
        if self._has_compound_key:
            # QGIS makes room for one column of a key, and shifts the other values. So it gets a
            # key of one column, which is exchanged afterwards.
            uri = QgsDataSourceUri(self.address.uri)
            uri.setKeyColumn(_INTERIM_KEY)
            self.text = f"{table.provider}://{uri.uri(False)}"

    def check_early(self) -> None:
        if self._is_postgis:
            with self._asking():
                postgis.check_early(self._uri)

    def opened(self, made: str) -> str:
        self._is_made = True
        return self.destination.text if self._interim or self._has_compound_key else made

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        with self._asking():
            for name, kind in schema.server_types.items() if self._is_postgis else ():
                postgis.set_type(self.address.uri, name, kind)
            if self._has_compound_key:
                postgis.exchange_key(self.address.uri, _INTERIM_KEY)
        return super().finish(schema)

    def commit(self) -> None:
        if self._interim:
            with self._asking():
                postgis.replace(self._uri, self._interim)

    def discard(self) -> None:
        if self._is_made:
            provider, uri = self.address
            metadata = QgsProviderRegistry.instance().providerMetadata(provider)
            with suppress(QgsException, QgsProviderConnectionException):
                metadata.createConnection(uri.uri(False), {}).dropVectorTable(
                    uri.schema(), uri.table()
                )

    @contextmanager
    def _asking(self) -> Iterator[None]:
        try:
            yield
        except QgsProviderConnectionException as error:
            said = _SERVERS_WORDS.search(str(error))
            if said and "depend" in said[1]:
                raise GeodesyError(
                    "Could not replace {target}: {reason}. Drop what depends on it, or choose "
                    "another name.",
                    target=self.label,
                    reason=said[2] or said[1],
                ) from None
            raise write_error(self.label, said[1] if said else error) from None
