"""The ways in which a feature can differ from what it should be."""

from __future__ import annotations

from enum import Enum, auto
from typing import Any, NamedTuple


class Change(Enum):
    """A kind of difference. All but the ``FAULTS`` are what some format cannot hold."""

    MISSING_ROW = auto()
    WRONG_VALUE = auto()
    WRONG_GEOMETRY = auto()

    TEXT_CUT = auto()
    LETTERS_LOST = auto()
    NULL_FILLED = auto()
    DIGITS_LOST = auto()
    TIME_CHANGED = auto()
    VALUE_NOT_HELD = auto()
    FIELD_LEFT_OUT = auto()
    ROW_LEFT_OUT = auto()

    GEOMETRY_LOST = auto()
    AT_ORIGIN = auto()
    Z_CHANGED = auto()
    M_CHANGED = auto()
    ARCS_STRAIGHTENED = auto()
    PARTS_CHANGED = auto()
    PARTS_SPLIT = auto()
    ROUNDED = auto()


FAULTS = frozenset((Change.MISSING_ROW, Change.WRONG_VALUE, Change.WRONG_GEOMETRY))


class Difference(NamedTuple):
    """One difference of one feature. That of a geometry has no field, and WKB at both ends."""

    change: Change
    #: The feature's place in its block of rows, and what the user knows it by.
    row: int
    feature: Any
    field: str
    before: Any
    after: Any
    #: The metres by which a vertex has moved.
    distance: float = 0.0
