"""A project through a migration: what moves, where its copy goes, and what stays."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import nullcontext

from ...core.messages import GeodesyError, Message, errors_named, listed
from ...crs.definition import crs_label
from ...formats.dxf.drawing import Findings
from ...host.log import Log
from ...layers.comparison.result_rows import mismatch_error
from ...layers.output.pending_files import PendingFolder
from ...transform.migration import Migration
from ..datasets.copies import (
    CHECKING,
    COPIES,
    check_heights,
    copies_for,
    warn_of_terrains,
    with_checksums,
    write_copy,
)
from ..datasets.data_sample import DataSample
from ..datasets.dataset_copy import CopyNames, CopyPath, DatasetCopy, HeightChoice
from ..datasets.old_system import OldSystem
from ..datasets.rasters_and_drawings import DrawingCopy, RasterCopy
from ..datasets.source_crs import SourceCrs
from ..datasets.stored_layer import DatasetLayer, StorageKind
from ..outcome import COPIED, FOLLOWS, MOVED, Outcome
from .auxiliary import turn_auxiliary
from .leftovers import Leftovers
from .project_file import PROJECT_PARTS, ProjectFile
from .project_layer import ProjectLayer
from .project_notes import warn_of_heights, warn_of_project, warn_of_styles
from .project_places import ProjectPlaces
from .staying_layers import StayingLayers, where_it_stays
from .virtual_layers import VirtualLayer, following


class ProjectTransformation:
    """A project's job in a migration. Making it checks all the data, and writes nothing."""

    def __init__(
        self, project: ProjectFile, crs: SourceCrs, heights: HeightChoice | None, log: Log
    ) -> None:
        """``heights`` is None if they are all to be kept."""
        self._project, self._crs, self._log = project, crs, log
        self._heights = heights or HeightChoice()
        self._layers = [one for one in project.layers if one.store is not StorageKind.PROJECT]
        self._places = ProjectPlaces(project, crs, log)
        self._staying = StayingLayers(log)
        queries = (one for one in self._layers if one.store is StorageKind.VIRTUAL)
        self._virtual = [VirtualLayer(one, crs) for one in queries]
        embedded = (layer for one in self._virtual if one.can_follow for layer in one.embedded)
        #: All that show some data: the project's layers, and the sources within virtual ones.
        self._sources: list[DatasetLayer] = [*self._layers, *embedded]
        self._staying.add_broken(layer for layer in self._sources if layer.is_missing)
        self._datasets = self._checked([layer for layer in self._sources if not layer.is_missing])
        self._staying.check_others(one for one in self._layers if not crs.holds(one.crs))
        moved = set(self._settle())
        warn_of_project(project, log)
        if heights:
            self._check_heights(heights, moved)
        self.sample = DataSample(crs, (part for one in self._datasets for part in one.samples))

    @property
    def drawings(self) -> list[tuple[str, Findings]]:
        """What became of the entities of each, once all is written."""
        drawings = (one for one in self._datasets if isinstance(one, DrawingCopy))
        return [(os.path.basename(one.path), one.findings) for one in drawings]

    def write(
        self, folder: PendingFolder, migration: Migration, taken: Sequence[str]
    ) -> list[Outcome]:
        """Fill a folder, in which some relative paths are ``taken`` by other outputs."""
        project, log = self._project, self._log
        outcomes = list(self._copied(folder, migration, taken))
        moved = self._settle()  # again, since a raster or a drawing may have been refused
        for one in self._following:
            one.follow(migration)
            outcomes.append(Outcome(one.layer.name, "", [FOLLOWS]))
        outcomes += self._rows_of_the_rest(set(moved))

        turn_auxiliary(project, moved, migration, self.sample, log)
        warn_of_styles(moved, log)
        self._places.move(migration, self.sample)
        old = OldSystem(migration, [layer.crs for layer in moved], self.sample)
        queries = {one.layer: one.query for one in self._virtual}
        found = Leftovers(project, self._crs, old).find(set(moved), self._staying.reasons, queries)
        self._places.warn(found, self._in_metadata(old))
        project.write(folder.path)
        self._compare_project(os.path.join(folder.path, project.name))
        return outcomes

    def _in_metadata(self, old: OldSystem) -> Iterator[tuple[Message, list[str]]]:
        """Yield what the copies' own metadata still has of the old system."""
        for dataset in self._datasets:
            place = Message("The metadata of {file}", file=os.path.basename(dataset.path))
            yield from ((place, old.signs_in(text)) for text in dataset.descriptions)

    def _settle(self) -> list[ProjectLayer]:
        """Return the layers whose coordinates change, and warn of the others. Some must change."""
        taken = {layer for dataset in self._datasets for layer in dataset.moved}
        moved = [layer for layer in self._layers if layer in taken]
        if not taken:
            self._staying.refuse_if_any()
            labels = (crs_label(layer.crs) for layer in self._layers)
            raise GeodesyError(
                "The project has no data in {crs} that can be moved. Set SOURCE_CRS to that of "
                "its layers: {others}.",
                crs=crs_label(self._crs.qgis),
                others=listed(dict.fromkeys(filter(None, labels))),
            )
        is_old = self._crs.holds
        tables = (one for one in self._sources if one.has_geometry and one not in taken)
        left = {one for one in tables if one.store is not StorageKind.VIRTUAL and is_old(one.crs)}
        self._following = following([one for one in self._virtual if one.can_follow], taken, left)
        moved += (one.layer for one in self._following)
        taken.update(moved)
        unmoved = [one for one in self._layers if one.has_geometry and one not in taken]
        stale = [one.layer for one in self._virtual if one.embeds_old_data]
        self._staying.warn(unmoved, [one for one in stale if one not in taken], self._crs)
        return moved

    def _rows_of_the_rest(self, moved: set[ProjectLayer]) -> Iterator[Outcome]:
        """Yield the report's rows for the layers that have not moved."""
        reasons = self._staying.reasons
        copied = {layer for dataset in self._datasets for layer in dataset.layers}
        for layer in (one for one in self._project.layers if one not in moved):
            left = [reasons[layer]] if layer in reasons else []
            if layer not in copied:
                is_moved = layer.store is StorageKind.PROJECT and self._crs.holds(layer.crs)
                done = MOVED if is_moved else where_it_stays(layer)
                yield Outcome(layer.name, "", [done], left=left)
            elif left:  # copied with its file, and not moved
                yield Outcome(layer.name, "", [COPIED], left=left)

    def _compare_project(self, path: str) -> None:
        before, after = self._project.contents, ProjectFile(path).contents
        #: By what they are, the counts of the project's parts before and after.
        self.contents = list(zip(PROJECT_PARTS, before, after))
        if before != after:
            what = Message("it lacks some of its layers, relations, joins or layouts")
            raise mismatch_error(self._project.name, what)

    def _checked(self, layers: list[DatasetLayer]) -> list[DatasetCopy]:
        groups: dict[tuple[StorageKind, str], list[DatasetLayer]] = {}
        for layer in layers:
            # A temporary layer that stayed would be empty in the new project.
            is_taken = self._crs.holds(layer.crs) or not layer.has_geometry or layer.is_temporary
            if layer.store is StorageKind.GEOPACKAGE or (is_taken and layer.store in COPIES):
                is_part = layer.store is StorageKind.RASTER and (layer.table or not layer.path)
                file = layer.source if is_part else layer.path and os.path.realpath(layer.path)
                groups.setdefault((layer.store, file), []).append(layer)
        datasets: list[DatasetCopy] = []
        for number, group in enumerate(groups.values()):
            with self._staying.left_on_error(group):
                datasets += copies_for(group, self._crs, self._log)
            self._log.stop_if_cancelled()
            self._log.progress(CHECKING * (number + 1), len(groups))
        for dataset in datasets:
            self._staying.add_those_of(dataset)
        return [dataset for dataset in datasets if dataset.is_needed]

    def _check_heights(self, heights: HeightChoice, moved: set[ProjectLayer]) -> None:
        fields = {name for dataset in self._datasets for name in dataset.fields}
        rasters = [one for one in self._datasets if isinstance(one, RasterCopy)]
        check_heights(heights, fields, [layer.name for one in rasters for layer in one.layers])
        warn_of_heights([one for one in self._layers if one not in moved], self._log)
        warn_of_terrains([one.name for one in rasters if one.may_hold_heights], heights, self._log)

    def _copied(
        self, folder: PendingFolder, migration: Migration, taken: Sequence[str]
    ) -> Iterator[Outcome]:
        names = CopyNames(self._project.path, [*taken, *self._project.files])
        # A file that keeps its format has the first claim to its name.
        by_claim = sorted(self._datasets, key=lambda one: not one.path.lower().endswith(one.ENDING))
        places = {
            one: CopyPath(folder.path, names.of(one.path or one.stand_in, one.ENDING))
            for one in by_claim
        }
        total, done = sum(one.weight for one in self._datasets) / (1 - CHECKING), 0.0
        for dataset in list(self._datasets):
            part = self._log.part(CHECKING + done / total, dataset.weight / total)
            yield from self._copy(dataset, places[dataset], folder, migration, part)
            done += dataset.weight
            part.stop_if_cancelled()
            part.progress(1, 1)

    def _copy(
        self,
        dataset: DatasetCopy,
        place: CopyPath,
        folder: PendingFolder,
        migration: Migration,
        log: Log,
    ) -> list[Outcome]:
        outcomes: list[Outcome] = []
        guard = self._staying.left_on_error(dataset.layers)
        with errors_named(place.name):
            with guard if dataset.MAY_BE_REFUSED else nullcontext():
                outcomes += write_copy(dataset, place, migration, self._heights, log)
            if dataset.MAY_BE_REFUSED and not outcomes:
                self._datasets.remove(dataset)
                return []
            return with_checksums(outcomes, dataset.files, [place.path], folder, log)
