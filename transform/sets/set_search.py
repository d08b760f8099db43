"""The published Helmert sets for a pair of datums, best first where the data lies."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

import numpy as np

from ...core.arrays import Array
from ...core.catalogue import GRS80
from ...core.ecef import geodetic_to_ecef
from ...core.ellipsoid import Ellipsoid
from ...core.parameter_set import G110, UCS2000_ETRS89, ParameterSet, Side
from ...crs import epsg
from ...crs.countries import names_country
from ...crs.datum_names import WGS_84, datum_key
from ...crs.definition import Crs
from ...layers.footprint import Footprint

#: Metres: EPSG's accuracy of the WGS84 ensemble, which the global frames all lie within.
GLOBAL_FRAMES = 2.0
#: Metres. Two datums that may lie further apart than this are not one modern frame.
LARGEST_GAP = 3.0
#: Metres. A +towgs84 is a published set's if their translations are this close.
ROUNDED = 0.3
#: Metres. A set that lands this far from most others for the same datums and place is misprinted,
#: as Kosovo's is, whose rotations have the signs of the other convention.
MISPRINTED = 300.0


def usable_sets(
    only_plain: bool = True, on: Ellipsoid | None = None
) -> Iterator[tuple[Side, ParameterSet, Side]]:
    """Yield each set both ways round. A plain one states its accuracy, and is timeless.

    With ``on``, only those that start on that ellipsoid.
    """
    for found in (G110, UCS2000_ETRS89, *epsg.current_sets(on)):
        is_plain = found.accuracy is not None and not any(found.helmert.rates)
        if (is_plain or not only_plain) and found.source and found.target:
            if on is None or found.source.ellipsoid.same_shape(on):
                yield found.source, found, found.target
            if on is None or found.target.ellipsoid.same_shape(on):
                yield found.target, found.turned(), found.source


def is_bound_to(crs: Crs, found: ParameterSet) -> bool:
    """Tell whether a CRS's +towgs84 is a timeless set's."""
    translation = found.affine().translation
    return len(crs.towgs84) >= 3 and bool(np.abs(translation - crs.towgs84[:3]).max() <= ROUNDED)


def datums_bound_to(crs: Crs) -> set[str]:
    """Return the datums on a CRS's ellipsoid for which its +towgs84 is published."""
    return {
        start.datum
        for start, found, _ in usable_sets(only_plain=False, on=crs.ellipsoid)
        if not any(found.helmert.rates) and is_bound_to(crs, found)
    }


def coverage_rank(found: ParameterSet, footprint: Footprint, country: str) -> tuple[float, ...]:
    """Best first: a set that names the country, then by how much of the data it covers."""
    area = found.area
    return not names_country(area, country), -footprint.share_in(area), -footprint.edges_in(area)


def box_size(found: ParameterSet) -> float:
    """Return the size of a set's area in square degrees."""
    return found.area.width * (found.area.north - found.area.south) if found.area else 360 * 180


