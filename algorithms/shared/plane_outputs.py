"""The outputs of a fit in the plane."""

from __future__ import annotations

from typing import Any

from ...core.fitting.estimates import plane_parameters
from ...host.log import Log
from ...host.translate import translated
from ...reports.fit_report import FitReport
from ...transform.control_fit import ControlFit
from .fit_options import NORTH_AND_EAST, publish, residual_columns
from .outputs import Outputs

RESIDUAL_COLUMNS = residual_columns(*NORTH_AND_EAST)


def publish_fit(fitted: ControlFit, crs: Any, outputs: Outputs) -> None:
    """Write the output numbers and RESIDUALS."""
    adjustment = fitted.adjustment
    residuals, places = adjustment.residuals[:, ::-1], adjustment.points.target
    publish(adjustment, outputs, RESIDUAL_COLUMNS, residuals, places.T, crs)


def fit_report(fitted: ControlFit, title: str, inputs: list[tuple[str, str, str]], log: Log) -> str:
    """Return REPORT."""
    values, deviations = plane_parameters(fitted.adjustment.fit)
    names, units = ("TE", "TN", "ROTATION", "SCALE"), ("m", "m", "°", "ppm")
    report = FitReport(
        title,
        inputs,
        translated(fitted.step.describe()),
        list(zip(names, values, deviations, units, (4, 4, 10, 5))),
        fitted.adjustment.residuals[:, ::-1],
        fitted.new,
    )
    return report.html(fitted.adjustment, log.warnings)
