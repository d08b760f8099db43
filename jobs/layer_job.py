"""The job that takes a layer through a chain."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ..core.arrays import Array
from ..core.messages import Message
from ..host.log import Log
from ..layers.batch import Batch, Field, as_numbers
from ..layers.fields import METRES, Column
from ..layers.geometry.arc_segments import with_segments
from ..layers.geometry.broken_polygons import BrokenPolygons
from ..layers.geometry.geodesics import changed
from ..layers.geometry.wkb import Vertices
from ..layers.job import GeometryKind, Job, Result
from ..layers.source import Source
from ..layers.write import Written
from ..transform.chain import Chain, Points
from ..transform.fits.far_results import refuse_far_result
from ..transform.height_labels import carried_record
from ..transform.heights import Heights, is_above_sea, unknown_heights
from ..transform.migration import Migration
from ..transform.positions import ChainRunner, points_of
from ..transform.steps.datum_change import DatumChange
from ..transform.steps.height_system import HeightSystemChange
from .measures import AreaChange, Movement
from .outcome import MOVED, Z_CONVERTED, Outcome, PointListing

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
DRAWINGS_SUFFER = Message(
    "A DXF drawing that is read or written as a layer may lose symbols, text and colours. To move "
    "one whole, use 'Migrate whole CAD drawing' (geodesy:migratedxf)."
)
SUFFIX = "_new"
NEW_HEIGHT = Column(
    f"NAME{SUFFIX}", METRES, Message("a height field in the new system"), nullable=True
)
#: Metres. Two fields that differ by the change itself, to this, are its input and its result.
SAME_CHANGE = 0.002


class LayerTransformation:
    """A layer, a chain, and the QGIS CRS that it leads to. One in the plane needs no heights.

    ``height_fields`` are attributes for the chain's last step, a change of height system. It leaves
    the Z of a layer that ``is_flat``.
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
        is_reported: bool = False,
        lists_points: bool = False,
        is_flat: bool = False,
    ) -> None:
        self._source, self._crs, self._log = source, crs, log
        refuse_far_result(chain, crs, source.name, source.sample_points)
        self._heights, self._is_flat = heights, is_flat
        vertical = next((s for s in chain.steps if isinstance(s, HeightSystemChange)), None)
        self._record = carried_record(source, heights, vertical, crs, log)
        if is_flat:
            self._record = self._record._replace(system="")
        self._vertical = vertical and LayerHeightChange(source, vertical, height_fields, log)
        bends = any(step.bends for step in chain.steps)
        self._broken = BrokenPolygons(log, is_bent=bends)
        change = next((step for step in chain.steps if isinstance(step, DatumChange)), None)
        if change and heights:
            told = heights.told_to(change)
            chain, change = Chain(tuple(told if s is change else s for s in chain.steps)), told
        self._chain, self._runner = chain, ChainRunner(chain, log)
        self._replaces_arcs = bool(change and _distorts_circles(change))
        self._has_arcs = False
        self._shown_shift = change if adds_shift else None
        self._is_to_space = bool(change and change.target.geocentric)
        self._adds_z = self._is_to_space and not source.has_z
        is_ellipsoidal = change and (change.to_ellipsoidal or not change.above_sea)
        self._adds_height = bool(heights and heights.field and is_ellipsoidal)
        self.listing = (
            PointListing(source, chain, crs) if lists_points and source.is_points else None
        )
        self._movement = Movement(chain, source.qgis_crs, crs) if is_reported else None
        self._areas = AreaChange(source.qgis_crs, crs) if is_reported else None

    def job(self) -> Job:
        """Return the job, and state its steps in the log."""
        for step in self._chain.steps:
            self._log.info(step.describe())
        if self._source.info and self._source.info.storage == "DXF":
            self._log.warn(DRAWINGS_SUFFER)
        columns = [HEIGHT_COLUMN] if self._adds_height else []
        columns += SHIFT_COLUMNS if self._shown_shift else ()
        columns += self._vertical.columns if self._vertical else ()
        return Job(
            self._compute,
            columns,
            GeometryKind.POINTS if self._shown_shift else GeometryKind.ANY,
            moves=True,
            crs=self._crs,
            wkb_type=QgsWkbTypes.addZ(self._source.wkb_type) if self._adds_z else None,
            reshape=self._reshape,
            height_record=self._record,
            conclude=self._conclude,
        )

    def outcome(self, output: str, written: Written) -> Outcome:
        """Return what the report says of the finished job."""
        done = [MOVED, *(self._vertical.done() if self._vertical else ())]
        if self._source.info and self._source.info.selects:
            done.append(Message("Only the selected features were taken."))
        outcome = Outcome.of_layer(self._source.name, output, done, written)
        return outcome._replace(movement=self._movement, areas=self._areas)

    def _reshape(self, vertices: Vertices) -> Iterator[bytes] | None:
        geometries = changed(vertices, _with_z) if self._adds_z else None
        if not (self._replaces_arcs and vertices.has_arcs):
            return geometries
        self._has_arcs, unit = True, self._source.crs.rough_unit
        return (with_segments(wkb, unit) for wkb in geometries or vertices.geometries())

    def _compute(self, batch: Batch) -> Result:
        points, placeholders = self._points(batch)
        stages, vertices = self._runner.follow(points, batch.require), batch.vertices
        x, y, z, h, _ = stages[None]
        columns = []
        if self._adds_height:  # a field's placeholder is the same for all of a feature's vertices
            own, mean = placeholders[vertices.first], vertices.reduce(np.add, h) / vertices.counts
            columns.append(np.where(np.isnan(own), mean, own))
        if self._shown_shift:
            columns += self._shown_shift.displacement(stages[self._shown_shift])
        if self._vertical:
            columns += self._vertical.compute(batch, stages[self._vertical.step])
        if not self._is_to_space:
            z = np.where(np.isnan(points.z), vertices.z, z)
        self._broken.add(batch, x, y)
        if self.listing:
            self.listing.add(batch, stages)
        if self._movement and self._areas:
            self._movement.add(points, stages, vertices.spread(~batch.failed))
            self._areas.add(vertices, x, y, batch.failed)
        return Result(columns, (x, y, z))

    def _points(self, batch: Batch) -> tuple[Points, Array]:
        """Return the points, with NaN for a Z that is unknown, and the heights' placeholders."""
        heights = self._heights
        is_geocentric = bool(heights and heights.crs.geocentric)
        points, placeholders = points_of(batch, is_geocentric), np.empty(0)
        if heights:
            has_z = batch.vertices.has_z & (not self._adds_z)
            metres = points.z * heights.crs.z_unit
            h, placeholders = heights.given(batch, metres, has_z, shape_result=self._is_to_space)
            nominal = (~has_z & (heights.field is None)) | np.isfinite(placeholders)
            points = points._replace(h=h, nominal=nominal)
        uses_z = self._vertical or (heights and not (heights.field or is_geocentric))
        if uses_z and (unknown := unknown_heights(points.z, self._log)).any():
            points = points._replace(z=np.where(unknown, np.nan, points.z))
        if self._is_flat:
            points = points._replace(z=np.full(points.z.shape, np.nan))
        return points, placeholders

    def _conclude(self) -> None:
        if self._has_arcs:
            self._log.warn(
                "Circular arcs are replaced by short segments, within 1 mm of them, since a "
                "circle on the map is not a circle in degrees. To keep arcs, stay in projected "
                "CRSs."
            )
        self._broken.summarise()
        if self._vertical:
            self._vertical.summarise()


