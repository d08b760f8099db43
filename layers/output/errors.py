"""The errors of an output that could not be written."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ...core.messages import GeodesyError, Message


def write_error(target: str, reason: object) -> GeodesyError:
    """Return the error, with a reason in our words or in another program's."""
    return GeodesyError(
        "Could not write to {target}: {reason}. Check that the folder or database exists and is "
        "writable, that the disk has room, and that the format can hold the data.",
        target=target,
        reason=reason if isinstance(reason, Message) else str(reason).rstrip(". \n"),
    )


@contextmanager
def writing(target: str) -> Iterator[None]:
    """Turn the system's errors into that one."""
    try:
        yield
    except OSError as error:
        raise write_error(target, error.strerror) from None
