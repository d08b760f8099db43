"""Where a Processing destination leads, by the rules that QGIS itself follows."""

from __future__ import annotations

import os
import re
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter

from . import formats
from .addresses import Address, File, ServerTable

_SHAPEFILE_DRIVER = "ESRI Shapefile"
#: A provider's name has three characters or more, which tells it from a Windows drive.
_PROVIDER = re.compile(r"(\w+?)://(.+)|(.{3,}?):(.*)")


class Destination(NamedTuple):
    """An output layer's address, None in memory, and its format."""

    text: str
    address: Address | None = None
    format: formats.Format = formats.MEMORY
    #: Empty where QGIS writes a whole file without a provider.
    provider: str = ""


def resolve(text: str, has_geometry: bool = True) -> Destination:
    """Return the destination for the text of an output parameter."""
    if text in ("", "TEMPORARY_OUTPUT") or text.startswith("memory:"):
        return Destination(text)
    match = _PROVIDER.fullmatch(text)
    if match is None:
        # The default format in the settings plays no part: it only fills in the dialog.
        driver = _driver(text.rpartition(".")[2] if "." in text else "")
        path = _with_ending(text, driver) if driver else text + ".gpkg"
        return Destination(text, File(path), formats.format_of(driver or "GPKG"))
    provider, address = (match[1], match[2]) if match[1] else (match[3], match[4])
    provider = provider.lower().replace("postgis", "postgres")
    uri = QgsDataSourceUri(address)
    if provider != "ogr":
        if uri.geometryColumn() and not has_geometry:  # QGIS would look for that column
            uri.setGeometryColumn("")
            text = f"{provider}://{uri.uri(False)}"
        # Without a column for it in the address, QGIS drops the geometry.
        form = formats.Format(geometry=bool(uri.geometryColumn()))
        in_file = File(uri.database(), uri.table()) if provider == "spatialite" else None
        return Destination(text, in_file or ServerTable(provider, uri), form, provider)
    path, table = uri.database(), uri.table()
    if not path:
        parts = QgsProviderRegistry.instance().decodeUri(provider, address)
        path, table = parts.get("path") or address, ""
    driver = _driver(os.path.basename(path).partition(".")[2])
    shares_file = driver in ("GPKG", "SQLite") and _with_ending(path, driver) == path
    address = File(_with_ending(path, driver), table if shares_file else "")
    return Destination(text, address, formats.format_of(driver), provider)


def _driver(ending: str) -> str:
    return str(QgsVectorFileWriter.driverForExtension(ending))


def _with_ending(path: str, driver: str) -> str:
    """QGIS's writer adds its own ending to one that only GDAL knows: a.json.geojson."""
    described = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, described)
    endings = ["shp"] if driver == _SHAPEFILE_DRIVER else described.ext.split()
    if not endings or path.lower().endswith(tuple(f".{ending}" for ending in endings)):
        return path
    return f"{path}.{endings[0]}"
