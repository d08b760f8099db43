"""A project through a migration: what moves, where its copy goes, and what stays."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, closing, suppress
from itertools import groupby

import numpy as np
from qgis.core import QgsVirtualLayerDefinition
from qgis.PyQt.QtCore import QUrl

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message, errors_named, listed
from ...crs.definition import Crs, crs_label, on_ellipsoid
from ...crs.zones import Zone
from ...formats.dxf.drawing import Findings
from ...host.log import Log
from ...layers.comparison.result_rows import mismatch_error
from ...layers.footprint import Footprint
from ...layers.output.errors import writing
from ...layers.output.pending_files import PendingFolder
from ...transform.migration import Migration
from ..checksums import checksums, files_of
from ..datasets.conversions import ConvertedCopy
from ..datasets.dataset_copy import CopyNames, CopyPath, DatasetCopy, HeightChoice, not_moved
from ..datasets.geopackages import GeoPackage, GeoPackageCopy, follows
from ..datasets.rasters_and_drawings import DrawingCopy, RasterCopy, sample_of, sheet_of
from ..datasets.shapefiles import ShapefileCopy
from ..datasets.source_crs import SourceCrs
from ..datasets.stored_layer import DatasetLayer, StorageKind, StoredLayer, broken_error
from ..outcome import COPIED, FOLLOWS, MOVED, Outcome
from .auxiliary import turn_auxiliary
from .extents import ProjectExtents
from .project_file import PROJECT_PARTS, ProjectFile
from .project_layer import ProjectLayer
from .project_notes import (
    staying,
    warn_of_heights,
    warn_of_layers_that_stay,
    warn_of_project,
    warn_of_styles,
)

#: The share of the progress bar that the checks have.
CHECKING = 0.05
_COPIES = {
    StorageKind.SHAPEFILE: ShapefileCopy,
    StorageKind.DRAWING: DrawingCopy,
    StorageKind.RASTER: RasterCopy,
    StorageKind.OTHER: ConvertedCopy,
}


class ProjectTransformation:
    """A project's job in a migration. Making it checks all the data, and writes nothing."""

    def __init__(
        self, project: ProjectFile, crs: SourceCrs, heights: HeightChoice | None, log: Log
    ) -> None:
        """``heights`` is None if they are all to be kept."""
        self._project, self._crs, self._log = project, crs, log
        self._heights = heights or HeightChoice()
        layers = [layer for layer in project.layers if layer.store is not StorageKind.PROJECT]
        if missing := [layer.name for layer in layers if layer.is_missing]:
            raise broken_error(missing)
        checked = list(self._checked(layers))
        self._datasets = [dataset for dataset in checked if dataset.is_needed]
        moved = {layer for dataset in self._datasets for layer in dataset.moved}
        self._moved = [layer for layer in layers if layer in moved]
        misplaced = in_wrong_crs((one for one in layers if not crs.holds(one.crs)), log)
        for warning in misplaced.values():
            log.warn(warning)
        for dataset in checked:
            misplaced.update(dataset.misplaced)
        if not self._moved:
            refuse_misplaced(misplaced)
            raise GeodesyError(
                "The project has no data in {crs} that can be moved. Set SOURCE_CRS to that of "
                "its layers: {others}.",
                crs=crs_label(crs.qgis),
                others=listed(dict.fromkeys(filter(None, (crs_label(one.crs) for one in layers)))),
            )
        virtual = [one for one in layers if one.store is StorageKind.VIRTUAL and crs.holds(one.crs)]
        self._following = _following(virtual, self._moved)
        self._moved += self._following
        self._staying = [one for one in layers if one.has_geometry and one not in self._moved]
        placed = [one for one in self._staying if one not in misplaced]
        #: Why each layer of old data stays behind.
        self._reasons = {**warn_of_layers_that_stay(placed, crs, log), **misplaced}
        warn_of_project(project, crs, log)
        if heights:
            self._check_heights(heights)
        self._sample = np.vstack([dataset.sample for dataset in self._datasets])

    @property
    def footprint(self) -> Footprint | None:
        """Where all of it lies; None in a local grid."""
        known = on_ellipsoid(self._crs.qgis)
        return Footprint(known, *self._sample.T) if known else None

    @property
    def drawings(self) -> list[tuple[str, Findings]]:
        """What became of the entities of each, once all is written."""
        drawings = (one for one in self._datasets if isinstance(one, DrawingCopy))
        return [(os.path.basename(one.path), one.findings) for one in drawings]

    def write(
        self, folder: PendingFolder, migration: Migration, taken: Sequence[str]
    ) -> list[Outcome]:
        """Fill a folder, in which some relative paths are ``taken`` by other outputs."""
        project, log, target = self._project, self._log, migration.plan.target_crs
        for dataset in self._datasets:
            dataset.check_early(migration, self._heights)
        outcomes = list(self._copied(folder, migration, taken))
        for layer in self._following:
            layer.relabel(target)
            outcomes.append(Outcome(layer.name, "", [FOLLOWS]))
        copied = {layer for dataset in self._datasets for layer in dataset.layers}
        for layer in project.layers:
            if layer not in copied and layer not in self._following:
                is_moved = layer.store is StorageKind.PROJECT and self._crs.holds(layer.crs)
                left = [self._reasons[layer]] if layer in self._reasons else []
                done = [MOVED if is_moved else staying(layer)]
                outcomes.append(Outcome(layer.name, "", done, left=left))
            elif layer in self._reasons:  # copied with its file, and not moved
                outcomes.append(Outcome(layer.name, "", [COPIED], left=[self._reasons[layer]]))

        known = self._sample[np.isfinite(self._sample).all(axis=1)]
        middle = np.median(known, axis=0) if known.size else np.full(2, np.nan)
        turn_auxiliary(project, self._moved, migration, middle, log)
        warn_of_styles(self._moved, log)
        places = ProjectExtents(
            project.root, self._crs.holds, self._crs.qgis, target, migration.place
        )
        if not places.move():
            log.warn(
                "Some views, bookmarks, layout maps or annotations lie where the transformation "
                "does not hold, and keep their old coordinates. Set them again."
            )
        project.write(folder.path)
        self._compare_project(os.path.join(folder.path, project.name))
        return outcomes

    def _compare_project(self, path: str) -> None:
        before, after = self._project.contents, ProjectFile(path).contents
        #: By what they are, the counts of the project's parts before and after.
        self.contents = list(zip(PROJECT_PARTS, before, after))
        if before != after:
            what = Message("it lacks some of its layers, relations, joins or layouts")
            raise mismatch_error(self._project.name, what)

    def _checked(self, layers: list[ProjectLayer]) -> Iterator[DatasetCopy]:
        groups: dict[tuple[StorageKind, str], list[DatasetLayer]] = {}
        for layer in layers:
            # A temporary layer that stayed would be empty in the new project.
            is_taken = self._crs.holds(layer.crs) or not layer.has_geometry or layer.is_temporary
            if layer.store is StorageKind.GEOPACKAGE or (is_taken and layer.store in _COPIES):
                is_part = layer.store is StorageKind.RASTER and (layer.table or not layer.path)
                file = layer.source if is_part else layer.path and os.path.realpath(layer.path)
                groups.setdefault((layer.store, file), []).append(layer)
        for number, ((store, _), group) in enumerate(groups.items()):
            if store is not StorageKind.GEOPACKAGE:
                yield _COPIES[store](group, self._crs, self._log)
            elif any(not one.has_geometry or self._crs.holds(one.crs) for one in group):
                yield (package := GeoPackageCopy(group, self._crs, self._log))
                if package.leftovers:
                    yield ConvertedCopy(package.leftovers, self._crs, self._log)
            self._log.stop_if_cancelled()
            self._log.progress(CHECKING * (number + 1), len(groups))

    def _check_heights(self, heights: HeightChoice) -> None:
        fields = {name for dataset in self._datasets for name in dataset.fields}
        if unknown := [name for name in heights.fields if name.casefold() not in fields]:
            raise GeodesyError(
                "HEIGHT_FIELDS: no layer that moves has a field '{name}'. Check the spelling.",
                name=unknown[0],
            )
        rasters = [one for one in self._datasets if isinstance(one, RasterCopy)]
        names = [layer.name for raster in rasters for layer in raster.layers]
        if unknown := [name for name in heights.terrains if name not in names]:
            raise GeodesyError(
                "TERRAINS: '{name}' is none of the raster layers that move: {names}.",
                name=unknown[0],
                names=listed(names) or "—",
            )
        unnamed = [one.name for one in rasters if one.may_hold_heights and not heights.terrains]
        warn_of_heights(self._staying, unnamed, self._log)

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
        for dataset in self._datasets:
            place = places[dataset]
            part = self._log.part(CHECKING + done / total, dataset.weight / total)
            with writing(place.name):
                os.makedirs(os.path.dirname(place.path), exist_ok=True)
            with errors_named(place.name):
                outcomes = list(dataset.write(place, migration, self._heights, part))
                sources = checksums(dataset.files, part)
                results = checksums(files_of(place.path), part, folder.path, folder.label)
            yield from (one._replace(sources=sources, results=results) for one in outcomes)
            done += dataset.weight
            part.stop_if_cancelled()
            part.progress(1, 1)


