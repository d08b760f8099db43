"""Reading a moved drawing again, beside its source."""

from __future__ import annotations

from collections import Counter
from typing import BinaryIO

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message, excerpt
from ..formats.dxf.drawing import Drawing, Progress
from ..formats.dxf.dxf_file import FOLLOWERS, RUN, Run
from ..formats.dxf.tags import ABSENT, Edits, Tags
from ..layers.comparison.result_rows import mismatch_error
from ..layers.comparison.row_blocks import Spool
from ..layers.comparison.tally import Tally
from ..layers.output.errors import changed_error

#: The group codes of real numbers. No other value may change.
_REAL = np.r_[10:60, 110:150, 210:240, 460:470, 1010:1060]
_NO_ENTITIES = (*FOLLOWERS, "SECTION", "ENDSEC")
#: A number is written with 14 digits.
_DIGITS = 1e-13


class DrawingCheck:
    """The comparison of a drawing's result, which ``target`` names in messages.

    Each number that was put in must read back, and all else must be the source's, byte for byte.
    """

    def __init__(self, drawing: Drawing, spool: Spool, target: str) -> None:
        self._drawing, self._spool, self._target = drawing, spool, target
        #: By its start in the source, where each run's size and edits wait.
        self._places: dict[int, int] = {}
        #: The entities by layer and type, as they are counted in each file.
        self.before: Counter[tuple[str, str]] = Counter()
        self.after: Counter[tuple[str, str]] = Counter()

    def note(self, run: Run, size: int) -> None:
        """Take in a run that has been written."""
        self._places[run.span.start] = self._spool.add((size, run.tags.edits()))

    def compare(self, result: BinaryIO, progress: Progress) -> Tally:
        """Go through both files, or fail the run."""
        file, values, end = self._drawing.file, 0, 0
        for span, old in (run for one in self._drawing.sections for run in file.runs(one)):
            if span.start not in self._places:
                raise changed_error(file.name)
            size, edits = self._spool.get(self._places[span.start])
            data = result.read(size)
            new = Tags.of(data, old.line(0)[-1:])
            self._compare_run(old, new, edits, span.line, is_whole=new.size == len(data) == size)
            if span.section == "ENTITIES":
                self._count(old, self.before)
                self._count(new, self.after)
            values, end = values + old.count, span.end
            progress(end)
        for start in range(end, file.size + RUN, RUN):
            if result.read(RUN) != file.read(start, RUN):
                raise mismatch_error(self._target, Message("it does not end as its source does"))
        count = sum(self.before.values())
        return Tally(count, count, values=values, stored=sum(self.after.values()))

    def _compare_run(self, old: Tags, new: Tags, edits: Edits, line: int, is_whole: bool) -> None:
        rows = edits.rows + np.cumsum(edits.is_added)  # in the result
        is_whole &= new.count == old.count + edits.is_added.sum()
        replaced = 2 * edits.rows[~edits.is_added] + 1
        written = np.append(2 * rows + 1, 2 * rows[edits.is_added])
        if not is_whole or old.without(replaced) != new.without(written):
            raise self._fault(line + _first_difference(old, new, replaced, written))
        codes, is_near = new.codes[rows], np.isclose(new.numbers(rows), edits.numbers, _DIGITS, 0)
        is_right = is_near & ((codes == edits.codes) | ~edits.is_added) & np.isin(codes, _REAL)
        if not is_right.all():
            raise self._fault(line + 2 * int(edits.rows[is_right.argmin()]) + 1)

    def _fault(self, line: int) -> GeodesyError:
        what = Message("line {line} of the source is not in it as it should be", line=line)
        return mismatch_error(self._target, what)

    def _count(self, tags: Tags, counts: Counter[tuple[str, str]]) -> None:
        records, layers = (np.flatnonzero(tags.codes == code) for code in (0, 8))
        first = np.append(layers, tags.count)[np.searchsorted(layers, records)]
        own = np.where(first < np.append(records[1:], tags.count), first, ABSENT)
        for (layer, kind), count in Counter(zip(tags.texts(own), tags.keywords(records))).items():
            if kind not in _NO_ENTITIES:
                counts[excerpt(self._drawing.text(layer)), excerpt(kind)] += count


def _first_difference(old: Tags, new: Tags, replaced: Array, written: Array) -> int:
    """Return the first of the source's lines that was to stay and has not, counted from 0."""
    kept = np.setdiff1d(np.arange(2 * old.count), replaced).tolist()
    found = np.setdiff1d(np.arange(2 * new.count), written).tolist()
    differing = (own for own, other in zip(kept, found) if old.line(own) != new.line(other))
    return int(next(differing, 2 * min(old.count, new.count)))
