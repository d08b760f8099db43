"""Where a Processing destination leads, by the rules that QGIS itself follows."""

from __future__ import annotations

import os
import re
from collections.abc import Sequence
from typing import NamedTuple

from qgis.core import QgsDataSourceUri, QgsProviderRegistry, QgsVectorFileWriter

from ...core.messages import Message
from ...host.log import Log
from .addresses import Address, File, ServerTable
from .vector_formats import MEMORY, SHAPEFILE_DRIVER, Format, format_of

#: The values that leave the place of an output to Processing.
TEMPORARY = (None, "", "TEMPORARY_OUTPUT")
#: A provider's name has three characters or more, which tells it from a Windows drive.
_PROVIDER = re.compile(r"(\w+?)://(.+)|(.{3,}?):(.*)")


class Destination(NamedTuple):
    """An output layer's address, None in memory, and its format."""

    text: str
    address: Address | None = None
    format: Format = MEMORY
    #: Empty where QGIS writes a whole file without a provider.
    provider: str = ""

    def with_options(self, layer_options: Sequence[str]) -> Destination:
        """Return it with the key that GDAL's options name. QGIS passes them on to a table alone."""
        for option in layer_options if self.provider == "ogr" and self.format.key else ():
            name, _, value = option.casefold().partition("=")
            if name == "fid":
                return self._replace(format=self.format._replace(key=value))
        return self

    def with_table(self, name: str) -> Destination:
        """Return that of another table in the same database."""
        address = self.address
        uri = QgsDataSourceUri(_split(self.text)[1])
        uri.setDataSource(uri.schema(), name, uri.geometryColumn(), uri.sql(), uri.keyColumn())
        if isinstance(address, File):
            uri.setDatabase(address.path)
            address = address._replace(table=name)
        else:
            address = ServerTable(self.provider, uri)
        separator = ":" if self.provider == "ogr" else "://"
        return self._replace(text=self.provider + separator + uri.uri(False), address=address)


def resolve(text: str, has_geometry: bool = True) -> Destination:
    """Return the destination for the text of an output parameter."""
    if text in TEMPORARY or text.startswith("memory:"):
        return Destination(text)
    provider, address = _split(text)
    if not provider:
        # The default format in the settings plays no part: it only fills in the dialog.
        driver = _driver(text.rpartition(".")[2] if "." in text else "")
        path = _with_ending(text, driver) if driver else text + ".gpkg"
        return Destination(text, File(path), format_of(driver or "GPKG"))
    uri = QgsDataSourceUri(address)
    if provider != "ogr":
        if uri.geometryColumn() and not has_geometry:  # QGIS would look for that column
            uri.setGeometryColumn("")
            text = f"{provider}://{uri.uri(False)}"
        # Without a column for it in the address, QGIS drops the geometry.
        column = uri.geometryColumn()
        is_known = provider in ("postgres", "spatialite")
        form = Format(geometry=bool(column), geometry_column=column, any_change=not is_known)
        if provider == "postgres":
            form = form._replace(ignores_case=False, hex_blobs=True)
        if provider != "spatialite":
            return Destination(text, ServerTable(provider, uri), form, provider)
        # This provider numbers the rows itself, whatever a field of the key's name holds.
        form = form._replace(key=uri.keyColumn().casefold(), key_values=range(0), is_sqlite=True)
        return Destination(text, File(uri.database(), uri.table()), form, provider)
    path, table = uri.database(), uri.table()
    if not path:
        parts = QgsProviderRegistry.instance().decodeUri(provider, address)
        path, table = parts.get("path") or address, ""
    driver = _driver(os.path.basename(path).partition(".")[2])
    form = format_of(driver)
    shares_file = form.is_sqlite and _with_ending(path, driver) == path
    file = File(_with_ending(path, driver), table if shares_file else "")
    return Destination(text, file, form, provider)


def tell_of_renaming(destination: Destination, log: Log) -> None:
    """Say so if QGIS will add an ending to a file's own, as in x.mif.tab."""
    text, address = destination.text, destination.address
    if destination.provider or not isinstance(address, File) or address.path == text:
        return
    ending = os.path.splitext(text)[1][1:].lower()
    if ending.isalpha():  # which that of survey_2024.05 is not
        is_as_asked = "json" in ending  # the format is, under another of its endings
        (log.info if is_as_asked else log.warn)(
            Message(
                "QGIS does not write {asked} under that name, so the result is {path}. Choose "
                "another ending, or export the result.",
                asked=os.path.basename(text),
                path=address.path,
            )
        )


def _split(text: str) -> tuple[str, str]:
    """Return the provider, if one is named, and the address."""
    match = _PROVIDER.fullmatch(text)
    if match is None:
        return "", text
    provider, address = (match[1], match[2]) if match[1] else (match[3], match[4])
    return provider.lower().replace("postgis", "postgres"), address


def _driver(ending: str) -> str:
    return str(QgsVectorFileWriter.driverForExtension(ending))


def _with_ending(path: str, driver: str) -> str:
    """QGIS's writer adds its own ending to one that only GDAL knows: a.json.geojson."""
    described = QgsVectorFileWriter.MetaData()
    QgsVectorFileWriter.driverMetadata(driver, described)
    endings = ["shp"] if driver == SHAPEFILE_DRIVER else described.ext.split()
    if not endings or path.lower().endswith(tuple(f".{ending}" for ending in endings)):
        return path
    return f"{path}.{endings[0]}"
