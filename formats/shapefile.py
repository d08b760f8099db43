"""The records of a shapefile's .shp, as far as they tell that a shape is damaged."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array

#: The bytes before a file's first record, and before its own length. A .shx gives that length, and
#: each record's place and length, in words of two bytes.
_HEADER, _OWN_LENGTH = 100, 24
_NULL, _POINTS, _MULTIPOINTS = 0, (1, 11, 21), (8, 18, 28)
#: Lines, polygons and multipatches.
_WITH_PARTS = (3, 13, 23, 5, 15, 25, 31)
#: Bytes from a record's start: its length, its type, and the counts that follow its box.
_LENGTH, _TYPE, _FIRST_COUNT, _SECOND_COUNT = 4, 8, 44, 48
#: The bytes of a record with no shape, which is no loss if the file ends before it.
_NULL_LENGTH = 4
_AT_ONCE = 4096


def count_damaged(shapes: str, index: str) -> int:
    """Count the records that a .shx lists, and that hold neither a shape nor the mark of none."""
    numbers = np.fromfile(index, ">u4")
    entries = numbers[_HEADER // 4 : numbers[_OWN_LENGTH // 4] // 2].astype(np.int64)
    records = 2 * entries[: entries.size // 2 * 2].reshape(-1, 2)
    blocks = (records[first : first + _AT_ONCE] for first in range(0, len(records), _AT_ONCE))
    return sum(int(np.sum(~_are_sound(shapes, *block.T))) for block in blocks)


def _are_sound(path: str, starts: Array, lengths: Array) -> Array:
    """Zeros in the place of a record spell a null shape too, but one without a length."""
    content = np.memmap(path, mode="r")

    def numbers(offset: int) -> Array:
        cells = content.take(starts[:, None] + offset + np.arange(4), mode="clip")
        return cells.view("<u4").ravel().astype(np.int64)

    kinds, first, second = map(numbers, (_TYPE, _FIRST_COUNT, _SECOND_COUNT))
    is_null = (kinds == _NULL) & (numbers(_LENGTH) > 0)
    cases = is_null, *(np.isin(kinds, one) for one in (_POINTS, _MULTIPOINTS, _WITH_PARTS))
    needed = np.select(cases, (0, 20, 40 + 16 * first, 44 + 4 * first + 16 * second), np.inf)
    is_cut = starts + _TYPE + lengths > content.size
    is_whole = (starts >= _HEADER) & (needed <= lengths)
    return np.where(is_cut, lengths <= _NULL_LENGTH, is_whole)
