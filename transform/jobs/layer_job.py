"""The job that takes a layer through a chain."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.messages import Message
from ...host.log import Log
from ...layers.batch import Batch, Field
from ...layers.fields import METRES, Column
from ...layers.geometry_kinds import GeometryKind
from ...layers.job import Job, Result
from ...layers.source import Source
from ..chain import Chain, Points
from ..heights import Heights
from ..positions import follow, points_of
from ..steps.datum_change import DatumChange
from ..steps.height_system import HeightSystemChange
from .point_listing import PointListing

HEIGHT_COLUMN = Column(
    "h_ell", METRES, Message("transformed value of a field of ellipsoidal heights")
)
NEW_HEIGHT = Column("NAME_new", METRES, Message("a height field in the new system"), nullable=True)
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
class LayerTransformation:
    """A layer, a chain, and the QGIS CRS that it leads to. One in the plane needs no heights."""

    source: Source
    chain: Chain
    crs: Any
    log: Log
    heights: Heights | None = None
    #: The step whose displacement goes into fields.
    shown_shift: DatumChange | None = None
    geocentric: bool = False
    #: Attributes that hold heights, for the chain's last step, a change of height system.
    height_fields: Sequence[Field] = ()
    listing: PointListing | None = None

    def job(self) -> Job:
        """Return the job, and state its steps in the log."""
        for step in self.chain.steps:
            self.log.info(step.describe())
        needs_z = self.geocentric and not self.source.has_z
        return Job(
            self._compute,
            [HEIGHT_COLUMN] * self._adds_height
            + list(SHIFT_COLUMNS) * bool(self.shown_shift)
            + [NEW_HEIGHT._replace(name=f"{field.name}_new") for field in self.height_fields],
            GeometryKind.POINTS if self.shown_shift else GeometryKind.ANY,
            moves=True,
            crs=self.crs,
            wkb_type=QgsWkbTypes.addZ(self.source.wkb_type) if needs_z else None,
            reshape=_with_z if needs_z else None,
        )

    @property
    def _adds_height(self) -> bool:
        return bool(self.heights and self.heights.field and not self.heights.above_sea)

    def _compute(self, batch: Batch) -> Result:
        stages, vertices = follow(self.chain, self._points(batch), batch, self.log), batch.vertices
        x, y, z, h, _ = stages[None]
        columns = [vertices.reduce(np.add, h) / vertices.counts] if self._adds_height else []
        if self.shown_shift:
            columns += self.shown_shift.displacement(stages[self.shown_shift])
        if self.height_fields and isinstance(last := self.chain.steps[-1], HeightSystemChange):
            gain = vertices.reduce(np.add, last.difference(stages[last])) / vertices.counts
            for field in self.height_fields:
                old = batch.field(field, optional=True)
                batch.fail(np.isfinite(old) & np.isnan(gain), last.failure())
                columns.append(old + gain)
        if self.listing:
            self.listing.add(batch, stages)
        return Result(columns, (x, y, z))

    def _points(self, batch: Batch) -> Points:
        heights = self.heights
        points = points_of(batch, bool(heights and heights.crs.geocentric))
        if heights is None:
            return points
        only_room = self.geocentric and not self.source.has_z
        has_z = batch.vertices.has_z & (not only_room)
        h = heights.given(batch, points.z * heights.crs.z_unit, has_z)
        return points._replace(h=h, nominal=~has_z & (heights.field is None))


def _with_z(geometry: QgsGeometry) -> QgsGeometry:
    """Make room for a geocentric Z."""
    if not geometry.isNull():
        geometry.get().addZValue(0)
    return geometry
