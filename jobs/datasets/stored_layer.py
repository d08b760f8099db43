"""The layers that show some data, and that data as it is stored."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsLayerMetadata
from qgis.PyQt.QtXml import QDomElement

from ...core.messages import GeodesyError, Message, listed
from ...formats.lists.frame import AxisOrder
from ...host.dom import Element
from ...host.log import Log
from ...layers.height_record import HeightRecord
from ...layers.source import LayerSource, Source
from ...layers.source_info import SourceInfo
from ...layers.storage.addresses import archive_of
from ...layers.storage.layer_addresses import DATABASES, LayerAddress, open_vector
from ...transform.migration import Migration
from .style_formulas import AtlasMap

#: Those whose layers are the user's own data, and no service.
DATA_PROVIDERS = ("ogr", "gdal", "delimitedtext", "memory", "gpx", *DATABASES)
_REMOTE = re.compile(
    r"/vsi(?:curl|s3|gs|az|adls|oss|swift|webhdfs)|(?:^|[>:])(?:https?|ftp)://|^WFS:"
)
#: In a local file that only describes a service.
_SERVICE = re.compile(
    r"<(?:GDAL_WMS|GDAL_WMTS|WCS_GDAL|OGRWFSDataSource)|>\s*(?:/vsicurl|WFS:|http)"
)
#: Features of a GeoJSON that stays open until it is copied, since opening reads it four times.
_LARGE_TEXT = 10_000


class StorageKind(Enum):
    """What a layer's data is kept in."""

    GEOPACKAGE = auto()
    SHAPEFILE = auto()
    DRAWING = auto()
    RASTER = auto()
    #: A coordinate list that is to stay one.
    LIST = auto()
    #: Another vector file, a database, or memory.
    OTHER = auto()
    #: A query of other layers.
    VIRTUAL = auto()
    #: The project itself, as for annotations.
    PROJECT = auto()
    #: What cannot be copied: a service, a mesh, a point cloud, an attachment.
    ELSEWHERE = auto()


class DatasetLayer(LayerAddress):
    """A layer that shows a dataset, and so says how to read it and must follow it to its copy."""

    def __init__(self, provider: str, source: str, name: str) -> None:
        super().__init__(provider, source)
        self.name, self.is_temporary = name, provider == "memory"
        self.crs, self.encoding, self.has_geometry = QgsCoordinateReferenceSystem(), "", True
        #: Of a list whose numbers fit its CRS in either order.
        self.axis_order = AxisOrder.AUTOMATIC
        #: Its XML in a project, and its metadata; which is None where its file's own counts.
        self.element: Element = QDomElement()
        self.metadata: QgsLayerMetadata | None = None
        #: That XML, and the styles that layouts have locked for it.
        self.styles: list[Element] = []
        #: The maps whose atlas it is the coverage of.
        self.atlas_maps: list[AtlasMap] = []
        #: The CRS of the map that shows it; None if that is the source CRS.
        self.shown_in: Any = None
        #: The fields of its styles that have been turned or moved.
        self.revised: set[str] = set()
        #: The features of a temporary layer, as a layer.
        self.in_memory: Any = None
        self.new_source, self.new_provider = "", provider
        self.new_record: HeightRecord | None = None
        self.store = StorageKind.ELSEWHERE

    @property
    def options(self) -> str:
        """All of a source of GDAL's that follows the path."""
        return "".join(self.source.partition("|")[1:])

    @property
    def is_missing(self) -> bool:
        """Whether its file is not there."""
        return bool(self.path) and not os.path.exists(archive_of(self.path))

    def point_to(self, source: str, provider: str = "") -> None:
        """Give it another source."""
        self.new_source, self.new_provider = source, provider or self.provider

    def relabel(self, migration: Migration, record: HeightRecord | None = None) -> None:
        """Say that it is in a migration's target, and what its heights now are."""
        self.new_record = record

    def locate(self) -> StorageKind:
        """Return what its data is kept in. The path of any shapefile becomes that of its .shp."""
        if self.provider not in DATA_PROVIDERS:
            return StorageKind.VIRTUAL if self.provider == "virtual" else StorageKind.ELSEWHERE
        if self.provider not in ("ogr", "gdal"):
            is_remote = self.provider == "delimitedtext" and not self.path
            return StorageKind.ELSEWHERE if is_remote else StorageKind.OTHER
        is_remote = bool(_REMOTE.search(self.source.partition("|")[0])) or self.source[:1] == "<"
        if is_remote:
            self.path = ""
        if is_remote or _describes_service(self.path):
            return StorageKind.ELSEWHERE
        if self.provider == "gdal":
            return StorageKind.RASTER
        stem, ending = os.path.splitext(self.path)
        if ending.lower() == ".dbf" and self.has_geometry:
            self.path = stem + (".shp" if ending.islower() else ".SHP")
        elif os.path.isfile(member := os.path.join(self.path, f"{self.table}.shp")):
            self.path = member
        stores = {
            ".gpkg": StorageKind.GEOPACKAGE,
            ".shp": StorageKind.SHAPEFILE,
            ".dxf": StorageKind.DRAWING,
        }
        store = stores.get(os.path.splitext(self.path)[1].lower(), StorageKind.OTHER)
        is_odd = store is StorageKind.SHAPEFILE and (self.query or not self.has_geometry)
        return StorageKind.OTHER if is_odd or self.path.startswith("/vsi") else store


