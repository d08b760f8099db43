"""Convert between ellipsoidal heights and heights above sea level."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.messages import GeodesyError, Message
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.fields import METRES, Column
from ...layers.job import Job, Result
from ...layers.source import Source
from ...transform.heights import (
    Heights,
    explain_result_heights,
    geoid_heights,
    warn_if_other_ellipsoid,
)
from ...transform.positions import Locator
from ..shared import parameters as p
from ..shared.base import COORDINATES
from ..shared.height_options import (
    default_height_parameter,
    geoid_parameter,
    height_field_parameter,
)
from ..shared.in_place import InPlaceAlgorithm
from ..shared.inputs import Inputs, missing_error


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
            *p.advanced(height_field_parameter(), default_height_parameter()),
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
            raise GeodesyError("A geocentric Z is no height. Run 'Points from ECEF' first.")
        if not (moves or source.is_points):
            raise GeodesyError(
                "Lines and polygons need their heights in Z, with no HEIGHT_FIELD. Run 'Set Z "
                "value' first."
            )
        if to_sea and crs.compound and moves:
            log.warn(Message("The CRS says that Z is above sea level already. Check DIRECTION."))
        warn_if_other_ellipsoid(geoid, crs, log)
        explain_result_heights(crs, to_sea, log)
        locator, heights = (
            Locator(crs, log),
            Heights(crs, log, field, inputs.number("DEFAULT_HEIGHT")),
        )

        def compute(batch: Batch) -> Result:
            at, vertices = locator.locate(batch), batch.vertices
            given, n = heights.given(batch, at.z), geoid_heights(geoid, batch, at.lat, at.lon)
            converted = given - n if to_sea else given + n
            values = (n, given, converted) if to_sea else (n, converted, given)
            columns = [np.where(vertices.counts == 1, v[vertices.first], np.nan) for v in values]
            xyz = vertices.x, vertices.y, converted / crs.z_unit
            return Result(columns, xyz if moves else None)

        return Job(compute, self.COLUMNS * source.is_points, moves=moves)
