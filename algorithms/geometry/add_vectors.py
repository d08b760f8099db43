"""Add the normal and tangent vectors."""

from __future__ import annotations

from typing import Any

from ...core.ecef import geodetic_to_ecef
from ...core.messages import Message
from ...core.surface import first_fundamental_form, normal_vector, tangent_vectors
from ...layers.batch import Batch
from ...layers.fields import METRES, RATIO, SQUARE_METRES, Column, vector_columns
from ...layers.source import Source
from ...transform.positions import Positions
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula

PER_RADIAN = METRES._replace(symbol="m/rad")


class AddVectors(FieldAlgorithm):
    ID = "addvectors"
    GROUP = GEOMETRY
    TITLE = Message("Add normal and tangent vectors")
    SUMMARY = Message("Adds the ellipsoid's normal, tangents and first fundamental form.")
    HELP = Message("They hold on the ellipsoid below each point. Components are geocentric.")
    TAGS = Message("normal,tangent,vector,first fundamental form,metric")
    OUTPUT_NAME = Message("Points with vectors")
    COLUMNS = (
        *vector_columns("n", RATIO, Message("outward unit normal")),
        *vector_columns("t_lat", PER_RADIAN, Message("tangent of the meridian")),
        *vector_columns("t_lon", PER_RADIAN, Message("tangent of the parallel")),
        Column("form_e", SQUARE_METRES, Message("E = M²")),
        Column("form_f", SQUARE_METRES, Message("F = 0")),
        Column("form_g", SQUARE_METRES, Message("G = (N cos φ)²")),
        *vector_columns("surf", METRES, Message("position vector of the point on the ellipsoid")),
    )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        ellipsoid = read_ellipsoid(inputs, source.crs)

        def compute(_: Batch, at: Positions) -> list[Any]:
            along_meridian, along_parallel = tangent_vectors(at.lat, at.lon, ellipsoid)
            return [
                *normal_vector(at.lat, at.lon),
                *along_meridian,
                *along_parallel,
                *first_fundamental_form(at.lat, ellipsoid),
                *geodetic_to_ecef(at.lat, at.lon, 0, ellipsoid),
            ]

        return compute
