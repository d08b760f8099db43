"""What each vector format can hold, as QGIS writes it."""

from __future__ import annotations

from typing import NamedTuple


class Format(NamedTuple):
    """The defaults are those of a format that holds everything."""

    geometry: bool = True
    #: Whether a feature may lack its geometry.
    null_geometry: bool = True
    #: Whether any CRS survives. The others need an EPSG code at the least.
    any_crs: bool = False
    #: Whether QGIS reprojects to WGS84 on writing.
    only_wgs84: bool = False
    keeps_order: bool = True
    #: The column that numbers the rows, and the column of the geometry.
    key: str = ""
    geometry_column: str = ""
    #: Whether two names that differ in case alone are one.
    ignores_case: bool = True
    #: The only fields that it takes, if it takes no others.
    fixed_fields: tuple[str, ...] | None = None
    name_length: int | None = None
    text_bytes: int | None = None
    #: Whether text is cut at its field's own length too.
    fixed_width: bool = False
    json: bool = False
    #: Whether a spreadsheet that opens it would run text as a formula.
    runs_text: bool = False
    #: Whether GDAL is known to read back what it wrote.
    readable: bool = True


MEMORY = Format(any_crs=True, json=True)
GEOPACKAGE = Format(any_crs=True, key="fid", geometry_column="geom", json=True)
SHAPEFILE = Format(any_crs=True, name_length=10, text_bytes=254)
DXF = Format(null_geometry=False, fixed_fields=("Layer",))
_TABLE = Format(geometry=False)
_KML = Format(only_wgs84=True)

_BY_DRIVER = {
    "GPKG": GEOPACKAGE,
    "ESRI Shapefile": SHAPEFILE,
    "CSV": _TABLE._replace(runs_text=True),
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
    "MapInfo File": Format(name_length=31, text_bytes=254, fixed_width=True),
    "OpenFileGDB": Format(any_crs=True),
    "SQLite": Format(key="ogc_fid", geometry_column="geometry"),
}


def format_of(driver: str) -> Format:
    """Return what is known of a GDAL driver."""
    return _BY_DRIVER.get(driver, Format(readable=False))
