"""A DXF file as sections, and each section as runs of whole entities."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from typing import BinaryIO, NamedTuple

import numpy as np

from ...core.messages import GeodesyError, Message, excerpt, unreadable
from .tags import ABSENT, Tags

#: Bytes read at a time, and the most that one entity may take.
RUN, LARGEST_ENTITY = 1 << 20, 100 << 20
#: Records that belong to the entity before them.
FOLLOWERS = ("VERTEX", "ATTRIB", "SEQEND")
_OPENING = re.compile(rb"(?:\xef\xbb\xbf)?[ \t]*(?:0+|999)[ \t]*[\r\n]")
_BEGINNING = 4096


class Span(NamedTuple):
    """Some bytes of a section, and the number of their first line."""

    section: str
    start: int
    end: int
    line: int


class Run(NamedTuple):
    """Some records of one section."""

    span: Span
    tags: Tags


class DxfFile:
    """A DXF file, read in runs of records. It is open within a ``with`` block."""

    def __init__(self, path: str) -> None:
        self._path, self.name = path, os.path.basename(path)

    def __enter__(self) -> DxfFile:
        try:
            self._stream: BinaryIO = open(self._path, "rb")
        except OSError as error:
            raise unreadable(self._path, error) from None
        return self

    def __exit__(self, *_: object) -> None:
        self._stream.close()

    @property
    def size(self) -> int:
        """In bytes."""
        return os.fstat(self._stream.fileno()).st_size

    def read(self, start: int, count: int) -> bytes:
        """Return some bytes."""
        try:
            self._stream.seek(start)
            return self._stream.read(count)
        except OSError as error:
            raise unreadable(self._path, error) from None

    def runs(self, within: Span | None = None) -> Iterator[Run]:
        """Yield those of a whole section; else all up to the mark EOF, which must be there."""
        beginning = self.read(0, _BEGINNING)
        self._refuse_other_formats(beginning)
        newline = b"\r" if b"\n" not in beginning else b"\n"
        section, start, stop, line = within or Span("", 0, self.size, 1)
        wanted = RUN
        while True:
            data = self.read(start, wanted)
            is_last = len(data) < wanted
            tags = Tags.of(data + newline * is_last, newline)
            cuts, is_ended = self._cuts(tags, line)
            if is_last and not is_ended:
                raise GeodesyError(
                    "'{name}' is cut short: it does not end with EOF. Copy or export the drawing "
                    "again.",
                    name=self.name,
                )
            for first, last in zip(cuts, cuts[1:]):
                own = tags.part(first, last)
                section, end = _section_opened(own) or section, start + own.size
                yield Run(Span(section, start, end, line), own)
                if within and end >= stop:
                    return
                start, line = end, line + 2 * own.count
            if is_ended:
                return
            wanted = RUN if len(cuts) > 1 else self._more(wanted)

    def _cuts(self, tags: Tags, line: int) -> tuple[list[int], bool]:
        """Return the rows where runs begin and where the last one ends, and whether that is EOF."""
        damaged = np.flatnonzero(tags.codes == ABSENT)
        rows = np.flatnonzero(tags.codes[: damaged[0] if damaged.size else None] == 0)
        records, names = rows.tolist(), tags.keywords(rows)
        is_ended = "EOF" in names
        if is_ended:
            end = records[names.index("EOF")]
        elif damaged.size:
            raise self._damage(tags.line(2 * damaged[0]), line + 2 * int(damaged[0]))
        else:  # the last entity may go on
            heads = (row for row, name in zip(records[::-1], names[::-1]) if name not in FOLLOWERS)
            end = next(heads, 0)
        sections = [row for row, name in zip(records, names) if name == "SECTION" and row < end]
        return sorted({0, *sections, end}), is_ended

    def _more(self, wanted: int) -> int:
        if wanted >= LARGEST_ENTITY:
            raise GeodesyError(
                "'{name}' has an entity of over {limit} MB, which is past the limit. Split or "
                "remove it in a CAD program.",
                name=self.name,
                limit=LARGEST_ENTITY >> 20,
            )
        return min(4 * wanted, LARGEST_ENTITY)

    def _damage(self, text: bytes, line: int) -> GeodesyError:
        return GeodesyError(
            "'{name}' is damaged: line {line} should be a group code, and is '{text}'. Recover the "
            "drawing in a CAD program, and save it again.",
            name=self.name,
            line=line,
            text=excerpt(text[:200].strip().decode("ascii", "replace")),
        )

    def _refuse_other_formats(self, beginning: bytes) -> None:
        if _OPENING.match(beginning):
            return
        form = Message("not a DXF drawing")
        if beginning.startswith(b"AutoCAD Binary DXF"):
            form = Message("a binary DXF")
        elif re.match(rb"AC[12][.\d]\d\d", beginning):
            form = Message("a DWG drawing")
        raise GeodesyError(
            "'{name}' is {form}. Save the drawing as an ASCII DXF from a CAD program, and give "
            "that as INPUT.",
            name=self.name,
            form=form,
        )


def _section_opened(tags: Tags) -> str:
    if tags.codes[:2].tolist() != [0, 2]:
        return ""
    kind, name = tags.keywords(np.arange(2))
    return name if kind == "SECTION" else ""
