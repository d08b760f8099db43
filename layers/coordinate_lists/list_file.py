"""A list as a text file, however it was given."""

from __future__ import annotations

import os
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ...core.messages import unreadable
from ...formats.lists.frame import Given
from ...host.log import Log
from .workbook import is_workbook, sheet_as_text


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
