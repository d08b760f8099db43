"""Choosing the set between Krasowski and GRS80 from a layer's datum and extent."""

from __future__ import annotations

from ..core.catalogue import GRS80, KRASOWSKI
from ..core.messages import GeodesyError, Message
from ..core.parameter_set import G110, PULKOVO_58, ParameterSet
from ..crs import epsg
from ..crs.definition import Crs
from ..host.log import Log
from ..layers.footprint import Footprint

UCS_2000 = "Ukraine 2000"
SK_42 = "Pulkovo 1942"
#: EPSG's own sets for Poland, which G-1.10 replaces.
POLISH_SETS = ("EPSG:1644", "EPSG:1645", "EPSG:15997")


def from_krasowski(parameters: ParameterSet) -> ParameterSet:
    """Return a set so that its forward direction starts on Krasowski, if either end is."""
    ends = parameters.source, parameters.target
    start, end = (side is not None and side.ellipsoid.same_shape(KRASOWSKI) for side in ends)
    return parameters.turned() if end and not start else parameters


def choose_set(old: Crs | None, modern: Crs | None, footprint: Footprint, log: Log) -> ParameterSet:
    """Return the set for data between a CRS on Krasowski and one on GRS80; None is not given."""
    named = old is not None and old.datum_is_named
    if old and old.on_datum(UCS_2000):
        return epsg.epsg_set("7817")
    if footprint.share_in(G110.area) >= 0.5:
        if old and old.on_datum(PULKOVO_58.datum):
            return G110
        if (not old or not named or old.on_datum(SK_42)) and footprint.centred_in("POL"):
            return G110

    covering = [found for found in _candidates() if footprint.share_in(found.area) >= 0.5]
    if old and named:
        covering = [found for found in covering if old.on_datum(_datum(found))]
    covering.sort(key=lambda found: _rank(found, modern, footprint))
    if not covering:
        raise GeodesyError(
            "No known parameter set covers this data. Check the layer's CRS and the order of its "
            "axes, or name a set in OPERATION."
        )
    if old and not named:
        raise GeodesyError(
            "The CRS on Krasowski names no datum, and the data is not in Poland. Use a CRS that "
            "does, or name a set in OPERATION, such as {choices}.",
            choices="; ".join(str(found.origin) for found in covering[:3]),
        )
    if not old:
        log.warn(
            Message(
                "With no TARGET_CRS, the datum {datum} was chosen, as the one with the most "
                "accurate set here. Set TARGET_CRS if you need another.",
                datum=_datum(covering[0]),
            )
        )
    return covering[0]


def _datum(found: ParameterSet) -> str:
    return found.source.datum if found.source else ""


def _candidates() -> list[ParameterSet]:
    return [G110] + [
        found
        for found in map(from_krasowski, epsg.current_sets())
        if found.source
        and found.target
        and found.source.ellipsoid.same_shape(KRASOWSKI)
        and found.target.ellipsoid.same_shape(GRS80)
        and found.accuracy is not None
        and not any(found.helmert.rates)
        and found.code not in POLISH_SETS
    ]


def _rank(found: ParameterSet, modern: Crs | None, footprint: Footprint) -> tuple[object, ...]:
    """Best first: by coverage, accuracy, the datum asked for, and the smaller area."""
    area = found.area
    return (
        -footprint.share_in(area),
        -footprint.edges_in(area),
        found.accuracy,
        not (modern and found.target and modern.on_datum(found.target.datum)),
        area.width * (area.north - area.south) if area else 360 * 180,
    )
