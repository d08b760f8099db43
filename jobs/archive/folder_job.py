"""A folder through a migration: its old data moves, and all else is copied as it is."""

from __future__ import annotations

import os
import posixpath
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from pathlib import Path
from typing import Optional

from ...core.messages import GeodesyError, Message, listed
from ...crs.definition import crs_label
from ...formats.dxf.drawing import Findings
from ...formats.lists.frame import AxisOrder
from ...host.gdal_calls import gdal_options
from ...host.log import Log
from ...layers.output.errors import OutputError
from ...layers.output.pending_files import PendingFolder
from ...transform.migration import Migration
from ..checksums import Checksum
from ..datasets.copies import (
    CHECKING,
    check_heights,
    warn_of_terrains,
    with_checksums,
    write_copy,
)
from ..datasets.data_sample import DataSample
from ..datasets.dataset_copy import DatasetCopy, HeightChoice
from ..datasets.old_system import OldSystem, old_system_left
from ..datasets.rasters_and_drawings import DrawingCopy, RasterCopy
from ..outcome import COPIED, Outcome
from .crs_choice import Choice, CrsChoices, why_it_stays
from .file_copies import FileCopy
from .file_samples import QUIET_READING, RASTER, SHARES_ITS_FILE
from .folder_contents import PROJECTS, FoundFile, ending_of, faults_of_file
from .folder_tree import FolderTree
from .new_tree import NewTree

#: The bytes that take as long to copy as it takes to open any file.
_OPENING = 4096
#: Layers that do not move. Each has the cause for a warning, unless it is modern or empty.
Causes = dict[Choice, Optional[Message]]


