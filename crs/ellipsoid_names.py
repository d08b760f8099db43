"""Ellipsoids by name: the core's catalogue first, then the list that QGIS has."""

from __future__ import annotations

from qgis.core import QgsEllipsoidUtils

from ..core.catalogue import catalogued, find_ellipsoid, name_key
from ..core.ellipsoid import Ellipsoid
from ..core.messages import GeodesyError, excerpt
from ..host.threads import lasting_crss


def named_ellipsoid(text: str) -> Ellipsoid:
    """Return the ellipsoid for a name, a code or a definition."""
    if ellipsoid := find_ellipsoid(text):
        return ellipsoid
    key = name_key(text)
    with lasting_crss():  # QGIS makes a CRS for each
        definitions = QgsEllipsoidUtils.definitions()
    for definition in definitions:
        code, shape = definition.acronym, definition.parameters
        name = definition.description.removesuffix(f" ({code})")
        if key in map(name_key, (code, name, definition.description, code.removeprefix("PROJ:"))):
            rf = max(shape.inverseFlattening, 0)
            return catalogued(name, shape.semiMajor, rf, shape.semiMinor)
    raise GeodesyError(
        "'{text}' is not a known ellipsoid. Give a name such as GRS80, WGS84, Krasowski or "
        "Bessel, a code such as EPSG:7024, or +a=… +rf=….",
        text=excerpt(text),
    )
