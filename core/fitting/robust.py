"""A fit that a minority of bad points cannot pull: least median of squares (Rousseeuw, 1984)."""

from __future__ import annotations

import math
from enum import Enum
from itertools import combinations

import numpy as np

from ..arrays import Array

#: If just half of the points are sound, so many draws of three all miss with a chance of 1e-12.
DRAWS = 200
#: The points on which each draw is judged.
JUDGES = 500


class Motion(Enum):
    """What a fit may do to the points."""

    SHIFT = 0
    RIGID = 1
    SIMILARITY = 2


def robust_misses(source: Array, target: Array, motion: Motion) -> Array:
    """Return the distance by which each point misses the fit that suits a majority best.

    The fits are those to the fewest points that fix one. The draws are the same on every run.

    >>> points = np.array([[0.0, 0], [4, 0], [0, 3]])
    >>> robust_misses(points, points + [[1, 1], [1, 1], [1, 6]], Motion.RIGID).round(9).tolist()
    [0.0, 0.0, 5.0]
    """
    (count, size), random = source.shape, np.random.default_rng(0)
    needed = 1 if motion is Motion.SHIFT else size
    if math.comb(count, needed) <= DRAWS:
        draws = np.array(list(combinations(range(count), needed)))
    else:
        draws = random.integers(count, size=(DRAWS, needed))
    old, new = (side[draws].mean(axis=1, keepdims=True) for side in (source, target))
    matrices = _matrices(source[draws] - old, target[draws] - new, motion)

    judges = random.permutation(count)[:JUDGES]
    misses = np.linalg.norm(target[judges] - new - (source[judges] - old) @ matrices, axis=2)
    # A similarity suits its own points whatever they are, so the majority must hold another.
    middle = max(len(judges) // 2, needed * (motion is Motion.SIMILARITY))
    best = np.sort(misses, axis=1)[:, middle].argmin()
    return np.linalg.norm(target - new[best] - (source - old[best]) @ matrices[best], axis=1)


def _matrices(old: Array, new: Array, motion: Motion) -> Array:
    """Return for each draw of centred points the matrix that takes old rows to new ones."""
    if motion is Motion.SHIFT:
        return np.tile(np.eye(old.shape[2]), (len(old), 1, 1))
    u, singular, vt = np.linalg.svd(old.transpose(0, 2, 1) @ new)
    u[:, :, -1] *= np.sign(np.linalg.det(u @ vt))[:, None]
    if motion is Motion.RIGID:
        return u @ vt
    factors = singular.sum(axis=1) / np.maximum((old * old).sum(axis=(1, 2)), 1e-30)
    return u @ vt * factors[:, None, None]
