"""What every migration does around its own data: from the settings or a file, to the report."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, Callable

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from ...crs.definition import on_ellipsoid
from ...host.translate import tr
from ...jobs.datasets.source_crs import SourceCrs, is_missing
from ...jobs.verdict import Verdict
from ...layers.footprint import Footprint
from ...layers.height_record import HeightRecord
from ...reports.run_report import Input, transformation_fact, zone_facts
from ...transform.accuracy import Accuracy
from ...transform.fits.control_points import OtherZones
from ...transform.height_labels import why_heights_stay
from ...transform.migration import Migration, MigrationPlan, end_label
from ...transform.models.poland import SYSTEMS
from ...transform.saved.contradictions import refuse_contradictions
from ...transform.saved.saved_transformation import SavedTransformation, saved_file
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.fit_outputs import publish_plane_fit
from ..options.run_account import publish_account
from ..options.set_options import operation_used
from .chain_options import read_migration, read_source_crs, read_transformation
from .project_memory import ProjectMemory

SAVING = "SAVE_TRANSFORMATION"


class MigrationRun:
    """One run's transformation, which its parameters choose, or else the file in TRANSFORMATION."""

    def __init__(self, inputs: Inputs, *, is_single_layer: bool = False) -> None:
        self._inputs, self._log = inputs, inputs.log
        #: What the run repeats, or what it has saved.
        self.file = read_transformation(inputs)
        given = self.settings = replace(read_migration(inputs), is_single_layer=is_single_layer)
        self.saved = None
        if self.file:
            forward = SavedTransformation(self.file, given.grid, self._log)
            self.saved = way_back(forward, given.target_crs) if given.reverse else forward
            refuse_contradictions(self.saved, given, inputs.raw("EXCLUDE"), self._log)
            self.settings = replace(given, target_crs=self.saved.end, vertical=self.saved.vertical)
        elif given.reverse and not (given.operation or given.grid):
            raise GeodesyError(
                "REVERSE goes back by a saved transformation. Give its file in TRANSFORMATION, or "
                "turn REVERSE off and set TARGET_CRS to the old CRS."
            )
        #: Whether the file alone asks for a change of heights. Data without any is then no fault.
        self.implies_heights = bool(self.settings.vertical and not given.vertical)
        #: Whether the data may be in a local grid.
        self.is_fitted = bool(self.file.points if self.file else given.control)
        #: Whether all data on the source's datum moves. The way back starts from one CRS.
        self.all_zones = bool(self.saved and self.saved.takes_all_zones)
        if inputs.algorithm.parameterDefinition("ALL_ZONES") and not (self.saved and given.reverse):
            self.all_zones |= inputs.switch("ALL_ZONES")
        #: The migrations of the data in other zones, once the run's own has been made.
        self._zones: list[Migration] = []
        #: The projects that may know of another transformation for this data.
        self.projects = ProjectMemory.of_open(inputs.context.project())

    def data_in(self, crs: Any, *, takes_missing: bool = False) -> SourceCrs:
        """Return which data moves, if the run starts from a CRS."""
        target = self.settings.target_crs
        return SourceCrs(crs, takes_missing=takes_missing, all_zones=self.all_zones, target=target)

    def source_crs(self, own: Any, name: str, sample: Callable[[], Array] | None = None) -> Any:
        """Return the CRS to take some data as in. ``sample`` gives rows of its x and y."""
        crs = read_source_crs(self._inputs, own, name)
        if self.saved is None:
            return crs
        start = self.saved.start
        if not is_missing(crs):
            self.require_start(crs, name)
            return crs
        if sample:
            self.refuse_results(rows := sample(), name)
            if cause := SourceCrs(start).contradiction(rows):
                raise self.saved.other_crs(name, cause)
        if start.isValid():
            self._log.info("'{layer}' is taken as in {crs}.", layer=name, crs=end_label(start))
        return start

    def require_start(self, crs: Any, name: str) -> None:
        """Refuse data in a CRS that a saved transformation does not start from."""
        if self.saved is None or self.data_in(self.saved.start).holds(crs):
            return
        if SourceCrs(self.saved.end).holds(crs):
            raise self.saved.wrong_way(name)
        cause = Message(
            "It is in {crs}. Correct its CRS if that is wrong, or use another transformation.",
            crs=end_label(crs),
        )
        raise self.saved.other_crs(name, cause)

    def refuse_results(self, sample: Array, name: str) -> None:
        """Refuse data with no CRS, whose numbers show that it has been moved already."""
        if self.saved and self.saved.lies_at_the_end(sample):
            raise self.saved.wrong_way(name)

    def reaches(self, crs: Any, record: HeightRecord, name: str) -> bool:
        """Tell whether the change of heights that a file implies is one for some data's."""
        system = SYSTEMS[self.settings.vertical][1]
        if reason := why_heights_stay(crs, record, system, self._log):
            self._log.info("'{layer}': {text}", layer=name, text=reason)
        return reason is None

    def is_local(self, crs: Any) -> bool:
        """Tell whether data in a CRS goes straight to the fit, with no latitudes on the way."""
        return self.is_fitted and on_ellipsoid(crs) is None

    def plan(
        self,
        source_crs: Any,
        footprint: Footprint | None,
        *,
        has_heights: bool = False,
        other_zones: OtherZones = None,
    ) -> MigrationPlan:
        """Return the plan for some data. That in a local grid has no footprint."""
        if self.saved:
            plan = self.saved.plan(source_crs, footprint, has_heights=has_heights)
            if other_zones is None:
                return plan
            return replace(plan, settings=replace(plan.settings, other_zones=other_zones))
        settings, log = replace(self.settings, other_zones=other_zones), self._log
        return MigrationPlan.find(settings, source_crs, footprint, log, has_heights=has_heights)

    def migration(self, plan: MigrationPlan, outputs: Outputs) -> Migration:
        """Make the chain and the fit, in the background, and the file that is to be saved."""
        log = self._log
        migration = self.saved.migration(plan) if self.saved else Migration.along(plan, log)
        log.info(Accuracy.of(migration.chain, migration.fit).sentence)
        # Each zone's chain is made once. Making it here lets the run's log have its warnings.
        others = plan.settings.other_zones or ()
        self._zones = [migration.from_crs(zone, log) for zone in others]
        if outputs.wanted(SAVING) and not self.saved:
            self.file = saved_file(migration, self._inputs.output_file(SAVING), log)
        for project in self.projects:
            project.warn(migration, self.file, log)
        return migration

    def publish(
        self, migration: Migration, outputs: Outputs, *, data: Input, **account: Any
    ) -> Verdict:
        """Write the shared outputs. ``data`` and ``account`` are for ``publish_account``."""
        chain, fit, crs = migration.chain, migration.fit, migration.plan.target_crs
        outputs.results.update(operation_used(chain, Accuracy.of(chain, fit)))
        if self.file and outputs.wanted(SAVING):
            outputs.file(SAVING).write(self.file.content)
        if fit:
            _, name, _ = data
            publish_plane_fit(fit, outputs, name or outputs.label("OUTPUT"))
        title = tr("Report of a coordinate transformation")
        facts = [transformation_fact(self.file)] if self.file else []
        facts += zone_facts(migration, self._zones)
        return publish_account(
            title, chain, fit, outputs, data=data, target_crs=crs, facts=facts, **account
        )


def way_back(forward: SavedTransformation, target_crs: Any) -> SavedTransformation:
    """A file for all zones leads back to whichever of them is the target."""
    if target_crs is None or not forward.takes_all_zones:
        return forward.reversed()
    source = SourceCrs(forward.start, all_zones=True)
    zone = source.zone_of(target_crs)
    return forward.reversed(None if zone is source else zone.qgis)
