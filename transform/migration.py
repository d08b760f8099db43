"""A migration: made once from plain settings, and then applied to any number of jobs."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message
from ..core.parameter_set import ParameterSet
from ..crs.definition import Crs, crs_label, on_ellipsoid, same_crs
from ..crs.grid_file import GridFile
from ..crs.misprints import surely_meant
from ..crs.projection import number_1965, same_grid
from ..host.log import Log
from ..layers.footprint import Footprint
from .chain import Chain, Points
from .datum_chain import datum_chain
from .fits.control_fit import ControlFit
from .fits.control_points import Control, ControlFile, ControlLayers, OtherZones
from .fits.plane_fit import Interpolation
from .models.poland import Correction, Vertical, height_system_change
from .national_grids import every_national_zone, national_zones, warn_near_boundary
from .sets.datum_link import best_change, warn_of_better_grid
from .sets.direction import directed
from .sets.given_grid import directed_grid
from .sets.given_set import at_epoch, review
from .steps.datum_change import NO_SHIFT, DatumChange
from .steps.height_system import HeightSystemChange


@dataclass(frozen=True)
class MigrationSettings:
    """What the user chooses for a migration. What is None is left out, or found from the data."""

    #: A CRS of QGIS's, which may be a local one.
    target_crs: Any = None
    control: ControlFile | ControlLayers | None = None
    interpolation: Interpolation = Interpolation.HAUSBRANDT
    tolerance: float | None = None
    correction: Correction = Correction.IF_INSTALLED
    operation: ParameterSet | None = None
    grid: GridFile | None = None
    #: Whether the set or the grid is applied backwards, where the CRSs do not tell.
    reverse: bool = False
    epoch: float | None = None
    vertical: Vertical = Vertical.KEEP
    #: Without control points, one layer's vertices are placed at their own heights, as by Poland's
    #: official program. All other data is placed at the height 0, so that it stays in one piece.
    is_single_layer: bool = False
    #: None, unless data in other CRSs on the source's datum moves too. Then those that are known.
    other_zones: OtherZones = None


@dataclass(frozen=True)
class MigrationPlan:
    """All of a migration that is quick to find: its two CRSs, and what lies between them."""

    settings: MigrationSettings
    source_crs: Any
    target_crs: Any
    control: Control | None
    #: None where the data goes straight to the fit, or keeps its CRS.
    change: DatumChange | None
    vertical: HeightSystemChange | None
    #: Where the data lies, unless that is in a local grid.
    footprint: Footprint | None = None
    #: Whether it comes from a saved transformation, and whether it goes back by that.
    is_saved: bool = False
    is_reversed: bool = False

    @classmethod
    def find(
        cls,
        settings: MigrationSettings,
        source_crs: Any,
        footprint: Footprint | None,
        log: Log,
        *,
        has_heights: bool = False,
    ) -> MigrationPlan:
        """Data in a local grid has no footprint."""
        if footprint and footprint.is_empty and settings.control:
            footprint = _footprint_of(settings.control, footprint.crs, settings.target_crs, log)
        with log.held():
            control, target_crs = _control_and_target(settings, source_crs, footprint, log)
            try:
                change = _change_of_datum(settings, source_crs, target_crs, footprint, log)
            except GeodesyError as error:
                is_chosen = settings.target_crs is not None or settings.control
                if is_chosen or (footprint and footprint.crs_fault):
                    raise
                raise _with_default_target(error, target_crs) from None
        vertical = None
        if settings.vertical and has_heights:
            vertical = height_system_change(Crs(target_crs), settings.vertical, log)
        return cls(settings, source_crs, target_crs, control, change, vertical, footprint)

    def reversed(self) -> MigrationPlan:
        """Return the plan of the way back, which ``Migration.reversed`` carries out."""
        return replace(
            self,
            source_crs=self.target_crs,
            target_crs=self.source_crs,
            change=self.change and self.change.reversed(),
            vertical=self.vertical and self.vertical.reversed(),
            is_reversed=True,
        )

    def from_zone(self, crs: Any) -> MigrationPlan:
        """Return the plan for data in another CRS on the source's datum.

        Where the source goes straight to the fit, that data is first brought into the source.
        """
        source = Crs(self.source_crs)
        change = self.change or DatumChange(NO_SHIFT, source, source, at_height_zero=True)
        zone, grid = Crs(crs).taken_as(change.source.datum), self.settings.grid
        if grid and grid.is_own and (number_1965(zone) or number_1965(source)):
            raise GeodesyError(
                "The grid {name} was saved for one zone, and does not hold for {crs}, since each "
                "zone of układ 1965 has its own correction. Turn ALL_ZONES off, and move each "
                "zone with its own grid.",
                name=grid.name,
                crs=zone.label,
            )
        settings = replace(self.settings, other_zones=self.settings.other_zones or ())
        change = replace(change, source=zone)
        return replace(self, settings=settings, source_crs=crs, change=change, footprint=None)

    def require_maps(self) -> None:
        """Refuse X, Y, Z at either end, for data that lies on a map."""
        for crs in map(on_ellipsoid, (self.source_crs, self.target_crs)):
            if crs and crs.geocentric:
                raise GeodesyError(
                    "{crs} is geocentric. Choose a projected or geographic CRS.", crs=crs.label
                )


@dataclass(frozen=True)
class Migration:
    """A migration's plan with its chain and its fit. No job changes it."""

    plan: MigrationPlan
    #: The steps that move a point on the map.
    horizontal: Chain
    fit: ControlFit | None = None
    #: By their WKT, the chains from other zones up to the fit, as they have been asked for.
    _of_zones: dict[str, Chain] = field(default_factory=dict, compare=False)

    @classmethod
    def along(cls, plan: MigrationPlan, log: Log) -> Migration:
        """A fit may take a while, so this is for the background."""
        settings, control = plan.settings, plan.control
        chain = _chain_before_fit(plan, log)
        if control is None:
            return cls(plan, chain)
        if np.array_equal(control.points.source, control.points.target):
            raise GeodesyError(
                "The old and the new coordinates of the control points are the same. Give each "
                "point in both systems."
            )
        zones = [plan.from_zone(zone.crs) for zone in control.points.other_zones]
        fit = ControlFit.after(
            chain,
            control,
            settings.interpolation,
            log,
            tolerance=settings.tolerance,
            of_zones=[_chain_before_fit(zone, log) for zone in zones],
        )
        return cls(plan, Chain((*chain.steps, fit.step)), fit)

    def from_crs(self, crs: Any, log: Log) -> Migration:
        """Return the migration of data in any CRS on the source's datum: one set, and one fit."""
        if crs is self.plan.source_crs:
            return self
        crs = surely_meant(crs) or crs
        own, other = on_ellipsoid(self.plan.source_crs), on_ellipsoid(crs)
        if not (own and other) or same_grid(own, other):
            return self
        plan, key = self.plan.from_zone(crs), crs.toWkt()
        if key not in self._of_zones:
            self._of_zones[key] = _chain_before_fit(plan, log)
        steps = (*self._of_zones[key].steps, *([self.fit.step] if self.fit else ()))
        return replace(self, plan=plan, horizontal=Chain(steps))

    def reversed(self) -> Migration:
        """Return the true inverse. Heights still change last, by the same amounts."""
        plan = self.plan.reversed()
        if vertical := plan.vertical:
            z_unit = plan.change.target.z_unit if plan.change else vertical.z_unit
            plan = replace(plan, vertical=vertical.before(self.horizontal, z_unit))
        return Migration(plan, self.horizontal.reversed(), self.fit)

    @property
    def chain(self) -> Chain:
        """All the steps, with any change of the height system last."""
        vertical = self.plan.vertical
        return Chain((*self.horizontal.steps, vertical)) if vertical else self.horizontal

    @property
    def flat(self) -> Migration:
        """The same, for data whose heights are to stay."""
        return replace(self, plan=replace(self.plan, vertical=None))

    def place(self, points: Array) -> Array:
        """Return where rows of x and y go; NaN for those that fail."""
        return self.horizontal.forward(Points.of_rows(points)).rows()

    @property
    def landmarks(self) -> Array:
        """The control points in the fit, as rows in the source CRS."""
        if self.fit is None:
            return np.empty((0, 2))
        points = self.fit.adjustment.points
        if self.plan.is_reversed:
            return points.target[points.used]
        if self.plan.settings.other_zones is None:
            return points.source[points.used]
        marks = self.horizontal.inverse(Points.of_rows(points.target[points.used])).rows()
        return marks[np.isfinite(marks).all(axis=1)]


