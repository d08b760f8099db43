"""Add degrees, minutes and seconds as text."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.angles import AngleStyle, format_dms
from ...core.messages import Message
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.fields import TEXT, Column
from ...layers.source import Source
from ...transform.positions import Positions
from ..base import parameters as p
from ..base.algorithm import COORDINATES
from ..base.inputs import Inputs
from ..options.field_algorithm import FieldAlgorithm, Formula

SHORT_TEXT = TEXT._replace(width=32)


class AddDms(FieldAlgorithm):
    ID = "adddms"
    GROUP = COORDINATES
    TITLE = Message("Add degrees, minutes, seconds")
    SUMMARY = Message("Adds each point's latitude and longitude as text.")
    HELP = Message("They are on the layer's own datum. Five decimals of a second are 0.3 mm.")
    TAGS = Message("dms,sexagesimal,latitude,longitude,format")
    OUTPUT_NAME = Message("Points with DMS")
    COLUMNS = (
        Column("lat_dms", SHORT_TEXT, Message("geodetic latitude")),
        Column("lon_dms", SHORT_TEXT, Message("longitude from Greenwich")),
    )

    def options(self) -> list[Any]:
        return p.advanced(
            p.integer("DECIMALS", tr("Decimals of a second"), tr("From 0 to 10."), 5, 10),
            p.choice(
                "STYLE",
                tr("Style"),
                tr("'Import coordinate list' reads each of them back."),
                [format_dms(-33.26, 1, style) for style in AngleStyle],
            ),
        )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        decimals, style = inputs.index("DECIMALS"), inputs.choice("STYLE", AngleStyle)

        def compute(_: Batch, at: Positions) -> list[Any]:
            lon = np.where(np.abs(at.lon) > 180, at.lon - np.copysign(360, at.lon), at.lon)
            return [
                [format_dms(value, decimals, style, letters) for value in values.tolist()]
                for values, letters in ((at.lat, "NS"), (lon, "EW"))
            ]

        return compute
