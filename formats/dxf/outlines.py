"""Where each piece is pinned, and the outlines of those that move as one rigid shape.

An arc, an image or a block can only be shifted, turned and scaled. Its anchor lands exactly, and
the turn and the scale are those that bring its outline closest to where the mapping takes it.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from .figures import EntityNumbers, on_map
from .kinds import Role

#: In the drawing's units. A block that reaches less far from its anchor is a symbol.
SYMBOL = 5.0
#: A block whose content is further from its base point is pinned by the content's middle.
FAR_BASE = 100.0
#: Radians. An arc that leaves less of a circle open has no ends to speak of.
_CLOSED = 1e-6
_ALONG_ARC = np.linspace(0, 1, 17)


class Outline(NamedTuple):
    """Rigid shapes, as offsets from their anchors. The ``fitted`` points decide the turn."""

    piece: Array
    offsets: Array
    fitted: Array


class Frames:
    """Each piece's anchor, turn and scale, which it takes from the piece that is its ``owner``."""

    def __init__(self, figures: EntityNumbers) -> None:
        self._figures, self._pieces = figures, figures.pieces
        self.owner = self._pieces.body.copy()
        #: NaN for a piece with no place.
        self.anchors = np.full((len(self.owner), 3), np.nan)
        firm = np.flatnonzero(figures.triples.having(Role.POINT))[::-1]
        self.anchors[self.owner[figures.triples.piece[firm]]] = figures.world[firm]
        self._outlines = [Outline(np.empty(0, int), np.empty((0, 3)), np.empty(0, bool))]
        self._add_arcs()
        self._add_ellipses()
        self._add_images()

    def outline(self) -> Outline:
        """Return those of all pieces."""
        return Outline(*map(np.concatenate, zip(*self._outlines)))

    def add_inserts(self, inserts: Array, corners: Array, sides: Array) -> None:
        """Take the boxes around what some INSERTs show; NaN where that is unknown."""
        bases = self._figures.triple(inserts, 10)
        middles = corners + sides.sum(axis=1) / 2
        distances, radii = np.abs(on_map(middles - bases)), np.abs(on_map(middles - corners))
        is_far = distances > radii + FAR_BASE
        self.anchors[inserts] = bases
        self.anchors[inserts[is_far], :2] = middles[is_far, :2]
        self._add_boxes(inserts, corners, sides)

    def _add_images(self) -> None:
        images = self._figures.of("IMAGE", "WIPEOUT")
        pixel = np.stack([self._figures.triple(images, code) for code in (11, 12)], axis=1)
        sides = pixel * self._pieces.triples(images, 13)[:, :2, None]
        self._add_boxes(images, self.anchors[images], sides)

    def _add_boxes(self, pieces: Array, corners: Array, sides: Array) -> None:
        """``sides`` has the vectors along each box's length and its width."""
        corners = corners - self.anchors[pieces]
        reach = np.abs(on_map(corners)) + np.abs(on_map(sides)).sum(axis=1)
        for own, nodes, fitted in ((reach <= SYMBOL, 2, False), (reach > SYMBOL, 5, True)):
            shares = np.indices((nodes, nodes)).reshape(2, -1).T / (nodes - 1)
            self._add(pieces[own], corners[own, None] + shares @ sides[own], fitted)

    def _add_arcs(self) -> None:
        for kind in ("CIRCLE", "ARC", "arc edge", "clockwise arc edge"):
            arcs = self._figures.of(kind)
            radii = (
                self._figures.axes_of(arcs)[:, :2] * self._pieces.numbers(arcs, 40)[:, None, None]
            )
            if kind == "clockwise arc edge":
                radii[:, 1] *= -1
            self._add_curves(arcs, radii, *map(np.radians, self._ends(arcs, (50, 51), 360)))

    def _add_ellipses(self) -> None:
        for kind in ("ELLIPSE", "ellipse edge"):
            arcs = self._figures.of(kind)
            major, ratio = self._figures.triple(arcs, 11), self._pieces.numbers(arcs, 40, 1)
            minor = np.cross(self._figures.axes_of(arcs)[:, 2], major) * ratio[:, None]
            if kind == "ELLIPSE":
                ends = self._ends(arcs, (41, 42), 2 * np.pi)
            else:  # a hatch gives true angles, where the entity gives parameters
                minor[self._pieces.flags(arcs, 73, 1) == 0] *= -1
                angles = np.radians(self._ends(arcs, (50, 51), 360))
                ends = np.arctan2(np.sin(angles), np.cos(angles) * ratio)
            self._add_curves(arcs, np.stack([major, minor], axis=1), *ends)

    def _ends(self, arcs: Array, codes: tuple[int, int], turn: float) -> Array:
        start, end = codes
        return np.array([self._pieces.numbers(arcs, start), self._pieces.numbers(arcs, end, turn)])

    def _add_curves(self, arcs: Array, radii: Array, start: Array, end: Array) -> None:
        """An open curve is pinned by its two ends, so that it still meets what it met."""
        sweep = (end - start) % (2 * np.pi)
        is_closed = np.minimum(sweep, 2 * np.pi - sweep) < _CLOSED
        angles = start[:, None] + np.where(is_closed, 2 * np.pi, sweep)[:, None] * _ALONG_ARC
        centres = self._figures.triple(arcs, 10)
        points = centres[:, None] + np.stack([np.cos(angles), np.sin(angles)], axis=2) @ radii
        self.owner[arcs] = arcs
        self.anchors[arcs] = np.where(is_closed[:, None], centres, points[:, 0])
        fitted = np.where(is_closed[:, None], _ALONG_ARC % 0.25 == 0, _ALONG_ARC == 1)
        fitted[:, 0] = False
        self._add(arcs, points - self.anchors[arcs, None], fitted)
        bodies = self._pieces.body[arcs]  # a hatch may have no edges but these
        bare = np.isnan(self.anchors[bodies, 0])
        self.anchors[bodies[bare]] = self.anchors[arcs[bare]]

    def _add(self, pieces: Array, offsets: Array, fitted: Array | bool) -> None:
        marks = np.broadcast_to(fitted, offsets.shape[:2]).ravel()
        self._outlines.append(
            Outline(np.repeat(pieces, offsets.shape[1]), offsets.reshape(-1, 3), marks)
        )
