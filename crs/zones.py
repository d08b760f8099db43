"""National zones: whether data lies in its own, and which of the family it does lie in."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.arrays import Array
from ..core.messages import Message
from . import epsg
from .candidates import Candidate, national_codes, national_search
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
#: Degrees past its area within which numbers fit a grid; and a zone next to the declared one.
_EDGE, _NEIGHBOURING = 0.02, 0.75
#: Metres by which two datums and the middles of some points may differ, for one place.
_SAME_PLACE = 2000.0


class Zone:
    """A CRS and its area of use, however the CRS is spelt."""

    def __init__(self, crs: Crs) -> None:
        self._crs = crs
        self._known = epsg_twin(crs) or crs
        family = _FAMILY.match(self._known.horizontal.get("name", ""))
        self._family = family[0] if family and self._known.area else ""
        self._margin = ZONE_MARGIN if self._family else STRAY_MARGIN
        if self._family.endswith(("CS2000/", "PL-2000 zone ")):
            self._margin = COUNTY_OVERHANG

    def outside(self, lat: Array, lon: Array) -> Array:
        """Return the numbers of some points that lie too far out; none if there are none."""
        return _some(self._is_beyond(lat, lon, self._margin))

    def holds(self, x: Array, y: Array) -> bool:
        """Tell whether half of some coordinates have a place in its area, or just beyond that."""
        lat, lon = self.locate(x, y)
        area, margin = self._known.area, min(self._margin, COUNTY_OVERHANG)
        is_inside = area.contains(lat, lon, margin) if area else np.isfinite(lat + lon)
        return bool(is_inside.size and is_inside.mean() >= 0.5)

    def area_warning(self, x: Array, y: Array, lat: Array, lon: Array) -> Message | None:
        """Warn of coordinates that lie outside; and of those with no place that fit elsewhere."""
        if (stray := self.outside(lat, lon)).size:
            return self._misfit(self._fitting(x[stray], y[stray]))
        lost = _some(np.isfinite(x + y) & np.isnan(lat + lon))
        fitting = self._fitting(x[lost], y[lost])
        return self._misfit(fitting) if fitting else None

    def contradiction(
        self, x: Array, y: Array, *, must_fit_another: bool = False
    ) -> Message | None:
        """Say that this cannot be the CRS of some data, if a sample of its coordinates shows that.

        Most of them must lie far outside; or outside, and in another grid of the same country.
        """
        known = np.isfinite(x + y)
        if self._crs.geocentric or not known.any():
            return None
        x, y = x[known], y[known]
        lat, lon = self.locate(x, y)
        is_lost = np.isnan(lat + lon)
        is_outside = is_lost | self._is_beyond(lat, lon, self._margin)
        if is_outside.mean() <= 0.5:
            return None
        is_far = (is_lost | self._is_beyond(lat, lon, STRAY_MARGIN)).mean() > 0.5
        x, y = x[_some(is_outside)], y[_some(is_outside)]
        if is_far:
            fitting = self._fitting(x, y)
            return self._misfit(fitting) if fitting or not must_fit_another else None
        at_home = self._fitting_at_home(x, y)
        if all(one.same_numbers(self._crs) for one in at_home):
            return None
        return self._misfit(at_home if _are_of_a_grid(x, y) else [])

    def locate(self, x: Array, y: Array) -> tuple[Array, Array]:
        """Return latitudes and longitudes, with NaN for coordinates that have none."""
        with np.errstate(all="ignore"):
            lat, lon, _ = self._projection.to_geodetic(x, y, x)
        return lat, lon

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
        return _crss(code for code in codes if code != self._known.label)

    @cached_property
    def _projection(self) -> Projection:
        return Projection(self._crs)

    def _is_beyond(self, lat: Array, lon: Array, margin: float) -> Array:
        area = self._known.area
        if not (area and self._crs.projected):
            return np.zeros(lat.shape, bool)
        return ~area.contains(lat, lon, margin) & np.isfinite(lat + lon)

    def _misfit(self, fitting: list[Crs]) -> Message:
        if fitting:
            return Message(
                "Some coordinates lie outside the area of use of {crs}, but they fit {others}. If "
                "that is their CRS, give it to the layer in Layer Properties > Source, or with "
                "'Assign projection'.",
                crs=self._crs.label,
                others=_listed(fitting),
            )
        return Message(
            "Some features lie outside the area of use of {crs}. Check the CRS, and that easting "
            "and northing are not swapped.",
            crs=self._crs.label,
        )

    def _fitting(self, x: Array, y: Array) -> list[Crs]:
        """Return the likeliest grids for coordinates that lie outside this one."""
        if not (x.size and _are_of_a_grid(x, y)):
            return []
        if at_home := self._fitting_at_home(x, y):
            return at_home
        if self._crs.projected and _fits(self._known, y, x):
            return []
        return _crss(one.code for one in _plain_candidates(x, y))

    def _fitting_at_home(self, x: Array, y: Array) -> list[Crs]:
        """Return the zones of its family in which they lie, else those of its country."""
        if kin := [zone for zone in self.others if _fits(zone, x, y)]:
            return kin
        found = (one for one in _plain_candidates(x, y) if one.is_at_home)
        own = self._known.label
        return _crss(one.code for one in found if own in national_codes(one.grid.country))


def zones_that_fit(declared: Crs | None, first: Array, second: Array) -> str:
    """Name the grids in which two columns lie, in either order: national ones, and a CRS's kin."""
    known = np.flatnonzero(np.abs(first) + np.abs(second) > 1000)[:_SAMPLE]
    if not (known.size and _are_of_a_grid(first[known], second[known])):
        return ""
    kin = Zone(declared).others if declared else []
    pairs = (first[known], second[known]), (second[known], first[known])
    codes = [one.label for one in kin if any(_fits(one, *pair, _NEIGHBOURING) for pair in pairs)]
    found = national_search().candidates(np.column_stack(pairs[0]), in_any_order=True)
    codes += (one.code for one in found if one.is_plain)
    own = declared.label if declared else ""
    return _listed(_crss(code for code in dict.fromkeys(codes) if code != own))


