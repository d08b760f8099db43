"""Lines of plain numbers and plain text, read by the column. Any doubt leaves them to the rows."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ...core.angles import hemisphere
from ...core.arrays import Array
from .guarding import TOTALS
from .rows import RowReader
from .splitting import SPACES
from .table import SplitLines


class Columns(NamedTuple):
    """Points: their ids, a row of values for each, and each plain attribute."""

    ids: Sequence[str | None]
    values: Array
    attributes: list[Sequence[str | None]]


class RegularLines:
    """Gives just what the row reader would."""

    def __init__(self, table: SplitLines, reader: RowReader) -> None:
        self._reader, self._pattern = reader, None
        separator, at = table.splitter.separator, dict(reader.plain_numbers)
        self._mark = max(".,", key="".join(table.column(reader.coordinates[-1])).count)
        self._joins = table.splitter.by_spaces and table.splitter.angles
        fits = max(at, default=table.width) < table.width <= reader.usual_width
        if not fits or separator not in (SPACES, "\t", ";", ",") or separator == self._mark:
            return
        if separator == SPACES:
            gap, edge, text = r"[ \t]+", r"[ \t]*", r"""[^\s"'(\[][^\s"(\[]*"""
        else:
            inner = rf'[^"{separator}]'
            gap, edge, text = separator, "", rf"""(?:(?![\s']){inner}+(?<!\s))?"""
        number = rf"-?[0-9]{{1,9}}(?:[{self._mark}][0-9]{{1,20}})?"
        if reader.angular:
            number = number.removesuffix("?")
        cells = (f"({number if index in at else text})" for index in range(table.width))
        self._pattern = re.compile(rf"(?!\s*[#/%!*;]){edge}{gap.join(cells)}{edge}")

    def read(self, lines: Sequence[str]) -> Columns | None:
        """Return the points, if every line is regular."""
        found: list[Any] = list(map(self._pattern.fullmatch, lines)) if self._pattern else []
        if not found or None in found:
            return None
        reader, cells = self._reader, list(zip(*map(re.Match.groups, found)))
        cells += [("",) * len(lines)] * (len(reader.roles) - len(cells))
        ids = ("",) * len(lines) if reader.id is None else cells[reader.id]
        texts = [ids, *(cells[index] for index in reader.plain)]
        if any(map(TOTALS.fullmatch, ids)) or (self._joins and _may_join(texts)):
            return None
        values = np.column_stack([self._numbers(cells[i]) * f for i, f in reader.plain_numbers])
        if reader.angular and (np.abs(values[:, :2]) > (360, 90)).any():
            return None
        own, *others = ([c or None for c in column] if "" in column else column for column in texts)
        return Columns(own, values, [*others])

    def _numbers(self, cells: Sequence[str]) -> Array:
        if self._mark == ",":
            cells = " ".join(cells).replace(",", ".").split()
        return np.fromiter(map(float, cells), float, len(cells))


def _may_join(texts: Sequence[Sequence[str]]) -> bool:
    """Among spaces, a hemisphere or a mark of an angle joins its neighbours."""
    words = {cell for column in texts for cell in column}
    return any(map(hemisphere, words)) or bool(re.search(r"[°º˚'′’]|[нджхсювз]\.", " ".join(words)))
