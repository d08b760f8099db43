"""Estimate Helmert parameters from common points."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.arrays import Array
from ...core.fitting import leave_one_out
from ...core.fitting.estimates import helmert_of
from ...core.fitting.similarity import narrowness
from ...core.helmert import Convention, Helmert
from ...core.helmert_text import format_operation
from ...core.messages import Message
from ...core.parameter_set import CONVENTION_NAMES
from ...host.translate import spelt, tr, translated
from ...layers.batch import Field
from ...layers.common_points import match_points
from ...layers.fields import METRES, Column, vector_columns
from ...reports.fit_parameters import space_parameters
from ...reports.fit_sections import FitSections
from ...reports.point_tables import Coordinates
from ...reports.run_report import control_inputs, fitted_accuracy, run_report
from ...transform.fits.adjustment import Adjustment, Errors
from ..base import parameters as p
from ..base.algorithm import FITTING, GeodesyAlgorithm, Work
from ..base.features import failed_output
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import (
    common_point_parameters,
    read_control_layers,
    tolerance_parameter,
)
from ..options.fit_outputs import (
    NORTH_AND_EAST,
    fit_outputs,
    or_null,
    publish_adjustment,
    residual_columns,
)
from ..options.height_options import height_field_parameter, height_parameters
from ..options.set_options import NUMBERS, convention_parameter
from .space_points import SpacePoints

UNITS = ("m", "m", "m", "″", "″", "″", "ppm")
RESIDUAL_COLUMNS = residual_columns(
    *vector_columns("v", METRES, Message("geocentric residual")),
    *NORTH_AND_EAST,
    Column("v_up", METRES, Message("residual upwards")),
)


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
            height_field_parameter("TARGET_HEIGHT_FIELD", "TARGET", tr("Target height field")),
            *fit_outputs(),
            failed_output(),
            QgsProcessingOutputString("OPERATION", tr("Parameter set")),
            *(QgsProcessingOutputNumber(n, f"{n} ({spelt(u)})") for n, u in zip(NUMBERS, UNITS)),
            *(
                QgsProcessingOutputNumber(f"SD_{n}", tr("Standard deviation of {name}", name=n))
                for n in NUMBERS
            ),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layers, log = read_control_layers(inputs), inputs.log
        source = SpacePoints(inputs, layers.source, "HEIGHT_FIELD")
        target = SpacePoints(inputs, layers.target, "TARGET_HEIGHT_FIELD")
        name = inputs.text("WEIGHT_FIELD")
        in_source, in_target = (s.layer.fields.lookupField(name) >= 0 for s in (source, target))
        weighted = target if in_target and not in_source else source
        weighted.weight = inputs.field("WEIGHT_FIELD", weighted.layer)
        translation_only, tolerance = inputs.index("MODEL") == 1, inputs.positive("TOLERANCE")
        convention = inputs.choice("CONVENTION", Convention)

        def work(outputs: Outputs) -> None:
            points = match_points(source.reader(), target.reader(), layers.exclude, log)
            old, new = points.source[:, :3], points.target[:, :3]
            weights = points.source[:, 3] * points.target[:, 3]
            adjustment = Adjustment.of(
                points,
                old,
                new,
                log,
                tolerance=tolerance,
                weights=weights,
                translation_only=translation_only,
            )
            helmert, deviations = helmert_of(adjustment.fit, convention)
            warnings = _fit_warnings(helmert, old[points.used], target)
            for warning in (*source.warnings(), *target.warnings(), *warnings):
                log.warn(warning)
            log.info("Fitted: {operation}", operation=format_operation(helmert))
            outputs.results.update(_numbers(helmert, deviations), FAILED=points.failed)
            errors, local = _errors(adjustment), target.local_vectors(new, adjustment.residuals)
            places, crs = target.on_map(new)
            publish_adjustment(
                adjustment,
                errors,
                outputs,
                name=source.layer.name,
                columns=RESIDUAL_COLUMNS,
                residuals=np.hstack([adjustment.residuals, local]),
                places=places,
                crs=crs,
            )
            if outputs.wanted("REPORT"):
                sections = FitSections(
                    adjustment,
                    errors,
                    model=tr("X′ = C′ + factor·R·(X − C), where C and C′ are the centroids."),
                    parameters=space_parameters(adjustment.fit, helmert, deviations),
                    old=Coordinates("XYZ", old),
                    new=Coordinates("XYZ", new),
                    residuals=local,
                    places=target.plan(new),
                    operation=format_operation(helmert),
                )
                report = run_report(
                    tr("Report of an estimate of Helmert parameters"),
                    inputs=control_inputs(layers),
                    accuracy=fitted_accuracy(errors),
                    steps=[source.step(), target.step(), _model(helmert, weighted.weight)],
                    warnings=log.warnings,
                    sections=sections.html(),
                )
                outputs.report(report)

        return work


def _numbers(helmert: Helmert, deviations: Array) -> dict[str, Any]:
    values = (*helmert.translation, *helmert.rotation, helmert.scale)
    numbers = {**dict(zip(NUMBERS, values)), "OPERATION": format_operation(helmert)}
    for number, deviation in zip_longest(NUMBERS, deviations, fillvalue=np.nan):
        numbers[f"SD_{number}"] = or_null(deviation)
    return numbers


def _errors(adjustment: Adjustment) -> Errors:
    left_out = np.linalg.norm(leave_one_out.of_fit(adjustment.fit), axis=1)
    return Errors(adjustment.spread(left_out), np.linalg.norm(adjustment.residuals, axis=1))


def _fit_warnings(helmert: Helmert, used: Any, target: SpacePoints) -> Iterator[Message]:
    if helmert.convention is not None and narrowness(used) < 0.01:
        yield Message("The common points are nearly on a line, so the fit is weak away from it.")
    if target.crs and (max(map(abs, helmert.rotation)) > 3600 or abs(helmert.scale) > 1e4):
        yield Message(
            "The rotation or the scale is far too large for a change of datum. If that is what "
            "this is, check the ids, the CRSs, and that no axes are swapped."
        )


def _model(helmert: Helmert, weight: Field | None) -> str:
    model = tr("A translation, by least squares.")
    if helmert.convention is not None:
        model = tr(
            "Seven parameters, by least squares. Convention: {convention}. R is the exact matrix, "
            "as in PROJ.",
            convention=translated(CONVENTION_NAMES[helmert.convention]),
        )
    return f"{model} {tr('Weights: {field}.', field=weight.name)}" if weight else model
