"""Some features as plain columns, and the record of those that a run has written."""

from __future__ import annotations

import os
import pickle  # nosec B403: it reads only what this process has just written
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import suppress
from enum import Enum, auto
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Array
from ..batch import Batch
from ..geometry.wkb import Vertices
from ..output.errors import writing
from .plain_values import plain_column

#: Up to this many features are always compared, and a sample has about as many.
SAMPLE = 10_000
_IN_MEMORY = 8 << 20


class RowBlock(NamedTuple):
    """Some features. ``values`` has a column for each field, by the field's position."""

    #: What the user knows each by. A reader gives None for a row that it has not found.
    ids: Sequence[Any]
    values: dict[int, Any]
    #: WKB, which is empty for a missing geometry. The list is empty if none are compared.
    geometries: Sequence[bytes] = ()
    #: Their places among all that were written, from 0; and any keys that they were given.
    numbers: Sequence[int] = ()
    keys: Sequence[Any] = ()

    def rows(self, chosen: Sequence[int]) -> RowBlock:
        """Return some of the rows."""

        def part(column: Sequence[Any]) -> list[Any]:
            return [column[row] for row in chosen] if len(column) else []

        values = {position: part(column) for position, column in self.values.items()}
        others = map(part, (self.geometries, self.numbers, self.keys))
        return RowBlock(part(self.ids), values, *others)


class Spool:
    """Objects that wait in a temporary file with no name, once they no longer fit in memory."""

    def __init__(self) -> None:
        self._file = tempfile.SpooledTemporaryFile(_IN_MEMORY)  # noqa: SIM115

    def add(self, item: Any) -> int:
        """Keep an object, and return the number to ask for it by."""
        with writing(tempfile.gettempdir()):
            place = self._file.seek(0, os.SEEK_END)
            self._file.write(pickle.dumps(item, pickle.HIGHEST_PROTOCOL))
            self._file.flush()
        return int(place)

    def get(self, place: int) -> Any:
        """Return an object."""
        self._file.seek(place)
        return pickle.load(self._file)  # nosec B301

    def close(self) -> None:
        """Drop them all."""
        with suppress(OSError):  # what could not be written is tried once more
            self._file.close()


class Coverage(Enum):
    """Which of a result's features are compared with their source."""

    ALL = auto()
    SAMPLE = auto()
    #: For a part of a dataset, whose whole is compared later.
    NONE = auto()


class WrittenRows:
    """What should read back from a result: all of its rows, or an even sample with both ends.

    ``expected`` is the number of rows to come, or -1. If more come, the sample grows thinner.
    """

    def __init__(self, coverage: Coverage, expected: int, spool: Spool) -> None:
        self.coverage, self._spool = coverage, spool
        self._step = max(1, -(-expected // SAMPLE))
        self._places: list[int] = []
        #: The rows that were written, and those of them that are recorded.
        self.total = self.recorded = 0

    def ids_of(self, batch: Batch) -> Sequence[int]:
        """Return the ids of the next batch. Features that no layer holds are counted from 1."""
        return batch.feature_ids() or range(self.total + 1, self.total + 1 + batch.failed.size)

    def choose(
        self, count: int, doubtful: Array | bool = False
    ) -> tuple[Sequence[int], Sequence[int]]:
        """Count some more rows. Return those to ``add``, among themselves and among all.

        A sample has every row that is marked as doubtful, and the last one.
        """
        first, self.total = self.total, self.total + count
        if self.coverage is Coverage.ALL:
            return range(count), range(first, self.total)
        if self.coverage is Coverage.NONE:
            return (), ()
        numbers = np.arange(first, self.total)
        doublings = np.frexp(numbers // (self._step * SAMPLE))[1].astype(int)
        steps = self._step << np.where(doublings, doublings + 2, 0)
        is_chosen = (numbers % steps == 0) | doubtful
        is_chosen[-1:] = True
        return np.flatnonzero(is_chosen).tolist(), numbers[is_chosen].tolist()

    def add(self, block: RowBlock) -> None:
        """Record the chosen rows."""
        if block.ids:
            self._places.append(self._spool.add(block))
            self.recorded += len(block.ids)

    def add_batch(
        self,
        batch: Batch,
        values: dict[int, Any],
        vertices: Vertices,
        dropped: Array,
        keys: Sequence[int] = (),
    ) -> None:
        """Choose and record the rows of a batch of which only some fields pass through Python.

        ``dropped`` marks those that are written without their vertices.
        """
        ids = self.ids_of(batch)
        rows, numbers = self.choose(dropped.size)
        block = RowBlock(ids, values, (), (), keys)
        block = block if len(rows) == dropped.size else block.rows(rows)
        values = {position: plain_column(column) for position, column in block.values.items()}
        geometries = vertices.geometries_of(rows, dropped)
        self.add(RowBlock(block.ids, values, geometries, numbers, block.keys))

    def __iter__(self) -> Iterator[RowBlock]:
        return map(self._spool.get, self._places)
