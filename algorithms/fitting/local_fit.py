"""A plane Helmert fit with Hausbrandt's correction."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber

from ...core.arrays import Array
from ...core.fitting.estimates import plane_parameters
from ...core.messages import GeodesyError, Message
from ...crs.definition import plane_unit
from ...host.translate import tr, translated
from ...layers.batch import Batch
from ...layers.common_points import CommonPoints, PointReader, match_points
from ...layers.geometry_kinds import GeometryKind
from ...transform.chain import Chain
from ...transform.layer_job import LayerTransformation
from ...transform.steps.plane_fit import PlaneFit
from ..reports.fit_report import FitReport
from ..shared import fitting
from ..shared import parameters as p
from ..shared.base import FITTING, GeodesyAlgorithm, Work
from ..shared.features import failed_output, input_parameter, job_work, output_parameter
from ..shared.inputs import Inputs
from ..shared.outputs import Outputs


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
    COLUMNS = fitting.residual_columns(*fitting.NORTH_AND_EAST)

    def declare(self) -> list[Any]:
        text = tr("Spreads the residuals, so that common points land on their target coordinates.")
        return [
            input_parameter(GeometryKind.ANY),
            *fitting.common_point_parameters(),
            p.switch("HAUSBRANDT", tr("Apply Hausbrandt's correction"), text, True),
            output_parameter(Message("Fitted")),
            *fitting.fit_outputs(),
            failed_output(),
            QgsProcessingOutputNumber("SCALE", tr("Scale change (ppm)")),
            QgsProcessingOutputNumber("ROTATION", tr("Rotation, anticlockwise (°)")),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layer = inputs.source()
        GeometryKind.ANY.check_layer(layer)
        source, target = (
            PointReader(*fitting.read_side(inputs, n), _xy) for n in ("SOURCE", "TARGET")
        )
        _, old_unit, new_unit = (
            plane_unit(one.qgis_crs, one.name) for one in (layer, source.source, target.source)
        )
        if layer.qgis_crs != source.source.qgis_crs:
            raise GeodesyError("INPUT and SOURCE are in different CRSs. Bring them into the same.")
        correct, exclude = inputs.switch("HAUSBRANDT"), inputs.raw("EXCLUDE")

        def work(outputs: Outputs) -> None:
            log, crs = outputs.log, target.source.qgis_crs
            points = match_points(source, target, exclude, log)
            old, new = points.source * old_unit, points.target * new_unit
            adjustment = fitting.Adjustment.of(points, old, new, log)
            if correct:
                _refuse_conflicts(points)
            used = points.used
            step = PlaneFit(adjustment.fit, old[used], new[used], correct, (old_unit, new_unit))
            job_work(layer, LayerTransformation(layer, Chain((step,)), crs, log).job())(outputs)
            values, deviations = plane_parameters(adjustment.fit)
            outputs.results.update(ROTATION=float(values[2]), SCALE=float(values[3]))
            residuals = adjustment.residuals[:, ::-1]
            adjustment.publish(outputs, self.COLUMNS, residuals, points.target.T, crs)
            if outputs.wanted("REPORT"):
                roles = tr("Input layer"), tr("Source points"), tr("Target points")
                names, units = ("TE", "TN", "ROTATION", "SCALE"), ("m", "m", "°", "ppm")
                report = FitReport(
                    self.displayName(),
                    list(zip(roles, (layer, source.source, target.source))),
                    translated(step.describe()),
                    list(zip(names, values, deviations, units, (4, 4, 10, 5))),
                    residuals,
                    new,
                )
                outputs.report(report.html(adjustment, log.warnings))

        return work


def _xy(batch: Batch) -> list[Array]:
    batch.require_geometry()
    return [batch.vertices.x, batch.vertices.y]


def _refuse_conflicts(points: CommonPoints) -> None:
    """One place cannot land on two."""
    first_at: dict[tuple[float, ...], int] = {}
    for row in np.flatnonzero(points.used):
        other = first_at.setdefault(tuple(points.source[row]), int(row))
        if np.any(points.target[row] != points.target[other]):
            raise GeodesyError(
                "The points '{first}' and '{second}' coincide in SOURCE but not in TARGET. List "
                "one of them in EXCLUDE.",
                first=points.ids[other],
                second=points.ids[row],
            )
