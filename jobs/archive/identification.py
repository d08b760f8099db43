"""What a dataset's numbers say of its CRS: whether the declared one holds, and which others fit."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message, joined
from ...crs import epsg
from ...crs.candidates import Candidate, CrsSearch, named, national_search
from ...crs.codes import epsg_twin
from ...crs.definition import crs_label, on_ellipsoid
from ...crs.grid_areas import NEAR_MARGIN, zone_offset
from ...crs.misprints import misprint_in, surely_meant
from ...crs.zones import Zone
from .file_samples import LIST, FoundLayer

#: The values of the inventory's field ``status``, which are never translated.
AGREES, IDENTIFIED, CONTRADICTED = "agrees", "identified", "contradicted"
AMBIGUOUS, UNKNOWN, UNREADABLE = "ambiguous", "unknown", "unreadable"
_BY_PLACE = Message("Give NEAR, to rule out those that would put it elsewhere.")
_BY_NEARER = Message("A smaller NEAR may rule some out.")
_ANY_WILL_DO = Message("These have the same definition, so any of them will do.")
_BY_RECORDS = Message(
    "Some differ only in their datum, by up to a few hundred metres, which numbers cannot tell. "
    "Look it up in the records, or lay the data over an orthophoto in each of them."
)


class Identity(NamedTuple):
    """A row's judgement. ``crs`` is the code to take the data in, if there is no doubt of it."""

    status: str
    finding: Message
    declared: str = ""
    crs: str = ""
    candidates: Sequence[Candidate] = ()
    #: What would settle it.
    advice: Sequence[Message] = ()

    @property
    def reason(self) -> Message:
        """The finding with its advice."""
        return joined([self.finding, *self.advice])


class CrsTest:
    """The test of one CRS, of any spelling, against the numbers of many layers."""

    def __init__(self, crs: Any) -> None:
        self.known = on_ellipsoid(crs)
        twin = self.known and epsg_twin(self.known)
        is_named = bool(self.known and self.known.known_datum)
        #: Its code, if it surely has one, and its name in any case.
        self.code = twin.label if twin and is_named else ""
        self.label = self.code or crs_label(crs)
        self._has_area = bool(self.known and (twin or self.known).area)

    @cached_property
    def misprint(self) -> Message | None:
        """What is wrong with the definition itself, if it is a well-known faulty one."""
        return misprint_in(self.known) if self.known else None

    def fits(self, layer: FoundLayer) -> bool:
        """Tell whether a layer's numbers lie where the CRS is used. That is the strict test."""
        return self.reading(layer) is not None

    def reading(self, layer: FoundLayer) -> Array | None:
        """Return the layer's sample that fits, with the axes in the order that does."""
        return next((rows for rows in _readings(layer) if self._holds(rows)), None)

    def contradiction(self, layer: FoundLayer) -> bool:
        """Tell whether a layer cannot be in the CRS. Data a little beyond its area can."""
        if self._zone is None or self.fits(layer) or not _readings(layer):
            return False
        if all(map(self._are_degrees, layer.samples)):
            return True
        return all(self._zone.contradiction(*rows.T) for rows in _readings(layer))

    def lies_in(self, layer: FoundLayer, search: CrsSearch) -> bool:
        """Tell whether the CRS puts some of a layer into the search's place, if there is one."""
        if search.near is None or self._zone is None or not _readings(layer):
            return True
        box = search.near.grown(NEAR_MARGIN)
        for rows in _readings(layer):
            lat, lon = np.nan_to_num(self._zone.locate(*rows.T), nan=999)
            (south, north), (west, east) = np.percentile([lat, lon], (20, 80), axis=1).T
            # Its point that is nearest to the place, were it a box.
            lat = np.append(lat, np.clip(box.south, south, north))
            lon = np.append(lon, np.clip(box.west, west, east))
            if box.contains(lat, lon, 0).any():
                return True
        return False

    def middle(self, layer: FoundLayer) -> Array:
        """Return the latitude and longitude at which the CRS puts a layer that fits it."""
        rows = self.reading(layer)
        if self._zone is None or rows is None:
            return np.full(2, np.nan)
        return np.ravel(self._zone.locate(*np.median(rows, axis=0)[:, None]))

    @cached_property
    def _zone(self) -> Zone | None:
        is_map = self.known and not self.known.geocentric
        return Zone(self.known) if self.known and is_map else None

    def _are_degrees(self, rows: Array) -> bool:
        """Some grids have a place for any small numbers. Those of our countries are degrees."""
        is_small = self.known and self.known.projected and np.median(np.abs(rows)) < 180
        return bool(is_small and national_search().candidates(rows))

    def _holds(self, rows: Array) -> bool:
        """With no area of use to go by, numbers of a national grid must have the zone's digit."""
        if not (self._zone and self.known and self._zone.holds(*rows.T)):
            return False
        if self._has_area:
            return not self._are_degrees(rows)
        others = [
            one for one in national_search().candidates(rows) if one.is_plain and one.is_at_home
        ]
        return not others or any(one.grid.zone_offset == zone_offset(self.known) for one in others)


