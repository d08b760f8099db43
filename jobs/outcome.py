"""What became of one input, for the report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from ..core.messages import Message
from ..host.translate import translated

MOVED = Message("Moved.")
COPIED = Message("Copied unchanged.")
FOLLOWS = Message("A view: it follows its tables.")
Z_CONVERTED = Message("Z converted.")


class Outcome(NamedTuple):
    """What became of one input. ``output`` is empty for what stays, and a raster has no counts."""

    name: str
    output: str
    done: Sequence[Message]
    features: int | None = None
    failed: int | None = None

    @property
    def sentences(self) -> str:
        """What was done, in the user's language."""
        return " ".join(map(translated, self.done))
