"""Convert between ellipsoidal heights and heights above sea level."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsWkbTypes

from ...core.messages import GeodesyError, Message
from ...host import compat
from ...host.translate import tr, translated
from ...layers.batch import Batch
from ...layers.fields import METRES, Column
from ...layers.height_record import HeightRecord, HeightType
from ...layers.job import Job, Result
from ...layers.output.sink import finished_features
from ...layers.source import Source, batches_of
from ...transform.heights import (
    Heights,
    geoid_heights,
    is_above_sea,
    result_type,
    warn_if_other_ellipsoid,
)
from ...transform.positions import Locator
from ..base import parameters as p
from ..base.algorithm import COORDINATES, Work
from ..base.features import FeatureAlgorithm
from ..base.inputs import Inputs, missing_error
from ..options.height_options import (
    default_height_parameter,
    geoid_parameter,
    height_field_parameter,
    warn_of_unused_heights,
)

_NO_EDIT = Message("Editing in place changes Z alone. Leave HEIGHT_FIELD empty.")


class InPlaceAlgorithm(FeatureAlgorithm):
    """An algorithm that changes vertices and keeps the CRS, and so can edit a layer in place.

    Processing finds ``processFeature`` by name, and then keeps the features' ids. Nothing is
    raised from it, because Processing would roll back the user's own unsaved edits too.
    """

    _planned: tuple[Source, Job] | None = None

    def flags(self) -> Any:
        return super().flags() | compat.IN_PLACE

    def work_on(self, source: Source, job: Job) -> Work:
        self._planned = (source, job) if self._in_place else None
        if self._in_place and job.height_record not in (None, source.height_record):
            self._log.warn(
                "Editing in place cannot record the new type of the heights. Set HEIGHT_TYPE "
                "when you work on this layer."
            )
        return super().work_on(source, job)

    def initAlgorithm(self, configuration: Any = None) -> None:
        self._in_place = bool(configuration and configuration.get("IN_PLACE"))
        super().initAlgorithm(configuration)

    def outputFields(self, fields: Any) -> Any:
        return fields

    def outputWkbType(self, wkb_type: Any) -> Any:
        return wkb_type

    def outputCrs(self, crs: Any) -> Any:
        return crs

    def processFeature(self, feature: QgsFeature, context: Any, feedback: Any) -> list[QgsFeature]:
        """Return the edited feature; one that fails stays as it was."""
        if self._planned is None or not self._planned[1].moves:
            return _stopped(feature, self._failure or _NO_EDIT, feedback)
        source, job = self._planned
        try:
            batch = next(batches_of([QgsFeature(feature)]))
            job = replace(job, columns=())
            edited = finished_features(batch, job.process(batch, source), job, source)
        except GeodesyError as error:
            return _stopped(feature, error.message, feedback)
        for _, cause in batch.causes():
            self._log.warn("Feature {id} is left unchanged: {cause}.", id=feature.id(), cause=cause)
        return [feature] if batch.failed[0] else edited


def _stopped(feature: QgsFeature, cause: Message, feedback: Any) -> list[QgsFeature]:
    feedback.reportError(translated(cause), True)
    feedback.cancel()
    return [feature]


class ConvertHeights(InPlaceAlgorithm):
    ID = "convertheights"
    GROUP = COORDINATES
    TITLE = Message("Convert heights")
    SUMMARY = Message("Converts between ellipsoidal heights and heights above sea level.")
    HELP = Message(
        "H = h - N, with N interpolated in a geoid grid. Z is converted for any geometry, and "
        "single points also get the fields below. With a height field, Z stays as it is.\n"
        "A feature outside the grid or on NoData fails: it is never given N = 0."
    )
    TAGS = Message("geoid,quasigeoid,orthometric,normal height,ellipsoidal,sea level,egm96")
    OUTPUT_NAME = Message("Converted heights")
    COLUMNS = (
        Column("geoid_n", METRES, Message("geoid height N"), nullable=True),
        Column("h_ell", METRES, Message("ellipsoidal height"), nullable=True),
        Column("h_sea", METRES, Message("height above sea level"), nullable=True),
    )

    def options(self) -> list[Any]:
        return [
            geoid_parameter(optional=False),
            p.choice(
                "DIRECTION",
                tr("Direction"),
                tr("GNSS gives ellipsoidal heights. Maps and levelling give them above sea level."),
                [tr("Ellipsoidal to above sea level"), tr("Above sea level to ellipsoidal")],
            ),
            height_field_parameter(),
            *p.advanced(default_height_parameter()),
        ]

    def supportInPlaceEdit(self, layer: Any) -> bool:
        return hasattr(layer, "wkbType") and bool(QgsWkbTypes.hasZ(layer.wkbType()))

    def job(self, inputs: Inputs, source: Source) -> Job:
        crs, log, to_sea = source.crs, inputs.log, inputs.index("DIRECTION") == 0
        field, geoid = inputs.field("HEIGHT_FIELD", source), inputs.geoid()
        moves = source.has_z and not field
        if geoid is None:
            raise missing_error("GEOID")
        if crs.geocentric:
            raise GeodesyError(
                "A geocentric Z is no height. Run 'Points from ECEF coordinates' first."
            )
        if not (moves or source.is_points):
            raise GeodesyError(
                "Lines and polygons need their heights in Z, with no HEIGHT_FIELD. Run 'Set Z "
                "value' first."
            )
        _warn_of_doubtful_heights(inputs, source, moves, to_sea)
        warn_if_other_ellipsoid(geoid, crs, log)
        locator, heights = (
            Locator(crs, log),
            Heights(crs, log, field, inputs.number("DEFAULT_HEIGHT")),
        )

        def compute(batch: Batch) -> Result:
            at, vertices = locator.locate(batch), batch.vertices
            given, placeholders = heights.given(batch, at.z)
            n, is_known = geoid_heights(geoid, batch, at.lat, at.lon), np.isnan(placeholders)
            given = np.where(is_known, given, np.nan)
            converted = given - n if to_sea else given + n
            values = (n, given, converted) if to_sea else (n, converted, given)
            columns = [np.where(vertices.counts == 1, v[vertices.first], np.nan) for v in values]
            xyz = vertices.x, vertices.y, np.where(is_known, converted / crs.z_unit, placeholders)
            return Result(columns, xyz if moves else None)

        record = HeightRecord(result_type(crs, log, above_sea=to_sea)) if moves else None
        return Job(compute, self.COLUMNS * source.is_points, moves=moves, height_record=record)


def _warn_of_doubtful_heights(inputs: Inputs, source: Source, moves: bool, to_sea: bool) -> None:
    is_stated = source.crs.compound or source.height_record.kind is not HeightType.AUTOMATIC
    if moves and is_stated and is_above_sea(source) == to_sea:
        inputs.log.warn("The layer says that Z is of the new type already. Check DIRECTION.")
    if warn_of_unused_heights(inputs, source):
        return
    if not (source.has_z or inputs.text("HEIGHT_FIELD") or inputs.number("DEFAULT_HEIGHT")):
        inputs.log.warn(
            "The layer has no heights, so h_ell and h_sea are those of a height of 0 m, and "
            "only geoid_n tells of the place. Set HEIGHT_FIELD."
        )
