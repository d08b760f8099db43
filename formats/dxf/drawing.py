"""A first reading of a drawing: that it is whole, its sections, its blocks, and where it lies."""

from __future__ import annotations

import codecs
import re
from contextlib import suppress
from typing import Callable

import numpy as np

from ...core.arrays import Array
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


class Drawing:
    """What a first reading finds in a DXF file. ``sample`` has places in its model space."""

    def __init__(self, file: DxfFile, progress: Progress) -> None:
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
