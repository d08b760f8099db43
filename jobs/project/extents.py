"""The places that a project itself holds: its view, bookmarks, layout maps and annotations."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsGeometry,
    QgsRectangle,
    QgsUnitTypes,
)

from ...core.arrays import Array
from ...crs.definition import on_ellipsoid
from ...host.dom import Element, child, children, descendants, read_crs, set_text, write_crs
from ...layers.batch import as_number
from ...layers.geometry.wkb import Vertices
from ..datasets.style_fields import Placing, small_step, turn_at
from .properties import project_property

_SIDES = ("xmin", "ymin", "xmax", "ymax")
_LAYOUT_MAP = "65639"


class _Way:
    """The move of places from a CRS to the target: by ``exact`` where that holds, else by QGIS."""

    def __init__(self, old: Any, new: Any, exact: Placing | None) -> None:
        self._old, self._new, self._exact = old, new, exact
        self._rough = QgsCoordinateTransform(old, new, QgsCoordinateTransformContext())
        self.has_lost = False

    def place(self, points: Array) -> Array:
        moved = self._exact(points) if self._exact else np.full(points.shape, np.nan)
        for row in np.flatnonzero(np.isnan(moved).any(axis=1)):
            with suppress(QgsCsException, ValueError):
                if self._rough.isValid():
                    moved[row] = tuple(self._rough.transform(*points[row].tolist()))
        self.has_lost |= not np.isfinite(moved).all()
        return np.where(np.isfinite(moved), moved, points)

    def turn(self, point: Sequence[float]) -> float:
        return float(turn_at(self.place, np.array([point]), small_step(self._old))[0])

    def box(self, sides: Sequence[float]) -> list[float]:
        """Move its middle, and keep its size on the ground, and so the scale of a map."""
        low, high = np.reshape(sides, (2, 2))
        middle = (low + high) / 2
        new = self.place(middle[None])[0]
        half = (high - low) / 2 * _metres_east(self._old, middle) / _metres_east(self._new, new)
        return [*(new - half).tolist(), *(new + half).tolist()]

    def rotation(self, text: str, sides: Sequence[float]) -> str:
        """A map that is north up stays so. One that was turned to suit its content follows it."""
        degrees = as_number(text)
        if not abs(degrees) > 0:
            return text
        return repr(degrees - self.turn(np.reshape(sides, (2, 2)).mean(axis=0)))


class ProjectExtents:
    """A project's views, bookmarks, maps and annotations. Those whose CRS ``is_old`` move."""

    def __init__(
        self, root: Element, is_old: Callable[[Any], bool], old: Any, new: Any, exact: Placing
    ) -> None:
        self._root, self._is_old, self._new = root, is_old, new
        self._of_data = self._of_project = _Way(old, new, exact)
        self._own = read_crs(child(root, "projectCrs"))
        if self._own.isValid() and not is_old(self._own):
            self._of_project = _Way(self._own, new, None)

    def move(self) -> bool:
        """Put the project into the new CRS, and tell whether every place could follow."""
        root = self._root
        for canvas in children(root, "mapcanvas"):
            self._move_canvas(canvas)
        self._move_view_settings(child(root, "ProjectViewSettings"))
        for bookmark in children(child(root, "Bookmarks")):
            self._move_bookmark(bookmark)
        for item in descendants(child(root, "Layouts"), "LayoutItem"):
            if item.attribute("type") == _LAYOUT_MAP:
                self._move_map(item)
        for note in descendants(child(root, "Annotations"), "AnnotationItem"):
            if note.attribute("mapPositionFixed") != "0" and (way := self._claim(note)):
                _move_point(note, "mapPosX", "mapPosY", way)
        layers = [child(root, "main-annotation-layer"), *children(child(root, "projectlayers"))]
        for layer in layers:
            if layer.attribute("type") == "annotation" and (
                way := self._claim(child(layer, "srs"))
            ):
                for item in children(child(layer, "items")):
                    _move_annotation(item, way)
        _move_texts(list(children(project_property(root, "WMSExtent"))), self._of_project)
        self._set_crs()
        return not (self._of_data.has_lost or self._of_project.has_lost)

    def _claim(self, holder: Element, follows_project: bool = False) -> _Way | None:
        """Return the way for an element that holds a CRS, which it relabels, if it is to move."""
        crs = read_crs(holder)
        is_of_data = crs.isValid() and self._is_old(crs)
        if crs.isValid() and not (is_of_data or (follows_project and crs == self._own)):
            return None
        write_crs(holder, self._new)
        return self._of_data if is_of_data else self._of_project

    def _move_canvas(self, canvas: Element) -> None:
        if way := self._claim(child(canvas, "destinationsrs"), follows_project=True):
            sides = _move_texts([child(canvas, "extent", side) for side in _SIDES], way)
            rotation = child(canvas, "rotation")
            set_text(rotation, way.rotation(rotation.text(), sides) if sides else "0")
            set_text(child(canvas, "units"), QgsUnitTypes.encodeUnit(self._new.mapUnits()))

    def _move_view_settings(self, settings: Element) -> None:
        for extent in children(settings):
            if extent.hasAttribute("xmin") and (way := self._claim(extent, follows_project=True)):
                is_view = extent.tagName() == "DefaultViewExtent"
                _move_box(extent, _SIDES, way, turned=(settings, "rotation") if is_view else None)

    def _move_bookmark(self, bookmark: Element) -> None:
        box = QgsRectangle.fromWkt(bookmark.attribute("extent"))
        if not box.isNull() and (way := self._claim(bookmark)):
            sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            bookmark.setAttribute("extent", QgsRectangle(*way.box(sides)).asWktPolygon())
            if bookmark.hasAttribute("rotation"):
                bookmark.setAttribute(
                    "rotation", way.rotation(bookmark.attribute("rotation"), sides)
                )

    def _move_map(self, item: Element) -> None:
        if way := self._claim(child(item, "crs")):
            _move_box(child(item, "Extent"), _SIDES, way, turned=(item, "mapRotation"))
        for grid in children(item, "ComposerMapGrid"):
            if read_crs(grid).isValid():  # else it is in that of its map
                self._claim(grid)

    def _set_crs(self) -> None:
        """Lengths and areas are measured on the new ellipsoid, if they were on the old one."""
        write_crs(child(self._root, "projectCrs"), self._new)
        ellipsoid = project_property(self._root, "Measure", "Ellipsoid")
        if ellipsoid.text() not in ("", "NONE"):
            set_text(ellipsoid, self._new.ellipsoidAcronym() or "NONE")


