"""A plane Helmert fit with an interpolation of its residuals."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ...host.translate import tr
from ...layers.geometry_kinds import GeometryKind
from ..base import parameters as p
from ..base.algorithm import FITTING, GeodesyAlgorithm, Work
from ..base.features import failed_output, input_parameter, output_parameter
from ..base.inputs import Inputs
from ..options.control_options import table_parameters
from ..options.fit_outputs import common_point_parameters, fit_outputs, tolerance_parameter
from ..options.plane_outputs import RESIDUAL_COLUMNS, interpolation_parameter
from .plane_fitting import PlaneFitting


class LocalFit(GeodesyAlgorithm):
    ID = "localfit"
    GROUP = FITTING
    TITLE = Message("Local fit to common points")
    SUMMARY = Message("Moves a layer by a plane Helmert fit, and spreads its residuals.")
    HELP = Message(
        "The input is in the CRS of the source points, and the output in that of the target "
        "points. Z and M stay as they are. The fields below are those of the residual layer.\n"
        "A suspect point is flagged and never dropped: exclude it yourself, and run again."
    )
    TAGS = Message("helmert,hausbrandt,control points,similarity,1965,2000,cadastre,residuals")
    COLUMNS = RESIDUAL_COLUMNS

    def declare(self) -> list[Any]:
        text = tr("Decides between Hausbrandt's correction and none, if INTERPOLATION is empty.")
        table, order = table_parameters()
        target = tr("Of a table's new coordinates. By default, a CRS that they fit.")
        return [
            input_parameter(GeometryKind.ANY),
            *common_point_parameters(optional=True),
            p.hidden(p.switch("HAUSBRANDT", tr("Apply Hausbrandt's correction"), text, True)),
            table,
            interpolation_parameter(None),
            tolerance_parameter(),
            *p.advanced(order, p.crs("TARGET_CRS", tr("Target CRS"), target, optional=True)),
            output_parameter(Message("Fitted")),
            *fit_outputs(),
            failed_output(),
            QgsProcessingOutputNumber("SCALE", tr("Scale change (ppm)")),
            QgsProcessingOutputNumber("ROTATION", tr("Rotation, anticlockwise (°)")),
        ]

    def plan(self, inputs: Inputs) -> Work:
        return PlaneFitting(inputs).run
