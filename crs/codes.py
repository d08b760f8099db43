"""The EPSG code of a CRS that is spelt some other way."""

from __future__ import annotations

from contextlib import suppress
from functools import lru_cache

from qgis.core import QgsCoordinateReferenceSystem

from ..core.messages import GeodesyError
from ..host.gdal_calls import attempt, spatial_reference
from .definition import Crs


def with_code(given: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return the EPSG CRS that a CRS is the same as, if there is just one; else the argument."""
    if given.isValid() and not given.authid().startswith("EPSG:"):
        with suppress(GeodesyError):  # a local system
            crs = Crs(given)
            if crs.datum_is_named and not crs.towgs84 and (twin := epsg_twin(crs)):
                return twin.qgis if twin.same_as(crs) else given
    return given


@lru_cache(maxsize=16)
def epsg_twin(crs: Crs) -> Crs | None:
    """Return the one EPSG CRS of this definition; on any datum, if it names no known one."""
    if crs.qgis.authid().startswith("EPSG:"):
        return crs
    same = [found for found in _candidates(crs) if found.same_but_for_datum(crs)]
    if crs.known_datum:
        same = [found for found in same if found.same_datum(crs)]
        same = [found for found in same if found.on_datum(crs.datum)] or same
    return same[0] if len(same) == 1 else None


def _candidates(crs: Crs) -> list[Crs]:
    if not crs.projected:
        return [Crs.of_code(crs.known_datum.crs)] if crs.known_datum else []
    # A PROJ string has lost its names, which would narrow PROJ's search to the datum's own CRSs.
    bare = spatial_reference(crs.qgis.toProj())
    matches = (bare and attempt(bare.FindMatches)) or []
    codes = [m.GetAuthorityCode(None) for m, _ in matches if m.GetAuthorityName(None) == "EPSG"]
    known = (QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in codes)
    return [Crs(found) for found in known if found.isValid()]
