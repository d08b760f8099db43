"""A coordinate list through a chain. It stays the same list, with other numbers."""

from __future__ import annotations

import hashlib
import math
import os
import re
from collections.abc import Iterator
from itertools import islice
from typing import TextIO

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message, listed, unreadable
from ..crs.definition import on_ellipsoid
from ..formats.lists.encoding import encoding_for_numbers
from ..formats.lists.form import Form, HeightColumn
from ..formats.lists.frame import HIGHEST, AxisOrder, Frame, Given
from ..formats.lists.line_rewriter import LineRewriter, exact_encoding
from ..formats.lists.listing import Block, CoordinateList
from ..formats.lists.sections import looks_like_data
from ..host.log import Log
from ..layers.batch import LISTED_FAILURES, as_number
from ..layers.comparison.result_rows import mismatch_error
from ..layers.comparison.tally import Tally
from ..layers.coordinate_lists.crs_frame import frame_of
from ..layers.output.errors import writing
from ..transform.chain import Points
from ..transform.fits.far_results import refuse_far_result
from ..transform.heights import unknown_heights
from ..transform.migration import Migration
from ..transform.positions import ChainRunner
from .checksums import checksums
from .measures import Movement
from .outcome import MOVED, Outcome

#: The lines without points that are kept for a search of the old system's names.
_TITLES = 50
#: In a line that is no point, and yet was meant as one.
_COORDINATE = re.compile(r"\d{6}[.,]\d|\d{7}")


