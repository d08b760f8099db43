"""The ways in which an output layer reaches its place, and is taken back if the run fails."""

from __future__ import annotations

import os
import re
import secrets
import sqlite3
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path, PurePath
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
    QgsWkbTypes,
)
from qgis.PyQt.QtXml import QDomDocument

from ...core.messages import GeodesyError, Message
from ...host.gdal_calls import Dataset
from ..height_record import HeightRecord, record_in_geopackage, record_in_memory
from ..storage import postgis, sqlite_tables
from ..storage.addresses import Address, File, ServerTable
from ..storage.destination import Destination
from ..storage.layer_addresses import table_uri
from ..storage.vector_formats import GEOPACKAGE
from .errors import write_error, writing
from .pending_files import PendingFile, PendingOutput, check_room
from .read_back import ReadBack, read_back
from .schema import OutputSchema

LARGEST_SRID = 998_999
_INTERIM_KEY = "geodesy_toolbox_row"
#: What PostgreSQL says, within QGIS's account of the whole statement.
_SERVERS_WORDS = re.compile(r"\bERROR: +(.*)(?:\nDETAIL: +(.*))?")


class PendingLayer(PendingOutput):
    """An output layer that needs no staging, as one in memory; and the base of those that do."""

    #: Whether it is in a GeoPackage that nothing else has open yet, and that we may change.
    is_new_geopackage = False
    #: What a layer that is appended to held before.
    before: ReadBack | None = None
    #: By each field of such a layer, the written field that is mapped to it as it is.
    mapping: Mapping[str, str] = {}

    def __init__(self, destination: Destination) -> None:
        self.destination = destination
        self.label = destination.address.label if destination.address else destination.text
        #: What QGIS is told to write to, and where that is.
        self.text: str = destination.text
        self.address: Address | None = destination.address

    def crs_for_qgis(self, crs: Any) -> Any:
        """Return the CRS to create the layer with."""
        return crs

    def type_for_qgis(self, wkb_type: Any) -> Any:
        """Return the type of geometry to tell QGIS's writer of."""
        return wkb_type

    def opened(self, made: str) -> str:
        """Take QGIS's name for the new layer, and return the one that the run reports."""
        self._made_as = made
        return made

    def temporary_layer(self, context: Any) -> Any:
        """Return the layer that QGIS has made in memory."""
        return context.getMapLayer(self._made_as)

    def record_heights(self, record: HeightRecord, context: Any) -> bool:
        """Store a record in the closed layer, and tell whether it can hold one."""
        if self.address is None:
            return record_in_memory(self.temporary_layer(context), record)
        is_geopackage = self.is_new_geopackage or self.destination.format is GEOPACKAGE
        if not (is_geopackage and isinstance(self.address, File)):
            return False
        return record_in_geopackage(self.address.path, {self.address.table: record})

    def clear_crs(self, context: Any) -> None:
        """Older QGIS puts a layer in memory in EPSG:4326 when it is given no CRS."""
        if (layer := self.temporary_layer(context)) is not None:
            layer.setCrs(QgsCoordinateReferenceSystem())

    def files(self) -> dict[str, str]:
        return {self.address.path: self.address.path} if isinstance(self.address, File) else {}

    def check_room(self) -> None:
        """Raise if the disk has run out of room for what is being written, where that shows."""

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        """Complete the layer that QGIS has closed, and return what it holds, if that is known."""
        return self.address and read_back(self.address, self.destination.format)


class NewFile(PendingFile, PendingLayer):
    """An output layer that is a whole file of its own."""

    def __init__(self, destination: Destination, path: str) -> None:
        PendingLayer.__init__(self, destination)
        PendingFile.__init__(self, path, place=path)
        self.text, self.address = self._staged(destination.text), File(self.path)
        self.is_new_geopackage = destination.format is GEOPACKAGE

    def opened(self, made: str) -> str:
        path, bar, table = made.partition("|")
        # GDAL writes a shapefile's ending in lower case, and without geometry only a .dbf.
        stem, ending = os.path.splitext(path)
        if ending.lower() == ".shp":
            path = stem + (".shp" if os.path.exists(stem + ".shp") else ".dbf")
        self.address = File(path)
        return os.path.join(self._parent, path[len(self._folder) + 1 :]) + bar + table

    def check_room(self) -> None:
        with writing(self.label):
            for path in map(self._staged, self._written()):
                for file in Path(path).iterdir() if os.path.isdir(path) else [path]:
                    check_room(str(file))

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        self.check_room()
        return super().finish(schema)


class Appending(PendingLayer):
    """Rows added to a layer that was there before, which is never emptied or removed."""

    before: ReadBack

    def __init__(self, destination: Destination, address: Address) -> None:
        super().__init__(destination)
        before = read_back(address, destination.format)
        if before is None or before.count is None:
            raise write_error(self.label, Message("there is no layer to append to"))
        self.before = before

    def type_for_qgis(self, wkb_type: Any) -> Any:
        # QGIS drops what the layer lacks, and its writer would put NaN or 0 back in that place.
        if "Z" in self.before.lacking:
            wkb_type = QgsWkbTypes.dropZ(wkb_type)
        return QgsWkbTypes.dropM(wkb_type) if "M" in self.before.lacking else wkb_type

    def record_heights(self, record: HeightRecord, context: Any) -> bool:
        return False  # a record would speak for the older rows too

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        # SQLite reports its own failures, and closing a second handle would drop its locks.
        if isinstance(self.address, File) and not (self.address.table or schema.format.is_sqlite):
            check_room_of(self.address)
        return super().finish(schema)


def check_room_of(address: File) -> None:
    """Fail the run unless a dataset's files can still grow."""
    with writing(address.label):
        for path in filter(os.path.isfile, address.parts()):
            check_room(path)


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
    """An output table in a GeoPackage or an SQLite file, or any file named by way of a provider."""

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
            PendingFile(self.label, place=self._file.path).discard()
        elif self._file.table:
            self._check_lock()

    def opened(self, made: str) -> str:
        self._is_made = True
        if not self._interim:
            return made
        if self.destination.provider == "ogr":
            return table_uri(self._file.path, self._file.table)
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
    """An output table on a server. Except in PostgreSQL, QGIS drops an older one at once."""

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


def pending_layer(destination: Destination, appends: bool) -> PendingLayer:
    """Return the way to a destination."""
    address = destination.address
    if address is None:
        return PendingLayer(destination)
    if not isinstance(address, ServerTable) and "|" in address.path:
        raise GeodesyError(
            "QGIS cannot open a file with | in its name. For a table of a GeoPackage, write "
            "ogr:dbname='file.gpkg' table=\"name\" (geom)."
        )
    if appends:
        return Appending(destination, address)
    if isinstance(address, ServerTable):
        return NewServerTable(destination, address)
    if destination.provider and destination.format.is_sqlite and not address.table:
        # QGIS adds a table that it names after the file.
        return pending_layer(destination.with_table(PurePath(address.path).stem), appends)
    if destination.provider:
        return NewFileTable(destination, address)
    virtual = address.path.startswith("/vsi")  # GDAL's own file systems have no folders to stage in
    return PendingLayer(destination) if virtual else NewFile(destination, address.path)
