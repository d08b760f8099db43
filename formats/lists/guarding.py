"""An apostrophe before text that a spreadsheet would run, or a list take for a remark."""

from __future__ import annotations

import re

TOTALS = re.compile(r"(?i:total|sum|suma|razem|разом|всього|сума|ukupno|zbroj):*")
_RISKY = re.compile(rf"(?!-\d+(?:\.\d+)?$)'*(?:[=+\-@#%!*;/]|{TOTALS.pattern}$)")
# Where the comma is the decimal mark, a spreadsheet starts a cell after each semicolon too.
_FORMULA = re.compile(r"(?:^|(?<=[;\t\r\n]))(?=[ \"]*(?:[=@]|[+-](?![\d.,]* *(?:[;\t]|$))))")


def inert(text: str) -> str:
    """Return text for a CSV file, with an apostrophe wherever a formula could start."""
    return _FORMULA.sub("'", text)


def guarded(cell: str) -> str:
    """Return text as it is written."""
    return f"'{cell}" if _RISKY.match(cell) else cell


def unguarded(cell: str) -> str | None:
    """Return text as it is read; None for an empty cell."""
    return cell[1:] if cell[:1] == "'" and _RISKY.match(cell[1:]) else cell or None
