"""A batch of features as arrays, and the record of those that cannot be computed."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Callable, NamedTuple, Protocol

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message
from ..core.numbers import parse_number
from ..host.compat import is_null
from ..host.log import Log
from .geometry.wkb import Vertices

LISTED_FAILURES = 10


class Field(NamedTuple):
    """A field of the input layer."""

    position: int
    name: str


class Rows(Protocol):
    """The ids and attributes behind a batch."""

    def feature_id(self, row: int) -> int:
        """Return the id of one feature."""

    def feature_ids(self) -> Sequence[int]:
        """Return the id of every feature."""

    def values(self, field: Field) -> Sequence[Any]:
        """Return one attribute of every feature."""

    def __getitem__(self, rows: slice) -> Rows:
        """Return some of the rows."""


def as_number(value: Any, parse: Callable[[str], float] = parse_number) -> float:
    """Return the finite number in an attribute, or NaN."""
    if isinstance(value, str):
        try:
            return parse(value)
        except GeodesyError:
            return np.nan
    is_number = isinstance(value, (int, float)) and not isinstance(value, bool)
    return float(value) if is_number and abs(value) < np.inf else np.nan


def as_numbers(values: Iterable[Any]) -> Array:
    """Return the finite number in each of some attributes, or NaN."""
    return np.array(list(map(as_number, values)))


def as_id(value: Any) -> str:
    """Return an attribute as the text of an id: 7, 7.0 and " 7" are all "7". NULL is empty."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if is_null(value) else str(value).strip()


class Batch:
    """Some consecutive features: their vertices, their rows, and which of them have failed."""

    def __init__(self, vertices: Vertices, rows: Rows, is_reshaped: bool = False) -> None:
        self.vertices = vertices
        self.rows: Any = rows
        #: Whether its geometries are a job's own, and no longer those that are stored.
        self.is_reshaped = is_reshaped
        self.failed = np.zeros(vertices.counts.size, bool)
        self._causes: list[tuple[int, Message]] = []
        #: Each cause, with the number of features that had a geometry and have failed of it.
        self.losses: list[tuple[Message, int]] = []

    def fail(self, features: Array | bool, cause: Message) -> None:
        """Mark features as failed. A feature's first cause is the one reported."""
        new = np.flatnonzero(features & ~self.failed)
        self._causes += [(row, cause) for row in new[:LISTED_FAILURES].tolist()]
        self.failed[new] = True
        if new.size and (lost := int(np.sum(~self.vertices.is_empty[new]))):
            self.losses.append((cause, lost))

    def require(self, per_vertex: Array, cause: Message) -> None:
        """Fail the features that have a vertex with a value that is not finite."""
        finite = np.isfinite(per_vertex)
        if not finite.all():
            self.fail(self.vertices.reduce(np.logical_or, ~finite), cause)

    def require_geometry(self) -> None:
        """Fail the features without coordinates."""
        self.require(self.vertices.x + self.vertices.y, Message("it has no geometry"))

    def numbers(
        self, name: str, values: Sequence[Any], parse: Callable[[str], float] = parse_number
    ) -> Array:
        """Return one value per feature as numbers, and fail the features that have none."""
        if set(map(type, values)) <= {float, int}:
            numbers = np.array(values, dtype=float)
        else:
            numbers = np.fromiter((as_number(v, parse) for v in values), float, len(values))
        bad = ~np.isfinite(numbers)
        self.fail(bad, Message("{name} is NULL or not a number", name=name))
        return np.where(bad, np.nan, numbers)

    def field(self, field: Field, optional: bool = False) -> Array:
        """Return a field's numbers, one per feature. If optional, NULL is NaN and no failure."""
        values = self.rows.values(field)
        if not optional:
            return self.numbers(field.name, values)
        blank = [is_null(v) or (isinstance(v, str) and not v.strip()) for v in values]
        numbers = self.numbers(field.name, [0 if b else v for b, v in zip(blank, values)])
        return np.where(blank, np.nan, numbers)

    def feature_ids(self) -> list[int]:
        """Return the id of every feature; none for features that no layer holds yet."""
        return list(self.rows.feature_ids())

    def causes(self, *, of_empty: bool = True) -> list[tuple[int, Message]]:
        """Return the ids of the first failed features, each with its cause."""
        causes = (one for one in self._causes if of_empty or not self.vertices.is_empty[one[0]])
        first = sorted(causes, key=lambda item: item[0])[:LISTED_FAILURES]
        return [(self.rows.feature_id(row), cause) for row, cause in first]


class Failures:
    """The count of a run's failed features, of which the log names the first ten."""

    def __init__(self, log: Log, *, expects_geometry: bool = True) -> None:
        """Unless it ``expects_geometry``, the log says nothing of features that come with none."""
        self._expects_geometry = expects_geometry
        #: Those that failed, and all that were seen.
        self.count = self.total = 0
        #: Those that came with no geometry; and by its text each cause of the others, with a count.
        self.without_geometry = 0
        self.losses: dict[str, tuple[Message, int]] = {}
        self._log = log

    def add(self, batch: Batch) -> None:
        """Take in a finished batch."""
        causes = batch.causes(of_empty=self._expects_geometry)
        for feature, cause in causes[: max(LISTED_FAILURES - self._unexpected, 0)]:
            self._log.warn("Feature {id} failed: {cause}.", id=feature, cause=cause)
        self.count += int(batch.failed.sum())
        self.total += batch.failed.size
        self.without_geometry += int(batch.vertices.is_empty.sum())
        for cause, count in batch.losses:
            self.losses[str(cause)] = cause, count + self.losses.get(str(cause), (cause, 0))[1]

    def summarise(self) -> None:
        """Say how many failed, if any did."""
        if self._unexpected:
            self._log.warn(
                "Features that could not be computed: {count}. They stay in the output, "
                "without a result.",
                count=self._unexpected,
            )

    @property
    def _unexpected(self) -> int:
        return self.count - (0 if self._expects_geometry else self.without_geometry)
