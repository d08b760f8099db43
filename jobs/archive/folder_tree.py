"""The files and folders under one folder. No link is followed out of it."""

from __future__ import annotations

import os
import posixpath
from pathlib import PurePath

from ...core.messages import GeodesyError, Message, unreadable
from ...host.log import Log

#: The most files and folders in one run. Its report names each file twice.
MAX_FILES = 50_000
_LEADS_OUT = Message(
    "It is a link that leads out of the folder, or nowhere, and is not followed. If its data "
    "belongs here, put that in its place."
)
_SPECIAL = Message("It is neither a file nor a folder.")


class FolderTree:
    """All that a folder holds, by relative paths with slashes, in the order of their names."""

    def __init__(self, root: str, log: Log) -> None:
        if not os.path.isdir(root):
            raise GeodesyError("'{path}' is not a folder. Check the path.", path=root)
        self.root = os.path.abspath(root)
        self._real = PurePath(os.path.realpath(root))
        #: Each file with its bytes. A link to a file within the tree counts as that file.
        self.files: dict[str, int] = {}
        self.folders: list[str] = []
        #: Each link to a folder within the tree, with that folder.
        self.links: dict[str, str] = {}
        #: What is not read, each with the cause.
        self.passed_over: dict[str, Message] = {}
        self._count, waiting = 0, [""]
        while waiting:
            log.stop_if_cancelled()
            waiting += self._read(waiting.pop())
        self.files = dict(sorted(self.files.items()))
        self._spellings = {name.casefold(): name for name in (*self.files, *self.passed_over)}

    def path(self, name: str) -> str:
        """Return the whole path of one of its files."""
        return os.path.join(self.root, *name.split("/"))

    def name_of(self, path: str) -> str:
        """Return a whole path as one of its names; nothing if it holds no such file."""
        whole = PurePath(os.path.abspath(path))
        if not whole.is_relative_to(self.root):
            return ""
        return self.find(whole.relative_to(self.root).as_posix())

    def find(self, name: str) -> str:
        """Return the file that a name leads to on this disk, as the tree spells it; or nothing."""
        if name in self.files or name in self.passed_over:
            return name
        other = self.namesake(name)
        return other if other and os.path.lexists(self.path(name)) else ""

    def namesake(self, name: str) -> str:
        """Return a file whose name differs at most in its capitals; or nothing."""
        return self._spellings.get(name.casefold(), "")

    def _read(self, folder: str) -> list[str]:
        """Take in one folder's entries, and return its own folders."""
        try:
            with os.scandir(self.path(folder)) as entries:
                names = [self._add(posixpath.join(folder, one.name), one) for one in entries]
        except OSError as error:
            if not folder:
                raise unreadable(self.root, error) from None
            self.passed_over[folder] = unreadable(folder, error).message
            return []
        return list(filter(None, names))

    def _add(self, name: str, entry: os.DirEntry[str]) -> str:
        """Return the name, if it is that of a folder to go into."""
        self._count += 1
        if self._count > MAX_FILES:
            raise GeodesyError(
                "The folder holds over {limit} files. Take its sub-folders one at a time. A saved "
                "transformation keeps such runs alike.",
                limit=MAX_FILES,
            )
        # Windows's junctions do not call themselves links.
        own = self._real.joinpath(name)
        real = PurePath(os.path.realpath(own)) if entry.is_symlink() or entry.is_dir() else own
        if real != own and not (real.is_relative_to(self._real) and os.path.exists(real)):
            self.passed_over[name] = _LEADS_OUT
        elif entry.is_file():
            self.files[name] = entry.stat().st_size
        elif not entry.is_dir():
            self.passed_over[name] = _SPECIAL
        elif real != own:
            self.links[name] = real.relative_to(self._real).as_posix()
        else:
            self.folders.append(name)
            return name
        return ""
