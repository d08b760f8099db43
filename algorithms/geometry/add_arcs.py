"""Add meridian and parallel arcs."""

from __future__ import annotations

from typing import Any

from ...core.angles import parse_latitude, parse_longitude
from ...core.arcs import degree_lengths, meridian_arc, parallel_arc
from ...core.messages import Message
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.fields import METRES, Column
from ...layers.source import Source
from ...transform.positions import Positions
from ..base import parameters as p
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import ellipsoid_parameter, read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula


class AddArcs(FieldAlgorithm):
    ID = "addarcs"
    GROUP = GEOMETRY
    TITLE = Message("Add meridian and parallel arcs")
    SUMMARY = Message("Adds each point's distance along its meridian and along its parallel.")
    HELP = Message(
        "The arcs lie on the ellipsoid. They start at the equator and at Greenwich, unless you "
        "give another latitude or longitude."
    )
    TAGS = Message("arc,length,meridian,parallel,degree,distance")
    OUTPUT_NAME = Message("Points with arcs")
    COLUMNS = (
        Column("arc_merid", METRES, Message("along the meridian, positive northwards")),
        Column(
            "arc_paral", METRES, Message("along the parallel the short way, positive eastwards")
        ),
        Column("m_deg_lat", METRES, Message("length of a degree of latitude here")),
        Column("m_deg_lon", METRES, Message("length of a degree of longitude here")),
    )

    def options(self) -> list[Any]:
        return p.advanced(
            p.data_defined_angle(
                "FROM_LATITUDE", tr("From latitude (°)"), tr("Where the meridian arc starts."), 0.0
            ),
            p.data_defined_angle(
                "FROM_LONGITUDE",
                tr("From longitude (°)"),
                tr("Where the parallel arc starts, counted from Greenwich."),
                0.0,
            ),
            ellipsoid_parameter(),
        )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        ellipsoid = read_ellipsoid(inputs, source.crs)
        from_lat = inputs.per_feature("FROM_LATITUDE", source, parse_latitude) or (lambda _: 0.0)
        from_lon = inputs.per_feature("FROM_LONGITUDE", source, parse_longitude) or (lambda _: 0.0)

        def compute(batch: Batch, at: Positions) -> list[Any]:
            start = from_lat(batch)
            batch.fail(abs(start) > 90, Message("FROM_LATITUDE is past 90°"))
            return [
                meridian_arc(start, at.lat, ellipsoid),
                parallel_arc(at.lat, from_lon(batch), at.lon, ellipsoid),
                *degree_lengths(at.lat, ellipsoid),
            ]

        return compute
