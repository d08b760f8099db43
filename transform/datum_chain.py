"""The chain between two CRSs by a Helmert set, and what it does with a layer's heights."""

from __future__ import annotations

from ..core.messages import Message
from ..core.parameter_set import G110
from ..crs.projection import warn_if_misprinted
from ..host.log import Log
from .chain import Chain
from .heights import Heights, explain_result_heights, warn_if_other_ellipsoid, warn_without_geoid
from .steps.datum_change import DatumChange
from .steps.map_projection import Project, Unproject


def datum_chain(change: DatumChange, log: Log) -> Chain:
    """Put the two projections around a change of datum."""
    official = change.parameters is G110
    for crs in (change.source, change.target):
        warn_if_misprinted(crs, log)
    if change.geoid:
        side = change.target if change.heights_on_target else change.source
        warn_if_other_ellipsoid(change.geoid, side, log)
    return Chain((Unproject(change.source, official), change, Project(change.target, official)))


def explain_heights(change: DatumChange, heights: Heights, has_z: bool, log: Log) -> None:
    """Say what becomes of the heights."""
    target = change.target
    if heights.field and has_z and not target.geocentric:
        log.info(Message("Heights come from the field, so Z values stay as they are."))
    if heights.above_sea and not heights.geoid and target.geocentric:
        warn_without_geoid(log)
    if not (has_z or heights.field) or target.geocentric:
        return
    if heights.above_sea:
        log.info(Message("Heights above sea level do not change with the datum, and are kept."))
        if not heights.geoid:
            log.warn(
                Message(
                    "Without a GEOID, heights above sea level stand in for ellipsoidal ones. "
                    "For a usual datum that moves positions by a few millimetres at most."
                )
            )
    explain_result_heights(target, heights.above_sea, log)
