"""A table of common points: on each line an id, two old coordinates and two new ones."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.fitting.similarity import refuse_mirror_image
from ...core.messages import GeodesyError, Message, excerpt
from .control_columns import ControlColumns, Reading
from .frame import LOCAL_GRID, Frame, Given
from .headers import folded, word_table
from .listing import CoordinateList, Rejection
from .sections import chunks
from .splitting import is_blank

#: What a cell of the column ``use`` may hold. An empty one is in use.
_USED = word_table(
    {
        "no": "0 0.0 0,0 false no n nie fałsz ні ne хибність netočno",
        "yes": "1 1.0 1,0 true yes y t tak prawda так da істина točno",
    }
)


class _Point(NamedTuple):
    id: str
    place: list[float]
    use: str


class ControlTable:
    """Control points, with rows of easting and northing, or degrees, in ``old`` and ``new``.

    The new coordinates may be in any of several CRSs. ``choice`` is the first that they fit.
    """

    def __init__(
        self, path: str, old: Frame, new: Sequence[Frame], given: Given, limit: int
    ) -> None:
        listing = CoordinateList(path, old, Given("north,east", encoding=given.encoding))
        table = listing.forms[0].table
        if any(form.table.names != table.names for form in listing.forms):
            raise _several_headers()
        columns = ControlColumns(table, _above_data(path, listing), old, new, given)
        reading = columns.read()
        self.choice = reading.choice
        first = _Side(path, old, reading.old, reading, listing.encoding, limit)
        second = _Side(path, new[self.choice], reading.new, reading, listing.encoding, limit)
        lines = [line for line in first.points if line in second.points]
        self.old, self.new = (
            np.array([side.points[line].place for line in lines]).reshape(-1, 2)
            for side in (first, second)
        )
        rejected = {one.line: one for one in (*first.rejected, *second.rejected)}
        self.rejected = [rejected[line] for line in sorted(rejected)]
        self.warnings = first.warnings + second.warnings
        self.used = np.array([self._is_used(first.points[n].use, n) for n in lines], bool)
        self.ids = [first.points[line].id for line in lines]
        if reading.id is None:
            self.ids = [str(number) for number in range(1, len(lines) + 1)]
        _check_ids(self.ids, lines)
        is_open = old is LOCAL_GRID and not (given.order or given.columns)
        if is_open and _is_mirrored(self.old[self.used], self.new[self.used]):
            self.old, reading = self.old[:, ::-1], reading._replace(old=reading.old[::-1])
        #: How the table was read, for the log and the report.
        self.detected = _described(reading, table.names, listing.encoding)

    def _is_used(self, cell: str, line: int) -> bool:
        meaning = _USED.get(folded(cell))
        if cell and not meaning:
            self.warnings.append(
                Message(
                    "Line {line} of the control points has '{text}' in the column use, and is "
                    "used. Write 0 to exclude it, or 1.",
                    line=line,
                    text=excerpt(cell),
                )
            )
        return meaning != "no"


class _Side:
    """One pair of columns, read as a list of its own."""

    def __init__(
        self,
        path: str,
        frame: Frame,
        pair: tuple[int, int],
        reading: Reading,
        encoding: str,
        limit: int,
    ) -> None:
        named = {reading.id: "id", pair[0]: "north", pair[1]: "east"}
        width = max(*reading.old, *reading.new, reading.id or 0, reading.use or 0) + 1
        roles = [named.get(index, "-") for index in range(width)]
        listing = CoordinateList(path, frame, Given(",".join(roles), encoding=encoding))
        self.points: dict[int, _Point] = {}
        self.rejected: list[Rejection] = []
        for form, lines, _, (ids, values, attributes), rejected in listing.blocks():
            if lines and form.reader.roles[:width] != roles:
                raise _several_headers()
            uses: Sequence[str | None] = [None] * len(lines)
            if lines and reading.use is not None:
                uses = attributes[form.reader.plain.index(reading.use)]
            for line, name, place, use in zip(lines, ids, values[:, :2].tolist(), uses):
                self.points[line] = _Point(name or "", place, use or "")
            self.rejected += rejected
            if len(self.points) + len(self.rejected) > limit:
                raise GeodesyError("The table has more than {limit} rows.", limit=limit)
        self.warnings = listing.warnings


def _above_data(path: str, listing: CoordinateList) -> list[str]:
    """Return the last lines with words before the first point."""
    _, lines, _ = next(chunks(path, listing.encoding))
    return [line for line in lines[: listing.forms[0].start] if not is_blank(line)][-3:]


def _described(reading: Reading, names: list[str], encoding: str) -> Message:
    def column(index: int) -> str:
        heading = "".join(names[index : index + 1])
        return f"{index + 1} ({excerpt(heading)})" if heading else str(index + 1)

    return Message(
        "Control points, in {encoding}: the old northing and easting are the columns {old}, and "
        "the new ones {new}. {ids} {remark}",
        encoding=encoding,
        old=", ".join(map(column, reading.old)),
        new=", ".join(map(column, reading.new)),
        ids=Message("The points have no ids, and are numbered from 1.")
        if reading.id is None
        else Message("The ids are in the column {column}.", column=column(reading.id)),
        remark=reading.remark,
    )


def _several_headers() -> GeodesyError:
    return GeodesyError("The table has blocks with different headers. Give it just one.")


def _is_mirrored(old: Array, new: Array) -> bool:
    try:
        refuse_mirror_image(old, new)
    except GeodesyError:
        return True
    return False


def _check_ids(ids: list[str], lines: list[int]) -> None:
    seen = {""}
    for name, line in zip(ids, lines):
        if name in seen:
            raise GeodesyError(
                "Line {line}: the id '{id}' is empty or a duplicate. Give each point its own id.",
                line=line,
                id=excerpt(name),
            )
        seen.add(name)
