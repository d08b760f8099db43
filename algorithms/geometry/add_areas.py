"""Add areas."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...core.messages import Message
from ...crs.projection import Projection, number_2000
from ...layers.batch import Batch
from ...layers.fields import SQUARE_METRES, Column
from ...layers.geometry.polygon_areas import Areas, polygon_areas
from ...layers.job import GeometryKind, Job
from ...layers.source import Source
from ...transform.positions import Positions
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula

CROSSED = Message("its rings cross or overlap, so it has no one area. Run 'Fix geometries'")


class AddAreas(FieldAlgorithm):
    ID = "addareas"
    GROUP = GEOMETRY
    GEOMETRY_KIND = GeometryKind.POLYGONS
    OFFICIAL_1965 = True
    TITLE = Message("Add areas")
    SUMMARY = Message("Adds each polygon's area on the map and on the ellipsoid.")
    HELP = Message(
        "Holes, parts and circular arcs count. On the ellipsoid an edge is the geodesic between "
        "its two vertices, so densify a long edge that should follow a parallel or a grid line. "
        "The project's own ellipsoid and units play no part."
    )
    TAGS = Message("area,parcel,cadastre,geodesic,ellipsoidal,reduction")
    OUTPUT_NAME = Message("Polygons with areas")
    COLUMNS = (
        Column(
            "area_grid",
            SQUARE_METRES,
            Message("on the projection's plane; NULL if there is none"),
            nullable=True,
        ),
        Column("area_ell", SQUARE_METRES, Message("on the ellipsoid")),
        Column("area_pl", SQUARE_METRES, Message("by Poland's cadastral formula; only in PL-2000")),
    )

    def job(self, inputs: Inputs, source: Source) -> Job:
        job = super().job(inputs, source)
        return job if number_2000(source.crs) else replace(job, columns=self.COLUMNS[:-1])

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        projection = Projection(source.crs, self.OFFICIAL_1965)
        ellipsoid = read_ellipsoid(inputs, source.crs)

        def compute(batch: Batch, at: Positions) -> Areas:
            areas = polygon_areas(batch.vertices, at.lat, at.lon, projection, ellipsoid)
            batch.fail(np.isnan(areas.ellipsoidal), CROSSED)
            return areas

        return compute
