"""Where heights come from, and what they are measured from."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.messages import LocalisedNumber, Message
from ..core.placeholders import is_placeholder
from ..crs.definition import Crs
from ..crs.geoids.geoid import OFF_THE_GRID, Geoid
from ..host.log import Log
from ..layers.batch import Batch, Field
from ..layers.height_record import HeightType
from ..layers.source import Source
from .positions import Positions
from .steps.datum_change import NO_SHIFT, DatumChange
from .steps.grid_shift import GridShift


class GivenHeights(NamedTuple):
    """Each vertex's height in metres, and the placeholder that it stands in for, else NaN."""

    metres: Array
    placeholders: Array


@dataclass(frozen=True)
class Heights:
    """Heights in metres, per vertex: from the field, else Z, else the default."""

    crs: Crs
    log: Log
    field: Field | None = None
    default: float = 0.0
    above_sea: bool = False
    geoid: Geoid | None = None
    #: Whether they go to another system of heights above sea level. A missing one then takes the
    #: default, where it would otherwise fail its feature.
    change_system: bool = False

    def are_given(self, has_z: bool) -> bool:
        """Tell whether the user has given any height, and so needs to hear of their type."""
        return bool(has_z or self.field or self.default or self.geoid)

    def given(
        self, batch: Batch, z: Array, has_z: Array | None = None, *, shape_result: bool = True
    ) -> GivenHeights:
        """Return the heights as they stand, from Z in metres; fail the features that have none.

        Unless they ``shape_result``, nothing is said of a flat layer's default height.
        """
        if self.field:
            stored = batch.vertices.spread(batch.field(self.field, self.change_system))
            heights = np.where(np.isnan(stored) & self.change_system, self.default, stored)
        else:
            has_z = batch.vertices.has_z if has_z is None else has_z
            stored, heights = batch.vertices.z, self._from_z(batch, z, has_z)
            if shape_result or self.are_given(bool(has_z.any())):
                self._tell_of_default(batch, has_z)
        if self.crs.geocentric or not (unknown := unknown_heights(stored, self.log)).any():
            return GivenHeights(heights, np.broadcast_to(np.nan, heights.shape))
        return GivenHeights(
            np.where(unknown, self.default, heights), np.where(unknown, stored, np.nan)
        )

    def _from_z(self, batch: Batch, z: Array, has_z: Array) -> Array:
        heights = np.where(~has_z | (np.isnan(z) & self.change_system), self.default, z)
        batch.require(heights, Message("its Z is not a number"))
        return heights

    def _tell_of_default(self, batch: Batch, has_z: Array) -> None:
        if np.any(~has_z & ~batch.vertices.spread(batch.failed)):
            self.log.info(
                "There is no Z and no height field, so the default height of {height} m is used.",
                height=LocalisedNumber(f"{self.default:.12g}"),
            )

    def become_ellipsoidal_in(self, target: Crs) -> bool:
        """Tell whether the geoid converts them, since the target has ellipsoidal heights."""
        can_convert = self.above_sea and self.geoid is not None and not self.change_system
        return can_convert and target.has_ellipsoidal_height and not target.geocentric

    def told_to(self, change: DatumChange) -> DatumChange:
        """Return a change of datum that knows what these heights are."""
        converts = self.become_ellipsoidal_in(change.target)
        geoid = self.geoid if converts or (self.above_sea and not change.at_height_zero) else None
        told = replace(
            change,
            above_sea=self.above_sea,
            geoid=geoid,
            z_is_height=not self.field,
            to_ellipsoidal=converts,
        )
        if geoid:
            side = told.target if told.heights_on_target else told.source
            warn_if_other_ellipsoid(geoid, side, self.log)
        return told

    def ellipsoidal(self, batch: Batch, positions: Positions) -> Array:
        """Return heights above the layer's ellipsoid."""
        heights = self.given(batch, positions.z).metres
        if not (self.above_sea and self.are_given(bool(batch.vertices.has_z.any()))):
            return heights
        if self.geoid is None:
            warn_without_geoid(self.log)
            return heights
        warn_if_other_ellipsoid(self.geoid, self.crs, self.log)
        return heights + geoid_heights(self.geoid, batch, positions.lat, positions.lon)