def in_wrong_crs(layers: Iterable[ProjectLayer], log: Log) -> dict[DatasetLayer, Message]:
    """Return the warning for each layer whose coordinates fit a national grid, and not its CRS."""
    found: dict[DatasetLayer, Message] = {}
    placed = [one for one in layers if one.has_geometry and on_ellipsoid(one.crs)]
    for layer, sample in _samples(placed):
        log.stop_if_cancelled()
        zone = Zone(Crs(layer.crs))
        if sample.size and (cause := zone.contradiction(*sample.T, must_fit_another=True)):
            found[layer] = not_moved(layer.name, cause)
    return found


def refuse_misplaced(warnings: dict[DatasetLayer, Message]) -> None:
    """Where nothing can move, a layer in a wrong CRS is the likely cause."""
    for warning in warnings.values():
        raise GeodesyError("Nothing in the project can be moved. {cause}", cause=warning)


def _samples(layers: list[ProjectLayer]) -> Iterator[tuple[ProjectLayer, Array]]:
    """Only local files and temporary layers are opened, and one that is broken tells nothing."""
    in_order = sorted(layers, key=lambda one: one.path)
    for (path, store), group in groupby(in_order, lambda one: (one.path, one.store)):
        with suppress(GeodesyError), ExitStack() as stack:
            is_package = store is StorageKind.GEOPACKAGE
            package = stack.enter_context(closing(GeoPackage(path))) if is_package else None
            for layer in (one for one in group if path or one.is_temporary):
                with suppress(GeodesyError):
                    yield layer, _sample(layer, package)


