"""What says where a drawing is: its extents and limits, saved views, and layouts' viewports."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from .figures import is_tilted, on_map, plane_axes, turned
from .moving import PointMapping
from .pieces import Pieces
from .tags import ABSENT, Tags

#: A change of scale up to this leaves a viewport's own as it is, so that 1:500 stays 1:500.
SAME_SCALE = 0.01
#: The height of a view that is set on the content, over the content's longer side.
_MARGIN = 1.1
_LOOKING_DOWN = (0, 0, 1)


class View(NamedTuple):
    """The rows of one saved view's values. ``sizes`` has the height first."""

    centre: Array
    target: Array
    direction: Array
    twist: Array
    sizes: Array


class Views:
    """A drawing's saved views, which follow it. ``middle`` is amid its content before the move."""

    def __init__(self, mapping: PointMapping, middle: Array) -> None:
        self._mapping, self._middle = mapping, middle

    def in_header(self, tags: Tags, extents: Array) -> None:
        """``extents`` has the moved content's lowest and highest corner."""
        names = np.flatnonzero(tags.codes == 9)
        rows = dict(zip(tags.keywords(names), names.tolist()))

        def points(*variables: str) -> Array:
            return np.array([_point_after(tags, rows.get(name)) for name in variables])

        tags.put(points("$EXTMIN", "$EXTMAX"), extents)
        self._follow_box(tags, points("$LIMMIN", "$LIMMAX"))
        if on_map(tags.numbers(base := points("$INSBASE"))) != 0:
            self._follow_box(tags, base)

    def in_objects(self, pieces: Pieces, extents: Array) -> None:
        """The model's layout repeats the header."""
        tags = pieces.tags
        for layout in pieces.named("LAYOUT"):
            names = np.flatnonzero((pieces.of_row == layout) & (tags.codes == 1))
            if tags.keywords(names)[-1:] == ["MODEL"]:
                tags.put(np.array([_rows(pieces, layout, code) for code in (14, 15)]), extents)
                self._follow_box(tags, np.array([_rows(pieces, layout, code) for code in (10, 11)]))

    def in_tables(self, pieces: Pieces, extents: Array) -> None:
        """Saved views keep north up. The one that the drawing opens with ends on its content."""
        ports, named = pieces.named("VPORT"), pieces.named("VIEW")
        for port, name in zip(ports, pieces.keywords(ports, 2)):
            view = _view(pieces, port, centre=12, target=17, direction=16, twist=51, sizes=(40,))
            self._follow(pieces.tags, view, turns=False)
            if name == "*ACTIVE":
                _set_on(pieces.tags, view, extents)
        for one in named[pieces.flags(named, 70) & 1 == 0]:  # the others show paper space
            view = _view(pieces, one, centre=10, target=12, direction=11, twist=50, sizes=(40, 41))
            self._follow(pieces.tags, view, turns=False)

    def in_layouts(self, pieces: Pieces) -> None:
        """A viewport turns with the drawing, so that the sheet looks as it did."""
        ports = pieces.named("VIEWPORT")
        numbers = pieces.flags(ports, 69)
        shows_itself = (pieces.triples(ports, 10) == pieces.triples(ports, 12))[:, :2].all(axis=1)
        for port in ports[~((numbers == 1) | ((numbers < 1) & shows_itself))]:
            view = _view_of_r12(pieces, port) or _view(
                pieces, port, centre=12, target=17, direction=16, twist=51, sizes=(45,)
            )
            self._follow(pieces.tags, view, turns=True)

    def _follow_box(self, tags: Tags, rows: Array) -> None:
        x, y = np.meshgrid(*tags.numbers(rows)[:, :2].T)
        moved = self._mapping.probe(np.column_stack([x.ravel(), y.ravel(), np.zeros(x.size)]))
        if np.isfinite(moved).all():
            box = np.array([moved.min(axis=0), moved.max(axis=0)])
            tags.put(rows[:, :2], box[: len(rows), :2])

    def _follow(self, tags: Tags, view: View, *, turns: bool) -> None:
        """A view of what cannot be moved stays on it."""
        axes, target = _axes(tags, view), tags.numbers(view.target)
        place, is_plan = target + tags.numbers(view.centre) @ axes[:2], not is_tilted(axes[2:])[0]
        if not is_plan:  # the pivot is on the ground, by the line of sight
            place = place + axes[2] * ((self._middle - place) @ axes[2])
            place[2] = self._middle[2]
        flat = place * (1, 1, 0)
        here, east = on_map(self._mapping.probe(np.array([flat, np.add(flat, (1, 0, 0))])))
        factor, new = east - here, np.array([here.real, here.imag, place[2]])
        if not np.isfinite(1 / factor):
            return
        if abs(abs(factor) - 1) > SAME_SCALE:
            tags.put(view.sizes, tags.numbers(view.sizes) * abs(factor))
        if not is_plan:
            tags.put(view.target, new + turned(target - place, factor / abs(factor)) * abs(factor))
            tags.put(view.centre, tags.numbers(view.centre) * abs(factor))
            tags.put(view.direction, turned(tags.numbers(view.direction), factor / abs(factor)))
        elif turns:
            tags.put(view.target, new)
            tags.put(view.centre, np.zeros(2))
            twist = tags.numbers(view.twist) - np.angle(factor, deg=True) * axes[2, 2]
            tags.put(view.twist, twist % 360)
        else:
            tags.put(view.centre, axes[:2] @ (new - target))


