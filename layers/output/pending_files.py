"""Outputs that wait in a hidden folder beside their place, so that a failed run changes nothing."""

from __future__ import annotations

import errno
import os
import secrets
import shutil
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from ...core.messages import GeodesyError
from ..storage.addresses import File
from .errors import busy_error, writing

#: What Finder and Explorer leave, unseen, in a folder that they have shown.
_BROWSER_FILES = (".ds_store", "thumbs.db", "desktop.ini")
_claimed: set[str] = set()
_lock = threading.Lock()


class Staging:
    """The folder for one dataset. Its methods raise OSError."""

    def __init__(self, path: str) -> None:
        #: Files of the older dataset that its format does not tell of.
        self.outdated: list[str] = []
        self._address, self._parent = File(path), os.path.dirname(path)
        # Not mkdtemp: on Windows, files would keep its owner-only rights when they move out.
        self.folder = os.path.join(self._parent, f".geodesy-{secrets.token_hex(4)}")
        if os.path.isdir(path) and not path.lower().endswith(".gdb"):
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        os.mkdir(self.folder)

    def check_early(self) -> None:
        """Find out now whether ``commit`` could move the older dataset out."""
        for path in filter(os.path.isfile, self._address.parts()):
            # Windows judges a move onto itself like any other, and elsewhere it does nothing.
            aside = path if os.name == "nt" else path + os.path.basename(self.folder)
            _move(path, aside)
            os.rename(aside, path)

    def staged(self, path: str) -> str:
        """Return where a file is written for the time being."""
        return os.path.join(self.folder, os.path.basename(path))

    def final(self, staged: str) -> str:
        """Return the lasting name of a staged file, with any ``|layername`` that it has."""
        return os.path.join(self._parent, staged[len(self.folder) + 1 :])

    def files(self) -> list[str]:
        """Return the files written so far."""
        walked = os.walk(self.folder)
        return [os.path.join(folder, name) for folder, _, names in walked for name in names]

    @property
    def replaces(self) -> bool:
        """Whether an older dataset is in the place."""
        return os.path.lexists(self._address.path)

    def commit(self) -> None:
        """Move the older dataset out, stale indexes included, and the new one in; or neither."""
        names = os.listdir(self.folder)
        places = [os.path.join(self._parent, name) for name in names]
        aside = os.path.join(self.folder, ".old")
        os.mkdir(aside)
        older = dict.fromkeys([*self._address.parts(), *self.outdated, *places])
        moves = [(path, os.path.join(aside, str(n))) for n, path in enumerate(older)]
        moves += zip(map(self.staged, names), places)
        done = []
        try:
            for start, end in moves:
                is_others = start in older and start != self._address.path and os.path.isdir(start)
                if os.path.lexists(start) and not is_others:
                    _move(start, end)
                    done.append((end, start))
        except OSError:
            folder, self.folder = self.folder, ""  # should this fail too, the old files must stay
            for move in reversed(done):
                os.rename(*move)
            self.folder = folder
            raise
        self.discard()

    def discard(self) -> None:
        """Remove the folder, with whatever is in it."""
        if self.folder:
            shutil.rmtree(self.folder, ignore_errors=True)


def _move(start: str, end: str) -> None:
    try:
        os.rename(start, end)
    except PermissionError as error:  # the folder is writable, so it is the file that is held
        raise OSError(errno.EBUSY, error.strerror) from None


def check_room(path: str, more: int = 1) -> None:
    """Raise OSError unless a file can grow by some bytes, as one that was cut short cannot.

    Most of GDAL's drivers do not report a write that failed, and a file that lacks its last
    bytes may still open.
    """
    with open(path, "ab", buffering=0) as stream:
        size = stream.tell()
        try:
            # Without a buffer, only the write after a short one fails.
            stream.write(bytes(more - 1))
            stream.write(b"\n")
            os.fsync(stream.fileno())
        finally:
            stream.truncate(size)


class PendingFile:
    """It has the ``commit`` and ``discard`` of a layer's delivery."""

    def __init__(self, path: str) -> None:
        self.label, self._staging = path, None
        real = os.path.realpath(path)
        is_device = os.path.exists(path) and not (os.path.isfile(real) or os.path.isdir(real))
        if not is_device:
            with writing(path):
                self._staging = Staging(real)
        #: Where it is written for the time being.
        self.path = self._staging.staged(real) if self._staging else path
        self.replaces = os.path.isfile(real)

    def check_early(self) -> None:
        """Raise now what would fail ``commit``."""
        if self._staging:
            with writing(self.label):
                self._staging.check_early()

    def outdates(self, path: str) -> None:
        """Have ``commit`` remove another file along with the older one."""
        if self._staging:
            self._staging.outdated.append(path)

    def write(self, content: bytes) -> None:
        """Write all of it."""
        with writing(self.label), open(self.path, "wb") as stream:
            stream.write(content)

    def commit(self) -> None:
        """Move it into its place."""
        if self._staging:
            with writing(self.label):
                self._staging.commit()

    def discard(self) -> None:
        """Take it back."""
        if self._staging:
            self._staging.discard()


class PendingFolder(PendingFile):
    """``path`` is a folder within it. Other outputs may go into the folder itself at once."""

    def __init__(self, path: str) -> None:
        folder, self._staging = Path(path).absolute(), None
        with writing(path):
            if folder.exists() and (not folder.is_dir() or _has_content(folder)):
                raise GeodesyError(
                    "{path} is not an empty folder. Choose a new or an empty one.", path=path
                )
            self._made = [one for one in (folder, *folder.parents) if not one.exists()]
        try:
            with writing(path):
                folder.mkdir(parents=True, exist_ok=True)
            super().__init__(os.path.join(path, ".content"))
        except GeodesyError:
            self.discard()
            raise
        self.label, self.path = path, os.path.dirname(self.path)

    def discard(self) -> None:
        """Take back what is not committed, and the folders that were made for nothing."""
        super().discard()
        for folder in self._made:
            with suppress(OSError):
                folder.rmdir()


def _has_content(folder: Path) -> bool:
    return any(path.name.casefold() not in _BROWSER_FILES for path in folder.iterdir())


@contextmanager
def output_locks(paths: Iterable[str]) -> Iterator[None]:
    """Keep some files for one run, or refuse it if another has any of them."""
    own = {os.path.normcase(os.path.realpath(path)): path for path in paths}
    with _lock:
        if taken := _claimed.intersection(own):
            raise busy_error(own[taken.pop()])
        _claimed.update(own)
    try:
        yield
    finally:
        with _lock:
            _claimed.difference_update(own)
