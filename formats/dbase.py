"""A shapefile's table, copied byte for byte, and with numbers written into some of its cells."""

from __future__ import annotations

import math
import struct
from collections.abc import Sequence
from typing import BinaryIO, NamedTuple

from ..core.messages import GeodesyError

#: The records, and the bytes of the header and of a record, from the fifth byte on.
_SIZES = struct.Struct("<IHH")
#: A column's name, type, width and decimals.
_COLUMN = struct.Struct("<11sc4xBB14x")
_END_OF_COLUMNS = b"\r"
_AT_ONCE = 1 << 20
#: Of a number in a column of text.
TEXT_DECIMALS = 9


class NewColumn(NamedTuple):
    """A column of numbers, with an ASCII name."""

    name: str
    width: int
    decimals: int


def records_beyond_ascii(stream: BinaryIO) -> bytes:
    """Return the first stretch of a table's records that holds any byte beyond ASCII."""
    _, header, record = _SIZES.unpack_from(stream.read(32), 4)
    stream.seek(header)
    while block := stream.read(record * (_AT_ONCE // record + 1)):
        if not block.isascii():
            return block
    return b""


class TableCopy:
    """A copy of a dBase table into ``new``, a file open for update. Any new columns begin blank."""

    def __init__(self, old: BinaryIO, new: BinaryIO, added: Sequence[NewColumn]) -> None:
        start = old.read(32)
        self.count, header, record = _SIZES.unpack_from(start, 4)
        rest = old.read(header - 32)
        ends = (at for at in range(0, len(rest), 32) if rest[at : at + 1] == _END_OF_COLUMNS)
        end = next(ends, len(rest) // 32 * 32)
        more = b"".join(_COLUMN.pack(name.encode(), b"N", *size) for name, *size in added)
        self._columns = list(_COLUMN.iter_unpack(rest[:end] + more))
        blank = b" " * sum(column.width for column in added)
        self._stream, self._header, self._record = new, header + len(more), record + len(blank)
        new.write(start[:4] + _SIZES.pack(self.count, self._header, self._record) + start[12:])
        new.write(rest[:end] + more + rest[end:])
        while block := old.read(record * (_AT_ONCE // record + 1)):
            whole = len(block) // record * record  # an end mark may follow
            records = (block[at : at + record] for at in range(0, whole, record))
            new.write(blank.join([*records, block[whole:]]) if blank else block)

    def put(self, column: int, records: Sequence[int], numbers: Sequence[float]) -> None:
        """Write a column's cells in some records, which are in order. NaN leaves one as it is."""
        name, kind, width, decimals = self._columns[column]
        offset = 1 + sum(width for _, _, width, _ in self._columns[:column])
        self._stream.seek(place := self._header + records[0] * self._record)
        block = bytearray(self._stream.read((records[-1] - records[0] + 1) * self._record))
        for record, number in zip(records, numbers):
            if not math.isnan(number):
                at = (record - records[0]) * self._record + offset
                text = _fitted(number, width, TEXT_DECIMALS if kind == b"C" else decimals, name)
                if kind == b"C":
                    text = text.rstrip(b"0").rstrip(b".") if b"." in text else text
                    text = text.replace(b".", b",") if b"," in block[at : at + width] else text
                block[at : at + width] = text.ljust(width) if kind == b"C" else text.rjust(width)
        self._stream.seek(place)
        self._stream.write(block)


def _fitted(number: float, width: int, decimals: int, name: bytes) -> bytes:
    for places in range(decimals, -1, -1):
        if len(text := f"{number:.{places}f}") <= width:
            return text.encode()
    raise GeodesyError(
        "The field {name} is too narrow for {value}. Widen it with 'Refactor fields'.",
        name=name.partition(b"\0")[0].decode("ascii", "replace"),
        value=f"{number:.0f}",
    )
