"""The CRSs that some numbers may be in: all those in which they lie where the CRS is used."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import lru_cache
from typing import Callable, NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..core.arrays import Array
from ..core.bounding_box import BoundingBox
from ..core.messages import GeodesyError, Message, joined
from . import epsg
from .countries import CROATIA, POLAND, UKRAINE, countries_in, names_country, search_name
from .definition import Crs
from .grid_areas import GridArea

#: EPSG's codes for the systems of each country, old and new, the most common first.
_NATIONAL = {
    POLAND: (3120, *range(2172, 2181), *range(3329, 3336), 3328, 9702, 4179),
    UKRAINE: (
        *(*range(7825, 7832), *range(28404, 28408), *range(5562, 5566), *range(6381, 6388)),
        *(9821, *range(9831, 9842), *range(9851, 9866)),
        *(*range(2523, 2530), *range(2494, 2498), *range(2582, 2589), *range(5566, 5577)),
        *(4284, 5561),
    ),
    CROATIA: (8677, 8678, 3765, 3766, 3767, 3768, 4761, 3906),
}
#: WGS84, ETRS89, UTM on each of them, and Web Mercator, which all three countries use.
_SHARED = (4326, 4258, *range(32633, 32638), *range(25833, 25838), 3857)
#: Each country with its seas.
_BOXES = {
    POLAND: BoundingBox(14.1, 49.0, 24.2, 56.0),
    UKRAINE: BoundingBox(22.1, 43.1, 40.3, 52.4),
    CROATIA: BoundingBox(13.0, 41.6, 19.5, 46.6),
}
#: Degrees each way. A larger place has too many CRSs to try, and rules out too few.
LARGEST_PLACE = 30
#: Degrees around that place which data that reaches into it may cover.
_AROUND = 3.0
#: The points that stand for a dataset, and the candidates that a sentence names.
_SAMPLED, _NAMED = 100, 6
#: Numbers below this are not those of a national grid.
_SMALL = 10_000


class Candidate(NamedTuple):
    """A CRS in which some numbers lie, and how they must be read for that."""

    grid: GridArea
    is_swapped: bool
    lacks_digit: bool
    #: Whether they are on its country's land, and not only near its area of use.
    is_at_home: bool

    @property
    def code(self) -> str:
        """Such as EPSG:2174."""
        return self.grid.code

    @property
    def is_plain(self) -> bool:
        """Whether the numbers fit as they stand."""
        return not (self.is_swapped or self.lacks_digit)

    @property
    def label(self) -> Message | str:
        """Its code and name for a message, with any condition."""
        crs: Message | str = f"{self.code} ({self.grid.name})"
        if self.lacks_digit:
            crs = Message("{crs} without the zone's leading digit", crs=crs)
        return Message("{crs} with X and Y swapped", crs=crs) if self.is_swapped else crs


class CrsSearch:
    """The search among the systems of Poland, Ukraine and Croatia.

    Given a place ``near`` which the data lies, it is among all of EPSG's for that place too.
    """

    def __init__(self, near: BoundingBox | None = None) -> None:
        self.near = near
        self._grids = _national_grids() if near is None else _grids_near(near)
        self._order = {grid.code: number for number, grid in enumerate(self._grids)}
        boxes = np.array([grid.box for grid in self._grids]).reshape(-1, 2, 2)
        shifts = np.array([(grid.zone_offset or math.nan, 0) for grid in self._grids])
        #: For each grid, with its zone's digit and without it: the lowest and the highest corner.
        self._boxes = np.stack([boxes, boxes - shifts.reshape(-1, 1, 2)])

    def candidates(self, sample: Array, *, in_any_order: bool = False) -> list[Candidate]:
        """Return those for rows of x and y, the likeliest first. Half of the rows must fit.

        If the axes may be ``in_any_order``, as in a list, none counts as swapped.
        """
        points = telling_points(sample)
        found = [*self._fitting(points, False), *self._fitting(points[:, ::-1], True)]
        if in_any_order:
            found = [one._replace(is_swapped=False) for one in found]
        found.sort(key=self._rank)
        first: dict[str, Candidate] = {}
        for one in found:
            first.setdefault(one.code, one)
        return list(first.values())

    def _rank(self, one: Candidate) -> tuple[bool, bool, bool, int]:
        return one.lacks_digit, one.is_swapped, not one.is_at_home, self._order[one.code]

    def _fitting(self, points: Array, is_swapped: bool) -> Iterator[Candidate]:
        if not points.size:
            return
        low, high = self._boxes[:, :, None, 0], self._boxes[:, :, None, 1]
        shares = ((points >= low) & (points <= high)).all(axis=-1).mean(axis=-1)
        for lacks_digit, number in np.argwhere(shares >= 0.5).tolist():
            grid = self._grids[number]
            whole = points + np.array([grid.zone_offset * lacks_digit, 0])
            if grid.holds(whole):
                yield Candidate(grid, is_swapped, bool(lacks_digit), grid.is_home_of(whole))


def telling_points(sample: Array) -> Array:
    """Return a few rows of a sample, without the empty points and legends that lie at 0,0."""
    points = sample[np.isfinite(sample).all(axis=1) & sample.any(axis=1)]
    is_large = np.abs(points).max(axis=1, initial=0) >= _SMALL
    points = points[is_large] if is_large.sum() > len(points) / 5 else points
    return points[:: len(points) // _SAMPLED + 1]


@lru_cache(maxsize=1)
def national_search() -> CrsSearch:
    """Return the search that knows of no place. It holds plain numbers, so threads may share it."""
    return CrsSearch()


def national_codes(country: str = "") -> list[str]:
    """Return the codes of one country's own systems, or of all three's."""
    lists = (numbers for name, numbers in _NATIONAL.items() if country in ("", name))
    return [f"EPSG:{number}" for numbers in lists for number in numbers]


def named(candidates: Sequence[Candidate]) -> Message | str:
    """Return the likeliest ones as a part of a sentence."""
    labels = [one.label for one in candidates[:_NAMED]] + ["…"] * (len(candidates) > _NAMED)
    return joined(labels, ", ")


def numbers_fit(sample: Array, *, in_any_order: bool = False) -> Message | str:
    """Return the sentence that names the candidates for rows of x and y; nothing if none is."""
    found = national_search().candidates(sample, in_any_order=in_any_order)
    return Message("The numbers fit {others}.", others=named(found)) if found else ""


def required_crs(
    crs: QgsCoordinateReferenceSystem, name: str, sample: Callable[[], Array] | None = None
) -> QgsCoordinateReferenceSystem:
    """Return a layer's CRS. If it has none, say how to assign one, and which its points fit."""
    if not crs.isValid():
        raise GeodesyError(
            "The layer '{layer}' has no CRS. Assign the one that its coordinates are in, with "
            "'Assign projection' or in Layer Properties > Source, and run this again. {others}",
            layer=name,
            others=numbers_fit(sample()) if sample else "",
        )
    return crs


