"""Splitting a line into cells."""

from __future__ import annotations

import csv
import re
from typing import Any, NamedTuple

from ...core.angles import hemisphere, read_angle
from ...core.messages import GeodesyError, Message
from ...core.numbers import parse_number

#: Any run of white space; and, for aligned tables whose cells hold spaces, two or more.
SPACES, GAPS = " ", "  "

_RULE = re.compile(r"""[\s\-=_*+|:~.,;%#/!"'`\x1a\ufeff\u2013\u2014\u2500-\u257f]*""")
# A spreadsheet's #N/A or #REF! in the first cell does not make a comment.
_COMMENT = re.compile(r"""[\s"]*(?:#+(?!#|N/[AD]|[\w/]{1,12}[!?])|//|[%!*]+\s|;(?=[^;]*$))""")
_TOKEN = re.compile(r"""(?<!\S)"((?:[^"]|"")*)"(?!\S)|(\S+)""")
_BEFORE_UNIT = re.compile(
    r"""((?<!\S)"(?:[^"]|"")*"(?!\S))|(?<![\s"])\s+(?=[\[(][^\s\])]{1,12}[\])])"""
)
_INSIDE_ANGLE = re.compile(
    r"""(?<=\d[°º˚])\s+(?=[\d.,]+['′’])|(?<=\d['′’])\s+(?=[\d.,]+(?:["″”]|['′’]{2}))"""
    r"""|(?<=[нджхсювз]\.)\s(?=[шд]\.)"""
)


def is_blank(line: str) -> bool:
    """Tell whether a line is empty, a row of empty cells, or a rule."""
    return _RULE.fullmatch(line) is not None


def uncommented(line: str) -> str | None:
    """Return the text of a comment; None if the line is not one."""
    found = _COMMENT.match(line)
    return line[found.end() :] if found else None


def is_numeric(cell: str) -> bool:
    """Tell whether a cell is a number or an angle. A date is neither."""
    try:
        parse_number(cell)
    except GeodesyError:
        try:
            return abs(read_angle(cell).degrees) <= 400
        except GeodesyError:
            return False
    return True


def decimals(cell: str) -> int:
    """Count the digits after the decimal mark."""
    found = re.search(r"[.,](\d+)\D*$", cell)
    return len(found[1]) if found else 0


class Splitter(NamedTuple):
    """A separator. With ``angles``, the parts of an angle are kept together among spaces."""

    separator: str
    angles: bool = False

    @property
    def by_spaces(self) -> bool:
        """Whether an empty cell would go unseen, and shift the others."""
        return self.separator in (SPACES, GAPS)

    @property
    def name(self) -> object:
        """The separator, for the log."""
        if self.by_spaces:
            return Message("spaces")
        return Message("tab") if self.separator == "\t" else f"'{self.separator}'"

    def split(self, line: str) -> list[str]:
        """Return the cells, trimmed and unquoted, without empty ones at the end."""
        if self.separator == SPACES:
            return self._split_at_spaces(line)
        if self.separator == GAPS:
            return [cell.strip('"') for cell in re.split(r"\s{2,}|\t", line.strip())]
        if self.separator == "|":
            line = line.strip().removeprefix("|")
        if '"' in line:
            cells = next(self._quoted_cells(line))
            # ="007" is how a spreadsheet is told to keep the zeros.
            cells = [c[2:-1] if c.startswith('="') and c.endswith('"') else c for c in cells]
        else:
            cells = line.split(self.separator)
        cells = [cell.strip() for cell in cells]
        while cells and not cells[-1]:
            cells.pop()
        return cells

    def ends_in_quotes(self, text: str) -> bool:
        """Tell whether a quoted cell is still open at the end of a text."""
        if self.by_spaces or '"' not in text:
            return False
        reader = self._quoted_cells(text)
        next(reader)
        return reader.line_num > 1

    def _quoted_cells(self, text: str) -> Any:
        """Return a reader. It passes over spaces before a quote, but not over Leica's tabs."""
        if self.separator != "\t" and "\t" in text:
            text = re.sub(r'\t[ \t]*(?=")', " ", text)
        return csv.reader([text, ""], delimiter=self.separator, skipinitialspace=True)

    def _split_at_spaces(self, line: str) -> list[str]:
        if "[" in line or "(" in line:
            line = _BEFORE_UNIT.sub(r"\1", line)
        if self.angles and not line.isascii():
            line = _INSIDE_ANGLE.sub("", line)
        if '"' in line:
            cells = [bare or quoted.replace('""', '"') for quoted, bare in _TOKEN.findall(line)]
        else:
            cells = line.split()
        return _join_hemispheres(cells) if self.angles else cells


def _join_hemispheres(cells: list[str]) -> list[str]:
    """Make one cell each of ``51 06 43.8 N`` and ``16 59 19.9 E``, or of ``N 51.1``, ``E 17.0``."""
    letters = [(i, found[1]) for i, cell in enumerate(cells) if (found := hemisphere(cell))]
    if len(letters) != 2 or letters[0][1] == letters[1][1]:
        return cells
    (first, _), (second, _) = letters
    size = second - first
    readings = []
    for start in (first - size + 1, first):  # the letters stand after, or before
        pair = [" ".join(cells[at : at + size]) for at in (start, start + size)]
        if 0 <= start <= len(cells) - 2 * size and all(map(is_numeric, pair)):
            # In "1 N 51.1 E 17.0" both readings parse; the true pair is written alike.
            difference = abs(decimals(pair[0]) - decimals(pair[1]))
            difference += ("°" in pair[0]) != ("°" in pair[1])
            readings.append((difference, [*cells[:start], *pair, *cells[start + 2 * size :]]))
    readings.sort()
    if not readings or (len(readings) == 2 and readings[0][0] == readings[1][0]):
        return cells
    return readings[0][1]
