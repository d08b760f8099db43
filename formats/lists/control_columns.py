"""Which columns of a control table are the old pair, the new pair, the id and ``use``."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import groupby, permutations
from typing import NamedTuple

import numpy as np

from ...core.angles import AngleFormat
from ...core.messages import GeodesyError, Message, excerpt
from .column_values import ColumnValues, headed_pairs, median
from .control_refusals import are_degrees, degrees_error, new_outside_error, old_outside_error
from .frame import LOCAL_GRID, AxisOrder, Frame, Given
from .headers import (
    ANGLES,
    NEW,
    OLD,
    PAIRS,
    is_no_height,
    marks_in,
    names_coordinates,
    read_heading,
    words_of,
)
from .table import SplitLines

_COORDINATES = ("old_north", "old_east", "new_north", "new_east")
_RESIDUAL = re.compile(r"residual|[dv]_?[xy]", re.IGNORECASE)
_USE = re.compile(
    r"(?:in|is)?used?|enabled?|active|included?|uzy[jt]\w*|aktywn\w*|korist\w*|aktiv\w*"
    r"|вик(?:орист\w*)?|активн\w*"
)


class Pair(NamedTuple):
    """Two columns of a control table that may be a pair of coordinates, as they stand."""

    columns: tuple[int, int]
    #: What their headings say of their system.
    marks: frozenset[str] = frozenset()
    #: Which of them is the northing, or is headed X, if the headings say.
    north: int | None = None
    x: int | None = None


class Reading(NamedTuple):
    """A way to read a control table: the columns of each pair's northing and easting."""

    old: tuple[int, int]
    new: tuple[int, int]
    id: int | None
    use: int | None
    #: The number of the new frame.
    choice: int
    #: Why the old pair is taken for the old one, where that is not plain.
    remark: Message | str = ""


