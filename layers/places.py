"""Where inputs and outputs are stored, so that no output overwrites an input."""

from __future__ import annotations

import os
from typing import Any, NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl

from .gdal_calls import attempt

SHAPEFILE_PARTS = (".shp", ".dbf", ".shx")


class Place(NamedTuple):
    """A file or a database, and a table in it. No table means the whole of it."""

    store: str
    table: str = ""

    @property
    def is_shapefile(self) -> bool:
        """Whether the attributes go to a dBase table."""
        return self.store.lower().endswith((*SHAPEFILE_PARTS, ".shz", ".shp.zip"))

    def overlaps(self, other: Place) -> bool:
        """Tell whether writing one would harm the other."""
        tables = self.table.casefold(), other.table.casefold()
        if all(tables) and tables[0] != tables[1]:
            return False
        first, second = self._main_file(), other._main_file()
        try:
            return os.path.samefile(first, second)
        except (OSError, ValueError):
            return os.path.abspath(first) == os.path.abspath(second)

    def _main_file(self) -> str:
        stem, extension = os.path.splitext(self.store)
        return stem + ".dbf" if extension.lower() in SHAPEFILE_PARTS else self.store


def place_of_layer(layer: Any) -> Place | None:
    """Return where a map layer is stored; None for one in memory."""
    provider = layer.providerType()
    if provider == "memory":
        return None
    if provider == "delimitedtext":
        return Place(QUrl.fromEncoded(layer.source().encode()).toLocalFile())
    parts = QgsProviderRegistry.instance().decodeUri(provider, layer.source())
    if parts.get("path"):
        return Place(parts["path"], parts.get("layerName") or _table_by_number(provider, parts))
    return _in_database(layer.source())


def plain_table(layer: Any) -> Place | None:
    """Return a layer's GeoPackage table, if the layer shows that table and nothing else."""
    if layer is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return None
    parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
    options = {key for key, value in parts.items() if value} - {"path", "layerName"}
    extra_fields = layer.fields().count() != layer.dataProvider().fields().count()
    if options or extra_fields or layer.subsetString() or layer.isEditable() or layer.vectorJoins():
        return None
    return place_of_layer(layer)


def place_of_output(destination: str, extension: str) -> Place | None:
    """Return where a Processing destination leads; None for a temporary one."""
    if not destination or destination == "TEMPORARY_OUTPUT" or destination.startswith("memory:"):
        return None
    provider, _, uri = destination.partition(":")
    if len(provider) > 1 and provider.isalnum():
        return _in_database(uri) or Place(uri.partition("|")[0])
    path = destination.partition("|")[0]
    return Place(path if os.path.splitext(path)[1] else f"{path}.{extension}")


def _table_by_number(provider: str, parts: dict[str, Any]) -> str:
    """Return the table that QGIS opens in a GeoPackage when none is named."""
    from osgeo import gdal

    if provider != "ogr" or not parts["path"].lower().endswith(".gpkg"):
        return ""
    dataset = attempt(gdal.OpenEx, parts["path"], gdal.OF_VECTOR)
    layer = dataset and attempt(dataset.GetLayer, parts.get("layerId") or 0)
    return "" if layer is None else layer.GetName()


def _in_database(text: str) -> Place | None:
    uri = QgsDataSourceUri(text)
    if not (uri.database() or uri.service()):
        return None
    table = f"{uri.schema()}.{uri.table()}" if uri.schema() else uri.table()
    return Place(uri.host() + uri.service() + uri.database(), table)
