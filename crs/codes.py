"""The EPSG code of a CRS that is spelt some other way, and its name in its own country."""

from __future__ import annotations

import re
from contextlib import suppress
from functools import lru_cache

from qgis.core import QgsCoordinateReferenceSystem

from ..core.messages import GeodesyError
from ..host.gdal_calls import attempt, spatial_reference
from .definition import Crs, crs_name

_ZONES_1965 = {3120: "I", 2172: "II", 2173: "III", 2174: "IV", 2175: "V"}
_NAMES = {
    **{code: f"układ 1965, strefa {zone}" for code, zone in _ZONES_1965.items()},
    **{2171 + zone: f"PL-2000, strefa {zone}" for zone in range(5, 9)},
    **{3324 + zone: f"układ 1942, pas 3° nr {zone}" for zone in range(5, 9)},
    **{3330 + zone: f"układ 1942, pas 6° nr {zone}" for zone in range(3, 6)},
    2180: "PL-1992",
    3328: "układ GUGiK-80",
    4179: "układ 1942",
    9702: "PL-ETRF2000",
    **{28400 + zone: f"СК-42, зона {zone}" for zone in range(4, 8)},
    **{7824 + zone: f"СК-63, район X, зона {zone}" for zone in range(1, 8)},
    **{5558 + zone: f"УСК-2000, зона {zone}" for zone in range(4, 8)},
    **{6374 + zone: f"УСК-2000, 3° зона {zone}" for zone in range(7, 14)},
    4284: "СК-42",
    5561: "УСК-2000",
    **dict.fromkeys((3907, 8677, 31275), "HDKS, 5. zona"),
    **dict.fromkeys((3908, 8678, 31276), "HDKS, 6. zona"),
    3765: "HTRS96/TM",
}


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


def national_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Return what its own country calls a CRS that has an EPSG code; nothing if that is unknown."""
    if region := re.match(r"UCS-2000 / LCS-(\d+)", crs.description()):
        return f"МСК-{region[1]}"
    authority, _, code = crs.authid().partition(":")
    return _NAMES.get(int(code), "") if authority == "EPSG" and code.isdigit() else ""


def full_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the national name, if there is one, and then EPSG's."""
    crs = with_code(crs)
    national = national_name(crs)
    return f"{national} ({crs_name(crs)})" if national else crs_name(crs)
