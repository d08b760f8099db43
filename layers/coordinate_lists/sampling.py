"""Whether a file of unknown content is a coordinate list, judged by its first lines."""

from __future__ import annotations

import os
import tempfile
from contextlib import suppress
from pathlib import Path

import numpy as np

from ...core.angles import AngleFormat
from ...core.arrays import Array
from ...core.catalogue import GRS80
from ...core.ecef import ecef_to_geodetic
from ...core.messages import GeodesyError
from ...crs.candidates import CrsSearch
from ...formats.lists.column_values import ColumnValues, headed_pairs, median
from ...formats.lists.encoding import encoding_for_numbers
from ...formats.lists.frame import HIGHEST, LOCAL_GRID, AxisOrder, Frame, Given
from ...formats.lists.headers import names_coordinates, read_heading
from ...formats.lists.listing import CoordinateList
from ...formats.lists.sections import find_sections
from ...formats.lists.table import detect_table
from ...host.log import Log
from .list_file import is_workbook, sheet_as_text

_SAMPLED_BYTES, _SAMPLED_LINES = 1 << 15, 150
_DEGREES = Frame("—", projected=False, geocentric=False, near=lambda lon, lat: np.abs(lat) <= 90)


def sampled_pairs(path: str, search: CrsSearch) -> list[Array]:
    """Return each pair of columns that holds coordinates, as rows, with the axes in any order.

    A file that is no list has none.
    """
    if not is_workbook(path) and os.path.getsize(path) <= _SAMPLED_BYTES:
        return _pairs_in(path, search)
    with tempfile.TemporaryDirectory(prefix="geodesy-") as scratch:
        head = Path(scratch, "list")
        if is_workbook(path):
            sheet_as_text(path, None, str(head), Log(None))
            path = str(head)
        with open(path, "rb") as stream:
            start = stream.read(_SAMPLED_BYTES)
        end = start.rfind(b"\n") + 1
        end += end % 2 == 1 and start[end : end + 1] == b"\0"  # the other byte of UTF-16
        head.write_bytes(start[: end or None])
        return _pairs_in(str(head), search)


def _pairs_in(path: str, search: CrsSearch) -> list[Array]:
    try:
        encoding = encoding_for_numbers(path)
        section = max(find_sections(path, encoding).values(), key=lambda one: len(one.sample))
        table = detect_table(section.sample[:_SAMPLED_LINES], angles=False)
    except GeodesyError:
        return []
    values = ColumnValues(table, LOCAL_GRID, AngleFormat.AUTOMATIC)
    for start in range(table.width - 2):
        if values.is_geocentric(*(triple := range(start, start + 3))):
            x, y, z = map(values.numbers, triple)
            lat, lon, _ = ecef_to_geodetic(x, y, z, GRS80)
            return [np.column_stack([lon, lat])]
    if pairs := _in_metres(values, search):
        return pairs
    with suppress(GeodesyError):
        return _in_degrees(path, encoding, search)
    return []


def _in_metres(values: ColumnValues, search: CrsSearch) -> list[Array]:
    """Take the pairs that the header names, and neighbours that fit a grid or look like one's."""
    roles = [read_heading(name).role for name in values.names[: values.table.width]]
    headed = headed_pairs(roles)
    neighbours = [(i, i + 1) for i in range(values.table.width - 1)]
    neighbours.sort(key=lambda pair: sum(map(values.is_whole, pair)))
    fitting, others, taken = [], [], set[int]()
    for pair in (*headed, *neighbours):
        if taken.intersection(pair) or not all(values.numeric[index] for index in pair):
            continue
        rows = np.column_stack(list(map(values.numbers, pair)))
        size = min(map(median, rows.T))
        if size > HIGHEST and search.candidates(rows):
            fitting.append(rows)
            taken.update(pair)
            continue
        looks_so = size > 1000 and not values.names and all(map(values.is_precise, pair))
        if looks_so or (pair in headed and roles[pair[0]] != "lat"):
            others.append(rows)
    return fitting or others[:1]


def _in_degrees(path: str, encoding: str, search: CrsSearch) -> list[Array]:
    """Any two small numbers could be degrees, so they must be headed so, or fit a known place."""
    given = Given(encoding=encoding, order=AxisOrder.NORTH_FIRST)
    block = next(one for one in CoordinateList(path, _DEGREES, given).blocks())
    rows, table = block.points.values[:, :2], block.form.table
    is_precise = bool(np.any(np.abs(rows - rows.round(3)) > 1e-9))
    is_list = names_coordinates(table.names) or (is_precise and search.candidates(rows))
    return [rows] if is_list and rows.size else []
