"""A new or empty folder, whose content reaches it whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from ...core.messages import GeodesyError
from .errors import writing
from .whole_file import PendingFile

#: What Finder and Explorer leave, unseen, in a folder that they have shown.
_BROWSER_FILES = (".ds_store", "thumbs.db", "desktop.ini")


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
