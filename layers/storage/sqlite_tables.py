"""Tables of a GeoPackage or an SQLite database, which share their file with others."""

from __future__ import annotations

import sqlite3
from contextlib import closing

from ...host.gdal_calls import Dataset, gdal_failures
from ...host.sql import connect, literal, statement
from .addresses import File

_REGISTER_COLUMNS = "SELECT name FROM pragma_table_info('geometry_columns')"
_RENAME_IN_REGISTER = "UPDATE geometry_columns SET f_table_name = {} WHERE f_table_name = {}"


def check_writable(path: str) -> None:
    """Raise sqlite3.Error unless a transaction can begin within a few seconds."""
    with closing(connect(path, "rw")) as database:
        database.execute("BEGIN IMMEDIATE")


def drop(file: File) -> None:
    """Remove a table, if it is there."""
    with Dataset(file.path, update=True) as dataset:
        dataset.query(_dropping(dataset, file.table))


def replace(old: File, new: str) -> None:
    """Put a table of the same file in the place of another, or raise sqlite3.Error."""
    with Dataset(old.path, update=True) as dataset:
        if not dataset:
            raise sqlite3.OperationalError("database is locked")
        name = dataset.layer_name(old.table) or old.table
        steps = [_dropping(dataset, name), *_renaming(dataset, new, old.table)]
        # Else SQLite refuses to rename anything while a view of the old table has none to read.
        dataset.query("PRAGMA legacy_alter_table = ON")
        with gdal_failures() as failures:
            dataset.gdal.StartTransaction()
            for step in steps:
                if not failures and (result := dataset.gdal.ExecuteSQL(step)) is not None:
                    dataset.gdal.ReleaseResultSet(result)
            if not failures:
                dataset.gdal.CommitTransaction()
    if failures:  # closing has rolled it back
        raise sqlite3.OperationalError(failures[0])


def _dropping(dataset: Dataset, name: str) -> str:
    return (
        f"SELECT DropTable(NULL, {literal(name)})"
        if _is_spatialite(dataset)
        else f"DELLAYER:{name}"
    )


def _renaming(dataset: Dataset, old: str, new: str) -> list[str]:
    """GDAL brings a GeoPackage's indexes and records along, and SpatiaLite its own."""
    if _is_spatialite(dataset):
        return [f"SELECT RenameTable(NULL, {literal(old)}, {literal(new)})"]
    steps = [statement("ALTER TABLE {} RENAME TO {}", old, new)]
    if dataset.query(_REGISTER_COLUMNS):
        steps.append(_RENAME_IN_REGISTER.format(literal(new), literal(old)))
    return steps


def _is_spatialite(dataset: Dataset) -> bool:
    return ("spatial_index_enabled",) in dataset.query(_REGISTER_COLUMNS)
