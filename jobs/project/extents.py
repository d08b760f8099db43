"""The places that a project itself holds: its CRS, view, bookmarks, annotations and profiles."""

from __future__ import annotations

import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsUnitTypes

from ...core.arrays import Array
from ...host.dom import (
    Element,
    child,
    children,
    descendants,
    ensured,
    read_crs,
    remove,
    set_text,
    write_crs,
)
from ...layers.batch import as_number
from ...layers.geometry.wkb import Vertices
from ..datasets.map_change import MapChange, turn_on_screen
from .crs_changes import (
    SIDES,
    CrsChanges,
    map_rotation,
    move_box,
    move_box_texts,
    moved_box,
    numbers_in,
)
from .properties import project_property, set_project_property


class ProjectExtents:
    """A project's own places, but for its layouts' maps."""

    def __init__(self, root: Element, changes: CrsChanges) -> None:
        self._root, self._changes, self._new = root, changes, changes.new

    def move(self) -> None:
        """Put the project into the new CRS."""
        root, changes = self._root, self._changes
        for canvas in children(root, "mapcanvas"):
            self._move_canvas(canvas)
        self._move_view_settings(child(root, "ProjectViewSettings"))
        for bookmark in children(child(root, "Bookmarks")):
            self._move_bookmark(bookmark)
        for row in children(project_property(root, "Bookmarks")):
            self._move_old_bookmark(row)
        self._move_annotations()
        for profiles in (child(root, "Layouts"), child(root, "ElevationProfiles")):
            self._move_profiles(profiles)
        move_box_texts(list(children(project_property(root, "WMSExtent"))), changes.of_project)
        self._set_crs()

    def _move_canvas(self, canvas: Element) -> None:
        if not (
            change := self._changes.claim(child(canvas, "destinationsrs"), follows_project=True)
        ):
            return
        sides = move_box_texts([child(canvas, "extent", side) for side in SIDES], change)
        rotation = child(canvas, "rotation")
        set_text(rotation, map_rotation(rotation.text(), sides, change) if sides else "0")
        set_text(child(canvas, "units"), QgsUnitTypes.encodeUnit(self._new.mapUnits()))
        # QGIS 2 has a switch for reprojection, and remembers each layer's way from its old CRS.
        set_text(child(canvas, "projections"), "1")
        remove(child(canvas, "layer_coordinate_transform_info"), "layer_coordinate_transform")

    def _move_view_settings(self, settings: Element) -> None:
        for extent in (one for one in children(settings) if one.hasAttribute("xmin")):
            if change := self._changes.claim(extent, follows_project=True):
                is_view = extent.tagName() == "DefaultViewExtent"
                move_box(extent, change, turned=(settings, "rotation") if is_view else None)

    def _move_bookmark(self, bookmark: Element) -> None:
        box = QgsRectangle.fromWkt(bookmark.attribute("extent"))
        if not box.isNull() and (change := self._changes.claim(bookmark)):
            sides = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
            bookmark.setAttribute("extent", QgsRectangle(*moved_box(sides, change)).asWktPolygon())
            if rotation := bookmark.attribute("rotation"):
                bookmark.setAttribute("rotation", map_rotation(rotation, sides, change))

    def _move_old_bookmark(self, row: Element) -> None:
        """Before QGIS 3.10 they were properties, with the CRS's number in QGIS's own list."""
        number = child(row, "SRID")
        known = int(number.text()) if re.fullmatch(r"\d{1,9}", number.text()) else 0
        crs = QgsCoordinateReferenceSystem.fromSrsId(known)
        sides = [child(row, name) for name in ("MinX", "MinY", "MaxX", "MaxY")]
        if (change := self._changes.for_crs(crs)) and move_box_texts(sides, change):
            set_text(number, str(self._new.srsid()))

    def _move_annotations(self) -> None:
        root = self._root
        for note in descendants(root, "AnnotationItem"):
            if (change := self._changes.claim(note)) and note.attribute("mapPositionFixed") != "0":
                _move_point(note, "mapPosX", "mapPosY", change)
        for layer in (
            child(root, "main-annotation-layer"),
            *children(child(root, "projectlayers")),
        ):
            is_drawn = layer.attribute("type") == "annotation"
            if is_drawn and (change := self._changes.claim(child(layer, "srs"))):
                remove(layer, "extent", "wgs84extent")
                for item in children(child(layer, "items")):
                    self._move_annotation(item, change)

    def _move_annotation(self, item: Element, change: MapChange) -> None:
        point, angle = _move_point(item, "x", "y", change), as_number(item.attribute("angle"))
        if point.size and abs(angle) > 0:
            turn = turn_on_screen(change, self._changes.screen_for(change), point)
            item.setAttribute("angle", repr(angle + float(turn[0])))
        if item.attribute("sizeMode") != "RelativeToMapFrame":  # whose sides are fractions of it
            move_box(item, change, ("xMin", "yMin", "xMax", "yMax"))
        for name in filter(item.hasAttribute, ("wkt", "calloutAnchor")):
            item.setAttribute(name, _moved_wkt(item.attribute(name), change))

    def _move_profiles(self, profiles: Element) -> None:
        for curve in descendants(profiles, "curve"):
            holder = child(curve.parentNode(), "crs")
            if not holder.isNull() and (change := self._changes.claim(holder)):
                set_text(curve, _moved_wkt(curve.text(), change))

    def _set_crs(self) -> None:
        """Lengths and areas are measured on the new ellipsoid, if they were on the old one."""
        root, new = self._root, self._new
        write_crs(ensured(root, "projectCrs"), new)
        set_project_property(root, "SpatialRefSys", "ProjectionsEnabled", int(new.isValid()))
        # These are left from QGIS 2.
        spellings = {"ProjectCrs": new.authid(), "ProjectCRSProj4String": new.toProj()}
        for key, text in {**spellings, "ProjectCRSID": str(new.srsid())}.items():
            set_text(project_property(root, "SpatialRefSys", key), text)
        ellipsoid = project_property(root, "Measure", "Ellipsoid")
        if ellipsoid.text() not in ("", "NONE"):
            set_text(ellipsoid, new.ellipsoidAcronym() or "NONE")
        shown = child(root, "ProjectDisplaySettings", "CoordinateCustomCrs")
        if read_crs(shown).isValid():
            self._changes.claim(shown)


def _move_point(element: Element, x: str, y: str, change: MapChange) -> Array:
    """Move a point whose coordinates are attributes, and return the old one as a row; or no row."""
    point = np.reshape(numbers_in([element.attribute(x), element.attribute(y)]), (-1, 2))
    for name, value in zip((x, y), change.place(point)[0].tolist() if point.size else ()):
        element.setAttribute(name, repr(value))
    return point


def _moved_wkt(text: str, change: MapChange) -> str:
    geometry = QgsGeometry.fromWkt(text)
    if geometry.isEmpty():
        return text
    vertices = Vertices([geometry.asWkb().data()])
    x, y = change.place(np.column_stack([vertices.x, vertices.y])).T
    vertices.write(x, y, vertices.z)
    geometry.fromWkb(vertices.geometry(0))
    return str(geometry.asWkt())
