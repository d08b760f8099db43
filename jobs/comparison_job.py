"""Any two layers, feature by feature."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import closing
from typing import Any, NamedTuple

from ..core.messages import Message, excerpt, listed
from ..crs.definition import crs_label, map_unit, same_crs
from ..host import compat
from ..host.log import Log
from ..layers.batch import Batch, Field, as_id
from ..layers.comparison.changes import Change, Difference
from ..layers.comparison.geometry_changes import GeometryLimits, geometry_texts
from ..layers.comparison.matching import MatchedRows, by_field
from ..layers.comparison.plain_values import is_blank, same_value
from ..layers.comparison.row_blocks import RowBlock
from ..layers.comparison.source_values import SourceValues
from ..layers.comparison.tally import Comparer, Tally, value_texts
from ..layers.job import Job
from ..layers.source import Source
from ..layers.storage.vector_formats import MEMORY, Format, format_of
from ..layers.write import WRITING

#: In the place of a field's name and of its values. As data, they are never translated.
GEOMETRY, PRESENT, MISSING = "$geometry", "present", "missing"
#: The characters of a value that are shown, which a shapefile's field has room for.
_SHOWN = 80
#: The differences that are kept for a report.
LISTED_DIFFERENCES = 500
#: The share of the time that reading the second layer takes.
_READING = 0.45


class DifferenceRow(NamedTuple):
    """A row of the table of differences. That of a whole feature has no field."""

    feature: str
    field: str | None
    before: str | None
    after: str | None


class LayerComparison:
    """The comparison of two layers. ``tolerance`` is the metres by which a vertex may differ.

    Features are paired by ``key``, a field of the first; else by a key of both; else in order.
    ``moving`` is a job that first takes the one layer's geometry into the CRS of the other.
    """

    def __init__(
        self,
        before: Source,
        after: Source,
        key: Field | None,
        tolerance: float,
        log: Log,
        *,
        moving: Job | None = None,
    ) -> None:
        self._moving = moving
        self._before, self._after, self.tolerance = before, after, tolerance
        # The rest of the bar is for reading the table of differences back.
        self._log = log.part(0, WRITING)
        #: By position in the first layer, that of the same field in the second.
        self._partners = _paired_fields(before, after)
        if key and key.position not in self._partners:
            after.field(key.name, "KEY")  # which raises
        self.key = key or self._shared_key()
        self._tell_of_pairing()
        self._names = self._compared_fields()
        self._has_one_blank = any(_format(one).blank_is_null for one in (before, after))
        self._comparer = Comparer(self._names, self._value_change, self._limits(tolerance))
        self.tally, self.missing, self.extra = Tally(), 0, 0
        self.listed: list[DifferenceRow] = []

    @property
    def changed(self) -> int:
        """The features that differ, with those that only one layer has."""
        return self.tally.changed + self.extra

    @property
    def summary(self) -> Message:
        """What was found, in a sentence."""
        if not self.changed:
            return Message("No difference was found in {count} features.", count=self.tally.written)
        return Message(
            "The layers differ. Features compared: {count}; changed: {changed}; missing: "
            "{missing}; extra: {extra}.",
            count=self.tally.written,
            changed=self.tally.changed - self.missing,
            missing=self.missing,
            extra=self.extra,
        )

    @property
    def compares_positions(self) -> bool:
        """Whether both have geometry, in one CRS."""
        return bool(self._comparer.limits and math.isfinite(self._comparer.limits.same))

    def differences(self) -> Iterator[list[DifferenceRow]]:
        """Compare the layers, and yield what differs, some rows at a time."""
        shared = {at: self._partners[at] for at in self._names if at in self._partners}
        pairing = by_field(self.key.position) if self.key else _by_order
        later = self._blocks(self._after, shared, self._log.part(0, _READING))
        with closing(MatchedRows(later, list(shared), pairing)) as partners:
            if self.key and partners.has_repeated_keys():
                self._log.warn(
                    "The field {name} has the same value in several features, which may be paired "
                    "wrongly. Set KEY to a field that tells them apart.",
                    name=self.key.name,
                )
            own, bar = dict(zip(self._names, self._names)), self._log.part(_READING, 1 - _READING)
            for block in self._blocks(self._before, own, bar):
                yield self._noted(self._of_block(block, partners.read(block)))
            for block in partners.left_over():
                self._log.stop_if_cancelled()
                self.extra += len(block.ids)
                yield self._noted([DifferenceRow(one, None, MISSING, PRESENT) for one in block.ids])
        self.tally.written = self.tally.compared
        self.tally.stored = self.tally.compared - self.missing + self.extra

    def _shared_key(self) -> Field | None:
        """Return the key of either layer, if the other has that field too."""
        for own, other in self._partners.items():
            if [own] == list(self._before.key) or [other] == list(self._after.key):
                return Field(own, self._before.fields.at(own).name())
        return None

    def _tell_of_pairing(self) -> None:
        if self.key:
            self._log.info("Features are paired by the field {name}.", name=self.key.name)
        else:
            self._log.info("Features are paired by their order, since no key is in both layers.")

    def _compared_fields(self) -> dict[int, str]:
        """A file's own row numbers are no data, unless the features are paired by them."""
        names = dict(enumerate(self._before.fields.names()))
        is_numbered = self._before.info and self._before.info.sqlite
        for position in self._before.key if is_numbered else ():
            if not self.key or self.key.position != position:
                name = names.pop(position)
                self._log.info("The row numbers in {name} are not compared.", name=name)
        if lacking := [name for position, name in names.items() if position not in self._partners]:
            self._log.warn(
                "'{layer}' lacks these fields, so their values count as lost: {names}.",
                layer=self._after.name,
                names=listed(lacking),
            )
        others = enumerate(self._after.fields.names())
        if added := [name for at, name in others if at not in self._partners.values()]:
            self._log.info(
                "Only '{layer}' has these fields, so they are not compared: {names}.",
                layer=self._after.name,
                names=listed(added),
            )
        return names

    def _limits(self, tolerance: float) -> GeometryLimits | None:
        layers = self._before, self._after
        if self._before.wkb_type == compat.WkbType.NoGeometry:
            return None
        crss = [one.qgis_crs for one in layers if one.qgis_crs.isValid()]
        if self._moving:
            crss = [self._moving.crs]
        elif len(crss) == 2 and not same_crs(*crss):
            self._log.warn(
                "The layers are in {first} and in {second}, so positions were not compared. Parts, "
                "vertices and attributes were. To compare positions too, give TRANSFORMATION.",
                first=crs_label(crss[0]),
                second=crs_label(crss[1]),
            )
            return GeometryLimits(1.0, math.inf, math.inf)
        return GeometryLimits(map_unit(crss[0]) if crss else 1.0, tolerance, math.inf)

    def _value_change(self, position: int, before: Any, after: Any) -> Change | None:
        are_blank = self._has_one_blank and is_blank(before) and is_blank(after)
        return None if are_blank or same_value(before, after) else Change.WRONG_VALUE

    def _blocks(self, source: Source, indexes: dict[int, int], log: Log) -> Iterator[RowBlock]:
        """Yield a layer's rows. ``indexes`` has its own field for each position."""
        done = 0
        with closing(SourceValues(source)) as reader:
            for batch in source.batches():
                log.stop_if_cancelled()
                columns = reader.columns(batch.rows.features, list(indexes.values()))
                values = {position: columns[index] for position, index in indexes.items()}
                ids = list(
                    map(as_id, values[self.key.position] if self.key else batch.feature_ids())
                )
                geometries = batch.vertices.geometries()
                if self._moving and source is self._before:
                    geometries = list(_moved(batch, self._moving, source))
                yield RowBlock(ids, values, geometries, range(done, done + len(ids)))
                log.progress(done := done + len(ids), source.count)

    def _of_block(self, before: RowBlock, after: RowBlock) -> list[DifferenceRow]:
        for position in self._names.keys() - after.values.keys():
            after.values[position] = [None] * len(after.ids)
        found = self._comparer.differences(before, after)
        found = list({(one.row, one.field): one for one in found}.values())
        self.missing += sum(one.change is Change.MISSING_ROW for one in found)
        self.tally.add(len(before.ids), len(self._names) + bool(self._comparer.limits), found)
        return list(map(_row_of, found))

    def _noted(self, rows: list[DifferenceRow]) -> list[DifferenceRow]:
        self.listed += rows[: LISTED_DIFFERENCES - len(self.listed)]
        return rows


