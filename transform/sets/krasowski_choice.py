"""Choosing the set between Krasowski and GRS80 from a layer's datum and where it lies."""

from __future__ import annotations

from ...core.catalogue import GRS80, KRASOWSKI
from ...core.messages import GeodesyError
from ...core.parameter_set import G110, PULKOVO_58, UCS2000_ETRS89, ParameterSet
from ...crs import epsg
from ...crs.codes import epsg_twin
from ...crs.countries import POLAND, UKRAINE, names_country, search_name, sole_country
from ...crs.datum_names import ETRS_89, SK_42, UCS_2000
from ...crs.definition import Crs
from ...host.log import Log
from ...layers.footprint import Footprint
from .set_search import (
    box_size,
    coverage_rank,
    datums_bound_to,
    is_bound_to,
    usable_sets,
    without_superseded,
)

#: EPSG's own sets for Poland, which G-1.10 replaces.
POLISH_SETS = ("EPSG:1644", "EPSG:1645", "EPSG:15997")


def from_krasowski(parameters: ParameterSet) -> ParameterSet:
    """Return a set so that its forward direction starts on Krasowski, if either end is."""
    ends = parameters.source, parameters.target
    start, end = (side is not None and side.ellipsoid.same_shape(KRASOWSKI) for side in ends)
    return parameters.turned() if end and not start else parameters


def choose_set(old: Crs | None, modern: Crs | None, footprint: Footprint, log: Log) -> ParameterSet:
    """Return the set for data between a CRS on Krasowski and one on GRS80; None is not given."""
    country = footprint.country(old, modern)
    covering = _covering(modern, footprint, country)
    datum = datum_of(old, footprint, log) if old else None
    if _takes_g110(old, datum, covering, footprint, country):
        return G110
    if datum == UCS_2000:
        return _ucs_2000_set(modern)
    covering = [found for found in covering if not datum or _datum(found) == datum]
    if not covering:
        footprint.refuse_wrong_crs()
        raise GeodesyError(
            "No known parameter set for this datum covers the data. {cause} Or name a set in "
            "OPERATION.",
            cause=footprint.other_cause(old),
        )
    if old and not datum:
        raise GeodesyError(
            "The CRS on Krasowski names no datum that is known, and the data is not clearly in "
            "Poland. The datums lie metres apart, so find out which it is. Then assign a CRS that "
            "names it, or give its set in OPERATION: {choices}.",
            choices=_one_for_each_datum(covering, country),
        )
    if not datum:  # with no CRS on Krasowski to tell, whatever the country
        datum = _datum(_covering(modern, footprint, "")[0])
        log.warn(
            "With no TARGET_CRS, the datum {datum} was chosen, as the one with the most "
            "accurate set here. Set TARGET_CRS if you need another.",
            datum=datum,
        )
    best = next(found for found in covering if _datum(found) == datum)
    return _ucs_2000_set(modern) if datum == UCS_2000 else best


def datum_of(crs: Crs, footprint: Footprint, log: Log) -> str | None:
    """Return EPSG's name for a datum on Krasowski: by its own name, else by its +towgs84."""
    if crs.known_datum or not crs.towgs84:
        return crs.known_datum.datum if crs.known_datum else None
    matching = datums_bound_to(crs)
    covering = _covering(None, footprint, footprint.country(crs))
    best = {_datum(found): found for found in covering[::-1] if _datum(found) in matching}
    if not best:
        return None
    # Old programs gave UCS-2000 the numbers of SK-42. The datum whose best set has them wins.
    datum = min(best, key=lambda name: not is_bound_to(crs, best[name]))
    log.info("The CRS names no datum, but its +towgs84 is that of {datum}.", datum=datum)
    for other in best.keys() - {datum}:
        log.warn(
            "The same +towgs84 is in use for {datum}. If the data is on that datum, assign a "
            "CRS that names it, or set OPERATION to {code}.",
            datum=other,
            code=best[other].code,
        )
    return datum


def warn_of_choice(chosen: ParameterSet, country: str, footprint: Footprint, log: Log) -> None:
    """Say so where even the best set is a poor one."""
    datums = [side.datum for side in (chosen.source, chosen.target) if side]
    if country == UKRAINE and SK_42 in datums:
        log.warn(
            "In Ukraine the published sets for the datum of SK-42 and SK-63 disagree by several "
            "metres. For better than that, fit to control points."
        )
    area, possible = chosen.area, footprint.possible_countries(country)
    is_elsewhere = area and area.width < 360 and not any(names_country(area, n) for n in possible)
    if area and is_elsewhere and country and epsg.knows_place(search_name(country)):
        log.info(
            "{code} is defined for {area}, and the data is in {country}, so it can be metres "
            "off. Check the layer's CRS, or fit to control points.",
            code=chosen.code,
            area=area.name,
            country=" / ".join(possible),
        )


def _takes_g110(
    old: Crs | None,
    datum: str | None,
    covering: list[ParameterSet],
    footprint: Footprint,
    country: str,
) -> bool:
    is_ukrainian = old is not None and sole_country((epsg_twin(old) or old).area) == UKRAINE
    if footprint.share_in(G110.area) < 0.5 or is_ukrainian:
        return False
    if datum not in (None, SK_42):
        return datum == PULKOVO_58.datum
    # Where the map cannot tell, a border town is Polish, unless the neighbour has a set of its own.
    has_own = any(_datum(one) == SK_42 and names_country(one.area, country) for one in covering)
    return country == POLAND or (footprint.touches(POLAND) and not has_own)


def _ucs_2000_set(modern: Crs | None) -> ParameterSet:
    is_european = modern is not None and epsg.same_datum(modern.datum, ETRS_89)
    return UCS2000_ETRS89 if is_european else epsg.epsg_set("7817")


def _covering(modern: Crs | None, footprint: Footprint, country: str) -> list[ParameterSet]:
    """Best first: by country and coverage, accuracy, the datum asked for, and the smaller area."""

    def rank(found: ParameterSet) -> tuple[object, ...]:
        as_asked = modern and found.target and modern.on_datum(found.target.datum)
        coverage = coverage_rank(found, footprint, country)
        return *coverage, found.accuracy, not as_asked, box_size(found)

    published = (
        found
        for _, found, end in usable_sets(on=KRASOWSKI)
        if end.ellipsoid.same_shape(GRS80) and found.code not in POLISH_SETS
    )
    covering = [found for found in published if footprint.share_in(found.area) >= 0.5]
    return sorted(without_superseded(covering), key=rank)


def _datum(found: ParameterSet) -> str:
    return found.source.datum if found.source else ""


def _one_for_each_datum(covering: list[ParameterSet], country: str) -> str:
    local = [found for found in covering if names_country(found.area, country)] or covering
    best = {_datum(found): found.code for found in local[::-1]}
    return "; ".join(f"{code} ({datum})" for datum, code in sorted(best.items()))
