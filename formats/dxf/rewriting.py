"""A whole drawing through a mapping, from file to file."""

from __future__ import annotations

from collections.abc import Iterator
from typing import BinaryIO, Callable

import numpy as np

from ...core.arrays import Array
from .blocks import Blocks, Walk, framed
from .drawing import NAMED, Drawing, Findings, Progress, entities, is_model
from .dxf_file import RUN, Run, Span
from .figures import NEARLY_LEVEL, EntityNumbers, is_tilted, on_map, to_world
from .moving import NOT_LEVEL, Move, PointMapping, Setting
from .outlines import Frames
from .pieces import Pieces
from .views import Views

_TYPES = ("DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION")
_AS_STORED = np.zeros(3), 1.0
#: In the order of the work: the entities tell which blocks move, and both tell the extents.
_CONTENT = ("ENTITIES", "BLOCKS")
#: The ends of the types of objects that hold places: a geographic location, and the places of
#: annotative entities at each scale.
GEOGRAPHIC_LOCATION, ANNOTATION_SCALES = "GEODATA", "OBJECTCONTEXTDATA_CLASS"
#: Takes each run once it is written, with its size in the result.
Note = Callable[[Run, int], None]


class DimensionBlocks:
    """The blocks of the dimensions that have moved."""

    def __init__(self, blocks: Blocks, mapping: PointMapping) -> None:
        self._blocks, self._mapping = blocks, mapping
        self._settings: dict[str, tuple[Array, float]] = {}

    def add(self, figures: EntityNumbers, frames: Frames, move: Move) -> None:
        """Take in the dimensions of a move that is not yet written."""
        pieces, found = figures.pieces, figures.pieces.named(*_TYPES)
        found = found[figures.chosen[found]]
        normals = figures.axes[found, 2]
        move.fail(found[np.abs(on_map(normals)) > NEARLY_LEVEL], NOT_LEVEL)
        found = found[move.moves(found)]
        names, anchors = pieces.keywords(found, 2), frames.anchors[found]
        shifts = np.nan_to_num(pieces.triples(found, 12))

        # Programs differ on whether a mirrored dimension's block is mirrored too.
        x = self._blocks.boxes(names)[..., 0].mean(axis=1) + shifts[:, 0]
        is_down = figures.axes[found, 2, 2] < 0
        signs = np.where(is_down & (np.abs(x + anchors[:, 0]) < np.abs(x - anchors[:, 0])), -1, 1)
        first = [
            self._settings.setdefault(name, own) for name, own in zip(names, zip(shifts, signs))
        ]
        if not first:
            return

        # Copies may share a block, each at its own offset. The first one's offset stays.
        original, signs = map(np.array, zip(*first))
        copies = np.flatnonzero((shifts != original).any(axis=1))
        mirror = np.column_stack([signs, np.ones((len(signs), 2))])[copies]
        ends = anchors[copies], anchors[copies] - mirror * (shifts - original)[copies]
        copy, source = map(self._mapping.probe, ends)
        new = original[copies] + mirror * (copy - source)
        is_known = np.isfinite(new).all(axis=1)
        for axis, code in enumerate((12, 22)):
            pieces.tags.put(pieces.rows(found[copies[is_known]], code), new[is_known, axis])

    def holds(self, names: Array) -> Array:
        """Mark the names of these blocks."""
        return np.array([bool(name) and name in self._settings for name in names.tolist()], bool)

    def setting(self, names: Array) -> Setting:
        """Return how the pieces in some blocks are drawn."""
        shifts, signs = zip(*(self._settings.get(name, _AS_STORED) for name in names.tolist()))
        return Setting(np.array(shifts), np.array(signs, float))


