"""The global correction of układ 1965: R. J. Kadaj's polynomials (2003).

They link the catalogue coordinates that maps and registers hold with the mathematical system, to
0.03 m (at most 0.20 m). The numbers are not part of this package: they are read from his file.
"""

from __future__ import annotations

import hashlib
import re
from dataclasses import dataclass

import numpy as np

from .arrays import Array, Numbers, blockwise
from .messages import GeodesyError

#: Metres. The polynomials diverge outside their zones, which shows in either of these.
LARGEST_CORRECTION, LARGEST_MISCLOSURE = 1.2, 0.01
#: The SHA-256 of the published numbers, in the order and form of :func:`_fingerprint`.
# pragma: allowlist nextline secret
PUBLISHED = "c3e2ed6fb5f3fd6c4229c04ed0cac402cfca5a98b782e92dce8ae60956e3fa71"

_COMMENT = re.compile(r"\{[^{}]*\}")
_ASSIGNMENT = re.compile(
    r"\b(n|s|[xy]s[12]|[ab]\s*\[\s*\d{1,2}\s*,\s*\d{1,2}\s*\])\s*:=\s*"
    r"([-+]?\d{1,30}(?:\.\d{1,30})?(?:e[-+]?\d{1,4})?)\s*;",
    re.ASCII,
)
_FRAME = ("n", "s", "xs1", "ys1", "xs2", "ys2")


@dataclass(frozen=True, eq=False)
class _Polynomial:
    scale: float
    start: tuple[float, float]
    end: tuple[float, float]
    #: By the power of u, the power of v, and then a or b.
    coefficients: Array

    def exactly(self, x: Array, y: Array) -> Array:
        """By Horner's rule, so that a result does not depend on its place in the array."""
        (u, v), degree = self._reduced(x, y), len(self.coefficients) - 1
        total, row = np.zeros((2, 2, x.size))
        for i in range(degree, -1, -1):
            row[:] = self.coefficients[i, degree - i, :, None]
            for j in range(degree - i - 1, -1, -1):
                row *= v
                row += self.coefficients[i, j, :, None]
            total *= u
            total += row
        return total + np.array(self.end)[:, None]

    def quickly(self, x: Array, y: Array) -> Array:
        """By a matrix product, whose last bits may vary."""
        (u, v), size = self._reduced(x, y), len(self.coefficients)
        powers = np.ones((size, x.size))
        for j in range(1, size):
            np.multiply(powers[j - 1], v, out=powers[j])
        rows = self.coefficients.transpose(0, 2, 1).reshape(-1, size) @ powers
        total = np.zeros((2, x.size))
        for row in rows.reshape(size, 2, -1)[::-1]:
            total *= u
            total += row
        return total + np.array(self.end)[:, None]

    def _reduced(self, x: Array, y: Array) -> tuple[Array, Array]:
        return (x - self.start[0]) * self.scale, (y - self.start[1]) * self.scale


class Correction1965:
    """The global correction of układ 1965, zones 1 to 5, each way. Outside its domain it is NaN."""

    def __init__(self, text: str) -> None:
        """Read the text of kod_korekta65.txt. Any but the published numbers are refused."""
        blocks: list[dict[str, float]] = []
        for name, number in _ASSIGNMENT.findall(_COMMENT.sub(" ", text.lower())):
            if name == "n":
                blocks.append({})
            if blocks:
                blocks[-1]["".join(name.split())] = float(number)
        if _fingerprint(blocks) != PUBLISHED:
            raise GeodesyError("Its numbers are not those that were published.")
        self._polynomials = list(map(_polynomial, blocks))

    def to_catalogue(self, zone: int, north: Numbers, east: Numbers) -> tuple[Array, Array]:
        """Return the catalogue northing and easting. Within 0.01 mm of GEONET."""
        return _checked(*self._of_zone(zone), north, east)

    def to_mathematical(self, zone: int, north: Numbers, east: Numbers) -> tuple[Array, Array]:
        """Return the mathematical ones, by a fit of its own that undoes the other to 1.5 mm."""
        there, back = self._of_zone(zone)
        return _checked(back, there, north, east)

    def _of_zone(self, zone: int) -> tuple[_Polynomial, _Polynomial]:
        if zone not in range(1, 6):
            raise GeodesyError("Układ 1965 has the zones 1 to 5.")
        return self._polynomials[zone - 1], self._polynomials[zone + 4]


def _checked(
    there: _Polynomial, back: _Polynomial, north: Numbers, east: Numbers
) -> tuple[Array, Array]:
    def kernel(x: Array, y: Array) -> tuple[Array, Array]:
        new_x, new_y = there.exactly(x, y)
        old_x, old_y = back.quickly(new_x, new_y)
        inside = ((new_x - x) ** 2 + (new_y - y) ** 2 <= LARGEST_CORRECTION**2) & (
            (old_x - x) ** 2 + (old_y - y) ** 2 <= LARGEST_MISCLOSURE**2
        )
        return np.where(inside, new_x, np.nan), np.where(inside, new_y, np.nan)

    return blockwise(kernel, north, east)


def _fingerprint(blocks: list[dict[str, float]]) -> str:
    named = [sorted((name, value.hex()) for name, value in block.items()) for block in blocks]
    return hashlib.sha256(repr(named).encode()).hexdigest()


def _polynomial(block: dict[str, float]) -> _Polynomial:
    degree, scale, xs1, ys1, xs2, ys2 = (block[name] for name in _FRAME)
    powers = range(int(degree) + 1)
    coefficients = [[[block.get(f"{c}[{i},{j}]", 0) for c in "ab"] for j in powers] for i in powers]
    return _Polynomial(scale, (xs1, ys1), (xs2, ys2), np.array(coefficients))
