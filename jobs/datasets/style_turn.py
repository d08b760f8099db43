"""New values for the fields that hold the angle or the position of a label or symbol."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

from ...core.arrays import Array
from ...layers.batch import Batch, Field, as_number
from ...transform.migration import Migration
from .style_fields import StyleFields

#: Takes rows of x and y to their new places; NaN for those that have none.
Placing = Callable[[Array], Array]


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
