"""The formulas from which styles take angles and positions, in QGIS 2's forms and in later ones."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProperty,
    QgsXmlUtils,
)

from ...host import compat
from ...host.dom import Element, ancestors, child, children, descendants
from ...layers.batch import as_number

#: QGIS joins the project's auxiliary storage to a layer under this prefix.
AUXILIARY = "auxiliary_storage_"
#: The keys of the properties: for clockwise angles, for x and y, and for a whole point.
ANGLES = ("LabelRotation", "angle")
PAIRS = (
    ("PositionX", "PositionY"),
    ("positionX", "positionY"),
    ("OriginX", "OriginY"),
    ("DestinationX", "DestinationY"),
)
POINT = "PositionPoint"
#: A label's anticlockwise angle, as QGIS 2 had it.
_OLD_ANGLE = "Rotation"
_KEYS = (*ANGLES, _OLD_ANGLE, POINT, *(key for pair in PAIRS for key in pair))
_DEGREES_IN = {
    "Radians": math.degrees(1),
    "Gon": 0.9,
    "MinutesOfArc": 1 / 60,
    "SecondsOfArc": 1 / 3600,
    "Turn": 360.0,
    "MilliradiansSI": math.degrees(0.001),
    "MilNATO": 360 / 6400,
}
#: An expression is tried out only if it uses no others, which could read layers or run code.
_PLAIN_FUNCTIONS = frozenset(
    {"coalesce", "if", "degrees", "radians", "pi", "replace", "to_real", "toreal", "make_point"}
)
#: Values at which an expression is tried. They are small, since some wrap round at π.
_TRIALS = 0.25, 0.5, 1.25
_OWN_ATTRIBUTE = re.compile(
    r"(?i)attribute\(\s*(?:@atlas_feature|@feature|\$atlasfeature|\$currentfeature)\s*,\s*'([^']+)'\s*\)"
)


class Formula:
    """A property's expression. One that reads the geometry follows it, and so has no fields."""

    def __init__(self, text: str) -> None:
        self.text = text = _OWN_ATTRIBUTE.sub(lambda m: QgsExpression.quotedColumnRef(m[1]), text)
        self._expression = expression = QgsExpression(text)
        named = () if expression.needsGeometry() else expression.referencedColumns()
        self.fields = sorted((name for name in named if not name.startswith("#!")), key=text.find)
        self._is_plain = expression.referencedFunctions() <= _PLAIN_FUNCTIONS

    def slopes(self) -> dict[str, float]:
        """Return the fields that it is linear in, each alone, as in 360 - a or coalesce(a, b)."""
        found = {name: self._slope([name]) for name in self.fields}
        found = {name: slope for name, slope in found.items() if slope}
        # If they add up, turning each would turn the label twice.
        together = self._slope(list(found))
        return found if any(math.isclose(together, one) for one in found.values()) else {}

    def coordinates(self) -> list[str]:
        """Return the fields whose values it gives as they are, or with some offset."""
        return [name for name, slope in self.slopes().items() if math.isclose(slope, 1)]

    def is_point(self) -> bool:
        """Tell whether it makes a point of two fields, as they are."""
        point = self._value(dict(zip(self.fields, _TRIALS))) if len(self.fields) == 2 else None
        return isinstance(point, QgsGeometry) and point.asWkt() == "Point (0.25 0.5)"

    def _slope(self, names: list[str]) -> float:
        a, b, c = (as_number(self._value(dict.fromkeys(names, value))) for value in _TRIALS)
        slope = (b - a) / (_TRIALS[1] - _TRIALS[0])
        return slope if math.isclose(slope, (c - a) / (_TRIALS[2] - _TRIALS[0])) else 0.0

    def _value(self, values: dict[str, float]) -> Any:
        fields, context = QgsFields(), QgsExpressionContext()
        for name in self.fields:
            fields.append(compat.new_field(name, float))
        feature = QgsFeature(fields)
        feature.setAttributes(list(map(values.get, self.fields)))
        context.setFields(fields)
        context.setFeature(feature)
        return self._expression.evaluate(context) if self._is_plain else None


class AtlasMap(NamedTuple):
    """What a layout's map takes from the features of its atlas."""

    #: The fields for its xmin, ymin, xmax and ymax, or for the x and y of one point; or none.
    extent_fields: tuple[str, ...]
    rotation: Formula | None


