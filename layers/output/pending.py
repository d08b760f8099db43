"""The ways in which an output reaches its place, and is taken back if the run fails."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ...core.messages import Message
from ..height_record import HeightRecord, record_in_geopackage, record_in_memory
from ..storage.addresses import Address, File
from ..storage.destination import Destination
from ..storage.staging import Staging, check_room
from ..storage.vector_formats import GEOPACKAGE
from .errors import write_error, writing
from .read_back import ReadBack, read_back
from .schema import OutputSchema


class PendingLayer:
    """To a layer in memory, and the base of the others."""

    #: Whether ``commit`` would replace what an earlier run left.
    replaces = False
    #: What a layer that is appended to held before.
    before: ReadBack | None = None

    def __init__(self, destination: Destination) -> None:
        self.destination = destination
        self.label = destination.address.label if destination.address else destination.text
        #: What QGIS is told to write to, and where that is.
        self.text: str = destination.text
        self.address: Address | None = destination.address

    def check_early(self) -> None:
        """Raise now what would fail the run later."""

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

    def record_heights(self, record: HeightRecord, context: Any) -> bool:
        """Store a record in the closed layer, and tell whether it can hold one."""
        if self.address is None:
            return record_in_memory(context.getMapLayer(self._made_as), record)
        is_geopackage = self.destination.format is GEOPACKAGE
        file = self.address
        return is_geopackage and isinstance(file, File) and record_in_geopackage(file, record)

    def clear_crs(self, context: Any) -> None:
        """Older QGIS puts a layer in memory in EPSG:4326 when it is given no CRS."""
        if (layer := context.getMapLayer(self._made_as)) is not None:
            layer.setCrs(QgsCoordinateReferenceSystem())

    def check_room(self) -> None:
        """Raise if the disk has run out of room for what is being written, where that shows."""

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        """Complete the layer that QGIS has closed, and return what it holds, if that is known."""
        return self.address and read_back(self.address, self.destination.format)

    def commit(self) -> None:
        """Make the output last."""

    def discard(self) -> None:
        """Take the output back."""


class NewFile(PendingLayer):
    """A whole file, which is staged."""

    def __init__(self, destination: Destination, path: str) -> None:
        super().__init__(destination)
        with writing(path):
            self._staging = Staging(path)
        self.text = self._staging.staged(destination.text)
        self.address = File(self._staging.staged(path))
        self.replaces = self._staging.replaces

    def check_early(self) -> None:
        with writing(self.label):
            self._staging.check_early()

    def opened(self, made: str) -> str:
        path, bar, table = made.partition("|")
        # GDAL writes a shapefile's ending in lower case, and without geometry only a .dbf.
        stem, ending = os.path.splitext(path)
        if ending.lower() == ".shp":
            path = stem + (".shp" if os.path.exists(stem + ".shp") else ".dbf")
        self.address = File(path)
        return self._staging.final(path + bar + table)

    def check_room(self) -> None:
        with writing(self.label):
            for path in self._staging.files():
                check_room(path)

    def finish(self, schema: OutputSchema) -> ReadBack | None:
        self.check_room()
        return super().finish(schema)

    def commit(self) -> None:
        with writing(self.label):
            self._staging.commit()

    def discard(self) -> None:
        self._staging.discard()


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
