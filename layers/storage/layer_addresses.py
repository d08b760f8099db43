"""Where a map layer's data is kept, and which of the project's layers a run would change."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsDataSourceUri,
    QgsProject,
    QgsProviderRegistry,
    QgsVirtualLayerDefinition,
)
from qgis.PyQt.QtCore import QUrl

from ...host.gdal_calls import Dataset
from . import postgis
from .addresses import Address, File, ServerTable

_SQLITE_DRIVERS = ("GPKG", "SQLite")


def addresses_of(layer: Any) -> Iterator[Address]:
    """Yield all that a layer reads: its own data, and that of the layers behind it."""
    provider, source = layer.providerType(), layer.source()
    if file := sqlite_table(layer):
        yield file
    else:
        yield from _addresses(provider, source)
    if provider == "ogr" and layer.storageType() == "CSV":
        stem = os.path.splitext(_decoded(provider, source).get("path", ""))[0]
        yield from (File(stem + one) for one in (".csvt", ".prj") if os.path.exists(stem + one))
    behind = [join.joinLayer() for join in getattr(layer, "vectorJoins", list)()]
    if provider == "virtual":
        behind += [QgsProject.instance().mapLayer(one.layerId()) for one in layer.dependencies()]
    for other in filter(None, behind):
        yield from addresses_of(other)


def sqlite_table(layer: Any) -> File | None:
    """Return the table of a vector layer in a GeoPackage or an SQLite database."""
    provider = layer.providerType()
    if provider == "spatialite":
        uri = QgsDataSourceUri(layer.source())
        path, name, query = uri.database(), uri.table(), uri.table()
    elif provider == "ogr" and layer.storageType() in _SQLITE_DRIVERS:
        parts = _decoded(provider, layer.source())
        path, name = parts.get("path", ""), parts.get("layerName") or parts.get("layerId") or 0
        query = layer.subsetString()
    else:
        return None
    with Dataset(path) as dataset:
        if not isinstance(name, str):  # QGIS opens a layer by its number when none is named
            name = dataset.layer_name(name)
        views = dict(
            dataset.query("SELECT lower(name), sql FROM sqlite_master WHERE type = 'view'")
        )
    if name.lower() in views or "select" in query.lower():
        return File(path, name, " ".join([query, *views.values()]))
    return File(path, name)


def plain_table(layer: Any) -> File | None:
    """Return a layer's GeoPackage table, if the layer shows that table and nothing else."""
    if layer is None or layer.providerType() != "ogr" or layer.storageType() != "GPKG":
        return None
    parts = _decoded("ogr", layer.source())
    options = {key for key, value in parts.items() if value} - {"path", "layerName"}
    extra_fields = layer.fields().count() != layer.dataProvider().fields().count()
    if options or extra_fields or layer.subsetString() or layer.isEditable() or layer.vectorJoins():
        return None
    return sqlite_table(layer)


def _decoded(provider: str, source: str) -> dict[str, Any]:
    return dict(QgsProviderRegistry.instance().decodeUri(provider, source))


def _addresses(provider: str, source: str) -> Iterator[Address]:
    if provider == "delimitedtext":
        yield File(QUrl.fromEncoded(source.encode()).toLocalFile())
    elif provider == "gpx":
        yield File(source.rpartition("?")[0])
    elif provider == "virtual":
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(source.encode()))
        for one in definition.sourceLayers():
            yield from _addresses(one.provider(), one.source())
    elif provider == "ogr" and source.startswith("PG:"):
        words, _, options = source[3:].partition("|")
        uri = QgsDataSourceUri(words)
        name = str(_decoded(provider, f"-|{options}").get("layerName") or "")
        schema, _, table = name.partition("(")[0].rpartition(".")
        uri.setDataSource(schema, table, "")
        yield ServerTable(postgis.PROVIDER, uri)
    elif path := (parts := _decoded(provider, source)).get("path"):
        yield from _files(path, parts.get("layerName") or "", provider)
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
