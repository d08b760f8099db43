"""What a PostgreSQL server is asked, and told, beside what QGIS's provider does."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderConnectionException, QgsProviderRegistry

from ...host.sql import statement

PROVIDER = "postgres"

# A standby has its primary's identifier, and so counts as the same server.
_IDENTITY = "SELECT system_identifier::text, current_database()::text FROM pg_control_system()"


def execute(uri: QgsDataSourceUri, sql: str) -> list[list[Any]]:
    """Return the rows of a statement. It raises QgsProviderConnectionException."""
    metadata = QgsProviderRegistry.instance().providerMetadata(PROVIDER)
    return list(metadata.createConnection(uri.uri(False), {}).executeSql(sql))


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


def set_json_type(uri: QgsDataSourceUri, column: str, kind: str) -> None:
    """Turn a column of text into json or jsonb."""
    change = statement("ALTER {} TYPE {} USING {}::{}", column, kind, column, kind)
    execute(uri, f"ALTER TABLE {_table(uri)} {change}")


def _table(uri: QgsDataSourceUri) -> str:
    return ".".join(statement("{}", name) for name in (uri.schema(), uri.table()) if name)
