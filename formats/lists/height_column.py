"""Which of a list's columns is the height, its unit, and whether one is being passed over."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...core.messages import GeodesyError, Message
from .headers import METRES_PER_UNIT, height_kind, is_no_height, read_heading
from .table import SplitLines
from .words import words_of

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
