"""What a rewriting has met, for the user."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, excerpt
from .drawing import Drawing
from .pieces import Pieces

#: Entities that are kept by name, for each cause.
NAMED = 1000


class Entity(NamedTuple):
    """An entity to tell the user of, who finds it by its handle, or in the file by its line."""

    type: str
    layer: str
    handle: str
    line: int

    def label(self) -> Message:
        """Name it in a sentence."""
        return Message(
            "{type} on the layer '{layer}' (handle '{handle}', line {line})",
            type=self.type,
            layer=self.layer,
            handle=self.handle,
            line=self.line,
        )


class Findings:
    """What the rewriting of a drawing has met. Lengths are in the units of the result."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        #: By type.
        self.moved: Counter[str] = Counter()
        self.failed: Counter[str] = Counter()
        #: The first entities that stay, under the template of their cause.
        self.left: dict[str, list[tuple[Entity, Message]]] = {}
        #: The first blocks and images that are too far from the mapping somewhere, and how far.
        self.strained: list[tuple[Entity, float]] = []
        #: The first block that was moved at the height 0, with heights of its own.
        self.with_heights: Entity | None = None
        #: The types of the objects that have places of their own, which are not moved.
        self.objects: set[str] = set()
        #: The lowest and the highest corner of what has moved.
        self.extents = np.full((2, 3), np.nan)

    def entities(self, pieces: Pieces, heads: Array, line: int) -> list[Entity]:
        """Name some entities of a run that begins on a line."""

        def texts(code: int) -> list[str]:
            values = pieces.tags.texts(pieces.rows(heads, code))
            return [excerpt(self._drawing.text(value)) for value in values]

        types, lines = map(excerpt, pieces.names[heads]), (line + 2 * pieces.starts[heads]).tolist()
        return list(map(Entity, types, texts(8), texts(5), lines))

    def add_left(self, pieces: Pieces, heads: Array, causes: Array, line: int) -> None:
        """Take in the entities of a run that stay."""
        self.failed.update(pieces.names[heads].tolist())
        templates = np.array([cause.template for cause in causes], object)
        for template in dict.fromkeys(templates):
            named = self.left.setdefault(template, [])
            own = np.flatnonzero(templates == template)[: NAMED - len(named)]
            named += zip(self.entities(pieces, heads[own], line), causes[own])

    def add_reach(self, points: Array) -> None:
        """Widen the extents."""
        points = np.vstack([self.extents, points])
        self.extents = np.array([np.fmin.reduce(points), np.fmax.reduce(points)])
