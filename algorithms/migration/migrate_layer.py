"""Migrate a layer: the plugin's front door."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.messages import Message, listed
from ...host.log import Log
from ...host.translate import tr
from ...jobs.datasets.style_fields import StyleFields
from ...jobs.layer_job import DRAWINGS_SUFFER, HEIGHT_COLUMN, NEW_HEIGHT, LayerTransformation
from ...layers.batch import Field
from ...layers.comparison.row_blocks import Coverage
from ...layers.field_meanings import StaleFields
from ...layers.footprint import Footprint
from ...layers.height_record import HeightType
from ...layers.job import GeometryKind
from ...layers.source import Source
from ...layers.storage.destination import resolve
from ...layers.storage.vector_formats import DXF
from ...reports.point_tables import listed_points
from ...reports.run_report import described
from ...transform.height_labels import refuse_ellipsoidal
from ...transform.heights import Heights, explain_heights, has_z_values
from ...transform.migration import MigrationPlan
from ...transform.models.poland import Vertical
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.features import (
    changed_output,
    failed_output,
    input_parameter,
    output_parameter,
    prefix_parameter,
    run_layer,
)
from ..base.inputs import Inputs
from ..base.outputs import Outputs, style_for_result, style_of
from ..options.fit_outputs import fit_outputs
from ..options.height_options import height_parameters, read_heights
from ..options.run_account import path_of, verdict_output
from .chain_options import (
    migration_parameters,
    saving_parameter,
    source_crs_parameter,
    vertical_parameter,
)
from .migration_run import MigrationRun


class MigrateLayer(GeodesyAlgorithm):
    ID = "migrate"
    GROUP = MIGRATION
    TITLE = Message("Migrate layer")
    SUMMARY = Message("Moves an old layer into the national grid, or any other CRS, in one step.")
    HELP = Message(
        "With only a layer, it goes to PL-2000, UCS-2000 or HTRS96/TM, by the best published "
        "parameters and, for układ 1965, the official correction. With control points it finishes "
        "with a fit, and the layer may be in a local grid with no CRS.\n"
        "Take this for real maps and registers. 'Krasowski to GRS80' makes the change of datum "
        "alone: by default it leaves out the correction of układ 1965, so its result differs by "
        "decimetres.\n"
        "The result keeps the layer's name and style. The log lists every step."
    )
    TAGS = Message(
        "migrate,transform,reproject,1965,1992,2000,pl-2000,sk-42,sk-63,ucs-2000,hdks,htrs96,"
        "control points,kron86,evrf2007"
    )
    COLUMNS = (HEIGHT_COLUMN, NEW_HEIGHT)
    ADDS_COLUMNS = False

    def declare(self) -> list[Any]:
        text = tr(
            "Any attributes with heights for VERTICAL to convert, such as a manhole's cover and "
            "bottom. Each gets a new field, NAME_new. Unlike HEIGHT_FIELD, they play no part in "
            "the change of datum."
        )
        fields = p.field("HEIGHT_FIELDS", tr("Height fields to convert"), text, several=True)
        return [
            input_parameter(GeometryKind.ANY),
            *p.advanced(source_crs_parameter()),
            *migration_parameters(),
            vertical_parameter(),
            *p.advanced(fields, *height_parameters(), prefix_parameter()),
            output_parameter(Message("Migrated")),
            *fit_outputs(),
            saving_parameter(),
            failed_output(),
            changed_output(),
            verdict_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        source, log = inputs.source(), inputs.log
        GeometryKind.ANY.check_layer(source)
        form, layer = resolve(inputs.destination("OUTPUT")).format, inputs.layer("INPUT")
        if form == DXF:
            log.warn(DRAWINGS_SUFFER)
        run = MigrationRun(inputs, is_single_layer=True)
        source.qgis_crs = run.source_crs(source.qgis_crs, source.name, source.sample_points)
        look = None if layer is None else style_for_result(layer)
        fields = _height_fields(inputs, source, run.settings.vertical)
        has_heights = bool(run.settings.vertical) and _can_convert(inputs, run, source, fields)
        footprint = None if run.is_local(source.qgis_crs) else Footprint.of(source)
        plan = run.plan(source.qgis_crs, footprint, has_heights=has_heights)
        heights = _heights(inputs, source, plan)
        styled = StyleFields([] if layer is None else [style_of(layer).documentElement()]).names
        _warn_of_what_is_left(source, styled, log, has_geometry=form.geometry)

        def work(outputs: Outputs) -> None:
            migration = run.migration(plan, outputs)
            is_flat = bool(plan.vertical and run.implies_heights and not has_z_values(source))
            if is_flat and not fields:
                migration, is_flat = migration.flat, False
            moving = LayerTransformation(
                source,
                migration.chain,
                plan.target_crs,
                log,
                heights=heights,
                height_fields=fields,
                is_reported=outputs.wanted("REPORT"),
                lists_points=outputs.wanted("REPORT"),
                is_flat=is_flat,
            )
            written = run_layer(source, moving.job(), outputs, Coverage.ALL)
            if look:
                outputs.styles["OUTPUT"] = look
            run.publish(
                migration,
                outputs,
                data=described(tr("Input layer"), source.name, source.qgis_crs),
                outcomes=[moving.outcome(outputs.label("OUTPUT"), written)],
                sources=path_of(source),
                own=listed_points(moving.listing),
            )

        return work


def _warn_of_what_is_left(
    source: Source, styled: list[str], log: Log, *, has_geometry: bool
) -> None:
    """A format without geometry has a warning of its own about old coordinates."""
    if source.info and source.info.filter:
        log.omit(
            "'{layer}' has a filter, so the features that it hides are not in the result. Clear "
            "the filter, or use 'Migrate a whole project'.",
            layer=source.name,
        )
    if source.info and (damage := source.info.damage()):
        log.omit(damage)
    if styled:
        log.warn(
            "The style takes angles or positions from these fields, which are not turned or "
            "moved: {names}. Use 'Migrate a whole project' for that.",
            names=listed(styled),
        )
    stale = StaleFields(source).coordinates if has_geometry else []
    if names := [name for name in stale if name not in styled]:
        log.warn(
            "These fields look like the old coordinates, and are not changed: {names}. Compute "
            "them again if they should be the new ones.",
            names=listed(names),
        )


def _height_fields(inputs: Inputs, source: Source, vertical: Vertical) -> list[Field]:
    """Return the attributes that VERTICAL converts."""
    fields = inputs.fields("HEIGHT_FIELDS", source)
    if vertical is not Vertical.KEEP:
        return list(dict.fromkeys(fields + inputs.fields("HEIGHT_FIELD", source)))
    if fields:
        inputs.log.warn("HEIGHT_FIELDS has no effect unless VERTICAL is set.")
    return []


def _can_convert(inputs: Inputs, run: MigrationRun, source: Source, fields: list[Field]) -> bool:
    """Tell whether VERTICAL has work to do on a layer. Ellipsoidal heights are refused."""
    kind, record = inputs.choice("HEIGHT_TYPE", HeightType), source.height_record
    if kind is not HeightType.AUTOMATIC:
        record = record._replace(kind=kind)
    if run.implies_heights and not fields:
        return source.has_z and run.reaches(source.qgis_crs, record, source.name)
    if not (fields or source.has_z):
        inputs.log.warn(
            "VERTICAL has nothing to convert: '{layer}' has no Z. If its attributes hold "
            "heights, name them in HEIGHT_FIELDS.",
            layer=source.name,
        )
        return False
    refuse_ellipsoidal(source.qgis_crs, record.kind)
    return True


def _heights(inputs: Inputs, source: Source, plan: MigrationPlan) -> Heights | None:
    """Return the heights that a change of datum needs."""
    if plan.change is None:
        return None
    kind = HeightType.ABOVE_SEA if plan.vertical else None
    heights = read_heights(inputs, source, kind=kind, are_needed=plan.change.target.geocentric)
    if not (plan.vertical or plan.control):
        explain_heights(source, heights, plan.change, inputs.log)
    return replace(heights, change_system=plan.vertical is not None)
