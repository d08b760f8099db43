"""Add ECEF fields."""

from __future__ import annotations

from ...core.ecef import geodetic_to_ecef
from ...core.messages import Message
from ...layers.fields import METRES, Column
from ...layers.source import Source
from ..base.algorithm import COORDINATES
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula
from ..options.height_options import read_heights


class AddEcef(FieldAlgorithm):
    ID = "addecef"
    GROUP = COORDINATES
    USES_HEIGHTS = True
    TITLE = Message("Add ECEF coordinates")
    SUMMARY = Message("Adds the Earth-centred, Earth-fixed X, Y and Z of each point.")
    HELP = Message(
        "The coordinates are on the layer's own datum. Heights come from the height field, else "
        "from Z, else from the default height."
    )
    TAGS = Message("ecef,xyz,geocentric,cartesian,gnss")
    OUTPUT_NAME = Message("Points with ECEF")
    COLUMNS = (
        Column("ecef_x", METRES, Message("towards the Greenwich meridian on the equator")),
        Column("ecef_y", METRES, Message("towards 90° east on the equator")),
        Column("ecef_z", METRES, Message("towards the north pole")),
    )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        ellipsoid, heights = read_ellipsoid(inputs, source.crs), read_heights(inputs, source)
        return lambda batch, at: geodetic_to_ecef(
            at.lat, at.lon, heights.ellipsoidal(batch, at), ellipsoid
        )
