"""New fields: their units, their widths in a shapefile, and names that collide with nothing."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsField, QgsFields

from ..core.arrays import Array
from ..core.messages import Message
from . import compat
from .log import Log

SHAPEFILE_NAME = 10


class Unit(NamedTuple):
    """A kind of value. A shapefile stores numbers as text, so each has room for its magnitude."""

    symbol: str
    width: int = 0
    decimals: int = 0
    kind: type = float


METRES = Unit("m", 32, 18)
DEGREES = Unit("°", 28, 22)
RATIO = Unit("", 28, 22)
SQUARE_METRES = Unit("m²", 36, 16)
TEXT = Unit("", 254, kind=str)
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


def output_fields(
    existing: QgsFields, columns: Sequence[Column], prefix: str, shapefile: bool, log: Log
) -> QgsFields:
    """Return the input's fields followed by the new ones."""
    fields = QgsFields()
    for field in map(QgsField, existing):
        if shapefile and compat.holds(field, float) and field.length() <= 0:
            field.setLength(WIDE.width)
            field.setPrecision(WIDE.decimals)
        fields.append(field)
    limit = SHAPEFILE_NAME if shapefile else None
    taken = {name[:limit].casefold() for name in existing.names()}
    for column in columns:
        wanted = prefix + column.name
        name, number = wanted[:limit], 1
        while name.casefold() in taken:
            number += 1
            suffix = f"_{number}"
            short = shapefile or len(wanted) <= SHAPEFILE_NAME
            name = (wanted[: SHAPEFILE_NAME - len(suffix)] if short else wanted) + suffix
        if name != wanted:
            log.warn(
                Message(
                    "The field name {wanted} is taken or too long, so the new field is {name}.",
                    wanted=wanted,
                    name=name,
                )
            )
        taken.add(name.casefold())
        unit = column.unit
        # Elsewhere a precision would only pad the attribute table with zeros.
        size = (unit.width, unit.decimals) if shapefile else (0, 0)
        fields.append(compat.new_field(name, unit.kind, *size))
    return fields


def attribute_values(values: Any, failed: Array | None = None) -> list[Any]:
    """Return a column as Python values, with None for NaN and for failed features."""
    if not isinstance(values, np.ndarray) and not isinstance(values[0], float):
        return list(values)  # as an array, text would take the room of its longest value each
    values = np.asarray(values)
    null = ~np.isfinite(values) if values.dtype.kind == "f" else np.zeros(values.shape, bool)
    if failed is not None:
        null = null | failed
    if null.any():
        values = values.astype(object)
        values[null] = None
    return values.tolist()