def _set_on(tags: Tags, view: View, extents: Array) -> None:
    """Aim a view at the content, unless it shows some of it."""
    axes, height = _axes(tags, view), tags.numbers(view.sizes)
    middle = axes[:2] @ (extents.mean(axis=0) - tags.numbers(view.target))
    sides = np.abs(axes[:2]) @ (extents[1] - extents[0])
    is_seen = (np.abs(tags.numbers(view.centre) - middle) <= (sides + height) / 2).all()
    if not is_seen and np.isfinite(middle).all():
        tags.put(view.centre, middle)
        tags.put(view.sizes, np.array([_MARGIN * max(*sides, 1)]))


def _axes(tags: Tags, view: View) -> Array:
    """Return the directions to the right, upwards and to the eye, as rows."""
    x, y, z = plane_axes(tags.numbers(view.direction)[None])[0]
    twist = np.radians(tags.numbers(view.twist))
    return np.array(
        [x * np.cos(twist) - y * np.sin(twist), x * np.sin(twist) + y * np.cos(twist), z]
    )


def _point_after(tags: Tags, row: int | None) -> list[int]:
    codes = [] if row is None else tags.codes[row + 1 : row + 4].tolist()
    return [
        (row or 0) + 1 + axis if codes[axis : axis + 1] == [code] else ABSENT
        for axis, code in enumerate((10, 20, 30))
    ]


def _rows(pieces: Pieces, piece: int, code: int, steps: tuple[int, ...] = (0, 10, 20)) -> Array:
    return np.concatenate([pieces.rows(np.array([piece]), code + step) for step in steps])


def _view(
    pieces: Pieces,
    piece: int,
    *,
    centre: int,
    target: int,
    direction: int,
    twist: int,
    sizes: tuple[int, ...],
) -> View:
    """Return the view with some codes, which it is given where it lacks them."""
    defaults = {centre: 0, centre + 10: 0}
    for code, point in ((direction, _LOOKING_DOWN), (target, (0, 0, 0))):
        defaults |= dict(zip((code, code + 10, code + 20), point))
    defaults[twist] = 0
    for place, (code, value) in enumerate(defaults.items()):
        pieces.imply(np.array([piece]), code, value, after=tuple(defaults)[:place])
    return View(
        centre=_rows(pieces, piece, centre, (0, 10)),
        target=_rows(pieces, piece, target),
        direction=_rows(pieces, piece, direction),
        twist=_rows(pieces, piece, twist, (0,)),
        sizes=_rows(pieces, piece, 0, sizes),
    )


def _view_of_r12(pieces: Pieces, port: int) -> View | None:
    """R12 keeps a viewport's view in extended data, in a fixed order."""
    tags = pieces.tags
    texts = np.flatnonzero((pieces.of_row == port) & (tags.codes == 1000))
    layout = [1002, 1070, *[1010, 1020, 1030] * 2, *[1040] * 4]
    for row, text in zip(texts.tolist(), tags.keywords(texts)):
        rows = np.arange(row + 1, min(row + 1 + len(layout), tags.count))
        if text == "MVIEW" and tags.codes[rows].tolist() == layout:
            _, target, direction, twist, height, centre = np.split(rows, [2, 5, 8, 9, 10])
            return View(centre, target, direction, twist, sizes=height)
    return None
