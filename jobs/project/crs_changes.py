"""Which of a project's own places move, by the CRS that each is in; and moving one in the XML."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateTransform, QgsCoordinateTransformContext, QgsCsException

from ...core.arrays import Array
from ...host.dom import Element, read_crs, set_text, write_crs
from ...host.log import Log
from ...layers.batch import as_number
from ...transform.migration import Migration
from ..datasets.map_change import MapChange, Placing
from ..datasets.source_crs import SourceCrs

SIDES = ("xmin", "ymin", "xmax", "ymax")


class CrsChanges:
    """The changes to the target: from the CRS of the data, and from the one that it is shown in."""

    def __init__(self, project_crs: Any, source: SourceCrs, migration: Migration) -> None:
        self.source, self.new, self._migration = source, migration.plan.target_crs, migration
        #: The project's CRS, or None if that is one of the data's.
        self.shown_in = shown_apart(project_crs, source)
        self._ways: list[_Way] = []
        self._of_zones: dict[SourceCrs, MapChange] = {}
        #: That from the zone which the project is in, else from the source.
        self.of_data = self.of_project = self._of_zone(project_crs)
        if self.shown_in is not None:
            self.of_project = self._change(project_crs, None)

    def is_of_data(self, change: MapChange) -> bool:
        """Tell whether a change is the migration's own, from any of its zones."""
        return any(change is own for own in self._of_zones.values())

    def screen_for(self, change: MapChange) -> Any:
        """Return the CRS that a place was shown in; None if that was its own, and the data's."""
        return None if change is self.of_project is self.of_data else self.of_project.old

    @property
    def has_lost(self) -> bool:
        """Whether some place could not follow, and so has kept its old coordinates."""
        return any(way.has_lost for way in self._ways)

    def for_crs(self, crs: Any, *, follows_project: bool = False) -> MapChange | None:
        """Return the change for a place in a CRS, if it is to move. With none, it is the project's.

        One in the project's CRS, if that is not the data's, moves only if it ``follows_project``.
        """
        if not crs.isValid():
            return self.of_project
        if self.source.holds(crs):
            return self._of_zone(crs)
        return self.of_project if follows_project and crs == self.of_project.old else None

    def claim(self, holder: Element, *, follows_project: bool = False) -> MapChange | None:
        """Return that for the CRS in an element, which gets the new CRS if it is to move."""
        if change := self.for_crs(read_crs(holder), follows_project=follows_project):
            write_crs(holder, self.new)
        return change

    def _of_zone(self, crs: Any) -> MapChange:
        zone = self.source.zone_of(crs)
        if zone not in self._of_zones:
            place = self._migration.from_crs(zone.qgis, Log(None)).place
            self._of_zones[zone] = self._change(zone.qgis, place)
        return self._of_zones[zone]

    def _change(self, old: Any, exact: Placing | None) -> MapChange:
        self._ways.append(way := _Way(old, self.new, exact))
        return MapChange(old, self.new, way.place)


def shown_apart(project_crs: Any, source: SourceCrs) -> Any:
    """Return a project's CRS, unless that is one which the data moves from, or there is none."""
    return project_crs if project_crs.isValid() and not source.holds(project_crs) else None


class _Way:
    """The way between two CRSs: by ``exact`` where that holds, else by QGIS, else not at all.

    As part of ``CrsChanges`` it would make a cycle, and hold the models' files open past the run.
    """

    def __init__(self, old: Any, new: Any, exact: Placing | None) -> None:
        self._exact, self.has_lost = exact, False
        self._rough = QgsCoordinateTransform(old, new, QgsCoordinateTransformContext())

    def place(self, points: Array) -> Array:
        moved = self._exact(points) if self._exact else np.full(points.shape, np.nan)
        for row in np.flatnonzero(np.isnan(moved).any(axis=1)):
            with suppress(QgsCsException, ValueError):
                if self._rough.isValid():
                    moved[row] = tuple(self._rough.transform(*points[row].tolist()))
        self.has_lost |= not np.isfinite(moved).all()
        return np.where(np.isfinite(moved), moved, points)


def numbers_in(texts: Sequence[str]) -> list[float]:
    """Return all of them, or nothing."""
    numbers = list(map(as_number, texts))
    return numbers if np.isfinite(numbers).all() else []


def moved_box(sides: Sequence[float], change: MapChange) -> list[float]:
    """Return the new xmin, ymin, xmax and ymax of one box."""
    return list(change.boxes(np.array([sides]))[0].tolist())


def map_rotation(text: str, sides: Sequence[float], change: MapChange) -> str:
    """A map that is north up stays so. One that was turned to suit its content follows it."""
    degrees = as_number(text)
    if not abs(degrees) > 0:
        return text
    middle = np.reshape(sides, (2, 2)).mean(axis=0, keepdims=True)
    return repr(degrees - float(change.turn(middle)[0]))


def move_box_texts(elements: Sequence[Element], change: MapChange) -> list[float]:
    """Move a box whose sides are the texts of four elements, and return the old ones."""
    sides = numbers_in([one.text() for one in elements]) if len(elements) == 4 else []
    for element, side in zip(elements, moved_box(sides, change) if sides else ()):
        set_text(element, repr(side))
    return sides


def move_box(
    element: Element,
    change: MapChange,
    names: Sequence[str] = SIDES,
    turned: tuple[Element, str] | None = None,
) -> None:
    """Move a box whose sides are attributes. ``turned`` is where the rotation of its map is."""
    if not (sides := numbers_in(list(map(element.attribute, names)))):
        return
    for name, side in zip(names, moved_box(sides, change)):
        element.setAttribute(name, repr(side))
    if turned and (rotation := turned[0].attribute(turned[1])):
        turned[0].setAttribute(turned[1], map_rotation(rotation, sides, change))
