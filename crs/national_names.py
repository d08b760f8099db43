"""What surveyors call a CRS in its own country, in that country's language."""

from __future__ import annotations

import re

from qgis.core import QgsCoordinateReferenceSystem

from .codes import with_code
from .definition import crs_name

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


def full_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Return the national name, if there is one, and then EPSG's."""
    crs = with_code(crs)
    authority, _, code = crs.authid().partition(":")
    national = _NAMES.get(int(code), "") if authority == "EPSG" and code.isdigit() else ""
    if region := re.match(r"UCS-2000 / LCS-(\d+)", crs.description()):
        national = f"МСК-{region[1]}"
    return f"{national} ({crs_name(crs)})" if national else crs_name(crs)
