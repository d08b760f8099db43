"""The chain around a change of datum."""

from __future__ import annotations

from ..crs.projection import warn_if_misprinted
from ..host.log import Log
from .chain import Chain
from .heights import warn_if_other_ellipsoid
from .models.poland import Correction, corrections
from .steps.datum_change import NO_SHIFT, DatumChange
from .steps.map_projection import Project, Unproject


def datum_chain(
    change: DatumChange, log: Log, correction: Correction | None = None, is_fitted: bool = False
) -> Chain:
    """Put the two projections around a change of datum, and any corrections of 1965 around them."""
    source, target = change.source, change.target
    before, after = (
        ([], []) if correction is None else corrections(source, target, correction, log, is_fitted)
    )
    official = change.parameters.is_g110 or change.parameters is NO_SHIFT or bool(before or after)
    for crs in (change.source, change.target):
        warn_if_misprinted(crs, log)
    if change.geoid:
        side = change.target if change.heights_on_target else change.source
        warn_if_other_ellipsoid(change.geoid, side, log)
    return Chain((*before, Unproject(source, official), change, Project(target, official), *after))
