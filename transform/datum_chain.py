"""The chain around a change of datum."""

from __future__ import annotations

from ..crs.misprints import warn_if_misprinted
from ..host.log import Log
from .chain import Chain, Step
from .models.poland import Correction, corrections
from .steps.datum_change import NO_SHIFT, DatumChange
from .steps.map_projection import Project, Unproject


def datum_chain(
    change: DatumChange, log: Log, correction: Correction | None = None, *, is_fitted: bool = False
) -> Chain:
    """Put the two projections around a change of datum, and any corrections of 1965 around them."""
    before: list[Step] = []
    after: list[Step] = []
    if correction is not None:
        before, after = corrections(change, correction, log, is_fitted=is_fitted)
    official = change.parameters.is_g110 or change.parameters is NO_SHIFT or bool(before or after)
    for crs in (change.source, change.target):
        warn_if_misprinted(crs, log)
    first = Unproject(change.source, official_1965=official)
    last = Project(change.target, official_1965=official)
    return Chain((*before, first, change, last, *after))
