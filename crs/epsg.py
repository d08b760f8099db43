"""Helmert sets from the EPSG tables in PROJ's database, opened read-only."""

from __future__ import annotations

import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsProjUtils

from ..core.bounding_box import BoundingBox
from ..core.catalogue import catalogued
from ..core.ellipsoid import Ellipsoid
from ..core.helmert import Convention, Helmert, Matrix, Vector
from ..core.messages import GeodesyError, Message
from ..core.parameter_set import ParameterSet, Side
from ..core.trig import ARCSECOND
from ..host.sql import connect
from .datum_names import WGS_84, datum_key, usual_name

#: Seconds in EPSG's year. The database gives the factors of rates per second.
YEAR = 31556925.445
#: EPSG's mark for an unknown accuracy.
UNKNOWN_ACCURACY = 999

_OPERATIONS = """
    SELECT h.*, e.name AS area, e.description AS places,
        e.west_lon, e.south_lat, e.east_lon, e.north_lat
    FROM {table} h
    LEFT JOIN usage u ON u.object_table_name = '{table}'
        AND u.object_auth_name = h.auth_name AND u.object_code = h.code
    LEFT JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
    WHERE h.auth_name = 'EPSG'
"""
_SETS = _OPERATIONS.format(table="helmert_transformation") + "ORDER BY CAST(h.code AS INTEGER)"
#: Those that are published as NTv2, or that PROJ has made a GeoTIFF of horizontal shifts of.
_GRIDS = f"""
    SELECT g.*, coalesce(nullif(a.proj_grid_name, ''), g.grid_name) AS file
    FROM ({_OPERATIONS.format(table="grid_transformation")}) g
    LEFT JOIN grid_alternatives a ON a.original_grid_name = g.grid_name
    WHERE (g.method_name = 'NTv2' OR a.proj_method = 'hgridshift')
        AND NOT g.deprecated AND g.accuracy < 999 AND g.west_lon IS NOT NULL
    ORDER BY g.accuracy
"""  # nosec B608
_SIDES = """
    SELECT c.code, d.name AS datum, e.name AS ellipsoid, e.inv_flattening,
        e.semi_major_axis * u.conv_factor AS a, e.semi_minor_axis * u.conv_factor AS b
    FROM geodetic_crs c
    JOIN geodetic_datum d ON d.auth_name = c.datum_auth_name AND d.code = c.datum_code
    JOIN ellipsoid e ON e.auth_name = d.ellipsoid_auth_name AND e.code = d.ellipsoid_code
    JOIN unit_of_measure u ON u.auth_name = e.uom_auth_name AND u.code = e.uom_code
    WHERE c.auth_name = 'EPSG'
    ORDER BY c.type != 'geographic 2D', c.deprecated, CAST(c.code AS INTEGER)
"""
_CRSS_FOR_MAPS = """
    SELECT c.code, e.name AS area, e.description AS places,
        e.west_lon, e.south_lat, e.east_lon, e.north_lat
    FROM crs_view c
    JOIN usage u ON u.object_table_name = c.table_name
        AND u.object_auth_name = c.auth_name AND u.object_code = c.code
    JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
    WHERE c.auth_name = 'EPSG' AND NOT c.deprecated
        AND (c.type = 'projected' OR c.type = 'geographic 2D'
            AND (e.east_lon - e.west_lon < 360 OR c.code = 4326))
        AND c.name NOT LIKE '%grid system%' AND e.north_lat >= ? AND e.south_lat <= ?
    ORDER BY c.name LIKE '%(%-%)', CAST(c.code AS INTEGER)
"""
_ETRS89_MEMBERS = """
    SELECT d.name AS member, e.name AS ensemble FROM geodetic_datum_ensemble_member m
    JOIN geodetic_datum d ON d.auth_name = m.member_auth_name AND d.code = m.member_code
    JOIN geodetic_datum e ON e.auth_name = m.ensemble_auth_name AND e.code = m.ensemble_code
    WHERE e.auth_name = 'EPSG' AND e.code = 6258
"""
_MOTIONS = [
    rate + name
    for rate in ("", "rate_")
    for name in ("tx", "ty", "tz", "rx", "ry", "rz", "scale_difference")
]


def _query(sql: str, *values: object) -> list[sqlite3.Row]:
    for folder in QgsProjUtils.searchPaths():
        path = Path(folder, "proj.db")
        if path.is_file():
            with closing(connect(path, "ro")) as database:
                database.row_factory = sqlite3.Row
                return database.execute(sql, values).fetchall()
    raise GeodesyError("PROJ's database proj.db was not found. Repair the QGIS installation.")


@lru_cache(maxsize=1)
def _sides() -> dict[str, Side]:
    """By CRS code. Each side names the first geographic 2D CRS of its datum."""
    by_datum: dict[str, Side] = {}
    sides = {}
    for row in _query(_SIDES):
        if row["datum"] not in by_datum:
            shape = catalogued(row["ellipsoid"], row["a"], row["inv_flattening"], row["b"])
            by_datum[row["datum"]] = Side(row["datum"], shape, f"EPSG:{row['code']}")
        sides[str(row["code"])] = by_datum[row["datum"]]
    return sides