def _metres_east(crs: Any, point: Array) -> float:
    known = on_ellipsoid(crs)
    if known is None or known.projected:
        return known.metres_per_unit if known else 1.0
    degrees = known.degrees_per_unit
    along = known.ellipsoid.semimajor_axis * math.cos(math.radians(point[1] * degrees))
    return along * math.radians(degrees)


def _numbers(texts: Sequence[str]) -> list[float]:
    """Return all of them, or nothing."""
    numbers = list(map(as_number, texts))
    return numbers if np.isfinite(numbers).all() else []


def _move_texts(elements: list[Element], way: _Way) -> list[float]:
    """Move a box whose sides are the texts of four elements, and return the old ones."""
    sides = _numbers([one.text() for one in elements]) if len(elements) == 4 else []
    for element, side in zip(elements, way.box(sides) if sides else ()):
        set_text(element, repr(side))
    return sides


def _move_box(
    element: Element, names: Sequence[str], way: _Way, turned: tuple[Element, str] | None = None
) -> None:
    """``turned`` is the element and the attribute with the rotation of its map."""
    if not (sides := _numbers(list(map(element.attribute, names)))):
        return
    for name, side in zip(names, way.box(sides)):
        element.setAttribute(name, repr(side))
    if turned and (rotation := turned[0].attribute(turned[1])):
        turned[0].setAttribute(turned[1], way.rotation(rotation, sides))


def _move_point(element: Element, x: str, y: str, way: _Way) -> None:
    if not (point := _numbers([element.attribute(x), element.attribute(y)])):
        return
    for name, value in zip((x, y), way.place(np.array([point]))[0].tolist()):
        element.setAttribute(name, repr(value))
    if abs(angle := as_number(element.attribute("angle"))) > 0:
        element.setAttribute("angle", repr(angle + way.turn(point)))


def _move_annotation(item: Element, way: _Way) -> None:
    _move_point(item, "x", "y", way)
    _move_box(item, ("xMin", "yMin", "xMax", "yMax"), way)
    for name in ("wkt", "calloutAnchor"):
        geometry = QgsGeometry.fromWkt(item.attribute(name))
        if not geometry.isEmpty():
            vertices = Vertices([geometry.asWkb().data()])
            x, y = way.place(np.column_stack([vertices.x, vertices.y])).T
            vertices.write(x, y, vertices.z)
            geometry.fromWkb(vertices.geometry(0))
            item.setAttribute(name, geometry.asWkt())