class FolderTransformation:
    """A folder's job in a migration. One dataset after another is checked, written and closed."""

    def __init__(
        self, tree: FolderTree, choices: CrsChoices, sample: DataSample, order: AxisOrder, log: Log
    ) -> None:
        self._tree, self._choices, self._sample, self._crs = tree, choices, sample, sample.crs
        self._order, self._log = order, log
        self._heights = HeightChoice()
        #: The rasters that have moved, and may hold heights.
        self._terrains: list[str] = []
        #: What became of the entities of the drawings that have not moved whole.
        self.drawings: list[tuple[str, Findings]] = []
        #: The old files that have been dealt with.
        self._placed: set[str] = set()
        self._done, self._total = 0, sum(size + _OPENING for size in tree.files.values())

    def choose_heights(self, heights: HeightChoice) -> None:
        """Take what VERTICAL converts beside Z. A terrain is named by its path or its file."""
        moving = list(filter(self._moves, self._choices))
        rasters = [one.label for one in moving if one.layer.kind == RASTER]
        names = {label: {label, posixpath.basename(label), Path(label).stem} for label in rasters}
        unknown = [one for one in heights.terrains if not any(one in own for own in names.values())]
        chosen = [label for label, own in names.items() if own.intersection(heights.terrains)]
        self._heights = HeightChoice(heights.fields, [*unknown, *chosen])
        check_heights(self._heights, {name for one in moving for name in one.layer.fields}, rasters)

    def write(
        self, folder: PendingFolder, migration: Migration, taken: Sequence[str]
    ) -> list[Outcome]:
        """Fill a folder, in which some relative paths are ``taken`` by other outputs."""
        tree, log = self._tree, self._log
        self._folder, self._migration = folder, migration
        self._new = NewTree(tree, folder, taken, log)
        spellings = {one.crs.authid(): one.crs for one in self._choices if self._moves(one)}
        self._old_system = OldSystem(migration, list(spellings.values()), self._sample)
        outcomes = []
        for choices in self._choices.by_file.values():
            outcomes += self._dataset(choices, self._part(choices[0].file.parts))
        for name in (one for one in tree.files if one not in self._placed):
            outcomes.append(self._copied(name, [name], self._part([name])))
        outcomes += self._links()
        if names := [one for one in tree.files if ending_of(one) in PROJECTS]:
            log.warn(
                "These project files are copied unchanged, and still have the old CRS: {names}. "
                "Move each old one with 'Migrate a whole project' (geodesy:migrateproject), and "
                "give it this run's transformation.json in TRANSFORMATION.",
                names=listed(names, len(names)),
            )
        if migration.plan.vertical:
            warn_of_terrains(self._terrains, self._heights, log)
        return outcomes

    def _part(self, names: Sequence[str]) -> Log:
        """Return the log of the next files, which have the bar by their bytes."""
        self._log.stop_if_cancelled()
        size = sum(self._tree.files[one] + _OPENING for one in names)
        share = (1 - CHECKING) / self._total
        part = self._log.part(CHECKING + self._done * share, size * share)
        part.progress(0, 1)
        self._done += size
        return part

    def _moves(self, choice: Choice) -> bool:
        return choice.crs is not None and self._crs.holds(choice.crs)

    def _causes(self, choices: list[Choice]) -> Causes:
        """Return those of a file's layers that are not to move, with why any of them ought to."""
        causes: Causes = {}
        for choice in choices:
            if choice.crs is None:
                causes[choice] = choice.doubt
            elif not self._moves(choice):
                causes[choice] = why_it_stays(choice.crs, self._crs)
            elif choice.layer.kind == RASTER and len(choices) > 1:
                causes[choice] = SHARES_ITS_FILE
        return causes

    def _dataset(self, choices: list[Choice], log: Log) -> list[Outcome]:
        file, causes = choices[0].file, self._causes(choices)
        if len(causes) < len(choices):
            try:
                with faults_of_file(file.name):
                    return self._moved(choices, causes, log)
            except GeodesyError as error:  # a full disk fails the plain copy too, and so the run
                causes = {**dict.fromkeys(choices, error.spent()), **causes}
        copied = self._copied(file.name, file.parts, log)
        return [self._staying(one, causes[one], copied) for one in choices]

    def _staying(self, choice: Choice, cause: Message | None, copied: Outcome) -> Outcome:
        done = [*copied.done, *choice.notes]
        if cause:
            about = self._log.part(0, 0, choice.label)
            about.warn("It is copied unchanged. {cause}", cause=cause)
        elif choice.crs is not None:
            done.append(Message("It is in {crs}.", crs=crs_label(choice.crs)))
        left = [*copied.left, *filter(None, [cause])]
        return copied._replace(name=choice.label, done=done, left=left)

    def _copied(self, name: str, parts: Sequence[str], log: Log) -> Outcome:
        """Copy the files of a dataset, or any one file."""
        pairs: list[tuple[Checksum, Checksum]] = []
        causes = []
        # Two datasets may share a file, such as a world file.
        shared = filter(self._placed.__contains__, parts)
        written = [one for one in shared if os.path.exists(self._new.path(one))]
        parts = [one for one in parts if one not in written]
        self._placed.update(parts)
        for number, part in enumerate(parts):
            try:
                pairs.append(self._new.copy(part, log.part(number / len(parts), 1 / len(parts))))
            except OutputError:
                raise
            except GeodesyError as error:
                causes.append(self._not_copied(part, error.spent()))
        sources, results = zip(*pairs) if pairs else ((), ())
        output = self._new.name(name) if pairs else ""
        return Outcome(
            name, output, [COPIED] * bool(pairs), left=causes, sources=sources, results=results
        )

    def _not_copied(self, name: str, cause: Message) -> Message:
        self._log.part(0, 0, name).warn("It is not in the new folder. {cause}", cause=cause)
        return cause

    def _links(self) -> Iterator[Outcome]:
        causes = dict(self._tree.passed_over)
        for name, target in self._tree.links.items():
            try:
                self._new.link(name, target)
            except OSError:
                causes[name] = Message("It is a link to {name}. Make it again.", name=target)
        for name, cause in sorted(causes.items()):
            yield Outcome(name, "", [], left=[self._not_copied(name, cause)])

    def _moved(self, choices: list[Choice], causes: Causes, log: Log) -> list[Outcome]:
        file, new, migration = choices[0].file, self._new, self._migration
        is_gml = ending_of(file.name) in (".gml", ".xml")
        with new.workshop(), gdal_options(**QUIET_READING) if is_gml else nullcontext():
            copy = FileCopy.of(choices, new.to_read(file), self._crs, self._order, log.part(0, 0))
            place = new.to_write(file, copy.dataset.ENDING)
            outcomes = write_copy(copy.dataset, place, migration, self._heights, log)
            if ".prj" in map(ending_of, file.parts):
                copy.write_prj(place.path, migration.plan.target_crs)
            names, paths = new.take(place, file)
        self._placed.update(names)
        self._take_note(file, copy.dataset)
        old = list(map(self._tree.path, names))
        outcomes = with_checksums(outcomes, old, paths, self._folder, log)
        by_name, causes = {one.label: one for one in choices}, {**causes, **copy.refused}
        return [self._annotated(one, by_name.get(one.name), causes) for one in outcomes]

    def _annotated(self, outcome: Outcome, choice: Choice | None, causes: Causes) -> Outcome:
        if choice is None:  # a table without geometry
            return outcome
        if choice in causes:
            return self._staying(choice, causes[choice], outcome)
        if choice.warning:
            self._log.part(0, 0, choice.label).warn(choice.warning)
        return outcome._replace(done=[*outcome.done, *choice.notes])

    def _take_note(self, file: FoundFile, dataset: DatasetCopy) -> None:
        """Keep what the run's end needs of a copy, and warn of the old system's names in it."""
        if isinstance(dataset, DrawingCopy) and dataset.findings.left:
            self.drawings.append((file.name, dataset.findings))
        if isinstance(dataset, RasterCopy) and dataset.may_hold_heights:
            self._terrains.append(file.name)
        signs = [one for text in dataset.descriptions for one in self._old_system.signs_in(text)]
        if signs:
            self._log.part(0, 0, file.name).warn(old_system_left(signs))
