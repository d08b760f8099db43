"""All that a project itself holds, beside its layers' data: moving it, and one warning a place."""

from __future__ import annotations

from collections.abc import Iterable

from ...core.messages import Message
from ...host.log import Log
from ...transform.migration import Migration
from ..datasets.data_sample import DataSample
from ..datasets.old_system import old_system_left
from ..datasets.source_crs import SourceCrs
from .crs_changes import CrsChanges, shown_apart
from .extents import ProjectExtents
from .layout_maps import layout_maps
from .leftovers import Find
from .map_units import convert_map_units
from .place_names import place_of
from .project_file import ProjectFile


class ProjectPlaces:
    """Making it tells each layer how it is shown, which its fields for labels depend on."""

    def __init__(self, project: ProjectFile, crs: SourceCrs, log: Log) -> None:
        self._root, self._crs, self._log = project.root, crs, log
        self._project_crs = shown = project.crs
        is_apart = shown_apart(shown, crs) is not None
        for layer in project.layers if shown.isValid() else ():
            is_reprojected = is_apart or crs.zone_of(layer.crs) is not crs.zone_of(shown)
            layer.shown_in = shown if is_reprojected else None
        self._maps = list(layout_maps(project, crs))
        #: The names of the places that have had their warning.
        self._warned: set[str] = set()

    def move(self, migration: Migration, sample: DataSample) -> None:
        """Follow the data, once it has moved."""
        changes = CrsChanges(self._project_crs, self._crs, migration)
        data = sample.moved(migration, self._log)
        middle = sample.middle(self._crs.zone_of(self._project_crs))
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
                self._warn(place, old_system_left(signs))

    def _warn(self, place: Message, advice: Message) -> None:
        if str(place) not in self._warned:
            self._warned.add(str(place))
            self._log.warn("{name}: {problem}", name=place, problem=advice)
