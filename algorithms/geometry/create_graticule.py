"""Create graticule cells."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ...core.angles import parse_angle
from ...core.arcs import degree_lengths, meridian_arc
from ...core.bounding_box import BoundingBox
from ...core.cells import cell_area
from ...core.graticule import Graticule
from ...core.messages import Message
from ...host import compat
from ...host.translate import tr
from ...layers.fields import DEGREES, METRES, SQUARE_METRES, Column
from ...layers.geometry.wkb import polygon_wkb
from ...layers.write import NewFeatures, NewRows
from ..base import parameters as p
from ..base.algorithm import GEOMETRY, GeodesyAlgorithm, Work
from ..base.features import output_parameter, prefix_parameter
from ..base.inputs import Inputs
from ..options.ellipsoid_option import ellipsoid_parameter, read_ellipsoid
from ..options.map_inputs import read_box


class CreateGraticule(GeodesyAlgorithm):
    ID = "creategraticule"
    GROUP = GEOMETRY
    TITLE = Message("Create graticule cells")
    SUMMARY = Message("Creates cells between parallels and meridians, with exact areas and sides.")
    HELP = Message(
        "Cells start at the extent's south-west corner, and the last ones are cut to fit. For map "
        "sheets, snap them to whole steps. The sides have a vertex every 0.1°, so that they draw "
        "properly in any projection. The limit is 10 million cells."
    )
    TAGS = Message("grid,graticule,map sheet,trapezoid,area")
    COLUMNS = (
        Column("area", SQUARE_METRES, Message("area on the ellipsoid")),
        Column("arc_north", METRES, Message("length of the northern side")),
        Column("arc_south", METRES, Message("length of the southern side")),
        Column("arc_side", METRES, Message("length of the eastern and the western side")),
        Column("lat_south", DEGREES, Message("southern edge")),
        Column("lat_north", DEGREES, Message("northern edge")),
        Column("lon_west", DEGREES, Message("western edge")),
        Column("lon_east", DEGREES, Message("eastern edge")),
    )

    def declare(self) -> list[Any]:
        step = tr("In degrees, or as DMS such as 0°20'.")
        return [
            p.crs(
                "CRS",
                tr("CRS"),
                tr("For a projected CRS, the cells are in the geographic CRS of its datum."),
                "EPSG:4326",
            ),
            p.extent("EXTENT", tr("Extent"), tr("By default, the globe. East may exceed 180°.")),
            p.string("LAT_STEP", tr("Latitude step"), step, "10"),
            p.string("LON_STEP", tr("Longitude step"), step, "10"),
            p.switch(
                "SNAP",
                tr("Snap to whole steps"),
                tr("Count from the equator and the prime meridian, and keep the cells whole."),
            ),
            *p.advanced(ellipsoid_parameter(), prefix_parameter()),
            output_parameter(Message("Graticule"), compat.POLYGONS),
        ]

    def plan(self, inputs: Inputs) -> Work:
        given = inputs.crs("CRS")
        crs = given.geographic() if given.projected or given.geocentric else given
        ellipsoid, unit = read_ellipsoid(inputs, crs), crs.degrees_per_unit
        box = read_box(inputs, "EXTENT", given) or BoundingBox(-180, -90, 180, 90)
        steps = (inputs.number(name, parse_angle) for name in ("LAT_STEP", "LON_STEP"))
        graticule = Graticule(box, next(steps), next(steps), inputs.switch("SNAP"))

        def cells() -> Iterator[NewRows]:
            for edges in graticule.blocks():
                south, north, west, east = edges
                columns = [
                    cell_area(south, north, east - west, ellipsoid),
                    degree_lengths(north, ellipsoid)[1] * (east - west),
                    degree_lengths(south, ellipsoid)[1] * (east - west),
                    meridian_arc(south, north, ellipsoid),
                    *edges,
                ]
                lon, lat = graticule.outlines(*edges)
                yield NewRows(columns, polygon_wkb(lon / unit, lat / unit))

        polygons = compat.WkbType.Polygon
        layer = NewFeatures(
            self.COLUMNS, cells(), polygons, inputs.log, crs.qgis, count=graticule.count
        )
        return lambda outputs: outputs.write("OUTPUT", layer)
