"""Running a job from one table into another."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import closing
from typing import Any

from qgis.core import QgsFeature

from ...core.messages import Message
from ...host.log import Log
from ...host.sql import connect
from ..batch import Batch, Failures, Field
from ..job import Job
from ..output.pending_layers import NewFile
from ..output.sink import Sink
from ..source import Source
from ..storage.addresses import File
from ..storage.vector_formats import GEOPACKAGE
from .blobs import Blobs, StepAsideError
from .tables import Table, TableWriter

#: A smaller layer takes no noticeable time either way.
SMALLEST_LAYER = 1000
IN_BULK = Message("The GeoPackage was written in bulk.")


def prepare(source: Source, job: Job, sink: Sink) -> bool:
    """Tell whether the bulk path is worth trying, and if so write its probe feature."""
    is_plain = source.table and source.count >= SMALLEST_LAYER and job.reshape is None
    return bool(is_plain and probed(sink))


def probed(sink: Sink) -> bool:
    """Write the probe feature, if the sink is a new GeoPackage, which holds nothing else."""
    suits = isinstance(sink.pending, NewFile) and sink.schema.format is GEOPACKAGE
    if suits:
        sink.add([QgsFeature(sink.fields)])
    return suits


def fill(source: Source, job: Job, sink: Sink, log: Log) -> Failures | None:
    """Fill the table of a prepared and closed sink. None says that it stepped aside."""
    address = sink.pending.address
    if source.table is None or not isinstance(address, File):
        return None
    try:
        paths = source.table.path, address.path
        with closing(connect(paths[0], "ro")) as old, closing(connect(paths[1], "rw")) as new:
            tables = Table(old, source.table.table), Table(new, "")
            return _transfer(source, job, *tables, sink.fields.names(), log)
    except (StepAsideError, sqlite3.Error):
        return None  # the ordinary path will succeed, or report the cause in QGIS's words


class _Rows:
    def __init__(self, ids: Sequence[int], attributes: list[Sequence[Any]], table: Table) -> None:
        self._ids, self._attributes, self._table = ids, attributes, table

    def feature_id(self, row: int) -> int:
        return self._ids[row]

    def values(self, field: Field) -> Sequence[Any]:
        if self._table.types[field.name] in ("BOOLEAN", "DATE"):  # stored as numbers and text
            raise StepAsideError
        return self._attributes[field.position]

    def features(self) -> Sequence[Any]:
        raise StepAsideError


def _transfer(
    source: Source, job: Job, old: Table, new: Table, names: list[str], log: Log
) -> Failures:
    if not (old.wkb_type and old.key):
        raise StepAsideError
    # As in QGIS, a field named fid becomes the key. Without one, features count from 1.
    keeps_ids = new.key in names
    if old.wkb_type != new.wkb_type or {*names, new.key} != set(new.types):
        raise StepAsideError
    if (keeps_ids and old.key != new.key) or not old.is_plain(source.fields.names()):
        raise StepAsideError
    writer = TableWriter(new, [new.geometry, *names, *[new.key] * (not keeps_ids)])
    failures = Failures(log)
    for ids, geometries, *attributes in old.batches(source.fields.names()):
        if log.cancelled:
            return failures
        blobs = Blobs(geometries)
        blobs.require_type(old.wkb_type)
        batch = Batch(blobs.vertices, _Rows(ids, attributes, old))
        columns = job.process(batch, source)
        written, boxes = blobs.finish(new.srs_id, batch.failed & job.moves, writer.missing)
        keys = ids if keeps_ids else range(writer.count + 1, writer.count + 1 + len(ids))
        writer.add(keys, [written, *attributes, *columns, *[keys] * (not keeps_ids)], boxes)
        failures.add(batch)
        log.progress(writer.count, source.count)
    if writer.count < source.count:
        raise StepAsideError
    writer.commit()
    log.info(IN_BULK)
    return failures
