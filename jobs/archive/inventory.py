"""The inventory: its rows as they are written, and its column ``crs`` as a user has corrected it.

Its fields are stored in users' files, and must never change.
"""

from __future__ import annotations

import csv
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import islice, product
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import GeodesyError, excerpt, listed
from ...core.numbers import parse_number
from ...crs.codes import full_name
from ...crs.definition import same_crs
from ...formats.lists.encoding import encoding_for_numbers
from ...formats.lists.frame import Given
from ...host.log import Log
from ...layers.coordinate_lists.list_file import list_file
from .file_samples import FoundLayer
from .folder_contents import FoundFile
from .folder_tree import MAX_FILES
from .identification import Identity

#: The number of a line or a feature, and its cells.
Row = tuple[int, Sequence[str]]
#: What a cell holds where a user or a program meant nothing.
_EMPTY = ("", "-", "—", "–", "null", "none", "n/a", "na", "#n/a")
#: A code, with any name after it. A spreadsheet may have written its number in its own way.
_CODE = re.compile(r"(?i)(?:(EPSG|ESRI)[\s:_-]*)?(\d[\d\s'’.,]*?)(\s*[-–(:]?\s+\(?[^\d\s].*)?")
_CODE_PAGES = ["cp1250", "cp1251", "cp1252", "cp852", "cp866", "iso-8859-2"]
_HEADER_LINES, _MOST_ROWS = 100, 4 * MAX_FILES


def inventory_row(file: FoundFile, layer: FoundLayer, identity: Identity, log: Log) -> list[str]:
    """Return path, layer, kind, declared, crs, status, candidates and reason."""
    codes = ", ".join(one.code for one in identity.candidates)
    reason = " ".join(log.text(identity.reason).split())
    path = re.sub(r"^(?=[-+=@])", "./", legible(file.name))  # or a spreadsheet would run it
    where = path, file.layer_name(layer), layer.kind
    return [*where, identity.declared, identity.crs, identity.status, codes, reason]


def legible(name: str) -> str:
    """Return a file's name with a mark for each byte that is not in the system's encoding."""
    return name.encode(errors="replace").decode()


def rows_of_file(path: str, names: Iterable[str], log: Log) -> list[Row]:
    """Return those of a text table or of a workbook, in whatever way its cells are separated.

    Its code page is the one in which it has the most of a folder's ``names``.
    """
    with list_file(path, Given(), log) as (file, _, _):
        encodings = [encoding_for_numbers(file)]
        encodings += _CODE_PAGES * (not encodings[0].startswith("utf"))
        keys = set(map(_key, names))
        tables = (_rows_in(file, encoding) for encoding in encodings)
        return max(tables, key=lambda rows: sum(_key(c) in keys for _, row in rows for c in row))


def _rows_in(path: str, encoding: str) -> list[Row]:
    with open(path, encoding=encoding, errors="replace") as stream:
        try:
            separator = _separator(islice(stream, _HEADER_LINES))
            stream.seek(0)
            reader = csv.reader(stream, delimiter=separator, skipinitialspace=True)
            return [(reader.line_num, cells) for cells in islice(reader, _MOST_ROWS + 1)]
        except csv.Error as error:
            raise GeodesyError("It cannot be read as a table: {reason}.", reason=error) from None


def _separator(lines: Iterable[str]) -> str:
    for line, mark in product(lines, ",;\t|"):
        if _is_header(next(csv.reader([line], delimiter=mark, skipinitialspace=True), [])):
            return mark
    return ","


class _Entry(NamedTuple):
    """A row as it is spelt. Its CRS is None where that cell is empty."""

    line: int
    path: str
    layer: str
    crs: Any


