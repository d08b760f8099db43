"""A smooth mapping between two rasters, as squares of the result on which it is affine."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Callable, NamedTuple

import numpy as np

from .arrays import Array

#: Takes points as rows, and returns them moved; NaN for those that it cannot move.
Move = Callable[[Array], Array]
#: Pixels of the result, at the test points. It leaves room for what lies between them.
TOLERANCE = 0.03
#: A patch of this side is tested at every pixel, so it needs less room.
SMALL, SMALL_TOLERANCE = 4, 0.08
_MESH = np.indices((5, 5)).reshape(2, -1).T / 4


class Patch(NamedTuple):
    """An affine piece of a warp: the source's place is (x, y, 1) @ ``affine``, from its corner."""

    left: int
    top: int
    side: int
    affine: Array
    #: In pixels of the result. NaN where the mapping has no value.
    error: float


class PixelMapping(NamedTuple):
    """A map from the source's pixels to the result's. ``back`` need only be a good guess."""

    forward: Move
    back: Move
    source_size: tuple[int, int]
    #: Rows of a place in the source and in the result, where the mapping may bend sharply.
    landmarks: Array

    def patches(self, corners: Array, side: int) -> Iterator[Patch]:
        """Cover squares of the result, leaving out the parts that show nothing of the source."""
        mesh = np.broadcast_to(_MESH * side, (len(corners), *_MESH.shape))
        guess = self.back((corners[:, None] + mesh).reshape(-1, 2)).reshape(mesh.shape)
        affines = _fit(mesh, guess)
        while len(corners):
            affines, errors = self._refined(corners, side, affines)
            reach = _apply(affines, _MESH * side)
            margin = np.ptp(reach, axis=1) * (1 + 2 * np.nan_to_num(errors[:, None])) / side
            low, high = reach.min(axis=1) - margin, reach.max(axis=1) + margin
            shows = ((high > 0) & (low < self.source_size)).all(axis=1)
            is_done = errors <= TOLERANCE if side > SMALL else ~(errors > SMALL_TOLERANCE)
            is_done |= side == 1
            for n in np.flatnonzero(shows & is_done):
                left, top = corners[n].tolist()
                yield Patch(left, top, side, affines[n], float(errors[n]))
            side //= 2
            quarters = np.array([(0, 0), (1, 0), (0, 1), (1, 1)]) * side
            corners = (corners[shows & ~is_done, None] + quarters).reshape(-1, 2)
            origins = _apply(affines[shows & ~is_done], quarters).reshape(-1, 2)
            affines = np.repeat(affines[shows & ~is_done], 4, axis=0)
            affines[:, 2] = origins

    def _refined(self, corners: Array, side: int, affines: Array) -> tuple[Array, Array]:
        """Fit to where the guessed places really go, so that the forward mapping alone counts."""
        places = _apply(affines, _MESH * side)
        landed = self.forward(places.reshape(-1, 2)).reshape(places.shape) - corners[:, None]
        fitted = _fit(landed, places)
        is_known = np.isfinite(fitted).all(axis=(1, 2))
        affines = np.where(is_known[:, None, None], fitted, affines)
        per_pixel = np.linalg.pinv(affines[:, :2])
        misses = np.linalg.norm((_apply(affines, landed) - places) @ per_pixel, axis=2)
        errors = np.fmax.reduce(misses, axis=1)
        # A guess that was far off has tested some other square.
        astray = np.fmax.reduce(np.linalg.norm(landed - _MESH * side, axis=2), axis=1)
        errors = np.where(astray > side / 4, np.fmax(errors, astray), errors)

        numbers = {corner: n for n, corner in enumerate(map(tuple, (corners // side).tolist()))}
        squares = (self.landmarks[:, 2:] // side).astype(int).tolist()
        owners = np.array([numbers.get(tuple(square), -1) for square in squares], int)
        marks, owners = self.landmarks[owners >= 0, None], owners[owners >= 0]
        off = _apply(affines[owners], marks[..., 2:] - corners[owners, None]) - marks[..., :2]
        np.fmax.at(errors, owners, np.linalg.norm(off @ per_pixel[owners], axis=2)[:, 0])
        return affines, np.where(is_known, errors, np.nan)


def _apply(affines: Array, points: Array) -> Array:
    return points @ affines[:, :2] + affines[:, 2:]


def _fit(start: Array, end: Array) -> Array:
    """Return the least-squares affine of each set of pairs; NaN if too few of them are known."""
    known = np.isfinite(start + end).all(axis=2, keepdims=True)
    design = np.where(known, np.concatenate([start, np.ones(known.shape)], axis=2), 0)
    affines = np.linalg.pinv(design) @ np.where(known, end, 0)
    return np.where(known.sum(axis=1, keepdims=True) > 10, affines, np.nan)
