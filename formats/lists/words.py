"""The words of a heading, whatever their case and accents."""

from __future__ import annotations

import re
import unicodedata

from ...core.numbers import MAX_LENGTH


def folded(text: str) -> str:
    """Return text in lower case, without accents."""
    text = unicodedata.normalize("NFKD", text.replace("№", " nr ").casefold())
    plain = "".join(c for c in text if not unicodedata.combining(c))
    return plain.replace("ł", "l").replace("đ", "d")


def word_table(words_by_meaning: dict[str, str]) -> dict[str, str]:
    """Return the meaning of each word."""
    return {w: key for key, words in words_by_meaning.items() for w in folded(words).split()}


def words_of(text: str) -> list[str]:
    """Return the runs of letters."""
    parted = re.sub(r"(?<=[A-Za-z][a-z]{2})(?=[A-Z][a-z]{2})", " ", text[:MAX_LENGTH])  # EllHeight
    return re.findall(r"[^\W\d_]+", re.sub(r"\bn\.? ?p\.? ?m\b", "npm", folded(parted)))
