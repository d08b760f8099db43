"""Add line metrics."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from ...core.ecef import geodetic_to_ecef
from ...core.messages import Message
from ...core.surface import line_element
from ...layers.batch import Batch
from ...layers.fields import DEGREES, METRES, Column, vector_columns
from ...layers.geometry.geodesics import changed, geodesic_lengths, straightened
from ...layers.job import GeometryKind, Job
from ...layers.source import Source
from ...transform.positions import Positions
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula
from ..options.height_options import read_heights


class AddLineMetrics(FieldAlgorithm):
    ID = "addlinemetrics"
    GROUP = GEOMETRY
    GEOMETRY_KIND = GeometryKind.LINES
    USES_HEIGHTS = True
    TITLE = Message("Add line metrics")
    SUMMARY = Message("Adds the chord, the line element and the geodesic length of each line.")
    HELP = Message(
        "The chord runs in space from the first vertex to the last. The line element ds lies in "
        "the tangent plane at the first vertex, and stands for the distance on short lines only. "
        "The geodesic length follows every vertex, on the ellipsoid."
    )
    TAGS = Message("chord,length,geodesic,azimuth,baseline,distance")
    OUTPUT_NAME = Message("Lines with metrics")
    COLUMNS = (
        *vector_columns("d", METRES, Message("last vertex minus first")),
        Column("chord", METRES, Message("straight distance")),
        Column("ds", METRES, Message("length of the line element")),
        Column(
            "ds_azimuth", DEGREES, Message("its azimuth; NULL for a closed line"), nullable=True
        ),
        Column("len_geod", METRES, Message("geodesic length of the whole line")),
        *vector_columns("ds", METRES, Message("line element")),
    )

    def job(self, inputs: Inputs, source: Source) -> Job:
        return replace(
            super().job(inputs, source),
            reshape=lambda lines: changed(lines, straightened) if lines.has_arcs else None,
        )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        ellipsoid, heights = read_ellipsoid(inputs, source.crs), read_heights(inputs, source)

        def compute(batch: Batch, at: Positions) -> list[Any]:
            first = batch.vertices.first
            ends = np.array([first, first + batch.vertices.counts - 1])
            lat, lon, h = at.lat[ends], at.lon[ends], heights.ellipsoidal(batch, at)[ends]
            chord = [last - first for first, last in geodetic_to_ecef(lat, lon, h, ellipsoid)]
            ds, azimuth, dr = line_element(lat[0], lon[0], lat[1], lon[1], ellipsoid)
            length = geodesic_lengths(batch, at.lat, at.lon, ellipsoid)
            return [*chord, np.linalg.norm(chord, axis=0), ds, azimuth, length, *dr]

        return compute
