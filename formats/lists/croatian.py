"""Croatian hemisphere letters, in which S is north. They count only where J, I or Z shows them."""

from __future__ import annotations

import re
from collections.abc import Sequence

_ANGLE = r"""\d{1,3}(?:[.,:°º]|[ ;\t]\d\d?[ ;\t])[\d °º'′’"″”.,:;\t]{0,24}?"""
_GAP = r"""[\s;,|"]{0,4}"""
_LETTER = r"([SJIZNEW])(?![^\W\d_])"
_AFTER = re.compile(rf"{_ANGLE}{_GAP}{_LETTER}{_GAP}{_ANGLE}{_GAP}{_LETTER}")
_BEFORE = re.compile(rf"(?<![^\W_]){_LETTER}{_GAP}{_ANGLE}{_GAP}{_LETTER}{_GAP}{_ANGLE}")
_ENGLISH = str.maketrans("SJIZ", "NSEW")


def _letters(text: str) -> re.Match[str] | None:
    readings = filter(None, (_AFTER.search(text), _BEFORE.search(text)))
    return next((one for one in readings if (one[1] in "SJN") != (one[2] in "SJN")), None)


def has_croatian_letters(lines: Sequence[str]) -> bool:
    """Tell whether most lines have a lettered pair of angles, and some letter is Croatian alone."""
    pairs = [found[1] + found[2] for found in map(_letters, lines) if found]
    return len(pairs) >= len(lines) / 2 and bool(re.search("[JIZ]", "".join(pairs)))


def in_english(text: str) -> str:
    """Return a line with the two letters of its coordinates changed."""
    found = _letters(text)
    for at in (found.start(1), found.start(2)) if found else ():
        text = text[:at] + text[at].translate(_ENGLISH) + text[at + 1 :]
    return text
