"""What each vector format can hold, as QGIS writes it."""

from __future__ import annotations

from typing import NamedTuple

SHAPEFILE_DRIVER, MAPINFO_DRIVER = "ESRI Shapefile", "MapInfo File"


class Format(NamedTuple):
    """What a vector format can hold. The defaults are those of one that holds everything."""

    geometry: bool = True
    #: Whether a feature may lack its geometry.
    null_geometry: bool = True
    #: Whether a point may. QGIS's writer gives it an empty one, which some formats put at (0, 0).
    null_point: bool = True
    #: Whether any CRS survives. The others need an EPSG code at the least.
    any_crs: bool = False
    #: Whether QGIS reprojects to WGS84 on writing.
    only_wgs84: bool = False
    keeps_order: bool = True
    #: The column that numbers the rows, in lower case, and the column of the geometry.
    key: str = ""
    geometry_column: str = ""
    #: The values that a field of the key's name may have, to become the key.
    key_values: range = range(-(2**63), 2**63)
    #: Where QGIS puts such a field, if it cannot make it the key.
    key_stand_in: str = ""
    #: Whether it is an SQLite database, whose tables share the file.
    is_sqlite: bool = False
    #: Whether two names that differ in case alone are one.
    ignores_case: bool = True
    #: The only fields that it takes, if it takes no others.
    fixed_fields: tuple[str, ...] | None = None
    name_length: int | None = None
    text_bytes: int | None = None
    #: Whether text is cut at its field's own length too.
    fixed_width: bool = False
    #: Whether the user chooses its encoding. GDAL needs UTF-8 for all the others.
    any_encoding: bool = False
    json: bool = False
    #: Whether binary values must be spelt out for a new table, which QGIS sends them to as text.
    hex_blobs: bool = False
    #: Whether a spreadsheet that opens it would run text as a formula.
    runs_text: bool = False
    #: Whether GDAL is known to read back what it wrote.
    readable: bool = True
    #: Whether it keeps plain values, and geometries of its layer's type, exactly.
    is_exact: bool = False
    #: Whether it may change any value; and the fields, in lower case, that it reserves.
    any_change: bool = False
    own_fields: tuple[str, ...] = ()
    #: Whether it has NULL, and whether that is also its only spelling of empty text.
    null_values: bool = True
    blank_is_null: bool = False
    #: Whether a row with no value may not read back; and whether each part may become a row.
    skips_blank_rows: bool = False
    splits_parts: bool = False
    #: In metres: a vertex that moves less is where it was, and one may move up to the rounding.
    precision: float = 1e-6
    rounding: float = 0.0
    #: Whether a vertex without a Z gets one of 0.
    is_always_3d: bool = False
    #: With these, GDAL reads it as it was written, and leaves its text undecoded if it can.
    open_options: tuple[str, ...] = ()


MEMORY = Format(any_crs=True, json=True, is_exact=True)
GEOPACKAGE = MEMORY._replace(key="fid", geometry_column="geom", is_sqlite=True)
SHAPEFILE = Format(
    any_crs=True,
    name_length=10,
    text_bytes=254,
    any_encoding=True,
    blank_is_null=True,
    open_options=("ENCODING=",),
)
_CAD = Format(null_geometry=False, any_change=True, splits_parts=True, is_always_3d=True)
DXF = _CAD._replace(fixed_fields=("Layer",), any_encoding=True)
#: A format of which nothing is known.
UNKNOWN = Format(readable=False, any_change=True, null_point=False, rounding=1.0)
_TABLE = Format(geometry=False, blank_is_null=True, skips_blank_rows=True)
_GEOJSON = Format(open_options=("DATE_AS_STRING=YES",))
_KML = Format(
    only_wgs84=True,
    null_point=False,
    blank_is_null=True,
    is_always_3d=True,
    own_fields=(
        *("id", "name", "description", "timestamp", "begin", "end", "altitudemode"),
        *("tessellate", "extrude", "visibility", "draworder", "icon", "snippet"),
    ),
)

_BY_DRIVER = {
    "GPKG": GEOPACKAGE,
    SHAPEFILE_DRIVER: SHAPEFILE,
    "CSV": _TABLE._replace(runs_text=True, any_encoding=True, open_options=("HEADERS=YES",)),
    "XLSX": _TABLE,
    "ODS": _TABLE,
    "DXF": DXF,
    "DGN": _CAD._replace(fixed_fields=(), rounding=1.0),
    "FlatGeobuf": Format(null_geometry=False, any_crs=True, keeps_order=False),
    "GeoJSON": _GEOJSON,
    "GeoJSONSeq": _GEOJSON._replace(only_wgs84=True),
    "GML": Format(blank_is_null=True, own_fields=("gml_id", "fid")),
    "GPX": UNKNOWN._replace(only_wgs84=True),
    "KML": _KML,
    "LIBKML": _KML,
    MAPINFO_DRIVER: Format(
        name_length=31,
        text_bytes=254,
        fixed_width=True,
        any_encoding=True,
        null_point=False,
        null_values=False,
        splits_parts=True,
        rounding=0.1,
    ),
    "OpenFileGDB": Format(any_crs=True, key="objectid", key_values=range(1, 2**31), precision=1e-4),
    "SQLite": Format(
        key="ogc_fid",
        geometry_column="geometry",
        key_stand_in="ogc_fid0",
        is_sqlite=True,
        null_point=False,
        is_exact=True,
    ),
}


def format_of(driver: str) -> Format:
    """Return what is known of a GDAL driver."""
    return _BY_DRIVER.get(driver, UNKNOWN)
