"""What a job gives to the report: what became of its input, and a layer's first points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..core.messages import Message
from ..crs.codes import full_name
from ..formats.lists.headers import read_heading
from ..host.translate import translated
from ..layers.batch import Batch, Field, as_id
from ..layers.comparison.tally import Tally
from ..layers.source import Source
from ..layers.write import Written
from ..transform.chain import Chain, Points, Step
from ..transform.migration import Migration
from .checksums import Checksum
from .measures import AreaChange, Movement

MOVED = Message("Moved.")
COPIED = Message("Copied unchanged.")
FOLLOWS = Message("A view: it follows its tables.")
Z_CONVERTED = Message("Z converted.")
LISTED_POINTS = 500


class Outcome(NamedTuple):
    """What became of one input. ``output`` is empty for what stays, and a raster has no counts."""

    name: str
    output: str
    done: Sequence[Message]
    features: int | None = None
    failed: int | None = None
    #: What the comparison of its result has found, and the features that came with no geometry.
    tally: Tally | None = None
    without_geometry: int | None = None
    #: All of it that is not in the result, each with its cause.
    left: Sequence[Message] = ()
    movement: Movement | None = None
    areas: AreaChange | None = None
    #: The files that it is in, before and after. The tables of one file share them.
    sources: Sequence[Checksum] = ()
    results: Sequence[Checksum] = ()

    @classmethod
    def of_layer(cls, name: str, output: str, done: Sequence[Message], written: Written) -> Outcome:
        """Return that of a layer which has been written and compared."""
        failures, tally = written
        lost = [
            Message(
                "Features that lost their geometry: {count}, since {cause}.", count=n, cause=cause
            )
            for cause, n in failures.losses.values()
        ]
        counts = failures.total, failures.count, tally, failures.without_geometry
        return cls(name, output, done, *counts, left=[*lost, *tally.losses])

    @property
    def sentences(self) -> str:
        """What was done, in the user's language."""
        return " ".join(map(translated, self.done))


def named_source(migration: Migration) -> list[Message]:
    """Say which CRS some data came from, in a run that may have several."""
    plan = migration.plan
    if plan.settings.other_zones is None or not plan.source_crs.isValid():
        return []
    return [Message("It was in {crs}.", crs=full_name(plan.source_crs))]


class PointListing:
    """A layer's first points for the report: name, x, y, z before and after, and corrections."""

    def __init__(self, source: Source, chain: Chain, new_crs: Any) -> None:
        self._chain, self.has_z = chain, source.has_z
        self.old_crs, self.new_crs = source.qgis_crs, new_crs
        self.corrections: list[Message] = [
            t for step in chain.steps if (t := step.correction_title())
        ]
        fields = map(Field._make, enumerate(source.fields.names()))
        self._name = next((f for f in fields if read_heading(f.name).role in ("id", "name")), None)
        self.rows: dict[int, tuple[str, list[float]]] = {}

    def add(self, batch: Batch, stages: dict[Step | None, Points]) -> None:
        """Take in a batch that has been through the chain."""
        if len(self.rows) >= LISTED_POINTS:
            return
        rows = np.flatnonzero(batch.vertices.counts == 1)[:LISTED_POINTS]
        chosen, steps = batch.vertices.first[rows], self._chain.steps
        at = [Points(*(axis[chosen] for axis in stages[step])) for step in (*steps, None)]
        columns = [*at[0][:3], *at[-1][:3]]
        for step, before, after in zip(steps, at, at[1:]):
            columns += step.correction(before, after) if step.correction_title() else ()
        values = np.column_stack(columns)
        values[batch.failed[rows], 3:] = np.nan
        names = batch.rows.values(self._name) if self._name else None
        for row, numbers in zip(rows.tolist(), values.tolist()):
            feature = batch.rows.feature_id(row)
            if len(self.rows) < LISTED_POINTS:
                self.rows[feature] = as_id(names[row] if names else feature), numbers
