"""One layer of a project: where its data is, and pointing it at a copy."""

from __future__ import annotations

import os
import re
from enum import Enum, auto
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsLayerMetadata,
    QgsPathResolver,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...crs.definition import without_placeholder
from ...host import compat
from ...host.dom import Element, child, read_crs, remove, set_text, write_crs
from ...layers.height_record import SYSTEM_KEYWORD, TYPE_KEYWORD, HeightRecord
from ...layers.storage.addresses import archive_of

_DATABASES = ("postgres", "spatialite", "mssql", "oracle", "hana", "DB2")
#: Those whose layers are the user's own data, and no service.
DATA_PROVIDERS = ("ogr", "gdal", "delimitedtext", "memory", "gpx", *_DATABASES)
_REMOTE = re.compile(
    r"/vsi(?:curl|s3|gs|az|adls|oss|swift|webhdfs)|(?:^|[>:])(?:https?|ftp)://|^WFS:"
)
#: In a local file that only describes a service.
_SERVICE = re.compile(
    r"<(?:GDAL_WMS|GDAL_WMTS|WCS_GDAL|OGRWFSDataSource)|>\s*(?:/vsicurl|WFS:|http)"
)


class StorageKind(Enum):
    """What a layer's data is kept in."""

    GEOPACKAGE = auto()
    SHAPEFILE = auto()
    DRAWING = auto()
    RASTER = auto()
    #: Another vector file, a database, or memory.
    OTHER = auto()
    #: A query of other layers.
    VIRTUAL = auto()
    #: The project itself, as for annotations.
    PROJECT = auto()
    #: What cannot be copied: a service, a mesh, a point cloud, an attachment.
    ELSEWHERE = auto()


