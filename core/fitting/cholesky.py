"""Solving a large positive definite system in short steps, between which a run can be cancelled."""

from __future__ import annotations

import numpy as np

from ..arrays import Array, Checkpoint

ROWS = 64


def solution_and_diagonal(
    matrix: Array, values: Array, checkpoint: Checkpoint
) -> tuple[Array, Array]:
    """Return A⁻¹·values and the diagonal of A⁻¹. The matrix is overwritten.

    Cholesky's elimination turns [A | I] into [Lᵀ | L⁻¹], and both triangles fit in A's place.
    It raises ``LinAlgError`` where rounding has made A indefinite.
    """
    size = len(matrix)
    solution, diagonal = np.zeros(values.shape), np.zeros(size)
    for start in range(0, size, ROWS):
        matrix[start : start + ROWS, :start] = 0
    for start in range(0, size, ROWS):
        checkpoint()
        end = min(start + ROWS, size)
        factor = np.linalg.cholesky(matrix[start:end, start:end])
        matrix[start:end, start:end] = np.eye(end - start)
        pivots = np.ascontiguousarray(np.linalg.solve(factor, matrix[start:end]))
        inverse = pivots[:, :end]
        solution[:end] += inverse.T @ (inverse @ values[:end])
        diagonal[:end] += (inverse**2).sum(axis=0)
        for row in range(end, size, ROWS):
            # In this order of transposes, even the reference BLAS is quick.
            shares = pivots[:, row : row + ROWS].T
            matrix[row : row + ROWS, :end] -= shares @ inverse
            matrix[row : row + ROWS, row:] -= shares @ pivots[:, row:]
    return solution, diagonal
