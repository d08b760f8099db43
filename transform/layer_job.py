"""The job that moves a layer to another datum."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ..core.arrays import Array
from ..core.datum import DatumShift
from ..core.messages import Message
from ..core.parameter_set import G110, ParameterSet
from ..crs.definition import Crs
from ..crs.projection import Projection, warn_if_misprinted
from ..host.log import Log
from ..host.translate import translated
from ..layers.batch import Batch
from ..layers.fields import METRES, Column
from ..layers.geometry_kinds import GeometryKind
from ..layers.job import Job, Result
from ..layers.source import Source
from .heights import (
    Heights,
    explain_result_heights,
    geoid_heights,
    warn_if_other_ellipsoid,
    warn_without_geoid,
)
from .positions import Locator, Positions

HEIGHT_COLUMN = Column(
    "h_ell", METRES, Message("transformed value of a field of ellipsoidal heights")
)
SHIFT_COLUMNS = (
    Column("d_x", METRES, Message("new X minus old X")),
    Column("d_y", METRES, Message("new Y minus old Y")),
    Column("d_z", METRES, Message("new Z minus old Z")),
    Column("d_3d", METRES, Message("length of the geocentric shift")),
    Column("d_north", METRES, Message("change of latitude")),
    Column("d_east", METRES, Message("change of longitude")),
    Column("d_h", METRES, Message("change of ellipsoidal height")),
)


@dataclass(frozen=True)
class Route:
    """A set, the direction to apply it in, and the CRS to arrive at."""

    parameters: ParameterSet
    reverse: bool
    target: Crs


def shift_job(source: Source, route: Route, heights: Heights, add_shift: bool, log: Log) -> Job:
    """Return the job, and state in the log what it will do."""
    if add_shift and not source.is_points:
        log.warn(Message("ADD_SHIFT is for points, so no fields are added to this layer."))
        add_shift = False
    shifter = _Shifter(source, route, heights, add_shift, log)
    used = route.parameters.describe(route.reverse)
    log.info(used)
    needs_z = route.target.geocentric and not source.has_z
    return Job(
        shifter.compute,
        columns=[HEIGHT_COLUMN] * shifter.add_height + list(SHIFT_COLUMNS) * add_shift,
        geometry_kind=GeometryKind.POINTS if add_shift else GeometryKind.ANY,
        moves=True,
        crs=route.target.qgis,
        wkb_type=QgsWkbTypes.addZ(source.wkb_type) if needs_z else None,
        reshape=shifter.with_z if needs_z else None,
        results={"OPERATION_USED": translated(used)},
    )


def _datum_shift(layer: Crs, route: Route) -> DatumShift:
    """WGS84 passes for GRS80: as in PROJ, latitudes carry over between the two unchanged."""
    parameters, ends = route.parameters, (layer, route.target)
    sides = (parameters.source, parameters.target)[:: -1 if route.reverse else 1]
    start, end = (
        side.ellipsoid if side and all(sides) and not crs.geocentric else crs.ellipsoid
        for side, crs in zip(sides, ends)
    )
    affine = parameters.affine(route.reverse)
    is_null = not (affine.deviation.any() or affine.translation.any())
    if is_null and start.same_shape(end) and not any(crs.geocentric for crs in ends):
        end = start
    return DatumShift(start, affine, end)


class _Shifter:
    def __init__(
        self, source: Source, route: Route, heights: Heights, add_shift: bool, log: Log
    ) -> None:
        self.route, self.heights, self.add_shift, self.log = route, heights, add_shift, log
        self.crs, target = source.crs, route.target
        official = route.parameters is G110
        self.locator = Locator(self.crs, log, official)
        self.projection = Projection(target, official)
        self.shift = _datum_shift(self.crs, route)
        self.add_height = heights.field is not None and not heights.above_sea
        self.has_heights = source.has_z or heights.field is not None
        self.stand_in_on_target = self._stand_in_is_on_target()
        warn_if_misprinted(target, log)
        self._explain(source)

    def with_z(self, geometry: QgsGeometry) -> QgsGeometry:
        """Make room for a geocentric Z."""
        if not geometry.isNull():
            geometry.get().addZValue(self.heights.default / self.crs.z_unit)
        return geometry

    def compute(self, batch: Batch) -> Result:
        positions = self.locator.locate(batch)
        self._check_area(positions)
        old = positions.lat, positions.lon, self._source_height(batch, positions)
        lat, lon, h = new = self.shift.apply(*old)
        target = self.route.target
        if not (self.crs.projected or self.crs.geocentric):
            # Stay on the input's side of the antimeridian, or rings that touch it would tear.
            lon = lon + 360 * np.rint((positions.lon - lon) / 360)
        z_is_transformed = target.geocentric or not (self.heights.above_sea or self.heights.field)
        xyz = self.projection.from_geodetic(lat, lon, h if z_is_transformed else positions.z)
        batch.require(xyz[0], Message("it has no place in {crs}", crs=target.label))
        columns = []
        if self.add_height:
            columns.append(batch.vertices.reduce(np.add, h) / batch.vertices.counts)
        if self.add_shift:
            columns += self.shift.displacement(old, new)
        return Result(columns, xyz)

    def _source_height(self, batch: Batch, positions: Positions) -> Array:
        """Return the height on the source ellipsoid.

        A height that is not transformed stands for one on a fixed side of the set, whichever
        way it is run. That is what makes a round trip close.
        """
        heights, (lat, lon, _) = self.heights, positions
        h = heights.given(batch, positions)
        if heights.above_sea and heights.geoid:
            grid_lat, grid_lon = lat, lon
            if self.stand_in_on_target:
                grid_lat, grid_lon, _ = self.shift.apply(lat, lon, h)
            h = h + geoid_heights(heights.geoid, batch, grid_lat, grid_lon)
        only_added_z = self.route.target.geocentric and not self.has_heights
        stands_in = heights.defaulted(batch) | (heights.above_sea or only_added_z)
        if self.stand_in_on_target and stands_in.any():
            return np.where(stands_in, self.shift.source_height(lat, lon, h), h)
        return h

    def _stand_in_is_on_target(self) -> bool:
        """It is where the forward direction starts, unless a geoid's N refers to the other side."""
        geoid, reverse = self.heights.geoid, self.route.reverse
        if geoid and self.heights.above_sea:
            start, end = (self.route.target, self.crs) if reverse else (self.crs, self.route.target)
            on_start, on_end = (geoid.crs.ellipsoid.same_shape(c.ellipsoid) for c in (start, end))
            if on_end and not on_start:
                return not reverse
            warn_if_other_ellipsoid(geoid, start, self.log)
        return reverse

    def _check_area(self, positions: Positions) -> None:
        parameters = self.route.parameters
        if parameters.area and parameters.area.misses_any(positions.lat, positions.lon):
            self.log.warn(
                Message(
                    "Some features lie outside the area of use of {code} ({area}). Their "
                    "coordinates can be far less accurate than stated.",
                    code=parameters.code,
                    area=parameters.area.name,
                )
            )

    def _explain(self, source: Source) -> None:
        heights, target, log = self.heights, self.route.target, self.log
        if self.locator.projection.zone or self.projection.zone:
            log.info(Message("Układ 1965 is projected with the official formula of G-1.10."))
        if heights.field and source.has_z and not target.geocentric:
            log.info(Message("Heights come from the field, so Z values stay as they are."))
        if heights.above_sea and not heights.geoid and target.geocentric:
            warn_without_geoid(log)
        if not self.has_heights or target.geocentric:
            return
        if heights.above_sea:
            log.info(Message("Heights above sea level do not change with the datum, and are kept."))
            if not heights.geoid:
                log.warn(
                    Message(
                        "Without a GEOID, heights above sea level stand in for ellipsoidal ones. "
                        "For a usual datum that moves positions by a few millimetres at most."
                    )
                )
        explain_result_heights(target, heights.above_sea, log)
