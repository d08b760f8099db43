"""Polygons that were valid until their vertices moved, and their edges stayed straight."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from ...core.messages import listed
from ...host.log import Log
from ..batch import Batch
from .geodesics import geometry_of
from .wkb import Vertices


class BrokenPolygons:
    """The polygons that a move makes invalid. GEOS is slow, so it sees only those at risk.

    Rings that touch can cross after any move. A single ring can only if the move ``is_bent``.
    """

    def __init__(self, log: Log, *, is_bent: bool) -> None:
        self._log, self._is_bent = log, is_bent
        self._ids: set[int] = set()

    def add(self, batch: Batch, x: Array, y: Array) -> None:
        """Take in a batch, and where its vertices are about to go."""
        old = batch.vertices
        if not old.has_polygons:
            return
        at_risk = old.run_counts() > 1
        if self._is_bent:
            at_risk |= old.has_arcs | ~is_star_shaped(old, x, y)
        rows = np.flatnonzero(at_risk & ~batch.failed).tolist()
        if not rows:
            return
        new = old.copy()
        new.write(x, y, old.z)
        for row in rows:
            if not _is_valid(new, row) and _is_valid(old, row):
                self._ids.add(batch.rows.feature_id(row))

    def summarise(self) -> None:
        """Count them, and name the first."""
        if self._ids:
            self._log.warn(
                "Polygons that became invalid: {count}, with the input's feature ids {ids}. Only "
                "vertices move, so one that lay on an edge can end up across it. Give the input a "
                "vertex wherever its rings touch, or run 'Fix geometries' on the result.",
                count=len(self._ids),
                ids=listed(map(str, sorted(self._ids))),
            )


def is_star_shaped(vertices: Vertices, x: Array, y: Array) -> Array:
    """Mark single rings that go once round their middle without turning back, and so are valid."""
    x, y = (v - vertices.spread(vertices.reduce(np.add, v) / vertices.counts) for v in (x, y))
    next_x, next_y = np.roll(x, -1), np.roll(y, -1)
    is_edge = np.ones(x.size, bool)
    is_edge[vertices.first - 1] = False
    turns = vertices.reduce(np.add, np.sign(x * next_y - y * next_x) * is_edge)
    rounds = vertices.reduce(np.add, ((y < 0) & (next_y >= 0) & is_edge).astype(int))
    return (np.abs(turns) == vertices.counts - 1) & (rounds == 1)


def _is_valid(vertices: Vertices, row: int) -> bool:
    return bool(geometry_of(vertices.geometry(row)).isGeosValid())