def end_label(crs: Any) -> object:
    """Return the name, for a message, of the system at one end of a migration."""
    return crs_label(crs) or Message("a local grid")


def _chain_before_fit(plan: MigrationPlan, log: Log) -> Chain:
    if plan.change is None:
        return Chain(())
    return datum_chain(plan.change, log, plan.settings.correction, is_fitted=bool(plan.control))


def _footprint_of(
    control: ControlFile | ControlLayers, crs: Crs, target_crs: Any, log: Log
) -> Footprint:
    """Empty data lies where its control points do."""
    placed = control.placed(crs.qgis, target_crs, every_national_zone, log)
    return Footprint(crs, *placed.points.source.T)


def _control_and_target(
    settings: MigrationSettings, source_crs: Any, footprint: Footprint | None, log: Log
) -> tuple[Control | None, Any]:
    """The target is the chosen one, else that of the control points, else the national grid."""
    zones = partial(national_zones, footprint)
    if settings.control:
        target, others = settings.target_crs, settings.other_zones
        control = settings.control.placed(source_crs, target, zones, log, others)
        return control, control.new_crs
    if settings.target_crs is not None:
        return None, settings.target_crs
    zone = zones()[0]
    if footprint:
        warn_near_boundary(zone.authid(), footprint, log)
    return None, zone


