"""Linear interpolation in Delaunay triangles; outside them, as at the hull's nearest point."""

from __future__ import annotations

from itertools import combinations
from typing import Callable

import numpy as np

from ..arrays import Array

#: Takes distinct points as rows, and returns Delaunay triangles as rows of their numbers.
Delaunay = Callable[[Array], Array]
#: Up to so many neighbours, a point that is left out is looked for in all their triangles at once.
FEW_NEIGHBOURS = 14
#: A point is on a line if the sine of its angle with it is under this.
_STRAIGHT = 1e-12


def _cross(a: Array, b: Array) -> Array:
    return a[..., 0] * b[..., 1] - a[..., 1] * b[..., 0]


class Triangulation:
    """The triangles among distinct points. Points on one line have none, and only edges."""

    def __init__(self, points: Array, delaunay: Delaunay) -> None:
        self._centre, self._delaunay = points.mean(axis=0), delaunay
        self.points = points = points - self._centre
        found = delaunay(points)
        turn = _areas(points, found)
        found = np.where(turn[:, None] < 0, found[:, ::-1], found)[turn != 0]
        #: Anticlockwise.
        self.triangles = _convex(points, found)
        edges = _edges(self.triangles)
        self._across = _twins(edges, len(points)).reshape(-1, 3) // 3
        self._hull = edges[self._across.ravel() < 0]
        if not len(edges):
            order = np.argsort(points[:, np.ptp(points, axis=0).argmax()])
            edges = self._hull = np.column_stack([order[:-1], order[1:]])
        #: Each once.
        self.edges = np.unique(np.sort(edges), axis=0)

        # A walk starts from the triangle at the middle of the point's cell in a coarse grid.
        self._side = int(np.sqrt(len(points))) + 1
        self._low = points.min(axis=0)
        self._cell = np.maximum(np.ptp(points, axis=0), 1e-9) / self._side
        middles = (np.indices((self._side,) * 2).reshape(2, -1).T + 0.5) * self._cell + self._low
        self._starts = np.zeros(len(middles), np.intp)
        if len(self.triangles):
            self._starts = self._walk(middles, self._starts)[0]

    def interpolate(self, values: Array, points: Array) -> Array:
        """Return values, given by row, at points. Each depends on its own point alone."""
        known = np.isfinite(points).all(axis=1)
        at = np.where(known[:, None], points - self._centre, 0)
        result, inside = np.empty((len(at), values.shape[1]), values.dtype), np.zeros_like(known)
        if len(self.triangles):
            column, row = np.clip((at - self._low) / self._cell, 0, self._side - 1).astype(int).T
            found, areas = self._walk(at, self._starts[column * self._side + row])
            inside, corners = areas.min(axis=1) >= 0, self.triangles[found]
            total = np.where(inside, areas[:, 0] + areas[:, 1] + areas[:, 2], 1)
            result[:] = sum(
                (areas[:, n] / total)[:, None] * values[corners[:, n]] for n in range(3)
            )
        result[~inside] = self._on_hull(values, at[~inside])
        result[~known] = np.nan
        return result

    def from_the_others(self, values: Array) -> Array:
        """Return each point's values as interpolated without it. Only its neighbours matter."""
        pairs = np.vstack([self.edges, self.edges[:, ::-1]])
        neighbours = pairs[np.argsort(pairs[:, 0], kind="stable"), 1]
        counts = np.bincount(pairs[:, 0], minlength=len(values))
        result, firsts = np.full_like(values, np.nan), np.cumsum(counts) - counts
        for count in np.unique(counts[counts > 0]).tolist():
            group = np.flatnonzero(counts == count)
            around = neighbours[firsts[group, None] + np.arange(count)]
            offsets = self.points[around] - self.points[group, None]
            if count <= FEW_NEIGHBOURS:
                result[group] = _at_origin(offsets, values[around])
                continue
            for point, near, own in zip(group, offsets, values[around]):
                result[point] = Triangulation(near, self._delaunay).interpolate(
                    own, np.zeros((1, 2))
                )
        return result

    def _walk(self, points: Array, start: Array) -> tuple[Array, Array]:
        """Return each point's triangle, and the areas opposite its corners; one < 0 if outside.

        The two sides of an edge get areas of exactly opposite signs, so no walk turns back.
        """
        found, areas = start.copy(), np.empty((len(points), 3))
        moving = np.arange(len(points))
        for _ in range(len(self.triangles) + 1):
            corners = self.points[self.triangles[found[moving]]] - points[moving, None]
            areas[moving] = here = _cross(np.roll(corners, -1, 1), np.roll(corners, -2, 1))
            beyond = self._across[found[moving], here.argmin(axis=1)]
            goes_on = (here.min(axis=1) < 0) & (beyond >= 0)
            moving = moving[goes_on]
            if not moving.size:
                break
            found[moving] = beyond[goes_on]
        return found, areas

    def _on_hull(self, values: Array, points: Array) -> Array:
        result = np.repeat(values[:1], len(points), axis=0)
        nearest = np.full(len(points), np.inf)
        for first, second in self._hull.tolist() if len(points) else ():
            share, distance = _nearest(self.points[first] - points, self.points[second] - points)
            closer = distance < nearest
            nearest[closer] = distance[closer]
            result[closer] = values[first] + share[closer, None] * (values[second] - values[first])
        return result


