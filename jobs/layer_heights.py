"""A layer's part in a change of height system: its fields, and what it shows of its Z."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..core.arrays import Array
from ..core.messages import Message
from ..host.log import Log
from ..layers.batch import Batch, Field, as_number
from ..layers.fields import METRES, Column
from ..layers.source import Source
from ..transform.chain import Points
from ..transform.heights import unknown_heights
from ..transform.steps.height_system import HeightSystemChange
from .outcome import Z_CONVERTED

SUFFIX = "_new"
NEW_HEIGHT = Column(
    f"NAME{SUFFIX}", METRES, Message("a height field in the new system"), nullable=True
)
#: Metres. Two fields that differ by the change itself, to this, are its input and its result.
SAME_CHANGE = 0.002


class LayerHeightChange:
    """The step itself converts Z."""

    def __init__(
        self, source: Source, step: HeightSystemChange, fields: Sequence[Field], log: Log
    ) -> None:
        self._source, self.step, self._fields, self._log = source, step, fields, log
        self.columns = [NEW_HEIGHT._replace(name=field.name + SUFFIX) for field in fields]
        self._has_zeros = self._has_others = False

    def compute(self, batch: Batch, points: Points) -> list[Array]:
        """Return the new fields, from the points that come to the step."""
        self._has_zeros |= bool(np.any(points.z == 0))
        self._has_others |= bool(np.any(np.abs(points.z) > 0))
        if not self._fields:
            return []
        gain = batch.vertices.reduce(np.add, self.step.difference(points)) / batch.vertices.counts
        return [self._converted(batch, field, gain) for field in self._fields]

    def done(self) -> list[Message]:
        """Say what was converted."""
        fields = [
            Message("Heights of '{old}' converted into '{new}'.", old=field.name, new=column.name)
            for field, column in zip(self._fields, self.columns)
        ]
        return [Z_CONVERTED, *fields] if self._has_zeros or self._has_others else fields

    def summarise(self) -> None:
        """Warn of a layer that has a Z, and no heights in it."""
        if self._has_zeros and not self._has_others:
            self._log.warn(
                "Every Z in '{layer}' is 0, so it seems to be flat, yet VERTICAL has converted "
                "the zeros. If they are not heights, turn it off, or run 'Drop M/Z values' first.",
                layer=self._source.name,
            )

    def _converted(self, batch: Batch, field: Field, gain: Array) -> Array:
        old = batch.field(field, optional=True)
        is_height = np.isfinite(old) & ~unknown_heights(old, self._log)
        batch.fail(is_height & np.isnan(gain), self.step.failure())
        stem = field.name.removesuffix(SUFFIX)
        if stem != field.name and (position := self._source.fields.lookupField(stem)) >= 0:
            earlier = list(map(as_number, batch.rows.values(Field(position, stem))))
            if np.any(np.abs(old - earlier - gain) < SAME_CHANGE):
                self._log.warn(
                    "The field {name} seems to be in {system} already, and is converted again. "
                    "Check HEIGHT_FIELDS and VERTICAL.",
                    name=field.name,
                    system=self.step.systems[1],
                )
        return np.where(is_height, old + gain, old)
