"""A GeoPackage copied page by page, whose tables then move within the copy.

So all that SQLite holds is kept: fids, constraints, triggers, views, domains and styles.
"""

from __future__ import annotations

import os
import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import Message
from ...crs.codes import with_code
from ...host.gdal_calls import Dataset, attempt, spatial_reference
from ...host.log import Log
from ...host.sql import connect, statement, update_by
from ...layers.batch import Batch, Failures, Field
from ...layers.bulk.blobs import Blobs, StepAsideError, empty_blob, with_srs_id
from ...layers.bulk.tables import Table, TableLoad
from ...layers.fields import FieldNames
from ...layers.height_record import record_in_geopackage
from ...layers.job import Job
from ...layers.output.errors import write_error
from ...layers.source import Source, in_runs
from ...layers.storage.addresses import File

_PAGES_AT_ONCE = 4096
_SCRATCH = "geodesy_toolbox_scratch"


class GeoPackageCopy:
    """``crs`` is the one that tables will move to. Any error leaves the copy unfit for use."""

    def __init__(self, old: str, path: str, crs: Any, log: Log) -> None:
        def go_on(_: int, left: int, pages: int) -> None:
            log.stop_if_cancelled()
            log.progress(pages - left, pages)

        self._path, self._label = path, os.path.basename(path)
        with self._database("rwc") as new, closing(connect(old, "ro")) as source:
            source.backup(new, pages=_PAGES_AT_ONCE, progress=go_on)
            new.execute("PRAGMA journal_mode = DELETE")
        self._crs, self._srs_id = crs, 0

    def batches(self, name: str) -> Iterator[Batch]:
        """Yield a table's features as they stand."""
        with self._database("ro") as database:
            table = Table(database, name)
            for ids, geometries in table.batches([]):
                yield Batch(Blobs.of_any(geometries).vertices, _Rows(table, ids))

    def move(self, name: str, source: Source, job: Job, log: Log) -> Failures:
        """Run a job on a table, with its triggers off: they would stamp or recompute records."""
        srs_id, failures = self._registered(), Failures(log)
        with self._database("rw") as database:
            table = Table(database, name)
            load = TableLoad(table)
            changed = [*(field.name for field in job.revised), *_add_columns(table, job, log)]
            update = update_by(table.rowid, table.name, [table.geometry, *changed])
            missing = empty_blob(srs_id, table.kind) if table.needs_geometry else None
            for ids, geometries, blobs in _batches(table, job):
                log.stop_if_cancelled()
                batch = Batch(blobs.vertices, _Rows(table, ids))
                values = [*job.revise(batch), *job.process(batch, source)]
                written, boxes = blobs.finish(srs_id, batch.failed, missing)
                for row in (~blobs.present).nonzero()[0].tolist():
                    written[row] = with_srs_id(geometries[row], srs_id)
                database.executemany(update, zip(written, *values, ids))
                load.add(ids, boxes)
                failures.add(batch)
                log.progress(failures.total, source.count)
            _label(database, table.name, srs_id)
            load.commit()
        record = job.height_record
        if record and record.keywords and not record_in_geopackage(File(self._path, name), record):
            raise write_error(self._label, Message("it does not read back whole"))
        return failures

    def relabel(self, view: str) -> None:
        """Put a view of tables that have moved into their CRS."""
        srs_id = self._registered()
        with self._database("rw") as database:
            _label(database, view, srs_id)

    def _registered(self) -> int:
        """Have GDAL enter the CRS, as it does for a new table, and return its number."""
        if not self._srs_id:
            crs = self._crs if self._crs.authid() else with_code(self._crs)
            wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
            reference = spatial_reference(crs.authid() if crs.authid().startswith("EPSG:") else wkt)
            asked = "SELECT srs_id || '' FROM gpkg_geometry_columns WHERE table_name = '{}'"
            with Dataset(self._path, update=True) as dataset:
                if dataset:
                    attempt(dataset.gdal.CreateLayer, _SCRATCH, reference, ogr.wkbPoint)
                found = dataset.query(asked.format(_SCRATCH))
                dataset.query(f"DELLAYER:{_SCRATCH}")
            if not found:
                raise write_error(self._label, Message("it does not take the new CRS"))
            self._srs_id = int(found[0][0])
        return self._srs_id

    @contextmanager
    def _database(self, mode: str) -> Iterator[sqlite3.Connection]:
        try:
            with closing(connect(self._path, mode)) as database:
                database.text_factory = lambda data: data.decode(errors="replace")
                if mode == "rw":  # nothing would be rolled back
                    database.execute("PRAGMA journal_mode = OFF")
                yield database
        except sqlite3.Error as error:
            raise write_error(self._label, error) from None
        except StepAsideError:
            raise write_error(self._label, Message("it does not read back whole")) from None


class _Rows:
    """Attributes are read only if they are asked for."""

    def __init__(self, table: Table, ids: Sequence[int]) -> None:
        self._table, self._ids = table, ids

    def feature_id(self, row: int) -> int:
        return self._ids[row]

    def values(self, field: Field) -> Sequence[Any]:
        select = "SELECT {0} FROM {1} WHERE {2} BETWEEN ? AND ? ORDER BY {2}"
        asked = statement(select, field.name, self._table.name, self._table.rowid)
        rows = self._table.database.execute(asked, (self._ids[0], self._ids[-1]))
        return [value for (value,) in rows]

    def features(self) -> Sequence[Any]:
        raise NotImplementedError


def _batches(table: Table, job: Job) -> Iterator[tuple[Sequence[int], Sequence[Any], Blobs]]:
    """Yield ids, the geometries as they are stored, and those to be moved."""
    for ids, stored in table.batches([]):
        blobs = Blobs.of_any(stored)
        if job.replace_arcs and blobs.vertices.has_arcs:
            for rows, geometries in in_runs(blobs.vertices.rewritten(job.replace_arcs)):
                yield ids[rows], stored[rows], Blobs([one or None for one in geometries])
        else:
            yield ids, stored, blobs


def _add_columns(table: Table, job: Job, log: Log) -> list[str]:
    names = FieldNames(None, log)
    names.take(table.geometry, *table.types)
    added = [names.new(column.name) for column in job.columns]
    for name in added:
        table.database.execute(statement("ALTER TABLE {} ADD COLUMN {} REAL", table.name, name))
    return added


def _label(database: sqlite3.Connection, name: str, srs_id: int) -> None:
    extent = "min_x = NULL, min_y = NULL, max_x = NULL, max_y = NULL"
    now = "last_change = strftime('%Y-%m-%dT%H:%M:%fZ')"
    for change in ("gpkg_geometry_columns SET", f"gpkg_contents SET {extent}, {now},"):
        update = f"UPDATE {change} srs_id = ? WHERE lower(table_name) = lower(?)"
        database.execute(update, (srs_id, name))
