"""Geoids from files: any raster that GDAL reads, as PROJ's Geodetic TIFF, or rows of text."""

from __future__ import annotations

import os
import re
from array import array
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.catalogue import name_key
from ...core.messages import GeodesyError, Message, excerpt, unreadable
from ...host.gdal_calls import Dataset, attempt
from ...host.log import Log
from ..candidates import required_crs
from ..definition import Crs
from .geoid import GAP, Geoid, Grid, is_gtx_gap

_GEOID_BANDS = ("geoidundulation", "hydroidheight", "verticaloffset")
_OTHER_BANDS = ("latitudeoffset", "longitudeoffset", "east", "north", "xtranslation")
_METRIC = {"": 1.0, "deci": 0.1, "centi": 0.01, "milli": 0.001}
_UNITS = {
    "": 1.0,
    **{prefix[:1] + "m": size for prefix, size in _METRIC.items()},
    **{
        prefix + name: size
        for prefix, size in _METRIC.items()
        for name in ("metre", "metres", "meter", "meters")
    },
    **dict.fromkeys(("ft", "foot", "feet", "internationalfoot", "internationalfeet"), 0.3048),
    **dict.fromkeys(("ftus", "usft", "footus", "ussurveyfoot", "ussurveyfeet"), 1200 / 3937),
}
MAX_HEADER_LINES, MAX_LINE, MAX_BYTES, MAX_NODES = 100, 4096, 500 << 20, 50_000_000
#: In cells: how far the rounding of a printed coordinate may take it from its node.
OFF_NODE = 0.02
#: Metres. No geoid jumps by this much, so zeros that far from all other values mark gaps.
ZERO_GAP = 5.0
_LATITUDE = re.compile(r"\b(lat\w*|b|fi|phi|φ)\b", re.IGNORECASE)
_LONGITUDE = re.compile(r"\b(lon\w*|l|lam\w*|λ)\b", re.IGNORECASE)


def raster_geoid(layer: Any, log: Log) -> Geoid:
    """Return the geoid in a raster layer, with all its sub-grids."""
    name = layer.name()
    first = layer.providerType() == "gdal" and Dataset(layer.source(), raster=True).gdal
    if not first or not first.RasterCount:
        raise _unreadable(name)
    number = _band_of(first, name, log) or 1
    crs = Crs(required_crs(layer.crs(), name))
    is_tiff = first.GetDriver().ShortName == "GTiff" and "GTIFF_DIR:" not in layer.source()
    others = [Dataset(path, raster=True).gdal for path, _ in first.GetSubDatasets()[1:] if is_tiff]
    unit, gaps = (
        first.GetRasterBand(number).GetUnitType(),
        layer.dataProvider().userNoDataValues(number),
    )
    grids = []
    for dataset in (first, *others):
        # What a later grid leaves unsaid is as in the first.
        own = dataset and (_band_of(dataset, name, log) or number)
        if not own or own > dataset.RasterCount:
            raise _unreadable(name)
        band = _Band(dataset, own, unit, [(gap.min(), gap.max()) for gap in gaps], name)
        size = dataset.RasterXSize, dataset.RasterYSize
        turn = 0.0 if crs.projected else 360 / crs.degrees_per_unit
        grids.append(Grid(band.read, size, dataset.GetGeoTransform(), turn))
    return Geoid(grids, crs, log)


def opens_as_xyz(path: str) -> bool:
    """Tell whether a raster is one that GDAL has made of rows of text."""
    with Dataset(path, raster=True) as dataset:
        return bool(dataset) and dataset.gdal.GetDriver().ShortName == "XYZ"


def _band_of(dataset: Any, name: str, log: Log) -> int | None:
    """Return the band that is named as N, if one is. Grids of other things are refused."""
    bands = map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1))
    keys, kind = (
        [name_key(band.GetDescription()) for band in bands],
        dataset.GetMetadataItem("TYPE"),
    )
    if kind == "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL":
        log.warn(
            "GEOID: '{layer}' holds the differences between two height systems, and not "
            "geoid heights. Use it only if you mean to.",
            layer=name,
        )
    named = next((n for n, key in enumerate(keys, 1) if key.startswith(_GEOID_BANDS)), None)
    if not named and (kind == "HORIZONTAL_OFFSET" or any(k.startswith(_OTHER_BANDS) for k in keys)):
        raise GeodesyError(
            "GEOID: '{layer}' is a grid of horizontal shifts or velocities, not of geoid heights. "
            "Choose a geoid model.",
            layer=name,
        )
    return named


class _Band:
    def __init__(
        self, dataset: Any, number: int, unit: str, gaps: list[tuple[float, float]], name: str
    ) -> None:
        self._dataset, self._band = dataset, dataset.GetRasterBand(number)
        self._gaps, self._name = gaps, name
        unit = self._band.GetUnitType() or unit
        if name_key(unit) not in _UNITS:
            raise GeodesyError(
                "GEOID: '{layer}' has its values in '{unit}', which is not a known length. Set "
                "the band's unit to metre, centimetre, millimetre, foot or US survey foot.",
                layer=name,
                unit=excerpt(unit),
            )
        self._metres = _UNITS[name_key(unit)]

    def read(self, left: int, top: int, width: int, height: int) -> Array:
        band, window = self._band, (left, top, width, height, width, height)
        data = attempt(band.ReadRaster, *window, gdal.GDT_Float64)
        mask = attempt(band.GetMaskBand().ReadRaster, *window, gdal.GDT_Byte)
        if data is None or mask is None:
            raise _unreadable(self._name)
        stored = np.frombuffer(data, float)
        values = stored * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        gaps = (np.frombuffer(mask, np.uint8) == 0) | is_gtx_gap(stored)
        for low, high in self._gaps:  # typed by the user, for values that may be single precision
            slack = 1e-7 * np.abs(values)
            gaps |= ~(values + slack < low) & ~(values - slack > high)
        return np.where(gaps, np.nan, values * self._metres).reshape(height, width)


