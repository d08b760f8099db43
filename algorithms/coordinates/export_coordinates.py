"""Export a coordinate list."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message
from ...formats.lists.frame import AxisOrder
from ...formats.lists.list_text import SEPARATORS
from ...host.translate import tr
from ...layers.job import GeometryKind
from ..base import parameters as p
from ..base.algorithm import COORDINATES, GeodesyAlgorithm, Work
from ..base.features import failed_output, input_parameter
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import axis_order_parameter


class ExportCoordinates(GeodesyAlgorithm):
    ID = "exportcoordinates"
    GROUP = COORDINATES
    TITLE = Message("Export coordinate list")
    SUMMARY = Message("Writes a text list, nr X Y H, for a controller or a CAD program.")
    HELP = Message(
        "Lines and polygons give their numbered vertices, with shared ones once. 'Import "
        "coordinate list' reads the result back unchanged."
    )
    TAGS = Message("csv,txt,export,text,points,vertices,stakeout,controller,cad")

    def declare(self) -> list[Any]:
        separators = [tr("spaces"), tr("tab"), ",", ";"]
        header = tr("It names the axes, so that their order cannot be mistaken.")
        return [
            input_parameter(GeometryKind.ANY),
            p.field("ID_FIELD", tr("Id field"), tr("Without it, the points are numbered from 1.")),
            axis_order_parameter(tr("Automatic is the CRS's own order.")),
            p.integer("DECIMALS", tr("Decimals"), tr("By default 3, or 9 for degrees."), None, 12),
            p.choice("SEPARATOR", tr("Separator"), tr("Between the columns."), separators),
            p.field(
                "FIELDS", tr("Further columns"), tr("They follow the coordinates."), several=True
            ),
            p.switch("HEADER", tr("Write a header"), header, default=True),
            p.file_output(
                "OUTPUT",
                tr("Coordinate list"),
                tr("A text file in UTF-8."),
                "TXT (*.txt);;CSV (*.csv);;* (*.*)",
            ),
            failed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        from ...layers.coordinate_lists.exporting import ListExport  # on first use

        source, header = inputs.source(), inputs.switch("HEADER")
        GeometryKind.ANY.check_layer(source)
        export = ListExport(
            source,
            id_field=inputs.field("ID_FIELD", source),
            fields=inputs.fields("FIELDS", source),
            order=inputs.choice("AXIS_ORDER", AxisOrder),
            decimals=None if inputs.raw("DECIMALS") is None else inputs.index("DECIMALS"),
            separator=SEPARATORS[inputs.index("SEPARATOR")],
        )

        def work(outputs: Outputs) -> None:
            outputs.results["FAILED"] = export.write(outputs.file("OUTPUT"), header, outputs.log)

        return work
