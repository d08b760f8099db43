"""The parameters and the outputs that the migrations share."""

from __future__ import annotations

from typing import Any

from ...core.messages import GeodesyError, ParameterId, errors_named
from ...crs.datum_names import EVRF2007, KRON86
from ...crs.definition import crs_label, same_crs
from ...crs.grid_file import GridFile
from ...crs.misprints import surely_meant, taken_as_meant
from ...host.translate import tr
from ...jobs.verdict import Verdict
from ...reports.run_report import Input
from ...transform.fits.plane_fit import Interpolation
from ...transform.migration import Migration, MigrationSettings
from ...transform.models.poland import Correction, Vertical
from ..base import parameters as p
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import (
    common_point_parameters,
    interpolation_parameter,
    read_control_points,
    table_parameters,
    tolerance_parameter,
)
from ..options.fit_outputs import publish_plane_fit
from ..options.run_account import publish_account
from ..options.set_options import (
    correction_parameter,
    epoch_parameter,
    given_operation,
    operation_output,
    operation_parameter,
    operation_used,
)


def migration_parameters() -> list[Any]:
    """Return the definitions that choose the chain, and the output OPERATION_USED."""
    table, *of_table = table_parameters()
    *layers, exclude = common_point_parameters(optional=True)
    target = tr("By default the national grid where the data lies: PL-2000, UCS-2000 or HTRS96/TM.")
    reverse = tr(
        "Go back by the true inverse of the saved transformation. It also turns a given set or "
        "grid round, where the CRSs do not tell its direction."
    )
    return [
        p.switch("REVERSE", tr("Reverse"), reverse),
        p.crs("TARGET_CRS", tr("Target CRS"), target, optional=True),
        table,
        exclude,
        interpolation_parameter(Interpolation.HAUSBRANDT),
        tolerance_parameter(),
        *p.advanced(
            *of_table,
            *layers,
            correction_parameter(Correction.IF_INSTALLED),
            operation_parameter(),
            grid_parameter(),
            epoch_parameter(),
        ),
        operation_output(),
    ]


def grid_parameter() -> p.Definition:
    """The parameter SHIFT_GRID."""
    text = tr("An NTv2 file, or a GeoTIFF of PROJ's, to use in the place of a parameter set.")
    kinds = tr("Grids") + " (*.gsb *.tif *.GSB *.TIF)"
    return p.file("SHIFT_GRID", tr("Grid of datum shifts"), text, optional=True, kinds=kinds)


def source_crs_parameter() -> p.Definition:
    """The parameter SOURCE_CRS."""
    text = tr("For data that has none, or a wrong one. The input itself is not changed.")
    return p.crs("SOURCE_CRS", tr("Source CRS"), text, optional=True)


def project_crs_parameter() -> p.Definition:
    """The parameter SOURCE_CRS, where a project gives its default."""
    text = tr("By default the old CRS that most of the project's layers are in.")
    return p.crs("SOURCE_CRS", tr("Source CRS"), text, optional=True)


def read_source_crs(inputs: Inputs, own: Any, name: str) -> Any:
    """Return SOURCE_CRS, else the CRS that some data has, or must be meant to have."""
    if (given := inputs.any_crs("SOURCE_CRS")) is not None:
        if own.isValid() and not same_crs(given, own):
            inputs.log.info("'{layer}' is taken as in {crs}.", layer=name, crs=crs_label(given))
        return given
    if (meant := surely_meant(own)) is None:
        return own
    inputs.log.warn(taken_as_meant(name, meant))
    return meant


def vertical_parameter() -> p.Definition:
    """The parameter VERTICAL."""
    text = tr("For Poland's normal heights. It needs 'Set up national models'.")
    options = [tr("Keep"), f"{KRON86} → {EVRF2007}", f"{EVRF2007} → {KRON86}"]
    (definition,) = p.advanced(p.choice("VERTICAL", tr("Polish height system"), text, options))
    return definition


def read_grid(inputs: Inputs) -> GridFile | None:
    """Return the grid in SHIFT_GRID, if there is one."""
    with errors_named(ParameterId("SHIFT_GRID")):
        return GridFile(path) if (path := inputs.file("SHIFT_GRID")) else None


def read_migration(inputs: Inputs, vertical: Vertical = Vertical.KEEP) -> MigrationSettings:
    """Return the values of those parameters."""
    operation, grid = given_operation(inputs), read_grid(inputs)
    if operation and grid:
        raise GeodesyError("Give a set in OPERATION or a grid in SHIFT_GRID, and not both.")
    return MigrationSettings(
        target_crs=inputs.any_crs("TARGET_CRS"),
        control=read_control_points(inputs),
        interpolation=inputs.choice("INTERPOLATION", Interpolation),
        tolerance=inputs.positive("TOLERANCE"),
        correction=inputs.choice("CORRECTION", Correction),
        operation=operation,
        grid=grid,
        reverse=inputs.switch("REVERSE"),
        epoch=inputs.optional_number("EPOCH"),
        vertical=vertical,
    )


def publish_migration(
    migration: Migration, outputs: Outputs, *, data: Input, **account: Any
) -> Verdict:
    """Write the shared outputs. ``data`` and ``account`` are for ``publish_account``."""
    outputs.results.update(operation_used(migration.chain))
    chain, fit, crs = migration.chain, migration.fit, migration.plan.target_crs
    if fit:
        _, name, _ = data
        publish_plane_fit(fit, outputs, name or outputs.label("OUTPUT"))
    title = tr("Report of a coordinate transformation")
    return publish_account(title, chain, fit, outputs, data=data, target_crs=crs, **account)