def _moved(batch: Batch, job: Job, source: Source) -> Iterator[bytes]:
    """Yield each feature's geometry after a job. One that fails stays, and so will differ."""
    for part in job.reshaped(batch):
        old = part.vertices.geometries()
        job.process(part, source)
        for failed, before, after in zip(part.failed, old, part.vertices.geometries()):
            yield before if failed else after


def _by_order(block: RowBlock) -> Iterator[str]:
    return map(str, block.numbers)


def _format(source: Source) -> Format:
    return format_of(source.info.storage) if source.info and source.info.storage else MEMORY


def _paired_fields(before: Source, after: Source) -> dict[int, int]:
    """Pair fields by name; then in any capitals; then as far as a format cuts names short."""
    length = min(_format(one).name_length or 10**6 for one in (before, after))
    paired: dict[int, int] = {}
    for spelling in (str, str.casefold, lambda name: name.casefold().encode()[:length]):
        for own, name in enumerate(before.fields.names()):
            free = (one for one in enumerate(after.fields.names()) if one[0] not in paired.values())
            alike = (at for at, other in free if spelling(other) == spelling(name))
            if own not in paired and (other := next(alike, None)) is not None:
                paired[own] = other
    return dict(sorted(paired.items()))


def _row_of(difference: Difference) -> DifferenceRow:
    feature, ends = excerpt(difference.feature, _SHOWN), (difference.before, difference.after)
    if difference.change is Change.MISSING_ROW:
        return DifferenceRow(feature, None, PRESENT, MISSING)
    if not difference.field:
        return DifferenceRow(feature, GEOMETRY, *geometry_texts(*ends))
    return DifferenceRow(feature, difference.field, *value_texts(*ends, _SHOWN))
