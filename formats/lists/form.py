"""The form of one block of a list: its table, its columns' roles, and where its data starts."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from .frame import LOCAL_GRID, Frame, Given
from .headers import ANGLE_UNITS, METRES_PER_UNIT, height_kind, names_coordinates, read_heading
from .roles import RoleFinder, stated_height_unit
from .rows import RegularLines, Row, RowReader
from .sections import Section
from .splitting import is_numeric, uncommented
from .table import SEPARATOR_LINE, Line, SplitLines, detect_table

_ANGLE = r"""\d{1,3}(?:[.,:°º]|[ ;\t]\d\d?[ ;\t])[\d °º'′’"″”.,:;\t]{0,24}?"""
_GAP = r"""[\s;,|"]{0,4}"""
_LETTER = r"([SJIZNEW])(?![^\W\d_])"
_AFTER = re.compile(rf"{_ANGLE}{_GAP}{_LETTER}{_GAP}{_ANGLE}{_GAP}{_LETTER}")
_BEFORE = re.compile(rf"(?<![^\W_]){_LETTER}{_GAP}{_ANGLE}{_GAP}{_LETTER}{_GAP}{_ANGLE}")
_ENGLISH = str.maketrans("SJIZ", "NSEW")
#: A decimal degree passes for DD.MMSS with a chance of 0.36, and so many in a row hardly ever.
MANY_ANGLES = 8
#: Metres. Numbers this far from a list's points, and from the CRS's area, are something else.
UNRELATED = 500_000


def _letters(text: str) -> re.Match[str] | None:
    readings = filter(None, (_AFTER.search(text), _BEFORE.search(text)))
    return next((one for one in readings if (one[1] in "SJN") != (one[2] in "SJN")), None)


def has_croatian_letters(lines: Sequence[str]) -> bool:
    """Tell whether most lines have a lettered pair of angles, and some letter is Croatian alone."""
    pairs = [found[1] + found[2] for found in map(_letters, lines) if found]
    return len(pairs) >= len(lines) / 2 and bool(re.search("[JIZ]", "".join(pairs)))


def in_english(text: str) -> str:
    """Return a line with the two letters of its coordinates changed."""
    found = _letters(text)
    for at in (found.start(1), found.start(2)) if found else ():
        text = text[:at] + text[at].translate(_ENGLISH) + text[at + 1 :]
    return text


class HeightColumn(NamedTuple):
    """Where a list has its heights, and the metres in their unit."""

    position: int
    unit: float
    is_ellipsoidal: bool


class Form:
    """How one block of a list is read. ``first`` is the file's first form, which COLUMNS is for."""

    def __init__(self, section: Section, frame: Frame, given: Given, first: Form | None) -> None:
        self._frame, sample = frame, section.sample
        self._is_croatian = not frame.projected and has_croatian_letters(
            [text for _, text in sample if len(re.findall(r"\d+", text)) > 3]
        )
        if self._is_croatian:
            sample = [(number, in_english(text)) for number, text in sample]
        self.table = table = detect_table(sample, angles=not frame.projected)
        self.notes: list[Message] = []
        self.warnings: list[Message] = []
        stated = {read_heading(name) for name in table.names}
        units = {one.unit for one in stated if one.role in ("lat", "lon", "x", "y")}
        form = given.form or next((ANGLE_UNITS[u] for u in units if u in ANGLE_UNITS), given.form)
        roles, names = given.roles(), table.names
        if roles and (first is None or _headed_alike(roles, first.table, table)):
            names = [] if table.splitter.by_spaces and len(names) < table.width else names
        else:
            finder = RoleFinder(table, frame, form, given.order)
            roles, names = finder.find(), finder.names
            self.notes, self.warnings = finder.notes, finder.warnings
        self._angle_form = form
        self._stated_unit = unit = stated_height_unit(table, roles)
        if unit and abs(unit / frame.z_unit - 1) > 1e-4:
            self.notes.append(Message("The list states feet, so its heights are converted."))
        self.reader = reader = RowReader(table, roles, names, frame, form, height_unit=unit)
        if reader.angular and frame is LOCAL_GRID:
            raise GeodesyError(
                "The list has latitudes and longitudes, which need a CRS. Set CRS to theirs, such "
                "as EPSG:4326 for WGS84 or EPSG:4258 for ETRS89."
            )
        if reader.angular and frame.projected:
            raise GeodesyError(
                "The list has latitudes and longitudes, but {crs} is projected. Set CRS to the "
                "geographic CRS of the list.",
                crs=frame.name,
            )
        if reader.angular and not form:
            self._look_for_packed_angles("dms" in units)
        self.start = table.header_end or self._title_end(sample)
        self.header = next((text for n, text in sample if n == table.header_end), None)
        self.regular = None if self._is_croatian else RegularLines(table, reader)
        self.centre = self._usual_place()

    @property
    def above_sea(self) -> bool | None:
        """What the heading of the heights says that they are, if it does."""
        names, roles = self.reader.names, self.reader.roles
        kind = height_kind(names[roles.index("h")]) if "h" in roles else None
        has_rival = any(read_heading(n).role == "h" and height_kind(n) is False for n in names)
        return True if kind is None and has_rival and "h" in roles else kind

    def leave_heights(self) -> HeightColumn | None:
        """From now on, read any heights as a plain attribute, and return what they are."""
        reader = self.reader
        if "h" not in reader.roles:
            return None
        index, roles = reader.roles.index("h"), ["-" if one == "h" else one for one in reader.roles]
        unit = METRES_PER_UNIT.get(read_heading(reader.names[index]).unit, self._stated_unit)
        column = HeightColumn(index, unit or self._frame.z_unit, self.above_sea is False)
        self.reader = RowReader(self.table, roles, reader.names, self._frame, self._angle_form)
        self.regular = self.regular and RegularLines(self.table, self.reader)
        return column

    def read(self, text: str) -> Row:
        """Return a line's point, or raise an error that says what is wrong with it."""
        plain = in_english(text) if self._is_croatian else text
        return self.reader.read(self.table.splitter.split(plain))

    def is_point(self, text: str) -> bool:
        """Tell whether a line can be read."""
        try:
            self.read(text)
        except GeodesyError:
            return False
        return True

    def unrelated(self, values: Array) -> Array:
        """Mark the rows that are far from where the list's points are: observations, velocities."""
        if self.reader.geocentric:
            is_small = np.linalg.norm(values, axis=1) < UNRELATED
            return is_small & (self.centre is not None)
        if self.centre is None or self.reader.angular:
            return np.zeros(len(values), bool)
        return np.hypot(*(values[:, :2] - self.centre).T) * self._frame.unit > UNRELATED

    def _usual_place(self) -> Array | None:
        """Return the middle of the sample's points that are where the CRS would have them."""
        rows = []
        for cells in self.table.rows[:50]:
            try:
                rows.append(self.reader.read(cells).values)
            except GeodesyError:
                continue
        values = np.array(rows).reshape(-1, 2 + self.reader.has_z)
        if self.reader.geocentric:
            sound = np.linalg.norm(values, axis=1) > UNRELATED
        else:
            sound = self._frame.near(values[:, 0], values[:, 1])
        return np.median(values[sound, :2], axis=0) if sound.any() else None

    def _title_end(self, sample: list[Line]) -> int:
        """Return the last line of the titles. A first row that is merely bad is not one."""
        usual, end = self.table.rows[0], 0
        for number, text in sample:
            cells = self.table.splitter.split(uncommented(text) or text)
            numbers = [i for i in self.reader.coordinates if is_numeric("".join(cells[i : i + 1]))]
            # A title's numbers are dates and counts, which are shorter than coordinates.
            alike = any(abs(len(cells[i]) - len("".join(usual[i : i + 1]))) < 3 for i in numbers)
            long = bool(numbers) and sum(map(str.isdigit, text)) > 8
            is_row = alike or (len(cells) == len(usual) and (long or self.is_point(text)))
            if is_row and not SEPARATOR_LINE.fullmatch(text):
                break
            end = number
        return end

    def _look_for_packed_angles(self, declared: bool) -> None:
        telling, is_packed = 0, len(self.reader.coordinates) == 2
        for index in self.reader.coordinates if is_packed else ():
            bare = [re.fullmatch(r"[-+−]?\d+(?:[.,](\d*))?", c) for c in self.table.column(index)]
            if declared and all(bare):
                raise GeodesyError("The header says that the angles are packed. Set ANGLE_FORMAT.")
            # Points that are close together share these digits, and so count once.
            fractions = {found[1][:3] for found in bare if found and found[1]}
            telling += sum(len(digits) == 3 for digits in fractions)
            is_packed &= all(max(digits[::2]) < "6" for digits in fractions)
        if is_packed and telling >= MANY_ANGLES:
            self.warnings.append(
                Message(
                    "The decimal degrees all look like DD.MMSS: no minutes or seconds reach "
                    "60. If that is what they are, set ANGLE_FORMAT, or points will be up to "
                    "40 km off."
                )
            )


def _headed_alike(roles: list[str], first: SplitLines, other: SplitLines) -> bool:
    """Tell whether two tables have the same headings over the columns that COLUMNS names."""
    if not names_coordinates(first.names):
        return False
    used = [index for index, role in enumerate(roles) if role not in ("-", "id")]
    own, others = (
        [read_heading("".join(table.names[i : i + 1])) for i in used] for table in (first, other)
    )
    return own == others
