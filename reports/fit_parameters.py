"""What a report says of a fit in the plane, and of one in space."""

from __future__ import annotations

from ..core.arrays import Array
from ..core.fitting.estimates import centroid_deviations, plane_parameters
from ..core.fitting.similarity import SimilarityFit
from ..core.helmert import Helmert
from ..host.translate import tr, translated
from ..transform.fits.control_fit import ControlFit
from ..transform.fits.interpolation import NAMES
from .fit_sections import FitSections, Quantity
from .point_tables import map_coordinates


def plane_sections(fitted: ControlFit) -> list[str]:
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
        model=model,
        parameters=parameters,
        old=map_coordinates(fitted.control.old_crs, adjustment.points.source),
        new=map_coordinates(fitted.control.new_crs, adjustment.points.target),
        residuals=adjustment.residuals[:, ::-1],
        places=fitted.new,
        comparison=comparison,
    ).html()


def space_parameters(fit: SimilarityFit, helmert: Helmert, deviations: Array) -> list[Quantity]:
    """Return the rows of a Helmert set about its centroids."""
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