class ProjectLayer:
    """``uri`` opens all of its table: without ``filter``, and of every type of geometry."""

    def __init__(self, element: Element, resolver: QgsPathResolver) -> None:
        self.element, self.kind = element, element.attribute("type")
        self.id = child(element, "id").text()
        self.name = child(element, "layername").text() or self.id
        self.provider = child(element, "provider").text()
        self.is_temporary = self.provider == "memory"
        self.encoding = child(element, "provider").attribute("encoding")
        self.crs = without_placeholder(read_crs(child(element, "srs")))
        self.has_geometry = element.attribute("geometry") != "No geometry"
        self.has_z = bool(re.search("(ZM?|25D)$", element.attribute("wkbType")))
        self.source = child(element, "datasource").text()
        is_attached = self.source.startswith("attachment:")
        if not is_attached:
            self.source = compat.absolute_source(self.kind, self.provider, self.source, resolver)
            set_text(child(element, "datasource"), self.source)
        self.uri, self.filter, self.new_source = self.source, "", ""
        #: The local file, the table in it or in a database, and the one type of geometry shown.
        self.path = self.table = self.geometry_type = ""
        #: Which of a file's layers it is, if it names none; and the SQL that it is, if any.
        self.number, self.query = 0, ""
        #: The fields of its styles that have been turned or moved.
        self.revised: set[str] = set()
        #: The features of a temporary layer, as a layer.
        self.in_memory: Any = None
        self.store = StorageKind.ELSEWHERE if is_attached else self._locate()

    @property
    def metadata(self) -> QgsLayerMetadata:
        """What the project holds of it."""
        metadata = QgsLayerMetadata()
        metadata.readMetadataXml(child(self.element, "resourceMetadata"))
        return metadata

    @property
    def is_data(self) -> bool:
        """Whether it has data of its own, that could be copied."""
        return self.store not in (StorageKind.VIRTUAL, StorageKind.PROJECT, StorageKind.ELSEWHERE)

    @property
    def options(self) -> str:
        """All of a source of GDAL's that follows the path."""
        return "".join(self.source.partition("|")[1:])

    @property
    def is_missing(self) -> bool:
        """Whether its file is not there."""
        return bool(self.path) and not os.path.exists(archive_of(self.path))

    def take_from(self, live: Any) -> None:
        """Take what a project's file lacks from the open layer, on the main thread."""
        if self.is_temporary and live is not None:
            self.filter, provider = live.subsetString(), live.dataProvider()
            self.in_memory = QgsVectorLayer(provider.dataSourceUri(), self.name, "memory")
            self.in_memory.dataProvider().handlePostCloneOperations(provider)

    def point_to(self, source: str, provider: str = "") -> None:
        """Give it another source."""
        self.new_source = source
        set_text(child(self.element, "datasource"), source)
        if provider and provider != self.provider:
            set_text(child(self.element, "provider"), provider)

    def relabel(self, crs: Any, record: HeightRecord | None = None) -> None:
        """Say that it is in another CRS, and what its heights now are."""
        write_crs(child(self.element, "srs"), crs)
        remove(self.element, "extent", "wgs84extent")
        metadata, holder = self.metadata, child(self.element, "resourceMetadata")
        if metadata.crs().isValid():
            metadata.setCrs(crs)
        if record is not None:
            for keyword in (TYPE_KEYWORD, SYSTEM_KEYWORD):
                metadata.removeKeywords(keyword)
            for keyword, value in record.keywords.items():
                metadata.addKeywords(keyword, [value])
            if record.system:
                remove(self.element, "verticalCrs")
        if not holder.isNull():
            set_text(holder, "")
            metadata.writeMetadataXml(holder, holder.ownerDocument())

    def _locate(self) -> StorageKind:
        if self.provider in ("ogr", "gdal"):
            return self._locate_for_gdal()
        if self.provider in _DATABASES:
            uri = QgsDataSourceUri(self.source)
            self.filter, self.table = uri.sql(), uri.table()
            self.path = uri.database() if self.provider == "spatialite" else ""
            uri.setSql("")
            self.uri = uri.uri(False)
        elif self.provider == "delimitedtext":
            url = QUrl.fromEncoded(self.source.encode())
            self.path = url.toLocalFile()
            self.filter = QUrlQuery(url).queryItemValue(
                "subset", QUrl.ComponentFormattingOption.FullyDecoded
            )
            self.uri = re.sub(r"(?<=[?&])subset=[^&]*", "", self.source)
            return StorageKind.OTHER if self.path else StorageKind.ELSEWHERE
        elif self.provider == "virtual":
            return StorageKind.VIRTUAL
        elif self.kind in ("annotation", "group"):
            return StorageKind.PROJECT
        return StorageKind.OTHER if self.provider in DATA_PROVIDERS else StorageKind.ELSEWHERE

    def _locate_for_gdal(self) -> StorageKind:
        if _REMOTE.search(self.source.partition("|")[0]) or self.source.startswith("<"):
            return StorageKind.ELSEWHERE
        registry = QgsProviderRegistry.instance()
        parts = registry.decodeUri(self.provider, self.source)
        self.path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
        self.table = parts.get("layerName") or ""
        if re.match(r"\w{2,}:", self.path):  # a database, or a part of a file, in GDAL's own words
            self.path = ""
        if _describes_service(self.path):
            return StorageKind.ELSEWHERE
        if self.provider == "gdal":
            return StorageKind.RASTER
        self.geometry_type = parts.pop("geometryType", "")
        self.number = parts.get("layerId") or 0
        if is_query := (parts.get("subset") or "").lstrip().upper().startswith("SELECT"):
            self.query = parts["subset"]
        else:
            self.filter = parts.pop("subset", "") or ""
        self.uri = registry.encodeUri("ogr", parts)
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
        is_odd = store is StorageKind.SHAPEFILE and (is_query or not self.has_geometry)
        return StorageKind.OTHER if is_odd or self.path.startswith("/vsi") else store


def _describes_service(path: str) -> bool:
    if not (path.lower().endswith((".xml", ".vrt")) and os.access(path, os.R_OK)):
        return False
    with open(path, encoding="latin-1") as stream:
        return bool(_SERVICE.search(stream.read(1 << 20)))
