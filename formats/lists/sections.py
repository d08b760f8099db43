"""Where a file's blocks begin: each new header starts one. And files that are no lists at all."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...core.messages import GeodesyError
from .encoding import open_text
from .headers import names_coordinates, names_other_things, read_heading
from .splitting import SPACES, Splitter, is_blank, is_numeric, uncommented
from .table import MAX_COLUMNS, Line

SAMPLED_LINES, SAMPLED_CHARACTERS = 1000, 200_000
MAX_HEADERS = 100
#: Characters that are read at once.
CHUNK = 200_000
_VALUE = re.compile(r"\d(?:\.\d|\d{4}|°|,\d\d|[ :]\d+[ :]\d)")
_DATE = re.compile(r"\b\d{1,4}([./-])\d\d\1\d{2,4}\b")
_COORDINATE = re.compile(r"(?<!\d)(?:\d{5,}(?:[.,]\d+)?|\d+°|\d+[.,]\d{2,})")
_FORMATS = {
    "SINEX": r"\A%=SNX|^\+(?:SITE/ID|SOLUTION/ESTIMATE)",
    "Leica GSI": r"^\*?11[\d.]{4}[+-]\S{8,16} \d\d[\d.]{4}[+-]",
    "RINEX": r"RINEX VERSION / TYPE",
    "NMEA": r"^\$G[A-Z](?:GGA|RMC|GLL|GSA|GSV),",
    "Sokkia SDR": r"\A\W?\s*00NMSDR",
    "RW5": r"^JB,NM",
    "XML": r"\A\s*<(?:\?xml|LandXML|gpx|kml)",
    "DXF": r"^\s*0\nSECTION$",
}


class Section(NamedTuple):
    """A header, or "" for what stands before the first, and a sample of the lines under it."""

    header: str
    sample: list[Line]


def chunks(path: str, encoding: str) -> Iterator[tuple[int, list[str], int]]:
    """Yield lines, some at a time, with the first one's number and the bytes read so far."""
    number = 1
    with open_text(path, encoding) as stream:
        while text := stream.read(CHUNK) + stream.readline():
            lines = text.removesuffix("\n").split("\n")
            if "\ufeff" in text or "\x1a" in text:  # joined files have them in the middle
                lines = [line.rstrip("\x1a").lstrip("\ufeff") for line in lines]
            yield number, lines, stream.buffer.tell()
            number += len(lines)


def looks_like_data(text: str) -> bool:
    """Tell a line with two coordinates from a title, whose numbers are dates and counts."""
    return len(_COORDINATE.findall(_DATE.sub("", text))) >= 2


def find_sections(path: str, encoding: str) -> dict[str, Section]:
    """Return the kinds of block by their headers. One that comes again goes on with its sample."""
    sections = {"": (section := Section("", []))}
    room = {"": SAMPLED_CHARACTERS}
    for first, lines, _ in chunks(path, encoding):
        if first == 1:
            _refuse_other_formats("\n".join(lines[:200]))
        if room[section.header] <= 0 and all(map(_VALUE.search, lines)):
            continue
        for number, text in enumerate(lines, first):
            if not _VALUE.search(text) and text != section.header and _is_header(text):
                section = sections.setdefault(text, Section(text, []))
                room.setdefault(text, SAMPLED_CHARACTERS)
            sample, header = section.sample, section.header
            if room[header] <= 0 or is_blank(text) or (text == header and sample):
                continue
            # Of a long preamble of comments, only the end can hold a header.
            if len(sample) >= 100 and all(uncommented(t) is not None for _, t in sample[-100:]):
                room[header] += len(sample.pop()[1])
            sample.append((number, text))
            room[header] = (room[header] - len(text)) * (len(sample) < SAMPLED_LINES)
        if len(sections) > MAX_HEADERS + 1:
            raise GeodesyError(
                "The file has over {limit} different headers. Split it.", limit=MAX_HEADERS
            )
    return sections


@lru_cache(maxsize=1024)
def _is_header(text: str) -> bool:
    comment = uncommented(text)
    for separator in (one for one in (";", "\t", "|", ",", SPACES) if one in text):
        cells = Splitter(separator).split(text if comment is None else comment)[:MAX_COLUMNS]
        if len(cells) < 2 or any(map(is_numeric, cells)):
            continue
        roles = [read_heading(cell).role for cell in cells]
        is_prose = separator == SPACES and roles.count("-") > max(len(cells) / 2, 2)
        is_prose &= roles[0] not in ("id", "name")
        if not is_prose and (names_coordinates(cells) or names_other_things(cells)):
            return True
    return False


def _refuse_other_formats(head: str) -> None:
    for name, pattern in _FORMATS.items():
        if re.search(pattern, head, re.MULTILINE):
            raise GeodesyError(
                "This file is in the format {name}, which is not a plain list and is not read "
                "here. Export its points as text from the program that made it.",
                name=name,
            )
