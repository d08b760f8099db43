"""Comparing blocks of rows, and keeping count of what differs."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import compress, count
from operator import ne
from typing import Any, NamedTuple

from ...core.messages import Message, excerpt
from ...host.log import Log
from .changes import Change, Difference
from .geometry_changes import GeometryLimits, geometry_changes, geometry_texts
from .row_blocks import RowBlock

#: Takes a field's position and a value before and after, which are not equal as they stand.
ValueTest = Callable[[int, Any, Any], "Change | None"]


class Comparer(NamedTuple):
    """The rules for two versions of a layer. Without limits, geometries are not compared."""

    #: By position.
    names: dict[int, str]
    value_change: ValueTest
    limits: GeometryLimits | None

    def differences(self, before: RowBlock, after: RowBlock) -> list[Difference]:
        """Return all that differs between paired rows, in the fields that both blocks have."""
        absent = (
            [row for row, one in enumerate(after.ids) if one is None] if None in after.ids else []
        )
        found = [Difference(Change.MISSING_ROW, n, before.ids[n], "", None, None) for n in absent]
        missing = set(absent)
        found += (one for one in self._of_paired(before, after) if one.row not in missing)
        return sorted(found, key=lambda one: one.row)

    def _of_paired(self, before: RowBlock, after: RowBlock) -> Iterator[Difference]:
        for position, old in before.values.items():
            new = after.values.get(position, old)
            for row in compress(count(), map(ne, old, new)) if old != new else ():
                if change := self.value_change(position, old[row], new[row]):
                    name = self.names[position]
                    yield Difference(change, row, before.ids[row], name, old[row], new[row])
        if self.limits and before.geometries:
            shapes = before.geometries, after.geometries or [b""] * len(after.ids)
            for row, change, distance in geometry_changes(*shapes, self.limits):
                ends = shapes[0][row], shapes[1][row]
                yield Difference(change, row, before.ids[row], "", *ends, distance)


@dataclass
class Finding:
    """All the differences of one kind in one field: how many, and the first or the largest."""

    example: Difference
    count: int = 0


@dataclass
class Tally:
    """What the comparison of a result has found so far. A geometry counts as one value."""

    #: The features that were written, those that were compared, and those that differ.
    written: int = 0
    compared: int = 0
    changed: int = 0
    values: int = 0
    values_changed: int = 0
    #: The features that the result holds; None until they are counted, or if they cannot be.
    stored: int | None = None
    #: Whether the result is of a kind that GDAL and QGIS write, and do not read.
    is_unreadable: bool = False
    findings: dict[tuple[Change, str], Finding] = field(default_factory=dict)
    #: The warnings that name those findings.
    losses: list[Message] = field(default_factory=list)

    def add(self, rows: int, columns: int, differences: list[Difference]) -> None:
        """Take in a compared block of so many rows and columns."""
        self.compared += rows
        self.values += rows * columns
        self.changed += len({one.row for one in differences})
        self.values_changed += len({(one.row, one.field) for one in differences})
        # A feature whose parts are rows of their own may differ alike in each.
        for one in {(one.row, one.change, one.field): one for one in differences}.values():
            finding = self.findings.setdefault((one.change, one.field), Finding(one))
            finding.count += 1
            if one.distance > finding.example.distance:
                finding.example = one

    def tell(self, target: str, log: Log) -> None:
        """Say in the log how much of a result was compared, and what it has not kept."""
        for loss in self.losses:
            log.warn(loss)
        if self.is_unreadable:
            log.warn(
                "{target} cannot be read back, so it was not compared with its source. Check it "
                "yourself, or write a GeoPackage.",
                target=target,
            )
        elif not self.written:
            log.info("{target} has no features.", target=target)
        elif self.compared >= self.written:
            log.info(
                "{target} was read back, and all its {count} features were compared.",
                target=target,
                count=self.written,
            )
        else:
            log.info(
                "{target} was read back, and an even sample of {compared} of its {count} "
                "features, with the first and the last, was compared.",
                target=target,
                compared=self.compared,
                count=self.written,
            )


def value_texts(before: Any, after: Any, limit: int = 60) -> tuple[str | None, str | None]:
    """Return two values as text of some length, and None for NULL."""
    if isinstance(before, str) and isinstance(after, str):
        # Long text is shown from a little before the place where it begins to differ.
        shared = next(compress(count(), map(ne, before, after)), min(len(before), len(after)))
        if max(len(before), len(after)) > limit and (start := shared - limit // 2) > 0:
            before, after = "…" + before[start:], "…" + after[start:]
    return _text_of(before, limit), _text_of(after, limit)


def _text_of(value: Any, limit: int) -> str | None:
    if isinstance(value, bytes):
        value = f"0x{value[:limit].hex()}"
    return None if value is None else excerpt(value, limit)


def _spelt(value: Any, text: str | None) -> str:
    return "NULL" if text is None else f"'{text}'" if isinstance(value, str) else text


def described(difference: Difference) -> Message:
    """Return a difference as a part of a sentence."""
    if difference.change in (Change.MISSING_ROW, Change.ROW_LEFT_OUT):
        return Message("feature {id} is missing", id=difference.feature)
    ends = difference.before, difference.after
    if difference.field:
        before, after = map(_spelt, ends, value_texts(*ends))
        return Message(
            "in feature {id}, {name} should be {before} and is {after}",
            id=difference.feature,
            name=difference.field,
            before=before,
            after=after,
        )
    before, after = geometry_texts(*ends)
    return Message(
        "in feature {id}, the geometry should have {before} and has {after}",
        id=difference.feature,
        before=before,
        after=after,
    )
