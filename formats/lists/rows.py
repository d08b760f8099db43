"""Turning the cells of one row into a point."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, Callable, NamedTuple

import numpy as np

from ...core.angles import AngleFormat, hemisphere, parse_latitude, parse_longitude
from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...core.numbers import parse_number
from .frame import Frame
from .headers import METRES_PER_UNIT, read_heading
from .list_text import TOTALS, unguarded
from .splitting import SPACES, decimals, is_numeric
from .table import SplitLines

Reader = Callable[[Sequence[str]], float]


class Row(NamedTuple):
    """Easting or longitude, northing or latitude, and any height; or geocentric X, Y, Z.

    A row is ``doubtful`` where a missing cell could have shifted the others.
    """

    point_id: str | None
    values: list[float]
    attributes: list[str | None]
    doubtful: bool


class RowReader:
    """A reader of a list's rows, one by one, once the roles of the columns are known."""

    def __init__(
        self,
        table: SplitLines,
        roles: list[str],
        names: list[str],
        frame: Frame,
        form: AngleFormat,
        height_unit: float | None = None,
    ) -> None:
        """``height_unit`` is in metres, for heights whose heading states none."""
        self._table, self.form = table, form
        named = max(index for index, role in enumerate(roles) if role != "-") + 1
        # Numbers beyond a header are what decimal commas leave among separating commas.
        by_header = names and table.splitter.separator == ","
        size = max(named, len(names), 0 if by_header else max(len(roles), table.width))
        self.roles = (roles + ["-"] * size)[:size]
        # Remarks after only some of the rows get a column too.
        wider = [row for row in table.rows + table.ragged if len(row) > size]
        if self.roles[-1] != "-" and any(not is_numeric(row[size]) for row in wider):
            self.roles.append("-")
        self.usual_width = min(size, table.width) if table.splitter.by_spaces else size
        #: Where a row that is longer than usual must have text, or its numbers have shifted.
        self._remark = next(
            (
                i
                for i in range(named, self.usual_width)
                if not any(map(is_numeric, table.column(i)[:1]))
            ),
            self.usual_width,
        )
        self.names = names + [""] * (len(self.roles) - len(names))
        self._at = {role: index for index, role in enumerate(self.roles) if role != "-"}
        self.id = self._at.get("id")
        self.plain = [index for index, role in enumerate(self.roles) if role == "-"]
        self.coordinates = sorted(i for role, i in self._at.items() if role not in ("id", "h"))
        self.geocentric = "x" in self._at
        self.angular = not self.geocentric and not (frame.projected and "north" in self._at)
        #: The column and the factor of each value, if all of them can be plain numbers.
        self.plain_numbers: list[tuple[int, float]] = []
        if self.geocentric:
            self._readers = [self._length(axis, 1.0) for axis in "xyz"]
        elif self.angular:
            self._readers = [self._angle("lon", "east"), self._angle("lat", "north")]
        else:
            self._readers = [self._length(axis, frame.unit) for axis in ("east", "north")]
        if "h" in self._at:
            self._readers.append(self._length("h", frame.z_unit, height_unit))
        self.has_z = len(self._readers) == 3
        self.plain_numbers *= len(self.plain_numbers) == len(self._readers)

    def read(self, cells: list[str]) -> Row:
        """Return the point, or raise an error that says what is wrong with the row."""
        doubtful = self._table.splitter.by_spaces and len(cells) != self._table.width
        cells = self.aligned(cells)
        point_id = None if self.id is None else cells[self.id] or None
        if doubtful and point_id and decimals(point_id) > 1 and is_numeric(point_id):
            raise uneven_row()
        if point_id and TOTALS.fullmatch(point_id):
            raise GeodesyError("This is a row of totals. If it is a point, give it another id.")
        values = [reader(cells) for reader in self._readers]
        attributes = [unguarded(cells[index]) for index in self.plain]
        return Row(unguarded(point_id or ""), values, attributes, doubtful)

    def aligned(self, cells: list[str]) -> list[str]:
        """Return a row's cells with one for each column."""
        if len(cells) > self.usual_width:
            cells = self._shortened(cells)
        return cells + [""] * (len(self.roles) - len(cells))

    def _shortened(self, cells: list[str]) -> list[str]:
        """Rejoin a name or a remark that held the separator, if that cannot move a number."""
        separator, first = self._table.splitter.separator, self.coordinates[0]
        words = next((i for i in range(first, len(cells)) if is_numeric(cells[i])), first) - first
        if first and words and self._table.splitter.by_spaces:
            name = " ".join(cells[first - 1 : first + words])
            cells = [*cells[: first - 1], name, *cells[first + words :]]
        if len(cells) <= self.usual_width:
            return cells
        last = len(self.roles) - 1
        if self._remark > last or is_numeric(cells[self._remark]):
            raise uneven_row()
        return [*cells[:last], separator.join(cells[last:])]

    def _length(self, role: str, unit: float, written: float | None = None) -> Reader:
        index = self._at[role]
        factor = METRES_PER_UNIT.get(read_heading(self.names[index]).unit, written or unit) / unit
        factor = 1.0 if abs(factor - 1) < 1e-4 else factor  # "ft" is the CRS's own kind of foot
        self.plain_numbers.append((index, factor))
        # Beside 51.1121, the height 1,234 is as likely to be 1234 m as 1.234 m.
        sample = "".join(self._table.column(self.coordinates[-1]))
        absent = [mark for mark in ".," if mark not in sample]
        other = absent[0] if len(absent) == 1 else ""
        grouped = re.compile(rf"-?[1-9]\d{{0,{0 if role == 'h' else 2}}}[.,]\d{{3}}")

        def read(cells: Sequence[str]) -> float:
            cell = cells[index]
            if not cell:
                raise _empty(role)
            if other and other in cell and grouped.fullmatch(cell):
                raise GeodesyError(
                    "'{text}' may have a thousands mark. Write it with the list's decimal mark.",
                    text=cell,
                )
            return parse_number(cell) * factor

        return read

    def _angle(self, axis: str, alias: str) -> Reader:
        parse = parse_latitude if axis == "lat" else parse_longitude
        roles = (axis, alias, f"{axis}_d", f"{axis}_m", f"{axis}_s")
        columns = [self._at[role] for role in roles if role in self._at]
        letters, form = self._hemisphere_columns().get(axis, []), self.form
        if len(columns + letters) == 1 and form <= AngleFormat.DEGREES:
            self.plain_numbers.append((columns[0], 1.0))

        def read(cells: Sequence[str]) -> float:
            if not all(cells[index] for index in columns):
                raise _empty(axis)
            return parse(" ".join([cells[index] for index in columns + letters]), form)

        return read

    def _hemisphere_columns(self) -> dict[str, list[int]]:
        """Find N or S and E or W in columns of their own, as GPS loggers write them."""
        found: dict[str, list[int]] = {}
        for index in self.plain:
            meanings = [hemisphere(cell) for cell in self._table.column(index)]
            axes = [meaning[1] for meaning in meanings if meaning]
            beside = index - 1 in self.coordinates or index + 1 in self.coordinates
            if beside and len(axes) > len(meanings) / 2 and len(set(axes)) == 1:
                found.setdefault(axes[0], [index])
        return found if len(found) == 2 else {}