class ControlColumns:
    """The search for a control table's two pairs. ``above`` are the last lines before the data."""

    def __init__(
        self,
        table: SplitLines,
        above: Sequence[str],
        old: Frame,
        new: Sequence[Frame],
        given: Given,
    ) -> None:
        self._above, self._given = above, given
        self.values = ColumnValues(table, old, AngleFormat.AUTOMATIC)
        self._new = [ColumnValues(table, frame, AngleFormat.AUTOMATIC) for frame in new]

    def read(self) -> Reading:
        """Go by COLUMNS, else by the headings, else by the values."""
        reading = self._as_given(roles) if (roles := self._given.words()) else self._found()
        if not self._new[reading.choice].frame.projected:
            raise degrees_error(self.values, reading.new)
        return reading

    def _as_given(self, roles: list[str]) -> Reading:
        at = {role: index for index, role in enumerate(roles) if role != "-"}
        if at.keys() - {"id", "use"} != {*_COORDINATES} or len(at) + roles.count("-") < len(roles):
            raise GeodesyError(
                "COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from "
                "{roles}, with - for any other.",
                text=excerpt(self._given.columns),
                roles=", ".join(("id", *_COORDINATES, "use")),
            )
        old, new = (at["old_north"], at["old_east"]), (at["new_north"], at["new_east"])
        if max(at.values()) >= max(self.values.table.width, len(self.values.names)):
            raise GeodesyError("COLUMNS names more columns than the table has. Correct it.")
        if not _fits(self.values, old):
            raise old_outside_error(self.values, [old])
        choices = [number for number, values in enumerate(self._new) if _fits(values, new)]
        if not choices:
            raise new_outside_error(self._new, old, [new])
        return Reading(old, new, at.get("id"), at.get("use"), choices[0])

    def _found(self) -> Reading:
        pairs, is_headed = self._pairs()
        ways = [(a, b) for a, b in permutations(pairs, 2) if not {*a.columns} & {*b.columns}]
        if not ways:
            raise GeodesyError(
                "Each line needs an id, two old coordinates and two new ones, as in: "
                "nr x_old y_old x_new y_new."
            )
        old_pairs = {pair for pair in pairs if self._orders(pair, self.values)}
        ways = [(old, new) for old, new in ways if old in old_pairs]
        if not ways:
            raise old_outside_error(self.values, [pair.columns for pair in pairs])
        swapped = None
        for choice, values in enumerate(self._new):
            new_pairs = {pair for pair in pairs if self._orders(pair, values)}
            fitting = [(old, new) for old, new in ways if new in new_pairs]
            said = {way: self._said(*way, values.frame) for way in fitting}
            usable = [way for way in fitting if said[way] > 0 or way[0].columns < way[1].columns]
            if not usable:
                swapped = swapped or next(iter(fitting), None)
                continue
            if values.frame is LOCAL_GRID and not is_headed and sum(values.numeric[1:]) > 4:
                raise GeodesyError(
                    "In a local grid, any two columns could be the new coordinates. Head them "
                    "x_old, y_old, x_new and y_new, or set COLUMNS."
                )
            best = [way for way in usable if said[way] == max(map(said.__getitem__, usable))]
            is_open = self.values.frame is LOCAL_GRID and not is_headed
            old, new = min(best, key=self._unlikeness) if is_open else best[0]
            remark = _remark(said[old, new], fits_both_ways=(new, old) in said)
            taken = [*old.columns, *new.columns]
            use = self._use_column(taken)
            name = self._id_column(taken if use is None else [*taken, use])
            return Reading(*self._axes(old, new, values), name, use, choice, remark)
        if swapped:
            raise self._swapped(*swapped)
        old_order = self._orders(ways[0][0], self.values)[0]
        raise new_outside_error(self._new, old_order, [new.columns for _, new in ways])

    def _pairs(self) -> tuple[list[Pair], bool]:
        """Return the pairs that the headings name, if two at least; else any two neighbours."""
        values, headed = self.values, []
        roles = [read_heading(name).role for name in values.names[: values.table.width]]
        if "mapX" in values.names:  # QGIS's georeferencer, whose X is the easting throughout
            roles = [{"x": "east", "y": "north"}.get(role, role) for role in roles]
        for a, b in headed_pairs(roles):
            pair = self._pair(a, b)
            if roles[a] == "lat":
                pair = pair._replace(marks=pair.marks | {ANGLES})
            headed.append(pair._replace(x=a) if roles[a] == "x" else pair._replace(north=a))
        if len({index for pair in headed for index in pair.columns}) >= 4:
            return sorted(headed, key=lambda pair: pair.columns), True
        is_free = [
            is_numeric and _may_be_coordinate(values.heading(index))
            for index, is_numeric in enumerate(values.numeric)
        ]
        start = 0 if sum(is_free) == 4 else 1  # the first column is the id
        starts = [i for i in range(start, len(is_free) - 1) if is_free[i] and is_free[i + 1]]
        known = {pair.columns: pair for pair in headed}
        return [known.get((i, i + 1)) or self._pair(i, i + 1) for i in starts], False

    def _pair(self, a: int, b: int) -> Pair:
        marks = marks_in(self.values.heading(a)) & marks_in(self.values.heading(b))
        return Pair((min(a, b), max(a, b)), marks)

    def _said(self, old: Pair, new: Pair, frame: Frame) -> int:
        """Return how much the headings speak for this way round; below 0, against it."""

        def leaning(marks: frozenset[str]) -> int:
            by_name = len(marks & self.values.frame.systems) - len(marks & frame.systems)
            return 2 * by_name + (OLD in marks) - (NEW in marks)

        if said := leaning(old.marks) - leaning(new.marks):
            return said
        for cells in self._header_lines():
            leanings = filter(None, (leaning(marks_in(cell)) for cell in cells))
            runs = [is_old for is_old, _ in groupby(one > 0 for one in leanings)]
            if len(runs) == 2:
                return 1 if runs[0] == (old.columns < new.columns) else -1
        return 0

    def _header_lines(self) -> list[list[str]]:
        """Return the words of the header, and the cells of a line that spans its columns.

        A title is one cell, so the order of its words counts for nothing.
        """
        words = [re.split(r"[\s;|,]+", line) for line in self._above]
        headers = [number for number, own in enumerate(words) if names_coordinates(own)]
        if not headers:
            return []
        gap = r"[\t;|]|\s\s" + "|," * (self.values.table.splitter.separator == ",")
        spanning = self._above[: headers[-1]][-1:]
        return [words[headers[-1]], *(re.split(gap, line) for line in spanning)]

    def _unlikeness(self, way: tuple[Pair, Pair]) -> tuple[float, bool]:
        """Any numbers fit a local grid. The right ones keep the ratios of the distances."""
        (a, b), (c, d) = (pair.columns for pair in way)
        old, new = (
            self.values.numbers(i) + 1j * self.values.numbers(j) for i, j in [(a, b), (c, d)]
        )
        with np.errstate(all="ignore"):
            ratios = np.log(np.abs(new - np.roll(new, 1)) / np.abs(old - np.roll(old, 1)))
        ratios = ratios[np.isfinite(ratios)]
        scatter = median(ratios - np.median(ratios)) if ratios.size else np.inf
        return round(scatter, 3), self.values.most_decimals(a) != self.values.most_decimals(b)

    def _orders(self, pair: Pair, values: ColumnValues) -> list[tuple[int, int]]:
        """Return the orders that fit a frame and agree with the headings, else with AXIS_ORDER."""
        both, order = [pair.columns, pair.columns[::-1]], self._given.order
        if values.frame.projected and ANGLES in pair.marks and are_degrees(values, pair.columns):
            return []  # though any numbers fit a local grid
        fitting = [columns for columns in both if _fits(values, columns)]
        if headed := [columns for columns in fitting if columns[0] == pair.north]:
            return headed
        if order:
            return [c for c in fitting if c == both[order is AxisOrder.EAST_FIRST]]
        return fitting if pair.north is None else []

    def _axes(
        self, old: Pair, new: Pair, values: ColumnValues
    ) -> tuple[tuple[int, int], tuple[int, int]]:
        """A pair that fits either way is written like the other."""
        first, second = self._orders(old, self.values), self._orders(new, values)
        if len(first) > 1 and len(second) > 1:
            raise GeodesyError(
                "The control points fit with either order of the axes. Set AXIS_ORDER. In Polish "
                "and Ukrainian lists, X is the northing."
            )
        if len(first) > 1:
            return _written_like(old, new, second[0]), second[0]
        return first[0], _written_like(new, old, first[0]) if len(second) > 1 else second[0]

    def _use_column(self, taken: list[int]) -> int | None:
        headings = enumerate("".join(words_of(name)) for name in self.values.names)
        return next((i for i, word in headings if _USE.fullmatch(word) and i not in taken), None)

    def _id_column(self, taken: list[int]) -> int | None:
        """The first column, unless it only counts the rows or cannot tell them apart."""
        values, first = self.values, self.values.cells(0)
        taken = [*taken, *(i for i, name in enumerate(values.names) if _RESIDUAL.fullmatch(name))]
        if 0 not in taken and not values.only_counts(0) and len({*first}) == len(first):
            return 0
        return values.id_column(taken)

    def _swapped(self, old: Pair, new: Pair) -> GeodesyError:
        return GeodesyError(
            "The pairs look swapped: they fit the two CRSs only if the columns {old} are the old "
            "coordinates, those of the layer, and {new} the new ones. If so, say it in COLUMNS, "
            "such as id,new_north,new_east,old_north,old_east. With no headings, the old "
            "coordinates must come before the new ones.",
            old=self.values.named(old.columns),
            new=self.values.named(new.columns),
        )


def _fits(values: ColumnValues, north_and_east: tuple[int, int]) -> bool:
    north, east = north_and_east
    return values.shares([north], [east])[0] >= 0.5


def _may_be_coordinate(heading: str) -> bool:
    role = read_heading(heading).role
    return any(role in pair for pair in PAIRS) or (role == "-" and not is_no_height(heading))


def _written_like(pair: Pair, other: Pair, others_order: tuple[int, int]) -> tuple[int, int]:
    """By the letter X if both have it, else by the places."""
    is_first = others_order == other.columns
    if pair.x is not None and other.x is not None:
        is_first = (others_order[0] == other.x) == (pair.columns[0] == pair.x)
    return pair.columns if is_first else pair.columns[::-1]


def _remark(said: int, fits_both_ways: bool) -> Message | str:
    if said < 0:
        return Message("The headings say the opposite, but the pairs fit the CRSs only this way.")
    if said == 0 and fits_both_ways:
        return Message(
            "Either pair fits either CRS, and no heading tells them apart, so the first is taken "
            "as the old one. If it is not, set COLUMNS."
        )
    return ""
