"""The errors of an output that could not be written."""

from __future__ import annotations

import errno
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.messages import GeodesyError, Message

#: In the words of SQLite and of PostgreSQL.
_LOCKED = re.compile(r"database (?:table )?is locked|lock timeout")


def write_error(target: str, reason: object) -> GeodesyError:
    """Return the error, with a reason in our words or in another program's."""
    if _LOCKED.search(str(reason)):
        return busy_error(target)
    return GeodesyError(
        "Could not write to {target}: {reason}. Check that the folder or database exists and is "
        "writable, that the disk has room, and that the format can hold the data.",
        target=target,
        reason=reason if isinstance(reason, Message) else str(reason).rstrip(". \n"),
    )


def busy_error(target: str) -> GeodesyError:
    """Return the error for a file or a table that something else is at work on."""
    return GeodesyError(
        "Could not write to {target}: another run or program is using it. Wait until that has "
        "finished, or choose another name.",
        target=target,
    )


@contextmanager
def writing(target: str) -> Iterator[None]:
    """Turn the system's errors into ours."""
    try:
        yield
    except OSError as error:
        if error.errno != errno.EBUSY:
            raise write_error(target, error.strerror) from None
        raise GeodesyError(
            "Could not replace {target}: it is open in QGIS or in another program, or is "
            "protected. Remove its layer from the project, or choose another name.",
            target=target,
        ) from None
