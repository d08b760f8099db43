"""A fit as the parameters that people quote, each with its standard deviation."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import Array
from ..helmert import Convention, Helmert, Matrix, rotation_matrix
from ..trig import ARCSECOND, DEGREE
from .similarity import SimilarityFit, turn_and_scale_rows


def helmert_of(
    fit: SimilarityFit, convention: Convention = Convention.POSITION_VECTOR
) -> tuple[Helmert, Array]:
    """Return a fit in space as a set with PROJ's exact matrix, and the standard deviations.

    They are in the order and units of the parameters; three for a translation alone.
    """
    tx, ty, tz = fit.translation.tolist()
    if len(fit.cofactors) == 3:
        return Helmert((tx, ty, tz)), fit.sigma0 * np.sqrt(np.diag(fit.cofactors))
    of_frame = convention == Convention.COORDINATE_FRAME
    frame = fit.rotation if of_frame else fit.rotation.T
    # Peel Rx off Rz·Ry·Rx. What is left gives the other two angles even where ry is ±90°.
    rx = math.atan2(-frame[2, 1], frame[2, 2])
    rest = frame @ rotation_matrix((rx, 0, 0), Matrix.EXACT_PROJ).T
    ry, rz = math.atan2(rest[2, 0], rest[2, 2]), math.atan2(rest[0, 1], rest[1, 1])

    # The axes about which the three angles turn the points.
    axes = np.column_stack([rest[:, 0], [math.sin(rz), math.cos(rz), 0], [0, 0, 1]])
    axes = -axes if of_frame else fit.rotation @ axes
    if abs(np.linalg.det(axes)) < 1e-12:
        to_angles = np.full((3, 3), np.nan)  # rx and rz turn about one axis
    else:
        to_angles = np.linalg.inv(axes) / ARCSECOND
    angles = rx / ARCSECOND, ry / ARCSECOND, rz / ARCSECOND
    helmert = Helmert((tx, ty, tz), angles, (fit.factor - 1) * 1e6, convention, Matrix.EXACT_PROJ)
    return helmert, _deviations(fit, to_angles)


def plane_parameters(fit: SimilarityFit) -> tuple[Array, Array]:
    """Return the shifts, anticlockwise rotation (°) and scale (ppm), and their deviations."""
    angle = math.atan2(fit.rotation[1, 0], fit.rotation[0, 0]) * DEGREE
    values = np.array([*fit.translation, angle, (fit.factor - 1) * 1e6])
    return values, _deviations(fit, np.array([[DEGREE]]))


def centroid_deviations(fit: SimilarityFit) -> Array:
    """Return the standard deviations of where the centroid goes."""
    return fit.sigma0 * np.sqrt(np.diag(fit.cofactors)[: len(fit.rotation)])


def _deviations(fit: SimilarityFit, to_angles: Array) -> Array:
    """Carry the cofactors from the centre, where they are well conditioned, to the origin."""
    size = len(fit.rotation)
    jacobian = np.eye(len(fit.cofactors))
    arm = fit.factor * fit.rotation @ fit.source_centre
    jacobian[:size, size:] = -turn_and_scale_rows(arm[None])[0]
    jacobian[size:-1, size:-1] = to_angles
    jacobian[-1, -1] = fit.factor * 1e6
    return fit.sigma0 * np.sqrt(((jacobian @ fit.cofactors) * jacobian).sum(axis=1))
