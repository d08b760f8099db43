"""A coordinate list as a stream of points and rejected lines."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..angles import AngleFormat
from ..arrays import Array
from ..messages import GeodesyError, Message
from .encoding import MAX_LINE, detect_encoding, open_text
from .headers import ANGLE_UNITS, read_heading
from .roles import Frame, RoleFinder, given_roles
from .rows import Row, RowReader, uneven_row
from .splitting import is_blank, is_numeric, uncommented
from .table import SEPARATOR_LINE, Line, detect_table

SAMPLED_LINES, SAMPLED_CHARACTERS = 1000, 200_000
BLOCK_ROWS, BLOCK_CHARACTERS = 4096, 2_000_000
#: A quoted cell may run over this many lines.
QUOTED_LINES = 20
#: A decimal degree passes for DD.MMSS with a chance of 0.36, and so many in a row hardly ever.
MANY_ANGLES = 8


class Rejection(NamedTuple):
    """A line that gave no point."""

    line: int
    text: str
    reason: Message


class Block(NamedTuple):
    """Consecutive points, with a row of ``values`` each, and the lines rejected among them."""

    lines: list[int]
    rows: list[Row]
    values: Array
    rejected: list[Rejection]
    progress: float


class CoordinateList:
    """Opens a list and works out its form. ``detected`` and ``warnings`` are for the log."""

    def __init__(
        self,
        path: str,
        frame: Frame,
        columns: str = "",
        form: AngleFormat = AngleFormat.AUTOMATIC,
        encoding: str = "",
    ) -> None:
        roles = given_roles(columns) if columns else []
        self._path, self._frame = path, frame
        self.encoding = detect_encoding(path, encoding)
        self.warnings: list[Message] = []
        self._progress = 0.0
        sample = self._sample()
        self.table = table = detect_table(sample, angles=not frame.projected)
        stated = {read_heading(name) for name in table.names}
        units = {unit for role, unit in stated if role in ("lat", "lon", "x", "y")}
        form = form or next((ANGLE_UNITS[u] for u in units if u in ANGLE_UNITS), form)
        names = table.names
        if not roles:
            finder = RoleFinder(table, frame, form)
            roles, names = finder.find(), finder.names
        elif table.splitter.by_spaces and len(names) < table.width:
            names = []
        self.reader = reader = RowReader(table, roles, names, frame, form)
        if reader.angular and frame.projected:
            raise GeodesyError(
                "The list has latitudes and longitudes, but {crs} is projected. Set CRS to the "
                "geographic CRS of the list.",
                crs=frame.name,
            )
        if reader.angular and not form:
            self._look_for_packed_angles("dms" in units)
        self._start = table.header_end or self._title_end(sample)
        self._header = next((text for n, text in sample if n == table.header_end), None)

    @property
    def detected(self) -> Message:
        """What was detected."""
        return Message(
            "Encoding: {encoding}. Separator: {separator}. Columns, and so the axis order: "
            "{columns}. Data starts after line {line}.",
            encoding=self.encoding,
            separator=self.table.splitter.name,
            columns=",".join(self.reader.roles),
            line=self._start,
        )

    def blocks(self) -> Iterator[Block]:
        """Read the whole list."""
        held: list[tuple[int, str, Row]] = []
        rejected: list[Rejection] = []
        size = 0
        for number, text in self._records():
            try:
                held.append((number, text, self.reader.read(self.table.splitter.split(text))))
            except GeodesyError as error:
                rejected.append(Rejection(number, text, error.message))
            size += len(text)
            if len(held) + len(rejected) >= BLOCK_ROWS or size >= BLOCK_CHARACTERS:
                yield self._block(held, rejected)
                held, rejected, size = [], [], 0
        yield self._block(held, rejected)

    def _block(self, held: list[tuple[int, str, Row]], rejected: list[Rejection]) -> Block:
        values = np.array([row.values for *_, row in held]).reshape(-1, 2 + self.reader.has_z)
        if held and not self.reader.geocentric:
            stray = ~self._frame.near(values[:, 0], values[:, 1])
            shifted = stray & np.array([row.doubtful for *_, row in held])
            for index in np.flatnonzero(stray & ~shifted)[:1]:
                self._warn_once(
                    Message(
                        "Some points, the first on line {line}, lie outside the area of {crs}. "
                        "Check the CRS and the order of the axes.",
                        line=held[index][0],
                        crs=self._frame.name,
                    )
                )
            rejected += [
                Rejection(held[i][0], held[i][1], uneven_row().message)
                for i in np.flatnonzero(shifted)
            ]
            rejected.sort(key=lambda rejection: rejection.line)
            held, values = [item for item, bad in zip(held, shifted) if not bad], values[~shifted]
        lines, rows = [item[0] for item in held], [item[2] for item in held]
        return Block(lines, rows, values, rejected, self._progress)

    def _lines(self) -> Iterator[Line]:
        size = os.path.getsize(self._path)
        with open_text(self._path, self.encoding) as stream:
            for number, line in enumerate(stream, 1):
                if number % 1024 == 0:
                    self._progress = stream.buffer.tell() / size
                # Files that were joined carry a byte-order mark in the middle.
                yield number, line.rstrip("\n\x1a").lstrip("\ufeff")

    def _sample(self) -> list[Line]:
        sample: list[Line] = []
        size = 0
        for line in self._lines():
            # Of a long preamble of comments, only the end can hold a header.
            if len(sample) >= 100 and all(uncommented(t) is not None for _, t in sample[-100:]):
                size -= len(sample.pop()[1])
            if not is_blank(line[1]):
                sample.append(line)
                size += len(line[1])
            if len(sample) >= SAMPLED_LINES or size >= SAMPLED_CHARACTERS:
                break
        return sample

    def _records(self) -> Iterator[Line]:
        """The lines that should be points, with those of a cell in quotes joined."""
        splitter = self.table.splitter
        pending: list[Line] = []
        for number, text in chain(self._lines(), [(0, "")]):
            if pending:
                joined = "\n".join([*(line for _, line in pending), text])
                # A stray quote must not swallow the points after it.
                if (
                    number
                    and len(pending) < QUOTED_LINES
                    and len(joined) <= MAX_LINE
                    and not self._is_point(text)
                ):
                    pending.append((number, text))
                    if not splitter.ends_in_quotes(joined):
                        yield pending[0][0], joined
                        pending = []
                    continue
                yield from (line for line in pending if not is_blank(line[1]))
                pending = []
            if number <= self._start or is_blank(text) or text == self._header:
                continue
            if (comment := uncommented(text)) is not None:
                if self._is_point(comment):
                    self._warn_once(
                        Message("Line {line} looks like a point, but is a comment.", line=number)
                    )
            elif splitter.ends_in_quotes(text):
                pending = [(number, text)]
            else:
                yield number, text

    def _is_point(self, text: str) -> bool:
        try:
            self.reader.read(self.table.splitter.split(text))
        except GeodesyError:
            return False
        return True

    def _title_end(self, sample: list[Line]) -> int:
        """Return the last line of the titles. A first row that is merely bad is not one."""
        usual, end = self.table.rows[0], 0
        for number, text in sample:
            cells = self.table.splitter.split(uncommented(text) or text)
            numbers = [i for i in self.reader.coordinates if is_numeric("".join(cells[i : i + 1]))]
            # A title's numbers are dates and counts, which are shorter than coordinates.
            alike = any(abs(len(cells[i]) - len("".join(usual[i : i + 1]))) < 3 for i in numbers)
            long = bool(numbers) and sum(map(str.isdigit, text)) > 8
            is_row = alike or (len(cells) == len(usual) and (long or self._is_point(text)))
            if is_row and not SEPARATOR_LINE.fullmatch(text):
                break
            end = number
        return end

    def _look_for_packed_angles(self, declared: bool) -> None:
        for index in self.reader.coordinates if len(self.reader.coordinates) == 2 else ():
            cells = self.table.column(index)
            bare = [re.fullmatch(r"[-+−]?\d+(?:[.,](\d*))?", cell) for cell in cells]
            if declared and all(bare):
                raise GeodesyError("The header says that the angles are packed. Set ANGLE_FORMAT.")
            fractions = {found[1] for found in bare if found and found[1]}
            telling = [digits for digits in fractions if len(digits) >= 3]
            if len(telling) >= MANY_ANGLES and all(max(d[:3:2]) < "6" for d in fractions):
                self._warn_once(
                    Message(
                        "The decimal degrees all look like DD.MMSS: no minutes or seconds reach "
                        "60. If that is what they are, set ANGLE_FORMAT, or points will be up to "
                        "40 km off."
                    )
                )

    def _warn_once(self, warning: Message) -> None:
        if all(warning.template != said.template for said in self.warnings):
            self.warnings.append(warning)
