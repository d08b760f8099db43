"""New numbers in a list's own lines. Every other character stays as it is."""

from __future__ import annotations

import codecs
import math
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from ...core.messages import GeodesyError
from ...core.numbers import parse_number
from .form import Form, HeightColumn
from .splitting import decimals

#: The parts of a cell that stand in its line as they are, whatever quotes and spaces it has.
_PIECE = re.compile(r'[^\s"]+')
_GROUP_MARK = re.compile(r"\d(\D)\d{3}(?!\d)")
#: Decimals that are good to a millimetre, for a number that was written with an exponent.
_FINE_METRES, _FINE_DEGREES = 3, 9


def exact_encoding(path: str, encoding: str) -> str:
    """Return the encoding that gives a file's bytes back, its byte-order mark included."""
    if encoding not in ("utf-16", "utf-32"):
        return encoding.removesuffix("-sig")
    with open(path, "rb") as stream:
        return encoding + ("-le" if stream.read(2) == codecs.BOM_UTF16_LE else "-be")


class LineRewriter:
    """The writer of new values into the lines of one form."""

    def __init__(self, form: Form, height: HeightColumn | None) -> None:
        self._form, self._height = form, height
        #: The columns of the easting and the northing, and what their numbers are multiplied by.
        self._pair = form.reader.plain_numbers[:2]
        if form.reader.geocentric or not self._pair:
            raise GeodesyError(
                "Its coordinates are not plain eastings and northings, or decimal degrees. Use "
                "'Import coordinate list', 'Migrate layer' and 'Export coordinate list'."
            )
        columns = [index for index, _ in self._pair] + ([height.position] if height else [])
        self._usual = {index: _usual_decimals(form.table.column(index)) for index in columns}
        written = " ".join(cell for index in columns for cell in form.table.column(index))
        self._mark = max(".,", key=lambda mark: len(re.findall(rf"\{mark}\d+(?![.,\d])", written)))

    def cells(self, text: str) -> list[str]:
        """Return a line's cells, each in its column."""
        return self._form.reader.aligned(self._form.table.splitter.split(text))

    def rewritten(
        self, line: str, cells: Sequence[str], place: Sequence[float], height: float | None
    ) -> str:
        """Return a line with a new x and y, and with any new height in the unit of its column."""
        values = self._by_column(place, height)
        new = {index: self._spelt(value, cells[index], index) for index, value in values.items()}
        return _replaced(line, cells, new)

    def reads_back(
        self, line: str, cells: Sequence[str], place: Sequence[float], height: float | None
    ) -> bool:
        """Tell whether a new line has those values, rounded, and its other cells as they were."""
        values = self._by_column(place, height)
        again = self.cells(re.sub(r"\r\n?", "\n", line).strip("\ufeff\x1a\n"))
        for index, value in values.items():
            rounding = 0.501 * 10.0 ** -self._decimals(cells[index], index)
            if not math.isclose(parse_number(again[index]), value, rel_tol=1e-14, abs_tol=rounding):
                return False
            again[index] = cells[index]
        return again == cells

    def _by_column(self, place: Sequence[float], height: float | None) -> dict[int, float]:
        values = {index: value / factor for (index, factor), value in zip(self._pair, place)}
        if self._height and height is not None:
            values[self._height.position] = height
        return values

    def _decimals(self, cell: str, index: int) -> int:
        """A spreadsheet drops the last zeros of a number, so its column has a say."""
        if "e" in cell.lower():
            return _FINE_DEGREES if self._form.reader.angular else _FINE_METRES
        return max(decimals(cell), self._usual[index])

    def _spelt(self, value: float, cell: str, index: int) -> str:
        whole = re.sub(r"[.,]\d*$", "", cell)
        mark = cell[len(whole) :][:1] or self._mark
        grouping = found[1] if (found := _GROUP_MARK.search(whole)) else ""
        text = f"{value:,.{self._decimals(cell, index)}f}"
        sign = "+" * (cell.startswith("+") and value >= 0)
        return sign + text.translate({ord(","): grouping, ord("."): mark})


def _usual_decimals(cells: Sequence[str]) -> int:
    """Return the most that a fifth of some numbers have, or more."""
    counts, seen = Counter(map(decimals, cells)), 0
    for places in sorted(counts, reverse=True):
        seen += counts[places]
        if seen >= len(cells) / 5:
            return places
    return 0


def _replaced(line: str, cells: Sequence[str], new: Mapping[int, str]) -> str:
    """In a table that is aligned with spaces, a number ends where the old one did."""
    parts: list[str] = []
    done = 0
    for index, (start, end) in zip(range(max(new) + 1), _spans(line, cells)):
        if index in new:
            before, longer = line[done:start], len(new[index]) - (end - start)
            if before.endswith(" " * (2 + max(longer, 0))):
                before = before[: len(before) - max(longer, 0)] + " " * -longer
            parts += before, new[index]
            done = end
    return "".join([*parts, line[done:]])


def _spans(line: str, cells: Sequence[str]) -> Iterator[tuple[int, int]]:
    end = 0
    for cell in cells:
        starts = []
        for piece in _PIECE.findall(cell):
            starts.append(max(line.find(piece, end), end))
            end = starts[-1] + len(piece)
        yield min(starts, default=end), end
