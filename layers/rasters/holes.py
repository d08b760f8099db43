"""A sheet's holes as one NoData value, which is all that GDAL's warper and a GeoTIFF know."""

from __future__ import annotations

import math
import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.messages import LocalisedNumber
from ...core.placeholders import is_placeholder, may_be_placeholder
from ...host.gdal_calls import gdal_failures, gdal_options
from ...host.log import Log
from ..output.errors import write_error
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
    """What a band's cells hold: undeclared placeholders, and a whole number that none has."""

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


@dataclass
class Cells:
    """A dataset to warp from. ``spare`` is a value that no cell has, if it has no ``nodata``."""

    dataset: Any
    nodata: float | None
    spare: float | None = None


@contextmanager
def cells_of(sheet: SourceRaster, log: Log) -> Iterator[Cells]:
    """Yield the sheet's cells; a temporary copy of them if its holes have several values."""
    dtype, spare = cell_type(sheet), None
    own: list[Range] = [(code, code) for code, alpha in sheet.transparency.items() if alpha == 0]
    own = own if sheet.nodata is None else [(sheet.nodata, sheet.nodata), *own]
    if dtype is None:
        yield Cells(_on_its_grid(sheet, sheet.dataset), sheet.nodata)
        return
    holes = [_storable(own, dtype) + _storable(hidden, dtype) for hidden in sheet.hidden]
    if sheet.count == 1:
        census = take_census(sheet, holes[0], log)
        holes[0] += [(value, value) for value in census.placeholders]
        spare = census.spare
        if census.placeholders:
            log.warn(
                "'{layer}' has cells of {values}, which it does not declare as NoData. They are "
                "taken as NoData. If that is right, say so in Layer Properties > Transparency.",
                layer=sheet.name,
                values=LocalisedNumber(", ".join(f"{value:.7g}" for value in census.placeholders)),
            )
    ranges = [one for of_band in holes for one in of_band]
    nodata = sheet.nodata
    if ranges and (nodata is None or not _can_hold(dtype, nodata)):
        nodata = ranges[0][0]
    if nodata is None or all(low == high == dtype.type(nodata) for low, high in ranges):
        yield Cells(_on_its_grid(sheet, sheet.dataset), nodata, spare)
        return
    with tempfile.TemporaryDirectory(prefix="geodesy-") as folder:
        path = os.path.join(folder, "cells.tif")
        cells = Cells(_on_its_grid(sheet, _merged(sheet, holes, nodata, path, log)), nodata)
        try:
            yield cells
        finally:
            cells.dataset = None  # Windows cannot remove an open file


def _can_hold(dtype: Any, value: float) -> bool:
    return dtype.kind == "f" or bool(_storable([(value, value)], dtype))


def _storable(ranges: list[Range], dtype: Any) -> list[Range]:
    """Return ranges as the values of a type that they hold. One open end is NaN."""
    limits = np.finfo(dtype) if dtype.kind == "f" else np.iinfo(dtype)
    ends = np.array([one for one in ranges if not np.isnan(one).all()], float).reshape(-1, 2)
    lows, highs = np.fmax(ends[:, 0], limits.min), np.fmin(ends[:, 1], limits.max)
    if dtype.kind != "f":
        lows, highs = np.ceil(lows), np.floor(highs)
    held: Array = np.column_stack([lows, highs])[lows <= highs].astype(dtype)
    return [(low, high) for low, high in held.tolist()]


def _merged(
    sheet: SourceRaster, holes: list[list[Range]], nodata: float, path: str, log: Log
) -> Any:
    copy = None
    with gdal_failures() as failures, gdal_options(GDAL_TIFF_INTERNAL_MASK="YES"):
        copy = gdal.GetDriverByName("GTiff").CreateCopy(
            path, sheet.dataset, 0, ["BIGTIFF=IF_SAFER"], lambda *_: not log.cancelled
        )
        for number, ranges in enumerate(holes if copy else ()):
            band = copy.GetRasterBand(number + 1)
            for top, values in strips(sheet, number, log):
                values = np.where(within(values, ranges), values.dtype.type(nodata), values)
                band.WriteRaster(0, top, *values.shape[::-1], values.tobytes())
            band.FlushCache()
    log.stop_if_cancelled()
    if failures or copy is None:
        raise write_error(path, " ".join(failures[:1]))
    return copy


def _on_its_grid(sheet: SourceRaster, dataset: Any) -> Any:
    """The warper is told of places on ``sheet.grid``, so it must not use any control points."""
    if sheet.placement is not sheet.grid:
        is_own = dataset is sheet.dataset
        dataset = gdal.GetDriverByName("VRT").CreateCopy("", dataset) if is_own else dataset
        dataset.SetGCPs([], "")
        dataset.SetGeoTransform(sheet.grid.geotransform())
    return dataset
