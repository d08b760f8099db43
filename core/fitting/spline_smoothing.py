"""The thin-plate kernel, and the smoothing that makes a spline's leave-one-out errors least."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..arrays import Array, Checkpoint
from .cholesky import ROWS
from .kernel_sums import squared_length
from .leave_one_out import UNCHECKED, squared_distances

#: The smoothings tried, in steps of √10, for points scaled to an RMS radius of 1.
SMOOTHINGS = np.logspace(-12, 4, 33)
#: Up to so many points are tried all together, and more in patches of up to so many.
WHOLE, PATCH = 1000, 128
#: Under any squared distance that matters, and keeps the logarithm finite.
_TINY = 1e-300


def thin_plate(squared: Array) -> Array:
    """Return r²·ln r², in place of r²."""
    squared *= np.log(squared + _TINY)
    return squared


def bending_matrix(points: Array, scale: Array, planes: float) -> tuple[Array, Array]:
    """Return the kernel among the weights that no plane can see, and a basis of the planes.

    Those get the eigenvalue ``planes``. Each point's row and column are times its ``scale``.
    """
    basis = np.linalg.qr(scale[:, None] * np.column_stack([np.ones(len(points)), points]))[0]
    kernel = np.empty((len(points), len(points)))
    for rows, squared in squared_distances(points):
        kernel[rows] = thin_plate(squared) * scale * scale[rows, None]
    seen = kernel @ basis
    half = seen - basis @ (basis.T @ seen + planes * np.eye(3)) / 2
    left, right = np.hstack([half, basis]), np.vstack([basis.T, half.T])
    for start in range(0, len(points), ROWS):
        kernel[start : start + ROWS] -= left[start : start + ROWS] @ right
    return kernel, basis


def smoothings_by_merit(points: Array, values: Array, checkpoint: Checkpoint) -> Array:
    """Return them in the order of the mean length of their leave-one-out errors.

    The errors' squares would let one contradictory pair of points smooth the whole field away.
    """
    total, everyone = np.zeros(len(SMOOTHINGS)), np.arange(len(points))
    for patch in _patches(points, everyone) if len(points) > WHOLE else [everyone]:
        checkpoint()
        total += _errors(*_seen_from(patch, points, values), len(patch)).sum(axis=0)
    return SMOOTHINGS[np.argsort(total, kind="stable")]


def _patches(points: Array, numbers: Array) -> Iterator[Array]:
    if len(numbers) <= PATCH:
        yield numbers
        return
    along = points[numbers, np.ptp(points[numbers], axis=0).argmax()]
    for half in np.array_split(numbers[np.argsort(along, kind="stable")], 2):
        yield from _patches(points, half)


def _seen_from(patch: Array, points: Array, values: Array) -> tuple[Array, Array, Array]:
    """Return a patch's points and then groups of the others: places, values and counts.

    A group shares a square whose side is between half its distance from the patch and all of it.
    """
    others = np.delete(np.hstack([points, values]), patch, axis=0)
    dx, dy = (others[:, axis] - points[patch, axis, None] for axis in (0, 1))
    distance = np.sqrt(squared_length(dx, dy).min(axis=0))
    side = np.exp2(np.floor(np.log2(np.maximum(distance, 1e-12))))[:, None]
    squares = np.hstack([side, np.floor(others[:, :2] / side)])
    _, groups, counts = np.unique(squares, axis=0, return_inverse=True, return_counts=True)
    means = np.transpose([np.bincount(groups.ravel(), column) / counts for column in others.T])
    return (
        np.vstack([points[patch], means[:, :2]]),
        np.vstack([values[patch], means[:, 2:]]),
        np.append(np.ones(len(patch)), counts),
    )


def _errors(points: Array, values: Array, counts: Array, first: int) -> Array:
    """Return their lengths at the first points, by smoothing; 0 where nothing checks a point."""
    scale = np.sqrt(counts)
    stiffness, modes = np.linalg.eigh(bending_matrix(points, scale, planes=-1)[0])
    stiffness, modes = np.maximum(stiffness[3:], 0), modes[:, 3:]
    # A mode's share of the weights is its share of the values, over stiffness plus smoothing.
    gains = 1 / (stiffness[:, None] + SMOOTHINGS)
    weights = [modes[:first] @ (gains * share[:, None]) for share in (scale * values.T) @ modes]
    modes = modes[:first] ** 2
    is_checked = modes.sum(axis=1, keepdims=True) > UNCHECKED
    return np.hypot(*weights) / np.where(is_checked, modes @ gains, np.inf)
