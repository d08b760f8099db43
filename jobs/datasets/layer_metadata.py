"""A layer's metadata as QGIS stores it, in a project, a .qmd or a GeoPackage, in the new CRS."""

from __future__ import annotations

import sqlite3

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...host.dom import (
    Element,
    child,
    children,
    ensured,
    own_text,
    parsed,
    read_crs,
    serialised,
    set_text,
    walk,
    write_crs,
)
from ...host.log import Log
from ...layers.batch import as_number
from ...layers.height_record import SYSTEM_KEYWORD, TYPE_KEYWORD, HeightRecord
from ...transform.migration import Migration
from .source_crs import SourceCrs

_SIDES = ("minx", "miny", "maxx", "maxy")


def relabel_metadata(holder: Element, migration: Migration, record: HeightRecord | None) -> None:
    """Give it the new CRS and extent, and any new record of heights. All else stays as it is."""
    if read_crs(child(holder, "crs")).isValid():
        write_crs(child(holder, "crs"), migration.plan.target_crs)
    for extent in children(child(holder, "extent"), "spatial"):
        _move_extent(extent, migration)
    if record is None:
        return
    for old in list(children(holder, "keywords")):
        if old.attribute("vocabulary") in (TYPE_KEYWORD, SYSTEM_KEYWORD):
            holder.removeChild(old)
    for vocabulary, value in record.keywords.items():
        new = holder.ownerDocument().createElement("keywords")
        new.setAttribute("vocabulary", vocabulary)
        set_text(ensured(new, "keyword"), value)
        holder.appendChild(new)


def relabel_geopackage(
    database: sqlite3.Connection, tables: dict[str, HeightRecord | None], migration: Migration
) -> list[str]:
    """Do that for some tables, and return the words of their metadata in any standard."""
    asked = (
        "SELECT DISTINCT id, coalesce(table_name, ''), md_standard_uri, metadata "
        "FROM gpkg_metadata JOIN gpkg_metadata_reference ON id = md_file_id "
        "WHERE md_standard_uri NOT LIKE '%gdal.org%'"
    )
    try:
        rows = database.execute(asked).fetchall()
    except sqlite3.OperationalError:  # it has no metadata
        return []
    records, words = {name.casefold(): record for name, record in tables.items()}, []
    for key, table, standard, text in rows:
        if table and table.casefold() not in records:
            continue
        if (document := parsed(text or "")) is None:
            words.append(str(text))
            continue
        if table and "qgis" in standard:
            relabel_metadata(document.documentElement(), migration, records[table.casefold()])
            changed = serialised(document), key
            database.execute("UPDATE gpkg_metadata SET metadata = ? WHERE id = ?", changed)
        words.append(words_in(document.documentElement()))
    return words


def words_in(metadata: Element) -> str:
    """Return the texts in metadata of any standard, but for what has just been relabelled."""
    parts = (one for one in children(metadata) if one.attribute("vocabulary") != SYSTEM_KEYWORD)
    parts = (one for one in parts if child(one, "spatialrefsys").isNull())
    texts = (own_text(one) for part in parts for one in walk(part))
    return "\n".join(filter(None, texts)).replace("_", " ")  # ESRI's names have no spaces


def _move_extent(extent: Element, migration: Migration) -> None:
    """QGIS's dialog stores an extent that was never set as zeros, or as the largest numbers."""
    plan, crs = migration.plan, QgsCoordinateReferenceSystem(extent.attribute("crs"))
    source = SourceCrs(plan.source_crs, all_zones=plan.settings.other_zones is not None)
    if not (crs.isValid() and source.holds(crs)):
        return
    migration = migration.from_crs(source.zone_of(crs).qgis, Log(None))
    extent.setAttribute("crs", plan.target_crs.authid())
    west, south, east, north = (as_number(extent.attribute(name)) for name in _SIDES)
    if west < east and south < north:
        corners = migration.place(np.array([(x, y) for x in (west, east) for y in (south, north)]))
        sides = np.nan_to_num([*corners.min(axis=0), *corners.max(axis=0)])
        for name, side in zip(_SIDES, sides.tolist()):
            extent.setAttribute(name, repr(side))
