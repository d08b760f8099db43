"""Sizes in map units, and limits of scale, for a project whose CRS changes what they mean.

A unit of Web Mercator is 0.63 m on the ground in Poland, and a degree is 70 km.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProperty, QgsRectangle, QgsScaleCalculator, QgsXmlUtils

from ...core.arrays import Array
from ...crs.definition import map_unit
from ...host.dom import Element, ancestors, attributes, child, children, descendants, walk
from ..datasets.map_change import SAME_SCALE, MapChange
from .crs_changes import CrsChanges

#: The name of a setting that gives a unit, and the values by which it says map units.
_UNIT = re.compile(r"(?:labeling/)?(\w+?)(?:_unit|Units?|Type|(InMapUnits))")
_YES = ("1", "true")
#: What the name of a size may add to that of its unit.
_ENDINGS = ("", "X", "Y", "Dist", "_distance", "_length", "_level")
#: The sizes that are named otherwise.
_IRREGULAR = {
    "offset": ("xOffset", "yOffset"),
    "labelOffset": ("xOffset", "yOffset"),
    "pattern_width": ("width",),
    "svg_outline_width": ("outline_width",),
    "distance": ("max_distance",),
    "size": ("width", "height"),
}
#: The keys of the data-defined properties that stand in for sizes.
_PROPERTIES = {
    "size": "size",
    "line_width": "outlineWidth",
    "outline_width": "outlineWidth",
    "symbol_width": "width",
    "symbol_height": "height",
    "interval": "interval",
    "fontSize": "Size",
    "bufferSize": "BufferSize",
    "dist": "LabelDistance",
}
_SCALE_LIMITS = re.compile(
    r"(?:labeling/)?(?:scale(?:Min|Max)|scale(?:min|max)denom|referencescale|symbologyReferenceScale"
    r"|(?:min|max)(?:imum)?Scale(?:Denominator)?)"
)
_NUMBER = re.compile(r"\d*\.?\d+(?:[eE][-+]?\d+)?")
#: The attributes with a setting's name and value, by the tag of an element that is one setting.
_ENTRIES = {"Option": ("name", "value"), "prop": ("k", "v"), "property": ("key", "value")}


class _Setting(NamedTuple):
    """Where a value is."""

    element: Element
    attribute: str

    @property
    def value(self) -> str:
        return str(self.element.attribute(self.attribute))

    def multiply(self, factor: float, digits: int) -> None:
        """An offset or a dash pattern has several numbers."""
        text = _NUMBER.sub(lambda found: _rounded(float(found[0]) * factor, digits), self.value)
        self.element.setAttribute(self.attribute, text)


def convert_map_units(root: Element, changes: CrsChanges, middle: Array) -> None:
    """Keep the look of the map around a point of the data, given as a row in the source CRS."""
    if not np.isfinite(middle).all():
        return
    change = changes.of_data
    if changes.shown_in is not None:
        back = MapChange.between(changes.new, changes.shown_in)
        if back is None:
            return
        change, middle = changes.of_project, back.place(change.place(middle))
    size = float(change.stretch(middle)[0])
    if size == 1 or not np.isfinite(middle).all():
        return
    scale = _scale_ratio(change, middle[0])
    for element in walk(root):
        for settings in _groups_in(element):
            _convert_sizes(element, settings, size)
            for name in filter(_SCALE_LIMITS.fullmatch, settings) if scale != 1 else ():
                if settings[name].value not in ("1", "-1"):  # which stand for no limit
                    settings[name].multiply(scale, 4)
        if element.attribute("unitType") == "<unknown>":  # a scale bar in map units
            _Setting(element, "numUnitsPerSegment").multiply(size, 3)


def _scale_ratio(change: MapChange, middle: Array) -> float:
    """Return what QGIS's scale of one view is multiplied by."""
    half = 100 / map_unit(change.old)
    old = np.concatenate([middle - half, middle + half])
    views = (change.old, old), (change.new, change.boxes(old[None])[0])
    before, after = (
        QgsScaleCalculator(96, crs.mapUnits()).calculate(QgsRectangle(*sides), 1000)
        for crs, sides in views
    )
    ratio = after / before if before > 0 and after > 0 else 1.0
    return ratio if abs(ratio - 1) > SAME_SCALE else 1.0


def _groups_in(element: Element) -> Iterator[dict[str, _Setting]]:
    """Yield the settings that belong together: its attributes, and its children of each form."""
    if element.tagName() not in _ENTRIES:
        yield {name: _Setting(element, name) for name in attributes(element)}
    for tag, (name, value) in _ENTRIES.items() if element.hasChildNodes() else ():
        yield {one.attribute(name): _Setting(one, value) for one in children(element, tag)}


def _convert_sizes(holder: Element, settings: dict[str, _Setting], factor: float) -> None:
    sizes: set[str] = set()
    keys: set[str] = set()
    for name, setting in settings.items():
        unit = _UNIT.fullmatch(name)
        if unit and setting.value in (_YES if unit[2] else ("MapUnit",)):
            prefix, stem = name[: unit.start(1)], unit[1]
            named = (*(stem + ending for ending in _ENDINGS), *_IRREGULAR.get(stem, ()))
            sizes.update(prefix + one for one in named)
            keys.update([_PROPERTIES[stem]] if stem in _PROPERTIES else ())
    for name in sizes & settings.keys():
        settings[name].multiply(factor, 9)
    # A symbol layer has its settings twice in some releases of QGIS, and its properties once.
    if keys and holder.tagName() != "layer":
        _convert_properties(holder, keys, factor)


def _convert_properties(holder: Element, keys: set[str], factor: float) -> None:
    """Multiply the sizes that come from fields or formulas, in the symbol layer or the labels."""
    owner = next((one for one in ancestors(holder) if one.tagName() in ("layer", "settings")), None)
    if owner is None:
        return
    tag = "data_defined_properties" if owner.tagName() == "layer" else "dd_properties"
    for option in descendants(child(owner, tag), "Option"):
        if (key := option.attribute("name")) in keys and option.attribute("type") == "Map":
            one = QgsProperty()
            one.loadVariant(QgsXmlUtils.readVariant(option))
            if one.isActive():
                scaled = QgsProperty.fromExpression(f"({one.asExpression()}) * {factor:.9g}")
                written = QgsXmlUtils.writeVariant(scaled.toVariant(), option.ownerDocument())
                written.setAttribute("name", key)
                option.parentNode().replaceChild(written, option)


def _rounded(number: float, digits: int) -> str:
    return np.format_float_positional(number, digits, fractional=False, trim="-")
