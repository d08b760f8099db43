"""Where in a project some XML is, in the terms of its user."""

from __future__ import annotations

from collections.abc import Sequence

from ...core.messages import Message, excerpt
from ...host.dom import Element, ancestors, child, children
from .properties import property_name

#: By the tags of a layer's XML: its parts that have an entry for each field, and its other parts.
_BY_FIELD = (
    "expressionfields",
    "defaults",
    "constraintExpressions",
    "fieldConfiguration",
    "aliases",
)
_LAYER_PARTS = {
    "layername": Message("The name of the layer '{layer}'"),
    "datasource": Message("The filter or query of the layer '{layer}'"),
    "labeling": Message("The labels of the layer '{layer}'"),
    "renderer-v2": Message("The symbols of the layer '{layer}'"),
    "resourceMetadata": Message("The metadata of the layer '{layer}'"),
}
_LAYER = Message("The properties of the layer '{layer}'")
#: By tag, the parts of a project that have names.
_NAMED = {
    "view": Message("The 3D view '{name}'"),
    "Bookmark": Message("The bookmark '{name}'"),
    "layer-tree-group": Message("The group '{name}'"),
}
_LAYOUTS = {"Layout": "name", "Report": "name", "Composer": "title"}
_ANNOTATIONS = {"main-annotation-layer", "Annotations", "TextAnnotationItem"}


def place_of(element: Element) -> Message:
    """Return the layout and item, the layer and field, the 3D view or the like."""
    path = [element, *ancestors(element)][::-1]
    tags = [one.tagName() for one in path]
    if "maplayer" in tags:
        return _in_layer(*path[tags.index("maplayer") :])
    if layout := next((one for one in path if one.tagName() in _LAYOUTS), None):
        return _in_layout(layout.attribute(_LAYOUTS[layout.tagName()]), path)
    for one in reversed(path):
        if one.tagName() in _NAMED and one.attribute("name"):
            template = _NAMED[one.tagName()].template
            return Message(template, name=one.attribute("name"))
    if _ANNOTATIONS.intersection(tags):
        return Message("An annotation")
    if {"title", "projectMetadata"}.intersection(tags[:2]) or len(tags) == 1:
        return Message("The project's title or metadata")
    part = path[2] if tags[1] == "properties" and len(path) > 2 else path[1]
    return Message("The project's properties ({name})", name=property_name(part))


def _in_layer(layer: Element, *path: Element) -> Message:
    name, part = child(layer, "layername").text(), path[0].tagName() if path else ""
    if part in _BY_FIELD and len(path) > 1:
        field = path[1].attribute("field") or path[1].attribute("name")
        return Message("The field {field} of the layer '{layer}'", field=field, layer=name)
    template = _LAYER_PARTS.get(part, _LAYER).template
    return Message(template, layer=name)


def _in_layout(layout: str, path: Sequence[Element]) -> Message:
    items = [one for one in path if one.tagName() == "LayoutItem" or _is_of_composer(one)]
    if not items:
        return Message("The layout '{layout}'", layout=layout)
    item = items[-1]
    own = item if item.tagName() == "LayoutItem" else child(item, "ComposerItem")
    if name := own.attribute("id") or excerpt(" ".join(item.attribute("labelText").split()), 30):
        return Message("The item '{item}' of the layout '{layout}'", item=name, layout=layout)
    if child(item, "AtlasMap").isNull():
        return Message("An item of the layout '{layout}'", layout=layout)
    maps = [one for one in children(item.parentNode()) if not child(one, "AtlasMap").isNull()]
    return Message(
        "Map {number} of the layout '{layout}'", number=maps.index(item) + 1, layout=layout
    )


def _is_of_composer(element: Element) -> bool:
    return not child(element, "ComposerItem").isNull()
