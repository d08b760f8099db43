"""The files of a dataset, each with its SHA-256."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtCore import QProcess

from ..core.messages import unreadable
from ..host.log import Log
from ..layers.storage.addresses import File, archive_of

_AT_ONCE = 1 << 20


class Checksum(NamedTuple):
    """A file's path, and its SHA-256 in hexadecimal; which is empty if it cannot be known."""

    path: str
    sha256: str


def files_of(*datasets: str) -> list[str]:
    """Return the files that some datasets consist of. SQLite's empty logs are none of them."""
    found: dict[str, str] = {}
    for path in (os.path.abspath(archive_of(one)) for one in datasets if one):
        parts = (
            sorted(map(str, Path(path).iterdir())) if os.path.isdir(path) else File(path).parts()
        )
        for part in filter(os.path.isfile, parts):
            is_empty_log = part.endswith(("-wal", "-journal")) and not os.path.getsize(part)
            if not (is_empty_log or part.endswith("-shm")):
                found.setdefault(part.casefold(), part)
    return list(found.values())


def checksums(files: Iterable[str], log: Log, staged: str = "", place: str = "") -> list[Checksum]:
    """Return those of some files. Any in the folder ``staged`` are named as they will be."""
    found = []
    for path in files:
        digest = hashlib.sha256()
        try:
            for block in blocks_of(path):
                log.stop_if_cancelled()
                digest.update(block)
        except OSError as error:
            raise unreadable(path, error) from None
        shown = os.path.join(place, os.path.relpath(path, staged)) if staged else path
        found.append(Checksum(os.path.abspath(shown), digest.hexdigest()))
    return found


def blocks_of(path: str) -> Iterator[bytes]:
    """Yield a file's content."""
    # Outside Windows, closing a file drops every lock that this process has on it. So a database
    # that QGIS has open is read by another process.
    if os.name == "nt" or not os.path.exists(path + "-wal"):
        with open(path, "rb") as stream:
            yield from iter(lambda: stream.read(_AT_ONCE), b"")
        return
    reader = QProcess()
    reader.start("cat", [os.path.abspath(path)])
    try:
        while reader.bytesAvailable() or reader.waitForReadyRead(-1):
            yield bytes(reader.readAll())
        reader.waitForFinished(-1)
        if reader.exitCode() or reader.error() == QProcess.ProcessError.FailedToStart:
            raise OSError(0, reader.errorString())
    finally:
        reader.close()
