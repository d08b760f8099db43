"""What every copied file of a project has in common."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ....core.arrays import Array
from ....host.log import Log
from ....layers.copies.glance import Glance
from ....layers.projects.project_layer import ProjectLayer
from ....layers.projects.stored_layer import StoredLayer
from ....layers.source import Source
from ...migration import Migration
from ..outcome import Outcome
from .source_crs import SourceCrs

#: The bytes of a file that take as long to move as one feature does.
FEATURE_BYTES = 300


@dataclass(frozen=True)
class HeightChoice:
    """Beside real Z values, what VERTICAL converts: attributes, and rasters by their names."""

    fields: Sequence[str] = ()
    terrains: Sequence[str] = ()


class Place(NamedTuple):
    """Where a copy goes: the folder, and its path within that, with slashes."""

    folder: str
    name: str

    @property
    def path(self) -> str:
        """The path to write to."""
        return os.path.join(self.folder, *self.name.split("/"))

    @property
    def source(self) -> str:
        """The path as the new project has it."""
        return f"./{self.name}"


class Holding:
    """A file, or the layers that have none. Making one checks it, and writes nothing."""

    #: The ending of the copy, where that is not the file's own.
    ENDING = ""

    def __init__(self, layers: list[ProjectLayer], crs: SourceCrs) -> None:
        self.layers, self.crs, self.path = layers, crs, layers[0].path
        #: The layers whose coordinates change.
        self.moved = [layer for layer in layers if layer.has_geometry and crs.holds(layer.crs)]
        self.name = ", ".join(layer.name for layer in layers)
        #: What the copy is named after, if there is no file.
        self.stand_in = "layers"
        #: Some of its points, its share of the work, and the fields of the tables that move.
        self.sample: Array = np.empty((0, 2))
        self.weight = 1.0
        self.fields: set[str] = set()
        self._counts: dict[str, int] = {}

    def rehearse(self, migration: Migration, heights: HeightChoice) -> None:
        """Raise now what would fail ``write`` at once."""

    def write(
        self, place: Place, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        """Write the copy, and point the layers at it."""
        raise NotImplementedError

    def _inspect(self, stored: StoredLayer, log: Log, glance: Glance | None = None) -> None:
        """Take a table in. Unless it has been seen already, that checks that it opens."""
        if glance is None:
            with stored.open(log.part(0, 0, stored.name)) as source:
                glance = Glance.at(source)
        self._counts[stored.uri] = max(glance.features, 1)
        self.weight += FEATURE_BYTES * self._counts[stored.uri]
        if stored.crs is not None:
            self.sample = np.vstack([self.sample, glance.sample])
            self.fields.update(name.casefold() for name in glance.fields)

    def _opened(
        self, tables: Sequence[StoredLayer], log: Log
    ) -> Iterator[tuple[StoredLayer, Source, Log]]:
        """Open one inspected table after another, each with its part of the log."""
        total, done = sum(self._counts[one.uri] for one in tables), 0
        for stored in tables:
            part = log.part(done / total, self._counts[stored.uri] / total, stored.name)
            with stored.open(part) as source:
                yield stored, source, part
            done += self._counts[stored.uri]
            log.stop_if_cancelled()
