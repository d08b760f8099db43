"""All that a project itself holds, beside its layers' data: moving it, and one warning a place."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.arrays import Array
from ...core.messages import Message, listed
from ...host.log import Log
from ...transform.migration import Migration
from ..datasets.source_crs import SourceCrs
from .crs_changes import CrsChanges
from .extents import ProjectExtents
from .layout_maps import layout_maps
from .leftovers import Find
from .map_units import convert_map_units
from .place_names import place_of
from .project_file import ProjectFile

#: The words and numbers that one warning quotes.
_QUOTED = 6


class ProjectPlaces:
    """Making it tells each layer how it is shown, which its fields for labels depend on."""

    def __init__(self, project: ProjectFile, crs: SourceCrs, log: Log) -> None:
        self._root, self._crs, self._log = project.root, crs, log
        is_shown_as_it_is = not project.crs.isValid() or crs.holds(project.crs)
        self._shown_in = None if is_shown_as_it_is else project.crs
        for layer in project.layers:
            layer.shown_in = self._shown_in
        self._maps = list(layout_maps(project, crs, self._shown_in))
        #: The names of the places that have had their warning.
        self._warned: set[str] = set()

    def move(self, migration: Migration, sample: Array, middle: Array) -> None:
        """Follow the data, once it has moved. ``sample`` holds rows of its old points."""
        changes, data = CrsChanges(self._shown_in, self._crs, migration), migration.place(sample)
        for one in self._maps:
            if advice := one.move(changes, data):
                self._warn(place_of(one.item), advice)
        ProjectExtents(self._root, changes).move()
        if changes.has_lost:
            self._log.warn(
                "Some views, bookmarks, layout maps or annotations lie where the transformation "
                "does not hold, and keep their old coordinates. Set them again."
            )
        convert_map_units(self._root, changes, middle[None])

    def warn(self, finds: Iterable[Find], others: Iterable[tuple[Message, list[str]]]) -> None:
        """Quote what is left of the old system: in the project, and in some ``others`` places."""
        named = [(place_of(element), signs) for element, signs in finds if signs]
        places: dict[str, tuple[Message, list[str]]] = {}
        for place, signs in (*named, *others):
            places.setdefault(str(place), (place, []))[1].extend(signs)
        for place, signs in places.values():
            if signs:
                advice = Message(
                    "Something here is still of the old system: {signs}. Correct it in the new "
                    "copy, unless it is meant to stay.",
                    signs=listed((f"“{one}”" for one in dict.fromkeys(signs)), _QUOTED),
                )
                self._warn(place, advice)

    def _warn(self, place: Message, advice: Message) -> None:
        if str(place) not in self._warned:
            self._warned.add(str(place))
            self._log.warn("{name}: {problem}", name=place, problem=advice)
