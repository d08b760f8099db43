"""Which column is what: from the header, else the values."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.angles import AngleFormat
from ...core.messages import GeodesyError, Message
from .column_values import ColumnValues, median, paired
from .frame import HIGHEST, LOCAL_GRID, AxisOrder, Frame
from .headers import (
    METRES_PER_UNIT,
    height_kind,
    is_no_height,
    names_coordinates,
    read_heading,
    words_of,
)
from .table import SplitLines

#: The columns in which a list states its unit. Emlid's has the first two.
_OF_UNITS = re.compile(r"csname|(?:antenna)?(?:height|elevation|vertical|linear|z)?units?")
_FEET = re.compile(r"\b(?:(?:us)?ft|ftus|feet|foot)\b")
US_FOOT = 1200 / 3937


def choose_height(
    names: Sequence[str], filled: Sequence[int], above_sea: bool
) -> tuple[int, list[Message]]:
    """Return the one of some columns that suits a CRS's usual heights, and a note of it."""
    suited = [i for i in filled if (height_kind(names[i]) is not False) == above_sea]
    chosen = filled if len(filled) == 1 else suited
    if len(chosen) != 1:
        raise same_meaning([names[index] for index in filled])
    return chosen[0], [Message("The heights are those of '{name}'.", name=names[chosen[0]])]


def same_meaning(names: Sequence[str]) -> GeodesyError:
    """Return the error for columns of which any could be meant."""
    return GeodesyError(
        "The columns {names} mean the same. Say which to use in COLUMNS.", names=", ".join(names)
    )


def passed_over(names: Sequence[str], numeric: Sequence[int]) -> list[Message]:
    """Warn of the first of some unused columns that could be a list's missing heights."""
    headings = {index: "".join(names[index : index + 1]) for index in numeric}
    return [
        Message(
            "The column {name} holds numbers, and is not read as the height. If it is, name it h "
            "in COLUMNS; if not, put - for it there.",
            name=f"'{heading}'" if heading else index + 1,
        )
        for index, heading in headings.items()
        if not is_no_height(heading)
    ][:1]


def may_be_codes(index: int, cells: Sequence[str]) -> list[Message]:
    """Warn of an unheaded column of whole numbers that is read as heights, unless all are 0."""
    warning = Message(
        "The column {name} holds whole numbers, and is read as the height. If they are codes, put "
        "- for it in COLUMNS to keep them as a field; if not, name it h there.",
        name=index + 1,
    )
    return [warning] if any(cell.strip("0") for cell in cells) else []


def stated_height_unit(table: SplitLines, roles: Sequence[str]) -> float | None:
    """Return the metres in a foot, if other cells of each row say that its height is in feet."""
    if "h" not in roles or read_heading("".join(table.names[roles.index("h") :][:1])).unit:
        return None
    columns = [
        i for i, name in enumerate(table.names) if _OF_UNITS.fullmatch("".join(words_of(name)))
    ]
    # Of a compound CRS's name, the part after the plus is that of the heights.
    stated = [
        [cell.rpartition(" + ")[2].lower() for cell in table.column(index)] for index in columns
    ]
    in_feet = [cells[0] for cells in stated if cells and all(map(_FEET.search, cells))]
    if not in_feet:
        return None
    return US_FOOT if re.search(r"usft|ftus|\bus\b", " ".join(in_feet)) else METRES_PER_UNIT["ft"]


