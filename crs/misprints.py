"""Definitions that have a national grid's numbers, and are not that grid."""

from __future__ import annotations

from functools import lru_cache

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.catalogue import GRS80
from ..core.messages import Message
from ..core.uklad1965 import ZONES_1965
from ..host.log import Log
from .datum_names import WGS_84
from .definition import Crs, crs_label, on_ellipsoid
from .projection import CODES_1965, MISPRINTED_NORTHING, zone_1965

#: Układ 1965 and GUGiK-80. Nothing else has their numbers.
UNMISTAKABLE = (*CODES_1965.values(), "EPSG:3328")
#: Poland's 1942, SK-42, SK-63, UCS-2000 with its regional systems, and HDKS.
_OTHERS: tuple[int, ...] = (*range(3329, 3336), *range(28404, 28408), *range(7825, 7832))
_OTHERS += (*range(5562, 5566), *range(6381, 6388), 9821, *range(9831, 9842), *range(9851, 9866))
_OTHERS += (8677, 8678)


def misprint_in(crs: Crs) -> Message | None:
    """Return what is wrong with a well-known faulty definition of a national grid."""
    zone = zone_1965(crs)
    if zone and zone.false_northing == MISPRINTED_NORTHING:
        return Message(
            "EPSG:2171 is a deprecated zone I of układ 1965, with a false northing that is "
            "wrong by 180 km. Zone I is EPSG:3120."
        )
    if zone := zone_1965(crs, "Stereographic"):
        return Message(
            "The CRS has the numbers of układ 1965 with the projection Stereographic, where "
            "Double_Stereographic belongs. That is metres off. Use {code} instead.",
            code=CODES_1965[next((n for n, own in ZONES_1965.items() if own == zone), 1)],
        )
    if meant := grids_meant_by(crs):
        return Message(
            "{crs} has the numbers of a national grid on another datum, as a MapInfo file often "
            "has. That is over 100 m off. If the data is in {meant}, assign that CRS, or set "
            "SOURCE_CRS.",
            crs=crs.label,
            meant=" / ".join(meant),
        )
    return None


def warn_if_misprinted(crs: Crs, log: Log) -> None:
    """Warn about such a definition."""
    if misprint := misprint_in(crs):
        log.warn(misprint)


def grids_meant_by(crs: Crs) -> list[str]:
    """Return the grids on older ellipsoids whose numbers a CRS has on a modern one."""
    is_custom = crs.projected and not crs.qgis.authid().startswith("EPSG:")
    if not (is_custom and crs.unit == "metre" and crs.ellipsoid.same_shape(GRS80)):
        return []
    own, is_by_default = crs.conversion_parameters(), crs.on_datum(WGS_84) or not crs.datum_is_named
    return [
        code
        for code, numbers in _numbers_of_grids().items()
        if (is_by_default or code in UNMISTAKABLE)
        and len(own) == len(numbers)
        and np.allclose(own, numbers, rtol=0, atol=1e-6)
    ]


def surely_meant(given: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem | None:
    """Return the grid that such a CRS must stand for, if there is no doubt of it."""
    meant = grids_meant_by(crs) if (crs := on_ellipsoid(given)) else []
    return QgsCoordinateReferenceSystem(meant[0]) if meant and meant[0] in UNMISTAKABLE else None


def taken_as_meant(name: str, meant: QgsCoordinateReferenceSystem) -> Message:
    """Return the warning for data that is taken as in that grid."""
    return Message(
        "The CRS of '{layer}' has the numbers of {crs} on another datum, as a MapInfo file often "
        "has. The data is taken as in {crs}. Set SOURCE_CRS to confirm that, or to correct it.",
        layer=name,
        crs=crs_label(meant),
    )


@lru_cache(maxsize=1)
def _numbers_of_grids() -> dict[str, list[float]]:
    codes = (*UNMISTAKABLE, *(f"EPSG:{number}" for number in _OTHERS))
    known = {code: on_ellipsoid(QgsCoordinateReferenceSystem(code)) for code in codes}
    return {code: crs.conversion_parameters() for code, crs in known.items() if crs}
