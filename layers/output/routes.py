"""Which delivery leads to a destination."""

from __future__ import annotations

from pathlib import PurePath

from ...core.messages import GeodesyError
from ..storage.addresses import ServerTable
from ..storage.destination import Destination
from .pending import Appending, NewFile, PendingLayer
from .table_delivery import NewFileTable, NewServerTable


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
