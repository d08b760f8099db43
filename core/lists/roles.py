"""Which column is what: from COLUMNS, else the header, else the values."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from contextlib import suppress
from typing import Callable, NamedTuple, Optional

import numpy as np

from ..angles import AngleFormat, read_angle
from ..arrays import Array
from ..messages import GeodesyError, excerpt
from ..numbers import parse_number
from .headers import METRES_PER_UNIT, names_coordinates, read_heading
from .splitting import decimals, is_numeric
from .table import Table

ROLES = "id lat lon north east h x y z lat_d lat_m lat_s lon_d lon_m lon_s"
_COMPLETE = (
    {"lat", "lon"},
    {"north", "east"},
    {"x", "y", "z"},
    {"lat_d", "lat_m", "lon_d", "lon_m"},
    {"lat_d", "lat_m", "lat_s", "lon_d", "lon_m", "lon_s"},
)
#: Metres. A larger number after the coordinates is not their height.
HIGHEST = 20000


class Frame(NamedTuple):
    """What the reader needs to know of the CRS.

    ``near`` takes eastings and northings, or degrees of longitude and latitude, and tells which
    points are in or near the area of use. ``unit`` and ``z_unit`` are in metres.
    """

    name: str
    projected: bool
    geocentric: bool
    near: Callable[[Array, Array], Array]
    unit: float = 1.0
    z_unit: float = 1.0


#: Any numbers fit it.
LOCAL_GRID = Frame("—", True, False, lambda east, north: np.isfinite(east + north))


def given_roles(text: str) -> list[str]:
    """Read the parameter COLUMNS."""
    roles = [word or "-" for word in re.split(r"\s*[,;]\s*|\s+", text.strip().lower())]
    named = [role for role in roles if role != "-"]
    coordinates = set(named) - {"id"} - ({"h"} if "z" not in named else set())
    if coordinates not in _COMPLETE or len(set(named)) < len(named):
        raise GeodesyError(
            "COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from "
            "{roles}, with - for any other: for instance id,north,east,h. x, y, z are geocentric.",
            text=excerpt(text),
            roles=ROLES,
        )
    return roles


class RoleFinder:
    """Works out the roles from a sample, and refuses where two readings are possible."""

    def __init__(self, table: Table, frame: Frame, form: AngleFormat) -> None:
        self.table, self.frame, self.form = table, frame, form
        self.names = list(table.names)
        self.numeric = [
            np.mean([is_numeric(cell) for cell in self._cells(i) if cell] or [False]) >= 0.5
            for i in range(table.width)
        ]

    def find(self) -> list[str]:
        """Return a role for each column."""
        if self.table.splitter.by_spaces and 0 < len(self.names) < self.table.width:
            self._widen_header()
        found = self._from_header() if names_coordinates(self.names) else self._from_values()
        roles = ["-"] * max(self.table.width, len(self.names))
        for role, index in found.items():
            roles[index] = role
        free = [i for i, role in enumerate(roles) if role == "-"]
        headings = [read_heading(name).role for name in self.names]
        # "N" without an "E" is a number sign.
        ids = [i for r in ("id", "name", "north") for i in free if headings[i : i + 1] == [r]]
        if not ids:
            before = [i for i in free if i < min(found.values()) and self.table.column(i)]
            text = [i for i in free if i < self.table.width and not self.numeric[i]]
            ids = before or ([] if self.names else text)
        if ids:
            roles[ids[0]] = "id"
        return roles

    def _from_header(self) -> dict[str, int]:
        places: dict[str, list[int]] = {}
        for index, name in enumerate(self.names):
            places.setdefault(read_heading(name).role, []).append(index)

        def only(role: str) -> int:
            found = places.get(role, [])
            if len(found) > 1:
                raise GeodesyError(
                    "The columns {names} mean the same. Say which to use in COLUMNS.",
                    names=", ".join(self.names[index] for index in found),
                )
            return found[0] if found else -1

        has = places.keys()
        angles = has >= {"lat", "lon"}
        if has >= {"x", "y", "z"} and (self.frame.geocentric or not angles):
            xyz = {axis: only(axis) for axis in "xyz"}
            if self.frame.geocentric or self._is_geocentric(*xyz.values()):
                return xyz
        plane = has >= {"north", "east"} or has >= {"x", "y"}
        if angles and not (self.frame.projected and plane):
            found = self._angle_columns(places["lat"], places["lon"])
            found = found or {"lat": only("lat"), "lon": only("lon")}
        elif has >= {"north", "east"}:
            found = {"north": only("north"), "east": only("east")}
        else:
            found = self._ordered([only("x")], [only("y")])
        height = only("h") if "h" in has or (angles and plane) else only("z")
        return {**found, "h": height} if height >= 0 and self.table.column(height) else found

    def _angle_columns(self, lat: list[int], lon: list[int]) -> dict[str, int]:
        """Notice degrees, minutes and seconds in columns of their own, however they are headed."""
        size = abs(lon[0] - lat[0])
        if (
            size in (2, 3)
            and self._is_split_angle(lat[0], size)
            and self._is_split_angle(lon[0], size)
        ):
            return _angle_roles(range(lat[0], lat[0] + size), range(lon[0], lon[0] + size))
        return {}

    def _widen_header(self) -> None:
        """Spread "B L" over the cells of split angles; a header that does not fit is dropped."""
        gap = [""] * ((self.table.width - len(self.names)) // 2)
        wide = [
            cell
            for name in self.names
            for cell in [name, *gap * (read_heading(name).role in ("lat", "lon"))]
        ]
        lat, lon = (
            [i for i, n in enumerate(wide) if read_heading(n).role == r] for r in ("lat", "lon")
        )
        if lat and lon and self._angle_columns(lat, lon):
            self.names = wide
        elif any(self.numeric[len(self.names) :]):
            self.names = []

    def _from_values(self) -> dict[str, int]:
        width = self.table.width
        starts = [i for i in range(width - 2) if all(self.numeric[i : i + 3])]
        on_earth = [i for i in starts if self._is_geocentric(i, i + 1, i + 2)]
        # With a small id before them, three columns from it can have the Earth's radius too.
        on_earth = [i for i in on_earth if not self._is_whole(i)] or on_earth[-1:]
        if on_earth:
            return {axis: on_earth[0] + i for i, axis in enumerate("xyz")}
        if self.frame.geocentric:
            raise _unclear(self.frame)
        split = [
            i
            for i in range(0 if self.frame.projected else width - 5)
            if self._is_split_angle(i, 3) and self._is_split_angle(i + 3, 3)
        ]
        if len(split) > 1:
            raise _unclear(self.frame)
        size, start = (3, split[0]) if split else (1, self._pair_start())
        middle, end = start + size, start + 2 * size
        found = self._ordered(range(start, middle), range(middle, end))
        named = [i for i, name in enumerate(self.names) if read_heading(name).role in ("h", "z")]
        heights = [i for i in (named if self.names else [end]) if end <= i < width]
        if heights and self.numeric[heights[0]] and _median(self._numbers(heights[0])) < HIGHEST:
            found["h"] = heights[0]
        return found

    def _pair_start(self) -> int:
        """Return the first of the two neighbouring columns that hold the coordinates."""
        starts = [
            i
            for i in range(self.table.width - 1)
            if self.numeric[i] and self.numeric[i + 1] and max(self._shares([i], [i + 1])) >= 0.5
        ]
        for test in (self._is_precise, lambda index: not self._is_whole(index)):
            starts = [i for i in starts if test(i) and test(i + 1)] or starts
        # The two coordinates of a point are written to the same precision.
        starts = [i for i in starts if self._decimals(i) == self._decimals(i + 1)] or starts
        if len(starts) > 1 and starts[0] == 0 and self._is_whole(0):
            starts = starts[1:]  # the usual list starts with a number
        if not starts or (len(starts) > 1 and sum(self.numeric[starts[0] :]) > 3):
            raise _unclear(self.frame)
        coarse = self._is_whole(starts[0]) or self._is_whole(starts[0] + 1)
        # Whole degrees among many numbers are rather minutes, or a decimal comma cut in two.
        many = sum(self.numeric) > (3 if self.table.splitter.separator == "," else 4) or (
            starts[0] == 0 and sum(self.numeric) > 3
        )
        if coarse and not self.frame.projected and (many or self._is_split_angle(0, 2)):
            raise _unclear(self.frame)
        return starts[0]

    def _ordered(self, first: Sequence[int], second: Sequence[int]) -> dict[str, int]:
        """Decide which of two coordinates is the northing, by its letters or by the area of use."""
        shares = self._shares(first, second)
        if max(shares) < 0.5:
            raise _unclear(self.frame)
        if min(shares) > max(shares) / 2:
            names = ("north", "east") if self.frame.projected else ("lat", "lon")
            raise GeodesyError(
                "Either order of the axes puts the points in the area of {crs}. Set COLUMNS, such "
                "as id,{first},{second},h or id,{second},{first},h. In Polish and Ukrainian "
                "lists, X is the northing.",
                crs=self.frame.name,
                first=names[0],
                second=names[1],
            )
        north, east = (first, second) if shares[0] > shares[1] else (second, first)
        if self.frame.projected:
            return {"north": north[0], "east": east[0]}
        return _angle_roles(north, east)

    def _shares(self, first: Sequence[int], second: Sequence[int]) -> tuple[float, float]:
        """The share of readable rows near the area of use: northing first, and easting first."""
        if self.frame.projected:
            a, b = (self._numbers(columns[0], self.frame.unit) for columns in (first, second))
        else:
            (a, axis_a), (b, axis_b) = self._angles(first), self._angles(second)
            if axis_a != axis_b:
                return (1, 0) if axis_a == "lat" or axis_b == "lon" else (0, 1)
        readable = np.isfinite(a + b)
        if not readable.any():
            return 0, 0
        a, b = a[readable], b[readable]
        return float(self.frame.near(b, a).mean()), float(self.frame.near(a, b).mean())

    def _cells(self, index: int) -> list[str]:
        return [row[index] if index < len(row) else "" for row in self.table.rows]

    def _numbers(self, index: int, unit: float = 1.0) -> Array:
        stated = read_heading(self.names[index]).unit if index < len(self.names) else ""
        values = np.full(len(self.table.rows), np.nan)
        for row, cell in enumerate(self._cells(index)):
            with suppress(GeodesyError):
                values[row] = parse_number(cell)
        return values * (METRES_PER_UNIT.get(stated, unit) / unit)

    def _angles(self, columns: Sequence[int]) -> tuple[Array, str | None]:
        values, axes = np.full(len(self.table.rows), np.nan), Counter[Optional[str]]()
        for row, parts in enumerate(zip(*map(self._cells, columns))):
            with suppress(GeodesyError):
                values[row], axis = read_angle(" ".join(parts), self.form)
                axes[axis] += 1
        return values, axes.most_common(1)[0][0] if axes else None

    def _is_geocentric(self, *columns: int) -> bool:
        x, y, z = map(self._numbers, columns)
        # A northing and an easting can add up to the Earth's radius, but a height is small.
        flat = self.frame.projected and _median(z) < HIGHEST
        return 6.3e6 < _median(np.hypot(np.hypot(x, y), z)) < 6.45e6 and not flat

    def _is_whole(self, index: int) -> bool:
        return _mostly(re.fullmatch(r"[-+−]?\d+", cell) for cell in self._cells(index))

    def _decimals(self, index: int) -> int:
        return max(map(decimals, self._cells(index)))

    def _is_precise(self, index: int) -> bool:
        least = 2 if self.frame.projected else 4
        return any(decimals(c) >= least or re.search("[°:]", c) for c in self._cells(index))

    def _is_split_angle(self, start: int, size: int) -> bool:
        columns = range(start, start + size)
        if columns[-1] >= self.table.width or not all(map(self._is_whole, columns[:-1])):
            return False
        parts = [self._numbers(index) for index in columns[1:]]
        return _median(self._numbers(start)) <= 360 and all(
            _mostly((p >= 0) & (p < 60)) for p in parts
        )


def _angle_roles(lat: Sequence[int], lon: Sequence[int]) -> dict[str, int]:
    if len(lat) == 1:
        return {"lat": lat[0], "lon": lon[0]}
    pairs = (("lat", lat), ("lon", lon))
    return {f"{axis}_{part}": i for axis, columns in pairs for part, i in zip("dms", columns)}


def _mostly(flags: Iterable[object]) -> bool:
    """True of all but a few bad rows."""
    return bool(np.mean([bool(flag) for flag in flags]) > 0.66)


def _median(values: Array) -> float:
    """The median magnitude, NaN aside."""
    known = np.abs(values[np.isfinite(values)])
    return float(np.median(known)) if known.size else np.nan


def _unclear(frame: Frame) -> GeodesyError:
    return GeodesyError(
        "It is unclear which columns are the coordinates, or they lie outside the area of {crs} "
        "in either order. Check CRS, or set COLUMNS, such as id,north,east,h or id,lat,lon,h. "
        "Packed angles such as 510643.78 need ANGLE_FORMAT.",
        crs=frame.name,
    )
