"""Import a coordinate list."""

from __future__ import annotations

from contextlib import closing, suppress
from typing import Any

from ...core.angles import AngleFormat
from ...core.messages import GeodesyError, Message, joined
from ...crs.candidates import national_search, numbers_fit
from ...crs.definition import on_ellipsoid
from ...host import compat
from ...host.translate import tr
from ...layers.fields import QUOTATION, TEXT, WHOLE, Column
from ...layers.height_record import HeightRecord, HeightType
from ...layers.write import NewFeatures
from ...transform.heights import result_type
from ..base import parameters as p
from ..base.algorithm import COORDINATES, GeodesyAlgorithm, Work
from ..base.features import failed_output, output_parameter, prefix_parameter
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import axis_order_parameter, read_list_form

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
        "Give the list's CRS. It may be left empty only for metres in a local grid.\n"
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
                tr(
                    "The CRS that the coordinates are in. Latitudes and longitudes always need "
                    "one, and so do geocentric coordinates."
                ),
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
        path, text, sheet = inputs.file("INPUT"), inputs.text("TEXT"), inputs.text("SHEET")
        if bool(path) == bool(text):
            raise GeodesyError("Give the list either in INPUT or in TEXT.")
        crs = inputs.any_crs("CRS")
        given = read_list_form(inputs)._replace(form=inputs.choice("ANGLE_FORMAT", AngleFormat))
        if crs is None and not (given.columns or given.order):
            remedy = Message(
                "Set CRS, such as EPSG:4326 for latitudes and longitudes on WGS84. Only for metres "
                "in a local grid, leave it empty and set AXIS_ORDER."
            )
            raise GeodesyError.of(joined([remedy, _what_fits(path)]))

        def work(outputs: Outputs) -> None:
            from ...layers.coordinate_lists.importing import opened_list  # on first use

            on_earth = crs and on_ellipsoid(crs)
            with opened_list(path, on_earth, given, inputs.log, text=text, sheet=sheet) as job:
                self._write(job, job.crs.qgis if job.crs else crs, outputs)

        return work

    def _write(self, job: Any, crs: Any, outputs: Outputs) -> None:
        plain = [Column(name, TEXT, Message("Imported points")) for name in job.names]
        columns, kind = [*self.COLUMNS, *plain], HeightType.AUTOMATIC
        if job.crs and job.above_sea is not None:
            kind = result_type(job.crs, outputs.log, above_sea=job.above_sea)
        log, record = outputs.log, HeightRecord(kind)
        with closing(job.points()) as blocks:
            points = NewFeatures(columns, blocks, job.wkb_type, log, crs, height_record=record)
            outputs.write("OUTPUT", points)
        job.summarise()
        if outputs.wanted("REJECTED"):
            rows = NewFeatures(REJECTED_COLUMNS, job.rejected(), compat.WkbType.NoGeometry, log)
            outputs.write("REJECTED", rows, prefixed=False)
            outputs.unloaded.update([] if job.failed else ["REJECTED"])
        outputs.results["FAILED"] = job.failed


def _what_fits(path: str) -> Message | str:
    from ...layers.coordinate_lists.sampling import sampled_pairs  # on first use

    with suppress(GeodesyError, OSError):
        for rows in sampled_pairs(path, national_search()):
            return numbers_fit(rows, in_any_order=True)
    return ""
