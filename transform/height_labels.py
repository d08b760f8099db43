"""What a result may say of its heights: never a type or a system that they are not in."""

from __future__ import annotations

from typing import Any

from ..core.messages import GeodesyError, Message
from ..crs.datum_names import EVRF2007, KRON86
from ..crs.definition import Crs, on_ellipsoid
from ..host.log import Log
from ..layers.height_record import NO_RECORD, HeightRecord, HeightType
from ..layers.source import Source
from .heights import Heights, is_above_sea, result_type
from .steps.height_system import HeightSystemChange


def carried_record(
    source: Source,
    heights: Heights | None,
    change: HeightSystemChange | None,
    target_crs: Any,
    log: Log,
) -> HeightRecord:
    """Return the record of a layer that goes to another CRS. It is about Z, if there is one."""
    target, kind = on_ellipsoid(target_crs), source.height_record.kind
    above_sea = kind is not HeightType.ELLIPSOIDAL
    if target and change:
        above_sea, kind = True, result_type(target, log, above_sea=True)
    elif target and heights:
        if target.geocentric or not (source.has_z or heights.field):
            return NO_RECORD
        above_sea = heights.above_sea and not heights.become_ellipsoidal_in(target)
        if source.has_z and heights.field:  # Z stays as it is
            above_sea = is_above_sea(source)
        if above_sea and source.has_z and target.has_ellipsoidal_height:
            log.warn(
                "Z stays a height above sea level, although {crs} declares ellipsoidal heights, "
                "which differ by up to 100 m. Choose a TARGET_CRS without heights, or convert Z "
                "by giving 'Migrate layer' a GEOID and no HEIGHT_FIELD.",
                crs=target.label,
            )
        kind = result_type(target, log, above_sea=above_sea)
    if not (above_sea and (source.has_z or change)):
        return HeightRecord(kind)
    own = stated_system(source.qgis_crs, source.height_record, log)
    system = resulting_system(own, change, target, log)
    return HeightRecord(kind, system if source.has_z else "")


def stated_system(crs: Any, record: HeightRecord, log: Log) -> str:
    """Return the system that some data's CRS names, else its record; empty if neither does."""
    named = known.height_system if (known := on_ellipsoid(crs)) else ""
    if named and record.system and named != record.system:
        log.warn(
            "The input records that its heights are in {recorded}, but its CRS says {named}, and "
            "is followed. Check which is right.",
            recorded=record.system,
            named=named,
        )
    return named or record.system


def resulting_system(
    own: str, change: HeightSystemChange | None, target: Crs | None, log: Log
) -> str:
    """Return the system that heights end in, once it agrees with what the target CRS declares."""
    system = _converted(own, change) if change else own
    if change and target and target.has_ellipsoidal_height:
        log.warn(
            "The heights in the result are in {system}, although {crs} declares ellipsoidal "
            "heights. Choose a TARGET_CRS without heights.",
            system=system,
            crs=target.label,
        )
    if target is None or target.height_system in ("", system):
        return system
    is_polish = target.height_system in (KRON86, EVRF2007)
    if system:
        can_convert = is_polish and system in (KRON86, EVRF2007) and not change
        raise GeodesyError(
            "The heights would be in {system}, but TARGET_CRS declares {declared}. {remedy}",
            system=system,
            declared=target.height_system,
            remedy=Message(
                "Convert them with VERTICAL, in 'Migrate layer' or 'Migrate raster', or choose a "
                "CRS without heights."
            )
            if can_convert
            else Message("Choose a CRS without heights, or one with that system."),
        )
    if is_polish:
        log.warn(
            "TARGET_CRS declares heights in {declared}, and the input does not say what its own "
            "are in. They are not converted. If they are in another system, set VERTICAL.",
            declared=target.height_system,
        )
    return ""


def are_ellipsoidal(crs: Any, kind: HeightType) -> bool:
    """Tell whether heights are said to be so, or else whether their CRS says it."""
    is_by_crs = (known := on_ellipsoid(crs)) is not None and known.has_ellipsoidal_height
    return kind is HeightType.ELLIPSOIDAL or (kind is HeightType.AUTOMATIC and is_by_crs)


def why_heights_stay(crs: Any, record: HeightRecord, system: str, log: Log) -> Message | None:
    """Say why a change to a height system passes over some data, if it does."""
    if are_ellipsoidal(crs, record.kind):
        return Message("Its heights are ellipsoidal, and are kept.")
    if stated_system(crs, record, log) == system:
        return Message("Its heights were in {system} already.", system=system)
    return None


def refuse_ellipsoidal(crs: Any, kind: HeightType) -> None:
    """Refuse such heights for VERTICAL."""
    if are_ellipsoidal(crs, kind):
        raise GeodesyError(
            "VERTICAL is for heights above sea level, and these are ellipsoidal. Use 'Convert "
            "heights' for them. If they are not, set HEIGHT_TYPE for a layer, or SOURCE_CRS for "
            "a raster."
        )


def _converted(own: str, change: HeightSystemChange) -> str:
    old, new = change.systems
    if own == new:
        raise GeodesyError(
            "The heights are in {system} already, and VERTICAL would shift them again. Turn it "
            "off. If they are not, give the input a CRS that names their system.",
            system=new,
        )
    if own not in ("", old):
        raise GeodesyError(
            "VERTICAL converts from {old}, and the input says that its heights are in {system}. "
            "Turn it off, or correct the input's CRS.",
            old=old,
            system=own,
        )
    return new
