"""Virtual layers: which follow the layers that they read, and the sources that they embed."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence
from contextlib import suppress
from urllib.parse import quote

from qgis.core import QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from ...host import compat
from ...host.log import Log
from ...layers.storage.addresses import names_table
from ...transform.migration import Migration
from ..datasets.geopackages import keeps_places
from ..datasets.source_crs import SourceCrs
from ..datasets.stored_layer import BrokenSource, DatasetLayer, StorageKind, StoredLayer
from .project_layer import ProjectLayer

#: In a layer's source: the provider and the source of an embedded layer, and the geometry's CRS.
_EMBEDDED = re.compile(r"(?<=[?&]layer=)[^:&]+:[^:&]+")
_SRID = re.compile(r"((?<=[?&])geometry=[^:&]+:\w+:)\d+")


class VirtualLayer:
    """A layer that is a query. Each source that it embeds is a layer too, which no map shows."""

    def __init__(self, layer: ProjectLayer, crs: SourceCrs) -> None:
        self.layer = layer
        definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source.encode()))
        sources = definition.sourceLayers()
        self.query = definition.query()
        self._sql = " ".join([self.query, *(one.reference() for one in sources)])
        self.embedded = [self._embedded(one) for one in sources if not one.isReferenced()]
        is_of_source = crs.holds(layer.crs) if layer.has_geometry else bool(self.embedded)
        #: Whether it would show new coordinates, if it read them.
        self.can_follow = is_of_source and keeps_places(self.query)
        #: Whether it goes on reading old coordinates from a file, unless it follows.
        self.embeds_old_data = any(crs.holds(one.crs) for one in self.embedded if one.has_geometry)

    def reads_any(self, layers: Collection[DatasetLayer]) -> bool:
        """Tell whether it takes features from any of some layers."""
        shown = (one for one in layers if isinstance(one, ProjectLayer) and one is not self.layer)
        names = (name for one in shown for name in (one.id, one.name))
        is_named = any(names_table(self._sql, name) for name in names)
        return is_named or any(one in layers for one in self.embedded)

    def follow(self, migration: Migration) -> None:
        """Point it at the copies of its sources, and give it the new CRS."""
        embedded, srid = iter(self.embedded), migration.plan.target_crs.postgisSrid()

        def new_source(found: re.Match[str]) -> str:
            one = next(embedded)
            return f"{one.new_provider}:{quote(one.new_source, '')}" if one.new_source else found[0]

        source = _EMBEDDED.sub(new_source, self.layer.source)
        self.layer.point_to(_SRID.sub(lambda found: f"{found[1]}{srid}", source))
        if self.layer.has_geometry:
            self.layer.relabel(migration)

    def _embedded(self, source: QgsVirtualLayerDefinition.SourceLayer) -> DatasetLayer:
        """One whose file names no CRS is taken to be in the virtual layer's."""
        layer = DatasetLayer(
            source.provider(), source.source(), f"{self.layer.name}, {source.name()}"
        )
        layer.crs, layer.encoding, layer.store = self.layer.crs, source.encoding(), layer.locate()
        if layer.store is not StorageKind.ELSEWHERE and not layer.is_missing:
            stored = StoredLayer(layer.name, layer.provider, layer.uri)
            with suppress(BrokenSource), stored.open(Log(None)) as opened:
                layer.has_geometry = opened.wkb_type != compat.WkbType.NoGeometry
                layer.crs = opened.qgis_crs if opened.qgis_crs.isValid() else layer.crs
        return layer


def following(
    virtual: Sequence[VirtualLayer], moved: Collection[DatasetLayer], left: Collection[DatasetLayer]
) -> list[VirtualLayer]:
    """Return those that read ``moved`` layers, if only through each other, and none ``left``."""
    changed = (one for one in virtual if one.reads_any(moved) or not one.layer.has_geometry)
    found = [one for one in changed if not one.reads_any(left)]
    rest = [one for one in virtual if one not in found]
    return found + following(rest, {one.layer for one in found}, left) if found else []
