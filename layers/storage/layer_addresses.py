"""Where a map layer's data is kept, opening it, and which layers a run would change."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsProject,
    QgsProviderRegistry,
    QgsVectorLayer,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...host.gdal_calls import Dataset, reading_options
from ...host.threads import open_layer
from . import postgis
from .addresses import Address, File, ServerTable

SQLITE_DRIVERS = ("GPKG", "SQLite")
DATABASES = ("postgres", "spatialite", "mssql", "oracle", "hana", "DB2")
_SQLITE_ENDINGS = (".sqlite", ".sqlite3", ".db", ".db3", ".s3db", ".sl3", ".spatialite")


class LayerAddress:
    """The parts of a layer's source, as its provider spells them."""

    def __init__(self, provider: str, source: str) -> None:
        self.provider, self.source = provider, source
        #: The source of its whole table: without the filter, and with every type of geometry.
        self.uri = source
        #: The local file, and the table in that or in a database.
        self.path = self.table = ""
        #: Which of a file's layers it is, if it names none.
        self.number = 0
        #: What chooses its features: a condition, a whole SELECT, or the one type of geometry.
        self.filter = self.query = self.geometry_type = ""
        self.open_options: list[str] = []
        if provider in DATABASES:
            uri = QgsDataSourceUri(source)
            self.filter, self.table = uri.sql(), uri.table()
            self.path = uri.database() if provider == "spatialite" else ""
            uri.setSql("")
            self.uri = uri.uri(False)
        elif provider == "delimitedtext":
            url = QUrl.fromEncoded(source.encode())
            decoded = QUrl.ComponentFormattingOption.FullyDecoded
            self.path = url.toLocalFile()
            self.filter = QUrlQuery(url).queryItemValue("subset", decoded)
            self.uri = re.sub(r"(?<=[?&])subset=[^&]*", "", source)
        elif provider == "gpx":
            self.path = source.rpartition("?")[0]
        elif provider in ("ogr", "gdal"):
            self._decode_for_gdal()

    def _decode_for_gdal(self) -> None:
        registry = QgsProviderRegistry.instance()
        parts = registry.decodeUri(self.provider, self.source)
        path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
        is_file = not re.match(r"\w{2,}:", path)  # else a database, or a part of a file
        self.path = path if is_file else ""
        self.table, self.number = parts.get("layerName") or "", parts.get("layerId") or 0
        self.open_options = list(parts.get("openOptions") or ())
        if self.provider == "ogr":
            self.geometry_type = parts.pop("geometryType", "")
            if (parts.get("subset") or "").lstrip().upper().startswith("SELECT"):
                self.query = parts["subset"]
            else:
                self.filter = parts.pop("subset", "") or ""
            self.uri = registry.encodeUri("ogr", parts)


def table_uri(path: str, name: str) -> str:
    """Return the source of one of a file's layers."""
    return f"{path}|layername={name}"


def open_vector(uri: str, provider: str = "ogr", name: str = "") -> QgsVectorLayer:
    """Open a layer, on any thread, without its default style and without asking for a CRS."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    if provider == "ogr":
        path, bar, rest = uri.partition("|")
        own = "".join(f"|option:{option}" for option in _open_options(path))
        uri = f"{path}{own}{bar}{rest}"
    return open_layer(QgsVectorLayer, uri, name, provider, options)


def _open_options(path: str) -> list[str]:
    """Return GDAL's options for a file that QGIS is only to read."""
    if path.lower().endswith(".gpkg"):
        # With an option of its own it does not share the handle of the project's layers. In
        # QGIS 3.22 that goes dead when a style or an edit switches the file's journal.
        return ["LIST_ALL_TABLES=AUTO"]
    if path.lower().endswith(_SQLITE_ENDINGS):
        # QGIS opens it for update, and GDAL would then store SpatiaLite's statistics in it.
        return ["PRELUDE_STATEMENTS=PRAGMA query_only = 1"]
    return reading_options(path)


def addresses_of(layer: Any) -> Iterator[Address]:
    """Yield all that a layer reads: its own data, and that of the layers behind it."""
    provider, source = layer.providerType(), layer.source()
    if file := sqlite_table(layer):
        yield file
    else:
        yield from _addresses(provider, source)
    if provider == "ogr" and layer.storageType() == "CSV":
        stem = os.path.splitext(LayerAddress(provider, source).path)[0]
        yield from (File(stem + one) for one in (".csvt", ".prj") if os.path.exists(stem + one))
    behind = [join.joinLayer() for join in getattr(layer, "vectorJoins", list)()]
    if provider == "virtual":
        behind += [QgsProject.instance().mapLayer(one.layerId()) for one in layer.dependencies()]
    for other in filter(None, behind):
        yield from addresses_of(other)


def sqlite_table(layer: Any) -> File | None:
    """Return the table of a vector layer in a GeoPackage or an SQLite database."""
    provider = layer.providerType()
    if provider != "spatialite" and not (
        provider == "ogr" and layer.storageType() in SQLITE_DRIVERS
    ):
        return None
    address = LayerAddress(provider, layer.source())
    path = address.path
    query = address.table if provider == "spatialite" else layer.subsetString()
    with Dataset(path) as dataset:
        name = address.table or dataset.layer_name(address.number)
        if provider == "ogr" and layer.storageType() == "SQLite":
            name = re.sub(r"(?<=.)\([^()]+\)$", "", name)  # table(column) is one of its geometries
        views = dict(
            dataset.query("SELECT lower(name), sql FROM sqlite_master WHERE type = 'view'")
        )
    if name.lower() in views or "select" in query.lower():
        return File(path, name, " ".join([query, *views.values()]))
    return File(path, name)


def _addresses(provider: str, source: str) -> Iterator[Address]:
    address = LayerAddress(provider, source)
    if provider == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))
        for one in definition.sourceLayers():
            yield from _addresses(one.provider(), one.source())
    elif provider == "ogr" and source.startswith("PG:"):
        words, _, options = source[3:].partition("|")
        uri, name = QgsDataSourceUri(words), LayerAddress(provider, f"-|{options}").table
        schema, _, table = name.partition("(")[0].rpartition(".")
        uri.setDataSource(schema, table, "")
        yield ServerTable(postgis.PROVIDER, uri)
    elif address.path:
        yield from _files(address.path, address.table, provider)
    elif (uri := QgsDataSourceUri(source)).table():
        yield ServerTable(provider, uri)


def _files(path: str, name: str, provider: str) -> Iterator[File]:
    # A GeoPackage's raster is one of its tables. In other files, layers do not stand alone.
    yield File(path, name if provider == "gdal" and path.lower().endswith(".gpkg") else "")
    if os.path.isdir(path) or path.lower().endswith(".vrt"):
        with Dataset(path, raster=provider == "gdal") as dataset:
            yield from map(File, dataset.files())


def reading(layers: Iterable[Any], outputs: Sequence[Address]) -> list[Any]:
    """Return the layers that writing some outputs would change."""
    return [
        layer
        for layer in layers
        if any(own.harmed_by(output) for own in addresses_of(layer) for output in outputs)
    ]


def reopen(project: Any, replaced: Sequence[Address]) -> None:
    """On the main thread. Else a layer shows the old data, and QGIS takes it for the result."""
    for layer in reading(project.mapLayers().values(), replaced):
        # A temporary layer may be among them for a join, and would come back empty.
        if not (layer.isEditable() or layer.providerType() == "memory"):
            layer.reload()  # which lets go of the old file
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
