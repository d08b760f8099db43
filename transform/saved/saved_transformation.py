"""A saved transformation at work: its models are found, it is proved, and it runs either way."""

from __future__ import annotations

import copy
import os
import re
from dataclasses import replace
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message, errors_named
from ...crs.definition import Crs
from ...crs.grid_file import GridFile
from ...host.log import Log
from ...layers.footprint import Footprint
from ..fits.control_points import Control, ControlFile
from ..migration import Migration, MigrationPlan, MigrationSettings, end_label
from ..models import published
from ..models.poland import Vertical, height_system_change
from ..steps.datum_change import DatumChange
from ..steps.grid_shift import GridShift, as_parameter_set
from .transformation_file import TransformationFile, content_of

#: In the units of a map. Numbers this far from the proof points are not of their neighbourhood.
FAR = 1e5
_WAY_BACK = {Vertical.TO_EVRF2007: Vertical.TO_KRON86, Vertical.TO_KRON86: Vertical.TO_EVRF2007}


class SavedTransformation:
    """A file with the models that it needs. ``grid`` is one that the user has given for it."""

    def __init__(self, file: TransformationFile, grid: GridFile | None, log: Log) -> None:
        self.file, self._log = file, log
        with errors_named(file.name):
            _check_models(file)
            self._forward = _plan_of(file, _grid_of(file, grid) if file.grid_name else None, log)
        self._plan = self._forward

    def reversed(self, zone: Any = None) -> SavedTransformation:
        """Return the way back: to the source, or to another ``zone`` on its datum."""
        back = copy.copy(self)
        back._plan = (self._forward if zone is None else self._forward.from_zone(zone)).reversed()
        return back

    @property
    def takes_all_zones(self) -> bool:
        """Whether data may come in any CRS on the datum of the start."""
        return self.file.all_zones and not self._plan.is_reversed

    @property
    def start(self) -> Any:
        """The CRS that data goes from."""
        return self._plan.source_crs

    @property
    def end(self) -> Any:
        """The CRS that data goes to."""
        return self._plan.target_crs

    @property
    def vertical(self) -> Vertical:
        """What becomes of heights on that way."""
        own = self.file.vertical
        return _WAY_BACK.get(own, own) if self._plan.is_reversed else own

    @property
    def places(self) -> tuple[Array, Array]:
        """Its proof points as rows of x and y, at the start and at the end."""
        before, after = (rows[:, :2] for rows in self.file.proof_points)
        return (after, before) if self._plan.is_reversed else (before, after)

    def plan(
        self, source_crs: Any, footprint: Footprint | None, *, has_heights: bool
    ) -> MigrationPlan:
        """Return the plan for some data, which has its own spelling of the CRS to start from."""
        self._log.info(
            "From {source} to {target}, by the saved transformation {name} (SHA-256 {sha256}).",
            source=end_label(self.start),
            target=end_label(self.end),
            name=self.file.name,
            sha256=self.file.sha256,
        )
        vertical = self._plan.vertical if has_heights else None
        return replace(self._plan, source_crs=source_crs, footprint=footprint, vertical=vertical)

    def migration(self, plan: MigrationPlan) -> Migration:
        """Make any fit again, and prove the whole by the proof points."""
        with errors_named(self.file.name):
            migration = Migration.along(self._forward, self._log)
            self.file.proof_points.verify(migration)
        self._log.info(
            "Its {count} proof points were computed again, and agree within 0.1 mm.",
            count=len(self.file.proof_points.before),
        )
        if self._plan.is_reversed:
            migration = migration.from_crs(self.end, self._log).reversed()
        else:
            migration = migration.from_crs(plan.source_crs, self._log)
        vertical = plan.vertical and migration.plan.vertical
        plan = replace(plan, change=migration.plan.change, vertical=vertical)
        return replace(migration, plan=plan)

    def lies_at_the_end(self, sample: Array) -> bool:
        """Tell whether rows of x and y are plainly those of a result, and not of an input."""
        sample = sample[np.isfinite(sample).all(axis=1)]
        if not sample.size:
            return False
        middle = np.median(sample, axis=0)
        to_start, to_end = (np.hypot(*(rows - middle).T).min() for rows in self.places)
        return bool(to_start > FAR and to_end < to_start / 10)

    def other_crs(self, name: str, cause: Message) -> GeodesyError:
        """Return the error for data that is at neither end."""
        return GeodesyError(
            "'{layer}' is not in {crs}, where {name} starts. {cause}",
            layer=name,
            crs=end_label(self.start),
            name=self.file.name,
            cause=cause,
        )

    def wrong_way(self, name: str) -> GeodesyError:
        """Return the error for data that is in the CRS which this leads to."""
        remedy = Message("To take it back by {name}, turn REVERSE on.", name=self.file.name)
        if self._plan.is_reversed:
            remedy = Message("To move it by {name}, turn REVERSE off.", name=self.file.name)
        return GeodesyError(
            "'{layer}' is in {crs} already. {remedy}",
            layer=name,
            crs=end_label(self.end),
            remedy=remedy,
        )


