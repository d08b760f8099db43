"""Compare two layers: the check of a delivery, feature by feature."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.messages import GeodesyError, Message
from ...host import compat
from ...host.log import Log
from ...host.translate import tr
from ...jobs.checksums import checksums, files_of
from ...jobs.datasets.source_crs import SourceCrs, is_missing
from ...jobs.layer_job import LayerTransformation, usual_heights
from ...layers.fields import QUOTATION, Column
from ...layers.job import Job
from ...layers.source import Source
from ...layers.write import NewFeatures, NewRows
from ...reports.run_report import described, transformation_fact
from ...transform.height_labels import why_heights_stay
from ...transform.heights import has_z_values
from ...transform.migration import MigrationSettings, end_label
from ...transform.saved.contradictions import refuse_contradictions
from ...transform.saved.saved_transformation import SavedTransformation
from ..base import parameters as p
from ..base.algorithm import MIGRATION_TOOLS, GeodesyAlgorithm, Work
from ..base.features import changed_output
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.run_account import path_of
from .chain_options import grid_parameter, read_grid, read_transformation, transformation_parameter
from .migration_run import way_back


class CompareLayers(GeodesyAlgorithm):
    ID = "comparelayers"
    GROUP = MIGRATION_TOOLS
    TITLE = Message("Compare two layers")
    SUMMARY = Message("Lists every feature, value and vertex that differs between two layers.")
    HELP = Message(
        "Use it to check a delivery against the data that you sent out. The layers may be in "
        "different formats.\n"
        "Positions are compared if both layers are in one CRS, or if a saved transformation links "
        "their two. If not, only the attributes and the numbers of parts and vertices are."
    )
    TAGS = Message("compare,difference,diff,check,verify,delivery,contractor,changes,audit")
    COLUMNS = (
        Column("feature", QUOTATION, Message("the feature's key, else its id")),
        Column("field", QUOTATION, Message("the field, $geometry, or NULL for a whole feature")),
        Column("before", QUOTATION, Message("the value in the first layer")),
        Column("after", QUOTATION, Message("the value in the second layer")),
    )

    def declare(self) -> list[Any]:
        key = tr("By default a key that both layers have, else the order of the features.")
        error = tr("A vertex or a height that differs by no more counts as the same.")
        table = tr("A row for each difference.")
        saved = tr("For layers in two CRSs. The first is moved by it, and then compared.")
        return [
            p.source("INPUT", tr("Layer before"), tr("The original data."), compat.TABLES),
            p.source("RESULT", tr("Layer after"), tr("The data to check."), compat.TABLES),
            p.field("KEY", tr("Field that pairs the features"), key),
            p.number("MAX_ERROR", tr("Tolerance (m)"), error, 0.001),
            transformation_parameter(saved),
            *p.advanced(grid_parameter()),
            p.sink("OUTPUT", tr("Differences"), table, compat.TABLES),
            p.report(),
            changed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...jobs.comparison_job import LayerComparison
        from ...reports.comparison_report import comparison_report

        layers, log = (inputs.source(), inputs.source("RESULT")), inputs.log
        if (tolerance := inputs.number("MAX_ERROR")) < 0:
            raise GeodesyError("MAX_ERROR is negative. Give 0 or more.")
        key, saved = inputs.field("KEY", layers[0]), _saved_between(inputs, *layers)

        def work(outputs: Outputs) -> None:
            moving = _moving(saved, layers[0], log) if saved else None
            comparison = LayerComparison(*layers, key, tolerance, log, moving=moving)
            blocks = (NewRows(list(zip(*rows))) for rows in comparison.differences() if rows)
            table = NewFeatures(self.COLUMNS, blocks, compat.WkbType.NoGeometry, log)
            outputs.write("OUTPUT", table)
            log.stop_if_cancelled()
            outputs.results["CHANGED"] = comparison.changed
            warnings = list(log.warnings)
            (log.warn if comparison.changed else log.info)(comparison.summary)
            if outputs.wanted("REPORT"):
                roles = zip((tr("Layer before"), tr("Layer after")), layers)
                named = [described(role, one.name, one.qgis_crs) for role, one in roles]
                files = [checksums(files_of(*path_of(one)), log) for one in layers]
                facts = [transformation_fact(saved.file)] if saved else []
                outputs.report(comparison_report(comparison, named, files, warnings, facts))

        return work


def _saved_between(inputs: Inputs, before: Source, after: Source) -> SavedTransformation | None:
    """Return TRANSFORMATION, from one layer to the other. A layer with no CRS gets the file's."""
    if (file := read_transformation(inputs)) is None:
        if inputs.file("SHIFT_GRID"):
            raise GeodesyError("SHIFT_GRID is for the grid of TRANSFORMATION here. Give that too.")
        return None
    grid = read_grid(inputs)
    forward = SavedTransformation(file, grid, inputs.log)
    refuse_contradictions(forward, MigrationSettings(grid=grid), None, inputs.log)
    unnamed = before.sample_points() if is_missing(before.qgis_crs) else np.empty((0, 2))
    for way in (forward, way_back(forward, after.qgis_crs)):
        ends = (way.start, before), (way.end, after)
        start = SourceCrs(way.start, takes_missing=True, all_zones=way.takes_all_zones)
        end = SourceCrs(way.end, takes_missing=True)
        holds = start.holds(before.qgis_crs) and end.holds(after.qgis_crs)
        if holds and not way.lies_at_the_end(unnamed):
            for crs, layer in ends:
                layer.qgis_crs = crs if is_missing(layer.qgis_crs) else layer.qgis_crs
            return way
    raise GeodesyError(
        "{name} links {source} and {target}, and the layers are in {first} and {second}. Correct "
        "their CRSs, or clear TRANSFORMATION.",
        name=file.name,
        source=end_label(file.source_crs),
        target=end_label(file.target_crs),
        first=end_label(before.qgis_crs),
        second=end_label(after.qgis_crs),
    )


def _moving(saved: SavedTransformation, layer: Source, log: Log) -> Job:
    """Return the job that moves a layer as 'Migrate layer' does, given the file alone."""
    plan = saved.plan(layer.qgis_crs, None, has_heights=layer.has_z)
    migration = saved.migration(plan)
    if plan.vertical:
        stay = why_heights_stay(layer.qgis_crs, layer.height_record, plan.vertical.systems[1], log)
        migration = migration.flat if stay or not has_z_values(layer) else migration
    heights = usual_heights(layer, migration, log)
    return LayerTransformation(layer, migration.chain, saved.end, log, heights=heights).job()
