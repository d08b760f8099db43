"""The JSON of a saved transformation: its format's number, its checksum, and values by type."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping
from typing import Any, TypeVar

from ...core.messages import GeodesyError, unreadable
from ...crs.definition import Json

Option = TypeVar("Option")

FORMAT, FORMAT_NUMBER = "geodesy-transformation", 1
#: The most control points that a fit takes need a third of this.
MAX_BYTES = 32 << 20
LARGEST_NUMBER = 1e12
CHECKSUM = "content_sha256"
#: What that checksum covers. Other keys, such as an office's own notes, are passed over.
_CHECKED = (
    "source",
    "target",
    "datum_change",
    "correction",
    "epoch",
    "heights",
    "fit",
    "models",
    "proof_points",
)


class Entry:
    """A value in the file. Reading it as a type that it does not have raises a clear error."""

    def __init__(self, value: Any, place: str = "") -> None:
        self.value, self._place = value, place

    def __getitem__(self, key: str) -> Entry:
        entry = Entry(self._as(dict).get(key), f"{self._place}/{key}")
        if key not in self.value:
            raise entry.error()
        return entry

    def optional(self, key: str) -> Entry:
        """Return a value that may be left out, and is then null."""
        return self[key] if key in self._as(dict) else Entry(None)

    def __bool__(self) -> bool:
        """False for null."""
        return self.value is not None

    def text(self) -> str:
        """Return a string."""
        return str(self._as(str))

    def flag(self) -> bool:
        """Return true or false."""
        return bool(self._as(bool))

    def number(self) -> float:
        """Return a finite number."""
        if not abs(self._as(float)) <= LARGEST_NUMBER:
            raise self.error()
        return float(self.value)

    def optional_number(self) -> float | None:
        """Return a finite number, or None for null."""
        return self.number() if self else None

    def numbers(self, count: int) -> tuple[Any, ...]:
        """Return a list of so many numbers."""
        return tuple(one.number() for one in self.items(count, count))

    def items(self, least: int, most: int) -> list[Entry]:
        """Return the entries of a list."""
        if not least <= len(self._as(list)) <= most:
            raise self.error()
        return [Entry(one, f"{self._place}/{n}") for n, one in enumerate(self.value, 1)]

    def choice(self, words: Mapping[Option, Any]) -> Option:
        """Return the option that the value stands for."""
        for option, word in words.items():
            if word == self.value:
                return option
        raise self.error()

    def error(self) -> GeodesyError:
        """Return the error for a value that cannot be right."""
        return GeodesyError(
            "It is damaged: the entry {place} is missing or wrong. Restore it from a copy.",
            place=self._place,
        )

    def _as(self, kind: type) -> Any:
        if not isinstance(self.value, kind):
            raise self.error()
        return self.value


def file_content(path: str) -> bytes:
    """Return the bytes of a file that may be a saved transformation."""
    try:
        if os.path.getsize(path) > MAX_BYTES:
            raise GeodesyError(
                "It is over 32 MB, which no saved transformation is. Choose a file that "
                "SAVE_TRANSFORMATION has written."
            )
        if not os.path.isfile(path):
            raise _other_file()
        with open(path, "rb") as stream:
            return stream.read(MAX_BYTES)
    except OSError as error:
        raise unreadable(path, error) from None


def read_document(content: bytes) -> Entry:
    """Return the whole of a file, if it is of this format and has not been changed."""
    try:
        document = Entry(json.loads(content, parse_int=float))
        if not isinstance(document.value, dict) or document.value.get("format") != FORMAT:
            raise _other_file()
        number = document["version"].number()
        if number > FORMAT_NUMBER:
            raise GeodesyError(
                "It is in version {number} of the format, and this Geodesy Toolbox reads up to "
                "version {own}. Update the plugin.",
                number=f"{number:g}",
                own=FORMAT_NUMBER,
            )
        if number != FORMAT_NUMBER:
            raise document["version"].error()
        is_unchanged = document[CHECKSUM].text() == _checksum(document)
    except GeodesyError:
        raise
    except (ValueError, RecursionError):
        raise _other_file() from None
    if not is_unchanged:
        raise GeodesyError(
            "It has been edited or damaged since it was saved. Restore it from a copy. To change a "
            "transformation, run it with the new settings, and save it again."
        )
    return document


def written_document(entries: Json) -> bytes:
    """Return a file's content."""
    as_read = Entry(json.loads(json.dumps(entries), parse_int=float))
    whole = {"format": FORMAT, "version": FORMAT_NUMBER, **entries, CHECKSUM: _checksum(as_read)}
    return (_laid_out(whole) + "\n").encode(errors="backslashreplace")


def _checksum(document: Entry) -> str:
    """It is that of the values, so other line ends or indents do no harm."""
    values = [document[key].value for key in _CHECKED]
    text = json.dumps(values, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(text.encode()).hexdigest()


def _laid_out(value: Any, indent: str = "") -> str:
    """Return JSON with a line for each key, and one for each point of a list."""
    inner = indent + "  "
    if isinstance(value, dict):
        lines = (f'{inner}"{key}": {_laid_out(one, inner)}' for key, one in value.items())
        return "{\n" + ",\n".join(lines) + f"\n{indent}}}"
    if isinstance(value, list) and value and isinstance(value[0], dict):
        lines = (inner + json.dumps(one, ensure_ascii=False) for one in value)
        return "[\n" + ",\n".join(lines) + f"\n{indent}]"
    return json.dumps(value, ensure_ascii=False)


def _other_file() -> GeodesyError:
    return GeodesyError(
        "It is damaged, or is no saved transformation. Choose a file that SAVE_TRANSFORMATION has "
        "written, or restore it from a copy."
    )