def _sample(layer: ProjectLayer, package: GeoPackage | None) -> Array:
    if layer.store is StorageKind.RASTER:
        return sample_of(sheet_of(layer))
    if package and (name := package.table_of(layer)) and name not in package.views:
        return package.source(name, layer.name).sample_points()
    if layer.store in (StorageKind.GEOPACKAGE, StorageKind.SHAPEFILE, StorageKind.OTHER):
        with StoredLayer(layer.name, layer.provider, layer.uri, [layer]).open(Log(None)) as source:
            return source.sample_points()
    return np.empty((0, 2))


def _following(virtual: Sequence[ProjectLayer], moved: list[ProjectLayer]) -> list[ProjectLayer]:
    """Return the virtual layers that follow some others, directly or through each other."""
    found = [layer for layer in virtual if layer.has_geometry and _reads(layer, moved)]
    left = [layer for layer in virtual if layer not in found]
    return found + _following(left, found) if found else []


def _reads(layer: ProjectLayer, moved: Sequence[ProjectLayer]) -> bool:
    """One that embeds a source of its own goes on reading the old file."""
    definition = QgsVirtualLayerDefinition.fromUrl(QUrl.fromEncoded(layer.source.encode()))
    sources = definition.sourceLayers()
    sql = " ".join([definition.query(), *(one.reference() for one in sources)])
    names = (name for one in moved for name in (one.id, one.name))
    return all(one.isReferenced() for one in sources) and follows(sql, names)
