"""The report of a fit."""

from __future__ import annotations

import datetime
import math
from collections.abc import Sequence
from dataclasses import dataclass

from ..core.arrays import Array
from ..core.fitting.blunders import SIGNIFICANCE, can_test
from ..host.translate import tr
from ..transform.adjustment import Adjustment
from .page import element, page, table
from .residual_plot import residual_plot


def figure(value: float, decimals: int) -> str:
    """Return a number for a table; a dash if it is unknown."""
    return "—" if math.isnan(value) else f"{round(value, decimals) + 0.0:.{decimals}f}"


@dataclass(frozen=True, eq=False)
class FitReport:
    """What one kind of fit has to say. ``residuals`` has north, east, and perhaps up."""

    title: str
    #: Role, name and CRS.
    layers: Sequence[tuple[str, str, str]]
    model: str
    #: Name, value, standard deviation, unit and decimals.
    parameters: Sequence[tuple[str, float, float, str, int]]
    residuals: Array
    #: East and north in metres.
    places: Array
    operation: str = ""

    def html(self, adjustment: Adjustment, warnings: Sequence[str]) -> str:
        """Return the document, with the run's warnings at its head."""
        points, fit = adjustment.points, adjustment.fit
        roles = [
            "suspect" if suspect else "" if used else "check"
            for suspect, used in zip(adjustment.suspect, points.used)
        ]
        remarks = {"": "", "suspect": tr("Suspect"), "check": tr("Check point")}
        axes = [tr("North (m)"), tr("East (m)"), tr("Up (m)")][: self.residuals.shape[1]]
        residuals = [
            (name, *(figure(v, 4) for v in (*row, math.hypot(*row))), remarks[role])
            for name, row, role in zip(points.ids, self.residuals.tolist(), roles)
        ]
        parameters = [
            (name, figure(value, decimals), figure(deviation, decimals), unit)
            for name, value, deviation, unit, decimals in self.parameters
        ]
        quality = [
            (tr("Points in the fit"), int(points.used.sum())),
            (tr("Check points"), int((~points.used).sum())),
            (tr("Degrees of freedom"), fit.degrees_of_freedom),
            (tr("Sigma0 (m)"), figure(fit.sigma0, 4)),
        ]
        test = tr("There are too few points to test for blunders.")
        if can_test(fit):
            test = tr(
                "Blunder test: Pope's tau on whole points, repeated, at a level of {level} % for "
                "the fit as a whole. Suspect points: {count}.",
                level=f"{100 * SIGNIFICANCE:g}",
                count=len(adjustment.suspects),
            )
        unmatched = [
            (tr("Only in '{layer}'", layer=layer), ", ".join(ids))
            for layer, ids in points.unmatched
            if ids
        ]
        return page(
            self.title,
            element("p", f"Geodesy Toolbox, {datetime.date.today().isoformat()}"),
            *(element("p", text, "warning") for text in warnings),
            element("h2", tr("Inputs")),
            table(("", tr("Layer"), tr("CRS")), self.layers),
            table((), unmatched) if unmatched else "",
            element("h2", tr("Parameters")),
            element("p", self.model),
            table(
                (tr("Quantity"), tr("Value"), tr("Standard deviation"), tr("Unit")),
                parameters,
                (1, 2),
            ),
            f"<p>{element('code', self.operation)}</p>" if self.operation else "",
            element("h2", tr("Quality")),
            table((), quality, (1,)),
            element("p", test),
            element("h2", tr("Residuals, given minus fitted")),
            residual_plot(points.ids, self.places, self.residuals[:, 1::-1], roles),
            table(
                (tr("Point"), *axes, tr("Length (m)"), ""),
                residuals,
                range(1, len(axes) + 2),
                roles,
            ),
        )