def sets_between(
    old: Crs, new: Crs, footprint: Footprint, has_epoch: bool = False, country: str = ""
) -> list[ParameterSet]:
    """Return the sets that cover the data, turned to lead from old to new, the best first.

    At one end, a modern frame may stand for another. That counts against the set's accuracy.
    """
    country, ranked = country or footprint.country(old, new), []
    drifts = [epsg.is_dynamic(crs.datum) for crs in (old, new)]
    for start, found, end in usable_sets(only_plain=False):
        exact = [epsg.same_datum(side.datum, crs.datum) for side, crs in ((start, old), (end, new))]
        if not any(exact) or footprint.share_in(found.area) < 0.5:
            continue
        side, crs = (end, new) if exact[0] else (start, old)
        is_modern = side.ellipsoid.same_shape(GRS80) and crs.ellipsoid.same_shape(GRS80)
        gap = 0.0 if all(exact) else datum_gap(side, crs, footprint) if is_modern else None
        # A set that changes with time is worse than none if it ends on the wrong side of the drift.
        is_astray = any(found.helmert.rates) and _is_global(side.datum) != _is_global(crs.datum)
        if gap is not None and gap <= LARGEST_GAP and (all(exact) or not is_astray):
            rank = coverage_rank(found, footprint, country)
            # Such a set defines the frames in any country, and no other holds for a drifting one.
            is_defining = any(found.helmert.rates) and (all(exact) or drifts[exact.index(True)])
            if is_defining:
                rank = (False, *rank[1:])
            is_own = is_defining and (all(exact) or _realises(crs, side))
            is_awkward = bool(found.only_epoch or (any(found.helmert.rates) and not has_epoch))
            accuracy = math.inf if found.accuracy is None else found.accuracy + gap
            kind = is_awkward, not is_own, not is_defining
            ranked.append(((*kind, *rank, accuracy, box_size(found)), found))
    best_first = [found for _, found in sorted(ranked, key=lambda item: item[0])]
    return _without_misprinted(without_superseded(best_first), footprint)


def without_superseded(sets: list[ParameterSet]) -> list[ParameterSet]:
    """Leave out the sets that EPSG has replaced with another of them."""
    codes = {found.code for found in sets}
    superseded = {old for old, new in epsg.replacements() if new in codes}
    return [found for found in sets if found.code not in superseded]


def _without_misprinted(sets: list[ParameterSet], footprint: Footprint) -> list[ParameterSet]:
    timeless = [found for found in sets if not any(found.helmert.rates)]
    if len(timeless) < 3 or footprint.is_empty:
        return sets
    xyz = geodetic_to_ecef(*footprint.centre, 0)
    places = np.array([found.affine().apply(*xyz) for found in timeless])
    misses = np.linalg.norm(places - np.median(places, axis=0), axis=1)
    misprinted = {found.code for found, miss in zip(timeless, misses) if miss > MISPRINTED}
    return [found for found in sets if found.code not in misprinted]


def _is_global(datum: str) -> bool:
    return epsg.is_dynamic(datum) or datum_key(datum) == datum_key(WGS_84)


def _realises(crs: Crs, side: Side) -> bool:
    """Tell whether a national frame is named after a European one, as ETRF2000-PL is."""
    year = re.search(r"ETRF(\d+)", crs.datum)
    return bool(year and side.datum == f"European Terrestrial Reference Frame {year[1]}")


def datum_gap(side: Side, crs: Crs, footprint: Footprint) -> float | None:
    """Return the metres by which a CRS's datum may differ from a set's; None if that is unknown.

    It is the distance between their shifts to WGS84, plus the accuracies of those.
    """
    if not crs.datum_is_named or epsg.same_datum(side.datum, crs.datum):
        return 0.0
    first, second = _to_wgs84(side.datum, footprint), _to_wgs84(crs.datum, footprint)
    if first is None or second is None:
        return None
    return math.ceil(10 * (math.dist(first[0], second[0]) + first[1] + second[1]) - 1e-6) / 10


def _to_wgs84(datum: str, footprint: Footprint) -> tuple[Array, float] | None:
    if datum_key(datum) == datum_key(WGS_84):
        return np.zeros(3), 0.0
    links = [
        found
        for start, found, end in usable_sets()
        if datum_key(end.datum) == datum_key(WGS_84)
        and epsg.same_datum(start.datum, datum)
        and footprint.share_in(found.area) >= 0.5
    ]
    if not links:
        is_global = datum.startswith(("International Terrestrial", "IG", WGS_84))
        return (np.zeros(3), GLOBAL_FRAMES) if is_global else None
    country = footprint.country()
    best = min(links, key=lambda one: (*coverage_rank(one, footprint, country), one.accuracy))
    lat, lon = (0, 0) if footprint.is_empty else footprint.centre
    xyz = geodetic_to_ecef(lat, lon, 0)
    return np.subtract(best.affine().apply(*xyz), xyz), best.accuracy or 0.0
