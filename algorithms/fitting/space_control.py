"""Common points in space: from the parameters to a Helmert set, and to its outputs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.fitting import leave_one_out
from ...core.fitting.estimates import centroid_deviations, helmert_of
from ...core.fitting.similarity import SimilarityFit, narrowness
from ...core.helmert import Convention, Helmert
from ...core.helmert_text import format_operation
from ...core.messages import Message
from ...core.parameter_set import CONVENTION_NAMES
from ...host.translate import tr, translated
from ...layers.batch import Field
from ...layers.common_points import match_points
from ...layers.fields import METRES, Column, vector_columns
from ...reports.fit_sections import Coordinates, FitSections, Quantity
from ...transform.fits.adjustment import Adjustment, Errors
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.fit_outputs import NORTH_AND_EAST, or_null, publish, residual_columns
from ..options.reporting import described, run_report
from ..options.set_options import NUMBERS
from .space_points import SpacePoints

UNITS = ("m", "m", "m", "″", "″", "″", "ppm")
RESIDUAL_COLUMNS = residual_columns(
    *vector_columns("v", METRES, Message("geocentric residual")),
    *NORTH_AND_EAST,
    Column("v_up", METRES, Message("residual upwards")),
)


class SpaceControl:
    """SOURCE and TARGET, with their heights and weights."""

    def __init__(self, inputs: Inputs) -> None:
        self._source = source = SpacePoints(inputs, "SOURCE", "HEIGHT_FIELD")
        self._target = target = SpacePoints(inputs, "TARGET", "TARGET_HEIGHT_FIELD")
        name = inputs.text("WEIGHT_FIELD")
        in_source, in_target = (s.layer.fields.lookupField(name) >= 0 for s in (source, target))
        weighted = target if in_target and not in_source else source
        self._weight = weighted.weight = inputs.field("WEIGHT_FIELD", weighted.layer)
        self._translation_only, self._exclude = inputs.index("MODEL") == 1, inputs.raw("EXCLUDE")
        self._convention = Convention(inputs.index("CONVENTION"))
        self._tolerance = inputs.positive("TOLERANCE")

    def estimate(self, outputs: Outputs) -> None:
        """Read the points, fit them, and write every output."""
        source, target, log = self._source, self._target, outputs.log
        points = match_points(source.reader(), target.reader(), self._exclude, log)
        old, new = points.source[:, :3], points.target[:, :3]
        weights = points.source[:, 3] * points.target[:, 3]
        adjustment = Adjustment.of(points, old, new, log, weights, self._translation_only)
        helmert, deviations = helmert_of(adjustment.fit, self._convention)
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
            outputs.results[f"SD_{number}"] = or_null(deviation)

        local = target.local_vectors(new, adjustment.residuals)
        residuals = np.hstack([adjustment.residuals, local])
        adjustment.judge(self._tolerance, log)
        misses = (leave_one_out.of_fit(adjustment.fit), adjustment.residuals)
        left_out, final = (np.linalg.norm(rows, axis=1) for rows in misses)
        errors = Errors(adjustment.spread(left_out), final)
        publish(adjustment, errors, outputs, RESIDUAL_COLUMNS, residuals, *target.on_map(new))
        if outputs.wanted("REPORT"):
            sides = (tr("Source points"), source.layer), (tr("Target points"), target.layer)
            inputs = [described(role, layer.name, layer.qgis_crs) for role, layer in sides]
            steps = [*source.steps(), *target.steps(), _model(helmert, self._weight)]
            sections = FitSections(
                adjustment,
                errors,
                tr("X′ = C′ + factor·R·(X − C), where C and C′ are the centroids."),
                _parameters(adjustment.fit, helmert, deviations),
                Coordinates("XYZ", old),
                Coordinates("XYZ", new),
                local,
                target.plan(new),
                self._tolerance,
                operation=operation,
            )
            report = run_report(
                tr("Report of an estimate of Helmert parameters"), inputs, steps, log
            )
            outputs.report(report.html(*sections.html()))


def _parameters(fit: SimilarityFit, helmert: Helmert, deviations: Array) -> list[Quantity]:
    shifts = zip("XYZ", fit.target_centre - fit.source_centre, centroid_deviations(fit))
    rows = [
        Quantity(tr("Centroid C, {axis}", axis=axis), value, None, "m", 4)
        for axis, value in zip("XYZ", fit.source_centre)
    ]
    rows += [Quantity(tr("Shift C′ − C, {axis}", axis=a), v, sd, "m", 4) for a, v, sd in shifts]
    if helmert.convention is not None:
        rows.append(Quantity(tr("Scale factor"), fit.factor, deviations[6] / 1e6, "", 10))
        rows.append(Quantity(tr("Scale change"), helmert.scale, deviations[6], "ppm", 4))
        rows += [
            Quantity(tr("Rotation about {axis}", axis=axis), value / size, sd / size, unit, places)
            for unit, size, places in (("″", 1, 6), ("gon", 3240, 9))
            for axis, value, sd in zip("XYZ", helmert.rotation, deviations[3:6])
        ]
    return rows


def _doubts(helmert: Helmert, used: Any, target: SpacePoints) -> Iterator[Message]:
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
