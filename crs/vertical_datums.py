"""The height system that a vertical CRS stands for."""

from __future__ import annotations

from typing import Any

from ..core.catalogue import name_key

#: These two names are stored, so they never change.
KRON86, EVRF2007 = "PL-KRON86-NH", "PL-EVRF2007-NH"
#: By words in EPSG's and ESRI's names for their datums.
_POLISH = {
    "baltic1986": KRON86,
    "kron86": KRON86,
    "europeanverticalreferenceframe2007": EVRF2007,
    "evrf2007": EVRF2007,
}


def system_of_datum(name: str) -> str:
    """Return one of Poland's two systems, else the datum's own name; empty if it has none."""
    key = name_key(name)
    if key.startswith(("unknown", "unnamed")):
        return ""
    return next((system for word, system in _POLISH.items() if word in key), name.replace("_", " "))


def system_in(reference: Any) -> str:
    """Return the system of GDAL's CRS for a file. Older QGIS drops that part on loading it."""
    return system_of_datum((reference and reference.GetAttrValue("VERT_DATUM")) or "")
