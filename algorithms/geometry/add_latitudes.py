"""Add auxiliary latitudes."""

from __future__ import annotations

from ...core import latitudes
from ...core.messages import Message
from ...layers.fields import DEGREES, Column
from ...layers.source import Source
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula

FUNCTIONS = (
    latitudes.reduced_latitude,
    latitudes.geocentric_latitude,
    latitudes.authalic_latitude,
    latitudes.conformal_latitude,
    latitudes.rectifying_latitude,
    latitudes.isometric_latitude,
)


class AddLatitudes(FieldAlgorithm):
    ID = "addlatitudes"
    GROUP = GEOMETRY
    TITLE = Message("Add auxiliary latitudes")
    SUMMARY = Message("Adds the reduced, geocentric and other latitudes of each point.")
    HELP = Message("They depend on the latitude alone. Heights play no part.")
    TAGS = Message("latitude,reduced,parametric,geocentric,authalic,conformal,rectifying,isometric")
    OUTPUT_NAME = Message("Points with latitudes")
    COLUMNS = (
        Column("lat_geod", DEGREES, Message("geodetic latitude")),
        Column("lat_reduc", DEGREES, Message("reduced latitude")),
        Column("lat_geocen", DEGREES, Message("geocentric latitude")),
        Column("lat_auth", DEGREES, Message("authalic latitude")),
        Column("lat_conf", DEGREES, Message("conformal latitude")),
        Column("lat_rect", DEGREES, Message("rectifying latitude")),
        Column(
            "lat_isom", DEGREES, Message("isometric latitude; NULL at the poles"), nullable=True
        ),
    )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        ellipsoid = read_ellipsoid(inputs, source.crs)
        return lambda _, at: [at.lat, *(function(at.lat, ellipsoid) for function in FUNCTIONS)]
