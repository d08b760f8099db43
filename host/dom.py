"""Reading and changing the XML of QGIS's projects and styles."""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem
from qgis.PyQt.QtXml import QDomDocument

#: A QDomElement. One that is absent is null: it reads as empty, and takes no change.
Element = Any
#: QGIS on Qt 5 writes control characters, which XML forbids and Qt 6 refuses. Within a document
#: each has one of Unicode's 32 noncharacters as its stand-in. Tab needs none, so its stand-in is
#: free for the ampersand of a reference to a control character.
_STAND_INS = {code: 0xFDD0 + code for code in range(32) if chr(code) not in "\t\n\r"}
_AMPERSAND = "\ufdd9"
_REFERENCE = re.compile(r"(?i)&(?=#(?:x0*(?:[0-8bcef]|1[\da-f])|0*(?:[0-8]|1[124-9]|2\d|3[01]));)")
_ORIGINALS = {ord(_AMPERSAND): ord("&"), **{new: old for old, new in _STAND_INS.items()}}


def parsed(text: str | bytes) -> QDomDocument | None:
    """Return a document; None if the text is not XML."""
    text = text.decode("utf-8-sig", "replace") if isinstance(text, bytes) else text
    document, legal = QDomDocument(), _REFERENCE.sub(_AMPERSAND, text).translate(_STAND_INS)
    return document if document.setContent(legal)[0] else None


def serialised(document: QDomDocument) -> str:
    """Return the text of a document from ``parsed``, with its control characters as they were."""
    return str(document.toString(2)).translate(_ORIGINALS)


def child(element: Element, *path: str) -> Element:
    """Return the first child with a tag, and its first with the next, and so on."""
    for tag in path:
        element = element.firstChildElement(tag)
    return element


def ensured(element: Element, *path: str) -> Element:
    """Return what ``child`` does, once any of those that are absent have been added."""
    for tag in path:
        if child(element, tag).isNull():
            element.appendChild(element.ownerDocument().createElement(tag))
        element = child(element, tag)
    return element


def children(element: Element, tag: str = "") -> Iterator[Element]:
    """Yield those with a tag, or all."""
    one = element.firstChildElement(tag) if tag else element.firstChildElement()
    while not one.isNull():
        yield one
        one = one.nextSiblingElement(tag) if tag else one.nextSiblingElement()


def descendants(element: Element, tag: str) -> list[Element]:
    """Return those with a tag, at any depth."""
    found = element.elementsByTagName(tag)
    return [found.at(number).toElement() for number in range(found.count())]


def walk(element: Element) -> Iterator[Element]:
    """Yield an element and all within it, in the order of the text."""
    yield element
    for one in children(element):
        yield from walk(one)


def attributes(element: Element) -> dict[str, str]:
    """Return the values by their names."""
    found = element.attributes()
    return {one.nodeName(): one.nodeValue() for one in map(found.item, range(found.count()))}


def own_text(element: Element) -> str:
    """Return the text of an element that has no other within it; else nothing."""
    return str(element.text()) if element.firstChildElement().isNull() else ""


def ancestors(element: Element) -> Iterator[Element]:
    """Yield the parent, its parent, and so on."""
    while not (element := element.parentNode().toElement()).isNull():
        yield element


def remove(element: Element, *tags: str) -> None:
    """Remove all the children with any of some tags."""
    for one in [one for tag in tags for one in children(element, tag)]:
        element.removeChild(one)


def set_text(element: Element, text: str) -> None:
    """Make a text an element's whole content."""
    while element.hasChildNodes():
        element.removeChild(element.firstChild())
    if not element.isNull():
        element.appendChild(element.ownerDocument().createTextNode(text))


def read_crs(element: Element) -> QgsCoordinateReferenceSystem:
    """Return the CRS that an element holds, which is not valid if there is none."""
    crs = QgsCoordinateReferenceSystem()
    if not child(element, "spatialrefsys").isNull():
        crs.readXml(element)
    return crs


def write_crs(element: Element, crs: QgsCoordinateReferenceSystem) -> None:
    """Put a CRS in the place of the one that an element holds."""
    if not element.isNull():
        remove(element, "spatialrefsys")
        crs.writeXml(element, element.ownerDocument())
