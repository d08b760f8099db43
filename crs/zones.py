"""National zones: whether data lies in its own, and which of the family it does lie in."""

from __future__ import annotations

import re
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.arrays import Array
from ..core.messages import Message
from . import epsg
from .codes import epsg_twin
from .definition import Crs
from .projection import Projection

#: Degrees beyond its area of use from which a national zone is in doubt, and any other CRS.
ZONE_MARGIN, STRAY_MARGIN = 0.25, 5.0
#: Degrees by which a Polish county may reach across the meridian that bounds its zone.
COUNTY_OVERHANG = 0.4
#: What the names of a family's zones share. UTM's are used far beyond their edges on purpose.
_FAMILY = re.compile(r"(?!.*UTM).*?(?:zone |CM |LCS-|CS2000/)")
_SAMPLE = 50
#: The grids of Poland, Ukraine and Croatia, old and new.
_NATIONAL: tuple[int, ...] = (*range(2172, 2181), 3120, *range(3333, 3336), 3765, 8677, 8678)
_NATIONAL += (*range(5562, 5566), *range(28404, 28408), *range(7825, 7832))


class Zone:
    """A projected CRS and its area of use, however the CRS is spelt."""

    def __init__(self, crs: Crs) -> None:
        self._crs = crs
        self._known = epsg_twin(crs) or crs
        family = _FAMILY.match(self._known.horizontal.get("name", ""))
        self._family = family[0] if family and self._known.area else ""

    def outside(self, lat: Array, lon: Array) -> Array:
        """Return the numbers of some points that lie too far out; none if there are none."""
        area, margin = self._known.area, ZONE_MARGIN if self._family else STRAY_MARGIN
        if self._family.endswith(("CS2000/", "PL-2000 zone ")):
            margin = COUNTY_OVERHANG
        if not (area and self._crs.projected):
            return np.empty(0, np.intp)
        found = np.flatnonzero(~area.contains(lat, lon, margin) & np.isfinite(lat + lon))
        return found[:: found.size // _SAMPLE + 1]

    def misfit(self, x: Array, y: Array) -> Message:
        """Warn of coordinates that lie outside, and name the zones in which they would not."""
        fitting = [zone for zone in self.others if _fits(zone, x, y)]
        if fitting:
            return Message(
                "Some coordinates lie outside the area of use of {crs}, but they fit {others}. If "
                "that is their zone, correct the layer's CRS with 'Assign projection'.",
                crs=self._crs.label,
                others=_listed(fitting),
            )
        return Message(
            "Some features lie outside the area of use of {crs}. Check the CRS, and that easting "
            "and northing are not swapped.",
            crs=self._crs.label,
        )

    def unsuited(self, lat: Array, lon: Array) -> Message:
        """Warn of places that lie outside a target, and name the zones that they lie in."""
        covering = [zone for zone in self.others if _holds(zone, lat, lon)]
        return Message(
            "Some features lie outside the area of use of {crs}, where it distorts lengths. "
            "{remedy}",
            crs=self._crs.label,
            remedy=Message("Their zone is {others}.", others=_listed(covering))
            if covering
            else Message("Check TARGET_CRS."),
        )

    @cached_property
    def others(self) -> list[Crs]:
        """The other zones of its family."""
        codes = epsg.projected_crs_named(self._family) if self._family else []
        own = self._known.qgis.authid()
        found = (QgsCoordinateReferenceSystem(code) for code in codes if code != own)
        return [Crs(crs) for crs in found if crs.isValid()]


def zones_that_fit(declared: Crs, first: Array, second: Array) -> str:
    """Name the grids in which two columns lie, in either order: national ones, and a CRS's kin."""
    known = np.flatnonzero(np.abs(first) + np.abs(second) > 1000)[:_SAMPLE]
    if not known.size or min(np.median(np.abs(one[known])) for one in (first, second)) < 1000:
        return ""
    codes = [QgsCoordinateReferenceSystem(f"EPSG:{code}") for code in _NATIONAL]
    zones = [*Zone(declared).others, *(Crs(crs) for crs in codes if crs.isValid())]
    pairs = (first[known], second[known]), (second[known], first[known])
    fitting = {zone.label: zone for zone in zones if any(_fits(zone, *pair) for pair in pairs)}
    return _listed([zone for label, zone in fitting.items() if label != declared.label])


def _fits(zone: Crs, x: Array, y: Array) -> bool:
    with np.errstate(all="ignore"):
        lat, lon, _ = Projection(zone).to_geodetic(x, y, x)
        return _holds(zone, lat, lon)


def _holds(zone: Crs, lat: Array, lon: Array) -> bool:
    return bool(zone.area and zone.area.contains(lat, lon, 0.02).mean() >= 0.5)


def _listed(zones: list[Crs]) -> str:
    return ", ".join(f"{zone.label} ({zone.qgis.description()})" for zone in zones[:4])
