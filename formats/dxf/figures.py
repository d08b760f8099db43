"""The numbers of some entities that have a role, with their points in the world."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from .kinds import KINDS, Role
from .pieces import Pieces
from .tags import ABSENT, CODES

#: The format's bound on a normal's X and Y, within which it takes the plane for nearly level.
NEARLY_LEVEL = 1 / 64
#: A normal that leans less than this is upright, and keeps its text.
_UPRIGHT = 1e-12
_ROLES = np.zeros((len(KINDS), CODES), np.int16)
_NORMALS = np.array([kind.normal for kind in KINDS.values()])
_ELEVATIONS = np.array([kind.elevation for kind in KINDS.values()])
PLACES = Role.POINT | Role.SPARE | Role.CARRIED


def is_tilted(normals: Array) -> Array:
    """Mark the normals that point neither up nor down."""
    return np.hypot(normals[:, 0], normals[:, 1]) > _UPRIGHT * np.abs(normals[:, 2])


def plane_axes(normals: Array) -> Array:
    """Return each plane's X, Y and Z as the rows of a matrix, by the arbitrary axis algorithm.

    >>> plane_axes(np.array([[0.0, 0, -1]]))[0].diagonal().tolist()
    [-1.0, 1.0, -1.0]
    """
    axes = np.tile(np.eye(3), (len(normals), 1, 1))
    axes[normals[:, 2] < 0] = np.diag([-1.0, 1.0, -1.0])
    axes[np.isnan(normals).any(axis=1)] = np.nan
    tilted = is_tilted(normals)
    z = unit(normals[tilted])
    is_level = (np.abs(z[:, :2]) < NEARLY_LEVEL).all(axis=1, keepdims=True)
    x = unit(np.cross(np.where(is_level, (0, 1, 0), (0, 0, 1)), z))
    axes[tilted] = np.stack([x, np.cross(z, x), z], axis=1)
    return axes


def unit(vectors: Array) -> Array:
    """Return rows scaled to the length 1."""
    return vectors / np.linalg.norm(vectors, axis=-1, keepdims=True)


def to_world(axes: Array, points: Array) -> Array:
    """Take each row out of its plane."""
    return np.einsum("nij,ni->nj", axes, points)


def to_plane(axes: Array, points: Array) -> Array:
    """Take each row into its plane."""
    return np.einsum("nij,nj->ni", axes, points)


def on_map(points: Array) -> Array:
    """Return X and Y as complex numbers, for which a similarity is a product."""
    return points[..., 0] + 1j * points[..., 1]


def turned(vectors: Array, factors: Array | complex) -> Array:
    """Return rows turned and scaled by complex factors. Z stays."""
    flat = on_map(vectors) * factors
    return np.stack([flat.real, flat.imag, np.broadcast_to(vectors[..., 2], flat.shape)], axis=-1)


for _number, _kind in enumerate(KINDS.values()):
    _ROLES[_number, list(_kind.roles)] = list(_kind.roles.values())


class Values(NamedTuple):
    """Rows of a DXF file and their numbers: single ones, or three for a point or a vector."""

    rows: Array
    piece: Array
    role: Array
    stored: Array

    def having(self, roles: Role) -> Array:
        """Mark those with any of some roles."""
        return self.role & int(roles) != 0


class EntityNumbers:
    """The numbers that move in some ``chosen`` pieces, with each body's plane and elevation."""

    def __init__(self, pieces: Pieces, chosen: Array) -> None:
        self.pieces, self.chosen, tags = pieces, chosen, pieces.tags
        roles = _ROLES[pieces.kind[pieces.of_row], tags.codes] * chosen[pieces.of_row]
        rows = np.flatnonzero(roles & int(Role.LENGTH | Role.ANGLE))
        self.scalars = Values(rows, pieces.of_row[rows], roles[rows], tags.numbers(rows))
        self._x_rows = np.flatnonzero(roles & int(PLACES | Role.VECTOR | Role.DIRECTION))
        self.triples = self._triples(self._x_rows, roles[self._x_rows])

        count = len(chosen)
        bodies = np.flatnonzero(chosen & (pieces.body == np.arange(count)))
        self.normal_rows = np.column_stack(
            [self._rows_by_kind(bodies, _NORMALS + step) for step in (0, 10, 20)]
        )
        self.normals = tags.numbers(self.normal_rows)
        self.normals[self.normal_rows[:, 2] == ABSENT, 2] = 1
        self.axes = plane_axes(self.normals)
        self.elevation_rows = self._rows_by_kind(bodies, _ELEVATIONS)
        self.elevations = tags.numbers(self.elevation_rows)
        self.world = self._in_world()

    def of(self, *kinds: str) -> Array:
        """Return the chosen pieces of some kinds."""
        found = self.pieces.of(*kinds)
        return found[self.chosen[found]]

    def triple(self, pieces: Array, code: int) -> Array:
        """Return a code's point or vector in chosen pieces that give it a role; NaN if absent."""
        rows, found = self.pieces.rows(pieces, code), np.full((len(pieces), 3), np.nan)
        known = rows != ABSENT
        found[known] = self.world[np.searchsorted(self._x_rows, rows[known])]
        return found

    def axes_of(self, pieces: Array) -> Array:
        """Return the planes of some pieces."""
        return self.axes[self.pieces.body[pieces]]

    def _rows_by_kind(self, bodies: Array, codes: Array) -> Array:
        rows, wanted = np.full(len(self.chosen), ABSENT), codes[self.pieces.kind[bodies]]
        for code in np.unique(wanted).tolist():
            rows[bodies[wanted == code]] = self.pieces.rows(bodies[wanted == code], code)
        return rows

    def _triples(self, x: Array, roles: Array) -> Values:
        codes, is_pair = self.pieces.tags.codes[x], roles & int(Role.PAIR) != 0
        y = self._partners(x, x + 1, codes + np.where(is_pair, 1, 10))
        z = np.where(is_pair, ABSENT, self._partners(x, x + 2, codes + 20))
        rows = np.column_stack([x, y, z])
        stored = self.pieces.tags.numbers(rows)
        stored[y == ABSENT] = np.nan
        return Values(rows, self.pieces.of_row[x], roles, stored)

    def _partners(self, x: Array, usual: Array, wanted: Array) -> Array:
        """Return the row of a Y or a Z: the usual one, else any, where its piece has only one X."""
        codes, of_row = self.pieces.tags.codes, self.pieces.of_row
        usual = np.minimum(usual, len(codes) - 1)
        found = np.where((codes[usual] == wanted) & (of_row[usual] == of_row[x]), usual, ABSENT)
        for code in np.unique(wanted[found == ABSENT]).tolist():
            own = np.flatnonzero(wanted == code)
            is_alone = np.bincount(of_row[x[own]])[of_row[x[own]]] == 1
            sought = own[is_alone & (found[own] == ABSENT)]
            found[sought] = self.pieces.rows(of_row[x[sought]], code)
        return found

    def _in_world(self) -> Array:
        """A point in a plane that has no Z of its own is at its body's elevation."""
        triples, world = self.triples, self.triples.stored.copy()
        in_plane, bodies = triples.having(Role.IN_PLANE), self.pieces.body[triples.piece]
        raised = in_plane & triples.having(PLACES) & (world[:, 2] == 0)
        world[raised, 2] = self.elevations[bodies[raised]]
        odd = in_plane & (self.normals != (0, 0, 1)).any(axis=1)[bodies]
        world[odd] = to_world(self.axes[bodies[odd]], world[odd])
        return world