class RoleFinder(ColumnValues):
    """The search for each column's role in a sample. It refuses where two readings are possible."""

    def __init__(
        self, table: SplitLines, frame: Frame, form: AngleFormat, order: AxisOrder
    ) -> None:
        super().__init__(table, frame, form)
        self._order = order
        self.notes: list[Message] = []
        self.warnings: list[Message] = []

    def find(self) -> list[str]:
        """Return a role for each column."""
        if self.table.splitter.by_spaces and 0 < len(self.names) < self.table.width:
            self._widen_header()
        # Columns such as X_old are more often a point's history than its place.
        plain = ["" if read_heading(name).is_marked else name for name in self.names]
        found = self._from_header(plain) if names_coordinates(plain) else self._from_values()
        roles = ["-"] * max(self.table.width, len(self.names))
        for role, index in found.items():
            roles[index] = role
        if (name := self.id_column(found.values())) is not None:
            roles[name] = "id"
        if not {"h", "z"} & {*roles}:
            after = range(max(found.values()) + 1, self.table.width)
            self.warnings += passed_over(
                self.names, [i for i in after if self.numeric[i] and roles[i] == "-"]
            )
        return roles

    def _from_header(self, names: list[str]) -> dict[str, int]:
        places: dict[str, list[int]] = {}
        for index, name in enumerate(names):
            places.setdefault(read_heading(name).role, []).append(index)
        has, angles = places.keys(), {"lat", "lon"} <= places.keys()
        if has >= {"x", "y", "z"} and (self.frame.geocentric or not angles):
            triples = list(zip(*(places[axis] for axis in "xyz")))
            on_earth = [one for one in triples if self.is_geocentric(*one)]
            if len(on_earth) > 1:
                raise same_meaning([self.names[index] for one in on_earth for index in one])
            if on_earth or self.frame.geocentric:
                return dict(zip("xyz", (on_earth or triples)[0]))
        found = self._angle_columns(places["lat"], places["lon"]) if angles else {}
        if not found or self.frame.projected:
            found = self._pair_of(places)
        heights = places.get("h", [])
        # Beside latitudes and X and Y, a Z may be geocentric.
        if not any(
            self.table.column(i) and height_kind(self.names[i]) is not False for i in heights
        ):
            heights += places.get("z", []) * (
                not (angles and has >= {"x", "y"}) or "north" in found
            )
        if filled := [index for index in heights if self.table.column(index)]:
            found["h"], notes = choose_height(self.names, filled, self.frame.above_sea)
            self.notes += notes * (len(heights) > 1)
        return found

    def _pair_of(self, places: dict[str, list[int]]) -> dict[str, int]:
        """Of the pairs that the header names, return the one that fits the CRS."""
        kinds = [("north", "east"), ("x", "y")]
        kinds.insert(2 if self.frame.projected else 0, ("lat", "lon"))
        pairs = [
            (first, a, b)
            for first, second in kinds
            for a, b in paired(places.get(first, []), places.get(second, []))
        ]
        pairs = [pair for pair in pairs if self.table.column(pair[1])] or pairs
        fitting = [pair for pair in pairs if max(self.shares([pair[1]], [pair[2]])) >= 0.5]
        if len(pairs) > 1 and self.frame.projected:  # degrees fit a grid whose origin is near
            fitting = [pair for pair in fitting if pair[0] != "lat"]
        kind, a, b = (fitting or pairs)[0]
        for _, c, d in fitting[1:]:
            if not self.same_pair((a, b), (c, d)):
                raise self._two_pairs((a, b), (c, d))
        if len(pairs) > 1:
            self.notes.append(
                Message("The coordinates are those of {names}.", names=self.named((a, b)))
            )
        if kind == "x":
            return self._ordered(*([index] for index in sorted((a, b))))
        if self._order and (a < b) != (self._order is AxisOrder.NORTH_FIRST):
            self.warnings.append(Message("The header names the axes, so AXIS_ORDER is not used."))
        if kind == "lat" and self.frame.projected and fitting and median(self.numbers(a)) > 360:
            self.warnings.append(
                Message(
                    "The columns {names} hold metres, and are read as northing and easting. "
                    "Check the result on a map.",
                    names=self.named((a, b)),
                )
            )
            kind = "north"
        return {"lat": a, "lon": b} if kind == "lat" else {"north": a, "east": b}

    def _angle_columns(self, lat: list[int], lon: list[int]) -> dict[str, int]:
        """Notice degrees, minutes and seconds in columns of their own, however they are headed."""
        size = abs(lon[0] - lat[0])
        if (
            size in (2, 3)
            and self.is_split_angle(lat[0], size)
            and self.is_split_angle(lon[0], size)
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
        on_earth = [i for i in starts if self.is_geocentric(i, i + 1, i + 2)]
        # With a small id before them, three columns from it can have the Earth's radius too.
        on_earth = [i for i in on_earth if not self.is_whole(i)] or on_earth[-1:]
        if on_earth:
            return {axis: on_earth[0] + i for i, axis in enumerate("xyz")}
        if self.frame.geocentric:
            raise self._unclear()
        split = [
            i
            for i in range(0 if self.frame.projected else width - 5)
            if self.is_split_angle(i, 3) and self.is_split_angle(i + 3, 3)
        ]
        if len(split) > 1:
            raise self._unclear()
        size, start = (3, split[0]) if split else (1, self._pair_start())
        middle, end = start + size, start + 2 * size
        found = self._ordered(range(start, middle), range(middle, end))
        named = [i for i, name in enumerate(self.names) if read_heading(name).role in ("h", "z")]
        heights = [i for i in (named if self.names else [end]) if end <= i < width]
        if heights and self.numeric[heights[0]] and median(self.numbers(heights[0])) < HIGHEST:
            found["h"] = heights[0]
            if not self.names and self.is_whole(heights[0]) and not self.is_whole(end - 1):
                self.warnings += may_be_codes(heights[0], self.cells(heights[0]))
        return found

    def _pair_start(self) -> int:
        """Return the first of the two neighbouring columns that hold the coordinates."""
        starts = [
            i
            for i in range(self.table.width - 1)
            if self.numeric[i] and self.numeric[i + 1] and max(self.shares([i], [i + 1])) >= 0.5
        ]
        for test in (self.is_precise, lambda index: not self.is_whole(index)):
            starts = [i for i in starts if test(i) and test(i + 1)] or starts
        # The two coordinates of a point are written to the same precision.
        starts = [i for i in starts if self.most_decimals(i) == self.most_decimals(i + 1)] or starts
        if len(starts) > 1 and starts[0] == 0 and self.is_whole(0):
            starts = starts[1:]  # the usual list starts with a number
        if self.frame is not LOCAL_GRID and len(starts) > 1 and starts[-1] > starts[0] + 1:
            raise self._two_pairs(*((start, start + 1) for start in (starts[0], starts[-1])))
        if not starts or (len(starts) > 1 and sum(self.numeric[starts[0] :]) > 3):
            raise self._unclear()
        coarse = self.is_whole(starts[0]) or self.is_whole(starts[0] + 1)
        # Whole degrees among many numbers are rather minutes, or a decimal comma cut in two.
        many = sum(self.numeric) > (3 if self.table.splitter.separator == "," else 4) or (
            starts[0] == 0 and sum(self.numeric) > 3
        )
        if coarse and not self.frame.projected and (many or self.is_split_angle(0, 2)):
            raise self._unclear()
        return starts[0]

    def _ordered(self, first: Sequence[int], second: Sequence[int]) -> dict[str, int]:
        """Decide which of two coordinates is the northing, by its letters or by the area of use."""
        shares = self.shares(first, second)
        if self._order and max(shares) >= 0.5:
            shares = (1, 0) if self._order is AxisOrder.NORTH_FIRST else (0, 1)
        if max(shares) < 0.5:
            raise self._unclear()
        if min(shares) > max(shares) / 2:
            raise GeodesyError(
                "Either order of the axes puts the points in the area of {crs}. Set AXIS_ORDER, "
                "or COLUMNS. In Polish and Ukrainian lists, X is the northing.",
                crs=self.frame.name,
            )
        north, east = (first, second) if shares[0] > shares[1] else (second, first)
        if self.frame.projected:
            return {"north": north[0], "east": east[0]}
        return _angle_roles(north, east)

    def _two_pairs(self, first: Sequence[int], second: Sequence[int]) -> GeodesyError:
        return GeodesyError(
            "Two pairs of columns could be the coordinates: {first}; and {second}. Name one in "
            "COLUMNS, with - for the other, such as id,north,east,-,-.",
            first=self.named(first),
            second=self.named(second),
        )

    def _unclear(self) -> GeodesyError:
        frame, columns = self.frame, [self.numbers(i) for i in range(self.table.width)]
        starts = [i for i in range(len(columns) - 1) if self.numeric[i] and self.numeric[i + 1]]
        if (
            frame.geocentric
            or not starts
            or any(max(self.shares([i], [i + 1])) >= 0.5 for i in starts)
        ):
            return GeodesyError(
                "It is unclear which columns are the coordinates. Set COLUMNS, such as "
                "id,north,east,h or id,lat,lon,h."
            )
        others = next(filter(None, (frame.elsewhere(*columns[i : i + 2]) for i in starts)), "")
        return GeodesyError(
            "The coordinates lie outside the area of {crs}, in either order. {remedy}",
            crs=frame.name,
            remedy=Message("The numbers fit {others}. Correct CRS, or set COLUMNS.", others=others)
            if others
            else Message(
                "For a local grid, leave CRS empty and set AXIS_ORDER. Packed angles such as "
                "510643.78 need ANGLE_FORMAT. Otherwise check CRS, or set COLUMNS."
            ),
        )


def _angle_roles(lat: Sequence[int], lon: Sequence[int]) -> dict[str, int]:
    if len(lat) == 1:
        return {"lat": lat[0], "lon": lon[0]}
    pairs = (("lat", lat), ("lon", lon))
    return {f"{axis}_{part}": i for axis, columns in pairs for part, i in zip("dms", columns)}
