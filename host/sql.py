"""SQL text that holds users' names, and SQLite files by any kind of path."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from pathlib import Path, PurePath
from urllib.parse import quote


def statement(template: str, *names: str | Sequence[str]) -> str:
    """Put quoted identifiers, or lists of them, in the place of each ``{}``."""

    def quoted(name: str) -> str:
        return '"' + name.replace('"', '""') + '"'

    lists = ([name] if isinstance(name, str) else name for name in names)
    return template.format(*(", ".join(map(quoted, items)) for items in lists))


def update_by(key: str, table: str, columns: Sequence[str]) -> str:
    """Return the statement that sets some columns of a row. It takes their values, then the key."""
    settings = ", ".join(statement("{} = ?", name) for name in columns)
    return f"{statement('UPDATE {}', table)} SET {settings} {statement('WHERE {} = ?', key)}"


def literal(text: str) -> str:
    """Return text as an SQL value."""
    return "'" + text.replace("'", "''") + "'"


def sqlite_uri(path: PurePath, mode: str) -> str:
    """SQLite takes no host in a URI, so a UNC path goes whole after an empty one."""
    text = path.as_posix()
    return f"file://{quote(text if text.startswith('/') else '/' + text, '/:')}?mode={mode}"


def connect(path: str | Path, mode: str) -> sqlite3.Connection:
    """Open a database to read ("ro"), write ("rw") or create ("rwc"), with no transaction."""
    return sqlite3.connect(sqlite_uri(Path(path).absolute(), mode), uri=True, isolation_level=None)


def attach(database: sqlite3.Connection, path: str, name: str) -> None:
    """Let a connection read another file, under a name."""
    database.execute("ATTACH ? AS ?", [sqlite_uri(Path(path).absolute(), "ro"), name])
