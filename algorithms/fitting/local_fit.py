"""A plane Helmert fit with Hausbrandt's correction."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.fitting.estimates import plane_parameters
from ...core.messages import Message
from ...crs.definition import on_ellipsoid, plane_unit, require_crs
from ...host.translate import tr
from ...layers.geometry_kinds import GeometryKind
from ...layers.source import Source
from ...transform.chain import Chain
from ...transform.control_fit import ControlFit, warn_of_projections
from ...transform.layer_job import LayerTransformation
from ..shared import fit_options
from ..shared import parameters as p
from ..shared.base import FITTING, GeodesyAlgorithm, Work
from ..shared.control_options import ControlPoints
from ..shared.features import failed_output, input_parameter, output_parameter, run_layer
from ..shared.inputs import Inputs
from ..shared.outputs import Outputs
from ..shared.plane_outputs import RESIDUAL_COLUMNS, fit_report, publish_fit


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
        control = ControlPoints(inputs, layer.qgis_crs, ())
        for one in (layer, *control.layers):
            require_crs(one.qgis_crs, one.name)
        units = (
            plane_unit(layer.qgis_crs, layer.name),
            plane_unit(control.crs, control.inputs[-1][1]),
        )
        return partial(self._work_on, layer, control, units, inputs.switch("HAUSBRANDT"))

    def _work_on(
        self,
        layer: Source,
        control: ControlPoints,
        units: tuple[float, float],
        correct: bool,
        outputs: Outputs,
    ) -> None:
        log, ends = outputs.log, (on_ellipsoid(layer.qgis_crs), on_ellipsoid(control.crs))
        fitted = ControlFit.after(Chain(()), control.read(log), units, correct, log)
        if ends[0] and ends[1]:
            warn_of_projections(ends[0], ends[1], fitted.adjustment.points, log)
        run_layer(
            layer,
            LayerTransformation(layer, Chain((fitted.step,)), control.crs, log).job(),
            outputs,
        )
        _, _, rotation, scale = plane_parameters(fitted.adjustment.fit)[0].tolist()
        outputs.results.update(ROTATION=rotation, SCALE=scale)
        publish_fit(fitted, control.crs, outputs)
        if outputs.wanted("REPORT"):
            inputs = [fit_options.described(tr("Input layer"), layer), *control.inputs]
            outputs.report(fit_report(fitted, self.displayName(), inputs, log))
