"""What an algorithm asks of the streaming path, and what it gives back for each batch."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, Callable, NamedTuple

import numpy as np

from ..core.arrays import Triple
from ..core.messages import NOT_FINITE
from .batch import Batch, Field
from .fields import Column, attribute_values
from .geometry_kinds import GeometryKind
from .height_record import HeightRecord
from .source import Reshape, Source


class Result(NamedTuple):
    """One array per new field, with a value per feature; and X, Y, Z per vertex, if they move."""

    columns: Sequence[Any] = ()
    xyz: Triple | None = None


@dataclass(frozen=True)
class Job:
    """Work that is done feature by feature. The CRS and type are the input's unless given."""

    compute: Callable[[Batch], Result]
    columns: Sequence[Column] = ()
    geometry_kind: GeometryKind = GeometryKind.ANY
    moves: bool = False
    crs: Any = None
    wkb_type: Any = None
    reshape: Reshape = None
    #: Replaces the arcs in a geometry's WKB, before its vertices are read.
    replace_arcs: Callable[[bytes], bytes] | None = None
    #: What the result records of its heights, if not what the input does.
    height_record: HeightRecord | None = None
    #: The input's own fields that get other values, and those values, from the old vertices.
    revised: Sequence[Field] = ()
    revise: Callable[[Batch], list[list[Any]]] = lambda batch: []
    #: Says what only the whole layer shows, once the last batch is done.
    conclude: Callable[[], None] = lambda: None
    #: Further outputs of the algorithm.
    results: dict[str, Any] = field(default_factory=dict)

    def process(self, batch: Batch, source: Source) -> list[list[Any]]:
        """Compute a batch, move its vertices, and return the new attributes by column."""
        self.geometry_kind.check_batch(batch, source)
        with np.errstate(all="ignore"):
            result = self.compute(batch)
            for column, values in zip(self.columns, result.columns):
                if column.unit.kind is float and not column.nullable:
                    batch.fail(~np.isfinite(values), NOT_FINITE)
            if result.xyz is not None:
                x, y, z = result.xyz
                batch.require(x + y, NOT_FINITE)
                batch.vertices.write(x, y, z)
        size = batch.failed.shape
        kept = result.columns[: len(self.columns)]
        return [attribute_values(np.broadcast_to(v, size), batch.failed) for v in kept]
