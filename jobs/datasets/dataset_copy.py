"""What the copies of all kinds of file have in common, and where in the new folder they go."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import count
from pathlib import PurePath
from typing import Any, NamedTuple

from ...core.arrays import Array
from ...core.messages import Message, listed
from ...crs.definition import on_ellipsoid
from ...host.log import Log
from ...layers.source import Source
from ...layers.storage.addresses import archive_of
from ...transform.migration import Migration
from ..checksums import files_of
from ..outcome import Outcome, named_source
from .sidecars import Sidecars
from .source_crs import SourceCrs, is_old
from .stored_layer import DatasetLayer, StoredLayer

#: The bytes of a file that take as long to move as one feature does.
FEATURE_BYTES = 300


@dataclass(frozen=True)
class HeightChoice:
    """What VERTICAL converts beside real Z values: attributes, and rasters by their names."""

    fields: Sequence[str] = ()
    terrains: Sequence[str] = ()


class CopyPath(NamedTuple):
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


class DatasetCopy:
    """The moved copy of a file, or of the layers that have none. Making one only checks them."""

    #: Whether it simply stays behind if it turns out, as it is written, that it cannot be moved.
    MAY_BE_REFUSED = False
    #: The ending of the copy, where that is not the file's own.
    ENDING = ""

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs) -> None:
        self.layers, self.crs, self.path = layers, crs, layers[0].path
        #: The layers whose coordinates change.
        self.moved = [layer for layer in layers if layer.has_geometry and crs.holds(layer.crs)]
        #: Those that claim the source CRS and cannot be in it, each with its warning.
        self.misplaced: dict[DatasetLayer, Message] = {}
        #: Those whose tables cannot be opened, though others can. They are not among ``layers``.
        self.broken: list[DatasetLayer] = []
        self.name = ", ".join(layer.name for layer in layers)
        #: What the copy is named after, if there is no file.
        self.stand_in = "layers"
        #: Some of its points, each with their zone.
        self.samples: list[tuple[SourceCrs, Array]] = []
        #: Its share of the work, and the fields of the tables that move.
        self.weight = 1.0
        self.fields: set[str] = set()
        #: The words of the copy's metadata, once it is written.
        self.descriptions: list[str] = []
        self._counts: dict[str, int] = {}

    @property
    def is_needed(self) -> bool:
        """False for a file of which all layers are misplaced or broken, and so stay as they are."""
        return not ((self.misplaced or self.broken) and self.misplaced.keys() >= set(self.layers))

    @property
    def files(self) -> list[str]:
        """The files that it is copied from."""
        return files_of(self.path)

    def write(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        """Write the copy with its style and its metadata, and point the layers at it."""
        yield from self._write_data(place, migration, heights, log)
        if self.moved:
            self._sidecars.relabel(migration, self.moved[0].new_record)
        self._sidecars.write(place.path)
        self.descriptions += self._sidecars.descriptions if self.moved else ()

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        raise NotImplementedError

    def _as_own(self, outcome: Outcome, migration: Migration) -> Outcome:
        """Give the outcome of a job on the whole file this copy's name, and its zone."""
        return outcome._replace(name=self.name, done=[*outcome.done, *named_source(migration)])

    @cached_property
    def _sidecars(self) -> Sidecars:
        return Sidecars(self.path)

    def _inspect(self, stored: StoredLayer, source: Source, log: Log) -> None:
        """Take in a table. One that cannot be in the source CRS loses its ``crs``, and so stays."""
        stored.styles += self._sidecars.styles
        self._counts[stored.uri] = max(source.count, 1)
        self.weight += FEATURE_BYTES * self._counts[stored.uri]
        if stored.crs is not None and self._accept(
            source.sample_points(), stored.crs, stored.name, stored.users, log
        ):
            self.fields.update(name.casefold() for name in source.fields.names())
        else:
            stored.crs = None

    def _accept(
        self, sample: Array, crs: Any, name: str, users: list[DatasetLayer], log: Log
    ) -> bool:
        """Take in the points of some data that is to move, unless they contradict its CRS."""
        zone = self.crs.zone_of(crs)
        if cause := zone.contradiction(sample):
            self._leave(users, not_moved(name, cause), log)
        else:
            self.samples.append((zone, sample))
        return not cause

    def _leave(self, users: list[DatasetLayer], warning: Message, log: Log) -> None:
        """Keep the layers that show some data from moving."""
        log.warn(warning)
        self.misplaced.update(dict.fromkeys(users, warning))
        self.moved = [layer for layer in self.moved if layer not in users]

    def _give_up(self, users: list[DatasetLayer]) -> None:
        """Leave out the layers that show a table which cannot be opened."""
        self.broken += users
        self.layers = [layer for layer in self.layers if layer not in users]
        self.moved = [layer for layer in self.moved if layer not in users]

    def _in_turn(
        self, tables: dict[str, StoredLayer], log: Log
    ) -> Iterator[tuple[str, StoredLayer, Log]]:
        """Yield one inspected table after another, with its name and its part of the log."""
        total, done = sum(self._counts[one.uri] for one in tables.values()), 0
        for name, stored in tables.items():
            yield (
                name,
                stored,
                log.part(done / total, self._counts[stored.uri] / total, stored.name),
            )
            done += self._counts[stored.uri]
            log.stop_if_cancelled()


class CopyNames:
    """The paths of copies. A file keeps its name, and its place under the project or its folder."""

    def __init__(self, project: str, taken: Iterable[str]) -> None:
        self._home = PurePath(os.path.realpath(os.path.dirname(project))) if project else None
        self._taken = {name.casefold() for name in taken}

    def of(self, path: str, ending: str = "") -> str:
        """Return a relative path with slashes. Of two alike, one goes into a numbered folder."""
        stem, own = os.path.splitext(os.path.basename(path.rstrip("/\\")))
        name = as_file_name(stem) + (ending or own)
        parent = os.path.dirname(archive_of(path))
        folder = self._folder(PurePath(os.path.realpath(parent))) if parent else ""
        numbered = (f"{folder or 'data'}_{number}/{name}" for number in count(2))
        chosen = f"{folder}/{name}" if folder else name
        while chosen.casefold() in self._taken:
            chosen = next(numbered)
        self._taken.add(chosen.casefold())
        return chosen

    def _folder(self, parent: PurePath) -> str:
        if self._home and parent.is_relative_to(self._home):
            return "/".join(parent.relative_to(self._home).parts)
        return parent.name


def as_file_name(name: str) -> str:
    """Return a name with an underscore for each sign that Windows forbids in a file's."""
    return re.sub(r'[\\/:*?"<>|]', "_", name)


def not_moved(name: str, cause: Message) -> Message:
    """Return the warning for a layer whose coordinates cannot be in its CRS."""
    return Message("'{layer}' is left as it is. {cause}", layer=name, cause=cause)


def warn_of_tables_that_stay(file: str, crss: dict[str, Any], log: Log) -> None:
    """Name the unused tables of a copied file that will not line up. Each comes with its CRS."""
    if names := [name for name, crs in crss.items() if is_old(crs) or not on_ellipsoid(crs)]:
        log.omit(
            "These tables of {file} are on another old datum, or have no CRS, and are copied "
            "unchanged: {names}. To move one, add it to the project, in the source CRS.",
            file=file,
            names=listed(names),
        )
