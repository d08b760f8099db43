"""What the values in a sample's columns look like."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from contextlib import suppress
from typing import Optional

import numpy as np

from ...core.angles import AngleFormat, read_angle
from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...core.numbers import parse_number
from .frame import HIGHEST, Frame
from .headers import METRES_PER_UNIT, PAIRS, is_ordinal, read_heading
from .splitting import decimals, is_numeric
from .table import SplitLines

#: The number of an ITRF site, beside which a list has the station's name.
_DOMES = re.compile(r"\d{5}[MS]\d{3}")


class ColumnValues:
    """The values in a list's sample, by column number. ``names`` are the headings, if any."""

    def __init__(self, table: SplitLines, frame: Frame, form: AngleFormat) -> None:
        self.table, self.frame, self.form = table, frame, form
        self.names = list(table.names)
        self.numeric = [
            np.mean([is_numeric(cell) for cell in self.cells(i) if cell] or [False]) >= 0.5
            for i in range(table.width)
        ]

    def shares(self, first: Sequence[int], second: Sequence[int]) -> tuple[float, float]:
        """The share of readable rows near the area of use: northing first, and easting first."""
        if self.frame.projected:
            a, b = (self.numbers(columns[0], self.frame.unit) for columns in (first, second))
        else:
            (a, axis_a), (b, axis_b) = self._angles(first), self._angles(second)
            if axis_a != axis_b:
                return (1, 0) if axis_a == "lat" or axis_b == "lon" else (0, 1)
        readable = np.isfinite(a + b)
        if not readable.any():
            return 0, 0
        a, b = a[readable], b[readable]
        return float(self.frame.near(b, a).mean()), float(self.frame.near(a, b).mean())

    def same_pair(self, first: Sequence[int], second: Sequence[int]) -> bool:
        """Tell whether two pairs of columns hold the same numbers, to a millimetre."""
        own, others = (
            np.sort(
                [self.numbers(i) if self.frame.projected else self._angles([i])[0] for i in pair], 0
            )
            for pair in (first, second)
        )
        return not (np.abs(own - others) > (1e-3 if self.frame.projected else 1e-8)).any()

    def id_column(self, taken: Collection[int]) -> int | None:
        """Return the column that names the points, among those that are not taken."""
        free = [i for i in range(max(self.table.width, len(self.names))) if i not in taken]
        headings = [read_heading(name).role for name in self.names]
        # "N" without an "E" is a number sign.
        ids = [i for r in ("id", "name", "north") for i in free if headings[i : i + 1] == [r]]
        if not ids:
            before = [i for i in free if i < min(taken) and self.table.column(i)]
            text = [i for i in free if i < self.table.width and not self.numeric[i]]
            ids = before or ([] if self.names else text)
        return min(ids, key=self.only_counts, default=None)

    def only_counts(self, index: int) -> bool:
        """Tell a row's ordinal, or a site's number, from the name of a point."""
        is_counter = is_ordinal(self.heading(index)) and self.is_whole(index)
        return is_counter or all(map(_DOMES.fullmatch, self.cells(index)))

    def heading(self, index: int) -> str:
        return self.names[index] if index < len(self.names) else ""

    def named(self, columns: Sequence[int]) -> str:
        """Return some columns' headings, else their numbers, for a message."""
        return ", ".join(self.heading(i) or str(i + 1) for i in sorted(columns))

    def cells(self, index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in self.table.rows]

    def numbers(self, index: int, unit: float = 1.0) -> Array:
        stated = read_heading(self.heading(index)).unit
        values = np.full(len(self.table.rows), np.nan)
        for row, cell in enumerate(self.cells(index)):
            with suppress(GeodesyError):
                values[row] = parse_number(cell)
        return values * (METRES_PER_UNIT.get(stated, unit) / unit)

    def _angles(self, columns: Sequence[int]) -> tuple[Array, str | None]:
        values, axes = np.full(len(self.table.rows), np.nan), Counter[Optional[str]]()
        for row, parts in enumerate(zip(*map(self.cells, columns))):
            with suppress(GeodesyError):
                values[row], axis = read_angle(" ".join(parts), self.form)
                axes[axis] += 1
        return values, axes.most_common(1)[0][0] if axes else None

    def is_geocentric(self, *columns: int) -> bool:
        x, y, z = map(self.numbers, columns)
        # A northing and an easting can add up to the Earth's radius, but a height is small.
        flat = self.frame.projected and median(z) < HIGHEST
        return 6.3e6 < median(np.hypot(np.hypot(x, y), z)) < 6.45e6 and not flat

    def is_whole(self, index: int) -> bool:
        return _mostly(re.fullmatch(r"[-+−]?\d+", cell) for cell in self.cells(index))

    def most_decimals(self, index: int) -> int:
        return max(map(decimals, self.cells(index)))

    def is_precise(self, index: int) -> bool:
        least = 2 if self.frame.projected else 4
        return any(decimals(c) >= least or re.search("[°:]", c) for c in self.cells(index))

    def is_split_angle(self, start: int, size: int) -> bool:
        columns = range(start, start + size)
        if columns[-1] >= self.table.width or not all(map(self.is_whole, columns[:-1])):
            return False
        parts = [self.numbers(index) for index in columns[1:]]
        return median(self.numbers(start)) <= 360 and all(
            _mostly((p >= 0) & (p < 60)) for p in parts
        )


def _mostly(flags: Iterable[object]) -> bool:
    """True of all but a few bad rows."""
    return bool(np.mean([bool(flag) for flag in flags]) > 0.66)


def median(values: Array) -> float:
    """The median magnitude, NaN aside."""
    known = np.abs(values[np.isfinite(values)])
    return float(np.median(known)) if known.size else np.nan


def paired(first: list[int], second: list[int]) -> list[tuple[int, int]]:
    """Pair columns in their order; where one kind has more, each way that they could go."""
    if len(first) == len(second):
        return list(zip(first, second))
    return [(a, b) for a in first for b in second]


def headed_pairs(roles: Sequence[str]) -> list[tuple[int, int]]:
    """Return the pairs of columns that the roles of their headings make coordinates."""
    pairs = []
    for axes in PAIRS:
        first, second = ([i for i, role in enumerate(roles) if role == axis] for axis in axes)
        pairs += paired(first, second)
    return pairs
