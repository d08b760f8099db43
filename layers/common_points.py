"""Points that two layers share, matched by id."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable, NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message, excerpt, listed
from ..host.log import Log
from .batch import Batch, Failures, Field, as_id
from .job import GeometryKind
from .source import Source

MAX_POINTS = 100_000


def _x_and_y(batch: Batch) -> list[Array]:
    batch.require_geometry()
    return [batch.vertices.x, batch.vertices.y]


class PointLayer(NamedTuple):
    """A layer, its id field, and a function that gives columns of numbers for its points."""

    layer: Source
    id_field: Field
    columns: Callable[[Batch], Sequence[Array]] = _x_and_y

    def read(self, failures: Failures) -> dict[str, list[float]]:
        """Return the usable points by id, in the layer's order."""
        points: dict[str, list[float]] = {}
        seen: set[str] = set()
        for batch in self.layer.batches():
            GeometryKind.POINTS.check_batch(batch, self.layer)
            ids = list(map(as_id, batch.rows.values(self.id_field)))
            batch.fail(np.array([not text for text in ids]), Message("it has no id"))
            with np.errstate(all="ignore"):
                rows = np.column_stack(self.columns(batch)).tolist()
            for name, row, failed in zip(ids, rows, batch.failed):
                if name and name in seen:
                    raise GeodesyError(
                        "The id '{id}' is a duplicate in '{layer}'. Give each point its own id.",
                        id=excerpt(name),
                        layer=self.layer.name,
                    )
                seen.add(name)
                if not failed:
                    points[name] = row
            failures.add(batch)
            if len(seen) > MAX_POINTS:
                raise GeodesyError(
                    "'{layer}' has more than {limit} points. Select the common points only.",
                    layer=self.layer.name,
                    limit=MAX_POINTS,
                )
        return points


class ZoneOfPoints(NamedTuple):
    """The ids of some common points whose old coordinates are in another CRS on the same datum."""

    crs: Any
    ids: Sequence[str]


@dataclass(frozen=True, eq=False)
class CommonPoints:
    """The matched points, in the source layer's order."""

    ids: list[str]
    source: Array
    target: Array
    #: False for check points.
    used: Array
    failed: int
    #: The name of each layer, with the ids that only it has.
    unmatched: Sequence[tuple[str, list[str]]] = ()
    other_zones: Sequence[ZoneOfPoints] = ()

    @property
    def zone_numbers(self) -> Array:
        """For each point, 0 in the source CRS, else its place in ``other_zones``, from 1."""
        numbers = {name: n for n, zone in enumerate(self.other_zones, 1) for name in zone.ids}
        return np.array([numbers.get(name, 0) for name in self.ids], int)


def match_points(first: PointLayer, second: PointLayer, exclude: Any, log: Log) -> CommonPoints:
    """Read both layers, and pair their points. ``exclude`` is a list of ids, or its text."""
    failures = Failures(log)
    source, target = first.read(failures), second.read(failures)
    ids = [name for name in source if name in target]
    if not ids:
        raise GeodesyError(
            "The layers have no ids in common. SOURCE has [{source}] and TARGET has [{target}]. "
            "Check SOURCE_ID and TARGET_ID.",
            source=listed(source, 5),
            target=listed(target, 5),
        )
    unmatched = [
        (reader.layer.name, [name for name in own if name not in other])
        for reader, own, other in ((first, source, target), (second, target, source))
    ]
    for layer, names in unmatched:
        if names:
            log.warn("Only in '{layer}', so not used: {ids}.", layer=layer, ids=listed(names))
    return CommonPoints(
        ids,
        np.array([source[name] for name in ids]),
        np.array([target[name] for name in ids]),
        in_use(ids, exclude, {*source, *target}),
        failed=failures.count,
        unmatched=unmatched,
    )


def in_use(ids: list[str], value: Any, known: set[str]) -> Array:
    """Tell which ids are not among those to exclude, each of which must be known."""
    names: set[str] = set()
    for item in map(as_id, value if isinstance(value, (list, tuple)) else [value]):
        # Commas, semicolons and spaces separate, unless they are part of an id.
        for part in [item] if item in known else map(str.strip, re.split(r"[,;\n]", item)):
            names.update([part] if part in known else part.split())
    if unknown := names - known:
        raise GeodesyError(
            "EXCLUDE: no usable point has the id {ids}. Check the spelling.",
            ids=listed(sorted(unknown)),
        )
    return np.array([name not in names for name in ids], bool)