@lru_cache(maxsize=1)
def _rows() -> dict[str, sqlite3.Row]:
    return {str(row["code"]): row for row in _query(_SETS)}


@lru_cache(maxsize=1)
def _units() -> dict[str, float]:
    rows = _query("SELECT code, conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG'")
    return {str(code): factor for code, factor in rows}


@lru_cache(maxsize=8)
def current_sets(on: Ellipsoid | None = None) -> tuple[ParameterSet, ...]:
    """Return the Helmert sets between two geodetic CRSs that are not deprecated.

    Reading only those with an end ``on`` one ellipsoid is much quicker.
    """
    current = (row for row in _rows().values() if not row["deprecated"] and all(_ends(row)))
    return tuple(
        _parameter_set(row)
        for row in current
        if on is None or any(end and end.ellipsoid.same_shape(on) for end in _ends(row))
    )


def same_datum(first: str, second: str) -> bool:
    """Tell whether EPSG takes two datums as one: by name, by an exact null set, or in ETRS89."""
    keys = frozenset(map(datum_key, (first, second)))
    return len(keys) == 1 or keys in _equivalent_datums()


@lru_cache(maxsize=1)
def _equivalent_datums() -> set[frozenset[str]]:
    null = (
        _ends(row)
        for row in _rows().values()
        if row["accuracy"] == 0 and not any(row[key] for key in _MOTIONS) and not row["deprecated"]
    )
    pairs = [(source.datum, target.datum) for source, target in null if source and target]
    pairs += [(row["member"], row["ensemble"]) for row in _query(_ETRS89_MEMBERS)]
    return {frozenset(map(datum_key, pair)) for pair in pairs}


def is_deprecated(parameter_set: ParameterSet) -> bool:
    """Tell whether EPSG has withdrawn a set."""
    row = _rows().get(parameter_set.code.removeprefix("EPSG:"))
    return bool(row and row["deprecated"])


@lru_cache(maxsize=1)
def replacements() -> list[tuple[str, str]]:
    """Return the code of each set that EPSG keeps but has superseded, and the newer one's."""
    rows = _query(
        "SELECT superseded_code, replacement_code FROM supersession WHERE superseded_auth_name = "
        "'EPSG' AND superseded_table_name = 'helmert_transformation'"
    )
    return [(f"EPSG:{old}", f"EPSG:{new}") for old, new in rows]


def successors(code: str) -> list[str]:
    """Return the CRSs that replace one that EPSG has withdrawn."""
    rows = _query(
        "SELECT replacement_code FROM deprecation WHERE table_name LIKE '%_crs' "
        "AND deprecated_auth_name || ':' || deprecated_code = ?",
        code,
    )
    return [f"EPSG:{number}" for (number,) in rows]


def is_dynamic(datum: str) -> bool:
    """Tell whether coordinates in a frame drift with the plates.

    Plain WGS84 is too loose to. Newer EPSG data calls the ETRFs dynamic, but they move with Europe.
    """
    return datum_key(datum) in _dynamic_datums() - {datum_key(WGS_84)}


@lru_cache(maxsize=1)
def _dynamic_datums() -> set[str]:
    rows = _query("SELECT name FROM geodetic_datum WHERE frame_reference_epoch IS NOT NULL")
    return {datum_key(name) for (name,) in rows if not re.search("^European|ETRF", name)}


def datum_side(name: str) -> Side | None:
    """Return EPSG's own name, ellipsoid and geographic CRS for a datum."""
    alike = [side for side in _sides().values() if datum_key(side.datum) == datum_key(name)]
    return min(alike, key=lambda side: side.datum != name, default=None)


def geographic_crs_named(name: str) -> str:
    """Return the code of the geographic CRS of a short name, such as GDA94; empty if none is."""
    rows = _query(
        "SELECT code FROM geodetic_crs WHERE auth_name = 'EPSG' AND type = 'geographic 2D' "
        "AND NOT deprecated AND replace(name, ' ', '') = upper(replace(?, ' ', ''))",
        name,
    )
    if rows:
        return f"EPSG:{rows[0]['code']}"
    side = datum_side(usual_name(name))
    return side.crs if side else ""


def projected_crs_named(start: str) -> list[str]:
    """Return the codes of the current projected CRSs whose names have a start."""
    rows = _query(
        "SELECT code FROM projected_crs WHERE auth_name = 'EPSG' AND NOT deprecated "
        "AND instr(name, ?) = 1 ORDER BY CAST(code AS INTEGER)",
        start,
    )
    return [f"EPSG:{row['code']}" for row in rows]


