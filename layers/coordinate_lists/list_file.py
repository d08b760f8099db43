"""A coordinate list as a text file, whether it was given as a file, a workbook or typed text."""

from __future__ import annotations

import csv
import os
import re
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from ...core.messages import GeodesyError, excerpt, unreadable
from ...formats.lists.encoding import WORKBOOKS
from ...formats.lists.frame import Given
from ...formats.lists.table import MAX_COLUMNS
from ...host.gdal_calls import Dataset, gdal_failures, gdal_options
from ...host.log import Log

ENDINGS = (".xlsx", ".xlsm", ".ods", ".xls")
_AS_TEXT = {
    f"OGR_{driver}_{option}": value
    for driver in ("XLSX", "ODS", "XLS")
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


@contextmanager
def list_file(
    path: str, given: Given, log: Log, *, text: str = "", sheet: str | None = None
) -> Iterator[tuple[str, Given, str]]:
    """Yield the file, what is given of it, and a scratch folder.

    The list is a text file, a workbook's sheet, or with no path the typed text. A ``sheet`` of
    None is for an algorithm that has no parameter SHEET.
    """
    try:
        with tempfile.TemporaryDirectory(prefix="geodesy-") as scratch:
            copy = os.path.join(scratch, "list")
            if is_workbook(path):
                sheet_as_text(path, sheet, copy, log)
            elif sheet:
                log.warn("SHEET has no effect: the list is not a workbook.")
            if text:
                Path(copy).write_bytes(text.encode(errors="replace"))
            if os.path.exists(copy):
                yield copy, given._replace(encoding="utf-8"), scratch
            else:
                yield path, given, scratch
    except OSError as error:
        raise unreadable(error.filename or path, error) from None


def is_workbook(path: str) -> bool:
    """Some programs save text under the name of a workbook."""
    if not path.lower().endswith(ENDINGS):
        return False
    with open(path, "rb") as stream:
        return stream.read(4).startswith(WORKBOOKS)


def sheet_as_text(path: str, wanted: str | None, text_path: str, log: Log) -> None:
    """Write the sheet that has a name or a number from 1; by default, the first with anything."""
    is_read = False
    with gdal_options(**_AS_TEXT), Dataset(path) as book, gdal_failures() as failures:
        if book:
            _write(_chosen(book, wanted, log), text_path)
            is_read = True
    if failures or not is_read:
        raise GeodesyError("The workbook cannot be read. Save the sheet as CSV.")


def _chosen(book: Dataset, wanted: str | None, log: Log) -> Any:
    names = [book.layer_name(number) for number in range(book.gdal.GetLayerCount())]
    if wanted:
        keys = [(name.casefold(), n) for n, name in enumerate(names)]
        found = dict([*((str(n + 1), n) for _, n in keys), *keys]).get(wanted.casefold())
        if found is None:
            raise GeodesyError(
                "SHEET: there is no '{name}'. The sheets are {names}.",
                name=excerpt(wanted),
                names=", ".join(names),
            )
        return book.layer(found)
    first, *others = [n for n in range(len(names)) if book.layer(n).GetFeatureCount()] or [0]
    if others and wanted is None:
        log.info("Only the sheet '{name}' is read.", name=names[first])
    elif others:
        log.warn(
            "Only the sheet '{name}' is read. Set SHEET for {others}.",
            name=names[first],
            others=", ".join(names[number] for number in others),
        )
    return book.layer(first)


def _write(sheet: Any, path: str) -> None:
    with open(path, "w", encoding="utf-8", errors="replace", newline="") as stream:
        writer, written = csv.writer(stream, delimiter=";", lineterminator="\n"), 0
        for row in sheet or ():
            count = min(row.GetFieldCount(), MAX_COLUMNS + 1)
            stream.write("\n" * (row.GetFID() - written - 1))
            writer.writerow(_cell(row.GetFieldAsString(n)) for n in range(count))
            written = max(written + 1, row.GetFID())


def _cell(text: str) -> str:
    """A workbook stores 0.3 as 0.29999999999999999, and shows 15 digits."""
    if re.fullmatch(r"-?\d+\.\d{9,}(?:E-\d+)?", text):
        return f"{float(text):.15g}"
    return re.sub(r"[\x00-\x1f]+", " ", text)
