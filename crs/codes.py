"""The EPSG code of a CRS that is spelt some other way."""

from __future__ import annotations

from contextlib import suppress

from qgis.core import QgsCoordinateReferenceSystem

from ..core.messages import GeodesyError
from ..host.gdal_calls import attempt, spatial_reference
from .definition import Crs


def with_code(given: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return the EPSG CRS that a CRS is the same as, if there is just one; else the argument."""
    if not given.isValid() or given.authid().startswith("EPSG:"):
        return given
    with suppress(GeodesyError):  # a local system
        crs = Crs(given)
        if crs.datum_is_named and not (crs.towgs84 or crs.compound):
            same = [found for found in _candidates(crs) if found.same_as(crs)]
            same = [found for found in same if found.on_datum(crs.datum)] or same
            if len(same) == 1:
                return same[0].qgis
    return given


def _candidates(crs: Crs) -> list[Crs]:
    if not crs.projected:
        return [Crs(QgsCoordinateReferenceSystem(code)) for code in [crs.geographic_code] if code]
    # A PROJ string has lost its names, which would narrow PROJ's search to the datum's own CRSs.
    bare = spatial_reference(crs.qgis.toProj())
    matches = (bare and attempt(bare.FindMatches)) or []
    codes = [m.GetAuthorityCode(None) for m, _ in matches if m.GetAuthorityName(None) == "EPSG"]
    known = (QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in codes)
    return [Crs(found) for found in known if found.isValid()]
