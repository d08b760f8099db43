"""What a first reading finds in a drawing, and what its rewriting meets, for the user."""

from __future__ import annotations

import codecs
import re
from collections import Counter
from contextlib import suppress
from typing import Callable, NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, excerpt
from .blocks import Blocks, Walk, framed
from .dxf_file import DxfFile, Run, Span
from .figures import EntityNumbers
from .pieces import Pieces
from .tags import Tags

_MARKS = ("SECTION", "ENDSEC", "BLOCK", "ENDBLK", "VIEWPORT")
_MODEL_SPACE = ("*MODEL_SPACE", "$MODEL_SPACE")
#: The sample has the entities of the first bytes, and then those of one run in so many.
_SAMPLED_BYTES, _SAMPLED_RUNS = 2 << 20, 16
_SAMPLED_PER_RUN = 2000
#: From this version on, text is UTF-8.
_UNICODE = "AC1021"
#: Takes the bytes that have been dealt with. It may raise, to stop the work.
Progress = Callable[[int], None]
#: Entities that are kept by name, for each cause.
NAMED = 1000


class Drawing:
    """What a first reading finds in a DXF file. ``sample`` has places in its model space."""

    def __init__(self, file: DxfFile, progress: Progress, *, only_sample: bool = False) -> None:
        """With ``only_sample``, it stops after the first entities, and is good for no more."""
        self.file, self.blocks = file, Blocks()
        self.sections: list[Span] = []
        self._encoding, walk = "cp1252", Walk()
        sampled: list[Span] = []
        for number, (span, tags) in enumerate(file.runs()):
            if self.sections and self.sections[-1].section == span.section:
                self.sections[-1] = self.sections[-1]._replace(end=span.end)
            else:
                self.sections.append(span)
            if span.section == "HEADER":
                self._encoding = _encoding(tags)
            elif span.section == "BLOCKS":
                pieces = Pieces(tags)
                names, drawn = walk.names(pieces), entities(pieces)
                with np.errstate(all="ignore"):
                    self.blocks.add(EntityNumbers(pieces, drawn), names)
                sampled += [span] if (drawn & is_model(names)).any() else []
            elif span.section == "ENTITIES":
                is_early = span.start - self.sections[-1].start < _SAMPLED_BYTES
                if only_sample and not is_early:
                    break
                sampled += [span] if is_early or number % _SAMPLED_RUNS == 0 else []
            progress(span.end)
        places = (self._places(run) for span in sampled for run in file.runs(span))
        self.sample = np.vstack([np.empty((0, 3)), *places])

    def text(self, value: bytes) -> str:
        """Return a name as its author wrote it."""
        text = value.strip()[:1000].decode(self._encoding, "replace")
        return re.sub(
            r"\\U\+((?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})", lambda m: chr(int(m[1], 16)), text
        )

    def _places(self, run: Run) -> Array:
        pieces = Pieces(run.tags)
        chosen = entities(pieces) & ~pieces.on_paper
        if run.span.section == "BLOCKS":
            chosen &= is_model(Walk().names(pieces))
        pieces.complete()
        with np.errstate(all="ignore"):
            anchors = framed(pieces, chosen, self.blocks)[1].anchors[pieces.heads]
        anchors = anchors[np.isfinite(anchors).all(axis=1)]
        return anchors[:: len(anchors) // _SAMPLED_PER_RUN + 1]


def entities(pieces: Pieces) -> Array:
    """Mark the pieces of what is drawn."""
    is_drawn = np.ones(len(pieces.starts), bool)
    is_drawn[pieces.named(*_MARKS)] = False
    return is_drawn[pieces.entity]


def is_model(names: Array) -> Array:
    """Mark the names of the block in which some programs keep the model space."""
    return np.any([names == name for name in _MODEL_SPACE], axis=0)


def _encoding(header: Tags) -> str:
    rows = np.flatnonzero(header.codes[:-1] == 9)
    values = dict(zip(header.keywords(rows), header.keywords(rows + 1)))
    if values.get("$ACADVER", "") >= _UNICODE:
        return "utf-8"
    with suppress(LookupError):
        return codecs.lookup("cp" + re.sub("[^0-9]", "", values.get("$DWGCODEPAGE", ""))).name
    return "cp1252"


class Entity(NamedTuple):
    """An entity to tell the user of, who finds it by its handle, or in the file by its line."""

    type: str
    layer: str
    handle: str
    line: int

    def label(self) -> Message:
        """Name it in a sentence."""
        return Message(
            "{type} on the layer '{layer}' (handle '{handle}', line {line})",
            type=self.type,
            layer=self.layer,
            handle=self.handle,
            line=self.line,
        )


class Findings:
    """What the rewriting of a drawing has met. Lengths are in the units of the result."""

    def __init__(self, drawing: Drawing) -> None:
        self._drawing = drawing
        #: By type.
        self.moved: Counter[str] = Counter()
        self.failed: Counter[str] = Counter()
        #: The first entities that stay, under the template of their cause.
        self.left: dict[str, list[tuple[Entity, Message]]] = {}
        #: The first blocks and images that are too far from the mapping somewhere, and how far.
        self.strained: list[tuple[Entity, float]] = []
        #: The first block that was moved at the height 0, with heights of its own.
        self.with_heights: Entity | None = None
        #: The types of the objects that have places of their own, which are not moved.
        self.objects: set[str] = set()
        #: The lowest and the highest corner of what has moved.
        self.extents = np.full((2, 3), np.nan)

    def entities(self, pieces: Pieces, heads: Array, line: int) -> list[Entity]:
        """Name some entities of a run that begins on a line."""

        def texts(code: int) -> list[str]:
            values = pieces.tags.texts(pieces.rows(heads, code))
            return [excerpt(self._drawing.text(value)) for value in values]

        types, lines = map(excerpt, pieces.names[heads]), (line + 2 * pieces.starts[heads]).tolist()
        return list(map(Entity, types, texts(8), texts(5), lines))

    def add_left(self, pieces: Pieces, heads: Array, causes: Array, line: int) -> None:
        """Take in the entities of a run that stay."""
        self.failed.update(pieces.names[heads].tolist())
        templates = np.array([cause.template for cause in causes], object)
        for template in dict.fromkeys(templates):
            named = self.left.setdefault(template, [])
            own = np.flatnonzero(templates == template)[: NAMED - len(named)]
            named += zip(self.entities(pieces, heads[own], line), causes[own])

    def add_reach(self, points: Array) -> None:
        """Widen the extents."""
        points = np.vstack([self.extents, points])
        self.extents = np.array([np.fmin.reduce(points), np.fmax.reduce(points)])