def _with_default_target(error: GeodesyError, target_crs: Any) -> GeodesyError:
    return GeodesyError(
        "{problem} (TARGET_CRS is empty, so the target was the national grid, {crs}.)",
        problem=error.message,
        crs=crs_label(target_crs),
    )


def _change_of_datum(
    settings: MigrationSettings,
    source_crs: Any,
    target_crs: Any,
    footprint: Footprint | None,
    log: Log,
) -> DatumChange | None:
    is_fitted = settings.control is not None
    is_given = bool(settings.operation or settings.grid)
    is_same = same_crs(source_crs, target_crs) and not is_given
    if is_same and not (is_fitted or settings.vertical):
        raise GeodesyError(
            "The source and the target are both {crs}, so there is nothing to do. Set TARGET_CRS "
            "to another CRS.",
            crs=crs_label(source_crs),
        )
    target = on_ellipsoid(target_crs) if is_fitted else Crs(target_crs)
    is_in_place = settings.vertical and footprint and target and footprint.crs.same_on_map(target)
    if settings.grid and not (footprint and target):
        raise GeodesyError(
            "SHIFT_GRID shifts latitudes and longitudes, which a local grid does not have. Leave "
            "it empty, or set the CRSs."
        )
    if is_same or (is_in_place and not is_given) or not (footprint and target):
        log.lead(
            "From {source} to {target}.", source=end_label(source_crs), target=end_label(target_crs)
        )
        return None
    if settings.grid:
        return directed_grid(settings.grid, target, footprint, log, reverse=settings.reverse)
    if settings.operation:
        given = at_epoch(settings.operation, settings.epoch, log)
        change = directed(given, target, footprint, log, reverse=settings.reverse)
        review(change, footprint, log)
    else:
        change = best_change(target, footprint, log, epoch=settings.epoch, is_fitted=is_fitted)
        if not is_fitted:
            warn_of_better_grid(change, footprint, log)
    return replace(change, at_height_zero=is_fitted or not settings.is_single_layer)
