"""The best link between any two datums, where the data lies. Never a guess."""

from __future__ import annotations

import re

from ...core.catalogue import GRS80, KRASOWSKI
from ...core.messages import GeodesyError, LocalisedNumber, Message
from ...core.parameter_set import PULKOVO_58, ParameterSet
from ...crs import epsg
from ...crs.codes import epsg_twin
from ...crs.countries import CROATIA, POLAND, names_country
from ...crs.datum_names import MGI_1901, WGS_84, datum_key
from ...crs.definition import Crs
from ...host.log import Log
from ...layers.footprint import Footprint
from ..steps.datum_change import NO_SHIFT, DatumChange
from .direction import announced
from .given_set import at_epoch, warn_of_drift
from .krasowski_choice import choose_set, datum_of, warn_of_choice
from .set_search import datums_bound_to, sets_between, usable_sets

#: EPSG has kept this name for Austria alone, but EPSG:31275 and 31276 still carry it.
_OLD_MGI = datum_key("Militar-Geographische Institut")
_ON_MGI_1901 = (CROATIA, "Slovenia", "Bosnia and Herz.", "Serbia", "Montenegro")


def best_change(
    target: Crs, footprint: Footprint, log: Log, *, epoch: float | None, is_fitted: bool
) -> DatumChange:
    """Return the change from the data's datum. Before a fit, a poor set needs no warning."""
    country = footprint.country(footprint.crs, target)
    source, target = (_recognised(c, country, footprint, log) for c in (footprint.crs, target))
    chosen, reverse = _best_link(source, target, footprint, epoch is not None, log)
    if not is_fitted:
        warn_of_choice(chosen, country, footprint, log)
        _warn_of_border(chosen, source, target, footprint, log)
    change = DatumChange(at_epoch(chosen, epoch, log), source, target, reverse=reverse)
    if not is_fitted:
        warn_of_drift(change, log)
    return announced(change, footprint, log)


def _recognised(crs: Crs, country: str, footprint: Footprint, log: Log) -> Crs:
    """Return a CRS with the datum that it must be on, if it names none and that can be told."""
    if datum_key(crs.datum).startswith(_OLD_MGI) and country in _ON_MGI_1901:
        return crs.taken_as(MGI_1901)
    if crs.datum_is_named:
        return crs
    twin, datum = epsg_twin(crs), None
    if crs.ellipsoid.same_shape(KRASOWSKI):
        datum = PULKOVO_58.datum if country == POLAND else datum_of(crs, footprint, log)
    elif crs.ellipsoid.same_shape(GRS80) and not crs.towgs84 and not twin:
        datum = WGS_84
        log.warn(
            "{crs} names no datum, and is taken to be on WGS84, to a metre or two. Use a CRS "
            "that names its datum.",
            crs=crs.label,
        )
    elif crs.towgs84 and not twin and len(matching := datums_bound_to(crs)) == 1:
        (datum,) = matching
        log.info("The CRS names no datum, but its +towgs84 is that of {datum}.", datum=datum)
    datum = datum or (twin.datum if twin else None)
    return crs.taken_as(datum) if datum else crs


def _best_link(
    source: Crs, target: Crs, footprint: Footprint, has_epoch: bool, log: Log
) -> tuple[ParameterSet, bool]:
    """Return the set between two CRSs' datums, the same either way, and whether it is reversed."""
    if source.same_datum(target):
        return NO_SHIFT, False
    for old, modern in ((source, target), (target, source)):
        if old.ellipsoid.same_shape(KRASOWSKI) and modern.ellipsoid.same_shape(GRS80):
            return choose_set(old, modern, footprint, log), old is target
    found = sets_between(source, target, footprint, has_epoch)
    if not found:
        footprint.refuse_wrong_crs()
        raise _no_link(source, target, footprint)
    return (found[0].turned(), True) if found[0].inverted else (found[0], False)


