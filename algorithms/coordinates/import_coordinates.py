"""Import a coordinate list."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message
from ...host import compat
from ...host.translate import tr
from ...layers.fields import QUOTATION, TEXT, WHOLE, Column
from ..base import parameters as p
from ..base.algorithm import COORDINATES, GeodesyAlgorithm, Work
from ..base.features import failed_output, output_parameter, prefix_parameter
from ..base.inputs import Inputs
from ..options.control_options import axis_order_parameter

LINE = Column("line", WHOLE, Message("line number in the file"))
REJECTED_COLUMNS = (
    LINE,
    Column("text", QUOTATION, Message("the line as it stands")),
    Column("reason", QUOTATION, Message("what is wrong with it")),
)


class ImportCoordinates(GeodesyAlgorithm):
    ID = "importcoordinates"
    GROUP = COORDINATES
    TITLE = Message("Import coordinate list")
    SUMMARY = Message("Reads a text list of coordinates, in the forms that surveyors save.")
    HELP = Message(
        "The encoding, separator, columns and axis order are detected, and stated in the log. "
        "Where a file can be read in two ways, it is refused, with the parameter that settles it.\n"
        "The height becomes Z, and other columns are kept as text. Geocentric X, Y, Z give points "
        "in the geographic CRS of the datum."
    )
    TAGS = Message("csv,txt,import,text,dms,points,survey")
    COLUMNS = (Column("point_id", TEXT, Message("id of the point")), LINE)

    def declare(self) -> list[Any]:
        forms = [
            tr("Automatic"),
            tr("Decimal degrees"),
            "DDMMSS.s",
            "DD.MMSS",
            tr("Gon"),
            tr("Radians"),
        ]
        return [
            p.file(
                "INPUT",
                tr("Coordinate list"),
                tr("A text file or a workbook, with one point on each line."),
                optional=True,
            ),
            p.crs(
                "CRS",
                tr("CRS"),
                tr("The CRS that the coordinates are in. Empty is a local grid."),
                optional=True,
            ),
            axis_order_parameter(),
            p.lines("TEXT", tr("Or type the points"), tr("A few rows, in place of a file.")),
            *p.advanced(
                p.string(
                    "SHEET", tr("Sheet"), tr("Of a workbook: its name, or its number from 1.")
                ),
                p.string(
                    "COLUMNS",
                    tr("Columns"),
                    tr(
                        "In order, such as id,north,east,h. Choose from id, lat, lon, north, east, "
                        "h, x, y, z (geocentric), lat_d, lat_m, lat_s, lon_d, lon_m, lon_s, and - "
                        "for a plain attribute."
                    ),
                ),
                p.choice(
                    "ANGLE_FORMAT",
                    tr("Angle format"),
                    tr("Automatic reads decimal degrees, and DMS with any separators."),
                    forms,
                ),
                p.string("ENCODING", tr("Encoding"), tr("Such as utf-8, cp1250 or iso-8859-2.")),
                prefix_parameter(),
            ),
            output_parameter(Message("Imported points"), compat.POINTS),
            p.sink(
                "REJECTED",
                tr("Rejected rows"),
                tr("Each bad row, with the fields line, text and reason."),
                compat.TABLES,
                optional=True,
            ),
            failed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        from .list_reading import ListReading  # on first use

        return ListReading(inputs, self.COLUMNS, REJECTED_COLUMNS).run
