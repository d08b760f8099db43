"""Add local east, north, up."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.enu import enu_to_polar, geodetic_to_enu
from ...core.messages import GeodesyError, Message
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.fields import DEGREES, METRES, Column
from ...layers.source import Source
from ...transform.positions import Positions
from ..base import parameters as p
from ..base.algorithm import COORDINATES
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula
from ..options.height_options import read_heights
from ..options.map_inputs import read_position


class AddEnu(FieldAlgorithm):
    ID = "addenu"
    GROUP = COORDINATES
    USES_HEIGHTS = True
    TITLE = Message("Add local east, north, up")
    SUMMARY = Message("Adds each point's position as seen from an origin.")
    HELP = Message(
        "Up is the ellipsoid's normal at the origin. Refraction and the deflection of the "
        "vertical are not modelled. An angle that is undefined, as at the origin, is NULL."
    )
    TAGS = Message("enu,topocentric,local,azimuth,elevation,slant")
    OUTPUT_NAME = Message("Points with ENU")
    COLUMNS = (
        Column("enu_e", METRES, Message("east")),
        Column("enu_n", METRES, Message("north")),
        Column("enu_u", METRES, Message("up")),
        Column("azimuth", DEGREES, Message("clockwise from north"), nullable=True),
        Column("elevation", DEGREES, Message("above the horizon"), nullable=True),
        Column("slant_dist", METRES, Message("straight distance")),
    )

    def options(self) -> list[Any]:
        return [
            p.point("ORIGIN", tr("Origin"), tr("x,y in the layer's CRS, or x,y [EPSG:code].")),
            p.number(
                "ORIGIN_HEIGHT",
                tr("Height of the origin (m)"),
                tr("Of the same type as the layer's heights."),
                0.0,
            ),
            *super().options(),
        ]

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        ellipsoid, heights = read_ellipsoid(inputs, source.crs), read_heights(inputs, source)
        lat, lon = read_position(inputs, "ORIGIN", source.crs)
        h = inputs.number("ORIGIN_HEIGHT")
        if heights.above_sea and heights.geoid:
            h += heights.geoid.sample(np.array([lat]), np.array([lon]))[0]
            if np.isnan(h):
                raise GeodesyError("ORIGIN is outside the geoid grid. Use a grid that covers it.")
        inputs.log.info(
            "Origin: latitude {lat}°, longitude {lon}°, ellipsoidal height {h} m.",
            lat=f"{lat:.9f}",
            lon=f"{lon:.9f}",
            h=f"{h:.4f}",
        )

        def compute(batch: Batch, at: Positions) -> list[Any]:
            height = heights.ellipsoidal(batch, at)
            enu = geodetic_to_enu(at.lat, at.lon, height, (lat, lon, h), ellipsoid)
            return [*enu, *enu_to_polar(*enu)]

        return compute
