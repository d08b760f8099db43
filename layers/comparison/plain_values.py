"""Attributes as plain Python values, whoever read them; and when two of them mean the same."""

from __future__ import annotations

import base64
import json
import math
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date, datetime, time, timedelta, timezone
from typing import Any

from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

from ...host.compat import is_null

#: Formats that store a number as text keep 15 digits of it, or 15 decimals.
LAST_DIGITS, LAST_DECIMALS = 1e-14, 1e-15
_PLAIN_TYPES = frozenset((int, float, str, bool, bytes, type(None)))
_TIME = re.compile(
    r"(?:(?P<year>\d{4})[-/](?P<month>\d\d)[-/](?P<day>\d\d))?[T ]?"
    r"(?:(?P<hour>\d\d):(?P<minute>\d\d)(?::(?P<seconds>\d\d(?:\.\d+)?))?)?"
    r" ?(?P<zone>Z|[+-]\d\d(?::?\d\d)?)?"
)
_NUMBER = re.compile(r"\s*[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?\s*|[+-]?(?i:inf|nan)")
_TRUTH = {"true": True, "t": True, "false": False, "f": False}


class Moment(str):
    """A date, a time of day, or both, as ISO text. Other text that spells it is the same value."""


def plain(value: Any) -> Any:
    """Return one of QGIS's values as None, a number, text, bytes, a Moment, a list or a dict."""
    if is_null(value):
        return None
    if isinstance(value, QDate):
        return Moment(value.toString(Qt.DateFormat.ISODate))
    if isinstance(value, (QDateTime, QTime)):
        return Moment(value.toString(Qt.DateFormat.ISODateWithMs).replace(".000", ""))
    if isinstance(value, QByteArray):
        return bytes(value)
    if isinstance(value, (list, tuple)):
        return list(map(plain, value))
    if isinstance(value, dict):
        return {key: plain(item) for key, item in value.items()}
    if isinstance(value, (int, float, str, bytes)):
        return value
    return value.asWkt() if hasattr(value, "asWkt") else type(value).__name__


def plain_column(values: Sequence[Any]) -> list[Any]:
    """Return many values in that way. Most columns need no look at each."""
    return list(values if set(map(type, values)) <= _PLAIN_TYPES else map(plain, values))


def is_blank(value: Any) -> bool:
    """Tell whether a value is NULL, or is empty and so has no other spelling in some formats."""
    return value is None or value in ("", b"", [])


def same_value(before: Any, after: Any) -> bool:
    """Tell whether two values mean the same, even if a format has stored one as text."""
    before, after = (None if value != value else value for value in (before, after))  # NaN
    if before == after:
        return True
    if before is None or after is None:
        return False
    if isinstance(before, Moment) or isinstance(after, Moment):
        return (moment := moment_of(before)) is not None and moment == moment_of(after)
    if isinstance(before, (int, float)):
        return _same_number(before, number_of(after))
    if isinstance(after, (int, float)):  # 007 is not 7
        return before in (str(after), f"{after:.15g}", str(bool(after)).lower() * (after in (0, 1)))
    if isinstance(before, bytes) != isinstance(after, bytes):
        data, text = (before, after) if isinstance(before, bytes) else (after, before)
        is_hex = str(text).lower().removeprefix("\\x") == data.hex()
        return is_hex or text == base64.b64encode(data).decode()
    return _structure_of(before) == _structure_of(after) or _is_joined(before, after)


def number_of(value: Any) -> float | None:
    """Return a number as it is, or the one that some text spells; else None."""
    if not isinstance(value, str):
        return value if isinstance(value, (int, float)) else None
    if not _NUMBER.fullmatch(value):
        return _TRUTH.get(value.lower())
    return (
        int(value) if value.strip().lstrip("+-").isdecimal() and len(value) < 99 else float(value)
    )


def moment_of(value: Any) -> datetime | None:
    """Return the time that some text spells. A date is its midnight, and a time is on day one."""
    found = _TIME.fullmatch(value) if isinstance(value, str) else None
    if not (found and (found["year"] or found["hour"])):
        return None
    try:
        day = date(*map(int, found.group("year", "month", "day"))) if found["year"] else date.min
        clock = time(int(found["hour"] or 0), int(found["minute"] or 0))
        start = datetime.combine(day, clock, _zone_of(found["zone"]))
        return start + timedelta(seconds=float(found["seconds"] or 0))
    except (ValueError, OverflowError):
        return None


def _zone_of(text: str | None) -> timezone | None:
    if text is None or text == "Z":
        return timezone.utc if text else None
    digits = text[1:].replace(":", "")
    offset = timedelta(hours=int(digits[:2]), minutes=int(digits[2:] or 0))
    return timezone(-offset if text[0] == "-" else offset)


def _same_number(before: float, after: float | None) -> bool:
    """The last digits of a real number do not count, unless they stand before its point."""
    if after is None or before == after:
        return after is not None
    if isinstance(before, int) or not abs(before - after) < 0.5:
        return False
    return math.isclose(before, after, rel_tol=LAST_DIGITS, abs_tol=LAST_DECIMALS)


def _structure_of(value: Any) -> Any:
    """JSON may be spaced in any way."""
    if isinstance(value, str) and value.lstrip()[:1] in ("[", "{"):
        with suppress(ValueError, RecursionError):
            return json.loads(value)
    return value


def _is_joined(before: Any, after: Any) -> bool:
    """Where there are neither lists nor JSON, QGIS writes the items with commas between them."""
    if not (isinstance(before, list) and isinstance(after, str)):
        return False
    items = after.split(",")
    return len(items) == len(before) and all(map(same_value, before, items))
