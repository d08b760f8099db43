"""The grid that a country's data is expected in."""

from __future__ import annotations

from bisect import bisect
from collections.abc import Iterable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.messages import GeodesyError, LocalisedNumber, Message
from ..crs.countries import CROATIA, POLAND, UKRAINE
from ..crs.zones import COUNTY_OVERHANG
from ..host.log import Log
from ..layers.footprint import Footprint

#: The EPSG codes of the zones from west to east, and the meridians between them.
_GRIDS = {
    POLAND: ((2176, 2177, 2178, 2179), (16.5, 19.5, 22.5)),
    UKRAINE: ((5562, 5563, 5564, 5565), (24.0, 30.0, 36.0)),
    CROATIA: ((3765,), ()),
}


def national_zones(footprint: Footprint | None) -> list[QgsCoordinateReferenceSystem]:
    """Return the zone at the data's centre, and then the country's others."""
    if footprint is None:
        raise GeodesyError("Set TARGET_CRS: data with no CRS does not say where it lies.")
    country = footprint.country(footprint.crs)
    if country not in _GRIDS:  # the map is rough, and a border town must count
        country = next(filter(footprint.touches, _GRIDS), "")
    if country not in _GRIDS or footprint.is_empty:
        footprint.refuse_wrong_crs()
        raise GeodesyError(
            "Set TARGET_CRS: there is a default only in Poland, Ukraine and Croatia. {cause}",
            cause=footprint.other_cause(),
        )
    codes, meridians = _GRIDS[country]
    own = codes[bisect(meridians, footprint.centre[1])]
    return _of_codes(sorted(codes, key=lambda code: abs(code - own)))


def every_national_zone() -> list[QgsCoordinateReferenceSystem]:
    """Return the zones of all three countries."""
    return _of_codes(code for codes, _ in _GRIDS.values() for code in codes)


def _of_codes(codes: Iterable[int]) -> list[QgsCoordinateReferenceSystem]:
    return [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in codes]


def warn_near_boundary(zone: str, footprint: Footprint, log: Log) -> None:
    """Warn where the meridians alone cannot tell the zone, which is given by its code."""
    for country, (codes, meridians) in _GRIDS.items():
        for west, east, meridian in zip(codes, codes[1:], meridians):
            pair = [f"EPSG:{west}", f"EPSG:{east}"]
            beyond = (footprint.lon - meridian) * (1 if zone == pair[0] else -1)
            if zone in pair and np.any(beyond > -COUNTY_OVERHANG):
                pair.remove(zone)
                log.warn(_near_boundary(country, zone, LocalisedNumber(f"{meridian:g}"), pair[0]))


def _near_boundary(country: str, crs: str, meridian: str, other: str) -> Message:
    if country == POLAND:
        return Message(
            "{crs} was chosen by the meridians, but the zones of PL-2000 follow county "
            "borders, and the data is near {meridian}°E. If its county is in {other}, set "
            "TARGET_CRS.",
            crs=crs,
            meridian=meridian,
            other=other,
        )
    return Message(
        "{crs} was chosen by the meridians, and the data is near {meridian}°E, so its neighbours "
        "may go to {other}. Set TARGET_CRS to keep them in one zone.",
        crs=crs,
        meridian=meridian,
        other=other,
    )
