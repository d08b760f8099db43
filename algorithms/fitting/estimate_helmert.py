"""Estimate Helmert parameters from common points."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.messages import Message
from ...host.translate import tr
from ..base import parameters as p
from ..base.algorithm import FITTING, GeodesyAlgorithm, Work
from ..base.features import failed_output
from ..base.inputs import Inputs
from ..options.fit_outputs import common_point_parameters, fit_outputs, tolerance_parameter
from ..options.height_options import height_field_parameter, height_parameters
from ..options.set_options import NUMBERS, convention_parameter
from .space_control import RESIDUAL_COLUMNS, UNITS, SpaceControl


class EstimateHelmert(GeodesyAlgorithm):
    ID = "estimatehelmert"
    GROUP = FITTING
    TITLE = Message("Estimate Helmert parameters")
    SUMMARY = Message("Fits a 3D transformation to common points, and looks for blunders.")
    HELP = Message(
        "Points in a geocentric CRS, or in none, are taken as X, Y, Z. Rotations may be of any "
        "size. Feed the output OPERATION to 'Helmert transformation' to apply the fit.\n"
        "A suspect point is flagged and never dropped: exclude it yourself, and run again."
    )
    TAGS = Message("helmert,least squares,control points,seven parameters,datum,residuals")
    COLUMNS = RESIDUAL_COLUMNS

    def declare(self) -> list[Any]:
        return [
            *common_point_parameters(),
            tolerance_parameter(),
            *p.advanced(
                p.choice(
                    "MODEL",
                    tr("Model"),
                    tr("Seven parameters need three points. A translation alone needs one."),
                    [tr("Seven parameters"), tr("Three parameters")],
                ),
                convention_parameter(0),
                p.field(
                    "WEIGHT_FIELD",
                    tr("Weight field"),
                    tr("A weight such as 1/σ² for each point. A script may name a target field."),
                    "SOURCE",
                ),
            ),
            *height_parameters("SOURCE"),
            *p.advanced(
                height_field_parameter("TARGET_HEIGHT_FIELD", "TARGET", tr("Target height field"))
            ),
            *fit_outputs(),
            failed_output(),
            QgsProcessingOutputString("OPERATION", tr("Parameter set")),
            *(QgsProcessingOutputNumber(n, f"{n} ({u})") for n, u in zip(NUMBERS, UNITS)),
            *(
                QgsProcessingOutputNumber(f"SD_{n}", tr("Standard deviation of {name}", name=n))
                for n in NUMBERS
            ),
        ]

    def plan(self, inputs: Inputs) -> Work:
        return SpaceControl(inputs).estimate
