"""A report's sections on a fit: its parameters, its accuracy, and its points."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.fitting.blunders import SIGNIFICANCE, can_test, critical_tau
from ..core.fitting.estimates import centroid_deviations, plane_parameters
from ..core.fitting.similarity import SimilarityFit
from ..core.helmert import Helmert
from ..host.translate import spelt, tr, translated
from ..transform.fits.adjustment import Adjustment, Errors, rms
from ..transform.fits.control_fit import ControlFit
from ..transform.fits.plane_fit import NAMES, Interpolation
from .page import element, figure, metres, number, table
from .point_tables import Coordinates, both_systems, map_coordinates
from .residual_plot import residual_plot, role_names

#: Metres, in a table with four decimals.
_SHOWN_AS_ZERO = 5e-5


class Quantity(NamedTuple):
    """A row of parameters. A deviation of None does not apply, and NaN is unknown."""

    name: str
    value: float
    deviation: float | None
    unit: str
    decimals: int


@dataclass(frozen=True, eq=False)
class FitSections:
    """A report's sections on a fit, from its residuals (north, east, up) and places, in metres."""

    adjustment: Adjustment
    errors: Errors
    model: str
    parameters: Sequence[Quantity]
    old: Coordinates
    new: Coordinates
    residuals: Array
    places: Array
    #: Each method's name, its leave-one-out RMS, and whether it is the one used.
    comparison: Sequence[tuple[str, float, bool]] = ()
    #: What else bears on the choice among them.
    advice: str = ""
    operation: str = ""

    def html(self) -> list[str]:
        """Return the blocks."""
        return [*self._accuracy(), *self._comparison(), *self._parameters(), *self._points()]

    def _accuracy(self) -> list[str]:
        points, fit = self.adjustment.points, self.adjustment.fit
        used, (worst, largest) = points.used, self.adjustment.largest_residual
        checks, rejected = self.adjustment.checks, self.adjustment.rejected
        means = np.sqrt((self.residuals[used] ** 2).mean(axis=0)).tolist()
        names = tr("mx, to the north (m)"), tr("my, to the east (m)"), tr("mh, upwards (m)")
        rows = [
            (tr("Points in the fit"), int(used.sum())),
            (tr("Check points"), int(checks.sum())),
            (tr("Rejected points"), int(rejected.sum())),
            (tr("Degrees of freedom"), fit.degrees_of_freedom),
            (tr("Sigma0 (m)"), figure(fit.sigma0, 4)),
            *((name, figure(mean, 4)) for name, mean in zip(names, means)),
            (tr("Mean position error mp = √(mx² + my²) (m)"), figure(math.hypot(*means[:2]), 4)),
            (tr("Largest residual, at {id} (m)", id=worst), figure(largest, 4)),
            (tr("RMS of the leave-one-out errors (m)"), figure(rms(self.errors.left_out), 4)),
        ]
        if checks.any():
            checked = figure(rms(self.errors.final[checks]), 4)
            rows.append((tr("RMS of the errors at check points (m)"), checked))
        test = tr("There are too few points to test for blunders.")
        if can_test(fit):
            test = tr(
                "Blunder test: a robust fit, then Pope's τ on whole points, repeated, at a level "
                "of {level} % for the fit as a whole. Critical value in the first round: {tau}. "
                "Suspect points: {count}.",
                level=number(100 * SIGNIFICANCE),
                tau=figure(critical_tau(fit), 2),
                count=len(self.adjustment.suspects),
            )
        return [
            element("h2", tr("Accuracy of the fit")),
            self._verdict(largest),
            *self._outside_the_verdict(),
            table((), rows, (1,)),
            element("p", tr("mx and my are the root mean squares of the residuals.") + " " + test),
        ]

    def _verdict(self, largest: float) -> str:
        tolerance = self.adjustment.tolerance
        if tolerance is None:
            return element("p", tr("No tolerance was set, so the fit is not judged."))
        values = {"largest": figure(largest, 4), "tolerance": number(tolerance)}
        if not self.adjustment.fit.degrees_of_freedom:
            return element(
                "p", tr("The fit is not judged: nothing checks these points."), "verdict suspect"
            )
        if not self.adjustment.is_over_tolerance:
            text = tr(
                "The fit is accepted: the largest residual, {largest} m, is within {tolerance} m.",
                **values,
            )
            return element("p", text, "verdict")
        text = tr(
            "The fit is not accepted: the largest residual, {largest} m, is over {tolerance} m.",
            **values,
        )
        return element("p", text, "verdict suspect")

    def _outside_the_verdict(self) -> Iterator[str]:
        """Name the excluded points whose errors a reader must not take as accepted."""
        adjustment, final = self.adjustment, self.errors.final

        def named(marked: Array) -> str:
            rows = np.flatnonzero(marked)
            return ", ".join(f"{adjustment.points.ids[n]} ({metres(final[n], 3)})" for n in rows)

        if rejected := named(adjustment.rejected):
            text = tr("Rejected as blunders, and in none of these figures: {ids}.", ids=rejected)
            yield element("p", text, "rejected")
        if over := named(adjustment.checks & (final > (adjustment.tolerance or np.inf))):
            yield element("p", tr("Check points over the tolerance: {ids}.", ids=over), "suspect")

    def _comparison(self) -> list[str]:
        known = [(error, name) for name, error, _ in self.comparison if not math.isnan(error)]
        if not known:
            return []
        rows = [(name, figure(e, 4), tr("used") * used) for name, e, used in self.comparison]
        text = tr(
            "Each point is left out in turn, and found from the others. The best here: {method}.",
            method=min(known)[1],
        )
        header = tr("Method"), tr("RMS of the leave-one-out errors (m)"), ""
        return [
            element("h2", tr("Methods compared")),
            table(header, rows, (1,)),
            element("p", text),
            element("p", self.advice) if self.advice else "",
        ]

    def _parameters(self) -> list[str]:
        rows = [
            (name, figure(value, places), "" if sd is None else figure(sd, places), spelt(unit))
            for name, value, sd, unit, places in self.parameters
        ]
        header = tr("Quantity"), tr("Value"), tr("Standard deviation"), tr("Unit")
        return [
            element("h2", tr("The fit, about its centroids")),
            element("p", self.model),
            table(header, rows, (1, 2)),
            f"<p>{element('code', self.operation)}</p>" if self.operation else "",
        ]

    def _points(self) -> list[str]:
        points, errors = self.adjustment.points, self.errors
        marks = self.adjustment.suspect, self.adjustment.rejected, self.adjustment.checks
        roles = np.select(marks, ("suspect", "rejected", "check"), "").tolist()
        remarks = role_names()
        lengths = np.linalg.norm(self.residuals, axis=1)
        columns = {tr("Length (m)"): lengths, tr("Left out (m)"): errors.left_out}
        explanation = tr(
            "Residuals are those of the fit, before any interpolation. 'Left out' is the error of "
            "a point when it is found from the other points alone."
        )
        if np.any(errors.final >= _SHOWN_AS_ZERO):
            columns[tr("Error in the result (m)")] = errors.final
        if np.all(errors.final[points.used] < _SHOWN_AS_ZERO):
            explanation += " " + tr(
                "Each point of the fit lands exactly on its given place, so its error in the "
                "result is 0. That says nothing of the accuracy between the points."
            )
        metres = np.column_stack([self.residuals, *columns.values()]).tolist()
        rows = [
            (name, *(figure(value, 4) for value in row), figure(tau, 2), remarks[role])
            for name, row, tau, role in zip(points.ids, metres, self.adjustment.tau, roles)
        ]
        axes = [tr("North (m)"), tr("East (m)"), tr("Up (m)")][: self.residuals.shape[1]]
        header = tr("Point"), *axes, *columns, "τ", ""
        unmatched = [
            (tr("Only in '{layer}'", layer=layer), ", ".join(ids))
            for layer, ids in points.unmatched
            if ids
        ]
        return [
            element("h2", tr("Control points")),
            both_systems(points.ids, self.old, self.new, styles=roles),
            table((), unmatched) if unmatched else "",
            element("h2", tr("Residuals, given minus fitted")),
            residual_plot(points.ids, self.places, self.residuals[:, 1::-1], roles),
            element("p", explanation),
            table(header, rows, range(1, len(header) - 1), roles),
        ]


def plane_sections(fitted: ControlFit, *, is_whole_chain: bool) -> list[str]:
    """Return the report's sections on the fit. PROJ can do a similarity that is the whole chain."""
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
    advice = tr(
        "Over a county, no NTv2 grid can follow Hausbrandt's correction to 1 mm. If others will "
        "need a grid of this transformation, choose the spline before you move any data."
    )
    has_pipeline = is_whole_chain and fitted.step.method is Interpolation.NONE
    if has_pipeline:
        model += " " + tr(
            "The PROJ pipeline below does the same, from the old points to the new, with the "
            "easting first."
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
        advice=advice if fitted.step.method is Interpolation.HAUSBRANDT else "",
        operation=fitted.step.pipeline() if has_pipeline else "",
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