def _areas(points: Array, triangles: Array) -> Array:
    first, second, third = (points[corner] for corner in triangles.T)
    return _cross(second - first, third - first)


def turned_over(triangles: Array, moved: Array) -> Array:
    """Return, for anticlockwise triangles whose corners have moved, how far each is turned over."""
    sides = np.linalg.norm(moved[triangles] - moved[np.roll(triangles, 1, axis=1)], axis=2)
    return -_areas(moved, triangles) / np.maximum(sides.max(axis=1, initial=0), 1e-9)


def _edges(triangles: Array) -> Array:
    """Three rows for each triangle: the edges opposite its corners, with it on their left."""
    return np.stack([np.roll(triangles, -1, 1), np.roll(triangles, -2, 1)], axis=2).reshape(-1, 2)


def _twins(edges: Array, count: int) -> Array:
    """Return the row of each edge's reverse, or -1."""
    keys, wanted = edges @ [count, 1], edges @ [1, count]
    order = np.argsort(keys)
    found = order[np.minimum(np.searchsorted(keys, wanted, sorter=order), len(keys) - 1)]
    return np.where(keys[found] == wanted, found, -1)


def _convex(points: Array, triangles: Array) -> Array:
    """Add the thin triangles along the hull, which GEOS may leave out."""
    edges = _edges(triangles)
    open_edges = set(map(tuple, edges[_twins(edges, len(points)) < 0].tolist()))
    inner = np.setdiff1d(triangles, list(open_edges))
    candidates = np.setdiff1d(np.arange(len(points)), inner)
    waiting = sorted(open_edges)
    added: list[tuple[int, int, int]] = []
    while waiting and len(added) < 2 * len(points):
        first, second = edge = waiting.pop()
        to_first, to_second = (points[end] - points[candidates] for end in edge)
        sine = _cross(to_second, to_first)
        beyond = sine > _STRAIGHT * np.hypot(*to_first.T) * np.hypot(*to_second.T)
        if edge in open_edges and beyond.any():
            # Delaunay's third corner is the one that sees the edge under the widest angle.
            angle = np.arctan2(sine, (to_first * to_second).sum(axis=1))
            third = int(candidates[np.where(beyond, angle, 0).argmax()])
            added.append((second, first, third))
            for start, end in ((second, first), (first, third), (third, second)):
                if (end, start) in open_edges:
                    open_edges.remove((end, start))
                else:
                    open_edges.add((start, end))
                    waiting.append((start, end))
    return np.vstack([triangles, *added]).astype(np.intp)


def _nearest(first: Array, second: Array) -> tuple[Array, Array]:
    """Return how far along a segment it is nearest to the origin, and the distance there."""
    (x, y), (dx, dy) = np.moveaxis(first, -1, 0), np.moveaxis(second - first, -1, 0)
    share = np.clip(-(x * dx + y * dy) / np.maximum(dx * dx + dy * dy, 1e-300), 0, 1)
    return share, np.hypot(x + share * dx, y + share * dy)


def _at_origin(points: Array, values: Array) -> Array:
    """Interpolate many small sets at once.

    Of the triangles that hold the origin, Delaunay's is the lowest on the paraboloid x² + y².
    """
    rows, count = np.arange(len(points))[:, None], points.shape[1]
    pairs = np.array(list(combinations(range(count), 2)) or [(0, 0)])
    share, distance = _nearest(points[:, pairs[:, 0]], points[:, pairs[:, 1]])
    best = distance.argmin(axis=1)
    first, second = np.moveaxis(values[rows, pairs[best]], 1, 0)
    result = first + share[rows, best[:, None]] * (second - first)
    if count >= 3:
        triples = np.array(list(combinations(range(count), 3)))
        corners = points[:, triples]
        areas = _cross(np.roll(corners, -1, 2), np.roll(corners, -2, 2))
        with np.errstate(all="ignore"):
            weights = areas / areas.sum(axis=2, keepdims=True)
            height = (weights * (corners**2).sum(axis=3)).sum(axis=2)
        height[~((weights >= 0).all(axis=2) & np.isfinite(height))] = np.inf
        best, inside = height.argmin(axis=1), np.flatnonzero(np.isfinite(height.min(axis=1)))
        held = values[inside[:, None], triples[best[inside]]]
        result[inside] = (weights[inside, best[inside], :, None] * held).sum(axis=1)
    return result