def unknown_heights(stored: Array, log: Log, beyond: float | None = None) -> Array:
    """Mark the placeholders among some heights, and any past a bound, and warn of them."""
    unknown = is_placeholder(stored)
    if beyond:
        unknown |= np.abs(stored) > beyond
    if unknown.any():
        log.warn(
            "Some heights are {value}, which is taken to mean unknown. That value is not "
            "converted, and such points are placed at the default height. Give them their true "
            "heights if you can.",
            value=LocalisedNumber(f"{stored[unknown][0]:.7g}"),
        )
    return unknown


def has_z_values(source: Source) -> bool:
    """Tell whether any Z of a layer is a height, and not 0 or a placeholder. It may read it all."""
    heights = (batch.vertices.z for batch in source.batches())
    return any(np.any((np.abs(z) > 0) & ~is_placeholder(z)) for z in heights)


def geoid_heights(geoid: Geoid, batch: Batch, lat: Array, lon: Array) -> Array:
    """Return N in metres for a batch's vertices, and fail the features that have none."""
    n = geoid.sample(lat, lon)
    batch.require(n, OFF_THE_GRID)
    return n


def is_above_sea_by_default(crs: Crs) -> bool:
    """The automatic height type: above sea level for a projected or a compound CRS."""
    return crs.compound or (crs.projected and not crs.has_ellipsoidal_height)


def is_above_sea(source: Source) -> bool:
    """The automatic height type of a layer: what it records, else what its CRS suggests."""
    if source.height_record.kind is HeightType.AUTOMATIC or source.crs.geocentric:
        return is_above_sea_by_default(source.crs)
    return source.height_record.kind is HeightType.ABOVE_SEA


def warn_without_geoid(log: Log) -> None:
    """Say that heights above sea level stand in for ellipsoidal ones."""
    log.warn(
        "Heights above sea level are used as ellipsoidal heights, which can be up to 100 m "
        "off. Give a GEOID, or set HEIGHT_TYPE if they are ellipsoidal."
    )


def warn_if_other_ellipsoid(geoid: Geoid, crs: Crs, log: Log) -> None:
    """Warn where N refers to another ellipsoid than the layer's."""
    if not geoid.crs.ellipsoid.same_shape(crs.ellipsoid):
        log.warn(
            "The geoid grid is on {grid} and the layer is on {layer}, so ellipsoidal heights "
            "can be tens of metres off. Transform the layer to the grid's datum first.",
            grid=geoid.crs.ellipsoid.name,
            layer=crs.ellipsoid.name,
        )


def result_type(crs: Crs, log: Log, *, above_sea: bool) -> HeightType:
    """Return what a result must record, for its heights not to be mistaken in its CRS."""
    if crs.compound and not above_sea:
        log.warn(
            "The heights in the result are ellipsoidal, although {crs} declares heights "
            "above sea level.",
            crs=crs.label,
        )
    if is_above_sea_by_default(crs) == above_sea:
        return HeightType.AUTOMATIC
    return HeightType.ABOVE_SEA if above_sea else HeightType.ELLIPSOIDAL


def explain_heights(source: Source, heights: Heights, change: DatumChange, log: Log) -> None:
    """Say what becomes of the heights."""
    target, has_z = change.target, source.has_z
    if not heights.are_given(has_z):
        return
    if heights.field and has_z and not target.geocentric:
        log.info("Heights come from the field, so Z values stay as they are.")
    if heights.above_sea and not heights.geoid and target.geocentric:
        warn_without_geoid(log)
    if not (has_z or heights.field) or target.geocentric:
        return
    if heights.become_ellipsoidal_in(target):
        log.info("The target has ellipsoidal heights, so GEOID converts those above sea level.")
    elif heights.above_sea:
        log.info("Heights above sea level do not change with the datum, and are kept.")
        if not (heights.geoid or change.parameters is NO_SHIFT or isinstance(change, GridShift)):
            log.info(
                "Without a GEOID, heights above sea level stand in for ellipsoidal ones. "
                "For a usual datum that moves positions by a few millimetres at most."
            )