def saved_file(migration: Migration, path: str, log: Log) -> TransformationFile:
    """Return a migration's file, once that has been read back and has proved to be the same."""
    plan, settings = migration.plan, migration.plan.settings
    if settings.vertical and not plan.vertical:  # later data may have heights
        vertical = height_system_change(Crs(plan.target_crs), settings.vertical, log)
        migration = replace(migration, plan=replace(plan, vertical=vertical))
    content = content_of(migration)
    try:
        file = TransformationFile(path, content)
        again = SavedTransformation(file, settings.grid, log.silent())
        again.migration(again.plan(plan.source_crs, None, has_heights=True))
    except GeodesyError as error:
        raise GeodesyError(
            "The transformation cannot be saved, since its file would not repeat it. Give both "
            "CRSs by their EPSG codes, if they have any. The file was refused so: {cause}",
            cause=error.message,
        ) from None
    if settings.grid:
        log.info(
            "{name} does not hold the grid {grid}. Keep the two in one folder.",
            name=file.name,
            grid=settings.grid.name,
        )
    return file


def _plan_of(file: TransformationFile, grid: GridFile | None, log: Log) -> MigrationPlan:
    source, target, points = file.source_crs, file.target_crs, file.points
    control = None
    if points:
        control = Control(ControlFile(file.name), source, target, read=lambda: points)
    settings = MigrationSettings(
        interpolation=file.interpolation,
        tolerance=file.tolerance,
        correction=file.correction,
        grid=grid,
        other_zones=() if file.all_zones else None,
    )
    change = _with_grid(file.change, grid) if file.change and grid else file.change
    vertical = height_system_change(Crs(target), file.vertical, log) if file.vertical else None
    return MigrationPlan(settings, source, target, control, change, vertical, is_saved=True)


def _with_grid(change: DatumChange, grid: GridFile) -> GridShift:
    ends = change.source, change.target
    return GridShift(as_parameter_set(grid, *ends), *ends, reverse=change.reverse, grid=grid)


def _check_models(file: TransformationFile) -> None:
    known = {model.name: model for model in published.MODELS}
    for name, sha256 in file.models.items():
        if name != file.grid_name and not (name in known and known[name].fingerprint() == sha256):
            raise GeodesyError(
                "The installed model {name} is not the one that it was saved with. Run 'Set up "
                "national models' (geodesy:installmodels) again.",
                name=name,
            )


def _grid_of(file: TransformationFile, given: GridFile | None) -> GridFile:
    """A grid is looked for by its bare name alone, so a file cannot point anywhere."""
    name, sha256 = file.grid_name, file.models[file.grid_name]
    beside = os.path.dirname(file.path)
    paths = () if re.search(r"[/\\:\0]", name) else published.files_named(name, beside)
    found = False
    for grid in [given] if given else map(GridFile, paths):
        if grid.sha256 == sha256:
            return grid
        found = True
    raise GeodesyError(
        "It needs the grid {name} (SHA-256 {sha256}). {cause} Put that file into the same folder, "
        "or give it in SHIFT_GRID.",
        name=name,
        sha256=sha256,
        cause=Message("The grid that is here has another checksum.")
        if found
        else Message("That grid is missing."),
    )