def collections(style: Element) -> Iterator[tuple[dict[str, Formula], float]]:
    """Yield each set of a style's formulas by their keys, and the degrees in its angle's unit."""
    for labels in descendants(style, "settings"):
        unit = child(labels, "placement").attribute("rotationUnit").removeprefix("Angle")
        own = formulas_in(child(labels, "dd_properties"), _KEYS)
        yield (
            _clockwise(own or formulas_in(child(labels, "data-defined"), _KEYS)),
            _DEGREES_IN.get(unit, 1.0),
        )
        yield _formulas(_option(child(labels, "callout", "Option"), "ddProperties"), _KEYS), 1.0
    for properties in descendants(style, "customproperties"):
        yield _clockwise(_old_label_formulas(settings_in(properties))), 1.0
    for diagram in descendants(style, "DiagramLayerSettings"):
        yield (
            formulas_in(child(diagram, "properties"), _KEYS) or _old_diagram_formulas(diagram),
            1.0,
        )
    for symbol in descendants(style, "layer"):
        formulas = formulas_in(child(symbol, "data_defined_properties"), _KEYS)
        formulas = formulas or _old_symbol_formulas(symbol)
        if formulas and not any(map(_turns_its_markers, ancestors(symbol))):
            yield formulas, 1.0
    for renderer in descendants(style, "renderer-v2"):
        if text := child(renderer, "rotation").attribute("field"):
            yield {"angle": Formula(text)}, 1.0


def formulas_in(holder: Element, keys: Iterable[str]) -> dict[str, Formula]:
    """Return those with some keys that are in use, from an element with data-defined properties."""
    if not (collection := child(holder, "Option")).isNull():
        return _formulas(collection, keys)
    found = {}
    for key in keys:  # QGIS 2 has an element for each
        if (one := child(holder, key)).attribute("active").lower() == "true":
            is_expression = one.attribute("useExpr").lower() == "true"
            found[key] = _chosen(is_expression, one.attribute("expr"), one.attribute("field"))
    return found


def settings_in(holder: Element) -> dict[str, str]:
    """Return a symbol layer's settings, or a layer's custom properties, in any of their forms."""
    found = {one.attribute("k"): one.attribute("v") for one in children(holder, "prop")}
    found.update(
        {one.attribute("key"): one.attribute("value") for one in children(holder, "property")}
    )
    options = children(child(holder, "Option"))
    return {**found, **{one.attribute("name"): one.attribute("value") for one in options}}


def _turns_its_markers(symbol: Element) -> bool:
    """A marker's angle then counts from the line, and stays as it is."""
    is_along_line = symbol.attribute("class") in ("MarkerLine", "HashLine")
    return is_along_line and settings_in(symbol).get("rotate") != "0"


def _option(options: Element, name: str) -> Element:
    named = (one for one in children(options) if one.attribute("name") == name)
    return next(named, child(options, "absent"))


def _formulas(collection: Element, keys: Iterable[str]) -> dict[str, Formula]:
    """A label that is unpinned keeps its place in the storage, for when it is pinned again."""
    found = {}
    for option in children(_option(collection, "properties")):
        if (key := option.attribute("name")) in keys:
            one = QgsProperty()
            one.loadVariant(QgsXmlUtils.readVariant(option))
            is_active = one.isActive()
            one.setActive(True)
            if is_active or AUXILIARY in one.asExpression():
                found[key] = Formula(one.asExpression())
    return found


def _chosen(is_expression: bool, expression: str, field: str) -> Formula:
    return Formula(expression if is_expression else QgsExpression.quotedColumnRef(field))


def _clockwise(formulas: dict[str, Formula]) -> dict[str, Formula]:
    if old := formulas.pop(_OLD_ANGLE, None):
        formulas["LabelRotation"] = Formula(f"360 - ({old.text})")
    return formulas


def _old_label_formulas(settings: dict[str, str]) -> dict[str, Formula]:
    """QGIS 2 has "active~~is an expression~~expression~~field", or the field alone."""
    found = {}
    for key in _KEYS:
        text = settings.get(f"labeling/dataDefined/{key}", "")
        parts = text.split("~~") if "~~" in text else ["1", "0", "", text]
        if text and len(parts) == 4 and parts[0] == "1":
            found[key] = _chosen(parts[1] == "1", *parts[2:])
    return found


def _old_symbol_formulas(symbol: Element) -> dict[str, Formula]:
    settings = {} if child(symbol, "prop").isNull() else settings_in(symbol)
    for name in ("angle", "rotation"):
        if text := settings.get(f"{name}_expression"):
            return {"angle": Formula(text)}
        active, is_expression, expression, field = (
            settings.get(f"{name}_dd_{part}")
            for part in ("active", "useexpr", "expression", "field")
        )
        if expression is not None and active != "0":
            return {"angle": _chosen(is_expression != "0", expression, field or "")}
    return {}


def _old_diagram_formulas(diagram: Element) -> dict[str, Formula]:
    """QGIS 2 has the fields' numbers, and lists their names with their widgets."""
    widgets = children(child(diagram.parentNode(), "edittypes"))
    names = {str(number): one.attribute("name") for number, one in enumerate(widgets)}
    columns = {key: diagram.attribute(f"{key[-1].lower()}PosColumn") for key in PAIRS[1]}
    return {key: _chosen(False, "", names[at]) for key, at in columns.items() if at in names}
