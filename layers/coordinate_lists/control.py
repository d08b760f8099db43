"""A table of control points, in the terms of two CRSs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.lists.control_table import ControlTable
from ...core.lists.frame import AxisOrder
from ...core.messages import unreadable
from ...crs.definition import on_ellipsoid
from ...host.log import Log
from ..batch import LISTED_FAILURES
from ..common_points import MAX_POINTS, CommonPoints, in_use
from .crs_frame import frame_of


def read_control(
    path: str, old: Any, candidates: Sequence[Any], log: Log, *, order: AxisOrder, exclude: Any
) -> tuple[CommonPoints, Any]:
    """Return the points, and the first of some QGIS CRSs that their new coordinates fit."""
    source, *targets = map(on_ellipsoid, (old, *candidates))
    first, *others = map(frame_of, (source, *targets))
    try:
        table = ControlTable(path, first, others, order, MAX_POINTS)
    except OSError as error:
        raise unreadable(path, error) from None
    log.info(table.detected)
    for line, _, reason in table.rejected[:LISTED_FAILURES]:
        log.warn(
            "Line {line} of the control points is not used: {reason}", line=line, reason=reason
        )
    for warning in table.warnings:
        log.warn(warning)
    unit = source.degrees_per_unit if source and not source.projected else 1.0
    used = in_use(table.ids, exclude, set(table.ids))
    points = CommonPoints(table.ids, table.old / unit, table.new, used, [], len(table.rejected))
    return points, candidates[table.choice]
