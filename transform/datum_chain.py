"""The chain around a change of datum."""

from __future__ import annotations

from ..crs.misprints import warn_if_misprinted
from ..crs.projection import number_1965
from ..host.log import Log
from .chain import Chain, Step
from .models.poland import Correction, corrections
from .steps.datum_change import NO_SHIFT, DatumChange
from .steps.grid_shift import GridShift
from .steps.map_projection import Project, Unproject


def datum_chain(
    change: DatumChange, log: Log, correction: Correction | None = None, *, is_fitted: bool = False
) -> Chain:
    """Put the two projections around a change of datum, and any corrections of 1965 around them."""
    before: list[Step] = []
    after: list[Step] = []
    is_grid = isinstance(change, GridShift)
    if isinstance(change, GridShift) and change.grid.is_own:
        if number_1965(change.source) or number_1965(change.target):
            log.info(
                "The grid was saved by this plugin. It holds the official projection of układ 1965 "
                "and any correction, so those are not applied again."
            )
    elif correction is not None:
        before, after = corrections(change, correction, log, is_fitted=is_fitted)
        if is_grid and (before or after) and correction is not Correction.ON and not is_fitted:
            log.warn(
                "The global correction of układ 1965 is applied as well as the grid. If the grid "
                "holds it already, the result is up to 1 m off. Set CORRECTION to Off or to On."
            )
    official = change.parameters.is_g110 or change.parameters is NO_SHIFT or bool(before or after)
    for crs in (change.source, change.target):
        warn_if_misprinted(crs, log)
    first = Unproject(change.source, official_1965=official)
    last = Project(change.target, official_1965=official)
    return Chain((*before, first, change, last, *after))
