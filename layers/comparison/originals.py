"""The attributes of a copied file, read from that file once more, and not from any copy of it."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from functools import cached_property
from typing import Any

from ...host.gdal_calls import Dataset
from ..geopackage.tables import TableSql
from ..output.errors import changed_error
from ..source_info import SourceInfo
from ..storage.vector_formats import SHAPEFILE_DRIVER
from .changes import Difference
from .row_blocks import RowBlock
from .row_readers import FEATURE_ID, ArrowRows, GdalRows, RowReader, SqlRows, are_consecutive
from .tally import Comparer


class Originals:
    """The values that a result's copied fields should have. A ``with`` block closes its files.

    A quick reader is asked first. Where it sees a difference in a file that QGIS reads through
    GDAL, GDAL's own features decide.
    """

    def __init__(
        self,
        positions: Sequence[int],
        info: SourceInfo | None,
        field_count: int,
        table: TableSql | None = None,
    ) -> None:
        """``table`` is the source's, if its file will be attached to the result's database."""
        self.positions, self._info, self._field_count = positions, info, field_count
        self._table = table
        self._files = ExitStack()
        self._quick: RowReader | None = None
        self._tables: tuple[sqlite3.Connection, TableSql, TableSql] | None = None

    def __enter__(self) -> Originals:
        info = self._info
        if info and info.storage == SHAPEFILE_DRIVER and (opened := self._open(info)):
            self._quick = arrow = ArrowRows.of(*opened, info.encoding.decode)
            if arrow:
                self._files.callback(arrow.close)
        return self

    def __exit__(self, *_: object) -> None:
        self.__dict__.pop("_by_gdal", None)
        self._files.close()

    def read_by_sql(self, database: sqlite3.Connection, new: TableSql) -> None:
        """Take them through the result's database, if their table is attached to it."""
        if old := self._table:
            self._quick = SqlRows(database, old._replace(geometry=""), by_ids=True)
            self._tables = database, old, new

    def are_kept(self, written: RowBlock) -> bool:
        """Tell whether SQL finds them all in the result. False says only that it cannot tell."""
        if not (self.positions and self._tables):
            return not self.positions
        (database, old, new), ids, keys = self._tables, written.ids, written.keys
        is_in_step = ids == keys or (are_consecutive(ids) and are_consecutive(keys))
        if not (is_in_step and written.numbers[-1] - written.numbers[0] < len(ids)):
            return False
        # A plus takes the column's type away, by which SQLite would equate '007' and 7.
        ours, theirs = (
            ", ".join(f"+{one.fields[at]} COLLATE BINARY" for at in self.positions)
            for one in (new, old)
        )
        asked = (
            f"SELECT count(*) FROM {new.table} CROSS JOIN {old.table} "  # nosec B608
            f"ON {old.rowid} = {new.rowid} + ? "
            f"WHERE {new.rowid} BETWEEN ? AND ? AND ({ours}) IS ({theirs})"
        )
        (alike,) = database.execute(asked, (ids[0] - keys[0], keys[0], keys[-1])).fetchone()
        return bool(alike == len(keys))

    def differences(self, written: RowBlock, stored: RowBlock, by: Comparer) -> list[Difference]:
        """Return those of some stored rows' copied fields."""
        found: list[Difference] = []
        for reader in self._readers():
            old = RowBlock(written.ids, reader.read(written, self.positions).values)
            earlier, found = {(one.row, one.field) for one in found}, by.differences(old, stored)
            found = [one for one in found if not earlier or (one.row, one.field) in earlier]
            if not found:
                break
        return [one for one in found if one.field]

    def _readers(self) -> Iterator[RowReader]:
        if self._quick:
            yield self._quick
        info = self._info
        if info and not (self._table and info.storage == "GPKG" and info.encoding.is_utf8):
            yield self._by_gdal

    @cached_property
    def _by_gdal(self) -> GdalRows:
        info: Any = self._info
        if (opened := self._open(info)) is None:
            raise changed_error(info.address.path)
        return GdalRows(*opened, info.encoding.decode, has_geometry=False)

    def _open(self, info: SourceInfo) -> tuple[Any, dict[int, int]] | None:
        """Return GDAL's layer, and the index there of each field. QGIS may show its key first."""
        dataset = self._files.enter_context(Dataset(info.address.path, options=info.open_options))
        if (layer := info.layer_in(dataset)) is None:
            return None
        first = self._field_count - layer.GetLayerDefn().GetFieldCount()
        return layer, {at: at - first if at >= first else FEATURE_ID for at in self.positions}
