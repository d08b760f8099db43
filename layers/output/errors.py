"""The errors of an output that could not be written."""

from __future__ import annotations

import errno
import re
from collections.abc import Iterator
from contextlib import contextmanager

from ...core.messages import GeodesyError, Message

#: In the words of SQLite and of PostgreSQL.
_LOCKED = re.compile(r"database (?:table )?is locked|lock timeout")
#: By the system's names for its errors, and by the words of GDAL, QGIS and the databases.
_REMEDIES = {
    "ENOSPC|EFBIG|EDQUOT|no space|file too large|disk is full|quota|write error|seek error": (
        Message("Make room on the disk, or choose another place.")
    ),
    "EACCES|EPERM|EROFS|permission denied|read-?only|must be owner": Message(
        "Choose a place where you may write."
    ),
    "EISDIR|is a directory": Message("A folder has that name. Choose another."),
    "ENOENT|ENOTDIR|no such file|not a directory|no layer|schema .* does not exist": Message(
        "Create its folder or schema first, or correct the name."
    ),
    "cannot hold|unsupported type|creation of field|violates|invalid input|does not match": (
        Message("That format or table does not take this data. Write to a new GeoPackage.")
    ),
}
_UNEXPLAINED = Message("Try another format, or another place.")


class OutputError(GeodesyError):
    """A result cannot be written or trusted. That ends a run, where one bad input need not."""


def write_error(target: str, reason: object, error_name: str = "") -> OutputError:
    """Return the error with the remedy for a reason, which is in our words or another program's.

    ``error_name``, such as ENOSPC, tells the cause where the system speaks another language.
    """
    told = error_name or str(reason).replace(target, "")
    if _LOCKED.search(told):
        return busy_error(target)
    remedies = (text for words, text in _REMEDIES.items() if re.search(rf"(?i)\b({words})", told))
    return OutputError(
        "Could not write to {target}: {reason}. {remedy}",
        target=target,
        reason=reason if isinstance(reason, Message) else str(reason).rstrip(". \n"),
        remedy=next(remedies, _UNEXPLAINED),
    )


def busy_error(target: str) -> OutputError:
    """Return the error for a file or a table that something else is at work on."""
    return OutputError(
        "Could not write to {target}: another run or program is using it. Wait until that has "
        "finished, or choose another name.",
        target=target,
    )


def changed_error(name: str) -> OutputError:
    """Return the error for an input that is no longer what the run began with."""
    return OutputError("'{name}' changed during the run. Run it again.", name=name)


@contextmanager
def writing(target: str) -> Iterator[None]:
    """Turn the system's errors into ours."""
    try:
        yield
    except OSError as error:
        if error.errno != errno.EBUSY:
            name = errno.errorcode.get(error.errno or 0, "")
            raise write_error(target, error.strerror, name) from None
        raise OutputError(
            "Could not replace {target}: it is open in QGIS or in another program, or is "
            "protected. Remove its layer from the project, or choose another name.",
            target=target,
        ) from None