def _describes_service(path: str) -> bool:
    if not (path.lower().endswith((".xml", ".vrt")) and os.access(path, os.R_OK)):
        return False
    with open(path, encoding="latin-1") as stream:
        return bool(_SERVICE.search(stream.read(1 << 20)))


@dataclass
class StoredLayer:
    """A table as it is stored, without the filters, joins and virtual fields of any layer.

    It is open only within ``open``, so that a project may have any number of them.
    """

    name: str
    provider: str
    uri: str
    #: The project's layers that show it, if any do.
    users: list[DatasetLayer] = field(default_factory=list)
    #: Those that show a view or a query of it.
    readers: list[DatasetLayer] = field(default_factory=list)
    #: The CRS that it is taken to be in, if it is to move.
    crs: Any = None
    #: The styles that are stored with it.
    styles: list[Element] = field(default_factory=list)
    #: Whether its geometries may be of any type. QGIS then gives it that of the first.
    is_mixed: bool = False
    _kept: Any = None

    @contextmanager
    def open(self, log: Log) -> Iterator[Source]:
        """Yield its features."""
        layer = self._opened() if self._kept is None else self._kept
        source = LayerSource(layer, SourceInfo(layer), log)
        if self.crs is not None:
            source.qgis_crs = self.crs
        try:
            yield source
        finally:
            is_slow = layer.storageType().startswith("GeoJSON") and source.count > _LARGE_TEXT
            self._kept = layer if is_slow and self._kept is None else None
            if self.provider == "ogr" and not is_slow:
                # Without this, QGIS's pool holds the file until events are processed.
                layer.dataProvider().reloadData()

    def _opened(self) -> Any:
        user = self.users[0] if self.users else None
        if user and user.in_memory is not None:
            return user.in_memory
        layer = open_vector(self.uri, self.provider, self.name)
        if not layer.isValid():
            raise BrokenSource.named(self.name)
        if user:
            if user.metadata is not None:
                layer.setMetadata(user.metadata)
            if user.crs.isValid():
                layer.setCrs(user.crs)
            if user.encoding and user.encoding != layer.dataProvider().encoding():
                layer.setProviderEncoding(user.encoding)
        return layer


class BrokenSource(GeodesyError):
    """The data of a layer is missing, or cannot be opened."""

    @classmethod
    def named(cls, *names: str) -> GeodesyError:
        """Return the error for some layers."""
        message = Message(
            "These layers are missing or cannot be opened, and stay as they are: {names}. Repair "
            "their data sources, or close any program that locks them, and run this again.",
            names=listed(names, len(names)),
        )
        return cls.of(message)