def usual_heights(source: Source, migration: Migration, log: Log) -> Heights | None:
    """Return the heights that a change of datum needs, where the user has said nothing of them."""
    if migration.plan.change is None:
        return None
    converts = migration.plan.vertical is not None
    above_sea = converts or is_above_sea(source)
    return Heights(source.crs, log, above_sea=above_sea, change_system=converts)


def _distorts_circles(change: DatumChange) -> bool:
    """Between two projections, or two geographic CRSs, a small circle stays one."""
    source, target = change.source, change.target
    return not source.geocentric and (source.projected != target.projected or target.geocentric)


def _with_z(geometry: QgsGeometry) -> QgsGeometry:
    """Make room for a geocentric Z."""
    if not geometry.isNull():
        geometry.get().addZValue(0)
    return geometry


class LayerHeightChange:
    """A layer's new height fields in a change of height system. The step itself converts Z."""

    def __init__(
        self, source: Source, step: HeightSystemChange, fields: Sequence[Field], log: Log
    ) -> None:
        self._source, self.step, self._fields, self._log = source, step, fields, log
        self.columns = [NEW_HEIGHT._replace(name=field.name + SUFFIX) for field in fields]
        self._has_zeros = self._has_others = False

    def compute(self, batch: Batch, points: Points) -> list[Array]:
        """Return the new fields, from the points that come to the step."""
        self._has_zeros |= bool(np.any(points.z == 0))
        self._has_others |= bool(np.any(np.abs(points.z) > 0))
        if not self._fields:
            return []
        gain = batch.vertices.reduce(np.add, self.step.difference(points)) / batch.vertices.counts
        return [self._converted(batch, field, gain) for field in self._fields]

    def done(self) -> list[Message]:
        """Say what was converted."""
        fields = [
            Message("Heights of '{old}' converted into '{new}'.", old=field.name, new=column.name)
            for field, column in zip(self._fields, self.columns)
        ]
        return [Z_CONVERTED, *fields] if self._has_zeros or self._has_others else fields

    def summarise(self) -> None:
        """Warn of a layer that has a Z, and no heights in it."""
        if self._has_zeros and not self._has_others:
            self._log.warn(
                "Every Z in '{layer}' is 0, so it seems to be flat, yet VERTICAL has converted "
                "the zeros. If they are not heights, turn it off, or run 'Drop M/Z values' first.",
                layer=self._source.name,
            )

    def _converted(self, batch: Batch, field: Field, gain: Array) -> Array:
        old = batch.field(field, optional=True)
        is_height = np.isfinite(old) & ~unknown_heights(old, self._log)
        batch.fail(is_height & np.isnan(gain), self.step.failure())
        stem = field.name.removesuffix(SUFFIX)
        if stem != field.name and (position := self._source.fields.lookupField(stem)) >= 0:
            earlier = as_numbers(batch.rows.values(Field(position, stem)))
            if np.any(np.abs(old - earlier - gain) < SAME_CHANGE):
                self._log.warn(
                    "The field {name} seems to be in {system} already, and is converted again. "
                    "Check HEIGHT_FIELDS and VERTICAL.",
                    name=field.name,
                    system=self.step.systems[1],
                )
        return np.where(is_height, old + gain, old)
