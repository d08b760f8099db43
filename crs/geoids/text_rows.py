"""A geoid from text, as agencies publish it: rows of latitude, longitude and N."""

from __future__ import annotations

import os
import re
from array import array

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message, excerpt, unreadable
from ...host.log import Log
from ..definition import Crs
from .geoid import GAP, Geoid, Grid, is_gtx_gap

MAX_HEADER_LINES, MAX_LINE, MAX_BYTES, MAX_NODES = 100, 4096, 500 << 20, 50_000_000
#: In cells: how far the rounding of a printed coordinate may take it from its node.
OFF_NODE = 0.02
#: Metres. No geoid jumps by this much, so zeros that far from all other values mark gaps.
ZERO_GAP = 5.0

_LATITUDE = re.compile(r"\b(lat\w*|b|fi|phi|φ)\b", re.IGNORECASE)
_LONGITUDE = re.compile(r"\b(lon\w*|l|lam\w*|λ)\b", re.IGNORECASE)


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
