"""A run of group codes and values, which goes back out as it came but for the numbers put in."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.arrays import Array

#: Group codes are below this. A comment, and any code that the format lacks, count as COMMENT.
CODES, COMMENT = 1072, 999
#: In place of a row, for a tag that is not there; and of a code, for a line that is none.
ABSENT = -1
#: A coordinate in a national grid is kept to 0.0001 mm. Python writes more digits far more slowly.
_NUMBER = b"%.14g"
#: The bytes that one integer holds, and the masks that keep the first few of them.
_WORD = 8
_MASKS = np.array([(1 << 8 * length) - 1 for length in range(_WORD + 1)], np.uint64)


def whole_number(line: bytes) -> int:
    """Return the number on a line, or ABSENT."""
    try:
        return int(line.removeprefix(b"\xef\xbb\xbf"))
    except ValueError:
        return ABSENT


def keyword(value: bytes) -> str:
    """Return a name as it is compared: CAD programs ignore its case and its padding."""
    return value.strip(b" \t\r\0\x1a").upper().decode("latin-1")


class Edits(NamedTuple):
    """The numbers that were put into some tags, in the file's order. An added one follows a row."""

    rows: Array
    is_added: Array
    codes: Array
    numbers: Array


class Tags:
    """Group codes and values, each two lines of ``data``. ``starts`` has the lines' bounds."""

    def __init__(self, data: bytes, starts: Array, codes: Array) -> None:
        self.codes, self._data, self._starts = codes, data, starts
        self._numbers = np.full(len(codes), np.nan)
        #: Rows from here on were left out of the file. Each belongs after its host.
        self.count = len(codes)
        self._hosts = np.arange(len(codes))
        self._put = np.zeros(len(codes), bool)

    @classmethod
    def of(cls, data: bytes, newline: bytes) -> Tags:
        """Return the rows whose two lines are both ended."""
        ends = np.flatnonzero(np.frombuffer(data, np.uint8) == ord(newline))
        starts = np.append(0, ends[: len(ends) // 2 * 2] + 1)
        data += bytes(_WORD)
        return cls(data, starts, _read(_code, np.int16, data, starts[:-1:2], starts[1::2] - 1))

    def part(self, first: int, last: int) -> Tags:
        """Return some consecutive rows."""
        return Tags(self._data, self._starts[2 * first : 2 * last + 1], self.codes[first:last])

    @property
    def size(self) -> int:
        """In bytes."""
        return int(self._starts[-1] - self._starts[0])

    def line(self, number: int) -> bytes:
        """Return a line, counted from 0."""
        return self._data[self._starts[number] : self._starts[number + 1]]

    def texts(self, rows: Array) -> list[bytes]:
        """Return the values of some rows as they stand; empty for ABSENT."""
        return _slices(*self._values(rows))

    def keywords(self, rows: Array) -> list[str]:
        """Return them as names."""
        return _read(keyword, object, *self._values(rows)).tolist()

    def numbers(self, rows: Array, default: float = 0.0) -> Array:
        """Return them as numbers, in the shape of ``rows``; NaN where a value is none."""
        unread = rows[(rows != ABSENT) & (rows < self.count) & np.isnan(self._numbers[rows])]
        try:
            found = _read(float, float, *self._values(unread))
        except ValueError:
            found = _read(_number, float, *self._values(unread))
        self._numbers[unread] = np.where(np.isfinite(found), found, np.nan)
        return np.where(rows == ABSENT, default, self._numbers[rows])

    def imply(self, hosts: Array, code: int, value: float) -> None:
        """Add rows for a value that was left out as the default. They are written if it changes."""
        self._hosts = np.append(self._hosts, hosts)
        self.codes = np.append(self.codes, np.full(len(hosts), code, self.codes.dtype))
        self._numbers = np.append(self._numbers, np.full(len(hosts), float(value)))
        self._put = np.append(self._put, np.zeros(len(hosts), bool))

    def put(self, rows: Array, numbers: Array) -> None:
        """Set values. One that is the same as before, or was no number, keeps its text."""
        old = self.numbers(rows)
        changed = (rows != ABSENT) & (numbers != old) & np.isfinite(numbers) & np.isfinite(old)
        self._numbers[rows[changed]] = numbers[changed]
        self._put[rows[changed]] = True

    def edits(self) -> Edits:
        """Return all that ``content`` changes."""
        rows = self._put_rows()
        return Edits(self._hosts[rows], rows >= self.count, self.codes[rows], self._numbers[rows])

    def without(self, lines: Array) -> bytes:
        """Return the run as it was read, but for some lines, which are counted from 0."""
        is_kept = np.ones(2 * self.count, bool)
        is_kept[lines] = False
        data = np.frombuffer(self._data, np.uint8)[self._starts[0] : self._starts[-1]]
        return data[np.repeat(is_kept, np.diff(self._starts))].tobytes()

    def content(self) -> bytes:
        """Return the run's part of the file."""
        rows = self._put_rows()
        values, following = (self._starts[2 * self._hosts[rows] + line] for line in (1, 2))
        ends = following - 1 - (np.frombuffer(self._data, np.uint8)[following - 2] == ord("\r"))
        ends, is_added = np.maximum(ends, values), rows >= self.count
        first, last = self._starts[[0, -1]]
        kept = _slices(
            self._data, np.append(first, ends), np.append(np.where(is_added, ends, values), last)
        )
        added = np.flatnonzero(is_added)
        newlines = _slices(self._data, ends[added], following[added])
        for at, code, newline in zip(added.tolist(), self.codes[rows[added]].tolist(), newlines):
            kept[at] += b"%s%3d%s" % (newline, code, newline)
        if b"%" in self._data:
            kept = [text.replace(b"%", b"%%") for text in kept]
        return _NUMBER.join(kept) % tuple(self._numbers[rows].tolist())

    def _put_rows(self) -> Array:
        rows = np.flatnonzero(self._put)
        return rows[np.argsort(self._hosts[rows], kind="stable")]

    def _values(self, rows: Array) -> tuple[bytes, Array, Array]:
        starts, ends = self._starts[2 * rows + 1], self._starts[2 * rows + 2] - 1
        return self._data, starts, np.where(rows == ABSENT, starts, ends)


def _slices(data: bytes, starts: Array, ends: Array) -> list[bytes]:
    return [data[start:end] for start, end in zip(starts.tolist(), ends.tolist())]


def _read(
    read: Callable[[bytes], Any], kind: type, data: bytes, starts: Array, ends: Array
) -> Array:
    """Apply a function to many lines. Short ones repeat, so each different one is read once."""
    found: Array = np.empty(len(starts), kind)
    is_short = ends - starts <= _WORD
    at_any_byte: Array = np.ndarray(len(data) - _WORD + 1, "<u8", data, strides=(1,))
    words = at_any_byte[starts[is_short]] & _MASKS[(ends - starts)[is_short]]
    ordered = np.sort(words)  # newer numpy's own way to the distinct ones is slower
    distinct = np.append(ordered[:1], ordered[1:][ordered[1:] != ordered[:-1]])
    values = list(map(read, distinct.astype("<u8").view("S8").tolist()))
    found[is_short] = np.array(values, kind)[np.searchsorted(distinct, words)]
    found[~is_short] = list(map(read, _slices(data, starts[~is_short], ends[~is_short])))
    return found


def _code(line: bytes) -> int:
    code = whole_number(line[:100])
    return code if ABSENT <= code < CODES else COMMENT


def _number(text: bytes) -> float:
    try:
        return float(text.replace(b",", b"."))
    except ValueError:
        return np.nan
