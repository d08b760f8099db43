"""The job that takes a layer through a chain."""

from __future__ import annotations

from collections.abc import Sequence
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
from ..positions import Passage, points_of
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


class LayerTransformation:
    """A layer, a chain, and the QGIS CRS that it leads to. One in the plane needs no heights.

    ``height_fields`` are attributes for the chain's last step, a change of height system.
    """

    def __init__(
        self,
        source: Source,
        chain: Chain,
        crs: Any,
        log: Log,
        *,
        heights: Heights | None = None,
        height_fields: Sequence[Field] = (),
        adds_shift: bool = False,
        lists_points: bool = False,
    ) -> None:
        self._source, self._crs, self._log = source, crs, log
        self._heights, self._height_fields = heights, height_fields
        change = next((step for step in chain.steps if isinstance(step, DatumChange)), None)
        if change and heights:
            told = heights.told_to(change)
            chain, change = Chain(tuple(told if s is change else s for s in chain.steps)), told
        self._chain, self._passage = chain, Passage(chain, log)
        self._shown_shift = change if adds_shift else None
        self._adds_z = bool(change and change.target.geocentric and not source.has_z)
        self._adds_height = bool(heights and heights.field and not heights.above_sea)
        self.listing = (
            PointListing(source, chain, crs) if lists_points and source.is_points else None
        )

    def job(self) -> Job:
        """Return the job, and state its steps in the log."""
        for step in self._chain.steps:
            self._log.info(step.describe())
        columns = [HEIGHT_COLUMN] if self._adds_height else []
        columns += SHIFT_COLUMNS if self._shown_shift else ()
        columns += [NEW_HEIGHT._replace(name=f"{one.name}_new") for one in self._height_fields]
        return Job(
            self._compute,
            columns,
            GeometryKind.POINTS if self._shown_shift else GeometryKind.ANY,
            moves=True,
            crs=self._crs,
            wkb_type=QgsWkbTypes.addZ(self._source.wkb_type) if self._adds_z else None,
            reshape=_with_z if self._adds_z else None,
        )

    def _compute(self, batch: Batch) -> Result:
        stages, vertices = self._passage.follow(self._points(batch), batch), batch.vertices
        x, y, z, h, _ = stages[None]
        columns = [vertices.reduce(np.add, h) / vertices.counts] if self._adds_height else []
        if self._shown_shift:
            columns += self._shown_shift.displacement(stages[self._shown_shift])
        if self._height_fields and isinstance(last := self._chain.steps[-1], HeightSystemChange):
            gain = vertices.reduce(np.add, last.difference(stages[last])) / vertices.counts
            for field in self._height_fields:
                old = batch.field(field, optional=True)
                batch.fail(np.isfinite(old) & np.isnan(gain), last.failure())
                columns.append(old + gain)
        if self.listing:
            self.listing.add(batch, stages)
        return Result(columns, (x, y, z))

    def _points(self, batch: Batch) -> Points:
        heights = self._heights
        points = points_of(batch, bool(heights and heights.crs.geocentric))
        if heights is None:
            return points
        has_z = batch.vertices.has_z & (not self._adds_z)
        h = heights.given(batch, points.z * heights.crs.z_unit, has_z)
        return points._replace(h=h, nominal=~has_z & (heights.field is None))


def _with_z(geometry: QgsGeometry) -> QgsGeometry:
    """Make room for a geocentric Z."""
    if not geometry.isNull():
        geometry.get().addZValue(0)
    return geometry
