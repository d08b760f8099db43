"""A coordinate list as a stream of points and rejected lines."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import compress, groupby
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array, largest
from ...core.messages import GeodesyError, Message, excerpt
from .encoding import MAX_LINE, detect_encoding
from .form import Form
from .frame import HIGHEST, Frame, Given
from .headers import names_coordinates, names_other_things
from .rows import Columns, uneven_row
from .sections import Section, chunks, find_sections, looks_like_data
from .splitting import is_blank, uncommented
from .table import SEPARATOR_LINE, Line

#: A quoted cell may run over this many lines.
QUOTED_LINES = 20
#: Rows within a square of this side fit the same other CRSs, which are sought for so many squares.
_ONE_PLACE, _TRIED_PLACES = 50_000, 12
UNRELATED = Message("Its numbers are unlike the list's coordinates: observations or velocities?")
BEFORE_HEADER = Message("It stands before the header.")


class Rejection(NamedTuple):
    """A line that gave no point."""

    line: int
    text: str
    reason: Message


class Block(NamedTuple):
    """Consecutive points of one form, and the lines rejected among them."""

    form: Form
    lines: Sequence[int]
    texts: Sequence[str]
    points: Columns
    rejected: list[Rejection]


class CoordinateList:
    """An open list, with the forms of its blocks. ``notes`` and ``warnings`` are for the log."""

    def __init__(self, path: str, frame: Frame, given: Given) -> None:
        given.roles()
        self._path, self._frame, self._given = path, frame, given
        self.encoding = detect_encoding(path, given.encoding)
        self.forms: list[Form] = []
        #: By its header, the form of a block, or the reason to reject its rows.
        self._by_header: dict[str, Form | Message] = {}
        self._read_forms(find_sections(path, self.encoding))
        self.warnings = [warning for form in self.forms for warning in form.warnings]
        self.progress, self._has_strays = 0.0, False
        self._pending: list[Line] = []
        self._elsewhere: dict[tuple[float, ...], str] = {}

    @property
    def notes(self) -> Iterator[Message]:
        """What was detected."""
        for form in self.forms:
            yield Message(
                "Encoding: {encoding}. Separator: {separator}. Columns, and so the axis order: "
                "{columns}. Data starts after line {line}.",
                encoding=self.encoding,
                separator=form.table.splitter.name,
                columns=",".join(form.reader.roles),
                line=form.start,
            )
            yield from form.notes

    def blocks(self) -> Iterator[Block]:
        """Read the whole list."""
        form, size, self._pending = self._by_header[""], os.path.getsize(self._path), []
        for first, lines, done in chunks(self._path, self.encoding):
            self.progress = done / size
            for header, run in groupby(lines, lambda text: text if text in self._by_header else ""):
                texts = list(run)
                if header:
                    yield from self._end_of(form)
                    form = self._by_header[header]
                else:
                    yield self._block(form, first, texts)
                first += len(texts)
        yield from self._end_of(form)

    def _read_forms(self, sections: dict[str, Section]) -> None:
        preamble, *headed = sections.values()
        declared = [line for line in preamble.sample[:1] if SEPARATOR_LINE.fullmatch(line[1])]
        headed = [one._replace(sample=declared + one.sample) for one in headed]
        self._by_header[""] = BEFORE_HEADER
        errors: list[tuple[bool, int, int, GeodesyError]] = []
        if not headed:
            self._add("", self._form_of(preamble))
        # One line with coordinates above a header is more likely an origin than a point.
        elif len(_data_among(preamble.sample, BEFORE_HEADER)) > 1:
            with suppress(GeodesyError):
                if (form := self._form_of(preamble)).centre is not None:
                    self._add("", form)
        for section in headed:
            holds_points = not _heads_other_things(section.header)
            try:
                if not holds_points:
                    raise GeodesyError(
                        "The block under '{header}' does not hold coordinates.",
                        header=excerpt(" ".join(section.header.split())),
                    )
                self._add(section.header, self._form_of(section))
            except GeodesyError as error:
                self._by_header[section.header] = error.message
                errors.append((holds_points, len(section.sample), len(errors), error))
        if not self.forms:
            raise max(errors)[-1]

    def _add(self, header: str, form: Form) -> None:
        self.forms.append(form)
        self._by_header[header] = form

    def _form_of(self, section: Section) -> Form:
        first = self.forms[0] if self.forms else None
        form = Form(section, self._frame, self._given, first)
        if first and first.reader.geocentric != form.reader.geocentric:
            raise GeodesyError(
                "The block has another kind of coordinates than the first. Import it by itself."
            )
        return form

    def _end_of(self, form: Form | Message) -> Iterator[Block]:
        if self._pending and isinstance(form, Form):
            lines, self._pending = [line for line in self._pending if not is_blank(line[1])], []
            yield self._by_rows(form, lines, [])

    def _block(self, form: Form | Message, first: int, texts: list[str]) -> Block:
        if not isinstance(form, Form):
            lines = list(enumerate(texts, first))
            rejected = _data_among(lines, form, any_number=form is not BEFORE_HEADER)
            return self._by_rows(self.forms[0], [], rejected)
        if form.regular and first > form.start and not self._pending:
            points = form.regular.read(texts)
            if points is not None:
                numbers = range(first, first + len(texts))
                return self._screened(Block(form, numbers, texts, points, []), [False] * len(texts))
        lines = list(enumerate(texts, first))
        titles = [line for line in lines if line[0] <= form.start and line[1] != form.header]
        rejected = _data_among(titles, BEFORE_HEADER)
        return self._by_rows(form, list(self._records(form, lines)), rejected)

    def _by_rows(self, form: Form, lines: list[Line], rejected: list[Rejection]) -> Block:
        held = []
        for number, text in lines:
            try:
                held.append((number, text, *form.read(text)))
            except GeodesyError as error:
                is_small = looks_like_data(text) and not re.search(r"\d{6}", text)
                reason = UNRELATED if form.reader.geocentric and is_small else error.message
                rejected.append(Rejection(number, text, reason))
        numbers, texts, ids, values, attributes, doubtful = zip(*held) if held else [()] * 6
        table = np.array(values).reshape(-1, 2 + form.reader.has_z)
        points = Columns(ids, table, list(zip(*attributes)))
        return self._screened(Block(form, numbers, texts, points, rejected), doubtful)

    def _screened(self, block: Block, doubtful: Sequence[bool]) -> Block:
        """Reject what cannot be a point of this list, and warn of what is unlikely to be."""
        form, lines, texts, (ids, values, attributes), rejected = block
        if not lines:
            return block
        stray = np.zeros(len(lines), bool)
        if not form.reader.geocentric:
            stray = ~self._frame.near(values[:, 0], values[:, 1])
        shifted = stray & np.array(doubtful)
        bad = shifted | (form.unrelated(values) & (stray | form.reader.geocentric))
        for row in np.flatnonzero(bad):
            reason = uneven_row().message if shifted[row] else self._why_unrelated(values[row])
            rejected.append(Rejection(lines[row], texts[row], reason))
        self._review(form, np.compress(stray & ~bad, lines), values[stray & ~bad], values[~bad])
        if not bad.any():
            return block
        lines, ids = list(compress(lines, ~bad)), list(compress(ids, ~bad))
        attributes = [list(compress(column, ~bad)) for column in attributes]
        rejected.sort(key=lambda rejection: rejection.line)
        return Block(
            form,
            lines,
            list(compress(texts, ~bad)),
            Columns(ids, values[~bad], attributes),
            rejected,
        )

    def _why_unrelated(self, point: Array) -> Message:
        """Name the CRSs that a far point fits. That is slow, so it is done for a few places."""
        place = tuple(point[:2] // _ONE_PLACE)
        if place not in self._elsewhere and len(self._elsewhere) < _TRIED_PLACES:
            self._elsewhere[place] = self._frame.elsewhere(point[:1], point[1:2])
        if others := self._elsewhere.get(place):
            return Message(
                "It lies outside the area of {crs}, and fits {others}.",
                crs=self._frame.name,
                others=others,
            )
        return UNRELATED

    def _review(self, form: Form, stray_lines: Array, strays: Array, values: Array) -> None:
        frame = self._frame
        if stray_lines.size and not self._has_strays:
            self._has_strays, others = True, frame.elsewhere(strays[:, 0], strays[:, 1])
            self.warnings.append(
                Message(
                    "Some points, the first on line {line}, lie outside the area of {crs}. "
                    "Check the CRS and the order of the axes. {others}",
                    line=int(stray_lines[0]),
                    crs=frame.name,
                    others=others and Message("The numbers fit {others}.", others=others),
                )
            )
        if "h" in form.reader.roles and largest(values[:, 2]) * frame.z_unit > HIGHEST:
            self._warn_once(
                Message("Some heights are over 20 km. Check their column and their unit.")
            )

    def _records(self, form: Form, lines: list[Line]) -> Iterator[Line]:
        """The lines that should be points, with those of a cell in quotes joined."""
        splitter, pending = form.table.splitter, self._pending
        for number, text in lines:
            if pending:
                joined = "\n".join([*(line for _, line in pending), text])
                # A stray quote must not swallow the points after it.
                has_room = len(pending) < QUOTED_LINES and len(joined) <= MAX_LINE
                if has_room and not (form.is_point(text) or _is_new_row(text, pending)):
                    pending.append((number, text))
                    if not splitter.ends_in_quotes(joined):
                        yield pending[0][0], joined
                        pending.clear()
                    continue
                yield from (line for line in pending if not is_blank(line[1]))
                pending.clear()
            if number <= form.start or is_blank(text) or text == form.header:
                continue
            if (comment := uncommented(text)) is not None:
                if form.is_point(comment):
                    self._warn_once(
                        Message("Line {line} looks like a point, but is a comment.", line=number)
                    )
            elif splitter.ends_in_quotes(text):
                pending.append((number, text))
            else:
                yield number, text

    def _warn_once(self, warning: Message) -> None:
        if all(warning.template != said.template for said in self.warnings):
            self.warnings.append(warning)


def _heads_other_things(header: str) -> bool:
    words, cells = re.split(r"[\s,;|]+", header), re.split("[\t,;|]", header)
    return names_other_things(words) and not (names_coordinates(words) or names_coordinates(cells))


def _is_new_row(text: str, pending: list[Line]) -> bool:
    """A row has its coordinates once."""
    return looks_like_data(text) and any(looks_like_data(line) for _, line in pending)


def _data_among(lines: list[Line], reason: Message, any_number: bool = False) -> list[Rejection]:
    """Reject the lines that are not titles: those with two coordinates, or with any number."""
    return [
        Rejection(number, text, reason)
        for number, text in lines
        if uncommented(text) is None
        and (any(map(str.isdigit, text)) if any_number else looks_like_data(text))
    ]
