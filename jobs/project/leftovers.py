"""A search of the finished project for whatever is still of the old system, wherever it is."""

from __future__ import annotations

import re
from collections.abc import Collection, Iterator, Mapping
from functools import lru_cache

from ...crs.definition import crs_label
from ...host.dom import Element, attributes, child, children, descendants, own_text, read_crs
from ...layers.height_record import SYSTEM_KEYWORD
from ..datasets.old_system import OldSystem
from ..datasets.source_crs import SourceCrs
from ..datasets.stored_layer import DatasetLayer, StorageKind
from .project_file import ProjectFile
from .project_layer import ProjectLayer
from .properties import property_name

#: What has been moved already, or rightly names the old CRS, or only repeats the layer tree.
_SETTLED = frozenset(
    {"extent", "Extent", "wgs84extent", "mapcanvas", "ProjectViewSettings", "WMSExtent", "curve"}
    | {"srs", "projectCrs", "SpatialRefSys", "transformContext", "legend", "id", "datasource"}
)
#: The attributes that have been moved, in bookmarks and annotations.
_MOVED = re.compile(r"[xy](?:Min|Max)?|mapPos[XY]|wkt|calloutAnchor|extent")
_DRAWN = ("item", "Bookmark", "AnnotationItem")
#: What a layer says of itself. Of one that has not moved, that is still true.
_DESCRIBING = frozenset({"layername", "resourceMetadata", "title", "abstract", "keywordList"})
_BARE_NUMBER = re.compile(r"-?[\d.]+")
#: An element, and the words and numbers in it that are of the old system.
Find = tuple[Element, list[str]]


class Leftovers:
    """The search of one project."""

    def __init__(self, project: ProjectFile, source: SourceCrs, old: OldSystem) -> None:
        self._project, self._source = project, source
        self._signs_in = lru_cache(maxsize=1 << 16)(old.signs_in)
        self._has_new_crs = not source.holds(read_crs(child(project.root, "projectCrs")))
        self._tree = child(project.root, "layer-tree-group")
        groups = (one.attribute("name") for one in descendants(self._tree, "layer-tree-group"))
        #: These recur wherever a layer or a group is referred to.
        self._names = {*groups, *(text for one in project.layers for text in (one.id, one.name))}

    def find(
        self,
        moved: Collection[ProjectLayer],
        staying: Collection[DatasetLayer],
        queries: Mapping[ProjectLayer, str],
    ) -> Iterator[Find]:
        """Search all but web layers and the ``staying`` ones. Virtual layers have ``queries``."""
        root = self._project.root
        for layer in self._project.layers:
            if layer.store is not StorageKind.ELSEWHERE and layer not in staying:
                yield from self._in_layer(layer, layer in moved, queries.get(layer, ""))
        for group in descendants(self._tree, "layer-tree-group"):
            yield group, self._signs_in(group.attribute("name"))
        for part in children(root):
            if part.tagName() != "projectlayers":
                yield from self._within(part)

    def _in_layer(self, layer: ProjectLayer, has_moved: bool, query: str) -> Iterator[Find]:
        element = layer.element
        yield child(element, "datasource"), self._signs_in(f"{layer.filter} {layer.query} {query}")
        if has_moved and layer.name.casefold() not in layer.source.casefold():  # a file's name
            yield child(element, "layername"), self._signs_in(layer.name)
        for part in children(element):
            if has_moved or part.tagName() not in _DESCRIBING:
                yield from self._within(part)

    def _within(self, element: Element, is_variable: bool = False) -> Iterator[Find]:
        name, values = property_name(element), attributes(element)
        is_record = values.get("vocabulary") == SYSTEM_KEYWORD
        are_old_bookmarks = name == "Bookmarks" and element.parentNode().nodeName() == "properties"
        key = values.get("name") or values.get("key") or name
        is_source = name == "Option" and key.endswith("Source")
        if name in _SETTLED or is_record or are_old_bookmarks or is_source:
            return
        if name == "spatialrefsys":
            yield element, self._of_crs(element)
            return
        is_variable = is_variable or key == "variableValues"
        texts = [own_text(element), *(text for one, text in values.items() if _is_text(name, one))]
        numbers = list(filter(_BARE_NUMBER.fullmatch, texts))
        may_be_alone = is_variable or (key == "expression" and bool(numbers))
        signs = self._signs_in(" ; ".join(numbers), may_be_alone=may_be_alone)
        for text in texts:
            if len(text) > 3 and text not in self._names and text not in numbers:
                signs = signs + self._signs_in(text, may_be_alone=is_variable)
        if signs:
            yield element, signs
        for one in children(element):
            yield from self._within(one, is_variable)

    def _of_crs(self, definition: Element) -> list[str]:
        """A map that keeps the old CRS has been told of. A vertical CRS is known by its name."""
        holder = definition.parentNode()
        if holder.nodeName() == "verticalCrs":
            return self._signs_in(child(definition, "description").text())
        is_of_map = not child(holder.parentNode(), "AtlasMap").isNull()
        crs = read_crs(holder)
        is_old = crs.isValid() and self._source.holds(crs) and self._has_new_crs
        return [crs_label(crs)] if is_old and not is_of_map else []


def _is_text(tag: str, attribute: str) -> bool:
    is_moved = tag in _DRAWN and _MOVED.fullmatch(attribute)
    return not (is_moved or attribute.lower().endswith("source"))
