"""Numbers as people type them, in files, text fields and parameters."""

from __future__ import annotations

import math
import re

from .messages import GeodesyError, excerpt

#: No number or angle is longer, which also bounds the time that the patterns take.
MAX_LENGTH = 100

#: Dashes that stand for a minus, and spaces that do not break.
PLAIN = str.maketrans("\u2212\u2010\u2011\u2012\u2013\u2014\u00a0\u2009\u202f", "------   ")

_NUMBER = re.compile(r"[+-]?(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:[eE][+-]?\d+)?", re.ASCII)
# Thousands marks are accepted only where they cannot be decimal marks: 1,234 stays 1.234.
_GROUPED = re.compile(
    r"[+-]?[1-9]\d{0,2}(?:"
    r"(?P<space>[ '’])\d{3}(?:(?P=space)\d{3})*(?:[.,]\d+)?"
    r"|(?P<mark>[.,])\d{3}(?:(?P=mark)\d{3})*(?!(?P=mark))[.,]\d+"
    r")",
    re.ASCII,
)


def parse_number(text: str) -> float:
    """Return the finite number in a text, which may have a decimal comma.

    >>> parse_number("0,84"), parse_number("5 664 613,79")
    (0.84, 5664613.79)
    """
    plain = text.strip()
    if len(plain) <= MAX_LENGTH:
        if not plain.isascii():
            plain = plain.translate(PLAIN)
        value = math.nan
        if _NUMBER.fullmatch(plain):
            value = float(plain.replace(",", "."))
        elif grouped := _GROUPED.fullmatch(plain):
            value = float(plain.replace(grouped["space"] or grouped["mark"], "").replace(",", "."))
        if math.isfinite(value):
            return value
    raise GeodesyError("'{text}' is not a number.", text=excerpt(text))
