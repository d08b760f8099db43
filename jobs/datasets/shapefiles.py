"""A shapefile with new shapes. Its table is copied as it is, so no letter or digit changes."""

from __future__ import annotations

import math
import os
import re
import shutil
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from itertools import compress
from typing import Any

from osgeo import ogr

from ...core.messages import GeodesyError, Message
from ...formats.dbase import TEXT_DECIMALS, NewColumn, TableCopy
from ...host import compat
from ...host.gdal_calls import Dataset, count_by_reading
from ...host.log import Log
from ...host.sql import statement
from ...layers.batch import Batch, as_number
from ...layers.comparison.changes import Change
from ...layers.comparison.originals import Originals
from ...layers.comparison.result_rows import (
    UTF8,
    ResultRows,
    check_count,
    comparer_for,
    limits_in,
    mismatch_error,
)
from ...layers.comparison.row_blocks import Coverage, Spool, WrittenRows
from ...layers.comparison.row_readers import GdalRows
from ...layers.comparison.tally import Comparer, Tally
from ...layers.fields import SHAPEFILE_NAME, FieldNames
from ...layers.geometry.wkb import Vertices
from ...layers.job import Job
from ...layers.output.errors import writing
from ...layers.output.read_back import open_stored
from ...layers.source import Source
from ...layers.storage.addresses import File, beside
from ...layers.storage.vector_formats import SHAPEFILE, SHAPEFILE_DRIVER
from ...layers.write import NewFeatures, NewRows, Values, Writer, layer_in_file, write_layer
from ...transform.migration import Migration
from ..outcome import Outcome
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice
from .source_crs import SourceCrs
from .stored_layer import DatasetLayer, StoredLayer
from .table_move import TableMove

_MULTIPATCH = 31


class ShapefileCopy(DatasetCopy):
    """The copy of a shapefile. Every record keeps its number, deleted ones too."""

    ENDING = ".shp"

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        self._stored = StoredLayer(self.name, "ogr", layers[0].uri, layers)
        self._stored.crs = crs.for_data_in(layers[0].crs)
        with self._stored.open(log) as source:
            if source.info and (damage := source.info.damage()):
                raise GeodesyError.of(damage)
            self._inspect(self._stored, source, log)

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        log = log.part(0, 1, self.name)
        with self._stored.open(log) as source:
            source.is_copied_as_stored = True
            move = TableMove(self._stored, source, migration, heights, log)
            output = _NewShapes(self.path, place.path)
            written = write_layer(source, move.job, output, log, Coverage.ALL)
        log.stop_if_cancelled()
        yield move.finish(place.name, written)
        for layer in self.layers:
            layer.point_to(place.source + re.sub(r"^(\|layer(name|id)=[^|]*)+", "", layer.options))


class _NewShapes:
    """The output of a shapefile's job: new shapes, beside a copy of its table and other parts."""

    def __init__(self, old: str, new: str) -> None:
        self._old, self._new = old, new

    @contextmanager
    def writer(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Iterator[Writer]:
        old, new, table, done = self._old, self._new, None, 0

        def add(batch: Batch, values: Values) -> None:
            nonlocal done
            records = batch.feature_ids()
            by_position = dict(zip(job.positions(source), values))
            written.add_batch(batch, by_position if table else {}, batch.vertices, batch.failed)
            for position, column in by_position.items():
                if table:
                    table.put(position, records, list(map(as_number, column)))
            if records[-1] + 1 - done != len(records):
                placed = dict(compress(zip(records, batch.vertices.geometries()), ~batch.failed))
                batch = _shapes([placed.get(n, b"") for n in range(done, records[-1] + 1)])
            shapes.add(batch, [])
            done = records[-1] + 1

        with writing(os.path.basename(new)):
            with ExitStack() as files:
                is_multipatch = files.enter_context(open(old, "rb")).read(33)[32] == _MULTIPATCH
                if source.fields.count() and (dbf := beside(old, ".dbf")):
                    own = files.enter_context(open(dbf, "rb"))
                    copy = files.enter_context(open(new + "~", "w+b"))
                    table = TableCopy(own, copy, _new_columns(source, job, log))
                bare = NewFeatures((), (), source.wkb_type, log, job.crs)
                options = ["SHPT=MULTIPATCH"] * is_multipatch
                self._shapes = layer_in_file(File(new), SHAPEFILE_DRIVER, SHAPEFILE, options, log)
                unrecorded = WrittenRows(Coverage.NONE, -1, files.enter_context(closing(Spool())))
                shapes = files.enter_context(self._shapes.writer(bare, bare.job, unrecorded, log))
                yield Writer(source.batches(), add)
                if table and table.count > done and not log.cancelled:
                    shapes.add(_shapes([b""] * (table.count - done)), [])
            self._copy_other_parts(has_table=table is not None)

    def compare(self, source: Source, job: Job, written: WrittenRows, log: Log) -> Tally:
        label, count = os.path.basename(self._new), source.fields.count()
        encoding = source.info.encoding if source.info else UTF8
        changed = job.positions(source) if count else []
        copied = Originals(job.untouched(source), source.info, count)
        with open_stored(self._new, SHAPEFILE) as dataset, copied:
            layer = dataset.layer()
            tally = Tally(written.total, stored=None if layer is None else count_by_reading(layer))
            check_count(label, written.total, tally.stored)
            if count and len(layer.schema) != count + len(job.columns):
                raise mismatch_error(label, Message("its fields are not those that were written"))
            cells = {at: layer.schema[at] for at in changed}
            fields = {at: compat.new_field(one.GetName(), float) for at, one in cells.items()}
            fields.update(enumerate(source.fields))
            limits = limits_in(SHAPEFILE, job.crs)
            comparer = comparer_for(fields, SHAPEFILE._replace(is_exact=True), encoding, limits)
            comparer = comparer._replace(value_change=partial(_cell_change, cells, comparer))
            reader = GdalRows(layer, {at: at for at in fields}, encoding.decode, has_geometry=True)
            ResultRows(label, comparer, tally, log).compare(written, written.total, reader, copied)
        self._shapes.report(tally, written, log)
        return tally

    def _copy_other_parts(self, has_table: bool) -> None:
        old, stem = self._old, os.path.splitext(self._new)[0]
        if has_table:
            os.replace(self._new + "~", stem + ".dbf")
        with suppress(FileNotFoundError):
            os.remove(stem + ".cpg")
        if encoding := beside(old, ".cpg"):
            shutil.copyfile(encoding, stem + ".cpg")
        if beside(old, ".qix") or beside(old, ".sbn"):
            with Dataset(self._new, update=True) as dataset:
                dataset.query(statement("CREATE SPATIAL INDEX ON {}", dataset.layer_name(0)))


def _cell_change(
    cells: dict[int, Any], comparer: Comparer, position: int, before: Any, after: Any
) -> Change | None:
    """A new number is rounded to its cell. Where there is none, the cell stays as it was."""
    if position not in cells:
        return comparer.value_change(position, before, after)
    cell, number = cells[position], as_number(before)
    decimals = TEXT_DECIMALS if cell.GetType() == ogr.OFTString else cell.GetPrecision()
    places = max(0, min(decimals, cell.GetWidth() - len(f"{number:.0f}.")))
    is_near = math.isclose(number, as_number(after), abs_tol=0.501 * 10.0**-places, rel_tol=1e-14)
    return None if is_near or math.isnan(number) else Change.WRONG_VALUE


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
