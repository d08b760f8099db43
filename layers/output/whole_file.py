"""A report, a raster or a grid, that reaches its place whole or not at all."""

from __future__ import annotations

import os

from ..storage.staging import Staging
from .errors import writing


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
