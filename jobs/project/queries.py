"""Whether a view, a query or a virtual layer will show the new coordinates by itself."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from qgis.core import QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from ...layers.storage.addresses import names_table
from .project_layer import ProjectLayer

#: Functions whose result comes from numbers or from text, which do not move, or from a CRS.
_MAKES_PLACES = re.compile(
    r"(make_?point\w*|\b(st_)?point\w*(?<!surface)|from_?(text|e?wk[tb]|geojson|gml)|buildmbr|transform)\s*\(",
    re.IGNORECASE,
)


def follows(sql: str, moved: Iterable[str]) -> bool:
    """Tell whether some SQL takes its geometry from any of some tables."""
    return not _MAKES_PLACES.search(sql) and any(names_table(sql, name) for name in moved)


def following(virtual: Sequence[ProjectLayer], moved: list[ProjectLayer]) -> list[ProjectLayer]:
    """Return the virtual layers that follow some others, directly or through each other."""
    found = [layer for layer in virtual if layer.has_geometry and _reads(layer, moved)]
    left = [layer for layer in virtual if layer not in found]
    return found + following(left, found) if found else []


def _reads(layer: ProjectLayer, moved: Sequence[ProjectLayer]) -> bool:
    """One that embeds a source of its own goes on reading the old file."""
    definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source.encode()))
    sources = definition.sourceLayers()
    sql = " ".join([definition.query(), *(one.reference() for one in sources)])
    names = (name for one in moved for name in (one.id, one.name))
    return all(one.isReferenced() for one in sources) and follows(sql, names)
