"""Common points in space: from the parameters to a Helmert set, and to its outputs."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.fitting.estimates import helmert_of
from ...core.fitting.similarity import narrowness
from ...core.helmert import Convention, Helmert
from ...core.helmert_text import format_operation
from ...core.messages import Message
from ...core.parameter_set import CONVENTION_NAMES
from ...host.translate import tr, translated
from ...layers.common_points import match_points
from ...layers.fields import METRES, Column, vector_columns
from ...reports.fit_report import FitReport
from ...transform.adjustment import Adjustment
from .fit_options import NORTH_AND_EAST, described, or_null, publish, residual_columns
from .inputs import Inputs
from .outputs import Outputs
from .space_points import SpacePoints
from .transformation import NUMBERS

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

    def estimate(self, title: str, outputs: Outputs) -> None:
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
        publish(adjustment, outputs, RESIDUAL_COLUMNS, residuals, *target.on_map(new))
        if outputs.wanted("REPORT"):
            roles = tr("Source points"), tr("Target points")
            report = FitReport(
                title,
                list(map(described, roles, (source.layer, target.layer))),
                _model(helmert, self._weight.name if self._weight else ""),
                list(zip(NUMBERS, values, deviations, UNITS, (4, 4, 4, 6, 6, 6, 5))),
                local,
                target.plan(new),
                operation,
            )
            outputs.report(report.html(adjustment, log.warnings))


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
