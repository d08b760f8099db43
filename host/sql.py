"""SQL text that holds users' names, and SQLite files by any kind of path."""

from __future__ import annotations

import sqlite3
from collections.abc import Sequence
from contextlib import suppress
from itertools import chain
from pathlib import Path, PurePath
from typing import Any
from urllib.parse import quote

#: Stands for a list of VALUES in a statement. No name can hold it.
ROWS = "\0"
#: What older SQLite lets a statement take.
_MOST_VALUES = 999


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


def run_with_rows(database: sqlite3.Connection, sql: str, columns: Sequence[Sequence[Any]]) -> None:
    """Run a statement for some rows, given by column. It takes many at once where it has ``ROWS``.

    That is twice as quick as one row at a time, which is how any other statement takes them.
    """
    before, has_rows, after = sql.partition(ROWS)
    if not has_rows:
        database.executemany(sql, zip(*columns))
        return
    values, width = list(chain.from_iterable(zip(*columns))), len(columns)
    step, row = max(_MOST_VALUES // width, 1) * width, f"({', '.join('?' * width)})"
    for start in range(0, len(values), step):
        some = values[start : start + step]
        database.execute(f"{before}VALUES {', '.join([row] * (len(some) // width))}{after}", some)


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


def connect_leniently(path: str, mode: str) -> sqlite3.Connection:
    """Open a database as ``connect`` does, and read text that is not UTF-8 with U+FFFD."""
    database = connect(path, mode)
    database.text_factory = lambda data: data.decode(errors="replace")
    return database


def all_rows(database: sqlite3.Connection, sql: str) -> list[Any]:
    """Return a statement's rows. A lenient connection's slow decoder is used only if it must be."""
    decoder, database.text_factory = database.text_factory, str
    try:
        with suppress(sqlite3.OperationalError):
            return database.execute(sql).fetchall()
    finally:
        database.text_factory = decoder
    return database.execute(sql).fetchall()


def attach(database: sqlite3.Connection, path: str, name: str) -> None:
    """Let a connection read another file, under a name."""
    database.execute("ATTACH ? AS ?", [sqlite_uri(Path(path).absolute(), "ro"), name])