class Inventory:
    """The CRSs that a user has given to a folder's layers."""

    def __init__(self, rows: Iterable[Row] | None) -> None:
        self._crss: dict[str, Any] = {}
        self._by_key: dict[tuple[str, str], list[_Entry]] = {}
        self._used: set[int] = set()
        for line, cells in _named_cells(rows) if rows is not None else ():
            path, layer, crs = (_plain(cells.get(name, "")) for name in ("path", "layer", "crs"))
            entry = _Entry(line, path, layer, None if _is_empty(crs) else self._crs(crs, line))
            self._by_key.setdefault((_key(path), _layer_key(layer)), []).append(entry)

    def crs_of(self, file: FoundFile, layer: FoundLayer) -> Any:
        """Return that of a layer, if any. A row that names no layer is for its whole file."""
        path = legible(file.name)
        keys = (_key(path), _layer_key(layer.table)), (_key(path), "")
        rows = next(filter(None, map(self._by_key.get, keys)), [])
        # Names that are spelt almost alike may be those of two datasets.
        rows = [row for row in rows if row.path == path] or rows
        rows = [row for row in rows if row.layer == layer.table] or rows
        given = [row for row in rows if row.crs is not None]
        self._used.update(row.line for row in given)
        for other in (row for row in given if not same_crs(row.crs, given[0].crs)):
            raise GeodesyError(
                "The lines {first} and {second} give '{layer}' two CRSs. Delete one of them.",
                first=given[0].line,
                second=other.line,
                layer=file.label(layer),
            )
        return given[0].crs if given else None

    def check_all_used(self, log: Log) -> None:
        """Once every layer has asked for its CRS, name the rows that have found no layer."""
        given = (row for rows in self._by_key.values() for row in rows if row.crs is not None)
        rows = (row for row in given if row.line not in self._used)
        unused = [f"{row.line}: {row.path} {row.layer}".strip() for row in rows]
        if unused and not self._used:
            raise GeodesyError(
                "None of its rows names a dataset of this folder. They begin with {rows}. Give "
                "the inventory of this very folder.",
                rows=listed(unused, 3),
            )
        if unused:
            log.warn(
                "These lines of the inventory name no dataset of the folder, so their CRS is not "
                "used: {rows}. Correct their path and layer, or delete them.",
                rows=listed(unused),
            )

    def _crs(self, text: str, line: int) -> Any:
        if text not in self._crss:
            self._crss[text] = _crs_in(text)
        if not self._crss[text].isValid():
            raise GeodesyError(
                "Line {line}: '{text}' is not one CRS. In the column crs, write one code such as "
                "EPSG:2174, or nothing.",
                line=line,
                text=excerpt(text),
            )
        return self._crss[text]


def _crs_in(text: str) -> QgsCoordinateReferenceSystem:
    """A code may have its name after it, but no other number, which might be a second code."""
    if text.startswith("+proj="):
        return QgsCoordinateReferenceSystem.fromProj(text)
    if re.match(r"[A-Z_]+\[|(USER|IGNF|OGC):\w+$", text):
        return QgsCoordinateReferenceSystem(text)
    if code := _CODE.fullmatch(text):
        number = re.sub(r"[\s'’]|[.,]0{1,2}$|[.,](?=\d{3}(?!\d))", "", code[2])
        crs = QgsCoordinateReferenceSystem(f"{(code[1] or 'EPSG').upper()}:{number}")
        if all(one in full_name(crs) for one in re.findall(r"\d+", code[3] or "")):
            return crs
    return QgsCoordinateReferenceSystem()


def _named_cells(rows: Iterable[Row]) -> Iterator[tuple[int, dict[str, str]]]:
    names: list[str] = []
    for count, (line, cells) in enumerate(rows):
        if count >= _MOST_ROWS:
            raise GeodesyError("The table has more than {limit} rows.", limit=_MOST_ROWS)
        if _is_header(cells):
            names = [_plain(cell).casefold() for cell in cells]
        elif names and not "".join(cells[:1]).startswith("# "):
            yield line, dict(zip(names, cells))
    if not names:
        raise GeodesyError(
            "It has no header with the columns path and crs. Give the table that 'Recognise CRS' "
            "(geodesy:identifycrs) has written, with its header."
        )


def _is_header(cells: Sequence[str]) -> bool:
    return {"path", "crs"} <= {_plain(cell).casefold() for cell in cells}


def _plain(cell: str) -> str:
    """A spreadsheet marks text with an apostrophe, or writes it as ="007"."""
    return re.sub(
        r"""\A(?:'(?=[-+=@\d])(.*)|="(.*)")\Z""", r"\1\2", cell.strip().strip("\ufeff\u200b")
    )


def _key(path: str) -> str:
    """Windows and macOS spell one name in their own ways."""
    spelt = unicodedata.normalize("NFKC", path).replace("\\", "/").removeprefix("./")
    return " ".join(spelt.split()).casefold()


def _layer_key(name: str) -> str:
    """A spreadsheet makes the number 7 of the name 007."""
    with suppress(GeodesyError):
        return repr(parse_number(name))
    return "" if _is_empty(name) else _key(name)


def _is_empty(cell: str) -> bool:
    return cell.casefold() in _EMPTY
