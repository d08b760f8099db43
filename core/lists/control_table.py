"""A table of common points: on each line an id, two old coordinates and two new ones."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from ..angles import parse_angle
from ..arrays import Array
from ..fitting.similarity import refuse_mirror_image
from ..messages import GeodesyError, Message, excerpt
from ..numbers import parse_number
from .frame import LOCAL_GRID, AxisOrder, Frame, Given
from .headers import read_heading
from .listing import CoordinateList, Rejection
from .splitting import is_numeric
from .table import Table


class _Pair(NamedTuple):
    """The first of two columns, and the orders in which they fit a CRS."""

    start: int
    orders: tuple[AxisOrder, ...]


class ControlTable:
    """``old`` and ``new`` are rows of easting and northing; degrees for a geographic CRS.

    The new coordinates may be in any of several CRSs. ``choice`` is the first that they fit.
    """

    def __init__(
        self, path: str, old: Frame, new: Sequence[Frame], order: AxisOrder, limit: int
    ) -> None:
        table = CoordinateList(path, old, Given("id,north,east")).forms[0].table
        (first, second), self.choice = _pairs(table, old, new, order)
        orders = _orders(first, second)
        sides = [
            _Side(path, frame, pair.start, pair_order, table.width, limit)
            for frame, pair, pair_order in zip((old, new[self.choice]), (first, second), orders)
        ]
        lines = [line for line in sides[0].points if line in sides[1].points]
        self.ids = [sides[0].points[line][0] for line in lines]
        self.old, self.new = (
            np.array([s.points[n][1] for n in lines]).reshape(-1, 2) for s in sides
        )
        self.rejected = sorted(
            {r.line: r for s in sides for r in s.rejected}.values(), key=lambda r: r.line
        )
        self.warnings = sides[0].warnings + sides[1].warnings
        if old is LOCAL_GRID and not order and _is_mirrored(self.old, self.new):
            self.old, orders[0] = self.old[:, ::-1], AxisOrder(3 - orders[0])
        words = {
            AxisOrder.NORTH_FIRST: Message("northing first"),
            AxisOrder.EAST_FIRST: Message("easting first"),
        }
        self.detected = Message(
            "Control points: the old coordinates start in column {first}, {old}, and the new ones "
            "in column {second}, {new}.",
            first=first.start + 1,
            old=words[orders[0]],
            second=second.start + 1,
            new=words[orders[1]],
        )
        _check_ids(self.ids, lines)


class _Side:
    """One pair of columns, read as a list of its own."""

    def __init__(
        self, path: str, frame: Frame, start: int, order: AxisOrder, width: int, limit: int
    ) -> None:
        roles = ["id", *["-"] * (width - 1)]
        roles[start : start + 2] = ["north", "east"][:: 1 if order is AxisOrder.NORTH_FIRST else -1]
        listing = CoordinateList(path, frame, Given(",".join(roles)))
        self.points: dict[int, tuple[str, list[float]]] = {}
        self.rejected: list[Rejection] = []
        for block in listing.blocks():
            if block.lines and block.form.reader.roles[:width] != roles:
                raise GeodesyError("The table has blocks with different headers. Give it just one.")
            ids, values = (name or "" for name in block.points.ids), block.points.values[:, :2]
            self.points.update(zip(block.lines, zip(ids, values.tolist())))
            self.rejected += block.rejected
            if len(self.points) + len(self.rejected) > limit:
                raise GeodesyError("The table has more than {limit} rows.", limit=limit)
        self.warnings = listing.warnings


def _pairs(
    table: Table, old: Frame, new: Sequence[Frame], order: AxisOrder
) -> tuple[tuple[_Pair, _Pair], int]:
    """Find the two pairs among any heights and codes, and the new CRS that the second fits."""
    columns = [table.column(index) for index in range(table.width)]
    numeric = [bool(cells) and np.mean(list(map(is_numeric, cells))) >= 0.5 for cells in columns]
    starts = [i for i in range(1, table.width - 1) if numeric[i] and numeric[i + 1]]
    if not starts or starts[-1] < starts[0] + 2:
        raise GeodesyError(
            "Each line needs an id, two old coordinates and two new ones, as in: "
            "nr x_old y_old x_new y_new."
        )

    def fitting(frame: Frame, after: int) -> _Pair | None:
        pairs = (_Pair(i, _fitting_orders(table, i, frame, order)) for i in starts if i >= after)
        return next((pair for pair in pairs if pair.orders), None)

    first = fitting(old, 0)
    if first is None or first.start + 2 > starts[-1]:
        raise GeodesyError(
            "The old coordinates do not lie in the area of {crs}, the CRS of the layer. They must "
            "come before the new ones. Check that, the layer's CRS, and AXIS_ORDER.",
            crs=old.name,
        )
    for choice, frame in enumerate(new):
        if frame is LOCAL_GRID and sum(numeric[1:]) > 4:
            raise GeodesyError("For a local grid, the table needs just four columns of numbers.")
        if second := fitting(frame, first.start + 2):
            return (first, second), choice
    raise GeodesyError(
        "The new coordinates do not lie in the area of {crs}. Check TARGET_CRS and AXIS_ORDER.",
        crs=new[0].name,
    )


def _fitting_orders(
    table: Table, start: int, frame: Frame, given: AxisOrder
) -> tuple[AxisOrder, ...]:
    parse, rows = parse_number if frame.projected else parse_angle, []
    for row in table.rows:
        with suppress(GeodesyError):
            rows.append((parse(row[start]), parse(row[start + 1])))
    a, b = np.array(rows or [(np.nan, np.nan)]).T
    heading = read_heading("".join(table.names[start : start + 1])).role
    named = {"north": 1, "lat": 1, "east": 2, "lon": 2}.get(heading, 0)
    shares = {AxisOrder.NORTH_FIRST: frame.near(b, a), AxisOrder.EAST_FIRST: frame.near(a, b)}
    allowed = [AxisOrder(given or named)] if given or named else list(shares)
    return tuple(order for order in allowed if shares[order].mean() >= 0.5)


def _orders(first: _Pair, second: _Pair) -> list[AxisOrder]:
    """A pair that fits either way is written like the other."""
    settled = [pair.orders[0] for pair in (first, second) if len(pair.orders) == 1]
    if not settled:
        raise GeodesyError(
            "The control points fit with either order of the axes. Set AXIS_ORDER. In Polish and "
            "Ukrainian lists, X is the northing."
        )
    return [settled[0], settled[-1]]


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
