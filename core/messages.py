"""Text for users, kept apart from its values so that it can be translated where it is shown."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Callable


class LocalisedNumber(str):
    """Numbers with a point, and units, as text. A message shows them as its language does."""

    def spelt(self, translate: Callable[[str], str]) -> str:
        """Where the mark is a comma, a list has semicolons."""
        mark = _HALF.render(translate)[1]
        text = str(self) if mark == "." else self.replace(", ", "; ").replace(".", mark)
        return re.sub(
            "[a-z]+", lambda word: translate(word[0]) if word[0] in _UNITS else word[0], text
        )


class ParameterId(str):
    """A parameter's id as a value in a message, where it is shown with its label in the dialog."""


class Message:
    """An English template with ``{placeholders}``, and their values, which may be messages too.

    >>> str(Message("Line {line} is empty.", line=3))
    'Line 3 is empty.'
    """

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def render(
        self, translate: Callable[[str], str] = str, name: Callable[[str], str] = str
    ) -> str:
        """Pass each template through ``translate``, and each parameter's id through ``name``."""
        values = dict(self.values)
        for key, value in values.items():
            if isinstance(value, Message):
                values[key] = value.render(translate, name)
            elif isinstance(value, LocalisedNumber):
                values[key] = value.spelt(translate)
            elif isinstance(value, ParameterId):
                values[key] = name(value)
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.render()


#: Its translation gives a language's decimal mark.
_HALF = Message("0.5")
_UNITS = {
    unit.template
    for unit in (
        Message("km"),
        Message("m"),
        Message("cm"),
        Message("mm"),
        Message("s"),
        Message("rad"),
        Message("gon"),
    )
}
NOT_FINITE = Message("the result is not a finite number")


class GeodesyError(ValueError):
    """Bad input. The message names the cause and the remedy."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))

    @classmethod
    def of(cls, message: Message) -> GeodesyError:
        """Return the error that says a message."""
        return cls(message.template, **message.values)

    def spent(self) -> Message:
        """Return its message alone. Its tracebacks can form cycles, and hold the inputs open."""
        cause: BaseException | None = self
        while cause is not None:
            cause.__traceback__, cause = None, cause.__context__
        return self.message

    def __reduce__(self) -> tuple[object, ...]:
        # The default would feed the finished text back in as a template.
        return self.__class__.__new__, (self.__class__, *self.args), self.__dict__


@contextmanager
def errors_named(subject: str) -> Iterator[None]:
    """Put a parameter's id, or a file's name, before any error raised within."""
    try:
        yield
    except GeodesyError as error:
        raise GeodesyError("{name}: {problem}", name=subject, problem=error.message) from None


def unreadable(path: str, error: OSError) -> GeodesyError:
    """Return the error for a file that the system would not read."""
    return GeodesyError("Could not read {path}: {reason}.", path=path, reason=error.strerror)


def excerpt(value: object, limit: int = 60) -> str:
    """Return a user's text, cut short enough to quote in a message."""
    text = str(value)
    return text if len(text) <= limit else text[: limit - 1] + "…"


def joined(parts: Iterable[Message | str], separator: str = " ") -> Message:
    """Return some messages as one, leaving out any that are empty."""
    values = {f"part{number}": part for number, part in enumerate(filter(None, parts))}
    template = separator.join(f"{{{name}}}" for name in values)
    return Message(template, **values)


def listed(ids: Iterable[str], limit: int = 50) -> str:
    """Return ids for a message, cut short if there are many."""
    names = list(ids)
    return ", ".join(map(excerpt, names[:limit])) + (", …" if len(names) > limit else "")
