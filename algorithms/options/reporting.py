"""From a run's layers, chain and points to the plain data of its report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...crs.definition import crs_name
from ...host.compat import program_versions
from ...host.log import Log
from ...host.translate import tr, translated
from ...layers.source import Source
from ...reports.fit_sections import Coordinates, both_systems
from ...reports.page import element
from ...reports.run_report import RunReport
from ...transform.chain import Chain
from ...transform.jobs.point_listing import LISTED_POINTS, PointListing

#: Role, name and CRS.
Input = tuple[str, str, str]


def described(role: str, name: str, crs: Any) -> Input:
    """Return a row of the report's inputs."""
    return role, name, crs_name(crs) if crs.isValid() else tr("no CRS")


def run_report(
    title: str, inputs: Sequence[Input], steps: Chain | Sequence[str], log: Log
) -> RunReport:
    """Return the frame of a report on a chain, or on steps that are given in words."""
    models: list[str] = []
    if isinstance(steps, Chain):
        models = list(dict.fromkeys(name for step in steps.steps for name in step.models))
        steps = [translated(step.describe()) for step in steps.steps]
    return RunReport(title, inputs, steps, models, program_versions(), log.warnings)


def map_coordinates(crs: Any, xy: Array, z: Array | None = None) -> Coordinates:
    """Return points with the northing or the latitude first, as surveyors list them."""
    if crs.isGeographic():
        headings, decimals = [tr("Latitude"), tr("Longitude")], 8
    else:
        headings, decimals = [tr("Northing"), tr("Easting")], 3
    if z is None:
        return Coordinates(headings, xy[:, ::-1], decimals)
    return Coordinates([*headings, "Z"], np.column_stack([xy[:, ::-1], z]), decimals)


def listed_points(listing: PointListing | None, source: Source, crs: Any) -> list[str]:
    """Return the section on a layer's own points; nothing for other geometry."""
    if listing is None or not listing.rows:
        return []
    names, rows = zip(*listing.rows.values())
    values = np.array(rows)
    changes_z = source.has_z and not np.allclose(values[:, 2], values[:, 5], 0, 5e-4, True)
    old, new = (
        map_coordinates(system, values[:, at : at + 2], values[:, at + 2] if changes_z else None)
        for system, at in ((source.qgis_crs, 0), (crs, 3))
    )
    axes = tr("North (m)"), tr("East (m)")
    corrections = [
        (translated(title), Coordinates(axes, values[:, [7 + 2 * n, 6 + 2 * n]]))
        for n, title in enumerate(listing.corrections)
    ]
    cut = tr("The first {limit} points are listed; the layer has them all.", limit=LISTED_POINTS)
    return [
        element("h2", tr("Transformed points")),
        element("p", cut) if len(names) >= LISTED_POINTS else "",
        both_systems(names, old, new, corrections),
    ]
