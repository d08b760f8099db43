"""The outputs of a fit: its numbers, and RESIDUALS."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.arrays import Array
from ...core.messages import Message
from ...host import compat
from ...host.translate import tr
from ...layers.fields import FLAG, METRES, QUOTATION, RATIO, Column
from ...layers.geometry.wkb import point_wkb
from ...transform.fits.adjustment import Adjustment, Errors, rms
from ...transform.fits.control_fit import ControlFit
from ..base import parameters as p
from ..base.loading import LayerStyle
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
        Column("excluded", FLAG, Message("left out of the fit")),
        Column("v_length", METRES, Message("length of the residual")),
        Column("cv_error", METRES, Message("error when the point is left out of the fit")),
        Column("end_error", METRES, Message("error in the result, after any interpolation")),
        Column("tau", RATIO, Message("the value of the blunder test")),
        Column("rejected", FLAG, Message("excluded, and a blunder; else it is a check point")),
    )


PLANE_COLUMNS = residual_columns(*NORTH_AND_EAST)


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


def or_null(value: float) -> float | None:
    """Return an output number, which is NULL for NaN."""
    return None if math.isnan(value) else float(value)


def publish_adjustment(
    adjustment: Adjustment,
    errors: Errors,
    outputs: Outputs,
    *,
    name: str,
    columns: Sequence[Column],
    residuals: Array,
    places: Any,
    crs: Any,
) -> None:
    """Write the shared output numbers, and RESIDUALS at places given as (x, y) or (x, y, z).

    The loaded layer is called after ``name``, that of the data.
    """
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
        values += [lengths, *errors, adjustment.tau, adjustment.rejected]
        with outputs.sink("RESIDUALS", columns, wkb_type, crs) as sink:
            sink.add_rows(values, point_wkb(*places))
        longest = float(lengths[~adjustment.rejected].max())
        title = tr("Residuals: {name}", name=name)
        outputs.styles["RESIDUALS"] = LayerStyle(partial(style_residuals, longest), title)


def publish_plane_fit(fit: ControlFit, outputs: Outputs, name: str) -> None:
    """The same for a fit in the plane."""
    publish_adjustment(
        fit.adjustment,
        fit.errors,
        outputs,
        name=name,
        columns=PLANE_COLUMNS,
        residuals=fit.adjustment.residuals[:, ::-1],
        places=fit.adjustment.points.target.T,
        crs=fit.control.new_crs,
    )
