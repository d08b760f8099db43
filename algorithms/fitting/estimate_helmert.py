"""Estimate Helmert parameters from common points."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.fitting.estimates import helmert_of
from ...core.fitting.similarity import narrowness
from ...core.helmert import Convention, Helmert
from ...core.helmert_text import format_operation
from ...core.messages import Message
from ...core.parameter_set import CONVENTION_NAMES
from ...host.translate import tr, translated
from ...layers.common_points import match_points
from ...layers.fields import METRES, Column, vector_columns
from ..reports.fit_report import FitReport
from ..shared import fitting
from ..shared import parameters as p
from ..shared.base import FITTING, GeodesyAlgorithm, Work
from ..shared.features import failed_output
from ..shared.height_options import height_field_parameter, height_parameters
from ..shared.inputs import Inputs
from ..shared.outputs import Outputs
from ..shared.space_points import SpacePoints
from ..shared.transformation import NUMBERS, convention_parameter

UNITS = ("m", "m", "m", "″", "″", "″", "ppm")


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
    COLUMNS = fitting.residual_columns(
        *vector_columns("v", METRES, Message("geocentric residual")),
        *fitting.NORTH_AND_EAST,
        Column("v_up", METRES, Message("residual upwards")),
    )

    def declare(self) -> list[Any]:
        return [
            *fitting.common_point_parameters(),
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
            *fitting.fit_outputs(),
            failed_output(),
            QgsProcessingOutputString("OPERATION", tr("Parameter set")),
            *(QgsProcessingOutputNumber(n, f"{n} ({u})") for n, u in zip(NUMBERS, UNITS)),
            *(
                QgsProcessingOutputNumber(f"SD_{n}", tr("Standard deviation of {name}", name=n))
                for n in NUMBERS
            ),
        ]

    def plan(self, inputs: Inputs) -> Work:
        source = SpacePoints(inputs, "SOURCE", "HEIGHT_FIELD")
        target = SpacePoints(inputs, "TARGET", "TARGET_HEIGHT_FIELD")
        name = inputs.text("WEIGHT_FIELD")
        in_source, in_target = (s.layer.fields.lookupField(name) >= 0 for s in (source, target))
        weighted = target if in_target and not in_source else source
        weighted.weight = inputs.field("WEIGHT_FIELD", weighted.layer)
        translation_only, exclude = inputs.index("MODEL") == 1, inputs.raw("EXCLUDE")
        convention = Convention(inputs.index("CONVENTION"))

        def work(outputs: Outputs) -> None:
            log = outputs.log
            points = match_points(source.reader(), target.reader(), exclude, log)
            old, new = points.source[:, :3], points.target[:, :3]
            weights = points.source[:, 3] * points.target[:, 3]
            adjustment = fitting.Adjustment.of(points, old, new, log, weights, translation_only)
            helmert, deviations = helmert_of(adjustment.fit, convention)
            for doubt in (
                *source.notes(),
                *target.notes(),
                *_doubts(helmert, old[points.used], target),
            ):
                log.warn(doubt)
            operation = format_operation(helmert)
            log.info(Message("Fitted: {operation}", operation=operation))
            values = (*helmert.translation, *helmert.rotation, helmert.scale)
            outputs.results.update(zip(NUMBERS, values), OPERATION=operation, FAILED=points.failed)
            for number, deviation in zip(NUMBERS, [*deviations, *[np.nan] * 4]):
                outputs.results[f"SD_{number}"] = fitting.or_null(deviation)

            local = target.local_vectors(new, adjustment.residuals)
            residuals = np.hstack([adjustment.residuals, local])
            adjustment.publish(outputs, self.COLUMNS, residuals, *target.on_map(new))
            if outputs.wanted("REPORT"):
                report = FitReport(
                    self.displayName(),
                    [(tr("Source points"), source.layer), (tr("Target points"), target.layer)],
                    _model(helmert, weighted.weight.name if weighted.weight else ""),
                    list(zip(NUMBERS, values, deviations, UNITS, (4, 4, 4, 6, 6, 6, 5))),
                    local,
                    target.plan(new),
                    operation,
                )
                outputs.report(report.html(adjustment, log.warnings))

        return work


def _doubts(helmert: Helmert, used: Any, target: SpacePoints) -> Iterator[Message]:
    if helmert.convention is not None and narrowness(used) < 0.01:
        yield Message("The common points are nearly on a line, so the fit is weak away from it.")
    if target.crs and (max(map(abs, helmert.rotation)) > 3600 or abs(helmert.scale) > 1e4):
        yield Message(
            "The rotation or the scale is far too large for a change of datum. If that is what "
            "this is, check the ids, the CRSs, and that no axes are swapped."
        )


def _model(helmert: Helmert, weight: str) -> str:
    model = "X′ = T + X."
    if helmert.convention is not None:
        model = tr(
            "X′ = T + (1 + SCALE)·R·X. Convention: {convention}. R is the exact matrix, "
            "as in PROJ.",
            convention=translated(CONVENTION_NAMES[helmert.convention]),
        )
    return f"{model} {tr('Weights: {field}.', field=weight)}" if weight else model
