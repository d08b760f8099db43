"""A run's log, progress and cancellation."""

from __future__ import annotations

import copy
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from typing import Callable

from qgis.core import QgsProcessingFeedback

from ..core.messages import Message, listed
from .dialog import after_results
from .translate import ParameterNames

#: The warnings that the end of a log repeats. More would push the verdict out of sight.
REPEATED_WARNINGS = 6


class Cancelled(Exception):
    """The user's Cancel, for work that has no use when half done. Nothing that it wrote is kept."""


def _about(layers: list[str], warning: Message) -> Message:
    if len(layers) > 1:
        values = {"warning": warning, "count": len(layers), "names": listed(layers, 20)}
        return Message("{warning} The layers concerned ({count}): {names}.", **values)
    return Message("'{layer}': {warning}", layer=layers[0], warning=warning) if layers else warning


class Log:
    """A run's log and progress bar. Each note and warning appears once, however many batches.

    It takes a message, or the template and the values of one.
    """

    def __init__(
        self, feedback: QgsProcessingFeedback | None, names: ParameterNames | None = None
    ) -> None:
        self.feedback = feedback or QgsProcessingFeedback()
        #: Gives a message as the user should read it.
        self.text = (names or ParameterNames()).text
        self.warnings: list[str] = []
        #: Those of the warnings that tell of old data which is not in the result.
        self.omissions: list[str] = []
        #: By its own text, each warning with the parts that it was about.
        self._subjects: dict[str, tuple[Message, list[str]]] = {}
        self._said: set[str] = set()
        #: The verdict and what goes with it, for the end of the log.
        self.conclusion: list[Message] = []
        self._is_silent = False
        self._held: list[tuple[Callable[[str], None], str]] | None = None
        #: What the warnings are about, and the stretch of the progress bar that it has.
        self._subject, self._start, self._share = "", 0.0, 1.0

    def part(self, start: float, share: float, subject: str = "") -> Log:
        """Return the log of one part of the work, which has a share of this one's bar."""
        part = copy.copy(self)
        part._start, part._share = self._start + start * self._share, share * self._share
        part._subject = subject or self._subject
        return part

    def silent(self) -> Log:
        """Return a log that says nothing, for work that is done again. Cancel still stops it."""
        quiet = Log(self.feedback)
        quiet._is_silent = True
        return quiet

    def info(self, message: Message | str, /, **values: object) -> None:
        """Add a note."""
        if text := self._unsaid(message, values):
            self._push(self.feedback.pushInfo, text)

    def warn(self, message: Message | str, /, **values: object) -> None:
        """Add a warning. One that names no layer gets the name of the part."""
        message = Message(message, **values) if isinstance(message, str) else message
        subjects = [self._subject] if self._subject and "layer" not in message.values else []
        if text := self._unsaid(_about(subjects, message), {}):
            self.warnings.append(text)
            self._subjects.setdefault(self.text(message), (message, []))[1].extend(subjects)
            self._push(self.feedback.pushWarning, text)

    def gathered_warnings(self) -> list[str]:
        """Return the warnings for a report. One that several layers share comes once."""
        return [self.text(_about(names, message)) for message, names in self._subjects.values()]

    def omit(self, message: Message | str, /, **values: object) -> None:
        """Add a warning that some old data stays behind, which makes the run incomplete."""
        count = len(self.warnings)
        self.warn(message, **values)
        self.omissions += self.warnings[count:]

    @contextmanager
    def held(self) -> Iterator[None]:
        """Keep messages back until the block ends, so that one found later can ``lead``."""
        held: list[tuple[Callable[[str], None], str]] = []
        self._held = held
        try:
            yield
        finally:
            self._held = None
            for push, text in held:
                push(text)

    def lead(self, template: str, /, **values: object) -> None:
        """Add a note before any that are held."""
        if text := self._unsaid(template, values):
            self._push(self.feedback.pushInfo, text, first=True)

    def conclude(self, feedback: QgsProcessingFeedback) -> None:
        """End the log with the conclusion and the warnings, which a long log would bury.

        A dialog gets them below its list of results. Elsewhere the warnings come again as notes,
        so that a script is warned of each thing once.
        """
        notes, warnings = list(map(self.text, self.conclusion)), self.gathered_warnings()
        if (more := len(warnings) - REPEATED_WARNINGS) > 0:
            rest = Message("Further warnings, earlier in this log: {count}.", count=more)
            warnings[REPEATED_WARNINGS:] = [self.text(rest)]

        def push(warn: Callable[[str], None]) -> None:
            for text in notes:
                feedback.pushInfo(text)
            for text in warnings:
                warn(text)

        if not after_results(feedback, partial(push, feedback.pushWarning)) and notes:
            push(feedback.pushInfo)

    def progress(self, done: float, total: float) -> None:
        """Move the progress bar, if the total is known."""
        if total > 0 and self._share:
            self.feedback.setProgress(100 * (self._start + self._share * min(1, done / total)))

    @property
    def cancelled(self) -> bool:
        """Whether the user has asked to stop."""
        return bool(self.feedback.isCanceled())

    def stop_if_cancelled(self) -> None:
        """Raise ``Cancelled`` if so."""
        if self.cancelled:
            raise Cancelled

    def _push(self, push: Callable[[str], None], text: str, first: bool = False) -> None:
        if self._held is None:
            push(text)
        else:
            self._held.insert(0 if first else len(self._held), (push, text))

    def _unsaid(self, message: Message | str, values: dict[str, object]) -> str:
        text = self.text(Message(message, **values) if isinstance(message, str) else message)
        if text in self._said or self._is_silent:
            return ""
        self._said.add(text)
        return text
