"""A sheet's holes as one NoData value, which is all that GDAL's warper and a GeoTIFF know."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.messages import LocalisedNumber
from ...host.gdal_calls import gdal_failures, gdal_options
from ...host.log import Log
from ..output.errors import write_error
from .cell_values import Range, cell_type, strips, take_census, within
from .source_raster import SourceRaster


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
