"""A new or empty folder, whose content reaches it whole or not at all."""

from __future__ import annotations

import os
from contextlib import suppress
from pathlib import Path

from ...core.messages import GeodesyError
from ..storage.staging import Staging
from .errors import writing


class WholeFolder:
    """It has the ``commit`` and ``discard`` of a file. Other outputs may go into it at once."""

    replaces = False

    def __init__(self, path: str) -> None:
        self.label, folder = path, Path(path).absolute()
        with writing(path):
            if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
                raise GeodesyError(
                    "{path} is not an empty folder. Choose a new or an empty one.", path=path
                )
            self._made = [one for one in (folder, *folder.parents) if not one.exists()]
            self._staging: Staging | None = None
            try:
                folder.mkdir(parents=True, exist_ok=True)
                self._staging = Staging(os.path.join(folder, ".content"))
            except OSError:
                self.discard()
                raise
        #: Where the content is written for the time being.
        self.path = self._staging.folder

    def commit(self) -> None:
        """Move the content into its place."""
        if self._staging:
            with writing(self.label):
                self._staging.commit()

    def discard(self) -> None:
        """Take back what is not committed, and the folders that were made for nothing."""
        if self._staging:
            self._staging.discard()
        with suppress(OSError):
            for folder in self._made:
                folder.rmdir()
