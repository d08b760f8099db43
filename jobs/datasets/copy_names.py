"""Where in the new folder each file's copy goes."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from itertools import count
from pathlib import PurePath

from ...layers.storage.addresses import archive_of


class CopyNames:
    """A file keeps its name, and its place under the project's folder, or its own folder's name."""

    def __init__(self, project: str, taken: Iterable[str]) -> None:
        self._home = PurePath(os.path.realpath(os.path.dirname(project))) if project else None
        self._taken = {name.casefold() for name in taken}

    def of(self, path: str, ending: str = "") -> str:
        """Return a relative path with slashes. Of two alike, one goes into a numbered folder."""
        stem, own = os.path.splitext(os.path.basename(path.rstrip("/\\")))
        name = re.sub(r'[\\/:*?"<>|]', "_", stem) + (ending or own)
        parent = os.path.dirname(archive_of(path))
        folder = self._folder(PurePath(os.path.realpath(parent))) if parent else ""
        numbered = (f"{folder or 'data'}_{number}/{name}" for number in count(2))
        chosen = f"{folder}/{name}" if folder else name
        while chosen.casefold() in self._taken:
            chosen = next(numbered)
        self._taken.add(chosen.casefold())
        return chosen

    def _folder(self, parent: PurePath) -> str:
        if self._home and parent.is_relative_to(self._home):
            return "/".join(parent.relative_to(self._home).parts)
        return parent.name
