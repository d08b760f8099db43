"""The new folder of an archive: the same tree and names, with files that are copied or moved in."""

from __future__ import annotations

import hashlib
import os
import posixpath
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from ...core.messages import GeodesyError, LocalisedNumber, Message, unreadable
from ...host.log import Log
from ...layers.comparison.result_rows import mismatch_error
from ...layers.output.errors import OutputError, writing
from ...layers.output.pending_files import STAGING_NAMES, PendingFolder
from ...layers.storage.addresses import File
from ..checksums import Checksum, blocks_of, checksums
from ..datasets.dataset_copy import CopyPath
from ..datasets.sidecars import Sidecars
from .folder_contents import FoundFile
from .folder_tree import FolderTree

#: The folder in which one dataset's copy is made. It is gone before the run ends.
_WORKSHOP = ".geodesy-copy"
#: In the header of an SQLite database that has a write-ahead log.
_HAS_LOG = b"\2"


class NewTree:
    """A folder that is being filled. The run's own files have ``taken`` some names in it."""

    def __init__(
        self, old: FolderTree, folder: PendingFolder, taken: Iterable[str], log: Log
    ) -> None:
        self._old, self._folder, self._log = old, folder, log
        self._taken = {name.casefold() for name in (*taken, *STAGING_NAMES, _WORKSHOP)}
        #: The casefolded names that moved datasets have been given.
        self._given: set[str] = set()
        self._folders = {name.casefold() for name in old.folders}
        for name in old.folders:
            with writing(name):
                os.makedirs(self.path(name), exist_ok=True)

    def name(self, old: str) -> str:
        """Return an old name, unless the run needs it or its first folder's itself."""
        first, slash, rest = old.partition("/")
        if first.casefold() not in self._taken:
            return old
        stem, ending = posixpath.splitext(first)
        numbered = (f"{stem}_old{number if number > 1 else ''}{ending}" for number in count(1))
        new = next(one for one in numbered if self._is_free(one))
        self._log.info(
            "{old} is copied as {new}, since the run needs its name.", old=first, new=new
        )
        return new + slash + rest

    def path(self, old: str) -> str:
        """Return where to write what has an old name."""
        return CopyPath(self._folder.path, self.name(old)).path

    def copy(self, name: str, log: Log) -> tuple[Checksum, Checksum]:
        """Copy a file as it is, read that back, and return the checksums of both."""
        old, new, digest = self._old.path(name), self.path(name), hashlib.sha256()
        if os.path.lexists(new):
            raise GeodesyError("Another file has its name there. Rename one of the two.")
        try:
            with writing(name), open(new, "wb") as stream:
                for block in _read(old):
                    log.stop_if_cancelled()
                    digest.update(block)
                    stream.write(block)
                    log.progress(stream.tell(), self._old.files[name])
        except GeodesyError:
            with suppress(OSError):
                os.remove(new)
            raise
        with suppress(OSError):
            times = os.stat(old)
            os.utime(new, ns=(times.st_atime_ns, times.st_mtime_ns))
        (copied,) = checksums([new], log, self._folder.path, self._folder.label)
        if copied.sha256 != digest.hexdigest():
            raise mismatch_error(name, Message("it does not read back whole"))
        return Checksum(old, copied.sha256), copied

    def link(self, name: str, target: str) -> None:
        """Make a link to one of its own folders. It raises OSError where links cannot be made."""
        path = self.path(name)
        os.symlink(os.path.relpath(self.path(target), os.path.dirname(path)), path, True)

    @contextmanager
    def workshop(self) -> Iterator[None]:
        """Wrap the making of one dataset's copy. What ``take`` has not got leaves no trace."""
        try:
            yield
        finally:
            shutil.rmtree(os.path.join(self._folder.path, _WORKSHOP), ignore_errors=True)

    def to_write(self, file: FoundFile, ending: str) -> CopyPath:
        """Return where to make a dataset's copy, with an ``ending`` unless it keeps its own."""
        return CopyPath(
            os.path.join(self._folder.path, _WORKSHOP), self._name_of_copy(file, ending)
        )

    def to_read(self, file: FoundFile) -> str:
        """Return the path from which to read a dataset, within the block of ``workshop``.

        QGIS writes into a SpatiaLite file that it opens, and SQLite leaves files beside a database
        that has a write-ahead log. So those are read from a spare copy.
        """
        path = self._old.path(file.name)
        for part in file.parts:  # none may turn out unreadable once the copy is in its place
            open(self._old.path(part), "rb").close()
        if not os.path.isfile(path):
            return path
        with open(path, "rb") as stream:
            header = stream.read(19)
        is_safe = file.name.lower().endswith(".gpkg") and header[18:] != _HAS_LOG
        if is_safe or not header.startswith(b"SQLite format"):
            return path
        spare = Path(self._folder.path, _WORKSHOP, _WORKSHOP, os.path.basename(path))
        with writing(file.name):
            spare.parent.mkdir(parents=True)
            for part in map(self._old.path, file.parts):
                with open(spare.with_name(os.path.basename(part)), "wb") as copy:
                    copy.writelines(_read(part))
        Sidecars(path).write(str(spare))
        return str(spare)

    def take(self, place: CopyPath, file: FoundFile) -> tuple[list[str], list[str]]:
        """Bring a finished copy's files to their places, with the capitals of their old names.

        Return the old files that it stands for, its style and metadata too, and the new paths.
        """
        old, new, parent = list(file.parts), [], posixpath.dirname(place.name)
        own = {one.casefold(): one for one in file.parts}
        for made in sorted(filter(Path.is_file, Path(place.path).parent.iterdir())):
            name = posixpath.join(parent, made.name)
            before = posixpath.join(posixpath.dirname(file.name), made.name)
            if namesake := own.get(before.casefold()) or self._old.find(before):
                name = posixpath.join(parent, posixpath.basename(namesake))
            path = CopyPath(self._folder.path, name).path
            self._given.add(name.casefold())
            if not os.path.exists(path):  # as a style may, which two datasets of one name share
                with writing(name):
                    made.rename(path)
                new.append(path)
                old += [namesake] * (namesake in self._old.files and namesake not in old)
        return old, new

    def _name_of_copy(self, file: FoundFile, ending: str) -> str:
        """Of a.mif and a.tab, the second becomes a_tab.gpkg."""
        stem, own = posixpath.splitext(self.name(file.name))
        if not ending or own.lower() == ending:
            return stem + (ending or own)
        if (own.lower(), ending) == (".tiff", ".tif"):
            return stem + own
        marked = (f"{stem}_{own[1:]}{number if number > 1 else ''}" for number in count(1))
        names = (one + ending for stems in ([stem], marked) for one in stems)
        return next(
            one
            for one in names
            if all(self._is_free(part, file.parts) for part in File(one).parts())
        )

    def _is_free(self, name: str, own: Sequence[str] = ()) -> bool:
        is_taken = any(
            name.casefold() in names for names in (self._given, self._taken, self._folders)
        )
        return not is_taken and self._old.namesake(name) in ("", *own)


def require_room(tree: FolderTree, folder: str) -> None:
    """Refuse a disk that could not even hold the old files as they are."""
    place = Path(folder).absolute()
    existing = next(one for one in (place, *place.parents) if one.exists())
    needed, free = sum(tree.files.values()), shutil.disk_usage(existing).free
    if needed > free:
        raise OutputError(
            "The new folder needs at least {needed} MB, and its disk has {free} MB free. Make "
            "room there, or choose another place.",
            needed=LocalisedNumber(f"{needed / 1e6:.1f}"),
            free=LocalisedNumber(f"{free / 1e6:.1f}"),
        )


def _read(path: str) -> Iterator[bytes]:
    """A fault in reading is the old file's, and must not pass for one of the new folder."""
    try:
        yield from blocks_of(path)
    except OSError as error:
        raise unreadable(path, error) from None
