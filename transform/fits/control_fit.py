"""A plane fit that finishes a chain: control points take the same steps as the data first."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core.arrays import Array
from ...core.fitting.similarity import fit_similarity
from ...core.messages import GeodesyError, Message, listed
from ...crs.definition import Crs, plane_unit
from ...host.log import Cancelled, Log
from ...layers.common_points import CommonPoints
from ..chain import Chain, Points
from ..steps.datum_change import DatumChange
from ..steps.map_projection import Project, Unproject
from .adjustment import UNRELATED_GRIDS, Adjustment, Errors, after_set, rms
from .control_points import Control
from .plane_fit import InterpolatedFit, Interpolation, PlaneFit

#: Metres. Control points further than this from a published set's result are not of these CRSs.
LARGEST_DISAGREEMENT = 20.0
#: Metres of the difference between two projections that a similarity may leave.
ABSORBED = 0.005
#: With more points, a spline is too slow to fit for the comparison alone.
COMPARED_SPLINE = 2000


@dataclass(frozen=True, eq=False)
class ControlFit:
    """A fit to control points, with its verdicts. ``new`` has every point as given, in metres."""

    control: Control
    adjustment: Adjustment
    step: PlaneFit
    errors: Errors
    new: Array

    @classmethod
    def after(
        cls,
        chain: Chain,
        control: Control,
        method: Interpolation,
        log: Log,
        *,
        tolerance: float | None,
        of_zones: Sequence[Chain] = (),
    ) -> ControlFit:
        """Fit what a chain makes of the points. Those in other zones take those zones' chains."""
        new_unit = plane_unit(control.new_crs, "TARGET_CRS")
        old_unit = new_unit if chain.steps else plane_unit(control.old_crs, "INPUT")
        points, old = _through([chain, *of_zones], control.points)
        old, new = old * old_unit, points.target * new_unit
        change = next((step for step in chain.steps if isinstance(step, DatumChange)), None)
        plausible = after_set(change.parameters.accuracy) if change else UNRELATED_GRIDS
        adjustment = Adjustment.of(points, old, new, log, tolerance=tolerance, plausible=plausible)
        used = points.used
        if method in (Interpolation.HAUSBRANDT, Interpolation.TRIANGULATION):
            _refuse_conflicts(points)
        apart = float(np.median(np.hypot(*(new - old)[used].T)))
        if chain.steps and apart > LARGEST_DISAGREEMENT:
            log.warn(_disagreement(chain, points, apart, new_unit))
        mapping = InterpolatedFit(adjustment.fit, old[used], new[used], log.stop_if_cancelled)
        if folds := mapping.folds(method):
            log.warn(
                "The interpolation folds the plane over between the points {ids}, so shapes "
                "there will cross. Check those points, or choose the spline.",
                ids=listed(np.array(points.ids)[used][folds]),
            )
        final = np.hypot(*(new - mapping.apply(method, old)).T)
        errors = Errors(adjustment.spread(mapping.misses(method)), final)
        step = PlaneFit(mapping, method, old_unit=old_unit, new_unit=new_unit)
        return cls(control, adjustment, step, errors, new)

    def comparison(self) -> dict[Interpolation, float]:
        """Return the RMS leave-one-out error of each method; NaN for one that cannot be tried."""
        found, mapping = dict.fromkeys(Interpolation, np.nan), self.step.mapping
        for method in Interpolation:
            if method is self.step.method:
                found[method] = rms(self.errors.left_out)
            elif method is not Interpolation.SPLINE or len(mapping.old) <= COMPARED_SPLINE:
                with suppress(GeodesyError, Cancelled):
                    found[method] = rms(mapping.misses(method))
        return found


def warn_of_projections(source: Crs, target: Crs, points: CommonPoints, log: Log) -> None:
    """Warn where a plane fit alone has to make up for two different projections."""
    xy = points.source[points.used]
    chain = Chain((Unproject(source, official_1965=True), Project(target, official_1965=True)))
    moved = chain.forward(Points.of_rows(xy)).rows() * target.metres_per_unit
    if np.isfinite(moved).all():
        left = float(np.hypot(*fit_similarity(xy, moved).residuals.T).max())
        if left > ABSORBED:
            log.warn(
                "The projections of the two CRSs differ by up to {mm} mm more than a plane fit "
                "can absorb. Use 'Migrate layer' (geodesy:migrate), which converts them first.",
                mm=f"{left * 1000:.0f}",
            )


def _disagreement(chain: Chain, points: CommonPoints, apart: float, unit: float) -> Message:
    """Say why control points may lie some metres from where a chain takes them."""
    old, new = points.source[points.used], points.target[points.used]
    other_way = np.hypot(*(chain.forward(Points.of_rows(new)).rows() - old).T) * unit
    if np.median(other_way) <= LARGEST_DISAGREEMENT:
        return Message(
            "The pairs look swapped: the control points lie {metres} m from where the two CRSs put "
            "them, and agree if the old and the new coordinates change places. The result is then "
            "that far off. Head the columns x_old, y_old, x_new and y_new, or set COLUMNS, such as "
            "id,new_north,new_east,old_north,old_east.",
            metres=f"{apart:.0f}",
        )
    return Message(
        "The control points lie {metres} m from where the two CRSs put them. Check both CRSs, and "
        "the order of the axes.",
        metres=f"{apart:.0f}",
    )


def _through(chains: Sequence[Chain], points: CommonPoints) -> tuple[CommonPoints, Array]:
    """Return the points, but for any check point that fails, and where their chains take them."""
    old, zones = points.source.astype(float), points.zone_numbers
    for number in np.unique(zones):
        own = np.flatnonzero(zones == number)
        for step, _, after in chains[number].trace(Points.of_rows(old[own])):
            old[own] = after.rows()
            for row in own[np.isnan(after.x + after.y) & points.used[own]][:1]:
                raise GeodesyError(
                    "The control point '{id}' failed: {cause}. Correct it, or list it in EXCLUDE.",
                    id=points.ids[row],
                    cause=step.failure(),
                )
    kept = np.isfinite(old).all(axis=1)
    ids = [name for name, is_kept in zip(points.ids, kept) if is_kept]
    rows = {name: getattr(points, name)[kept] for name in ("source", "target", "used")}
    return replace(points, ids=ids, **rows), old[kept]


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
