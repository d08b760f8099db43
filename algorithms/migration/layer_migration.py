"""A layer through the migration's chain, with its heights, its look and its outputs."""

from __future__ import annotations

from dataclasses import replace

from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs, on_ellipsoid
from ...host.translate import tr
from ...layers.batch import Field
from ...layers.footprint import Footprint
from ...layers.geometry_kinds import GeometryKind
from ...layers.height_record import HeightType
from ...layers.source import Source
from ...transform.heights import Heights, carried_type, explain_heights, result_type
from ...transform.jobs.layer_job import LayerTransformation
from ...transform.jobs.point_listing import PointListing
from ..base.features import run_layer
from ..base.inputs import Inputs
from ..base.loading import look_of
from ..base.outputs import Outputs
from ..options.control_options import control_footprint, has_control
from ..options.height_options import ABOVE_SEA, AUTOMATIC, ELLIPSOIDAL, read_heights
from ..options.reporting import described, listed_points
from .chain_options import Migration


class LayerMigration:
    """Reads the parameters at once; ``run`` is the work for the background."""

    def __init__(self, inputs: Inputs) -> None:
        self._source = source = inputs.source()
        GeometryKind.ANY.check_layer(source)
        layer = inputs.layer("INPUT")
        self._look = None if layer is None else look_of(layer)
        self._fields = _height_fields(inputs, source)
        vertical = _vertical(inputs, source, self._fields)
        footprint = _footprint(inputs, source)
        self._migration = migration = Migration(inputs, source.qgis_crs, footprint, vertical)
        self._heights: Heights | None = None
        self._height_type: HeightType | None = None
        if change := migration.change:
            heights = read_heights(inputs, source, assumed=ABOVE_SEA if vertical else AUTOMATIC)
            self._heights = replace(heights, optional=bool(vertical))
            migration.change = heights.change_of_datum(change)
            if not (vertical or migration.control):
                explain_heights(migration.change, heights, source.has_z, inputs.log)
            self._height_type = carried_type(source, heights, change.target, inputs.log)
        if vertical:
            self._height_type = result_type(Crs(migration.crs), True, inputs.log)

    def run(self, outputs: Outputs) -> None:
        """Write every output."""
        source, migration, log = self._source, self._migration, outputs.log
        built = migration.build(log)
        chain = built.chain
        geocentric = bool(migration.change and migration.change.target.geocentric)
        listing = (
            PointListing(source, chain) if outputs.wanted("REPORT") and source.is_points else None
        )
        moving = LayerTransformation(
            source,
            chain,
            migration.crs,
            log,
            self._heights,
            None,
            geocentric,
            self._fields,
            listing,
        )
        job = replace(moving.job(), height_type=self._height_type)
        run_layer(source, job, outputs)
        if self._look:
            outputs.looks["OUTPUT"] = self._look
        data = described(tr("Input layer"), source.name, source.qgis_crs)
        migration.publish(built, outputs, data, listed_points(listing, source, migration.crs))


def _footprint(inputs: Inputs, source: Source) -> Footprint | None:
    """A local grid has none. An empty layer lies where its control points do."""
    is_fitted = has_control(inputs)
    if is_fitted and on_ellipsoid(source.qgis_crs) is None:
        return None
    footprint = Footprint.of(source)
    return control_footprint(inputs, source.crs) if is_fitted and footprint.is_empty else footprint


def _height_fields(inputs: Inputs, source: Source) -> list[Field]:
    """Return the attributes that VERTICAL converts."""
    fields = inputs.fields("HEIGHT_FIELDS", source)
    if not inputs.index("VERTICAL"):
        if fields:
            inputs.log.warn(Message("HEIGHT_FIELDS has no effect unless VERTICAL is set."))
        return []
    return list(dict.fromkeys(fields + inputs.fields("HEIGHT_FIELD", source)))


def _vertical(inputs: Inputs, source: Source, fields: list[Field]) -> int:
    """Return VERTICAL, if it has work to do on this layer."""
    vertical = inputs.index("VERTICAL")
    if vertical and not (fields or source.has_z):
        inputs.log.warn(
            Message(
                "VERTICAL has nothing to convert: '{layer}' has no Z. If its attributes hold "
                "heights, name them in HEIGHT_FIELDS.",
                layer=source.name,
            )
        )
        return 0
    kind = inputs.index("HEIGHT_TYPE")
    is_ellipsoidal = kind == ELLIPSOIDAL if kind else source.height_type is HeightType.ELLIPSOIDAL
    if vertical and is_ellipsoidal:
        raise GeodesyError(
            "VERTICAL is for heights above sea level, and these are ellipsoidal. Use 'Convert "
            "heights' for them, or set HEIGHT_TYPE."
        )
    return vertical