class Identifier:
    """The judge of one layer after another."""

    def __init__(self, search: CrsSearch) -> None:
        self._search = search
        self._tests: dict[str, CrsTest] = {}

    def test_of(self, crs: Any) -> CrsTest:
        """Return the test of a CRS, which is made once."""
        key = crs.toWkt()
        if key not in self._tests:
            self._tests[key] = CrsTest(crs)
        return self._tests[key]

    def identify(self, layer: FoundLayer) -> Identity:
        """Return a layer's row."""
        declared = self.test_of(layer.declared)
        label = declared.label if layer.declared.isValid() else ""
        if layer.unreadable:
            return Identity(UNREADABLE, layer.unreadable, label)
        found = self._candidates(layer)
        if layer.crs_fault:
            return Identity(CONTRADICTED, layer.crs_fault, label, "", found)
        if declared.known is None:
            return self._undeclared(layer, found)._replace(declared=label)
        try:
            return self._declared(layer, declared, found)
        except GeodesyError as error:  # PROJ lacks its projection
            return Identity(UNKNOWN, error.message, label, "", found)

    def _candidates(self, layer: FoundLayer) -> list[Candidate]:
        found: dict[str, Candidate] = {}
        for rows in layer.samples:
            for one in self._search.candidates(rows, in_any_order=layer.kind == LIST):
                found.setdefault(one.code, one)
        return list(found.values())

    def _declared(self, layer: FoundLayer, declared: CrsTest, found: list[Candidate]) -> Identity:
        if declared.misprint:
            meant = surely_meant(layer.declared)
            code = meant.authid() if meant and not self.test_of(meant).contradiction(layer) else ""
            found.sort(key=lambda one: one.code != code)
            return Identity(CONTRADICTED, declared.misprint, declared.label, code, found)
        is_elsewhere = not declared.lies_in(layer, self._search)
        if declared.contradiction(layer) or (is_elsewhere and found):
            bare = self._undeclared(layer, found)
            finding = Message(
                "It declares {crs}, which would put it in the wrong place. {others}",
                crs=declared.label,
                others=bare.finding,
            )
            code = bare.crs if found and found[0].is_plain else ""
            return Identity(CONTRADICTED, finding, declared.label, code, found, bare.advice)
        reason = Message("The numbers fit the CRS that it declares.")
        if not _readings(layer):
            reason = Message("It has no coordinates to judge by.")
        elif is_elsewhere:
            reason = Message("The numbers fit the CRS that it declares, but it lies outside NEAR.")
        found.sort(key=lambda one: one.code != declared.code)
        return Identity(AGREES, reason, declared.label, declared.code, found)

    def _undeclared(self, layer: FoundLayer, found: list[Candidate]) -> Identity:
        if not _readings(layer):
            return Identity(UNKNOWN, Message("It has no coordinates to judge by."))
        if not found:
            return self._unknown(layer.samples[0])
        if len(layer.samples) > 1:
            reason = Message(
                "It has several pairs of coordinates, as a table of control points does. They fit "
                "{others}. Only if one pair is to be replaced by new numbers, give its CRS.",
                others=named(found),
            )
            return Identity(AMBIGUOUS, reason, candidates=found)
        is_one = _are_one_system(found)
        if is_one and sum(bool(one.grid.country) for one in found) <= 1:
            reason = Message("The numbers fit only {crs}.", crs=found[0].label)
            return Identity(IDENTIFIED, reason, "", found[0].code, found)
        origins = {one.grid.origin for one in found}
        advice = [_BY_NEARER if self._search.near else _BY_PLACE] * (len(origins) > 1)
        advice += [_ANY_WILL_DO if is_one else _BY_RECORDS] * (len(origins) < len(found))
        finding = Message("The numbers fit {others}.", others=named(found))
        return Identity(AMBIGUOUS, finding, candidates=found, advice=advice)

    def _unknown(self, rows: Array) -> Identity:
        x, y = (f"{value:.{0 if abs(value) > 360 else 3}f}" for value in np.median(rows, axis=0))
        finding = Message("The numbers, around {x} and {y}, fit no CRS that was tried.", x=x, y=y)
        place = Message("If it is in another country, give NEAR.")
        if self._search.near:
            place = Message("Check NEAR, or leave it empty.")
        local = Message("If they are of a local grid, only control points can place them.")
        return Identity(UNKNOWN, finding, advice=[place, local])


def _readings(layer: FoundLayer) -> list[Array]:
    """A list does not say which of its columns is the easting."""
    samples = [rows for rows in layer.samples if rows.size]
    return samples + [rows[:, ::-1] for rows in samples if layer.kind == LIST]


def _are_one_system(found: Sequence[Candidate]) -> bool:
    """Some codes differ only in the order of their axes, and some of Ukraine's only in name."""
    first = found[0].grid
    return all(
        (one.grid.origin, one.grid.scale) == (first.origin, first.scale)
        and epsg.same_datum(one.grid.datum, first.datum)
        for one in found
    )
