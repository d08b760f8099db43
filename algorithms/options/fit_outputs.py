"""What the two fits share: their parameters and their outputs."""

from __future__ import annotations

import math
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.arrays import Array
from ...core.messages import Message
from ...host import compat
from ...host.translate import tr
from ...layers.batch import Field
from ...layers.fields import FLAG, METRES, QUOTATION, RATIO, Column
from ...layers.geometry_kinds import GeometryKind
from ...layers.source import Source
from ...layers.wkb import point_wkb
from ...transform.fits.adjustment import Adjustment, Errors, rms
from ..base import parameters as p
from ..base.inputs import Inputs, missing_error
from ..base.loading import Look
from ..base.outputs import Outputs
from .residual_style import style_residuals

NORTH_AND_EAST = (
    Column("v_north", METRES, Message("residual to the north: given minus fitted")),
    Column("v_east", METRES, Message("residual to the east")),
)


def residual_columns(*residuals: Column) -> tuple[Column, ...]:
    """Return the fields of RESIDUALS."""
    return (
        Column("point_id", QUOTATION, Message("id of the point")),
        *residuals,
        Column("suspect", FLAG, Message("fails the blunder test, but is still in the fit")),
        Column("excluded", FLAG, Message("a check point, left out of the fit")),
        Column("v_length", METRES, Message("length of the residual")),
        Column("cv_error", METRES, Message("error when the point is left out of the fit")),
        Column("end_error", METRES, Message("error in the result, after any interpolation")),
        Column("tau", RATIO, Message("the value of the blunder test")),
    )


def common_point_parameters(optional: bool = False) -> list[p.Definition]:
    """SOURCE, SOURCE_ID, TARGET, TARGET_ID and EXCLUDE."""
    ids = tr("Points with the same id are paired. The number 7 matches the text 7.")
    return [
        p.source(
            "SOURCE",
            tr("Source points"),
            tr("Common points in the old system."),
            compat.POINTS,
            optional,
        ),
        p.field("SOURCE_ID", tr("Source id field"), ids, "SOURCE", optional),
        p.source(
            "TARGET",
            tr("Target points"),
            tr("The same points in the new one."),
            compat.POINTS,
            optional,
        ),
        p.field("TARGET_ID", tr("Target id field"), ids, "TARGET", optional),
        p.string(
            "EXCLUDE",
            tr("Points to exclude"),
            tr("Ids separated by commas. They stay out of the fit, and show as check points."),
        ),
    ]


def tolerance_parameter() -> p.Definition:
    """The parameter TOLERANCE."""
    text = tr("The largest acceptable residual, for the report's verdict.")
    return p.number("TOLERANCE", tr("Tolerance (m)"), text)


def fit_outputs() -> list[Any]:
    """RESIDUALS, REPORT, SIGMA0, DOF, SUSPECTS and CV_RMS."""
    text = tr("The common points, with their residuals as arrows.")
    return [
        p.sink("RESIDUALS", tr("Residuals"), text, compat.POINTS, optional=True),
        p.report(),
        QgsProcessingOutputNumber("SIGMA0", tr("Sigma0 (m)")),
        QgsProcessingOutputNumber("DOF", tr("Degrees of freedom")),
        QgsProcessingOutputString("SUSPECTS", tr("Suspect points")),
        QgsProcessingOutputNumber("CV_RMS", tr("RMS of the leave-one-out errors (m)")),
    ]


def read_side(inputs: Inputs, name: str) -> tuple[Source, Field]:
    """Return SOURCE or TARGET, and its id field."""
    source = inputs.source(name)
    GeometryKind.POINTS.check_layer(source)
    field = inputs.field(f"{name}_ID", source)
    if field is None:
        raise missing_error(f"{name}_ID")
    return source, field


def or_null(value: float) -> float | None:
    """Return an output number, which is NULL for NaN."""
    return None if math.isnan(value) else float(value)


def publish(
    adjustment: Adjustment,
    errors: Errors,
    outputs: Outputs,
    columns: Any,
    residuals: Array,
    places: Any,
    crs: Any,
) -> None:
    """Write the shared output numbers, and RESIDUALS at places given as (x, y) or (x, y, z)."""
    points, fit = adjustment.points, adjustment.fit
    outputs.results.update(
        SIGMA0=or_null(fit.sigma0),
        DOF=fit.degrees_of_freedom,
        SUSPECTS=",".join(adjustment.suspects),
        CV_RMS=or_null(rms(errors.left_out)),
    )
    if outputs.wanted("RESIDUALS"):
        wkb_type = compat.WkbType.PointZ if len(places) == 3 else compat.WkbType.Point
        lengths = np.linalg.norm(adjustment.residuals, axis=1)
        values = [points.ids, *residuals.T, adjustment.suspect, ~points.used]
        values += [lengths, *errors, adjustment.tau]
        with outputs.sink("RESIDUALS", columns, wkb_type, crs) as sink:
            sink.add_rows(values, point_wkb(*places))
        outputs.looks["RESIDUALS"] = Look(partial(style_residuals, float(lengths.max())))
