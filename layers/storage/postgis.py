"""What a PostgreSQL server is asked, and told, beside what QGIS's provider does."""

from __future__ import annotations

import csv
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsException,
    QgsProviderConnectionException,
    QgsProviderRegistry,
)

from ...host.sql import literal, statement

PROVIDER = "postgres"
#: PostgreSQL cuts longer names short.
NAME_BYTES = 63

# A standby has its primary's identifier, and so counts as the same server.
_IDENTITY = "SELECT system_identifier::text, current_database()::text FROM pg_control_system()"
_NAMED_AFTER = "SELECT relname::text FROM pg_class WHERE strpos(relname::text, {}) = 1"
_LOCK_LIMIT = "SET LOCAL lock_timeout = '10s'"


def execute(uri: QgsDataSourceUri, sql: str) -> list[list[Any]]:
    """Return the rows of a statement. It raises QgsProviderConnectionException."""
    metadata = QgsProviderRegistry.instance().providerMetadata(PROVIDER)
    try:
        return list(metadata.createConnection(uri.uri(False), {}).executeSql(sql))
    except QgsException as error:  # as older QGIS has it
        raise QgsProviderConnectionException(str(error)) from None


def differ(first: QgsDataSourceUri, second: QgsDataSourceUri) -> bool:
    """Tell whether two addresses are sure to lead to different databases."""
    if first.connectionInfo(False) == second.connectionInfo(False):
        return False
    try:
        answers = execute(first, _IDENTITY), execute(second, _IDENTITY)
    except QgsProviderConnectionException:
        return False
    return all(answers) and answers[0] != answers[1]


def count(uri: QgsDataSourceUri) -> int:
    """Return the number of a table's rows."""
    return int(execute(uri, f"SELECT count(*) FROM {_table(uri)}")[0][0])  # nosec B608


def set_type(uri: QgsDataSourceUri, column: str, kind: str) -> None:
    """Turn a column of text into json, jsonb or bytea."""
    change = statement("ALTER {} TYPE {} USING {}::{}", column, kind, column, kind)
    execute(uri, f"ALTER TABLE {_table(uri)} {change}")


def key_columns(uri: QgsDataSourceUri) -> list[str]:
    """Return the columns of the key that an address names, as a,b or as "a","b"."""
    return next(csv.reader([uri.keyColumn()]), [])


def exchange_key(uri: QgsDataSourceUri, interim: str) -> None:
    """Give a table the key that its address names, and drop the column that stood in for it."""
    change = statement("DROP COLUMN {}, ADD PRIMARY KEY ({})", interim, key_columns(uri))
    execute(uri, f"ALTER TABLE {_table(uri)} {change}")


def exists(uri: QgsDataSourceUri) -> bool:
    """Tell whether a table's name is taken."""
    return bool(execute(uri, f"SELECT 1 WHERE to_regclass({literal(_table(uri))}) IS NOT NULL"))


def check_early(uri: QgsDataSourceUri) -> None:
    """Raise what making a table anew would, for its rights or what depends on it. Nothing lasts."""
    table = _table(uri)
    block = (
        f"BEGIN DROP TABLE IF EXISTS {table}; CREATE TABLE {table} (); RAISE SQLSTATE 'GT000'; "
        "EXCEPTION WHEN SQLSTATE 'GT000' THEN NULL; END"
    )
    execute(uri, f"{_LOCK_LIMIT}; DO {literal(block)}")


def replace(uri: QgsDataSourceUri, new: str) -> None:
    """Put a table of the same schema in the place of another, in one transaction."""
    steps = [_LOCK_LIMIT, f"DROP TABLE IF EXISTS {_table(uri)}"]
    for (name,) in execute(uri, _NAMED_AFTER.format(literal(new))):
        # An index or a sequence keeps its name if the usual one is too long.
        usual = uri.table() + name.removeprefix(new)
        if name == new or len(usual.encode()) <= NAME_BYTES:
            steps.append(f"ALTER TABLE {_table(uri, name)} {statement('RENAME TO {}', usual)}")
    execute(uri, "; ".join(steps))


def _table(uri: QgsDataSourceUri, name: str = "") -> str:
    return ".".join(statement("{}", part) for part in (uri.schema(), name or uri.table()) if part)
