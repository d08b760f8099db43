"""The similarity transformation that fits common points best, in the plane or in space."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..arrays import Array, Numbers, floats
from ..messages import GeodesyError

#: Metres. Differences below this are rounding, not measurement.
RESOLUTION = 1e-5
#: Points whose spread across their line is under this share of that along it are collinear.
COLLINEAR = 1e-4
#: A mirror image is "far better" if its sum of squares is this many times smaller.
MIRROR_RATIO = 100


@dataclass(frozen=True, eq=False)
class SimilarityFit:
    """A fitted similarity: target ≈ target_centre + factor·rotation·(source - source_centre).

    ``cofactors`` belong to the shift of the centre, then small turns about the axes (one in the
    plane) in radians, then the relative change of scale. ``design`` holds each point's rows.
    """

    source_centre: Array
    target_centre: Array
    rotation: Array
    factor: float
    weights: Array
    residuals: Array
    design: Array
    cofactors: Array

    @property
    def degrees_of_freedom(self) -> int:
        """Observations less parameters."""
        return int(self.residuals.size - len(self.cofactors))

    @property
    def sum_of_squares(self) -> float:
        """The weighted sum that the fit makes least."""
        return float(self.weights @ (self.residuals**2).sum(axis=1))

    @property
    def sigma0(self) -> float:
        """The standard deviation of a coordinate of unit weight; NaN with no redundancy."""
        freedom = self.degrees_of_freedom
        return math.sqrt(self.sum_of_squares / freedom) if freedom else math.nan

    @property
    def translation(self) -> Array:
        """Where the origin goes."""
        return self.target_centre - self.factor * self.rotation @ self.source_centre

    def apply(self, points: Numbers) -> Array:
        """Transform points, one per row.

        Not by a matrix product, whose last bit can depend on a point's place in the array.
        """
        centred, matrix = floats(points) - self.source_centre, self.factor * self.rotation
        return self.target_centre + sum(
            centred[..., axis, None] * matrix[:, axis] for axis in range(len(matrix))
        )


def fit_similarity(
    source: Numbers, target: Numbers, weights: Numbers = None, translation_only: bool = False
) -> SimilarityFit:
    """Fit points given as rows of 2 or 3 coordinates, with the errors taken to be the target's.

    The closed solution of Umeyama (1991) on centred coordinates: valid for any rotation, and
    never a reflection.

    >>> fit = fit_similarity([[0, 0], [1, 0]], [[5, 5], [5, 7]])
    >>> fit.apply([0, 1]).round(9).tolist()
    [3.0, 5.0]
    """
    source, target = floats(source), floats(target)
    count, size = source.shape
    w = np.ones(count) if weights is None else floats(weights)
    needed = 1 if translation_only else size
    if count < needed:
        raise GeodesyError(
            "Too few common points: the fit needs {needed} and has {count}. Add points, or "
            "exclude fewer.",
            needed=needed,
            count=count,
        )
    if not (np.all(np.abs([source, target]) < 1e15) and np.all((w > 1e-30) & (w < 1e30))):
        raise GeodesyError("Coordinates must be finite, and weights above 0.")
    source_centre, target_centre = (np.average(side, 0, w) for side in (source, target))
    x, y = source - source_centre, target - target_centre
    rotation, factor = np.eye(size), 1.0
    design = np.tile(np.eye(size), (count, 1, 1))
    if not translation_only:
        _check_spread(x)
        _check_spread(y)
        rotation, factor = _procrustes(x, y, w, 1)
        if factor < 1e-12:
            raise _mirrored()
        design = np.concatenate([design, turn_and_scale_rows(factor * x @ rotation.T)], axis=2)
    residuals = y - factor * x @ rotation.T
    cofactors = np.linalg.inv(np.einsum("n,nij,nik->jk", w, design, design))
    return SimilarityFit(
        source_centre, target_centre, rotation, factor, w, residuals, design, cofactors
    )


def turn_and_scale_rows(points: Array) -> Array:
    """Return how each point moves with a small turn about each axis, and with the scale."""
    if points.shape[1] == 2:
        return np.stack([points[:, ::-1] * [-1, 1], points], axis=2)
    return np.stack([*(np.cross(axis, points) for axis in np.eye(3)), points], axis=2)


def refuse_mirror_image(source: Array, target: Array) -> None:
    """Raise if a reflection fits far better than any rotation, as it does with swapped axes."""
    count, size = source.shape
    if count <= size:
        return  # so few points fit both equally
    x, y = source - source.mean(axis=0), target - target.mean(axis=0)
    if not x.any():
        return
    fits = (_procrustes(x, y, np.ones(count), sign) for sign in (1, -1))
    proper, mirrored = (np.mean((y - factor * x @ turn.T) ** 2) for turn, factor in fits)
    if proper > MIRROR_RATIO * max(mirrored, RESOLUTION**2):
        raise _mirrored()


def narrowness(points: Array) -> float:
    """Return the spread of points across their main direction, over that along it."""
    spread = np.linalg.svd(points - points.mean(axis=0), compute_uv=False)
    return float(spread[1] / spread[0])


def _procrustes(x: Array, y: Array, w: Array, determinant: int) -> tuple[Array, float]:
    u, singular, vt = np.linalg.svd((y.T * w) @ x)
    signs = np.ones(len(singular))
    signs[-1] = determinant * np.sign(np.linalg.det(u @ vt))
    return (u * signs) @ vt, float(singular @ signs / (w @ (x * x).sum(axis=1)))


def _check_spread(centred: Array) -> None:
    if np.abs(centred).max() < RESOLUTION:
        raise GeodesyError("The common points coincide. Use points at different places.")
    if centred.shape[1] == 3 and narrowness(centred) < COLLINEAR:
        raise GeodesyError(
            "The common points are collinear, or some coincide, so the rotation about their line "
            "is unknown. Add a point off the line, or fit three parameters."
        )


def _mirrored() -> GeodesyError:
    return GeodesyError(
        "A mirror image fits far better than a rotation, so the axes of one layer are swapped. "
        "Run 'Swap X and Y coordinates' on it: in QGIS, x is the easting."
    )
