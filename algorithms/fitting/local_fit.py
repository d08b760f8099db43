"""A plane Helmert fit with Hausbrandt's correction."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ...host.translate import tr
from ...layers.geometry_kinds import GeometryKind
from ...layers.source import Source
from ...transform.chain import Chain
from ...transform.layer_job import LayerTransformation
from ..shared import fit_options
from ..shared import parameters as p
from ..shared.base import FITTING, GeodesyAlgorithm, Work
from ..shared.features import failed_output, input_parameter, output_parameter, run_layer
from ..shared.inputs import Inputs
from ..shared.outputs import Outputs
from ..shared.plane_control import RESIDUAL_COLUMNS, PlaneControl


class LocalFit(GeodesyAlgorithm):
    ID = "localfit"
    GROUP = FITTING
    TITLE = Message("Local fit to common points")
    SUMMARY = Message("Moves a layer by a plane Helmert fit, with Hausbrandt's correction.")
    HELP = Message(
        "The input is in the CRS of the source points, and the output in that of the target "
        "points. Z and M stay as they are. The fields below are those of the residual layer.\n"
        "A suspect point is flagged and never dropped: exclude it yourself, and run again."
    )
    TAGS = Message("helmert,hausbrandt,control points,similarity,1965,2000,cadastre,residuals")
    COLUMNS = RESIDUAL_COLUMNS

    def declare(self) -> list[Any]:
        text = tr("Spreads the residuals, so that common points land on their target coordinates.")
        return [
            input_parameter(GeometryKind.ANY),
            *fit_options.common_point_parameters(),
            p.switch("HAUSBRANDT", tr("Apply Hausbrandt's correction"), text, True),
            output_parameter(Message("Fitted")),
            *fit_options.fit_outputs(),
            failed_output(),
            QgsProcessingOutputNumber("SCALE", tr("Scale change (ppm)")),
            QgsProcessingOutputNumber("ROTATION", tr("Rotation, anticlockwise (°)")),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layer = inputs.source()
        GeometryKind.ANY.check_layer(layer)
        return partial(self._work_on, layer, PlaneControl(inputs, layer))

    def _work_on(self, layer: Source, control: PlaneControl, outputs: Outputs) -> None:
        fitted = control.fit(outputs.log)
        moving = LayerTransformation(layer, Chain((fitted.step,)), control.crs, outputs.log)
        run_layer(layer, moving.job(), outputs)
        control.publish(fitted, self.displayName(), outputs)
