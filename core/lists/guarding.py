"""An apostrophe before text that a spreadsheet would run, or a list take for a remark."""

from __future__ import annotations

import re

TOTALS = re.compile(r"(?i:total|sum|suma|razem|разом|всього|сума|ukupno|zbroj):*")
_RISKY = re.compile(rf"(?!-\d+(?:\.\d+)?$)'*(?:[=+\-@#%!*;/]|{TOTALS.pattern}$)")


def guarded(cell: str) -> str:
    """Return text as it is written."""
    return f"'{cell}" if _RISKY.match(cell) else cell


def unguarded(cell: str) -> str | None:
    """Return text as it is read; None for an empty cell."""
    return cell[1:] if cell[:1] == "'" and _RISKY.match(cell[1:]) else cell or None
