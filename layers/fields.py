"""New fields: their units, their widths in a shapefile, and names that collide with nothing."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.messages import Message
from ..host.log import Log

SHAPEFILE_NAME = 10


class Unit(NamedTuple):
    """A kind of value. A shapefile stores numbers as text, so each has room for its magnitude."""

    symbol: str
    width: int = 0
    decimals: int = 0
    kind: type = float
    #: Text that cites an input, and is no attribute that must pass through as it is.
    is_quotation: bool = False


METRES = Unit("m", 32, 18)
DEGREES = Unit("°", 28, 22)
RATIO = Unit("", 28, 22)
SQUARE_METRES = Unit("m²", 36, 16)
TEXT = Unit("", 254, kind=str)
QUOTATION = TEXT._replace(is_quotation=True)
WHOLE = Unit("", 18, kind=int)
FLAG = Unit("", kind=bool)
#: For numbers of any size.
WIDE = Unit("", 52, 30)


class Column(NamedTuple):
    """A field that an algorithm adds. If it is nullable, NaN is a result and not a failure."""

    name: str
    unit: Unit
    meaning: Message
    nullable: bool = False


def vector_columns(stem: str, unit: Unit, meaning: Message) -> list[Column]:
    """Return the columns of a vector's geocentric components."""
    return [
        Column(
            f"{stem}_{axis.lower()}", unit, Message("{vector}: {axis}", vector=meaning, axis=axis)
        )
        for axis in "XYZ"
    ]


class FieldNames:
    """The names in use in a layer, which ignore case and may be cut at some length."""

    def __init__(self, length: int | None, log: Log) -> None:
        self._length, self._log = length, log
        self._taken: set[str] = set()

    def take(self, *names: str) -> None:
        """Mark names as used."""
        self._taken.update(name[: self._length].casefold() for name in names)

    def free(self, wanted: str) -> str:
        """Take a name, with a suffix if need be. One that fitted a shapefile still does."""
        length = SHAPEFILE_NAME if len(wanted) <= SHAPEFILE_NAME else self._length
        name, number = wanted[: self._length], 1
        while name.casefold() in self._taken:
            number += 1
            suffix = f"_{number}"
            name = wanted[: length and length - len(suffix)] + suffix
        self.take(name)
        return name

    def new(self, wanted: str) -> str:
        """Take a name for a new field, and warn if it is not the one wanted."""
        if (name := self.free(wanted)) != wanted:
            self._log.warn(
                "The field name {wanted} is taken or too long, so the new field is {name}.",
                wanted=wanted,
                name=name,
            )
        return name


def attribute_values(values: Any, failed: Array) -> list[Any]:
    """Return a column, or one value for all, as a list with None for NaN and failed features."""
    if isinstance(values, (list, tuple)) and not (isinstance(values[0], float) or failed.any()):
        return list(values)  # as an array, text would take the room of its longest value each
    values = np.broadcast_to(values, failed.shape)
    null = failed | ~np.isfinite(values) if values.dtype.kind == "f" else failed
    if null.any():
        values = values.astype(object)
        values[null] = None
    return values.tolist()
