"""The maps of a project's layouts: their extents, their grids, and what an atlas gives them."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from typing import Any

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
from ..datasets.style_formulas import AtlasMap, Formula, formulas_in
from .crs_changes import SIDES, CrsChanges, move_box, numbers_in, shown_apart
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

    def __init__(
        self, item: Element, coverage: ProjectLayer | None, source: SourceCrs, project_crs: Any
    ) -> None:
        self.item, self._coverage, self._crs = item, coverage, read_crs(child(item, "crs"))
        keys = (*_CORNERS, _ROTATION)
        formulas = formulas_in(child(item, "LayoutObject", "dataDefinedProperties"), keys)
        formulas = formulas or formulas_in(child(item, "ComposerItem"), keys)
        given = {key: one for key, one in formulas.items() if not _ASKS_THE_DATA.search(one.text)}
        self._rotation = given.pop(_ROTATION, None)
        self._corners = given
        crs = self._crs if self._crs.isValid() else project_crs
        is_in_source = shown_apart(crs, source) is None
        is_like_coverage = coverage is None or source.zone_of(coverage.crs) is source.zone_of(crs)
        #: The fields with its extent, if they are to move with the data.
        self._fields = _extent_fields(self._corners) if is_in_source and is_like_coverage else ()
        moves = is_in_source or crs == project_crs
        if coverage and moves and (self._fields or not self._corners):
            coverage.atlas_maps.append(AtlasMap(self._fields, self._rotation))

    def move(self, changes: CrsChanges, data: Array) -> Message | None:
        """Move it once the layers have moved, and say what its user must do, if anything.

        ``data`` are some new points of those layers, as rows.
        """
        item, change = self.item, changes.for_crs(self._crs, follows_project=True)
        if change and not changes.is_of_data(change) and same_crs(change.old, change.new):
            change = None
        if change and self._corners and not self._has_followed(self._fields):
            write_crs(ensured(item, "crs"), change.old)  # QGIS then draws the data as it was
            return OLD_EXTENT if changes.is_of_data(change) or self._stretch(change) != 1 else None
        for grid in (*children(item, "ComposerMapGrid"), *children(item, "Grid")):
            self._move_grid(grid, change, changes)
        if change is None:
            return None
        write_crs(child(item, "crs"), change.new)
        is_cut_off = self._would_cut_off(change, data)
        move_box(child(item, "Extent"), change, turned=(item, "mapRotation"))
        turning = self._rotation.fields if self._rotation else ()
        if turning and not self._has_followed(turning):
            return OLD_ROTATION
        return CUT_OFF if is_cut_off else None

    def _has_followed(self, names: Sequence[str]) -> bool:
        return bool(names and self._coverage and self._coverage.revised.issuperset(names))

    def _sides(self) -> list[float]:
        return numbers_in(list(map(child(self.item, "Extent").attribute, SIDES)))

    def _stretch(self, change: MapChange) -> float:
        middles = np.reshape(self._sides(), (-1, 2, 2)).mean(axis=1)
        return float(change.stretch(middles)[0]) if middles.size else 1.0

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
        if can_have_crs and not changes.is_of_data(change):
            write_crs(grid, change.old)
        elif can_have_crs and change.old.isGeographic() and target:
            write_crs(grid, target.geographic().qgis)
        elif change is of_map and (stretch := self._stretch(change)) != 1:
            for name in _GRID_LENGTHS:
                grid.setAttribute(name, f"{as_number(grid.attribute(name, '0')) * stretch:.3g}")


def layout_maps(project: ProjectFile, source: SourceCrs) -> Iterator[LayoutMap]:
    """Yield all of a project's, those of QGIS 2's composers included."""
    layers = {layer.id: layer for layer in project.layers}
    items = descendants(child(project.root, "Layouts"), "LayoutItem")
    maps = [item for item in items if item.attribute("type") == _MAP_ITEM]
    for item in maps + descendants(project.root, "ComposerMap"):
        yield LayoutMap(item, layers.get(_coverage_of(item)), source, project.crs)


def _extent_fields(corners: dict[str, Formula]) -> tuple[str, ...]:
    """Return the fields of a map's four sides, or of its x and y; none if they cannot be told."""
    if any(len(one.fields) != 1 or not one.coordinates() for one in corners.values()):
        return ()
    xs = dict.fromkeys(corners[key].fields[0] for key in _CORNERS[0::2] if key in corners)
    ys = dict.fromkeys(corners[key].fields[0] for key in _CORNERS[1::2] if key in corners)
    is_paired = len(xs) == len(ys) and not xs.keys() & ys.keys()
    return tuple(name for pair in zip(xs, ys) for name in pair) if is_paired else ()


def _coverage_of(item: Element) -> str:
    """QGIS 2 keeps the atlas beside the composition, or within it."""
    atlases = (child(one, "Atlas") for one in ancestors(item))
    return next((one.attribute("coverageLayer") for one in atlases if not one.isNull()), "")
