"""A project's properties: <Paths><Absolute> until QGIS 3, and <properties name="…"> in QGIS 4."""

from __future__ import annotations

from qgis.PyQt.QtXml import QDomElement

from ...host.dom import Element, child, children, ensured, set_text

_TAG = "properties"


def property_name(entry: Element) -> str:
    """Return the name of an entry, or of a group of entries."""
    is_named = entry.tagName() == _TAG and entry.hasAttribute("name")
    return str(entry.attribute("name") if is_named else entry.tagName())


def project_property(root: Element, *path: str) -> Element:
    """Return the entry that some names lead to; a null element if there is none."""
    entry = child(root, _TAG)
    for name in path:
        entry = _member(entry, name)
    return entry


def set_project_property(root: Element, scope: str, key: str, value: str | int | bool) -> None:
    """Set an entry. One that is absent is added in the form that the project has."""
    entry = ensured(root, _TAG)
    has_names = entry.hasAttribute("name")
    for name in (scope, key):
        if _member(entry, name).isNull():
            added = root.ownerDocument().createElement(_TAG if has_names else name)
            if has_names:
                added.setAttribute("name", name)
            entry.appendChild(added)
        entry = _member(entry, name)
    entry.setAttribute("type", {str: "QString", int: "int", bool: "bool"}[type(value)])
    set_text(entry, value if isinstance(value, str) else str(value).lower())


def _member(group: Element, name: str) -> Element:
    return next((one for one in children(group) if property_name(one) == name), QDomElement())
