"""A shapefile with new shapes. Its table is copied as it is, so no letter or digit changes."""

from __future__ import annotations

import os
import re
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import compress
from typing import Any

from qgis.core import QgsFeature

from ...formats.dbase import NewColumn, TableCopy
from ...host.gdal_calls import Dataset
from ...host.log import Log
from ...host.sql import statement
from ...layers.batch import Batch, as_number
from ...layers.fields import SHAPEFILE_NAME, FieldNames
from ...layers.geometry.wkb import Vertices
from ...layers.job import Job
from ...layers.output.errors import writing
from ...layers.source import Source
from ...layers.storage.addresses import File
from ...layers.storage.vector_formats import SHAPEFILE, SHAPEFILE_DRIVER
from ...layers.write import NewFeatures, NewRows, Values, Writer, layer_in_file, write_layer
from ...transform.migration import Migration
from ..outcome import Outcome
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice
from .source_crs import SourceCrs
from .stored_layer import DatasetLayer, StoredLayer
from .table_move import TableMove

#: The files that still hold in the new CRS: the encoding, styles and metadata.
_KEPT = (".cpg", ".qml", ".sld", ".qmd", ".shp.xml")
_MULTIPATCH = 31


class ShapefileCopy(DatasetCopy):
    """The copy of a shapefile. Every record keeps its number, deleted ones too."""

    ENDING = ".shp"

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        self._stored = StoredLayer(self.name, "ogr", layers[0].uri, layers)
        self._stored.crs = crs.for_data_in(layers[0].crs)
        with self._stored.open(log) as source:
            self._inspect(self._stored, source, log)

    def write(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        log = log.part(0, 1, self.name)
        with self._stored.open(log) as source:
            move = TableMove(self._stored, source, migration, heights, log)
            failures = write_layer(source, move.job, _NewShapes(self.path, place.path), log)
        log.stop_if_cancelled()
        yield move.finish(place.name, failures)
        for layer in self.layers:
            layer.point_to(place.source + re.sub(r"^(\|layer(name|id)=[^|]*)+", "", layer.options))


class _NewShapes:
    """The output of a shapefile's job: new shapes, beside a copy of its table and other parts."""

    def __init__(self, old: str, new: str) -> None:
        self._old, self._new = old, new

    @contextmanager
    def writer(self, source: Source, job: Job, log: Log) -> Iterator[Writer]:
        old, new, table, written = self._old, self._new, None, 0

        def add(batch: Batch, values: Values) -> None:
            nonlocal written
            records = list(map(QgsFeature.id, batch.rows.features))
            for position, column in zip(job.positions(source), values):
                if table:
                    table.put(position, records, list(map(as_number, column)))
            if records[-1] + 1 - written != len(records):
                placed = dict(compress(zip(records, batch.vertices.geometries()), ~batch.failed))
                batch = _shapes([placed.get(n, b"") for n in range(written, records[-1] + 1)])
            shapes.add(batch, [])
            written = records[-1] + 1

        with writing(os.path.basename(new)):
            with ExitStack() as files:
                is_multipatch = files.enter_context(open(old, "rb")).read(33)[32] == _MULTIPATCH
                if source.fields.count() and (dbf := _part(old, ".dbf")):
                    own = files.enter_context(open(dbf, "rb"))
                    copy = files.enter_context(open(new + "~", "w+b"))
                    table = TableCopy(own, copy, _new_columns(source, job, log))
                bare = NewFeatures((), (), source.wkb_type, log, job.crs)
                options = ["SHPT=MULTIPATCH"] * is_multipatch
                output = layer_in_file(File(new), SHAPEFILE_DRIVER, SHAPEFILE, options, log)
                shapes = files.enter_context(output.writer(bare, bare.job, log))
                yield Writer(source.batches(), add)
                if table and table.count > written and not log.cancelled:
                    shapes.add(_shapes([b""] * (table.count - written)), [])
            self._copy_other_parts(has_table=table is not None)

    def _copy_other_parts(self, has_table: bool) -> None:
        old, stem = self._old, os.path.splitext(self._new)[0]
        if has_table:
            os.replace(self._new + "~", stem + ".dbf")
        for ending in _KEPT:
            with suppress(FileNotFoundError):
                os.remove(stem + ending)
            if path := _part(old, ending):
                shutil.copyfile(path, stem + ending)
        if _part(old, ".qix") or _part(old, ".sbn"):
            with Dataset(self._new, update=True) as dataset:
                dataset.query(statement("CREATE SPATIAL INDEX ON {}", dataset.layer_name(0)))


def _shapes(geometries: list[bytes]) -> Batch:
    rows: Any = NewRows((), geometries)
    return Batch(Vertices(geometries), rows)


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
