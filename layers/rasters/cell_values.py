"""What values the cells of a band have: any that mark holes, and one that is free to."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.placeholders import is_placeholder, may_be_placeholder
from ...host.gdal_calls import gdal_failures
from ...host.log import Log
from .source_raster import SourceRaster

#: The lowest and the highest value, both included.
Range = tuple[float, float]
#: Cells that are read at once.
AT_ONCE = 2**22
#: Of one strip. Any huge number counts as one, and a band could hold millions.
MOST_PLACEHOLDERS = 10
#: A placeholder is far below all the other values; or above them, where they could be heights.
GAP, HIGHEST_GROUND, NO_QUANTITY = 100, 9000, 1e9


class Census(NamedTuple):
    """The undeclared placeholders, and for whole numbers a value that no cell has."""

    placeholders: list[float]
    spare: int | None


def cell_type(sheet: SourceRaster) -> Any:
    """Return numpy's type for the cells; None for complex ones."""
    name = gdal.GetDataTypeName(sheet.type).lower()
    if name == "byte":
        name = "int8" if sheet.is_signed_byte else "uint8"
    return None if name.startswith("c") else np.dtype(name)


def strips(sheet: SourceRaster, band: int, log: Log) -> Iterator[tuple[int, Array]]:
    """Yield a band's rows, some at a time. Not GDAL's statistics, which it saves by the input."""
    width, height = sheet.grid.size
    step = max(1, AT_ONCE // width)
    for top in range(0, height, step):
        log.stop_if_cancelled()
        rows = None
        with gdal_failures() as failures:
            rows = sheet.bands[band].ReadRaster(0, top, width, min(step, height - top))
        if rows is None:
            raise sheet.unreadable(failures)
        yield top, np.frombuffer(rows, cell_type(sheet)).reshape(-1, width)


def within(values: Array, ranges: list[Range]) -> Array:
    """Mark the values in any of some ranges."""
    marked = np.zeros(values.shape, bool)
    for low, high in ranges:
        marked |= values == low if low == high else (values >= low) & (values <= high)
    return marked


def take_census(sheet: SourceRaster, holes: list[Range], log: Log) -> Census:
    """Look at all of the first band. Its known holes are no placeholders."""
    dtype = cell_type(sheet)
    if dtype.itemsize == 1:
        is_wanted = dtype.kind == "u" and not (holes or sheet.has_alpha)
        return Census([], _spare_byte(sheet, log) if is_wanted else None)
    low, high, usual = math.inf, -math.inf, set[float]()
    for _, values in strips(sheet, 0, log):
        ends = np.array([np.fmin.reduce(values, None), np.fmax.reduce(values, None)])
        if may_be_placeholder(ends).any():  # most strips need no closer look
            values = values[~within(values, holes)]
            marked = is_placeholder(values)
            usual.update(np.unique(values[marked])[:MOST_PLACEHOLDERS].tolist())
            ends = values[~marked]
        if ends.size:
            low = min(low, float(np.fmin.reduce(ends)))
            high = max(high, float(np.fmax.reduce(ends)))
    placeholders = [
        value for value in sorted(usual) if not sheet.is_coded and _stands_apart(value, low, high)
    ]
    if dtype.kind == "f" or dtype.itemsize > 4 or sheet.bits:
        return Census(placeholders, None)
    limits = [np.iinfo(dtype).min, np.iinfo(dtype).max][:: 1 if dtype.kind == "i" else -1]
    free = [end for end in limits if end not in (low, high, *usual)]
    return Census(placeholders, free[0] if free else None)


def _stands_apart(value: float, low: float, high: float) -> bool:
    if value < 0:
        return value < low - GAP
    return value > high and (high < HIGHEST_GROUND or value > NO_QUANTITY > high)


def _spare_byte(sheet: SourceRaster, log: Log) -> int | None:
    if sheet.bits in (1, 2, 4):
        return 1 << sheet.bits
    counts = np.zeros(256, np.int64)
    for _, values in strips(sheet, 0, log):
        counts += np.bincount(values.ravel(), minlength=256)
        if counts.all():
            return None
    unused = np.flatnonzero(counts == 0).tolist()
    after = [code for code in unused if sheet.palette and code >= sheet.palette.GetCount()]
    return int(after[0] if after else unused[-1])
