"""A result's rows against those that were written. Any fault fails the run."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from typing import Any

from ...core.messages import GeodesyError, Message
from ...host.log import Log
from ...host.sql import attach, connect_leniently, statement
from ...host.text_encoding import Encoding
from ..geopackage.tables import FeatureTable, TableSql
from ..output.errors import OutputError
from ..storage.vector_formats import GEOPACKAGE, Format
from .changes import FAULTS, Change, Difference
from .geometry_changes import ANY_LOSS, GeometryLimits
from .originals import Originals
from .row_blocks import RowBlock, WrittenRows
from .row_readers import RowReader, SqlRows
from .tally import Comparer, Tally, described
from .value_changes import value_change

METRES_PER_DEGREE = 111_320
UTF8 = Encoding("UTF-8")
UNREADABLE = Message("it cannot be opened, or read to its end")
_NAMED_FAULTS = 3


def mismatch_error(target: str, what: Message) -> GeodesyError:
    """Return the error for a result that is not what was written."""
    return OutputError(
        "Could not write to {target}: it does not read back as it was written, so the run is "
        "taken back. What differs: {what}. Try another format or another place, and tell the "
        "plugin's authors.",
        target=target,
        what=what,
    )


def check_count(target: str, written: int, stored: int | None) -> None:
    """Raise unless a result has as many rows as were written."""
    if stored is None:
        raise mismatch_error(target, UNREADABLE)
    if stored != written:
        what = Message("it has {stored} rows for {count} features", stored=stored, count=written)
        raise mismatch_error(target, what)


def refuse_faults(target: str, differences: Sequence[Difference]) -> None:
    """Raise if any of some differences is a fault, and name the first few."""
    faults = sorted((one for one in differences if one.change in FAULTS), key=lambda one: one.row)
    if faults:
        what, *others = map(described, faults[:_NAMED_FAULTS])
        for other in others:
            what = Message("{first}; {second}", first=what, second=other)
        raise mismatch_error(target, what)


def limits_in(form: Format, crs: Any, is_uniform: bool = True) -> GeometryLimits:
    """Return how far a format may change geometries. ``is_uniform`` if all are of one type."""
    losses = frozenset() if form.is_exact and is_uniform else ANY_LOSS
    losses |= {Change.AT_ORIGIN} if not form.null_point else set()
    unit = METRES_PER_DEGREE if crs is not None and crs.isGeographic() else 1.0
    return GeometryLimits(unit, form.precision, form.rounding, losses, form.is_always_3d)


def comparer_for(
    fields: dict[int, Any], form: Format, encoding: Encoding, limits: GeometryLimits | None
) -> Comparer:
    """Return the rules for some of QGIS's fields, by position, in a format."""

    def test(position: int, before: Any, after: Any) -> Change | None:
        return value_change(before, after, fields[position], form, encoding)

    return Comparer({position: field.name() for position, field in fields.items()}, test, limits)


class ResultRows:
    """The comparison of one result, which ``target`` names in messages. It fills ``tally``."""

    def __init__(self, target: str, comparer: Comparer, tally: Tally, log: Log) -> None:
        self._target, self._comparer, self.tally, self._log = target, comparer, tally, log

    def compare(
        self,
        written: Iterable[RowBlock],
        count: int,
        stored: RowReader,
        originals: Originals | None = None,
    ) -> None:
        """Go through the blocks of so many rows, or until the user cancels."""
        done = 0
        for block in written:
            if self._log.cancelled:
                return
            self.add(block, self.differences(block, stored, originals))
            self._log.progress(done := done + len(block.ids), count)

    def differences(
        self, block: RowBlock, stored: RowReader, originals: Originals | None = None
    ) -> list[Difference]:
        """Return those of one block."""
        own = [position for position in block.values if position in self._comparer.names]
        copied = originals.positions if originals and not originals.are_kept(block) else ()
        after = stored.read(block, [*own, *copied])
        found = self._comparer.differences(block, after)
        if originals and copied:
            found += originals.differences(block, after, self._comparer)
        return found

    def add(self, block: RowBlock, differences: list[Difference]) -> None:
        """Take in a block's differences, or raise."""
        refuse_faults(self._target, differences)
        has_geometry = bool(self._comparer.limits and block.geometries)
        self.tally.add(len(block.ids), len(self._comparer.names) + has_geometry, differences)


def compare_table(
    table: FeatureTable,
    fields: Sequence[Any],
    written: WrittenRows,
    originals: Originals,
    crs: Any,
    target: str,
    log: Log,
) -> Tally:
    """Compare a table that SQL has filled, in a database from ``reading_geopackage``."""
    database, names = table.database, (one.name() for one in fields)
    new = TableSql.of("main", table.name, table.key, table.geometry, names)
    limits = limits_in(GEOPACKAGE, crs) if table.geometry else None
    form = GEOPACKAGE._replace(key=table.key.casefold())
    comparer = comparer_for(dict(enumerate(fields)), form, UTF8, limits)
    rows = ResultRows(target, comparer, Tally(written.total), log)
    counting = statement("SELECT count(*) FROM main.{}", table.name)
    (rows.tally.stored,) = database.execute(counting).fetchone()
    check_count(target, written.total, rows.tally.stored)
    with originals:
        originals.read_by_sql(database, new)
        rows.compare(written, written.recorded, SqlRows(database, new, by_ids=False), originals)
    return rows.tally


@contextmanager
def reading_geopackage(path: str, source: str, target: str) -> Iterator[sqlite3.Connection]:
    """Open a written GeoPackage afresh, with any file of its source attached as "old"."""
    try:
        with closing(connect_leniently(path, "ro")) as database:
            if source:
                attach(database, source, "old")
            yield database
    except sqlite3.Error as error:
        what = Message("it cannot be read: {reason}", reason=error)
        raise mismatch_error(target, what) from None
