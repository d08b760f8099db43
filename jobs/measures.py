"""What a report says of moved data: how far the fit has moved it, and what its areas became."""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..crs.definition import Crs, on_ellipsoid, plane_unit
from ..layers.geometry.polygon_areas import stated_areas
from ..layers.geometry.wkb import Vertices
from ..transform.chain import Chain, Points, Step


class Movement:
    """The metres by which a chain's fit, if it has one, moves a dataset's vertices."""

    def __init__(self, chain: Chain, old_crs: Any, new_crs: Any) -> None:
        self._chain, self.old_crs, self.new_crs = chain, old_crs, new_crs
        self._fit = next((step for step in chain.steps if step.is_fit), None)
        self._sum, self._count = 0.0, 0
        self.least = self.most = math.nan
        #: The first vertex that has moved, as two rows of x and y: before the chain, and after.
        self.vertex: Array | None = None

    @property
    def mean(self) -> float:
        """NaN without a fit, as the least and the most are."""
        return self._sum / self._count if self._count else math.nan

    def add(self, start: Points, stages: dict[Step | None, Points], is_moved: Array) -> None:
        """Take in points, with those before each step and, under None, at the end."""
        end, steps = stages[None], (*self._chain.steps, None)
        is_moved = is_moved & np.isfinite(end.x + end.y)
        if not is_moved.any():
            return
        if self.vertex is None:
            first = is_moved.argmax()
            self.vertex = np.array([(one.x[first], one.y[first]) for one in (start, end)])
        if self._fit:
            after = stages[steps[steps.index(self._fit) + 1]]
            distances = self._fit.distances(stages[self._fit], after)[is_moved]
            self._sum, self._count = self._sum + distances.sum(), self._count + distances.size
            self.least = float(np.fmin(self.least, distances.min()))
            self.most = float(np.fmax(self.most, distances.max()))

    def follow(self, start: Points) -> None:
        """Take in points that have not been through the chain."""
        stages: dict[Step | None, Points] = {None: start}
        for step, before, after in self._chain.trace(start):
            stages[step], stages[None] = before, after
        self.add(start, stages, np.ones(start.x.size, bool))


class AreaChange:
    """The square metres of a layer's polygons before and after they have moved."""

    def __init__(self, old_crs: Any, new_crs: Any) -> None:
        self._old_crs, self._new_crs = old_crs, new_crs
        self.before = self.after = 0.0
        #: All the polygons, and those whose area in whole square metres is not what it was.
        self.count = self.changed = 0

    def add(self, vertices: Vertices, x: Array, y: Array, failed: Array) -> None:
        """Take in a batch's vertices, and where they are about to go."""
        if not vertices.has_polygons:
            return
        old_system, new_system = self._systems
        old = stated_areas(vertices, vertices.x, vertices.y, *old_system)
        new = stated_areas(vertices, x, y, *new_system)
        is_known = np.isfinite(old + new) & ~failed
        old, new = old[is_known], new[is_known]
        self.before, self.after = self.before + old.sum(), self.after + new.sum()
        self.count += old.size
        self.changed += int(np.sum(np.floor(old + 0.5) != np.floor(new + 0.5)))

    @cached_property
    def _systems(self) -> list[tuple[Crs | None, float]]:
        """What each CRS says, and its unit. Reading that is too slow to do for every batch.

        Only a geographic one is needed, and thousands of layers should not each keep two.
        """
        systems = []
        for crs in (self._old_crs, self._new_crs):
            known = on_ellipsoid(crs)
            is_plane = known is None or known.projected
            systems.append((None, plane_unit(crs, "")) if is_plane else (known, math.nan))
        return systems
