"""A shapefile with new shapes. Its table is copied as it is, so no letter or digit changes."""

from __future__ import annotations

import os
import shutil
from contextlib import ExitStack, suppress
from typing import Any

from qgis.core import QgsFeature

from ...formats.dbase import NewColumn, TableCopy
from ...host.gdal_calls import Dataset
from ...host.log import Log
from ...host.sql import statement
from ...layers.batch import Failures, as_number
from ...layers.fields import SHAPEFILE_NAME, FieldNames
from ...layers.height_record import NO_RECORD
from ...layers.job import Job
from ...layers.output.errors import writing
from ...layers.output.schema import OutputSchema
from ...layers.output.sink import Sink
from ...layers.source import Source
from ...layers.storage.addresses import File
from ...layers.storage.vector_formats import SHAPEFILE
from ...layers.stream import stream
from .new_layer import file_sink

#: The files that still hold in the new CRS: the encoding, styles and metadata.
_KEPT = (".cpg", ".qml", ".sld", ".qmd", ".shp.xml")
_MULTIPATCH = 31


def copy_shapefile(source: Source, job: Job, old: str, new: str, log: Log) -> Failures:
    """Every record keeps its number, deleted ones too. The paths are those of the .shp."""
    stem, label = os.path.splitext(new)[0], os.path.basename(new)
    schema = OutputSchema(SHAPEFILE, source.wkb_type, job.crs, NO_RECORD, log)
    with writing(label), ExitStack() as files:
        with open(old, "rb") as shapes:
            options = ["SHPT=MULTIPATCH"] * (shapes.read(33)[32] == _MULTIPATCH)
        table = None
        if source.fields.count() and (dbf := _part(old, ".dbf")):
            copy = files.enter_context(open(new + "~", "w+b"))
            table = TableCopy(
                files.enter_context(open(dbf, "rb")), copy, _new_columns(source, job, log)
            )
        with file_sink(File(new), "ESRI Shapefile", schema, options, log) as sink:
            first = source.fields.count()
            changed = [*(f.position for f in job.revised), *range(first, first + len(job.columns))]
            writer = _Writer(sink, table, changed)
            failures = stream(source, job, writer.add, log)
            writer.fill_to(table.count if table and not log.cancelled else 0)
        files.close()
        if table:
            os.replace(new + "~", stem + ".dbf")
        for ending in _KEPT:
            with suppress(FileNotFoundError):
                os.remove(stem + ending)
            if path := _part(old, ending):
                shutil.copyfile(path, stem + ending)
    if _part(old, ".qix") or _part(old, ".sbn"):
        with Dataset(new, update=True) as dataset:
            dataset.query(statement("CREATE SPATIAL INDEX ON {}", dataset.layer_name(0)))
    return failures


class _Writer:
    def __init__(self, sink: Sink, table: TableCopy | None, changed: list[int]) -> None:
        self._sink, self._table, self._changed = sink, table, changed

    def add(self, features: list[Any]) -> None:
        records = list(map(QgsFeature.id, features))
        if self._table:
            for position in self._changed:
                numbers = [as_number(feature[position]) for feature in features]
                self._table.put(position, records, numbers)
        if records[-1] != self._sink.written + len(records) - 1:
            by_record = dict(zip(records, features))
            wanted = range(self._sink.written, records[-1] + 1)
            features = [by_record.get(record, QgsFeature()) for record in wanted]
        self._sink.add(features)

    def fill_to(self, count: int) -> None:
        self._sink.add([QgsFeature()] * (count - self._sink.written))


def _new_columns(source: Source, job: Job, log: Log) -> list[NewColumn]:
    """Their names are in ASCII, which every encoding of a table shares."""
    names = FieldNames(SHAPEFILE_NAME, log)
    names.take(*source.fields.names())
    return [
        NewColumn(names.new(name if name.isascii() else "H_new"), unit.width, unit.decimals)
        for name, unit, *_ in job.columns
    ]


def _part(shp: str, ending: str) -> str:
    spelt = (os.path.splitext(shp)[0] + one for one in (ending, ending.upper()))
    return next(filter(os.path.isfile, spelt), "")
