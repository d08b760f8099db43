"""The maps of a project's layouts: their extents, their grids, and what an atlas gives them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message
from ...crs.definition import on_ellipsoid, same_crs
from ...host.dom import (
    Element,
    ancestors,
    child,
    children,
    descendants,
    ensured,
    read_crs,
    write_crs,
)
from ...layers.batch import as_number
from ..datasets.map_change import MapChange
from ..datasets.source_crs import SourceCrs
from ..datasets.style_formulas import AtlasMap, formulas_in
from .crs_changes import SIDES, CrsChanges, move_box, numbers_in
from .project_file import ProjectFile
from .project_layer import ProjectLayer

_MAP_ITEM = "65639"
_CORNERS = tuple(f"dataDefinedMap{side}" for side in ("XMin", "YMin", "XMax", "YMax"))
_ROTATION = "dataDefinedMapRotation"
#: In a formula that follows the data by itself, since it asks where that lies.
_ASKS_THE_DATA = re.compile(r"(?i)geometry|extent|\$[xy]\b")
_GRID_LENGTHS = ("intervalX", "intervalY", "offsetX", "offsetY")
OLD_EXTENT = Message(
    "Its extent comes from values that could not be moved. Give it new ones, and then the "
    "project's CRS."
)
OLD_ROTATION = Message(
    "Its rotation comes from fields that could not be turned with the grid. Check it."
)
CUT_OFF = Message(
    "It keeps its width, and so no longer shows some data at its top or bottom, since a map in "
    "degrees is squeezed from north to south. Make it taller, or change its scale."
)


class LayoutMap:
    """One map. Making it tells the coverage layer of its atlas which fields are to follow."""

    def __init__(self, item: Element, layers: dict[str, ProjectLayer], source: SourceCrs) -> None:
        self.item, self._crs = item, read_crs(child(item, "crs"))
        keys = (*_CORNERS, _ROTATION)
        formulas = formulas_in(child(item, "LayoutObject", "dataDefinedProperties"), keys)
        formulas = formulas or formulas_in(child(item, "ComposerItem"), keys)
        given = {key: one for key, one in formulas.items() if not _ASKS_THE_DATA.search(one.text)}
        self._rotation = given.pop(_ROTATION, None)
        self._corners = given
        self._coverage = layers.get(_coverage_of(item))
        if self._coverage is None:
            return
        is_in_source = (
            source.holds(self._crs) if self._crs.isValid() else self._coverage.shown_in is None
        )
        fields = self._extent_fields() if is_in_source else ()
        if fields or (not self._corners and (is_in_source or not self._crs.isValid())):
            self._coverage.atlas_maps.append(AtlasMap(fields, self._rotation))

    def move(self, changes: CrsChanges, data: Array) -> Message | None:
        """Move it once the layers have moved, and say what its user must do, if anything.

        ``data`` are some new points of those layers, as rows.
        """
        item, change = self.item, changes.for_crs(self._crs)
        if (
            change
            and self._corners
            and not (change is changes.of_data and self._has_followed(self._extent_fields()))
        ):
            if not same_crs(change.old, change.new):  # QGIS then draws the data as it was
                write_crs(ensured(item, "crs"), change.old)
            return OLD_EXTENT if change is changes.of_data else None
        for grid in (*children(item, "ComposerMapGrid"), *children(item, "Grid")):
            self._move_grid(grid, change, changes)
        if change is None:
            return None
        write_crs(child(item, "crs"), change.new)
        is_cut_off = self._would_cut_off(change, data)
        move_box(child(item, "Extent"), change, turned=(item, "mapRotation"))
        names = self._rotation.fields if self._rotation else ()
        if names and not (self._has_followed(names) or same_crs(change.old, change.new)):
            return OLD_ROTATION
        return CUT_OFF if is_cut_off else None

    def _extent_fields(self) -> tuple[str, ...]:
        """Return the fields of its four sides, or of its x and y; none if they cannot be told."""
        named = {key: one.coordinates() for key, one in self._corners.items()}
        if any(
            len(names) != 1 or names != self._corners[key].fields for key, names in named.items()
        ):
            return ()
        xs = dict.fromkeys(named[key][0] for key in _CORNERS[0::2] if key in named)
        ys = dict.fromkeys(named[key][0] for key in _CORNERS[1::2] if key in named)
        is_paired = len(xs) == len(ys) and not xs.keys() & ys.keys()
        return tuple(name for pair in zip(xs, ys) for name in pair) if is_paired else ()

    def _has_followed(self, names: Sequence[str]) -> bool:
        return bool(names and self._coverage and self._coverage.revised.issuperset(names))

    def _sides(self) -> list[float]:
        return numbers_in(list(map(child(self.item, "Extent").attribute, SIDES)))

    def _would_cut_off(self, change: MapChange, data: Array) -> bool:
        is_by_atlas = child(self.item, "AtlasMap").attribute("atlasDriven") == "1"
        if is_by_atlas or not (change.old.isGeographic() and (sides := self._sides())):
            return False
        west, south, east, north = change.boxes(np.array([sides]))[0]
        meridian = (sides[0] + sides[2]) / 2
        bottom, top = change.place(np.array([(meridian, sides[1]), (meridian, sides[3])]))[:, 1]
        x, y = data.T
        was_shown = (x > west) & (x < east) & (y > bottom) & (y < top)
        margin = 0.01 * (north - south)
        return bool(np.any(was_shown & ((y < south - margin) | (y > north + margin))))

    def _move_grid(self, grid: Element, of_map: MapChange | None, changes: CrsChanges) -> None:
        """A grid of the source CRS becomes one of the target. Any other keeps its lines."""
        own = read_crs(grid)
        change = changes.claim(grid) if own.isValid() else of_map
        if change is None or grid.attribute("unit", "0") != "0":  # or its lines go by the paper
            return
        can_have_crs, target = grid.tagName() != "Grid", on_ellipsoid(change.new)
        if can_have_crs and change is not changes.of_data:
            if not same_crs(change.old, change.new):
                write_crs(grid, change.old)
        elif can_have_crs and change.old.isGeographic() and target:
            write_crs(grid, target.geographic().qgis)
        elif change is of_map and (sides := self._sides()):
            stretch = float(
                change.stretch(np.reshape(sides, (2, 2)).mean(axis=0, keepdims=True))[0]
            )
            for name in _GRID_LENGTHS if stretch != 1 else ():
                grid.setAttribute(name, f"{as_number(grid.attribute(name, '0')) * stretch:.3g}")


def layout_maps(project: ProjectFile, source: SourceCrs) -> Iterator[LayoutMap]:
    """Yield all of a project's, those of QGIS 2's composers included."""
    layers = {layer.id: layer for layer in project.layers}
    items = descendants(child(project.root, "Layouts"), "LayoutItem")
    maps = [item for item in items if item.attribute("type") == _MAP_ITEM]
    for item in maps + descendants(project.root, "ComposerMap"):
        yield LayoutMap(item, layers, source)


def _coverage_of(item: Element) -> str:
    """QGIS 2 keeps the atlas beside the composition, or within it."""
    atlases = (child(one, "Atlas") for one in ancestors(item))
    return next((one.attribute("coverageLayer") for one in atlases if not one.isNull()), "")
