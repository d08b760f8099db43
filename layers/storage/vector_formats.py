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


MEMORY = Format(any_crs=True, json=True)
GEOPACKAGE = Format(any_crs=True, key="fid", geometry_column="geom", is_sqlite=True, json=True)
SHAPEFILE = Format(any_crs=True, name_length=10, text_bytes=254, any_encoding=True)
DXF = Format(null_geometry=False, fixed_fields=("Layer",), any_encoding=True)
_TABLE = Format(geometry=False)
_KML = Format(only_wgs84=True, null_point=False)

_BY_DRIVER = {
    "GPKG": GEOPACKAGE,
    SHAPEFILE_DRIVER: SHAPEFILE,
    "CSV": _TABLE._replace(runs_text=True, any_encoding=True),
    "XLSX": _TABLE,
    "ODS": _TABLE,
    "DXF": DXF,
    "DGN": Format(null_geometry=False, fixed_fields=()),
    "FlatGeobuf": Format(null_geometry=False, any_crs=True, keeps_order=False),
    "GeoJSON": Format(),
    "GeoJSONSeq": Format(only_wgs84=True),
    "GML": Format(),
    "GPX": Format(only_wgs84=True, readable=False),
    "KML": _KML,
    "LIBKML": _KML,
    MAPINFO_DRIVER: Format(
        name_length=31, text_bytes=254, fixed_width=True, any_encoding=True, null_point=False
    ),
    "OpenFileGDB": Format(any_crs=True, key="objectid", key_values=range(1, 2**31)),
    "SQLite": Format(
        key="ogc_fid",
        geometry_column="geometry",
        key_stand_in="ogc_fid0",
        is_sqlite=True,
        null_point=False,
    ),
}


def format_of(driver: str) -> Format:
    """Return what is known of a GDAL driver."""
    return _BY_DRIVER.get(driver, Format(readable=False))
