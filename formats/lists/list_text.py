"""Writing a list in a form that the reader takes back unchanged, and a spreadsheet does not run."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from .headers import read_heading

TOTALS = re.compile(r"(?i:total|sum|suma|razem|разом|всього|сума|ukupno|zbroj):*")
_RISKY = re.compile(rf"(?!-\d+(?:\.\d+)?$)'*(?:[=+\-@#%!*;/]|{TOTALS.pattern}$)")
# Where the comma is the decimal mark, a spreadsheet starts a cell after each semicolon too.
_FORMULA = re.compile(r"(?:^|(?<=[;\t\r\n]))(?=[ \"]*(?:[=@]|[+-](?![\d.,]* *(?:[;\t]|$))))")
SEPARATORS = (" ", "\t", ",", ";")


def inert(text: str) -> str:
    """Return text for a CSV file, with an apostrophe wherever a formula could start."""
    return _FORMULA.sub("'", text)


def guarded(cell: str) -> str:
    """Return text as it is written."""
    return f"'{cell}" if _RISKY.match(cell) else cell


def unguarded(cell: str) -> str | None:
    """Return text as it is read; None for an empty cell."""
    return cell[1:] if cell[:1] == "'" and _RISKY.match(cell[1:]) else cell or None


class ListText:
    """The writer of a list's lines, with one separator."""

    def __init__(self, separator: str) -> None:
        self._separator = separator
        self._needs_quotes = re.compile(r'[";,|\t]' + r"|[\s(\[]|^$" * (separator == " "))
        self._cells = re.compile(rf'{separator}(?:"((?:[^"]|"")*)"|([^{separator}]*))')

    def cell(self, value: str) -> str:
        """Return text as one cell, on one line, inert in a spreadsheet."""
        text = guarded(re.sub(r"[\x00-\x1f\x85\u2028\u2029\ufeff]+", " ", value).strip())
        return '"' + text.replace('"', '""') + '"' if self._needs_quotes.search(text) else text

    def header(self, axes: Sequence[str], fields: Iterable[str]) -> str:
        """Return the first line. A field is renamed if it would pass for a coordinate."""
        names = (f"attr_{name}" if _passes_for_value(name) else name for name in fields)
        return self.line(["nr", *axes, *map(self.cell, names)])

    def line(self, cells: Iterable[str]) -> str:
        """Return cells as a line."""
        return self._separator.join(cells) + "\r\n"

    def values(self, line: str) -> list[str | None]:
        """Return the text of a line's cells; None for an empty one."""
        cells = self._cells.findall(self._separator + line.rstrip("\r\n"))
        return [unguarded(quoted.replace('""', '"') or bare) for quoted, bare in cells]


def _passes_for_value(name: str) -> bool:
    heading = read_heading(name)
    return heading.role not in ("-", "id", "name") and not heading.is_marked