def uneven_row() -> GeodesyError:
    """Return the error for a row whose cells cannot be told apart."""
    return GeodesyError(
        "The row has too many or too few values. Check its separators and decimal marks, and put "
        "text with spaces in quotes."
    )


def _empty(role: str) -> GeodesyError:
    if role == "h":
        return GeodesyError("The height is missing. To do without heights, put - for h in COLUMNS.")
    return GeodesyError("The value of {role} is missing.", role=role)


class Columns(NamedTuple):
    """Points: their ids, a row of values for each, and each plain attribute."""

    ids: Sequence[str | None]
    values: Array
    attributes: list[Sequence[str | None]]


class RegularLines:
    """A reader of plain lines by the column. It gives what the row reader would, or nothing."""

    def __init__(self, table: SplitLines, reader: RowReader) -> None:
        self._reader, self._pattern = reader, None
        separator, at = table.splitter.separator, dict(reader.plain_numbers)
        self._mark = max(".,", key="".join(table.column(reader.coordinates[-1])).count)
        self._joins = table.splitter.by_spaces and table.splitter.angles
        fits = max(at, default=table.width) < table.width <= reader.usual_width
        if not fits or separator not in (SPACES, "\t", ";", ",") or separator == self._mark:
            return
        if separator == SPACES:
            gap, edge, text = r"[ \t]+", r"[ \t]*", r"""[^\s"'(\[][^\s"(\[]*"""
        else:
            inner = rf'[^"{separator}]'
            gap, edge, text = separator, "", rf"""(?:(?![\s']){inner}+(?<!\s))?"""
        number = rf"-?[0-9]{{1,9}}(?:[{self._mark}][0-9]{{1,20}})?"
        if reader.angular:
            number = number.removesuffix("?")
        cells = (f"({number if index in at else text})" for index in range(table.width))
        self._pattern = re.compile(rf"(?!\s*[#/%!*;]){edge}{gap.join(cells)}{edge}")

    def read(self, lines: Sequence[str]) -> Columns | None:
        """Return the points, if every line is regular."""
        found: list[Any] = list(map(self._pattern.fullmatch, lines)) if self._pattern else []
        if not found or None in found:
            return None
        reader, cells = self._reader, list(zip(*map(re.Match.groups, found)))
        cells += [("",) * len(lines)] * (len(reader.roles) - len(cells))
        ids = ("",) * len(lines) if reader.id is None else cells[reader.id]
        texts = [ids, *(cells[index] for index in reader.plain)]
        if any(map(TOTALS.fullmatch, ids)) or (self._joins and _may_join(texts)):
            return None
        values = np.column_stack([self._numbers(cells[i]) * f for i, f in reader.plain_numbers])
        if reader.angular and (np.abs(values[:, :2]) > (360, 90)).any():
            return None
        own, *others = ([c or None for c in column] if "" in column else column for column in texts)
        return Columns(own, values, [*others])

    def _numbers(self, cells: Sequence[str]) -> Array:
        if self._mark == ",":
            cells = " ".join(cells).replace(",", ".").split()
        return np.fromiter(map(float, cells), float, len(cells))


def _may_join(texts: Sequence[Sequence[str]]) -> bool:
    """Among spaces, a hemisphere or a mark of an angle joins its neighbours."""
    words = {cell for column in texts for cell in column}
    return any(map(hemisphere, words)) or bool(re.search(r"[°º˚'′’]|[нджхсювз]\.", " ".join(words)))