def _unreadable(name: str) -> GeodesyError:
    return GeodesyError(
        "GEOID: GDAL cannot read '{layer}'. Use a raster file such as GeoTIFF or GTX.", layer=name
    )


def text_geoid(path: str, log: Log) -> Geoid:
    """Return the geoid in a file. Its nodes may be in any order, and need not fill a box."""
    name = os.path.basename(path)
    heading, (lat, lon, n) = _read_rows(path, name)
    words = _LATITUDE.search(heading), _LONGITUDE.search(heading)
    named = [word.start() for word in words if word]
    if (len(named) == 2 and named[0] > named[1]) or np.abs(lat).max() > 90:
        lat, lon = lon, lat
    if np.abs(lat).max() > 90 or np.abs(lon).max() > 360:
        raise _not_a_grid(name, Message("its first two columns are not degrees"))
    (rows, south, lat_step), (columns, west, lon_step) = _axis(lat, name), _axis(lon, name)
    size = int(columns.max()) + 1, int(rows.max()) + 1
    if size[0] * size[1] > min(MAX_NODES, 100 * n.size):
        raise _not_a_grid(name, Message("its points are not on a regular grid"))

    known = (np.abs(n) < GAP) & ~is_gtx_gap(n)
    if np.abs(n[known & (n != 0)]).min(initial=np.inf) > ZERO_GAP:
        known &= n != 0
    values = np.full(size[::-1], np.nan)
    values[rows[known], columns[known]] = n[known]
    if np.any(values[rows[known], columns[known]] != n[known]):
        raise _not_a_grid(name, Message("it gives two values for one node"))
    log.info(
        "GEOID is read as text, on GRS80: latitudes {south}° to {north}°, longitudes {west}° "
        "to {east}°.",
        south=f"{south:g}",
        north=f"{lat.max():g}",
        west=f"{west:g}",
        east=f"{lon.max():g}",
    )
    transform = west - lon_step / 2, lon_step, 0, south - lat_step / 2, 0, lat_step
    grid = Grid(lambda x, y, w, h: values[y : y + h, x : x + w], size, transform, 360)
    return Geoid([grid], Crs.of_code("EPSG:4258"), log)


def _read_rows(path: str, name: str) -> tuple[str, Array]:
    """Return the last line of the header, and the first three columns."""
    numbers, heading = array("d"), ""
    try:
        if os.path.getsize(path) > MAX_BYTES:
            raise _not_a_grid(name, Message("it is larger than 500 MB"))
        with open(path, "rb") as start:
            encoding = "utf-16" if start.read(2) in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        with open(path, encoding=encoding, errors="replace") as stream:
            for number, line in enumerate(iter(lambda: stream.readline(MAX_LINE), ""), 1):
                if row := _row(line):
                    numbers.extend(row)
                elif not numbers and number <= MAX_HEADER_LINES:
                    heading = line if any(map(str.isalpha, line)) else heading
                elif not numbers:
                    break
                elif any(map(str.isdigit, line)) and not line.startswith("#"):
                    cause = Message(
                        "line {line} is '{text}'", line=number, text=excerpt(line.strip())
                    )
                    raise _not_a_grid(name, cause)
    except OSError as error:
        raise unreadable(path, error) from None
    if not numbers:
        raise _not_a_grid(name, Message("it has no rows of three numbers"))
    return heading, np.array(numbers).reshape(-1, 3).T


def _row(line: str) -> list[float] | None:
    # A comma is a decimal mark wherever something else separates the columns.
    cells = line.replace(";", " ").replace(", ", " ").replace(",", ".").split()
    cells = cells if len(cells) > 2 else line.split(",")
    try:
        row = [float(cell) for cell in cells]
    except ValueError:
        return None
    # More numbers than that are a header's limits and steps.
    return row[:3] if 3 <= len(row) <= 5 and abs(row[0] + row[1]) < np.inf else None


def _axis(values: Array, name: str) -> tuple[Array, float, float]:
    """Return each value's node, the first node and the step."""
    distinct = np.unique(values)
    gaps = np.diff(distinct)
    if gaps.size:
        step = float(np.ptp(distinct) / np.rint(gaps / gaps.min()).sum())
        nodes = (values - distinct[0]) / step
        if nodes.max() < MAX_NODES and np.abs(nodes - np.rint(nodes)).max() <= OFF_NODE:
            return np.rint(nodes).astype(np.intp), float(distinct[0]), step
    raise _not_a_grid(name, Message("its points are not on a regular grid"))


def _not_a_grid(name: str, cause: Message) -> GeodesyError:
    return GeodesyError(
        "GEOID: '{file}' is neither a raster with a CRS nor a text grid: {cause}. Give a raster, "
        "or rows of latitude, longitude and N.",
        file=name,
        cause=cause,
    )
