"""Figures through a mapping: points go through it, and all else follows it at its own place."""

from __future__ import annotations

from typing import NamedTuple, Protocol

import numpy as np

from ...core.arrays import Array
from ...core.messages import NOT_FINITE, Message
from .figures import PLACES, EntityNumbers, is_tilted, on_map, plane_axes, to_plane, turned
from .kinds import Role
from .outlines import Frames
from .tags import ABSENT

#: A unit east and a unit north of an anchor tell the turn and the scale there. They weigh so
#: little that an outline overrules them.
_STEPS, _STEP_WEIGHT = np.array([1, 1j]), 1e-8
#: Of a degree. With no more, the two ends of a full circle stay exactly 360° apart in the file.
_ANGLE_DECIMALS = 11

NOT_LEVEL = Message("its plane is not level")
_UNKNOWN = Message("its type has no coordinates that can be rewritten")
_DAMAGED = Message("one of its numbers is missing or damaged")


class PointMapping(Protocol):
    """A transformation of rows of X, Y and Z, which gives NaN for a point that it cannot move."""

    def place(self, points: Array) -> tuple[Array, Array]:
        """Move a drawing's own points. Return them, and a message or None for each."""

    def probe(self, points: Array) -> Array:
        """Move points that need not be on the drawing."""


class Setting(NamedTuple):
    """Where pieces stand in the drawing: what is added to their points, and then the sign of X."""

    shifts: Array
    signs: Array

    def outward(self, points: Array, pieces: Array) -> Array:
        """Return points as they are drawn."""
        drawn = points + self.shifts[pieces]
        drawn[:, 0] *= self.signs[pieces]
        return drawn

    def inward(self, drawn: Array, pieces: Array) -> Array:
        """The way back."""
        points = drawn.copy()
        points[:, 0] *= self.signs[pieces]
        return points - self.shifts[pieces]


