"""A dimension is drawn by a block of its own, in the drawing's coordinates, which moves with it."""

from __future__ import annotations

import numpy as np

from ...core.arrays import Array
from .blocks import Blocks
from .figures import EntityNumbers
from .moving import NOT_LEVEL, Move, PointMapping, Setting
from .outlines import Frames
from .planes import NEARLY_LEVEL, on_map

_TYPES = ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION")
_AS_STORED = np.zeros(3), 1.0


class DimensionBlocks:
    """The blocks of the dimensions that have moved."""

    def __init__(self, blocks: Blocks, mapping: PointMapping) -> None:
        self._blocks, self._mapping = blocks, mapping
        self._settings: dict[str, tuple[Array, float]] = {}

    def add(self, figures: EntityNumbers, frames: Frames, move: Move) -> None:
        """Take in the dimensions of a move that is not yet written."""
        pieces, found = figures.pieces, figures.pieces.named(*_TYPES)
        found = found[figures.chosen[found]]
        normals = figures.axes[found, 2]
        move.fail(found[np.abs(on_map(normals)) > NEARLY_LEVEL], NOT_LEVEL)
        found = found[move.moves(found)]
        names, anchors = pieces.keywords(found, 2), frames.anchors[found]
        shifts = np.nan_to_num(pieces.triples(found, 12))

        # Programs differ on whether a mirrored dimension's block is mirrored too.
        x = self._blocks.boxes(names)[..., 0].mean(axis=1) + shifts[:, 0]
        is_down = figures.axes[found, 2, 2] < 0
        signs = np.where(is_down & (np.abs(x + anchors[:, 0]) < np.abs(x - anchors[:, 0])), -1, 1)
        first = [
            self._settings.setdefault(name, own) for name, own in zip(names, zip(shifts, signs))
        ]
        if not first:
            return

        # Copies may share a block, each at its own offset. The first one's offset stays.
        original, signs = map(np.array, zip(*first))
        copies = np.flatnonzero((shifts != original).any(axis=1))
        mirror = np.column_stack([signs, np.ones((len(signs), 2))])[copies]
        ends = anchors[copies], anchors[copies] - mirror * (shifts - original)[copies]
        copy, source = map(self._mapping.probe, ends)
        new = original[copies] + mirror * (copy - source)
        is_known = np.isfinite(new).all(axis=1)
        for axis, code in enumerate((12, 22)):
            pieces.tags.put(pieces.rows(found[copies[is_known]], code), new[is_known, axis])

    def holds(self, names: Array) -> Array:
        """Mark the names of these blocks."""
        return np.array([bool(name) and name in self._settings for name in names.tolist()], bool)

    def setting(self, names: Array) -> Setting:
        """Return how the pieces in some blocks are drawn."""
        shifts, signs = zip(*(self._settings.get(name, _AS_STORED) for name in names.tolist()))
        return Setting(np.array(shifts), np.array(signs, float))
