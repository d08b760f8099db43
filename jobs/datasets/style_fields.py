"""The fields that give a label or a symbol its angle or position, and their new values."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsProperty,
    QgsXmlUtils,
)

from ...core.arrays import Array
from ...host import compat
from ...host.dom import Element, ancestors, child, children, descendants
from ...layers.batch import Batch, Field, as_number
from ...transform.migration import Migration

#: QGIS joins the project's auxiliary storage to a layer under this prefix.
AUXILIARY = "auxiliary_storage_"
_ANGLES = ("LabelRotation", "angle")
_PAIRS = (
    ("PositionX", "PositionY"),
    ("positionX", "positionY"),
    ("OriginX", "OriginY"),
    ("DestinationX", "DestinationY"),
)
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
#: Takes rows of x and y to their new places; NaN for those that have none.
Placing = Callable[[Array], Array]


class StyleFields:
    """The fields that give angles and positions in some styles: a project's layer, or a QML."""

    def __init__(self, styles: Iterable[Element]) -> None:
        #: By field, what its value gains when its label or symbol turns a degree clockwise.
        self.angles: dict[str, float] = {}
        #: The fields for x and y.
        self.positions: list[tuple[str, str]] = []
        #: Those that are used in some way that cannot be followed.
        self.unclear: set[str] = set()
        for style in styles:
            for formulas, degrees in _collections(style):
                self._read(formulas, degrees)
        self.angles = {name: gain for name, gain in self.angles.items() if name not in self.unclear}

    @property
    def names(self) -> list[str]:
        """All of them."""
        return sorted({*self.angles, *self.unclear, *(n for pair in self.positions for n in pair)})

    def _read(self, formulas: dict[str, _Formula], degrees: float) -> None:
        for formula in filter(None, map(formulas.get, _ANGLES)):
            slopes = formula.slopes()
            for name, slope in slopes.items():
                gain = 1 / (slope * degrees)
                if not math.isclose(self.angles.setdefault(name, gain), gain):
                    self.unclear.add(name)
            self.unclear.update(set(formula.fields) - set(slopes))
        for keys in _PAIRS:
            pair = list(filter(None, map(formulas.get, keys)))
            axes = [
                [n for n, slope in one.slopes().items() if math.isclose(slope, 1)] for one in pair
            ]
            is_paired = len(axes) == 2 and len(axes[0]) == len(axes[1])
            self._add_positions(zip(*axes) if is_paired else (), pair)
        if point := formulas.get("PositionPoint"):
            self._add_positions([point.fields] if point.is_point() else (), [point])

    def _add_positions(self, pairs: Iterable[Any], formulas: list[_Formula]) -> None:
        found = [(x, y) for x, y in pairs if x != y]
        self.positions += [pair for pair in found if pair not in self.positions]
        followed = {name for pair in found for name in pair}
        self.unclear.update(name for one in formulas for name in one.fields if name not in followed)


class _Formula:
    """A property's expression. One that reads the geometry follows it, and so has no fields."""

    def __init__(self, text: str) -> None:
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


def _collections(style: Element) -> Iterator[tuple[dict[str, _Formula], float]]:
    """Yield each set of data-defined properties, and the degrees in the unit of its angle."""
    for labels in descendants(style, "settings"):
        unit = child(labels, "placement").attribute("rotationUnit").removeprefix("Angle")
        yield _formulas(child(labels, "dd_properties", "Option")), _DEGREES_IN.get(unit, 1.0)
        yield _formulas(_option(child(labels, "callout", "Option"), "ddProperties")), 1.0
    for diagram in descendants(style, "DiagramLayerSettings"):
        yield _formulas(child(diagram, "properties", "Option")), 1.0
    for symbol in descendants(style, "layer"):
        formulas = _formulas(child(symbol, "data_defined_properties", "Option"))
        if formulas and not any(map(_turns_its_markers, ancestors(symbol))):
            yield formulas, 1.0


