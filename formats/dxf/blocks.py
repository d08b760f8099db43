"""Block definitions: which one a piece is in, and the box around each one's content."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from .figures import EntityNumbers
from .kinds import Role
from .outlines import Frames
from .pieces import Pieces

#: Blocks within blocks are followed this deep.
_DEEPEST = 16


class Inserts(NamedTuple):
    """The placements of some INSERTs' blocks. ``spreads`` reach to the last cell of an array."""

    origins: Array
    axes: Array
    scales: Array
    spreads: Array

    @classmethod
    def of(cls, figures: EntityNumbers, inserts: Array) -> Inserts:
        """Read them."""
        pieces, (x, y, z) = figures.pieces, figures.axes_of(inserts).transpose(1, 0, 2)
        angles = np.radians(pieces.numbers(inserts, 50))[:, None]
        cos, sin = np.cos(angles), np.sin(angles)
        spreads = [
            np.maximum(pieces.flags(inserts, count) - 1, 0) * pieces.numbers(inserts, spacing)
            for count, spacing in ((70, 44), (71, 45))
        ]
        return cls(
            origins=figures.triple(inserts, 10),
            axes=np.stack([cos * x + sin * y, cos * y - sin * x, z], axis=1),
            scales=np.column_stack([pieces.numbers(inserts, code, 1) for code in (41, 42, 43)]),
            spreads=np.column_stack([*spreads, np.zeros(len(inserts))]),
        )

    def around(self, boxes: Array) -> tuple[Array, Array]:
        """Return a corner of each placed box, and the vectors along its three sides."""
        scaled = boxes * self.scales[:, None]
        low = scaled.min(axis=1) + np.minimum(self.spreads, 0)
        high = scaled.max(axis=1) + np.maximum(self.spreads, 0)
        return self.origins + (low[:, None] @ self.axes)[:, 0], (high - low)[..., None] * self.axes


class Walk:
    """A reader's place in the BLOCKS section, kept from one run of records to the next."""

    def __init__(self) -> None:
        self._current = ""

    def names(self, pieces: Pieces) -> Array:
        """Return the name of the block that each piece is in."""
        heads = pieces.named("BLOCK")
        names = np.array([self._current, *pieces.keywords(heads, 2)], object)
        self._current = names[-1]
        return names[np.searchsorted(heads, np.arange(len(pieces.starts)), "right")]


class Blocks:
    """A drawing's block definitions, all of which must be taken in before any is asked about."""

    def __init__(self) -> None:
        self._numbers: dict[str, int] = {}
        self._bases: list[tuple[Array, Array]] = []
        self._own: list[tuple[Array, Array]] = []
        self._nested: list[tuple[Array, ...]] = []

    def add(self, figures: EntityNumbers, names: Array) -> None:
        """Take in a run of definitions, with the name of each piece's block."""
        pieces, frames, numbers = figures.pieces, Frames(figures), self._numbered(names.tolist())
        heads, outline = pieces.named("BLOCK"), frames.outline()
        self._bases.append((numbers[heads], pieces.triples(heads, 10)))

        firm = figures.triples.having(Role.POINT)
        owners = np.concatenate([figures.triples.piece[firm], outline.piece])
        points = np.vstack([figures.world[firm], frames.anchors[outline.piece] + outline.offsets])
        is_drawn = (pieces.names != "ATTDEF")[pieces.entity[owners]]
        known, places = np.unique(numbers[owners[is_drawn]], return_inverse=True)
        boxes = np.full((len(known), 2, 3), np.nan)
        _grow(boxes, places, points[is_drawn], points[is_drawn])
        self._own.append((known, boxes))

        inserts = figures.of("INSERT")
        children = self._numbered(pieces.keywords(inserts, 2))
        self._nested.append((numbers[inserts], children, *Inserts.of(figures, inserts)))

    def boxes(self, names: Sequence[str]) -> Array:
        """Return each one's lowest and highest corner from its base point; NaN if it is empty."""
        return self._boxes[[self._numbers.get(name, -1) for name in names]]

    @cached_property
    def _boxes(self) -> Array:
        boxes = np.full((len(self._numbers) + 1, 2, 3), np.nan)
        bases = np.zeros((len(boxes), 1, 3))
        for (heads, points), (known, own) in zip(self._bases, self._own):
            bases[heads, 0] = points
            _grow(boxes, known, own[:, 0], own[:, 1])
        if self._nested:
            parents, children, *placement = map(np.concatenate, zip(*self._nested))
            for _ in range(_DEEPEST):
                before = boxes.copy()
                corners, sides = Inserts(*placement).around((boxes - bases)[children])
                low, high = (corners + end(sides, 0).sum(axis=1) for end in (np.fmin, np.fmax))
                _grow(boxes, parents, low, high)
                if np.array_equal(boxes, before, equal_nan=True):
                    break
        return boxes - bases

    def _numbered(self, names: Sequence[str]) -> Array:
        return np.array([self._numbers.setdefault(name, len(self._numbers)) for name in names], int)


def _grow(boxes: Array, numbers: Array, low: Array, high: Array) -> None:
    np.fmin.at(boxes[:, 0], numbers, low)
    np.fmax.at(boxes[:, 1], numbers, high)


def framed(pieces: Pieces, chosen: Array, blocks: Blocks) -> tuple[EntityNumbers, Frames]:
    """Read some entities, with the blocks that they show."""
    inserts = pieces.named("INSERT")
    inserts = inserts[chosen[inserts]]
    boxes = blocks.boxes(pieces.keywords(inserts, 2))
    # A map's scale must not reach heights. A flat symbol is scaled evenly, as CAD programs prefer.
    pieces.become("insert with heights", inserts[(np.abs(boxes[..., 2]) > 0).any(axis=1)])
    figures = EntityNumbers(pieces, chosen)
    frames = Frames(figures)
    corners, sides = Inserts.of(figures, inserts).around(boxes)
    frames.add_inserts(inserts, corners, sides[:, :2])
    return figures, frames
