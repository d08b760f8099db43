"""A run's records, cut further wherever the meaning of the codes changes."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...core.arrays import Array
from .kinds import DIMENSIONS, EDGES, KINDS, MATRIX_CODE, MATRIX_CODES, PRECEDED_BY, Tie
from .tags import ABSENT, CODES, Tags, whole_number

_NAMES = list(KINDS)
_NUMBERS = {name: number for number, name in enumerate(KINDS)}
_TIES = np.array([kind.tie.value for kind in KINDS.values()])
_HAS_PARTS = np.array([bool(kind.parts) for kind in KINDS.values()])
_BEGINS_PART = np.isin(np.arange(CODES), [code for kind in KINDS.values() for code in kind.parts])
_POLYLINE_LOOP, _INVISIBLE = 2, 1
#: The alignments of a text that reaches from its first point to its second.
_STRETCHED = (3, 5)
#: Of a polyline's flags: 3D, a mesh, or faces. Of a vertex's: one of faces that has a place.
_IN_SPACE, _OF_FACES, _PLACED = 8 | 16 | 64, 128, 64


class Pieces:
    """Entities as arrays of their pieces. ``entity`` and ``body`` point to the first piece."""

    def __init__(self, tags: Tags) -> None:
        self.tags = tags
        records = np.append(0, np.flatnonzero(tags.codes[1:] == 0) + 1)
        names = tags.keywords(records)
        kinds = np.array([_NUMBERS.get(name, 0) for name in names])
        self.starts, self.kind = _with_parts(tags, records, kinds)
        #: The type of a record, for the piece that begins it.
        self.names = np.full(len(self.starts), "", object)
        firsts = np.searchsorted(self.starts, records)
        self.names[firsts] = names
        #: The piece of each row.
        self.of_row = np.repeat(
            np.arange(len(self.starts)), np.diff(self.starts, append=tags.count)
        )
        ties = _TIES[self.kind]
        ties[firsts[_strays(kinds)]] = Tie.NOTHING.value
        self.entity = latest(ties == Tie.NOTHING.value)
        self.heads = np.flatnonzero(self.entity == np.arange(len(self.starts)))
        self.body = latest(ties != Tie.BODY.value)

    def of(self, *kinds: str) -> Array:
        """Return the pieces of some kinds."""
        wanted = np.zeros(len(KINDS), bool)
        wanted[[_NUMBERS[name] for name in kinds]] = True
        return np.flatnonzero(wanted[self.kind])

    def named(self, *names: str) -> Array:
        """Return the pieces that begin records of some types."""
        return np.flatnonzero(np.any([self.names == name for name in names], axis=0))

    def rows(self, pieces: Array, code: int) -> Array:
        """Return the first row with a code in each of some pieces, or ABSENT."""
        found = np.full(len(self.starts), ABSENT)
        if len(pieces):
            rows = np.flatnonzero(self.tags.codes == code)[::-1]
            found[self.of_row[rows]] = rows
        return found[pieces]

    def numbers(self, pieces: Array, code: int, default: float = 0.0) -> Array:
        """Return its value."""
        return self.tags.numbers(self.rows(pieces, code), default)

    def flags(self, pieces: Array, code: int, default: int = 0) -> Array:
        """Return it as a whole number."""
        return np.nan_to_num(self.numbers(pieces, code, default)).clip(-1e9, 1e9).astype(int)

    def keywords(self, pieces: Array, code: int) -> list[str]:
        """Return it as a name."""
        return self.tags.keywords(self.rows(pieces, code))

    def triples(self, pieces: Array, code: int) -> Array:
        """Return a point or a vector of each, as rows."""
        return np.column_stack([self.numbers(pieces, code + step) for step in (0, 10, 20)])

    @cached_property
    def on_paper(self) -> Array:
        """Marks what says that it is in paper space."""
        return (self.flags(np.arange(len(self.starts)), 67) == 1)[self.entity]

    def imply(self, pieces: Array, code: int, value: float, after: tuple[int, ...]) -> None:
        """Give a code to those pieces that lack it: after some others, or else at their end."""
        lacking = pieces[self.rows(pieces, code) == ABSENT]
        if not lacking.size:
            return
        codes, hosts = self.tags.codes[: self.tags.count], np.full(len(self.starts), ABSENT)
        for rows in map(np.flatnonzero, (codes < 1000, np.isin(codes, after))):
            hosts[self.of_row[rows]] = rows
        self.tags.imply(hosts[lacking], code, value)
        self.of_row = np.append(self.of_row, lacking)

    def become(self, kind: str, pieces: Array) -> None:
        """Give some pieces a variant of their kind."""
        self.kind[pieces] = _NUMBERS[kind]

    def complete(self) -> None:
        """Tell the variants of each kind apart, and add the values that were left out."""
        self._choose_variants()
        self._recode_matrices()
        for number in np.unique(self.kind).tolist():
            kind, pieces = KINDS[_NAMES[number]], np.flatnonzero(self.kind == number)
            for place, code in enumerate(kind.order):
                if code in kind.defaults:
                    self.imply(pieces, code, kind.defaults[code], kind.order[:place])

    def _recode_matrices(self) -> None:
        contexts = self.of("context")
        if contexts.size:
            rows = np.flatnonzero(self.tags.codes == MATRIX_CODE)
            pieces = self.of_row[rows]
            whole = rows[np.isin(pieces, contexts) & (np.bincount(pieces)[pieces] == 16)]
            self.tags.codes[whole.reshape(-1, 16)[:, :12]] = MATRIX_CODES

    def _choose_variants(self) -> None:
        # Some programs leave a hidden attribute at 0,0, which must not hold its symbol back.
        attributes = self.of("ATTRIB")
        hidden = attributes[self.flags(attributes, 70) & _INVISIBLE != 0]
        self.become("rest", hidden[~self.triples(hidden, 10)[:, :2].any(axis=1)])
        for name, vertical in (("TEXT", 73), ("ATTRIB", 74), ("ATTDEF", 74)):
            texts = self.of(name)
            texts = texts[self.rows(texts, 11) != ABSENT]
            horizontal = self.flags(texts, 72)
            self.become("aligned text", texts[(horizontal | self.flags(texts, vertical)) != 0])
            self.become("text between points", texts[np.isin(horizontal, _STRETCHED)])
        texts = self.of("MTEXT")
        is_turned = (self.rows(texts, 11) != ABSENT) | (self.rows(texts, 50) != ABSENT)
        self.become("MTEXT due east", texts[~is_turned])

        lines, vertices = self.of("POLYLINE"), self.of("VERTEX")
        self.become("3D polyline", lines[self.flags(lines, 70) & _IN_SPACE != 0])
        self.become("3D vertex", vertices[np.isin(self.body[vertices], self.of("3D polyline"))])
        self.become("rest", vertices[self.flags(vertices, 70) & (_OF_FACES | _PLACED) == _OF_FACES])

        arcs = self.of("arc edge")
        self.become("clockwise arc edge", arcs[self.flags(arcs, 73, 1) == 0])
        dimensions = self.of("DIMENSION")
        types = self.flags(dimensions, 70) & 7
        for number, name in enumerate(DIMENSIONS):
            self.become(name, dimensions[types == number])


def latest(marked: Array) -> Array:
    """Return, for each item, the last marked one up to it; else the first."""
    return np.maximum.accumulate(np.where(marked, np.arange(len(marked)), 0))


def _strays(kinds: Array) -> Array:
    """Mark the records that lack the entity which they should belong to."""
    before, marked = np.append(0, kinds[:-1]), np.zeros(len(kinds), bool)
    for name, leaders in PRECEDED_BY.items():
        is_led = np.isin(before, [_NUMBERS[leader] for leader in leaders])
        marked |= (kinds == _NUMBERS[name]) & ~is_led
    return marked


def _with_parts(tags: Tags, records: Array, kinds: Array) -> tuple[Array, Array]:
    """Return the first rows and the kinds of the records and of their parts."""
    rows = np.flatnonzero(_BEGINS_PART[tags.codes])
    owners = np.searchsorted(records, rows, "right") - 1
    rows, owners = (one[_HAS_PARTS[kinds[owners]]] for one in (rows, owners))
    starts, found, record, kind = [], [], ABSENT, KINDS["rest"]
    marks = zip(rows.tolist(), owners.tolist(), tags.codes[rows].tolist(), tags.texts(rows))
    for row, owner, code, value in marks:
        if owner != record:
            record, kind = owner, KINDS[_NAMES[kinds[owner]]]
        if name := kind.parts.get(code):
            if name == "loop":
                name = "polyline loop" if whole_number(value) & _POLYLINE_LOOP else "edge loop"
            elif name == "edge":
                name = EDGES.get(whole_number(value), "unknown part")
            starts.append(row)
            found.append(_NUMBERS[name])
            kind = KINDS[name]
    merged = np.concatenate([records, np.array(starts, int)])
    order = np.argsort(merged)
    return merged[order], np.concatenate([kinds, np.array(found, int)])[order]
