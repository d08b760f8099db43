"""A table as it is stored, without the filters, joins and virtual fields of a project's layers."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from typing import Any

from qgis.core import QgsVectorLayer

from ...core.messages import GeodesyError
from ...host.dom import Element
from ...host.log import Log
from ...host.main_thread import open_layer
from ...layers.source import Source
from ...layers.source_info import SourceInfo
from ..project.project_layer import ProjectLayer

#: Features of a GeoJSON, all of which a reload would read again.
_LARGE_TEXT = 10_000


@dataclass
class StoredLayer:
    """It holds nothing open, so that a project may have any number of them."""

    name: str
    provider: str
    uri: str
    #: The project's layers that show it, if any do.
    users: list[ProjectLayer] = field(default_factory=list)
    #: The CRS that it is taken to be in, if it is to move.
    crs: Any = None
    #: Further styles that it is drawn with.
    styles: list[Element] = field(default_factory=list)

    @contextmanager
    def open(self, log: Log) -> Iterator[Source]:
        """Yield its features."""
        user = self.users[0] if self.users else None
        layer = user.in_memory if user and user.in_memory is not None else None
        if layer is None:
            layer = bare_layer(self.uri, self.name, self.provider)
        if not layer.isValid():
            raise broken_error([self.name])
        if user and user.in_memory is None:
            layer.setMetadata(user.metadata)
            if user.crs.isValid():
                layer.setCrs(user.crs)
            if user.encoding and user.encoding != layer.dataProvider().encoding():
                layer.setProviderEncoding(user.encoding)
        source = Source(layer, SourceInfo(layer, None), log)
        if self.crs is not None:
            source.qgis_crs = self.crs
        try:
            yield source
        finally:
            # Without this, QGIS's pool holds the file until events are processed.
            is_slow = layer.storageType().startswith("GeoJSON") and source.count > _LARGE_TEXT
            if self.provider == "ogr" and not is_slow:
                layer.dataProvider().reloadData()


def bare_layer(uri: str, name: str, provider: str) -> QgsVectorLayer:
    """Open a layer without its default style, and without asking the user for a CRS."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    path, bar, rest = uri.partition("|")
    if provider == "ogr" and path.lower().endswith(".gpkg"):
        # With an option of its own it does not share the handle of the project's layers. In
        # QGIS 3.22 that goes dead when a style or an edit switches the file's journal.
        uri = f"{path}|option:LIST_ALL_TABLES=AUTO{bar}{rest}"
    return open_layer(QgsVectorLayer, uri, name, provider, options)


def table_uri(path: str, name: str) -> str:
    """Return the source of one of a file's layers."""
    return f"{path}|layername={name}"


def broken_error(names: list[str]) -> GeodesyError:
    """Return the error for layers whose data cannot be opened."""
    return GeodesyError(
        "These layers are broken: {names}. Repair their data sources, or remove them from the "
        "project.",
        names=", ".join(names),
    )
