"""Finding each feature's partner among rows that are in another order."""

from __future__ import annotations

import hashlib
import pickle  # nosec B403: it reads only what this process has just written
import sqlite3
import tempfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from itertools import repeat
from typing import Any, Callable

from ..batch import as_id
from ..output.errors import write_error
from ..source import BATCH_FEATURES
from .row_blocks import RowBlock

#: Gives, for each row of a block, the text that it shares with its partner.
Pairing = Callable[[RowBlock], Iterable[str]]
_TABLE = "CREATE TABLE waiting (key TEXT, likeness BLOB, row BLOB)"
_INDEXES = "CREATE INDEX by_key ON waiting (key); CREATE INDEX alike ON waiting (likeness)"
_BY_KEY = "SELECT rowid, row FROM waiting WHERE key = ? LIMIT 1"
_ALIKE = "SELECT rowid, row FROM waiting WHERE likeness = ? LIMIT 1"


class MatchedRows:
    """A layer's rows, which wait in a temporary database until their partners ask for them.

    Among rows with one key, one that has the same text and numbers goes first, and else the first.
    """

    def __init__(self, blocks: Iterable[RowBlock], positions: list[int], pairing: Pairing) -> None:
        self._positions, self._pairing = positions, pairing
        self._database = sqlite3.connect("")
        with self._working():
            self._database.execute(_TABLE)
            for block in blocks:
                columns = [block.values[position] for position in positions]
                rows = zip(block.ids, block.geometries or repeat(b""), *columns)
                entries = zip(pairing(block), self._likenesses(block), map(pickle.dumps, rows))
                self._database.executemany("INSERT INTO waiting VALUES (?, ?, ?)", entries)
            self._database.executescript(_INDEXES)

    def read(self, wanted: RowBlock, positions: Collection[int] = ()) -> RowBlock:
        """Return the partner of each wanted row, with all its fields. None is given twice."""
        absent = (None, b"", *(None for _ in self._positions))
        with self._working():
            alike = [self._take(_ALIKE, likeness) for likeness in self._likenesses(wanted)]
            keys = self._pairing(wanted)
            rows = [row or self._take(_BY_KEY, key) or absent for row, key in zip(alike, keys)]
        return self._block(rows)

    def has_repeated_keys(self) -> bool:
        """Tell whether any two of the waiting rows have one key."""
        asked = "SELECT 1 FROM waiting GROUP BY key HAVING count(*) > 1"
        return self._database.execute(asked).fetchone() is not None

    def forget_last_keys(self, count: int) -> None:
        """Keep so many of the last rows that are left, as the partners of rows without a key."""
        last = "SELECT rowid FROM waiting ORDER BY rowid DESC LIMIT ?"
        with self._working():
            update = f"UPDATE waiting SET key = ? WHERE rowid IN ({last})"  # nosec B608
            self._database.execute(update, [ascii(""), count])

    def left_over(self) -> Iterator[RowBlock]:
        """Yield the rows that nothing has asked for."""
        cursor = self._database.execute("SELECT row FROM waiting ORDER BY rowid")
        while rows := cursor.fetchmany(BATCH_FEATURES):
            yield self._block([pickle.loads(row) for (row,) in rows])  # nosec B301

    def close(self) -> None:
        """Drop the database."""
        self._database.close()

    def _take(self, asked: str, value: Any) -> Any:
        found = self._database.execute(asked, [value]).fetchone()
        if found:
            self._database.execute("DELETE FROM waiting WHERE rowid = ?", found[:1])
        return found and pickle.loads(found[1])  # nosec B301

    def _block(self, rows: list[Any]) -> RowBlock:
        ids, geometries, *columns = map(list, zip(*rows))
        return RowBlock(ids, dict(zip(self._positions, columns)), geometries)

    def _likenesses(self, block: RowBlock) -> Iterator[bytes]:
        columns = (map(_as_any_format_keeps, block.values[at]) for at in self._positions)
        for row in zip(self._pairing(block), *columns):
            yield hashlib.blake2b(ascii(row).encode(), digest_size=12).digest()

    @contextmanager
    def _working(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.Error as error:
            self.close()
            raise write_error(tempfile.gettempdir(), error) from None


def _as_any_format_keeps(value: Any) -> str:
    """Times, lists and blobs are spelt in too many ways to tell rows apart by."""
    if isinstance(value, (int, float)):
        return f"{value:.12g}"
    return value if type(value) is str else ""


def by_field(position: int) -> Pairing:
    """Pair rows by a field's value. The number 7 is the text 7."""
    return lambda block: map(ascii, map(as_id, block.values[position]))
