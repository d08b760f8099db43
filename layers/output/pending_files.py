"""Outputs that wait in a hidden folder beside their place, so that a failed run changes nothing."""

from __future__ import annotations

import errno
import os
import re
import secrets
import shutil
import threading
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from qgis.PyQt.QtCore import QLockFile

from ...core.messages import GeodesyError
from ..storage.addresses import File
from .errors import busy_error, writing

#: What Finder and Explorer leave, unseen, in a folder that they have shown.
_BROWSER_FILES = (".ds_store", "thumbs.db", "desktop.ini")
_HIDDEN_FOLDER = re.compile(r"\.geodesy-[0-9a-f]{8}")
#: Within a hidden folder: the lock of its run, and the older files while the new ones move in.
STAGING_NAMES = _LOCK, _OLDER = ".lock", ".old"
_claimed: set[str] = set()
_lock = threading.Lock()


class PendingOutput:
    """An output that a run has begun, and that it will either commit or discard."""

    #: Its name in messages.
    label: str
    #: Whether ``commit`` would replace what an earlier run left.
    replaces = False

    def check_early(self) -> None:
        """Raise now what would fail the run later."""

    def files(self) -> dict[str, str]:
        """Return where each of its datasets is now, by the path that it will have."""
        return {}

    def commit(self) -> None:
        """Make the output last."""

    def discard(self) -> None:
        """Take the output back."""


class PendingFile(PendingOutput):
    """A file that is written at ``path``, in a hidden folder, and moves to its place when whole.

    The place is where a link leads, unless one is given. A device is written to directly.
    """

    _folder = ""

    def __init__(self, path: str, place: str = "") -> None:
        self.label = self.path = path
        self._place = place or os.path.realpath(path)
        self._parent, self.replaces = os.path.dirname(self._place), os.path.lexists(self._place)
        #: Files of the older dataset that its format does not tell of, which go with it.
        self.outdated: list[str] = []
        is_folder = os.path.isdir(self._place)
        if not place and os.path.exists(path) and not (is_folder or os.path.isfile(path)):
            self.replaces = False
            return
        # Not mkdtemp: on Windows, files would keep its owner-only rights when they move out.
        folder = os.path.join(self._parent, f".geodesy-{secrets.token_hex(4)}")
        with writing(path):
            if is_folder and not self._place.lower().endswith(".gdb"):
                raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
            os.mkdir(folder)
        self._folder, self._run_lock = folder, _lock_of(folder)
        self._run_lock.tryLock(0)
        self.path = self._staged(self._place)

    def write(self, content: bytes) -> None:
        """Write all of it."""
        with writing(self.label), open(self.path, "wb") as stream:
            stream.write(content)

    def check_early(self) -> None:
        """Find out now whether ``commit`` could move the older dataset out."""
        _clear_abandoned(self._parent)
        with writing(self.label):
            for path in filter(os.path.isfile, File(self._place).parts()):
                # Windows judges a move onto itself like any other, and elsewhere it does nothing.
                aside = path if os.name == "nt" else path + os.path.basename(self._folder)
                _move(path, aside)
                os.rename(aside, path)

    def files(self) -> dict[str, str]:
        names = sorted(self._written()) if self._folder else ()
        return {os.path.join(self._parent, name): self._staged(name) for name in names}

    def commit(self) -> None:
        """Move the older dataset out, stale indexes included, and the new one in; or neither."""
        if self._folder:
            with writing(self.label):
                self._swap()
            self.discard()

    def discard(self) -> None:
        """Remove the hidden folder, with whatever is in it."""
        if self._folder:
            self._run_lock.unlock()
            shutil.rmtree(self._folder, ignore_errors=True)

    def _staged(self, path: str) -> str:
        return os.path.join(self._folder, os.path.basename(path))

    def _written(self) -> list[str]:
        return [name for name in os.listdir(self._folder) if name != _LOCK]

    def _swap(self) -> None:
        names, aside = self._written(), self._staged(_OLDER)
        places = [os.path.join(self._parent, name) for name in names]
        os.mkdir(aside)
        older = dict.fromkeys([*File(self._place).parts(), *self.outdated, *places])
        moves = [(path, os.path.join(aside, str(n))) for n, path in enumerate(older)]
        moves += zip(map(self._staged, names), places)
        done = []
        try:
            for start, end in moves:
                is_others = start in older and start != self._place and os.path.isdir(start)
                if os.path.lexists(start) and not is_others:
                    _move(start, end)
                    done.append((end, start))
        except OSError:
            folder, self._folder = self._folder, ""  # should this fail too, the old files must stay
            for move in reversed(done):
                os.rename(*move)
            self._folder = folder
            raise


class PendingFolder(PendingFile):
    """A new or empty folder, whose content is written into ``path``, a hidden folder within it."""

    def __init__(self, path: str) -> None:
        folder = Path(path).absolute()
        with writing(path):
            if folder.exists():
                _require_empty(path)
            self._made = [one for one in (folder, *folder.parents) if not one.exists()]
        try:
            with writing(path):
                folder.mkdir(parents=True, exist_ok=True)
            super().__init__(os.path.join(path, ".content"))
        except GeodesyError:
            self.discard()
            raise
        self.label, self.path = path, self._folder

    def discard(self) -> None:
        """Take back what is not committed, and the folders that were made for nothing."""
        super().discard()
        for folder in self._made:
            with suppress(OSError):
                folder.rmdir()


def _require_empty(path: str) -> None:
    _clear_abandoned(path)
    is_folder = os.path.isdir(path)
    names = [n for n in os.listdir(path) if n.casefold() not in _BROWSER_FILES] if is_folder else []
    if names and all(map(_HIDDEN_FOLDER.fullmatch, names)):
        raise GeodesyError(
            "{path} holds the hidden folder {name}, from a run that was stopped or is still at "
            "work. If none is, delete that folder. Or choose another place.",
            path=path,
            name=names[0],
        )
    if names or not is_folder:
        raise GeodesyError(
            "{path} is not an empty folder. Choose a new or an empty one.", path=path
        )


def _lock_of(folder: str) -> QLockFile:
    lock = QLockFile(os.path.join(folder, _LOCK))
    lock.setStaleLockTime(0)  # not by age: only if its process, on this computer, is gone
    return lock


def _clear_abandoned(parent: str) -> None:
    """Remove the hidden folders of killed runs, but for any that may hold a user's older files."""
    with suppress(OSError):
        for name in filter(_HIDDEN_FOLDER.fullmatch, os.listdir(parent or os.curdir)):
            folder = os.path.join(parent, name)
            content, lock = os.listdir(folder), _lock_of(folder)
            if _LOCK in content and _OLDER not in content and lock.tryLock(0):
                lock.unlock()
                shutil.rmtree(folder)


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
