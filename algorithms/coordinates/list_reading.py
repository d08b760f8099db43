"""A coordinate list, from a file, a workbook or typed text, to its two outputs."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from functools import partial

from ...core.angles import AngleFormat
from ...core.lists.encoding import WORKBOOKS
from ...core.lists.frame import AxisOrder, Given
from ...core.messages import GeodesyError, Message, unreadable
from ...crs.definition import on_ellipsoid
from ...host import compat
from ...host.log import Log
from ...layers.coordinate_lists import workbook
from ...layers.coordinate_lists.importing import ListImport
from ...layers.fields import TEXT, Column
from ...layers.height_record import HeightType
from ...transform.heights import result_type
from ..base.inputs import Inputs
from ..base.outputs import Outputs


class ListReading:
    """Reads the parameters at once; ``run`` is the work for the background."""

    def __init__(
        self, inputs: Inputs, fields: Sequence[Column], rejected: Sequence[Column]
    ) -> None:
        self._fields, self._rejected = fields, rejected
        self._path, self._text = inputs.file("INPUT"), inputs.text("TEXT")
        if bool(self._path) == bool(self._text):
            raise GeodesyError("Give the list either in INPUT or in TEXT.")
        self._crs, self._sheet = inputs.any_crs("CRS"), inputs.text("SHEET")
        self._given = given = Given(
            inputs.text("COLUMNS"),
            AngleFormat(inputs.index("ANGLE_FORMAT")),
            inputs.text("ENCODING"),
            AxisOrder(inputs.index("AXIS_ORDER")),
        )
        if self._crs is None and not (given.columns or given.order):
            raise GeodesyError("Set CRS. For a local grid, leave it empty and set AXIS_ORDER.")

    def run(self, outputs: Outputs) -> None:
        """Write every output."""
        try:
            with tempfile.TemporaryDirectory(prefix="geodesy-") as scratch:
                self._import(scratch, outputs)
        except OSError as error:
            raise unreadable(error.filename or self._path, error) from None

    def _import(self, scratch: str, outputs: Outputs) -> None:
        path, log = self._as_text(os.path.join(scratch, "list"), outputs.log), outputs.log
        given = self._given if path == self._path else self._given._replace(encoding="utf-8")
        job = ListImport(path, self._crs and on_ellipsoid(self._crs), given, scratch, log)
        fields = [
            *self._fields,
            *(Column(name, TEXT, Message("Imported points")) for name in job.names),
        ]
        kind = HeightType.AUTOMATIC
        if job.crs and job.above_sea is not None:
            kind = result_type(job.crs, job.above_sea, log)
        crs = job.crs.qgis if job.crs else self._crs
        job.write_points(
            partial(outputs.sink, "OUTPUT", fields, job.wkb_type, crs, height_type=kind)
        )
        if outputs.wanted("REJECTED"):
            table = compat.WkbType.NoGeometry
            with outputs.sink("REJECTED", self._rejected, table, prefixed=False) as sink:
                job.write_rejected(sink)
            outputs.unloaded.update([] if job.failed else ["REJECTED"])
        outputs.results["FAILED"] = job.failed

    def _as_text(self, scratch: str, log: Log) -> str:
        if self._path.lower().endswith(workbook.ENDINGS) and _is_binary(self._path):
            workbook.sheet_as_text(self._path, self._sheet, scratch, log)
            return scratch
        if self._sheet:
            log.warn(Message("SHEET has no effect: the list is not a workbook."))
        if self._text:
            with open(scratch, "w", encoding="utf-8", errors="replace", newline="") as stream:
                stream.write(self._text)
        return self._path or scratch


def _is_binary(path: str) -> bool:
    """Some programs save text under the name of a workbook."""
    with open(path, "rb") as stream:
        return stream.read(4).startswith(WORKBOOKS)
