"""One table of a project through the migration, with the fields of its styles and its heights."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsExpression, QgsWkbTypes

from ...core.messages import Message, listed
from ...host.dom import descendants
from ...host.log import Log
from ...layers.batch import Field
from ...layers.field_meanings import StaleFields
from ...layers.source import Source
from ...layers.write import Written
from ...transform.height_labels import why_heights_stay
from ...transform.heights import has_z_values
from ...transform.migration import Migration
from ..layer_job import LayerTransformation, usual_heights
from ..outcome import Outcome, named_source
from .dataset_copy import HeightChoice
from .stored_layer import StoredLayer
from .style_fields import StyleTurn


class TableMove:
    """One table's job in a migration, with its styles' fields and its heights, and its account."""

    def __init__(
        self,
        stored: StoredLayer,
        source: Source,
        migration: Migration,
        choice: HeightChoice,
        log: Log,
    ) -> None:
        self._stored, self._source, self._log = stored, source, log
        migration = self._migration = migration.from_crs(stored.crs, log)
        self._done = named_source(migration)
        named = [source.field(name, "") for name in choice.fields if self._has(name)]
        may_have_z = source.has_z or stored.is_mixed
        is_flat = not (migration.plan.vertical and may_have_z and has_z_values(source))
        if not is_flat:
            source.wkb_type = QgsWkbTypes.addZ(source.wkb_type)
        if (is_flat and not named) or not self._can_convert(migration):
            migration, named = migration.flat, []
        plan = migration.plan
        self._moving = LayerTransformation(
            source,
            migration.chain,
            plan.target_crs,
            log,
            heights=usual_heights(source, migration, log),
            height_fields=list(dict.fromkeys(named)),
            is_reported=True,
            is_flat=is_flat and bool(plan.vertical),
        )
        self.turn = StyleTurn([*stored.users, *stored.readers], stored.styles, self._has, migration)
        revised = [source.field(name, "") for name in self.turn.names]
        revise = partial(self.turn.of_batch, revised)
        self.job = replace(
            self._moving.job(), revised=revised, revise=revise, expects_geometry=False
        )
        self._warn_of_labels(named)
        self._warn_of_stale_fields(self.turn.used)

    def finish(self, output: str, written: Written, *more: Message) -> Outcome:
        """Close the log's account of it, and relabel the layers that show it."""
        written.failures.summarise()
        self.job.conclude()
        for user in self._stored.users:
            user.relabel(self._migration, self.job.height_record)
        for user in (*self._stored.users, *self._stored.readers):
            user.revised.update(self.turn.names, self.turn.unturned)
        outcome, done = self._moving.outcome(output, written), list(more)
        if angles := self.turn.angles:
            done.append(Message("Angles turned: {names}.", names=listed(angles)))
        if positions := [name for name in self.turn.names if name not in angles]:
            done.append(Message("Positions moved: {names}.", names=listed(positions)))
        return outcome._replace(done=[*outcome.done, *self._done, *done])

    def _has(self, name: str) -> bool:
        return bool(self._source.fields.lookupField(name) >= 0)

    def _can_convert(self, migration: Migration) -> bool:
        """What one layer's own run would refuse is passed over here."""
        if (vertical := migration.plan.vertical) is None:
            return False
        crs, record = self._source.qgis_crs, self._source.height_record
        if reason := why_heights_stay(crs, record, vertical.systems[1], self._log):
            self._done.append(reason)
        return reason is None

    def _warn_of_stale_fields(self, styled: list[str]) -> None:
        stale = StaleFields(self._source)
        if names := [name for name in (*stale.coordinates, *stale.areas) if name not in styled]:
            self._log.warn(
                "These fields of '{layer}' look like old coordinates or areas, and are not "
                "changed: {names}. Compute them again if they should be the new ones.",
                layer=self._stored.name,
                names=listed(names),
            )

    def _warn_of_labels(self, converted: Sequence[Field]) -> None:
        shown = set()
        for styled in (one for user in self._stored.users for one in user.styles):
            for style in descendants(styled, "text-style"):
                text = style.attribute("fieldName")
                shown |= {text, *QgsExpression(text).referencedColumns()}
        if names := [field.name for field in converted if field.name in shown]:
            self._log.warn(
                "Its labels show the old heights, from {names}. Label it with the new fields.",
                names=listed(names),
            )
