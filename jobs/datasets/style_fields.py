"""The fields that place or turn a label, a symbol or an atlas's map, and their new values."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any, Callable

import numpy as np

from ...core.arrays import Array
from ...crs.definition import same_crs
from ...host.dom import Element
from ...layers.batch import Batch, Field, as_numbers
from ...transform.migration import Migration
from .map_change import MapChange, turn_on_screen
from .stored_layer import DatasetLayer
from .style_formulas import ANGLES, PAIRS, POINT, AtlasMap, Formula, collections


class StyleFields:
    """The fields that give angles and positions in some styles, and in some maps of atlases."""

    def __init__(self, styles: Iterable[Element], maps: Iterable[AtlasMap] = ()) -> None:
        #: By field, what its value gains when the picture turns a degree clockwise.
        self.angles: dict[str, float] = {}
        #: The fields for x and y; and for a map's xmin, ymin, xmax and ymax.
        self.positions: list[tuple[str, ...]] = []
        #: Those that are used in some way that cannot be followed.
        self.unclear_angles: set[str] = set()
        self.unclear_positions: set[str] = set()
        for style in styles:
            for formulas, degrees in collections(style):
                self._read(formulas, degrees)
        for one in maps:
            if one.rotation:
                self._add_angles(one.rotation, -1.0)
            if one.extent_fields and one.extent_fields not in self.positions:
                self.positions.append(one.extent_fields)
        for name in self.unclear_angles | self.unclear_positions:
            self.angles.pop(name, None)

    @property
    def names(self) -> list[str]:
        """All of them."""
        placing = (name for group in self.positions for name in group)
        return sorted({*self.angle_names, *self.unclear_positions, *placing})

    @property
    def angle_names(self) -> set[str]:
        """All that are used for angles."""
        return {*self.angles, *self.unclear_angles}

    def _read(self, formulas: dict[str, Formula], degrees: float) -> None:
        for formula in filter(None, map(formulas.get, ANGLES)):
            self._add_angles(formula, degrees)
        for keys in PAIRS:
            pair = list(filter(None, map(formulas.get, keys)))
            axes = [one.coordinates() for one in pair]
            is_paired = len(axes) == 2 and len(axes[0]) == len(axes[1])
            self._add_positions(zip(*axes) if is_paired else (), pair)
        if point := formulas.get(POINT):
            self._add_positions([point.fields] if point.is_point() else (), [point])

    def _add_angles(self, formula: Formula, degrees: float) -> None:
        slopes = formula.slopes()
        for name, slope in slopes.items():
            gain = 1 / (slope * degrees)
            if not math.isclose(self.angles.setdefault(name, gain), gain):
                self.unclear_angles.add(name)
        self.unclear_angles.update(set(formula.fields) - set(slopes))

    def _add_positions(self, pairs: Iterable[Any], formulas: list[Formula]) -> None:
        found = [(x, y) for x, y in pairs if x != y]
        self.positions += [pair for pair in found if pair not in self.positions]
        followed = {name for pair in found for name in pair}
        self.unclear_positions.update({name for one in formulas for name in one.fields} - followed)


class StyleTurn:
    """The new angles and positions in those fields that some table ``has``.

    They are those of the layers that show it, and of some ``others`` styles that no project holds.
    """

    def __init__(
        self,
        layers: Sequence[DatasetLayer],
        others: Sequence[Element],
        has: Callable[[str], bool],
        migration: Migration,
    ) -> None:
        styles = [style for layer in layers for style in layer.styles]
        maps = [one for layer in layers for one in layer.atlas_maps]
        fields, self._change = StyleFields([*styles, *others], maps), MapChange.of(migration)
        #: The CRS that the layers were shown in, if not their own, and the angles that count in it.
        self._shown_in = layers[0].shown_in if layers else None
        self._shown = set() if self._shown_in is None else StyleFields(styles, maps).angle_names
        #: The angles that are right as they are, since the picture does not turn.
        self.unturned: set[str] = set()
        if self._shown and same_crs(self._shown_in, self._change.new):
            self.unturned = self._shown
        #: All the fields that the styles use in this way.
        self.used = fields.names
        self.angles = {
            name: gain
            for name, gain in fields.angles.items()
            if has(name) and name not in self.unturned
        }
        self.positions = [group for group in fields.positions if all(map(has, group))]
        self.names = list(dict.fromkeys([*self.angles, *(n for xy in self.positions for n in xy)]))

    def at(self, batch: Batch) -> Array:
        """Return the degrees by which the data's own grid turns, clockwise, at each feature."""
        return self._change.turn(middles(batch))

    def of_batch(self, fields: Sequence[Field], batch: Batch) -> list[list[Any]]:
        """Return the new values of a layer's fields for ``names``."""
        return self.values(list(map(batch.rows.values, fields)), middles(batch)) if fields else []

    def values(self, old: Sequence[Sequence[Any]], places: Array) -> list[list[Any]]:
        """Take a column for each of ``names``, and where each row's feature was.

        What is no number, or has no new value, stays as it is. So does a position of 0, 0.
        """
        numbers = dict(zip(self.names, map(as_numbers, old)))
        new = {}
        turns = {
            is_shown: turn_on_screen(self._change, self._shown_in if is_shown else None, places)
            for is_shown in {name in self._shown for name in self.angles}
        }
        for name, gain in self.angles.items():
            turned = numbers[name] + gain * turns[name in self._shown]
            circle = abs(360 * gain)
            is_wrapped = (numbers[name] >= 0) & (numbers[name] <= circle)
            new[name] = np.where(is_wrapped, turned % circle, turned)
        for group in self.positions:
            rows = np.column_stack([numbers[name] for name in group])
            rows[~rows.any(axis=1)] = np.nan
            move = self._change.place if len(group) == 2 else self._change.boxes
            new.update(zip(group, move(rows).T))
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