def _national_grids(near: BoundingBox | None = None) -> list[GridArea]:
    grids = []
    for country, numbers in (*_NATIONAL.items(), ("", _SHARED)):
        boxes = [_BOXES[country]] if country else list(_BOXES.values())
        for number in numbers:
            with suppress(GeodesyError):  # an older database lacks it
                grids.append(GridArea.of(Crs.of_code(f"EPSG:{number}"), boxes, country, near))
    return [grid for grid in grids if grid.area]


def _grids_near(near: BoundingBox) -> list[GridArea]:
    """EPSG's areas are boxes, so a CRS must also name a country of the place, or none at all."""
    if max(near.width, near.north - near.south) > LARGEST_PLACE:
        raise GeodesyError(
            "NEAR is over {limit}° across. Give a smaller extent, or none.", limit=LARGEST_PLACE
        )
    countries = countries_in(near)
    is_named = bool(countries) and all(epsg.knows_place(search_name(one)) for one in countries)
    grids = {grid.code: grid for grid in _national_grids(near)}
    for code, area in epsg.crss_used_in(near):
        is_local = area.width >= 180 or any(names_country(area, one) for one in countries)
        if is_local or not is_named:
            with suppress(GeodesyError):  # PROJ lacks its projection
                grid = GridArea.of(Crs.of_code(code), [near.grown(_AROUND)], "", near)
                home = grids.get(code, grid)
                grids[code] = grid._replace(country=home.country, home=home.home)
    return [grid for grid in grids.values() if grid.area]
