"""Tables of points in the old system and the new."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..core.arrays import Array
from ..host.translate import tr, translated
from ..jobs.outcome import LISTED_POINTS, PointListing
from .page import element, figure, table


class Coordinates(NamedTuple):
    """Points as rows, with a heading for each column."""

    headings: Sequence[str]
    values: Array
    decimals: int = 3

    def cells(self) -> list[list[str]]:
        """Return them as text."""
        return [[figure(value, self.decimals) for value in row] for row in self.values.tolist()]


def map_coordinates(crs: Any, xy: Array, z: Array | None = None) -> Coordinates:
    """Return points with the northing or the latitude first, as surveyors list them."""
    if crs.isGeographic():
        headings, decimals = [tr("Latitude"), tr("Longitude")], 8
    else:
        headings, decimals = [tr("Northing"), tr("Easting")], 3
    if z is None:
        return Coordinates(headings, xy[:, ::-1], decimals)
    return Coordinates([*headings, "Z"], np.column_stack([xy[:, ::-1], z]), decimals)


def both_systems(
    ids: Sequence[str],
    old: Coordinates,
    new: Coordinates,
    more: Sequence[tuple[str, Coordinates]] = (),
    styles: Sequence[str] = (),
) -> str:
    """Return a table of points in the two systems, and any further titled columns."""
    parts = [(tr("Source system"), old), (tr("Target system"), new), *more]
    header = [tr("Point"), *(heading for _, part in parts for heading in part.headings)]
    rows = [
        [name, *(cell for cells in row for cell in cells)]
        for name, *row in zip(ids, *(part.cells() for _, part in parts))
    ]
    groups = [("", 1), *((title, len(part.headings)) for title, part in parts)]
    return table(header, rows, range(1, len(header)), styles, groups)


def listed_points(listing: PointListing | None) -> list[str]:
    """Return the section on a layer's own points; nothing for other geometry."""
    if listing is None or not listing.rows:
        return []
    names, rows = zip(*listing.rows.values())
    values = np.array(rows)
    changes_z = listing.has_z and not np.allclose(values[:, 2], values[:, 5], 0, 5e-4, True)
    old, new = (
        map_coordinates(system, values[:, at : at + 2], values[:, at + 2] if changes_z else None)
        for system, at in ((listing.old_crs, 0), (listing.new_crs, 3))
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
