"""New points into a layer: in bulk where it is a new GeoPackage."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable, Sequence
from contextlib import closing, suppress
from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.arrays import Array
from ...host.log import Log
from ...host.sql import connect
from ..geometry.wkb import point_wkb
from ..output.sink import Sink
from ..storage.addresses import File
from .blobs import StepAsideError
from .tables import Table, TableWriter
from .transfer import IN_BULK, probed


class NewPoints(NamedTuple):
    """Columns of plain values, and x, y and any z."""

    columns: list[Sequence[Any]]
    place: list[Array]


def write_points(
    points: Callable[[], Iterable[NewPoints]], open_sink: Callable[[], Sink], many: bool, log: Log
) -> None:
    """``points`` starts afresh each time that it is called."""
    for in_bulk in (many, False):
        with open_sink() as sink:
            if not (in_bulk and probed(sink)):
                for columns, place in points():
                    sink.add_rows(columns, point_wkb(*place))
                return
        if isinstance(address := sink.pending.address, File):
            with (
                suppress(StepAsideError, sqlite3.Error),
                closing(connect(address.path, "rw")) as new,
            ):
                _fill(Table(new, ""), sink.fields.names(), points())
                log.info(IN_BULK)
                return


def _fill(table: Table, names: list[str], points: Iterable[NewPoints]) -> None:
    if [table.key, *names] != list(table.types):
        raise StepAsideError
    writer = TableWriter(table, [table.key, table.geometry, *names])
    header = b"GP\0\1" + struct.pack("<i", table.srs_id)  # a point has no envelope
    for columns, (x, y, *z) in points:
        keys = range(writer.count + 1, writer.count + 1 + x.size)
        blobs = [header + wkb for wkb in point_wkb(x, y, *z)]
        writer.add(keys, [keys, blobs, *columns], np.array([x, x, y, y]))
    writer.commit()
