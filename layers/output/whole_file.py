"""A report, or other text, that reaches its place whole or not at all."""

from __future__ import annotations

import os

from ..storage.staging import Staging
from .errors import writing


class TextFile:
    """It has the ``commit`` and ``discard`` of a layer's delivery."""

    def __init__(self, path: str) -> None:
        self.label, self._staging = path, None
        real = os.path.realpath(path)
        if os.path.isfile(real) or not os.path.exists(path):  # and not a pipe or a device
            with writing(path):
                self._staging = Staging(real)
        self._path = self._staging.staged(real) if self._staging else path
        self.replaces = os.path.isfile(real)

    def write(self, text: str) -> None:
        """Write the whole text."""
        with writing(self.label), open(self._path, "w", encoding="utf-8") as stream:
            stream.write(text)

    def commit(self) -> None:
        """Move it into its place."""
        if self._staging:
            with writing(self.label):
                self._staging.commit()

    def discard(self) -> None:
        """Take it back."""
        if self._staging:
            self._staging.discard()
