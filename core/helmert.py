"""Helmert transformations of geocentric coordinates."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from .arrays import Array, Numbers, Triple, blockwise, floats
from .messages import GeodesyError
from .trig import ARCSECOND

Vector = tuple[float, float, float]
ZERO: Vector = (0.0, 0.0, 0.0)


class Convention(IntEnum):
    """The sense of the rotations. One matrix is the transpose of the other."""

    POSITION_VECTOR = 0
    COORDINATE_FRAME = 1


class Matrix(IntEnum):
    """How three angles make a matrix. The products are those of the coordinate frame."""

    SMALL_ANGLE = 0
    EXACT_PROJ = 1  # Rz·Ry·Rx
    EXACT_XYZ = 2  # Rx·Ry·Rz, as in Muszyński


@dataclass(frozen=True, eq=False)
class Affine:
    """The map X + D·X + T.

    D is the matrix less the identity: a datum's small rotations keep their digits that way.
    """

    deviation: Array
    translation: Array

    def apply(self, x: Numbers, y: Numbers, z: Numbers) -> Triple:
        """Return the transformed X, Y, Z in metres."""
        return blockwise(self.apply_block, x, y, z)

    def apply_block(self, x: Array, y: Array, z: Array) -> Triple:
        """The kernel of :meth:`apply`, on flat arrays."""
        term, moved = np.empty_like(x), []
        for old, row, shift in zip((x, y, z), self.deviation.tolist(), self.translation.tolist()):
            new = x * row[0]
            new += np.multiply(y, row[1], out=term)
            new += np.multiply(z, row[2], out=term)
            new += shift
            new += old
            moved.append(new)
        return moved[0], moved[1], moved[2]

    def inverse(self) -> Affine:
        """Return the true inverse, which negated parameters are not."""
        matrix = np.eye(3) + self.deviation
        return Affine(
            -np.linalg.solve(matrix, self.deviation), -np.linalg.solve(matrix, self.translation)
        )


@dataclass(frozen=True)
class Helmert:
    """A Helmert set: X' = T + P + (1 + s)·R·(X - P), in metres, arc-seconds and parts per million.

    P is the pivot of a Molodensky-Badekas set. Rates are per year from ``reference_epoch``.

    >>> shift = Helmert((0, 0, 4.5), (0, 0, 0.554), 0.219, Convention.POSITION_VECTOR)
    >>> [round(float(v), 1) for v in shift.apply(3657660.66, 255768.55, 5201382.11)]
    [3657660.8, 255778.4, 5201387.7]
    """

    translation: Vector = ZERO
    rotation: Vector = ZERO
    scale: float = 0.0
    convention: Convention | None = None
    matrix: Matrix = Matrix.SMALL_ANGLE
    pivot: Vector = ZERO
    translation_rate: Vector = ZERO
    rotation_rate: Vector = ZERO
    scale_rate: float = 0.0
    reference_epoch: float | None = None

    def __post_init__(self) -> None:
        numbers = (*self.translation, *self.rotation, self.scale, *self.pivot, *self.rates)
        if not all(abs(number) <= 1e12 for number in numbers):
            raise GeodesyError("Helmert parameters must be finite and no larger than 1e12.")
        if self.scale <= -1e6:
            raise GeodesyError("SCALE must be above -1000000 ppm, not {value}.", value=self.scale)
        if self.convention is None and any((*self.rotation, *self.rotation_rate)):
            raise GeodesyError(
                "Rotations need a convention. Position vector (EPSG method 9606, +towgs84) turns "
                "the point; coordinate frame (EPSG method 9607, G-1.10) turns the axes, so its "
                "angles have the opposite signs. The wrong one moves points by tens of metres. "
                "Look it up in the source of your parameters, and set CONVENTION, or "
                "+convention=position_vector or +convention=coordinate_frame in a PROJ string."
            )
        if any(self.rates) and self.reference_epoch is None:
            raise GeodesyError("Rates need the epoch that they count from. Add +t_epoch.")

    @property
    def rates(self) -> tuple[float, ...]:
        """The seven rates, in the order of the parameters."""
        return (*self.translation_rate, *self.rotation_rate, self.scale_rate)

    def at_epoch(self, epoch: float) -> Helmert:
        """Return the set without rates that holds at an epoch, in decimal years."""
        years = 0.0 if self.reference_epoch is None else epoch - self.reference_epoch
        values = (*self.translation, *self.rotation, self.scale)
        tx, ty, tz, rx, ry, rz, scale = (v + rate * years for v, rate in zip(values, self.rates))
        return Helmert((tx, ty, tz), (rx, ry, rz), scale, self.convention, self.matrix, self.pivot)

    def with_matrix(self, matrix: Matrix) -> Helmert:
        """Return the same numbers with another way to build the matrix."""
        return replace(self, matrix=matrix)

    def affine(self) -> Affine:
        """Return the set as a matrix and a shift."""
        if any(self.rates):
            raise GeodesyError(
                "This set changes with time. Set EPOCH to the date of the coordinates, as a "
                "decimal year such as 2024.5."
            )
        rotation = rotation_matrix([angle * ARCSECOND for angle in self.rotation], self.matrix)
        if self.convention == Convention.POSITION_VECTOR:
            rotation = rotation.T
        deviation = (rotation - np.eye(3)) + self.scale * 1e-6 * rotation
        return Affine(deviation, floats(self.translation) - deviation @ floats(self.pivot))

    def apply(self, x: Numbers, y: Numbers, z: Numbers) -> Triple:
        """Return the transformed X, Y, Z in metres."""
        return self.affine().apply(x, y, z)

    def inverse(self) -> Affine:
        """Return the true inverse."""
        return self.affine().inverse()


def rotation_matrix(angles: Numbers, matrix: Matrix) -> Array:
    """Return the coordinate-frame matrix of three angles in radians."""
    x, y, z = angles
    if matrix == Matrix.SMALL_ANGLE:
        return np.array([[1, z, -y], [-z, 1, x], [y, -x, 1]], dtype=float)
    (sx, cx), (sy, cy), (sz, cz) = ((math.sin(angle), math.cos(angle)) for angle in angles)
    rx = np.array([[1, 0, 0], [0, cx, sx], [0, -sx, cx]])
    ry = np.array([[cy, 0, -sy], [0, 1, 0], [sy, 0, cy]])
    rz = np.array([[cz, sz, 0], [-sz, cz, 0], [0, 0, 1]])
    return rz @ ry @ rx if matrix == Matrix.EXACT_PROJ else rx @ ry @ rz
