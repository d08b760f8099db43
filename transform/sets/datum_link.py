"""The best link between any two datums, where the data lies. Never a guess."""

from __future__ import annotations

from ...core.catalogue import GRS80, KRASOWSKI
from ...core.messages import GeodesyError
from ...core.parameter_set import PULKOVO_58, ParameterSet
from ...crs import epsg
from ...crs.codes import epsg_twin
from ...crs.countries import CROATIA, POLAND, names_country
from ...crs.datum_names import WGS_84, datum_key
from ...crs.definition import Crs
from ...host.log import Log
from ...layers.footprint import Footprint
from ..steps.datum_change import NO_SHIFT, DatumChange
from .direction import announced
from .given_set import at_epoch
from .krasowski_choice import choose_set, datum_of, warn_of_choice
from .set_search import sets_between

#: EPSG has kept this name for Austria alone, but EPSG:31275 and 31276 still carry it.
_OLD_MGI = datum_key("Militar-Geographische Institut")


def best_change(
    target: Crs, footprint: Footprint, log: Log, *, epoch: float | None, is_fitted: bool
) -> DatumChange:
    """Return the change from the data's datum. Before a fit, a poor set needs no warning."""
    source, target = _recognised(footprint.crs, footprint, log), _recognised(target, footprint, log)
    chosen, reverse = _best_link(source, target, footprint, epoch is not None, log)
    if not is_fitted:
        warn_of_choice(chosen, footprint.country(source, target), log)
        _warn_of_better_grid(chosen, footprint, log)
    change = DatumChange(at_epoch(chosen, epoch, log), source, target, reverse=reverse)
    return announced(change, footprint, log)


def _recognised(crs: Crs, footprint: Footprint, log: Log) -> Crs:
    """Return a CRS with the datum that it must be on, if it names none and that can be told."""
    if datum_key(crs.datum).startswith(_OLD_MGI) and footprint.country() == CROATIA:
        return crs.taken_as("MGI 1901")
    if crs.datum_is_named:
        return crs
    twin, datum = epsg_twin(crs), None
    if crs.ellipsoid.same_shape(KRASOWSKI):
        in_poland = footprint.country(crs) == POLAND
        datum = PULKOVO_58.datum if in_poland else datum_of(crs, footprint, log)
    elif crs.ellipsoid.same_shape(GRS80) and not crs.towgs84 and not twin:
        datum = WGS_84
        log.warn(
            "{crs} names no datum, and is taken to be on WGS84, to a metre or two. Use a CRS "
            "that names its datum.",
            crs=crs.label,
        )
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
        raise GeodesyError(
            "EPSG has no Helmert set from the datum {old} to {new} where the data lies. {cause} "
            "Or give a set in OPERATION, or go by way of WGS84 in two runs.",
            old=source.datum,
            new=target.datum,
            cause=footprint.doubt(),
        )
    return (found[0].turned(), True) if found[0].inverted else (found[0], False)


def _warn_of_better_grid(chosen: ParameterSet, footprint: Footprint, log: Log) -> None:
    """Name the most accurate grid of EPSG's for the same datums and place, if it beats a set."""
    if not (chosen.source and chosen.target):
        return
    country = footprint.country()
    for grid in epsg.grids_between(chosen.source.datum, chosen.target.datum):
        is_better = chosen.accuracy is None or grid.accuracy < chosen.accuracy
        is_local = not country or names_country(grid.area, country)
        if is_better and is_local and footprint.share_in(grid.area) >= 0.5:
            log.warn(
                "EPSG has a more accurate grid here: {grid}, good to {accuracy} m. To use it, "
                "run 'Reproject layer' with that operation.",
                grid=grid.name,
                accuracy=f"{grid.accuracy:g}",
            )
            return