def crss_used_in(place: BoundingBox) -> Iterator[tuple[str, BoundingBox]]:
    """Yield the code and the area of each current CRS for maps whose area may reach a place.

    Of two that differ in the order of their axes alone, the usual one comes first. WGS84 stands
    for all the world's geographic ones.
    """
    for row in _query(_CRSS_FOR_MAPS, place.south, place.north):
        area = _area(row)
        eastward, westward = (area.west - place.west) % 360, (place.west - area.west) % 360
        if eastward <= place.width or westward <= area.width:
            yield f"EPSG:{row['code']}", area


class GridOperation(NamedTuple):
    """A transformation that needs a grid file."""

    name: str
    accuracy: float
    area: BoundingBox
    file: str


def grids_between(first: str, second: str) -> Iterator[GridOperation]:
    """Yield the current grids of horizontal shifts between two datums, the most accurate first."""
    for row in _query(_GRIDS):
        datums = [side.datum for side in _ends(row) if side]
        ways = (first, second), (second, first)
        if len(datums) == 2 and any(all(map(same_datum, datums, way)) for way in ways):
            name = f"EPSG:{row['code']}, {row['name']}"
            yield GridOperation(name, row["accuracy"], _area(row), row["file"])


def knows_place(name: str) -> bool:
    """Tell whether any area of use mentions a place by a name."""
    return bool(_query("SELECT 1 FROM extent WHERE instr(description, ?) LIMIT 1", name))


def epsg_set(code: str) -> ParameterSet:
    """Return the set with a code; any other kind of operation is refused by name."""
    if code in _rows():
        return _parameter_set(_rows()[code])
    for grid in (row for row in _query(_GRIDS) if str(row["code"]) == code):
        raise GeodesyError(
            "EPSG:{code} is a grid, and not a Helmert transformation. Get its file, {file}, and "
            "give that in SHIFT_GRID, as in 'Migrate layer'.",
            code=code,
            file=grid["file"],
        )
    others = _query(
        "SELECT name, method_name FROM coordinate_operation_view "
        "WHERE auth_name = 'EPSG' AND code = ?",
        code,
    )
    if others:
        raise GeodesyError(
            "EPSG:{code} is '{name}' ({method}), which is not a Helmert transformation. Apply it "
            "with 'Reproject layer'.",
            code=code,
            name=others[0]["name"],
            method=others[0]["method_name"] or Message("a chain of operations"),
        )
    raise GeodesyError(
        "There is no EPSG transformation {code}. Give the code of a transformation, such as "
        "EPSG:3963, not that of a CRS.",
        code=code,
    )


def _ends(row: sqlite3.Row) -> list[Side | None]:
    return [_sides().get(str(row[f"{end}_crs_code"])) for end in ("source", "target")]


def _area(row: sqlite3.Row) -> BoundingBox:
    columns = "west_lon", "south_lat", "east_lon", "north_lat", "area", "places"
    return BoundingBox(*(row[column] for column in columns))


def _parameter_set(row: sqlite3.Row) -> ParameterSet:
    def value(column: str, unit: str, per: float) -> float:
        return row[column] * _units()[str(row[unit + "_uom_code"])] / per if row[column] else 0.0

    def vector(prefix: str, unit: str, per: float = 1.0) -> Vector:
        x, y, z = (value(prefix + axis, unit, per) for axis in "xyz")
        return x, y, z

    code, scale = f"EPSG:{row['code']}", value("scale_difference", "scale_difference", 1e-6)
    if row["deprecated"] and abs(scale) > 1e4:
        raise GeodesyError(
            "EPSG has deprecated {code}, whose scale is in the wrong unit. Use its successor.",
            code=code,
        )
    source, target = _ends(row)
    if not (source and target):
        raise GeodesyError(
            "{code} is '{name}', which does not lead from one geodetic datum to another. Apply "
            "it with 'Reproject layer'.",
            code=code,
            name=row["name"],
        )
    method = row["method_name"]
    convention = None
    if "Coordinate Frame" in method or "(CF" in method:
        convention = Convention.COORDINATE_FRAME
    elif "Position Vector" in method or "(PV" in method:
        convention = Convention.POSITION_VECTOR
    helmert = Helmert(
        translation=vector("t", "translation"),
        rotation=vector("r", "rotation", ARCSECOND),
        scale=scale,
        convention=convention,
        matrix=Matrix.EXACT_PROJ if "full matrix" in method else Matrix.SMALL_ANGLE,
        pivot=vector("p", "pivot"),
        translation_rate=vector("rate_t", "rate_translation", 1 / YEAR),
        rotation_rate=vector("rate_r", "rate_rotation", ARCSECOND / YEAR),
        scale_rate=value("rate_scale_difference", "rate_scale_difference", 1e-6 / YEAR),
        reference_epoch=row["epoch"],
    )
    return ParameterSet(
        code=code,
        origin=Message("{code}, {name}", code=code, name=row["name"]),
        helmert=helmert,
        source=source,
        target=target,
        area=None if row["west_lon"] is None else _area(row),
        accuracy=None if row["accuracy"] == UNKNOWN_ACCURACY else row["accuracy"],
        only_epoch=row["epoch"] if method.startswith("Time-specific") else None,
    )