class Move:
    """The move of some entities, each whole or not at all. Nothing changes until ``write``."""

    def __init__(
        self, figures: EntityNumbers, frames: Frames, mapping: PointMapping, setting: Setting
    ) -> None:
        self._figures, self._frames, self._pieces = figures, frames, figures.pieces
        self._mapping, self._setting = mapping, setting
        count = len(figures.chosen)
        #: By entity: whether it stays, and why.
        self.failed, self.causes = np.zeros(count, bool), np.full(count, None, object)
        #: By piece that has a frame: where its anchor lands, its turn and scale as a complex
        #: factor, and how far its outline is from where the mapping takes it.
        self.anchors = np.full((count, 3), np.nan)
        self.factors, self.misses = np.ones(count, complex), np.zeros(count)
        self._outline = frames.outline()
        self._is_tilted = is_tilted(figures.normals)

        self._check()
        self._world = self._moved_points()
        self._find_frames()
        self._normals = figures.normals.copy()
        self._normals[self._is_tilted] = turned(figures.normals, self._turns)[self._is_tilted]
        self._axes = plane_axes(self._normals)
        self._carry()

    def fail(self, pieces: Array, causes: Array | Message) -> None:
        """Keep the entities of some pieces where they are. The first cause counts."""
        entities = self._pieces.entity[pieces]
        new = ~self.failed[entities]
        self.causes[entities[new]] = causes[new] if isinstance(causes, np.ndarray) else causes
        self.failed[entities] = True

    def moves(self, pieces: Array) -> Array:
        """Mark the pieces whose entities move."""
        return ~self.failed[self._pieces.entity[pieces]]

    def reach(self) -> Array:
        """Return the moved points and outlines, as they are drawn."""
        triples, outline = self._figures.triples, self._outline
        firm = triples.having(Role.POINT)
        carried = turned(outline.offsets, self.factors[outline.piece]) + self.anchors[outline.piece]
        pieces = np.concatenate([triples.piece[firm], outline.piece])
        points = np.vstack([self._world[firm], carried])
        return self._setting.outward(points, pieces)[self.moves(pieces)]

    def write(self) -> None:
        """Put the new numbers in."""
        self._write_triples()
        self._write_scalars()
        figures, tags = self._figures, self._pieces.tags
        bodies = np.flatnonzero(self._is_tilted | (figures.elevations != 0))
        bodies = bodies[self.moves(bodies) & np.isfinite(self.anchors[bodies, 0])]
        tags.put(figures.normal_rows[bodies], self._normals[bodies])
        before = to_plane(figures.axes[bodies], self._frames.anchors[bodies])[:, 2]
        after = to_plane(self._axes[bodies], self.anchors[bodies])[:, 2]
        tags.put(figures.elevation_rows[bodies], figures.elevations[bodies] + (after - before))

    @property
    def _turns(self) -> Array:
        return self.factors / np.abs(self.factors)

    def _check(self) -> None:
        figures, triples, scalars = self._figures, self._figures.triples, self._figures.scalars
        self.fail(figures.of("unknown", "unknown part"), _UNKNOWN)
        is_odd = np.isnan(figures.world).any(axis=1) & ~triples.having(Role.SPARE)
        self.fail(triples.piece[is_odd], _DAMAGED)
        self.fail(scalars.piece[np.isnan(scalars.stored)], _DAMAGED)
        self.fail(self._outline.piece[np.isnan(self._outline.offsets).any(axis=1)], _DAMAGED)
        # A plane that leans gets a new normal and a new elevation, which need their places.
        is_partial = (figures.normal_rows == ABSENT).any(axis=1) & self._is_tilted
        self.fail(np.flatnonzero(is_partial), _DAMAGED)
        bodies = self._pieces.body[triples.piece]
        has_no_z = (triples.rows[:, 2] == ABSENT) & (figures.elevation_rows[bodies] == ABSENT)
        is_placed = triples.having(PLACES) & triples.having(Role.IN_PLANE)
        self.fail(triples.piece[has_no_z & is_placed & self._is_tilted[bodies]], _DAMAGED)

    def _place(self, points: Array, pieces: Array) -> Array:
        moved, causes = self._mapping.place(self._setting.outward(points, pieces))
        lost = np.isnan(moved).any(axis=1)
        self.fail(pieces[lost], causes[lost])
        return self._setting.inward(moved, pieces)

    def _probe(self, points: Array, pieces: Array) -> Array:
        moved = self._mapping.probe(self._setting.outward(points, pieces))
        return self._setting.inward(moved, pieces)

    def _moved_points(self) -> Array:
        """Return the triples in the world; NaN for those that are not moved, or not yet."""
        triples, old = self._figures.triples, self._figures.world
        world, moves = np.full(old.shape, np.nan), self.moves(triples.piece)
        firm = triples.having(Role.POINT) & moves
        world[firm] = self._place(old[firm], triples.piece[firm])
        spare = np.flatnonzero(triples.having(Role.SPARE) & moves)
        anchors = self._frames.anchors[self._frames.owner[triples.piece[spare]]]
        spare = spare[(on_map(old[spare]) != 0) | (on_map(anchors) == 0)]
        world[spare] = self._probe(old[spare], triples.piece[spare])
        return world

    def _framed(self) -> Array:
        """Return the pieces that have more than points to move."""
        figures, triples, scalars = self._figures, self._figures.triples, self._figures.scalars
        needs = self._is_tilted | (figures.elevations != 0)
        sized = scalars.piece[scalars.having(Role.ANGLE) | (scalars.stored != 0)]
        carried = triples.piece[~triples.having(Role.POINT | Role.SPARE)]
        needs[self._frames.owner[np.concatenate([sized, carried])]] = True
        found = np.flatnonzero(needs & np.isfinite(self._frames.anchors[:, 0]))
        return found[self.moves(found)]

    def _find_frames(self) -> None:
        """Fit each factor by least squares, to the steps and the outline around its anchor."""
        framed, old, outline = self._framed(), self._frames.anchors, self._outline
        self.anchors[framed] = self._place(old[framed], framed)
        fitted = outline.fitted & np.isfinite(self.anchors[outline.piece, 0])
        pieces = np.concatenate([np.repeat(framed, 2), outline.piece[fitted]])
        offsets = np.concatenate([np.tile(_STEPS, len(framed)), on_map(outline.offsets[fitted])])
        around = old[pieces] + np.column_stack([offsets.real, offsets.imag, np.zeros(len(pieces))])
        landed = on_map(self._probe(around, pieces) - self.anchors[pieces])

        is_step, is_lost = np.arange(len(pieces)) < 2 * len(framed), np.isnan(landed)
        weights = np.where(is_step, _STEP_WEIGHT, 1) * ~is_lost
        products = weights * np.conj(offsets) * np.where(is_lost, 0, landed)
        terms = products.real, products.imag, weights * np.abs(offsets) ** 2
        along, across, squares = (np.bincount(pieces, one, len(old))[framed] for one in terms)
        self.factors[framed] = (along + 1j * across) / squares
        self.fail(framed[~np.isfinite(1 / self.factors[framed])], NOT_FINITE)
        misses = np.where(is_lost, np.inf, np.abs(landed - self.factors[pieces] * offsets))
        np.fmax.at(self.misses, pieces[~is_step], misses[~is_step])

    def _carry(self) -> None:
        triples, old = self._figures.triples, self._figures.world
        own = np.flatnonzero(~triples.having(Role.POINT | Role.SPARE))
        owners, is_point = self._frames.owner[triples.piece[own]], triples.having(PLACES)[own, None]
        scales = np.where(triples.having(Role.DIRECTION)[own], 1, np.abs(self.factors[owners]))
        offsets = old[own] - np.where(is_point, self._frames.anchors[owners], 0)
        offsets = turned(offsets, self._turns[owners]) * scales[:, None]
        self._world[own] = offsets + np.where(is_point, self.anchors[owners], 0)
        self.fail(triples.piece[np.isinf(self._world).any(axis=1)], NOT_FINITE)

    def _write_triples(self) -> None:
        figures, triples = self._figures, self._figures.triples
        bodies, new = self._pieces.body[triples.piece], self._world.copy()
        in_plane = triples.having(Role.IN_PLANE)
        odd = in_plane & (self._normals != (0, 0, 1)).any(axis=1)[bodies]
        new[odd] = to_plane(self._axes[bodies[odd]], new[odd])
        new[in_plane & (triples.stored[:, 2] == 0) & (figures.elevations[bodies] != 0), 2] = 0
        written = self.moves(triples.piece) & ~np.isnan(new).any(axis=1)
        self._pieces.tags.put(triples.rows[written], new[written])

    def _write_scalars(self) -> None:
        scalars = self._figures.scalars
        owners, bodies = self._frames.owner[scalars.piece], self._pieces.body[scalars.piece]
        x_axes = turned(self._figures.axes[bodies, 0], self._turns[owners])
        degrees = np.angle(on_map(to_plane(self._axes[bodies], x_axes)), deg=True)
        degrees = np.round(degrees, _ANGLE_DECIMALS) * np.where(
            scalars.having(Role.CLOCKWISE), -1, 1
        )
        new = np.select(
            [
                scalars.having(Role.LENGTH),
                scalars.having(Role.RADIANS),
                scalars.having(Role.ARC_END) | (degrees == 0),
            ],
            [
                scalars.stored * np.abs(self.factors[owners]),
                scalars.stored + np.radians(degrees),
                scalars.stored + degrees,
            ],
            (scalars.stored + degrees) % 360,
        )
        written = self.moves(scalars.piece) & np.isfinite(new)
        self._pieces.tags.put(scalars.rows[written], new[written])
