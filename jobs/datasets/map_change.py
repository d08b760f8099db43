"""How a map changes from one CRS to another: where its points go, its turn, and its units."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...crs.definition import map_unit, on_ellipsoid
from ...crs.projection import Projection
from ...transform.migration import Migration

#: Takes rows of x and y to their new places; NaN for those that have none.
Placing = Callable[[Array], Array]
#: The share by which two grids may differ in scale, for a map of 1:2000 to stay one of 1:2000.
SAME_SCALE = 0.01


class MapChange(NamedTuple):
    """Two CRSs of QGIS's, and the way from the old one to the new."""

    old: Any
    new: Any
    place: Placing

    @classmethod
    def of(cls, migration: Migration) -> MapChange:
        """Return that of a migration's data."""
        return cls(migration.plan.source_crs, migration.plan.target_crs, migration.place)

    @classmethod
    def between(cls, old: Any, new: Any) -> MapChange | None:
        """Return one that ignores the datums, which is enough for turns and units.

        There is none to or from a local grid, or a projection that PROJ lacks.
        """
        first, second = on_ellipsoid(old), on_ellipsoid(new)
        if first is None or second is None:
            return None
        try:
            start, end = Projection(first), Projection(second)
        except GeodesyError:
            return None

        def place(points: Array) -> Array:
            with np.errstate(all="ignore"):
                geodetic = start.to_geodetic(points[:, 0], points[:, 1], np.zeros(len(points)))
                return np.column_stack(end.from_geodetic(*geodetic)[:2])

        return cls(old, new, place)

    def turn(self, points: Array) -> Array:
        """Return the degrees by which the old map's north turns, clockwise, at rows of x and y."""
        return np.degrees(np.arctan2(*self._step(points, (0, 1)).T))

    def stretch(self, points: Array) -> Array:
        """Return the new units that an old one becomes, from west to east, at rows of x and y."""
        measured = np.hypot(*self._step(points, (1, 0)).T)
        nominal = map_unit(self.old) / map_unit(self.new)
        return np.where(np.abs(measured / nominal - 1) > SAME_SCALE, measured, nominal)

    def boxes(self, sides: Array) -> Array:
        """Move rows of xmin, ymin, xmax and ymax. Each keeps its shape and its ground width."""
        low, high = sides[:, :2], sides[:, 2:]
        middles = (low + high) / 2
        new, half = self.place(middles), (high - low) / 2 * self.stretch(middles)[:, None]
        return np.hstack([new - half, new + half])

    def _step(self, points: Array, direction: tuple[int, int]) -> Array:
        """Return what becomes of one unit in a direction, to judge by about a metre of it."""
        length = 1e-5 if self.old.isGeographic() else 1.0
        here, there = np.split(
            self.place(np.vstack([points, points + np.multiply(direction, length)])), 2
        )
        return (there - here) / length


def turn_on_screen(change: MapChange, shown_in: Any, points: Array) -> Array:
    """Return the degrees by which the picture turns, clockwise, at some of the data's old points.

    The angles of labels and symbols count from the north of the CRS that the data is shown in.
    ``shown_in`` is that CRS before the change, or None if it was the data's own.
    """
    back = None if shown_in is None else MapChange.between(change.new, shown_in)
    return -back.turn(change.place(points)) if back else change.turn(points)
