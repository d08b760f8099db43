"""Files and tables, and whether writing one would harm another."""

from __future__ import annotations

import os
import re
from typing import NamedTuple, Union

from qgis.core import QgsDataSourceUri

from . import postgis

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx")
#: The files that make up a dataset, by the ending of the one that names it.
_PARTS = {
    **dict.fromkeys((".shp", ".shx", ".dbf"), _SHAPEFILE),
    **{
        ending: (ending, *(f"{ending}-{log}" for log in ("wal", "shm", "journal")))
        for ending in (".gpkg", ".sqlite")
    },
    **{
        ending: (ending, ".tfw", *(f"{ending}.{aid}" for aid in ("aux.xml", "ovr", "msk")))
        for ending in (".tif", ".tiff")
    },
    ".tab": (".tab", ".dat", ".map", ".id", ".ind"),
    ".mif": (".mif", ".mid"),
    ".gml": (".gml", ".xsd", ".gfs"),
}


class File(NamedTuple):
    """A dataset on disk, or one table of a GeoPackage or an SQLite database."""

    path: str
    table: str = ""
    #: For a view or a query, SQL that names the tables it reads.
    query: str = ""

    @property
    def label(self) -> str:
        """Its name in messages."""
        return f"{self.path}, {self.table}" if self.table else self.path

    def parts(self) -> list[str]:
        """Return the paths of all its files, whether or not they exist."""
        stem, ending = os.path.splitext(self.path)
        endings = _PARTS.get(ending.lower(), ())
        others = [stem + spelt for one in endings for spelt in (one, one.upper())]
        return list(dict.fromkeys([self.path, *others]))

    def harmed_by(self, output: Address) -> bool:
        """Tell whether writing an output would change this."""
        if not isinstance(output, File):
            return False
        if self.table and output.table and not _reads(self.table, self.query, output.table):
            return False
        return any(_same_file(own, other) for own in self.parts() for other in output.parts())


class ServerTable(NamedTuple):
    """A table on a database server, or a query of some."""

    provider: str
    uri: QgsDataSourceUri

    @property
    def label(self) -> str:
        """Its name in messages, which leaves out how to connect."""
        uri = self.uri
        return ".".join(filter(None, (uri.database() or uri.service(), uri.schema(), uri.table())))

    def harmed_by(self, output: Address) -> bool:
        """Two addresses lead to one server, unless both answer and say otherwise."""
        if not isinstance(output, ServerTable) or output.provider != self.provider:
            return False
        own, other = self.uri, output.uri
        query = own.table() if own.table().startswith("(") else ""
        if not _reads(own.table(), query, other.table()):
            return False
        # What an address leaves out comes from a service file, the environment or the server.
        for names in ((own.database(), other.database()), (own.schema(), other.schema())):
            if all(names) and _name_key(names[0]) != _name_key(names[1]):
                return False
        return not (self.provider == postgis.PROVIDER and postgis.differ(own, other))


Address = Union[File, ServerTable]


def _name_key(name: str) -> bytes:
    return name.casefold().encode()[: postgis.NAME_BYTES]


def names_table(query: str, name: str) -> bool:
    """Tell whether some SQL has a table's name in it."""
    return bool(re.search(rf"(?<!\w){re.escape(name)}(?!\w)", query, re.IGNORECASE))


def _reads(table: str, query: str, name: str) -> bool:
    return _name_key(table) == _name_key(name) or names_table(query, name)


def _same_file(first: str, second: str) -> bool:
    paths = [os.path.realpath(archive_of(path)) for path in (first, second)]
    if all(map(os.path.exists, paths)):
        return os.path.samefile(*paths)
    # Of two files still to be made, it is not known whether the disk tells capitals apart.
    return not any(map(os.path.exists, paths)) and paths[0].casefold() == paths[1].casefold()


def beside(path: str, ending: str) -> str:
    """Return the file with a path's stem and another ending, in either case; nothing if none is."""
    spelt = (os.path.splitext(path)[0] + one for one in (ending, ending.upper()))
    return next(filter(os.path.isfile, spelt), "")


def archive_of(path: str) -> str:
    """Return the file on disk for a path through GDAL's /vsizip/ and its like."""
    inside = re.fullmatch(r"/vsi(?:zip|gzip|tar)/\{?(.+?\.(?:zip|gz|tar|tgz))\b.*", path, re.I)
    return inside[1] if inside else path