class Rewriting:
    """The reading that moves a drawing. A block may be ``tolerance`` off, in new units."""

    def __init__(
        self, drawing: Drawing, mapping: PointMapping, *, middle: Array, tolerance: float
    ) -> None:
        self._drawing, self._mapping, self._tolerance = drawing, mapping, tolerance
        self._dimensions = DimensionBlocks(drawing.blocks, mapping)
        self._views, self._walk = Views(mapping, middle), Walk()
        self.findings, self._done = Findings(drawing), 0

    def write(self, output: BinaryIO, spool: BinaryIO, progress: Progress, note: Note) -> None:
        """The content waits in ``spool``, since the header that comes first depends on it."""
        self._note = note
        file, sections = self._drawing.file, self._drawing.sections
        spooled: dict[Span, tuple[int, int]] = {}
        for span in (span for name in _CONTENT for span in sections if span.section == name):
            start = spool.tell()
            self._write_section(span, spool, progress)
            spooled[span] = start, spool.tell()
        for span in sections:
            if span in spooled:
                output.writelines(_part(spool, *spooled[span]))
            else:
                self._write_section(span, output, progress)
        for start in range(sections[-1].end if sections else 0, file.size, RUN):
            output.write(file.read(start, RUN))

    def _write_section(self, span: Span, stream: BinaryIO, progress: Progress) -> None:
        for run in self._drawing.file.runs(span):
            self._note(run, stream.write(self._rewritten(run)))
            self._done += run.span.end - run.span.start
            progress(self._done)

    def _rewritten(self, run: Run) -> bytes:
        section, extents = run.span.section, self.findings.extents
        with np.errstate(all="ignore"):
            if section in _CONTENT:
                self._move_content(run)
            elif np.isfinite(extents).all():
                self._follow_content(run, extents)
        return run.tags.content()

    def _follow_content(self, run: Run, extents: Array) -> None:
        if run.span.section == "HEADER":
            self._views.in_header(run.tags, extents)
        elif run.span.section == "TABLES":
            self._views.in_tables(Pieces(run.tags), extents)
        elif run.span.section == "OBJECTS":
            self._views.in_objects(pieces := Pieces(run.tags), extents)
            for ending in (GEOGRAPHIC_LOCATION, ANNOTATION_SCALES):
                if any(name.endswith(ending) for name in set(pieces.names)):
                    self.findings.objects.add(ending)

    def _move_content(self, run: Run) -> None:
        pieces = Pieces(run.tags)
        count = len(pieces.starts)
        self._views.in_layouts(pieces)
        if run.span.section == "BLOCKS":
            names = self._walk.names(pieces)
            of_dimensions, setting = self._dimensions.holds(names), self._dimensions.setting(names)
            chosen = entities(pieces) & (is_model(names) | of_dimensions)
        else:
            of_dimensions = np.zeros(count, bool)
            setting = Setting(shifts=np.zeros((count, 3)), signs=np.ones(count))
            chosen = entities(pieces) & ~pieces.on_paper
        if not chosen.any():
            return
        pieces.complete()
        figures, frames = framed(pieces, chosen, self._drawing.blocks)
        leaning = _add_offsets(figures, setting)
        move = Move(figures, frames, self._mapping, setting)
        move.fail(leaning, NOT_LEVEL)
        self._dimensions.add(figures, frames, move)
        self._take_stock(figures, frames, move, of_dimensions, run.span.line)
        move.write()

    def _take_stock(
        self, figures: EntityNumbers, frames: Frames, move: Move, of_dimensions: Array, line: int
    ) -> None:
        pieces, findings = figures.pieces, self.findings
        heads = pieces.heads[figures.chosen[pieces.heads]]
        moved, left = heads[move.moves(heads)], heads[~move.moves(heads)]
        findings.moved.update(pieces.names[moved[~of_dimensions[moved]]].tolist())
        # An ordinate dimension's block has a point at the origin that it measures from.
        left = left[~(of_dimensions[left] & (pieces.names[left] == "POINT"))]
        findings.add_left(pieces, left, move.causes[left], line)
        findings.add_reach(move.reach())

        rigid = moved[move.misses[moved] > 0]
        rigid = rigid[np.isin(pieces.names[rigid], ("INSERT", "IMAGE"))]
        pixels = np.linalg.norm(pieces.triples(rigid, 11), axis=1)
        strained = rigid[move.misses[rigid] > np.fmax(self._tolerance, pixels)]
        strained = strained[: NAMED - len(findings.strained)]
        findings.strained += zip(findings.entities(pieces, strained, line), move.misses[strained])
        solid = figures.of("insert with heights")
        solid = solid[move.moves(solid) & (frames.anchors[solid, 2] == 0)][:1]
        if solid.size and not findings.with_heights:
            findings.with_heights = findings.entities(pieces, solid, line)[0]


def _add_offsets(figures: EntityNumbers, setting: Setting) -> Array:
    """An MPOLYGON's points count from an offset. Return those whose plane would turn it."""
    pieces, patterns = figures.pieces, figures.of("pattern")
    patterns = patterns[pieces.names[pieces.entity[patterns]] == "MPOLYGON"]
    offsets = np.zeros(setting.shifts.shape)
    own = to_world(figures.axes_of(patterns), pieces.triples(patterns, 11))
    np.add.at(offsets, pieces.entity[patterns], own)
    setting.shifts[:] += offsets[pieces.entity]
    return patterns[own.any(axis=1) & is_tilted(figures.axes_of(patterns)[:, 2])]


def _part(stream: BinaryIO, start: int, end: int) -> Iterator[bytes]:
    stream.seek(start)
    return (stream.read(min(RUN, end - at)) for at in range(start, end, RUN))
