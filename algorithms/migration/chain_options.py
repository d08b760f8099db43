"""The parameters that the migrations share."""

from __future__ import annotations

from typing import Any

from ...core.messages import GeodesyError, ParameterId, errors_named
from ...crs.datum_names import EVRF2007, KRON86
from ...crs.definition import crs_label, same_crs
from ...crs.grid_file import GridFile
from ...crs.misprints import surely_meant, taken_as_meant
from ...host.translate import tr
from ...transform.fits.plane_fit import Interpolation
from ...transform.migration import MigrationSettings
from ...transform.models.poland import Correction, Vertical
from ...transform.saved.transformation_file import TransformationFile
from ..base import parameters as p
from ..base.inputs import Inputs
from ..options.control_options import (
    common_point_parameters,
    interpolation_parameter,
    read_control_points,
    table_parameters,
    tolerance_parameter,
)
from ..options.set_options import (
    correction_parameter,
    epoch_parameter,
    given_operation,
    operation_output,
    operation_parameter,
)


def migration_parameters() -> list[Any]:
    """Return the definitions that choose the chain, and the output OPERATION_USED."""
    table, *of_table = table_parameters()
    *layers, exclude = common_point_parameters(optional=True)
    target = tr("By default the national grid where the data lies: PL-2000, UCS-2000 or HTRS96/TM.")
    saved = tr(
        "A file from SAVE_TRANSFORMATION, such as transformation.json in a migrated project. No "
        "other setting is then needed."
    )
    reverse = tr(
        "Go back to the old CRS, by the saved transformation. It also turns OPERATION or "
        "SHIFT_GRID round, where the two CRSs do not tell the direction."
    )
    return [
        p.crs("TARGET_CRS", tr("Target CRS"), target, optional=True),
        table,
        exclude,
        interpolation_parameter(Interpolation.HAUSBRANDT),
        tolerance_parameter(),
        transformation_parameter(saved),
        p.switch("REVERSE", tr("Reverse"), reverse),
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


def transformation_parameter(text: str) -> p.Definition:
    """The parameter TRANSFORMATION, with its help."""
    kinds = "JSON (*.json *.JSON)"
    return p.file("TRANSFORMATION", tr("Saved transformation"), text, optional=True, kinds=kinds)


def saving_parameter() -> p.Definition:
    """The output SAVE_TRANSFORMATION."""
    text = tr("A small file that repeats or undoes this transformation later, in TRANSFORMATION.")
    label = tr("Save the transformation as")
    definition = p.file_output("SAVE_TRANSFORMATION", label, text, "JSON (*.json)", optional=True)
    definition.setCreateByDefault(False)
    return definition


def grid_parameter() -> p.Definition:
    """The parameter SHIFT_GRID."""
    text = tr("An NTv2 file, or a GeoTIFF of PROJ's, to use in the place of OPERATION.")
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


def read_transformation(inputs: Inputs) -> TransformationFile | None:
    """Return the file in TRANSFORMATION, if there is one."""
    with errors_named(ParameterId("TRANSFORMATION")):
        return TransformationFile(path) if (path := inputs.file("TRANSFORMATION")) else None


def read_migration(inputs: Inputs) -> MigrationSettings:
    """Return the values of the parameters that choose the chain."""
    has_vertical = inputs.algorithm.parameterDefinition("VERTICAL") is not None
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
        vertical=inputs.choice("VERTICAL", Vertical) if has_vertical else Vertical.KEEP,
    )
