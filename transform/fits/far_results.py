"""Data that a fit alone would take far away, since it is not in the system of the old points.

With no CRS of its own to be judged by, such data shows what it is only by where it lands.
"""

from __future__ import annotations

from typing import Any, Callable

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from ...crs.definition import on_ellipsoid
from ...crs.zones import zones_that_fit
from ...layers.coordinate_lists.crs_frame import frame_of
from ..chain import Chain, Points
from .plane_fit import PlaneFit


def refuse_far_result(
    chain: Chain, target_crs: Any, name: str, sample: Callable[[], Array]
) -> None:
    """Raise if the control points land in the target's area, and most of a sample does not."""
    fit, target = next(iter(chain.steps), None), on_ellipsoid(target_crs)
    if not (isinstance(fit, PlaneFit) and target):
        return
    near, old = frame_of(target).near, sample()
    old = old[np.isfinite(old).all(axis=1)]
    if not (old.size and near(*fit.middle[:, None]).all()):
        return
    new = Chain((fit,)).forward(Points.of_rows(old)).rows()
    if near(*new.T).mean() >= 0.5:
        return
    east, north = np.median(new, axis=0)
    others = zones_that_fit(None, *old.T)
    raise GeodesyError(
        "'{layer}' would land far outside the area of {crs}, around {east}, {north}. So it is not "
        "in the system of the old control points. {remedy}",
        layer=name,
        crs=target.label,
        east=f"{east:.0f}",
        north=f"{north:.0f}",
        remedy=Message(
            "Its numbers fit {others}. If that is its CRS, assign it, and leave out these control "
            "points.",
            others=others,
        )
        if others
        else Message("Give it control points of its own system."),
    )
