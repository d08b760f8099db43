"""A run's log, progress and cancellation."""

from __future__ import annotations

from qgis.core import QgsProcessingFeedback

from ..core.messages import Message
from .translate import translated


class Log:
    """Writes to Processing's feedback. Each note and warning appears once, however many batches."""

    def __init__(self, feedback: QgsProcessingFeedback | None) -> None:
        self.feedback = feedback or QgsProcessingFeedback()
        self.warnings: list[str] = []
        self._said: set[str] = set()

    def info(self, message: Message) -> None:
        """Add a note."""
        if text := self._unsaid(message):
            self.feedback.pushInfo(text)

    def warn(self, message: Message) -> None:
        """Add a warning."""
        if text := self._unsaid(message):
            self.warnings.append(text)
            self.feedback.pushWarning(text)

    def progress(self, done: float, total: float) -> None:
        """Move the progress bar, if the total is known."""
        if total > 0:
            self.feedback.setProgress(min(100.0, 100 * done / total))

    @property
    def cancelled(self) -> bool:
        """Whether the user has asked to stop."""
        return bool(self.feedback.isCanceled())

    def _unsaid(self, message: Message) -> str:
        text = translated(message)
        if text in self._said:
            return ""
        self._said.add(text)
        return text