def _turns_its_markers(symbol: Element) -> bool:
    """A marker's angle then counts from the line, and stays as it is."""
    is_along_line = symbol.attribute("class") in ("MarkerLine", "HashLine")
    return is_along_line and _option(child(symbol, "Option"), "rotate").attribute("value") != "0"


def _option(options: Element, name: str) -> Element:
    named = (one for one in children(options) if one.attribute("name") == name)
    return next(named, child(options, "absent"))


def _formulas(collection: Element) -> dict[str, _Formula]:
    """A label that is unpinned keeps its place in the storage, for when it is pinned again."""
    found, wanted = {}, {*_ANGLES, "PositionPoint", *(key for pair in _PAIRS for key in pair)}
    for option in children(_option(collection, "properties")):
        if (key := option.attribute("name")) in wanted:
            one = QgsProperty()
            one.loadVariant(QgsXmlUtils.readVariant(option))
            is_active = one.isActive()
            one.setActive(True)
            if is_active or AUXILIARY in one.asExpression():
                found[key] = _Formula(one.asExpression())
    return found


class StyleTurn:
    """The new angles and positions in those of a style's fields that some table ``has``."""

    def __init__(
        self, fields: StyleFields, has: Callable[[str], bool], migration: Migration
    ) -> None:
        self.angles = {name: gain for name, gain in fields.angles.items() if has(name)}
        self.positions = [pair for pair in fields.positions if all(map(has, pair))]
        self.names = list(dict.fromkeys([*self.angles, *(n for xy in self.positions for n in xy)]))
        self._place, self._step = migration.place, small_step(migration.plan.source_crs)

    def at(self, batch: Batch) -> Array:
        """Return the degrees by which the map turns, clockwise, at each feature."""
        return turn_at(self._place, middles(batch), self._step)

    def of_batch(self, fields: Sequence[Field], batch: Batch) -> list[list[Any]]:
        """Return the new values of a layer's fields for ``names``."""
        return self.values(list(map(batch.rows.values, fields)), middles(batch)) if fields else []

    def values(self, old: Sequence[Sequence[Any]], places: Array) -> list[list[Any]]:
        """Take a column for each of ``names``, and where each row's feature was.

        What is no number, or has no new value, stays as it is. So does a position of 0, 0.
        """
        numbers = {n: np.array(list(map(as_number, one))) for n, one in zip(self.names, old)}
        new = {}
        turn = turn_at(self._place, places, self._step) if self.angles else np.empty(0)
        for name, gain in self.angles.items():
            turned = numbers[name] + gain * turn
            circle = abs(360 * gain)
            is_wrapped = (numbers[name] >= 0) & (numbers[name] <= circle)
            new[name] = np.where(is_wrapped, turned % circle, turned)
        for x, y in self.positions:
            points = np.column_stack([numbers[x], numbers[y]])
            points[~points.any(axis=1)] = np.nan
            new[x], new[y] = self._place(points).T
        return [list(map(_like, one, new[name].tolist())) for name, one in zip(self.names, old)]


def middles(batch: Batch) -> Array:
    """Return the mean of each feature's vertices, as rows."""
    vertices = batch.vertices
    sums = [vertices.reduce(np.add, axis) for axis in (vertices.x, vertices.y)]
    return np.column_stack(sums) / vertices.counts[:, None]


def _like(old: Any, number: float) -> Any:
    """Return a number in the type of the value that it replaces."""
    if not np.isfinite(number):
        return old
    if isinstance(old, str):
        text = np.format_float_positional(number, 6, trim="-")
        return text.replace(".", ",") if "," in old else text
    return round(number) if isinstance(old, int) else number


def turn_at(place: Placing, points: Array, step: float) -> Array:
    """Return the degrees by which the direction north turns, clockwise, at some points."""
    here, north = np.split(place(np.vstack([points, points + np.array([0, step])])), 2)
    return np.degrees(np.arctan2(*(north - here).T))


def small_step(crs: Any) -> float:
    """Return about a metre, in a CRS's units."""
    return 1e-5 if crs.isGeographic() else 1.0