def _no_link(source: Crs, target: Crs, footprint: Footprint) -> GeodesyError:
    for crs, other in ((source, target), (target, source)):
        choices = "" if crs.known_datum else _sets_by_datum(crs, other, footprint)
        if choices or not crs.datum_is_named:
            return GeodesyError(
                "{crs} names no datum that is known, so no set can be chosen for it. Use a CRS "
                "that names its datum, or {remedy}",
                crs=crs.label,
                remedy=_way_without_datum(crs, other, choices, is_source=crs is source),
            )
    wgs84 = Crs.of_code("EPSG:4326")
    has_detour = all(
        not end.ellipsoid.same_shape(GRS80) and sets_between(end, wgs84, footprint)
        for end in (source, target)
    )
    return GeodesyError(
        "EPSG has no Helmert set from the datum {old} to {new} where the data lies. {cause} "
        "Or give a set in OPERATION. {detour}",
        old=source.datum,
        new=target.datum,
        cause=footprint.other_cause(target),
        detour=Message("Or go by way of WGS84 in two runs.") if has_detour else "",
    )


def _sets_by_datum(crs: Crs, other: Crs, footprint: Footprint) -> str:
    """Name the best set for each classical datum of the country that a CRS could be on."""
    if crs.ellipsoid.same_shape(GRS80):
        return ""
    country = footprint.country()
    datums = {
        start.datum
        for start, found, _ in usable_sets(on=crs.ellipsoid)
        if names_country(found.area, country)
    }
    return "; ".join(
        f"{found.code} ({datum})"
        for datum in sorted(datums)
        if not other.on_datum(datum)
        for found in sets_between(crs.taken_as(datum), other, footprint)[:1]
    )


def _way_without_datum(crs: Crs, other: Crs, choices: str, *, is_source: bool) -> Message:
    """A +towgs84 leads to WGS84, and so to no other ellipsoid."""
    own = re.search(r"\+towgs84=\S+", crs.qgis.toProj()) if crs.towgs84 else None
    if own and other.ellipsoid.same_shape(GRS80):
        return Message("apply its own shift by setting OPERATION to {text}", text=own[0])
    if choices:
        return Message("give the set for its datum in OPERATION: {choices}.", choices=choices)
    if own and is_source:
        return Message(
            "go to WGS84 first, with TARGET_CRS set to EPSG:4326 and OPERATION to {text}",
            text=own[0],
        )
    return Message("give a set in OPERATION.")


def _warn_of_border(
    chosen: ParameterSet, source: Crs, target: Crs, footprint: Footprint, log: Log
) -> None:
    """Name the neighbour's own set, where neither the map nor a CRS can tell the country."""
    are_modern = all(crs.ellipsoid.same_shape(GRS80) for crs in (source, target))
    if are_modern or chosen.area is None:  # all countries link those alike
        return
    for country in footprint.across_border(source, target):
        if names_country(chosen.area, country):
            continue
        for other in sets_between(source, target, footprint, country=country)[:1]:
            if names_country(other.area, country):
                log.warn(
                    "The data is too near a border for the map to tell its country, and {code} "
                    "is for {area}. If the data is in {country}, set OPERATION to {other}.",
                    code=chosen.code,
                    area=chosen.area.name,
                    country=country,
                    other=other.code,
                )


def warn_of_better_grid(change: DatumChange, footprint: Footprint, log: Log) -> None:
    """Name the most accurate grid of EPSG's for the same datums and place, if it beats a set."""
    chosen, country = change.parameters, footprint.country(change.source, change.target)
    if not (chosen.source and chosen.target):
        return
    for grid in epsg.grids_between(chosen.source.datum, chosen.target.datum):
        is_better = chosen.accuracy is None or grid.accuracy < chosen.accuracy
        is_local = not country or names_country(grid.area, country)
        if is_better and is_local and footprint.share_in(grid.area) >= 0.5:
            log.warn(
                "EPSG has a more accurate grid here: {grid}, {quality}. To use it, get its file, "
                "{file}, and give that in SHIFT_GRID.",
                grid=grid.name,
                quality=Message("good to {metres} m", metres=LocalisedNumber(f"{grid.accuracy:g}"))
                if grid.accuracy
                else Message("which defines the link between the datums"),
                file=grid.file,
            )
            return
