"""Whether a set fits two CRSs, and in which direction."""

from __future__ import annotations

from dataclasses import replace

from ...core.catalogue import GRS80
from ...core.messages import GeodesyError, LocalisedNumber, Message
from ...core.parameter_set import ParameterSet, Side
from ...crs import epsg
from ...crs.definition import Crs
from ...host.log import Log
from ...layers.footprint import Footprint
from ..steps.datum_change import DatumChange
from .set_search import LARGEST_GAP, datum_gap


def directed(
    parameters: ParameterSet,
    target: Crs | None,
    footprint: Footprint,
    log: Log,
    *,
    reverse: bool = False,
) -> DatumChange:
    """Take the direction that the CRSs imply; ``reverse`` decides where they imply none."""
    layer, ends = footprint.crs, (parameters.source, parameters.target)
    forwards, backwards = _fit(ends, layer, target), _fit(ends[::-1], layer, target)
    if max(forwards, backwards) < 0:
        raise GeodesyError(
            "{code} leads from {source} to {target}, but the layer is on {layer} and the target "
            "on {other}. Choose one for these ellipsoids, or correct the CRSs.",
            code=parameters.code,
            source=_name(ends[0]),
            target=_name(ends[1]),
            layer=layer.ellipsoid.name,
            other=target.ellipsoid.name if target else "—",
        )
    if reverse and forwards > backwards:
        raise GeodesyError(
            "The CRSs call for {code} in its forward direction, from {source} to {target}. "
            "Turn REVERSE off.",
            code=parameters.code,
            source=_name(ends[0]),
            target=_name(ends[1]),
        )
    if backwards > forwards and not reverse:
        log.info("The CRSs call for the reverse direction, so that is used.")
        reverse = True
    if target is None:
        end = ends[0] if reverse else ends[1]
        if end is None:
            raise GeodesyError("Set TARGET_CRS: these parameters do not say where they lead.")
        target = Crs.of_code(end.crs)
    return announced(DatumChange(parameters, layer, target, reverse=reverse), footprint, log)


def announced(change: DatumChange, footprint: Footprint, log: Log) -> DatumChange:
    """Head the log with the two datums, and allow for any that is taken as another."""
    parameters, layer, target = change.parameters, change.source, change.target
    start, end = (parameters.source, parameters.target)[:: -1 if change.reverse else 1]
    log.lead(
        "From {source}, on the datum {old}, to {target}, on the datum {new}.",
        source=layer.label,
        old=_datum_taken(start, layer),
        target=target.label,
        new=_datum_taken(end, target),
    )
    for side, crs in ((start, layer), (end, target)):
        is_named = side and side.datum and crs.datum_is_named
        if side and is_named and not epsg.same_datum(side.datum, crs.datum):
            parameters = _with_gap(parameters, side, crs, footprint, log)
    return replace(change, parameters=parameters)


def _fit(ends: tuple[Side | None, ...], layer: Crs, target: Crs | None) -> int:
    """Return -1 where an ellipsoid contradicts the set, else more the better the datums match."""
    pairs = [(side, crs) for side, crs in zip(ends, (layer, target)) if side and crs]
    if not all(side.ellipsoid.same_shape(crs.ellipsoid) for side, crs in pairs):
        return -1
    # A set with one known end, +towgs84, is often used between two realisations of WGS84.
    if not all(ends):
        return 0
    # Only the exact name tells CH1903 from CH1903+.
    return sum(crs.on_datum(side.datum) + (crs.datum == side.datum) for side, crs in pairs)


def _name(side: Side | None) -> object:
    if side is None:
        return Message("any datum")
    return f"{side.datum} ({side.ellipsoid.name})" if side.datum else side.ellipsoid.name


def _datum_taken(side: Side | None, crs: Crs) -> object:
    if crs.datum_is_named:
        return crs.datum
    return (side and side.datum) or Message("unknown, on {ellipsoid}", ellipsoid=crs.ellipsoid.name)


def _with_gap(
    parameters: ParameterSet, side: Side, crs: Crs, footprint: Footprint, log: Log
) -> ParameterSet:
    """Return a set whose accuracy allows for taking a CRS's datum as the set's own."""
    gap = datum_gap(side, crs, footprint)
    # Modern frames agree to a metre or two; classical datums on one ellipsoid need not.
    is_modern = crs.ellipsoid.same_shape(GRS80) and (gap or 0) <= LARGEST_GAP
    (log.info if is_modern else log.warn)(
        Message(
            "{code} is defined for the datum {own}. {crs} is on {datum}, which is taken as the "
            "same, with no further shift. {cost}",
            code=parameters.code,
            own=side.datum,
            crs=crs.label,
            datum=crs.datum,
            cost=Message("How far apart they are here is not known.")
            if gap is None
            else Message(
                "The stated accuracy includes {gap} m for that.", gap=LocalisedNumber(f"{gap:g}")
            ),
        )
    )
    known = gap is not None and parameters.accuracy is not None
    return replace(parameters, accuracy=(gap or 0) + (parameters.accuracy or 0) if known else None)
