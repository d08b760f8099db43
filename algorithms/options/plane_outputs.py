"""The parameters and the outputs of a fit in the plane."""

from __future__ import annotations

from typing import Any

from ...core.fitting.estimates import centroid_deviations, plane_parameters
from ...host.translate import tr, translated
from ...reports.fit_sections import FitSections, Quantity
from ...transform.fits.control_fit import ControlFit
from ...transform.fits.interpolation import NAMES, Interpolation
from ..base import parameters as p
from ..base.outputs import Outputs
from .fit_outputs import NORTH_AND_EAST, publish, residual_columns
from .reporting import map_coordinates

RESIDUAL_COLUMNS = residual_columns(*NORTH_AND_EAST)


def interpolation_parameter(default: Interpolation | None) -> p.Definition:
    """The parameter INTERPOLATION."""
    text = tr(
        "How the fit's residuals are spread over the data. Hausbrandt's correction is the default, "
        "since Polish rules prescribe it. The report says which is best for these points."
    )
    options = list(map(translated, NAMES.values()))
    chosen = None if default is None else int(default)
    return p.choice("INTERPOLATION", tr("Interpolation of the residuals"), text, options, chosen)


def publish_fit(fitted: ControlFit, crs: Any, tolerance: float | None, outputs: Outputs) -> None:
    """Write the output numbers and RESIDUALS."""
    adjustment = fitted.adjustment
    adjustment.judge(tolerance, outputs.log)
    residuals, places = adjustment.residuals[:, ::-1], adjustment.points.target
    publish(adjustment, fitted.errors, outputs, RESIDUAL_COLUMNS, residuals, places.T, crs)


def fit_sections(
    fitted: ControlFit, old_crs: Any, new_crs: Any, tolerance: float | None
) -> list[str]:
    """Return the report's sections on the fit."""
    adjustment, fit = fitted.adjustment, fitted.adjustment.fit
    (*_, angle, ppm), (*_, angle_sd, ppm_sd) = (one.tolist() for one in plane_parameters(fit))
    (old_east, old_north), (new_east, new_north) = fit.source_centre, fit.target_centre
    east_sd, north_sd = centroid_deviations(fit).tolist()
    parameters = [
        Quantity(tr("Centroid before the fit, north"), old_north, None, "m", 4),
        Quantity(tr("Centroid before the fit, east"), old_east, None, "m", 4),
        Quantity(tr("Centroid after the fit, north"), new_north, north_sd, "m", 4),
        Quantity(tr("Centroid after the fit, east"), new_east, east_sd, "m", 4),
        Quantity(tr("Scale factor"), fit.factor, ppm_sd / 1e6, "", 10),
        Quantity(tr("Scale change"), ppm, ppm_sd, "ppm", 4),
        Quantity(tr("Rotation, anticlockwise"), angle, angle_sd, "°", 8),
        Quantity(tr("Rotation, anticlockwise"), angle / 0.9, angle_sd / 0.9, "gon", 8),
    ]
    model = tr(
        "A point, as any earlier steps leave it, is counted from the first centroid, turned, "
        "scaled, and added to the second."
    )
    comparison = [
        (translated(NAMES[method]), error, method is fitted.step.method)
        for method, error in fitted.comparison().items()
    ]
    return FitSections(
        adjustment,
        fitted.errors,
        model,
        parameters,
        map_coordinates(old_crs, adjustment.points.source),
        map_coordinates(new_crs, adjustment.points.target),
        adjustment.residuals[:, ::-1],
        fitted.new,
        tolerance,
        comparison,
    ).html()
