"""Polynomials in two variables on a square from -1 to 1, known by their values at its nodes."""

from __future__ import annotations

import numpy as np

from ..arrays import Array

#: The middles of a square's quarters, in the order of a Morton code.
QUARTERS = np.array([(-0.5, -0.5), (0.5, -0.5), (-0.5, 0.5), (0.5, 0.5)])


class Polynomials:
    """Polynomials of one total degree in a cell, on the nearly optimal Padua points."""

    def __init__(self, degree: int) -> None:
        self._degree = degree
        j, k = np.indices((degree + 1, degree + 2)).reshape(2, -1)
        self.nodes = np.cos(np.pi * np.array([j / degree, k / (degree + 1)]))[:, (j + k) % 2 == 0]
        self._powers = self._powers_at(self.nodes)
        #: Each takes rows of values at the nodes to those at the nodes of one quarter.
        self.to_quarters = [
            np.linalg.solve(self._powers.T, self._powers_at(self.nodes / 2 + middle[:, None]).T)
            for middle in QUARTERS
        ]

    def coefficients(self, values: Array) -> Array:
        """Take values by square, sum and node, to coefficients by term, sum and square."""
        # Powers are ill-conditioned, but a solution's residual is small, and only that matters.
        columns = values.T.reshape(len(self._powers), -1)
        return np.linalg.solve(self._powers, columns).reshape(values.T.shape)

    def values(self, coefficients: Array, squares: Array, u: Array, v: Array) -> Array:
        """Evaluate each place's own square, by Horner's rule in v and then in u."""
        terms = (term.take(squares, axis=1) for term in coefficients)
        total = next(terms)
        for further in range(1, self._degree + 1):
            factor = next(terms)
            for _ in range(further):
                factor *= v
                factor += next(terms)
            total *= u
            total += factor
        return total

    def _powers_at(self, places: Array) -> Array:
        """Return a column for each term, in the order that Horner's rule takes them."""
        (u, v), degree = places, self._degree
        exponents = [(i, j) for i in range(degree, -1, -1) for j in range(degree - i, -1, -1)]
        return np.column_stack([u**i * v**j for i, j in exponents])