def zones_that_place(lat: float, lon: float, pairs: Sequence[tuple[float, float]]) -> str:
    """Name the national and regional grids in which a place has one of some pairs of numbers."""
    place, fitting = (np.array([lat]), np.array([lon])), []
    for zone in _crss(national_codes()):
        if zone.projected and zone.area and zone.area.contains(*place, COUNTY_OVERHANG).all():
            x, y, _ = Projection(zone).from_geodetic(*place, np.zeros(1))
            misses = (math.dist(sorted(pair), sorted([x[0], y[0]])) for pair in pairs)
            if any(miss < _SAME_PLACE for miss in misses):
                fitting.append(zone)
    return _listed(fitting)


def _plain_candidates(x: Array, y: Array) -> list[Candidate]:
    return [one for one in national_search().candidates(np.column_stack([x, y])) if one.is_plain]


def _crss(codes: Iterable[str]) -> list[Crs]:
    return [Crs(crs) for crs in map(QgsCoordinateReferenceSystem, codes) if crs.isValid()]


def _some(marked: Array) -> Array:
    """Return the numbers of a few of the marked points."""
    found = np.flatnonzero(marked)
    return found[:: found.size // _SAMPLE + 1]


def _are_of_a_grid(first: Array, second: Array) -> bool:
    return all(np.median(np.abs(one)) >= 1000 for one in (first, second))


def _fits(zone: Crs, x: Array, y: Array, margin: float = _EDGE) -> bool:
    with np.errstate(all="ignore"):
        lat, lon, _ = Projection(zone).to_geodetic(x, y, x)
        return _holds(zone, lat, lon, margin)


def _holds(zone: Crs, lat: Array, lon: Array, margin: float = _EDGE) -> bool:
    return bool(zone.area and zone.area.contains(lat, lon, margin).mean() >= 0.5)


def _listed(zones: list[Crs]) -> str:
    return ", ".join(f"{zone.label} ({zone.qgis.description()})" for zone in zones[:4])
