"""One layer of a project: where its data is, and pointing it at a copy."""

from __future__ import annotations

import os
import re
from typing import Any

from qgis.core import (
    QgsLayerMetadata,
    QgsPathResolver,
    QgsVectorLayer,
)

from ...crs.definition import without_placeholder
from ...host import compat
from ...host.dom import Element, child, ensured, read_crs, remove, set_text, write_crs
from ...layers.height_record import HeightRecord
from ...transform.migration import Migration
from ..datasets.layer_metadata import relabel_metadata
from ..datasets.stored_layer import DatasetLayer, StorageKind


class ProjectLayer(DatasetLayer):
    """A layer as a project's XML has it. Pointing it at a copy changes that XML."""

    def __init__(self, element: Element, resolver: QgsPathResolver) -> None:
        kind, provider = element.attribute("type"), child(element, "provider")
        source = child(element, "datasource").text()
        is_attached = source.startswith("attachment:")
        if not is_attached:
            source = compat.absolute_source(kind, provider.text(), source, resolver)
            # The desktop works in the project's folder, and so finds a path without a dot too.
            file = source.partition("|")[0]
            if file and not os.path.isabs(file) and os.path.exists(resolver.readPath(f"./{file}")):
                source = resolver.readPath(f"./{file}") + source[len(file) :]
            set_text(child(element, "datasource"), source)
        self.id = child(element, "id").text()
        super().__init__(provider.text(), source, child(element, "layername").text() or self.id)
        self.element, self.encoding = element, provider.attribute("encoding")
        self.styles.append(element)
        #: The fields that the project's auxiliary storage holds for it.
        self.auxiliary_fields: set[str] = set()
        self.metadata = QgsLayerMetadata()
        self.metadata.readMetadataXml(child(element, "resourceMetadata"))
        self.crs = without_placeholder(read_crs(child(element, "srs")))
        geometry = element.attribute("geometry")
        is_table = self.provider == "virtual" and geometry == "Unknown geometry"  # as QGIS has one
        self.has_geometry = geometry != "No geometry" and (self.crs.isValid() or not is_table)
        self.has_z = bool(re.search("(ZM?|25D)$", element.attribute("wkbType")))
        if kind in ("annotation", "group"):
            self.store = StorageKind.PROJECT
        else:
            self.store = StorageKind.ELSEWHERE if is_attached else self.locate()

    @property
    def is_data(self) -> bool:
        """Whether it has data of its own, that could be copied."""
        if self.store is StorageKind.VIRTUAL:
            return bool(re.search("[?&]layer=", self.source))
        return self.store not in (StorageKind.PROJECT, StorageKind.ELSEWHERE)

    def take_from(self, live: Any) -> None:
        """Take what a project's file lacks from the open layer, on the main thread."""
        if self.is_temporary and live is not None:
            self.filter, provider = live.subsetString(), live.dataProvider()
            self.in_memory = QgsVectorLayer(provider.dataSourceUri(), self.name, "memory")
            self.in_memory.dataProvider().handlePostCloneOperations(provider)

    def point_to(self, source: str, provider: str = "") -> None:
        super().point_to(source, provider)
        set_text(child(self.element, "datasource"), source)
        set_text(child(self.element, "provider"), self.new_provider)

    def relabel(self, migration: Migration, record: HeightRecord | None = None) -> None:
        super().relabel(migration, record)
        write_crs(ensured(self.element, "srs"), migration.plan.target_crs)
        remove(self.element, "extent", "wgs84extent")
        relabel_metadata(ensured(self.element, "resourceMetadata"), migration, record)
        if record and record.system:
            remove(self.element, "verticalCrs")
