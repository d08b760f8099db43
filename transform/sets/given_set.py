"""The text of OPERATION, and the checks on a set that the user supplies."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import permutations

from ...core import helmert_checks
from ...core.catalogue import GRS80, name_key
from ...core.ecef import geodetic_to_ecef
from ...core.helmert import Affine
from ...core.helmert_text import parse_operation
from ...core.messages import GeodesyError, Message
from ...core.parameter_set import G110, UCS2000_ETRS89, ParameterSet, Side
from ...crs import epsg
from ...crs.datum_names import WGS_84
from ...crs.definition import Crs
from ...host.log import Log
from ...layers.footprint import Footprint
from ..steps.datum_change import DatumChange


def named_set(text: str) -> ParameterSet:
    """Return the set for a national name, an EPSG code or a PROJ string."""
    for national in (G110, UCS2000_ETRS89):
        if name_key(text) == name_key(national.code):
            return national
    if code := re.fullmatch(r"(?:epsg\s*:*\s*)?([0-9]{1,9})", text, re.IGNORECASE):
        return epsg.epsg_set(code[1])
    return parse_operation(text)


def at_epoch(parameters: ParameterSet, epoch: float | None, log: Log) -> ParameterSet:
    """Return the set that holds at the epoch of the coordinates."""
    if parameters.only_epoch is not None and epoch != parameters.only_epoch:
        log.warn(
            "{code} holds only for coordinates at the epoch {epoch}.",
            code=parameters.code,
            epoch=parameters.only_epoch,
        )
    if epoch is None:
        return parameters
    if not any(parameters.helmert.rates):
        log.info("This set does not change with time, so EPOCH has no effect.")
        return parameters
    if not 1900 <= epoch <= 2200:
        raise GeodesyError("EPOCH must be a decimal year from 1900 to 2200, such as 2024.5.")
    return replace(
        parameters,
        helmert=parameters.helmert.at_epoch(epoch),
        only_epoch=epoch,
        origin=Message("{origin}, at epoch {epoch}", origin=parameters.origin, epoch=epoch),
    )


def warn_of_drift(change: DatumChange, log: Log) -> None:
    """Warn where a timeless set stands in for the link to a frame in which coordinates drift."""
    chosen = change.parameters
    if not (chosen.source and chosen.target) or chosen.only_epoch or any(chosen.helmert.rates):
        return
    for crs, other in permutations((change.source, change.target)):
        is_own = any(epsg.same_datum(crs.datum, s.datum) for s in (chosen.source, chosen.target))
        if epsg.is_dynamic(crs.datum) and not (is_own or other.on_datum(WGS_84)):
            log.warn(
                "Coordinates in {crs} drift with the plates, and {code} ignores that. In Europe "
                "it is about 1 m off. Set EPOCH to the date of the coordinates, in 'Migrate "
                "layer'. If that is set, no one set links these frames: go by way of ITRF2014 or "
                "ETRF2000, with EPOCH.",
                crs=crs.label,
                code=chosen.code,
            )


def review(change: DatumChange, footprint: Footprint, log: Log) -> None:
    """Warn about a withdrawn set, and about the likely mistakes in a typed one."""
    parameters, layer = change.parameters, change.source
    if epsg.is_deprecated(parameters):
        log.warn("EPSG has deprecated {code}. Look for its successor.", code=parameters.code)
    if parameters.source and parameters.target:
        warn_of_drift(change, log)
        return
    helmert, step = parameters.helmert, footprint.lat.size // 200 + 1
    xyz = geodetic_to_ecef(footprint.lat[::step], footprint.lon[::step], 0, layer.ellipsoid)
    published = list(_published(layer, change.target, footprint))
    for warning in (
        *helmert_checks.unit_mistakes(helmert),
        *helmert_checks.small_angle_mistake(helmert, xyz),
        *helmert_checks.sense_mistake(
            helmert, change.reverse != parameters.inverted, published, xyz
        ),
    ):
        log.warn(warning)


def _published(layer: Crs, target: Crs, footprint: Footprint) -> Iterator[tuple[Affine, float]]:
    """EPSG's sets between a classical datum and the modern frames, where they cover the data."""

    def fits(side: Side | None, crs: Crs) -> bool:
        if side is None or not side.ellipsoid.same_shape(crs.ellipsoid):
            return False
        return crs.on_datum(side.datum) or crs.ellipsoid.same_shape(GRS80)

    if layer.ellipsoid.same_shape(target.ellipsoid):
        return
    for found in epsg.current_sets(layer.ellipsoid):
        for reverse, (start, end) in enumerate([(layer, target), (target, layer)]):
            if (
                fits(found.source, start)
                and fits(found.target, end)
                and found.accuracy is not None
                and not any(found.helmert.rates)
                and footprint.share_in(found.area) >= 0.5
            ):
                yield found.affine(bool(reverse)), found.accuracy
