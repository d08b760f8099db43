"""The shape of a list, from its first lines: separator, header and sample rows."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...core.messages import GeodesyError
from .headers import is_unit_row, join_words, names_coordinates, read_heading
from .splitting import GAPS, SPACES, Splitter, is_blank, is_numeric, uncommented

MAX_COLUMNS = 250
_NUMERIC_ROLES = ("lat", "lon", "north", "east", "x", "y", "z", "h")
SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[\s,;]*', re.IGNORECASE)

#: A line's number and its text.
Line = tuple[int, str]


class SplitLines(NamedTuple):
    """A list's sample in columns: ``rows`` of the usual width, and ``ragged`` others with data."""

    splitter: Splitter
    width: int
    rows: list[list[str]]
    ragged: list[list[str]]
    #: The headings, if there are any, and the number of the header's last line, else 0.
    names: list[str]
    header_end: int

    def column(self, index: int) -> list[str]:
        """Return the sample's cells of a column that are not empty."""
        return [row[index] for row in self.rows + self.ragged if row[index : index + 1] > [""]]


class _Trial:
    """The sample as one separator splits it."""

    def __init__(self, splitter: Splitter, lines: Sequence[Line]) -> None:
        self.splitter = splitter
        self.data: dict[int, list[str]] = {}
        digits: dict[int, int] = {}
        for number, text in lines:
            cells = splitter.split(text)[: MAX_COLUMNS + 1] if uncommented(text) is None else []
            numeric = [cell for cell in cells if is_numeric(cell)]
            if len(numeric) >= 2:
                self.data[number] = cells
                digits[number] = sum(map(str.isdigit, "".join(numeric)))
        # A title such as "Sheet 5 of 12" has numbers too, but far shorter ones.
        usual = sorted(digits.values())[len(digits) // 2] if digits else 0
        for number in list(digits):
            if digits[number] > min(usual * 0.6, 8):
                break
            del self.data[number], digits[number]
        self.numeric_digits = sum(digits.values())
        # Of two widths that are as common, the one with more digits is not a title's.
        weights: Counter[int] = Counter()
        for number, cells in self.data.items():
            weights[len(cells)] += 100 + min(digits[number], 99)
        self.width = weights.most_common(1)[0][0] if weights else 0
        self.rows = [cells for cells in self.data.values() if len(cells) == self.width]
        self.names, self.header_end = self._header(lines)

    @property
    def is_regular(self) -> bool:
        return len(self.rows) == len(self.data)

    @property
    def is_named(self) -> bool:
        return names_coordinates(self.names) and len(self.names) == self.width

    def _header(self, lines: Sequence[Line]) -> tuple[list[str], int]:
        """The last line before the data that names coordinates, else the one just before it."""
        start = next((n for n, cells in self.data.items() if len(cells) == self.width), 0)
        before = [line for line in lines if line[0] < start and line[0] not in self.data][-30:]
        for place in reversed(range(len(before))):
            for names in self._readings(before[place][1]):
                if names_coordinates(names):
                    return self._with_units(names, before[place : place + 2])
        plain = [line for line in before if uncommented(line[1]) is None]
        if plain and min(self.data) > plain[-1][0]:
            names = self.splitter.split(plain[-1][1])
            if len(names) == self.width and not any(map(is_numeric, names)):
                return names, plain[-1][0]
        return [], 0

    def _readings(self, text: str) -> list[list[str]]:
        """The ways to split a header that could stand over the data."""
        own, comment = self.splitter.split(text), uncommented(text)
        if comment is not None and own[:1] != ["#"]:
            own = self.splitter.split(comment)
        loose = Splitter(SPACES).split(text if comment is None else comment)
        if self.splitter.by_spaces:
            # Degrees, minutes and seconds take up to four cells more than their headings.
            options = [own, loose, join_words(loose), Splitter(GAPS).split(text)]
            exact = [names for names in options if self._stands_over_data(names)]
            exact.sort(key=lambda names: len(names) != self.width)
            extra = (2, 4) if self.splitter.angles else ()
            return exact + [names for names in options if self.width - len(names) in extra]
        exact = [names for names in (loose, join_words(loose)) if len(names) == self.width]
        return [own, *exact] if comment is None or len(own) == self.width else exact

    def _stands_over_data(self, names: list[str]) -> bool:
        """Among spaces, words in a heading and in a remark can make up for each other."""
        places = [i for i, name in enumerate(names) if read_heading(name).role in _NUMERIC_ROLES]
        return any(
            len(cells) >= len(names)
            and all(is_numeric(cells[i]) for i in places)
            and not any(map(is_numeric, cells[len(names) :]))
            for cells in self.data.values()
        )

    def _with_units(self, names: list[str], lines: Sequence[Line]) -> tuple[list[str], int]:
        units = self.splitter.split(lines[-1][1])
        if len(lines) < 2 or not is_unit_row(units):
            return names, lines[0][0]
        gap = [""] * (len(names) - len(units))
        units = gap + units if self.splitter.by_spaces else units + gap
        return [f"{n} [{u.strip('[]()')}]" if u else n for n, u in zip(names, units)], lines[1][0]


def detect_table(lines: Sequence[Line], angles: bool) -> SplitLines:
    """Find the separator and the header. ``angles`` says that the coordinates may be angles."""
    lines = [line for line in lines if not is_blank(line[1])]
    declared = SEPARATOR_LINE.fullmatch(lines[0][1]) if lines else None
    if declared and declared[1] != '"':
        trial = _Trial(Splitter(declared[1], angles), lines[1:])
    else:
        trial = _best_trial(lines, angles)
    if not trial.data:
        raise GeodesyError(
            "No usable row: none of the first lines has two numbers. A list has one point on each "
            "line, with its values separated by tabs, semicolons, commas, pipes or spaces."
        )
    if max(trial.width, len(trial.names)) > MAX_COLUMNS:
        raise GeodesyError("The list has more than {limit} columns.", limit=MAX_COLUMNS)
    ragged = [c for n, c in trial.data.items() if len(c) != trial.width and n > trial.header_end]
    return SplitLines(
        trial.splitter, trial.width, trial.rows, ragged, trial.names, trial.header_end
    )


def _best_trial(lines: Sequence[Line], angles: bool) -> _Trial:
    tab, semicolon, pipe, comma, spaces, gaps = (
        _Trial(Splitter(separator, angles), lines if _occurs(separator, lines) else [])
        for separator in ("\t", ";", "|", ",", SPACES, GAPS)
    )
    most = max(len(trial.data) for trial in (tab, semicolon, pipe, comma, spaces))
    # These three do not occur within numbers, so they win wherever they work.
    for trial in (semicolon, pipe, tab):
        if trial.data and len(trial.data) >= most / 2:
            mixed = spaces.numeric_digits > trial.numeric_digits or not trial.is_regular
            only_aligns = mixed and spaces.is_regular and (spaces.is_named or not trial.is_named)
            if not (trial is tab and only_aligns and len(spaces.data) == most):
                return trial
    if comma.is_named and not spaces.is_named and comma.numeric_digits >= spaces.numeric_digits:
        return comma
    if gaps.is_named and not (spaces.is_named and spaces.is_regular) and len(gaps.data) == most:
        return gaps
    stands_alone = bool(spaces.rows) and "," in spaces.rows[0]  # as in "1.5 , 2.5"
    return comma if comma.numeric_digits + stands_alone > spaces.numeric_digits else spaces


def _occurs(separator: str, lines: Sequence[Line]) -> bool:
    return separator == SPACES or any(separator in text for _, text in lines)
