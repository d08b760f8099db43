"""Telling a text file's encoding, and refusing what is not a text list."""

from __future__ import annotations

import codecs
import os
import re
from collections import Counter
from collections.abc import Iterator
from typing import TextIO

from ...core.messages import GeodesyError, excerpt

MAX_LINE = 65536
_CHUNK = 32768
_SAMPLED_WORDS = 5000

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
WORKBOOKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19\x1b-\x1f]")
# Letters, and the high bytes other than the signs that cp1250 and cp1251 share (°, ’, – …).
_WORD = re.compile(rb"[^\x00-\x40\x5b-\x60\x7b-\x7f\x84\x85\x91-\x97\xa0\xa7\xab\xb0\xb5\xb7\xbb]+")
_POLISH_OR_CROATIAN = re.compile("[a-ząćęłńóśźż]+|[a-zčćđšž]+")
#: A Latin X or Y is often joined to the Cyrillic name of a system. Some look Polish in cp1250.
_AXIS_BEFORE_NAME = re.compile(rb"\A[XYxy](?=[\x80-\xff]{2,}\Z)")
_SYSTEMS = ("ск", "уск")
_CYRILLIC = re.compile("[а-яёіїєґi№]+")
_ANY_LETTERS = re.compile(rb"[A-Za-z\x80-\xff]+")
#: Those of old Polish, Croatian and Ukrainian data. Of two that read alike, the first is named.
_CODE_PAGES = ("UTF-8", "windows-1250", "windows-1251", "ISO-8859-2", "IBM852", "IBM866")


def detect_encoding(path: str, given: str = "") -> str:
    """Return the encoding, once the whole file is known to be text in it with no overlong line.

    A byte-order mark decides, then ``given``, then the content.
    """
    if not os.path.isfile(path):
        raise GeodesyError("'{path}' is not a file. Check the path.", path=path)
    with open(path, "rb") as stream:
        head = stream.read(4096)
    if head.startswith(WORKBOOKS):
        raise GeodesyError(
            "This is an archive, or a workbook whose name does not end in .xlsx or .ods. Save the "
            "sheet as CSV."
        )
    known = next((name for mark, name in _MARKS if head.startswith(mark)), given)
    wide = _unmarked_utf16(head)
    if wide and known.lower().replace("-", "") in ("", "utf16"):
        known = wide
    encoding = known or "utf-8"
    if not _is_text(path, encoding):
        if known or _CONTROL.search(head.decode("latin-1")):
            raise _undecodable(encoding) if known else _binary()
        encoding = _code_page(path)
        if not _is_text(path, encoding):
            raise _undecodable(encoding)
    return encoding


def encoding_for_numbers(path: str) -> str:
    """Return the encoding; or where only the code page is unclear, one that keeps every byte."""
    try:
        return detect_encoding(path)
    except GeodesyError:
        return detect_encoding(path, "latin-1")


def code_page_of(text: bytes) -> str:
    """Return the encoding in which text reads as Polish, Croatian or Cyrillic words, if one does.

    The name is one that QGIS's list of encodings and a shapefile's .cpg file both take.
    """
    words = [word for word in _ANY_LETTERS.findall(text) if not word.isascii()][:_SAMPLED_WORDS]
    legible = {
        name: sum(_is_word(word.decode(name, "replace")) for word in words) for name in _CODE_PAGES
    }
    best = max(legible, key=legible.__getitem__)
    return best if legible[best] > 0.8 * len(words) else ""


def _is_word(text: str) -> bool:
    """A wrong code page gives signs within a word, mixed scripts or stray capitals."""
    letters = text.lower()
    is_latin = _POLISH_OR_CROATIAN.fullmatch(letters) and re.search("[a-z]", letters)
    has_plain_case = text.isupper() or text[1:] == letters[1:]
    return bool(has_plain_case and (is_latin or _CYRILLIC.fullmatch(letters)))


def open_text(path: str, encoding: str) -> TextIO:
    """Open a file with any line ends."""
    try:
        return open(path, encoding=encoding)
    except (LookupError, ValueError):
        raise GeodesyError(
            "ENCODING: '{name}' is unknown. Try utf-8, utf-16, cp1250 or cp1251.",
            name=excerpt(encoding),
        ) from None


def _unmarked_utf16(head: bytes) -> str:
    """Digits in UTF-16 have a zero in every other byte."""
    even, odd = head[::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 5 and min(even, odd) < len(head) / 100:
        return "utf-16-le" if odd > even else "utf-16-be"
    return ""


def _is_text(path: str, encoding: str) -> bool:
    length, number = 0, 1
    with open_text(path, encoding) as stream:
        try:
            while chunk := stream.read(_CHUNK):
                if _CONTROL.search(chunk):
                    raise _binary()
                first, last = chunk.find("\n"), chunk.rfind("\n")
                length += len(chunk) if first < 0 else first
                if length > MAX_LINE:
                    raise GeodesyError(
                        "Line {line} is longer than 64 KB. A list has one point on each line.",
                        line=number,
                    )
                if first >= 0:
                    length, number = len(chunk) - last - 1, number + chunk.count("\n")
        except UnicodeError:
            return False
    return True


def _foreign_words(path: str) -> Iterator[bytes]:
    with open(path, encoding="latin-1") as stream:
        while line := stream.readline(MAX_LINE):
            if not line.isascii():
                yield from (w for w in _WORD.findall(line.encode("latin-1")) if not w.isascii())


def _code_page(path: str) -> str:
    """Let the words vote. With no letters beyond ASCII, the two code pages read alike."""
    votes = Counter(_vote(word) for _, word in zip(range(_SAMPLED_WORDS), _foreign_words(path)))
    undecided = votes.pop("either", 0)
    if not votes and not undecided:
        return "cp1250"
    for name, count in votes.most_common(1):
        if name and count >= 0.9 * sum(votes.values()):
            return name
    raise GeodesyError(
        "The file is not UTF-8, and its code page is unclear. Set ENCODING, for instance to "
        "cp1250 (Polish, Croatian), cp1251 (Ukrainian), cp1252 or iso-8859-2."
    )


def _vote(word: bytes) -> str:
    word = _AXIS_BEFORE_NAME.sub(b"", word)
    latin, cyrillic, western = (word.decode(f"cp125{n}", "replace") for n in (0, 1, 2))
    plain = sum(byte < 128 for byte in word)
    # No Polish word starts with ą, which is № in cp1251.
    if word.startswith(b"\xb9") or cyrillic.lower() in _SYSTEMS:
        return "cp1251"
    if _POLISH_OR_CROATIAN.fullmatch(latin.lower()):
        return "cp1250" if plain else "either"
    # The test of case tells cp1251 from KOI8, and from damaged UTF-8.
    if _CYRILLIC.fullmatch(cyrillic.lower()) and (
        cyrillic.isupper() or cyrillic[1:] == cyrillic[1:].lower()
    ):
        return "cp1251"
    return "cp1250" if latin == western and latin.isalpha() else ""


def _binary() -> GeodesyError:
    return GeodesyError(
        "This is a binary file, not a text list. If it is a GIS layer, add it to QGIS instead."
    )


def _undecodable(encoding: str) -> GeodesyError:
    return GeodesyError("The file is not valid {name}. Set ENCODING to its own.", name=encoding)
