"""Add scale factor and convergence."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message
from ...crs.projection import Projection
from ...crs.scale_factors import require_projection, scale_factors
from ...layers.batch import Batch
from ...layers.fields import DEGREES, RATIO, Column, Unit
from ...layers.source import Source
from ...transform.positions import Positions
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula
from ..options.height_options import read_heights


class AddScaleFactor(FieldAlgorithm):
    ID = "addscalefactor"
    GROUP = GEOMETRY
    USES_HEIGHTS = OFFICIAL_1965 = True
    TITLE = Message("Add scale factor and convergence")
    SUMMARY = Message("Adds how the layer's projection stretches and turns lengths at each point.")
    HELP = Message(
        "The layer must be in a projected CRS. Multiply a horizontal distance measured on the "
        "ground by scale_comb to get that on the grid. Subtract converge from an azimuth to get "
        "the grid bearing. Heights affect scale_comb alone."
    )
    TAGS = Message("scale,distortion,convergence,combined factor,grid,ground,reduction")
    OUTPUT_NAME = Message("Points with scale")
    COLUMNS = (
        Column("scale_mer", RATIO, Message("scale along the meridian")),
        Column("scale_par", RATIO, Message("scale along the parallel")),
        Column("distortion", Unit("cm/km", 32, 18), Message("their geometric mean less 1")),
        Column(
            "converge",
            DEGREES,
            Message("clockwise from true north to grid north; NULL at the poles"),
            nullable=True,
        ),
        Column("scale_comb", RATIO, Message("grid length over ground length at that height")),
    )

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        require_projection(source.crs)
        projection = Projection(source.crs, self.OFFICIAL_1965)
        ellipsoid, heights = read_ellipsoid(inputs, source.crs), read_heights(inputs, source)

        def compute(batch: Batch, at: Positions) -> list[Any]:
            scale = scale_factors(projection, batch.vertices.x, batch.vertices.y, ellipsoid)
            batch.require(scale.mean, Message("it lies at the edge of the projection"))
            combined = scale.combined(heights.ellipsoidal(batch, at))
            return [scale.meridian, scale.parallel, scale.distortion, scale.convergence, combined]

        return compute