class ListTransformation:
    """A list's job in a migration. ``order`` is for one whose numbers fit with either order."""

    def __init__(self, path: str, migration: Migration, order: AxisOrder, log: Log) -> None:
        self._path, self._migration, self._log = path, migration, log
        source, target = map(on_ellipsoid, (migration.plan.source_crs, migration.plan.target_crs))
        self._frame = frame_of(source)
        if self._frame.projected != (target is None or target.projected):
            raise GeodesyError(
                "Its columns would change between degrees and metres. Use 'Import coordinate "
                "list', 'Migrate layer' and 'Export coordinate list'."
            )
        self._list, self._heights = _opened(path, self._frame, order)
        self._writers = {
            form: LineRewriter(form, self._heights.get(form)) for form in self._list.forms
        }
        self._runner = ChainRunner(migration.horizontal, log)
        self._movement = Movement(
            migration.horizontal, migration.plan.source_crs, migration.plan.target_crs
        )
        self._tally, self._converted = Tally(), 0
        #: The count of the lines that keep their old coordinates, and the first with their causes.
        self._failed = 0
        self._first_failed: list[tuple[int, Message]] = []
        #: The first lines that hold no point.
        self.titles: list[str] = []

    def write(self, path: str) -> None:
        """Write the new list, and read it back."""
        name, digest = os.path.basename(path), hashlib.sha256()
        encoding = exact_encoding(self._path, self._list.encoding)
        try:
            old = open(self._path, encoding=encoding, newline="")  # noqa: SIM115
        except OSError as error:
            raise unreadable(self._path, error) from None
        with old, writing(name), open(path, "wb") as new:
            for line in self._lines(old):
                digest.update(content := line.encode(encoding))
                new.write(content)
        if not self._tally.written:
            causes = (cause for _, cause in self._first_failed)
            raise GeodesyError("None of its points can be moved. {cause}", cause=next(causes, ""))
        if checksums([path], self._log)[0].sha256 != digest.hexdigest():
            raise mismatch_error(name, Message("it does not read back whole"))

    def outcome(self, output: str) -> Outcome:
        """Warn of what has not moved, and return what the report says of the finished job."""
        left, tally = [], self._tally
        if self._failed:
            numbers = listed((str(line) for line, _ in self._first_failed), LISTED_FAILURES)
            lost = Message(
                "Lines that keep their old coordinates ({count}): {lines}. The first stays "
                "for this reason: {cause} Correct them, and run this again.",
                count=self._failed,
                lines=numbers,
                cause=self._first_failed[0][1],
            )
            self._log.warn(lost)
            left.append(lost)
        of_forms = [warning for form in self._list.forms for warning in form.warnings]
        for warning in (one for one in self._list.warnings if one not in of_forms):
            self._log.warn(warning)
        done = [MOVED] + [Message("Heights converted.")] * bool(self._converted)
        if any(column.is_ellipsoidal for column in self._heights.values()):
            done.append(Message("Its heights are ellipsoidal, and are kept."))
        tally.written = tally.stored = count = tally.written + self._failed
        return Outcome(output, output, done, count, self._failed, tally, 0, left, self._movement)

    def _lines(self, old: TextIO) -> Iterator[str]:
        """Yield the new list's lines, each with its own end."""
        number = 1
        for block in self._list.blocks():
            for line, text, cause in block.rejected:
                if looks_like_data(text) or _COORDINATE.search(text):
                    self._fail(line, cause)
            for line, text, place, gain in self._moved(block):
                yield from self._passed(islice(old, line - number))
                own = list(islice(old, 1 + text.count("\n")))  # a cell in quotes may have several
                yield self._rewritten(block.form, line, "".join(own), text, place, gain)
                number = line + len(own)
            self._log.stop_if_cancelled()
            self._log.progress(self._list.progress, 1)
        yield from self._passed(old)

    def _passed(self, lines: Iterator[str]) -> Iterator[str]:
        for line in lines:
            self.titles += [line] * (len(self.titles) < _TITLES and not looks_like_data(line))
            yield line

    def _moved(self, block: Block) -> Iterator[tuple[int, str, list[float], float]]:
        """Yield each point that moves: its line, that line's text, its place, its height's gain."""
        if not block.lines:
            return
        old, migration = block.points.values[:, :2], self._migration
        if not self._tally.written:
            refuse_far_result(migration.chain, migration.plan.target_crs, self._path, lambda: old)
        is_near = self._frame.near(*old.T)
        outside = Message("It lies outside the area of {crs}.", crs=self._frame.name)
        causes = dict.fromkeys(np.flatnonzero(~is_near).tolist(), outside)

        def require(values: Array, cause: Message) -> None:
            for row in np.flatnonzero(np.isnan(values)).tolist():
                causes.setdefault(row, Message("The point failed: {cause}.", cause=cause))

        start = Points.of_rows(np.where(is_near[:, None], old, np.nan))
        stages = self._runner.follow(start, require)
        gains, vertical = np.zeros(len(old)), migration.plan.vertical
        column = self._heights.get(block.form)
        if vertical and column and not column.is_ellipsoidal:
            gains = vertical.difference(stages[None]) / column.unit
            require(gains, vertical.failure())
        self._movement.add(start, stages, np.isfinite(gains))
        rows = zip(block.lines, block.texts, stages[None].rows().tolist(), gains.tolist())
        for row, point in enumerate(rows):
            if row in causes:
                self._fail(point[0], causes[row])
            else:
                yield point

    def _rewritten(
        self, form: Form, number: int, line: str, text: str, place: list[float], gain: float
    ) -> str:
        """Return a line with new numbers, once that has been read again and compared."""
        writer, height = self._writers[form], None
        cells = writer.cells(text)
        old = as_number(cells[self._heights[form].position]) if gain else math.nan
        if math.isfinite(old) and not unknown_heights(np.array([old]), self._log, HIGHEST).any():
            height = old + gain
            self._converted += 1
        new = writer.rewritten(line, cells, place, height)
        if not writer.reads_back(new, cells, place, height):
            raise mismatch_error(os.path.basename(self._path), Message("line {line}", line=number))
        self._tally.written += 1
        self._tally.add(1, len(cells), [])
        return new

    def _fail(self, line: int, cause: Message) -> None:
        self._failed += 1
        if len(self._first_failed) <= LISTED_FAILURES:
            self._first_failed.append((line, cause))


def _opened(
    path: str, frame: Frame, order: AxisOrder
) -> tuple[CoordinateList, dict[Form, HeightColumn]]:
    """Return a list that is read without its heights, which a row may lack; and their columns."""
    given = Given(encoding=encoding_for_numbers(path))
    try:
        listing = CoordinateList(path, frame, given)
    except GeodesyError:
        try:
            listing = CoordinateList(path, frame, given._replace(order=order))
        except GeodesyError as error:
            raise GeodesyError(
                "Its columns are in doubt. Give it a header such as nr, north, east, h. 'Import "
                "coordinate list' says of it: {cause}",
                cause=error.message,
            ) from None
    heights = {form: column for form in listing.forms if (column := form.leave_heights())}
    return listing, heights
