"""The names of datums and height systems, as EPSG, ESRI, MapInfo and their users spell them."""

from __future__ import annotations

import re
from functools import lru_cache
from typing import Any

from ..core.catalogue import find_ellipsoid, name_key

WGS_84 = "World Geodetic System 1984"
ETRS_89 = "European Terrestrial Reference System 1989"
SK_42 = "Pulkovo 1942"
UCS_2000 = "Ukraine 2000"
MGI_1901 = "MGI 1901"
#: Names in use that PROJ does not know.
_ALIASES = {
    **dict.fromkeys(("ucs2000", "usk2000", "уск2000"), UCS_2000),
    **dict.fromkeys(("sk42", "ск42", "cs42", "pulkovo42"), SK_42),
    **dict.fromkeys(("hdks", "hdks1901", "hr1901"), MGI_1901),
    # GDAL calls MapInfo's datum so, in whatever country.
    "serbiadatummgi1901": MGI_1901,
}
#: MapInfo's 999 and 9999 stand for any datum that is given by its parameters.
_NO_NAME = re.compile(r"unknown|unnamed|notspecified|userdefined|custom|krasovsky|^mif999")
#: These two names are stored, so they never change.
KRON86, EVRF2007 = "PL-KRON86-NH", "PL-EVRF2007-NH"
#: By words in EPSG's and ESRI's names for their datums.
_POLISH = {
    "baltic1986": KRON86,
    "kron86": KRON86,
    "europeanverticalreferenceframe2007": EVRF2007,
    "evrf2007": EVRF2007,
}


def usual_name(name: str) -> str:
    """Return EPSG's name for a datum that has another here, else the name as it is."""
    return _ALIASES.get(name_key(name.removeprefix("D_")), name)


def is_a_name(name: str) -> bool:
    """False for what stands in for a datum's name, such as that of its ellipsoid."""
    bare = name.removeprefix("D_")
    return not (_NO_NAME.search(name_key(bare)) or _is_ellipsoid(bare))


@lru_cache(maxsize=4096)
def datum_key(name: str) -> str:
    """Reduce a name to what tells it from other datums'."""
    return name_key(name).removesuffix("ensemble")


def _is_ellipsoid(name: str) -> bool:
    # These ellipsoids share their names with datums.
    key = name_key(name)
    return not key.startswith(("wgs", "world", "southamerican")) and bool(find_ellipsoid(key))


def system_of_datum(name: str) -> str:
    """Return one of Poland's two systems, else the datum's own name; empty if it has none."""
    key = name_key(name)
    if key.startswith(("unknown", "unnamed")):
        return ""
    return next((system for word, system in _POLISH.items() if word in key), name.replace("_", " "))


def system_in(reference: Any) -> str:
    """Return the system of GDAL's CRS for a file. Older QGIS drops that part on loading it."""
    return system_of_datum((reference and reference.GetAttrValue("VERT_DATUM")) or "")
