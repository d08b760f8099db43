"""The outputs of a fit: its numbers, and RESIDUALS."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsRendererCategory,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.arrays import Array
from ...core.messages import LocalisedNumber, Message
from ...host import compat
from ...host.translate import tr
from ...layers.fields import FLAG, METRES, QUOTATION, RATIO, Column
from ...layers.geometry.wkb import point_wkb
from ...layers.write import NewFeatures, NewRows
from ...reports.residual_plot import round_length
from ...transform.fits.adjustment import Adjustment, Errors, rms
from ...transform.fits.control_fit import ControlFit
from ..base import parameters as p
from ..base.outputs import LayerStyle, Outputs

NORTH_AND_EAST = (
    Column("v_north", METRES, Message("residual to the north: given minus fitted")),
    Column("v_east", METRES, Message("residual to the east")),
)
ROLE = (
    "CASE WHEN suspect THEN 'suspect' WHEN rejected THEN 'rejected' WHEN excluded THEN 'check' "
    "ELSE 'used' END"
)
#: Millimetres on the screen or the page.
LONGEST_ARROW = 25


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
        rows = [NewRows(values, point_wkb(*places))]
        outputs.write("RESIDUALS", NewFeatures(columns, rows, wkb_type, outputs.log, crs))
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


def style_residuals(longest: float, layer: Any) -> None:
    """Draw residuals as arrows, at a round scale that the legend states; and label the points."""
    per_metre = round_length(LONGEST_ARROW / max(longest, 1e-4))
    scale = tr("an arrow of 1 cm is {mm} mm", mm=LocalisedNumber(f"{10_000 / per_metre:g}"))
    styles = (
        ("used", tr("Common point"), {"name": "circle", "color": "#555555", "size": "2.2"}),
        ("check", tr("Check point"), {"name": "square", "color": "#24608f", "size": "2.6"}),
        ("suspect", tr("Suspect"), {"name": "triangle", "color": "#e0001b", "size": "5"}),
    )
    categories = []
    for role, label, look in styles:
        symbol = QgsMarkerSymbol.createSimple(look)
        symbol.insertSymbolLayer(0, _arrow(per_metre, look["color"]))
        categories.append(QgsRendererCategory(role, symbol, f"{label} ({scale})"))
    cross = {"name": "cross2", "outline_color": "#8a4b00", "outline_width": "0.6", "size": "3.5"}
    categories.append(
        QgsRendererCategory("rejected", QgsMarkerSymbol.createSimple(cross), tr("Rejected"))
    )
    layer.setRenderer(QgsCategorizedSymbolRenderer(ROLE, categories))
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist = "point_id", 2
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _arrow(millimetres_per_metre: float, colour: str) -> Any:
    """Not QGIS's vector field, whose long sample would push the labels out of the legend."""
    east, north = (f"v_{axis} * {millimetres_per_metre}" for axis in ("east", "north"))
    line = f"make_line($geometry, translate($geometry, {east}, -{north}))"  # the screen's y is down
    turned = f"rotate({line}, -coalesce(@map_rotation, 0), $geometry)"
    options = {"geometryModifier": turned, "SymbolType": "Line", "units": "MM"}
    shaft, field = QgsArrowSymbolLayer(), QgsGeometryGeneratorSymbolLayer.create(options)
    shaft.setIsCurved(False)
    shaft.setArrowStartWidth(0.4)
    shaft.setArrowWidth(0.4)
    shaft.setHeadLength(2)
    shaft.setHeadThickness(0.9)
    shaft.setColor(QColor(colour))
    shaft.subSymbol().symbolLayer(0).setStrokeColor(QColor(colour))
    field.subSymbol().changeSymbolLayer(0, shaft)
    return field
