"""What each group code means in each kind of entity, after Autodesk's DXF Reference.

A point or a vector is named by the code of its X. Its Y and Z are 10 and 20 higher.
"""

from __future__ import annotations

from collections.abc import Mapping
from enum import Enum, IntFlag, auto
from typing import NamedTuple


class Role(IntFlag):
    """How a value changes when its entity moves."""

    #: Goes through the mapping. If it cannot, its entity stays.
    POINT = auto()
    #: A point that may be unused, and then holds 0,0 or any old value, and stays.
    SPARE = auto()
    #: A point that keeps its place relative to its entity, however far from it.
    CARRIED = auto()
    #: Is turned and scaled.
    VECTOR = auto()
    #: Is turned.
    DIRECTION = auto()
    LENGTH = auto()
    #: In degrees, within the entity's plane.
    ANGLE = auto()
    #: With a point or a vector: it is in the entity's own plane (OCS), not in the world.
    IN_PLANE = auto()
    #: With a point or a vector: its Y has the next code.
    PAIR = auto()
    #: With an angle. An arc's end is not brought within 360°, or a full turn would become none.
    ARC_END = auto()
    CLOCKWISE = auto()
    RADIANS = auto()


POINT, SPARE, CARRIED, VECTOR = Role.POINT, Role.SPARE, Role.CARRIED, Role.VECTOR
DIRECTION, LENGTH, ANGLE, IN_PLANE = Role.DIRECTION, Role.LENGTH, Role.ANGLE, Role.IN_PLANE
PLANE_POINT, PLANE_SPARE = POINT | IN_PLANE, SPARE | IN_PLANE


class Tie(Enum):
    """What a piece shares with the one before it."""

    NOTHING = auto()
    #: They move or stay together.
    FATE = auto()
    #: They also lie in one plane, and are turned and scaled alike.
    BODY = auto()


class Kind(NamedTuple):
    """A record, or a part of one in which codes have other meanings."""

    roles: Mapping[int, Role] = {}
    #: The values of codes that may be left out, and their usual order among some others.
    defaults: Mapping[int, float] = {}
    order: tuple[int, ...] = ()
    #: By the code that begins it, the kind of the record's next part.
    parts: Mapping[int, str] = {}
    tie: Tie = Tie.NOTHING
    #: The codes of the plane's normal, and of its elevation.
    normal: int = 210
    elevation: int = 38


def _all(role: Role, *codes: int) -> dict[int, Role]:
    return dict.fromkeys(codes, role)


def _placed(
    roles: Mapping[int, Role], defaults: Mapping[int, float] = {}, order: tuple[int, ...] = ()
) -> Kind:
    """A kind whose points are each there once, or else are at 0,0."""
    points = [code for code, role in roles.items() if role & (POINT | CARRIED)]
    zeros = {code + axis: 0.0 for code in points for axis in (0, 10)}
    axes = tuple(code + axis for code in points for axis in (0, 10, 20))
    return Kind(roles, {**zeros, **defaults}, axes + order)


def _part(roles: Mapping[int, Role], parts: Mapping[int, str] = {}) -> Kind:
    return Kind(roles, parts=parts, tie=Tie.BODY)


def _text(first: Role, second: Role) -> Kind:
    kind = _placed({10: first, 11: second, 40: LENGTH, 50: ANGLE}, {50: 0})
    return kind._replace(order=(10, 20, 30, 40, 1, 50, 11, 21), parts={101: "attribute's MTEXT"})


def _dimension(*used: int, first: Role = POINT, angle: Mapping[int, float] = {}) -> Kind:
    roles = {10: first, 11: PLANE_SPARE, 50: ANGLE, 51: ANGLE | Role.CLOCKWISE}
    roles |= _all(SPARE, 13, 14, 15, 17) | {16: PLANE_SPARE}
    roles |= {code: PLANE_POINT if code == 16 else POINT for code in used}
    order = (10, 20, 30, 11, 21, 31, 12, 22, 32, 70, 71, 72, 41, 42, 1, 53, 51)
    return Kind(roles, {12: 0, 22: 0, 51: 0, **angle}, (*order, 13, 23, 33, 14, 24, 34, 50))


_X_AXIS = {11: 1.0, 21: 0.0, 31: 0.0}
_ARC_END = ANGLE | Role.ARC_END
_ARC = {10: CARRIED | IN_PLANE, 40: LENGTH, **_all(_ARC_END, 50, 51)}
_CLOCKWISE_ARC = _ARC | _all(_ARC_END | Role.CLOCKWISE, 50, 51)
_SOLID = Kind(_all(PLANE_POINT, 10, 11, 12, 13))
_SPLINE = Kind(_all(POINT, 10, 11) | _all(DIRECTION, 12, 13))
_RAY = _placed({10: POINT, 11: DIRECTION})
_IMAGE = _placed({10: POINT, 11: VECTOR, 12: VECTOR})
_UNDERLAY = _placed(
    {10: PLANE_POINT, 41: LENGTH, 42: LENGTH, 50: ANGLE}, {41: 1, 42: 1, 50: 0}, (41, 42, 43, 50)
)
_MTEXT = _placed({10: POINT, 11: DIRECTION, 50: ANGLE, **_all(LENGTH, 40, 41, 42, 43, 46)})
_MTEXT = _MTEXT._replace(parts={101: "columns"})
_WIDTHS = _all(LENGTH, 40, 41)
_INSERT = {10: CARRIED | IN_PLANE, 50: ANGLE, **_all(LENGTH, 41, 42, 44, 45)}
#: A hatch's "loop" and "edge" stand for the kinds that the value of their code chooses.
_AFTER_LOOP = {92: "loop", 75: "pattern", 76: "pattern"}
_AFTER_EDGE = {72: "edge", **_AFTER_LOOP}
_HATCH = Kind(parts={91: "loops"}, elevation=30)
_PATTERN = {41: LENGTH, 49: LENGTH, 52: ANGLE, 53: ANGLE, 460: ANGLE | Role.RADIANS}
_PATTERN |= {43: CARRIED | IN_PLANE | Role.PAIR, 45: VECTOR | IN_PLANE | Role.PAIR}
_CONTEXT = _all(SPARE, 10, 110) | _all(POINT, 12, 15) | _all(DIRECTION, 11, 13, 111, 112)
_CONTEXT |= _all(LENGTH, 16, 26, 36, 40, 41, 43, 44, 140, 142, 143, 144, 145)
_CONTEXT |= _all(ANGLE | Role.RADIANS, 42, 46)
#: A multileader's block has a 4 × 4 matrix, row by row, under one code. Its first three rows are
#: read under these spare codes, which make its columns three axes and an origin.
MATRIX_CODE, MATRIX_CODES = 47, [row + column for row in (210, 220, 230) for column in range(4)]
_CONTEXT |= _all(VECTOR, 210, 211, 212) | {213: SPARE}
_AFTER_CONTEXT = {302: "leader", 301: "rest"}
_MULTILEADER = Kind(parts={300: "context"})

#: Entities have their names in the file. Kinds in lower case are parts, or variants by flags.
KINDS = {
    "unknown": Kind(),
    "unknown part": _part({}),
    "rest": _part({}),
    "POINT": _placed({10: POINT, 50: ANGLE}),
    "LINE": _placed(_all(POINT, 10, 11)),
    "LIGHT": _placed(_all(POINT, 10, 11)),
    "RAY": _RAY,
    "XLINE": _RAY,
    "3DFACE": Kind(_all(POINT, 10, 11, 12, 13)),
    "MESH": Kind({10: POINT}),
    "SOLID": _SOLID,
    "TRACE": _SOLID,
    "SHAPE": _placed({10: PLANE_POINT, 40: LENGTH, 50: ANGLE}, {50: 0}, (40, 2, 50)),
    "CIRCLE": _placed({10: CARRIED | IN_PLANE, 40: LENGTH}),
    "ARC": _placed(_ARC, {50: 0, 51: 360}, (40, 100, 50, 51)),
    "ELLIPSE": _placed({10: CARRIED, 11: VECTOR}),
    "SPLINE": _SPLINE,
    "HELIX": _SPLINE._replace(parts={90: "helix's axis"}),
    "helix's axis": _part({10: POINT, 11: POINT, 12: DIRECTION, 40: LENGTH}),
    "LWPOLYLINE": Kind({10: PLANE_POINT, 43: LENGTH, **_WIDTHS}, {38: 0}, (90, 70, 43, 38)),
    "POLYLINE": Kind(_WIDTHS, elevation=30),
    "3D polyline": Kind(),
    "VERTEX": _placed({10: PLANE_POINT, 50: ANGLE, **_WIDTHS})._replace(tie=Tie.BODY),
    "3D vertex": _placed({10: POINT})._replace(tie=Tie.BODY),
    "SEQEND": Kind(tie=Tie.FATE),
    "MLINE": Kind(_all(POINT, 10, 11) | _all(DIRECTION, 12, 13) | _all(LENGTH, 40, 41, 42)),
    "TEXT": _text(PLANE_POINT, PLANE_SPARE),
    "ATTDEF": _text(PLANE_POINT, PLANE_SPARE),
    "ATTRIB": _text(PLANE_POINT, PLANE_SPARE)._replace(tie=Tie.FATE),
    "aligned text": _text(PLANE_SPARE, PLANE_POINT),
    "text between points": _text(PLANE_POINT, PLANE_POINT),
    "attribute's MTEXT": _part({**_MTEXT.roles, 10: SPARE}),
    "MTEXT": _MTEXT,
    "MTEXT due east": _MTEXT._replace(
        defaults={**_MTEXT.defaults, **_X_AXIS}, order=(10, 20, 30, 1, 7, 210, 220, 230, *_X_AXIS)
    ),
    "columns": _part({10: DIRECTION, 11: SPARE, **_all(LENGTH, *range(40, 47))}),
    "TOLERANCE": _placed({10: POINT, 11: DIRECTION}, _X_AXIS, (1, 210, 220, 230, *_X_AXIS)),
    "INSERT": _placed({**_INSERT, 43: LENGTH}, {41: 1, 42: 1, 43: 1, 50: 0}, (41, 42, 43, 50)),
    "insert with heights": Kind(_INSERT),
    "ACAD_TABLE": _placed({10: POINT, 11: DIRECTION})._replace(parts={91: "rest"}),
    "IMAGE": _IMAGE,
    "WIPEOUT": _IMAGE,
    "PDFUNDERLAY": _UNDERLAY,
    "DWFUNDERLAY": _UNDERLAY,
    "DGNUNDERLAY": _UNDERLAY,
    "HATCH": _HATCH,
    "MPOLYGON": _HATCH,
    "loops": _part({}, _AFTER_LOOP),
    "polyline loop": _part({10: PLANE_POINT}, _AFTER_LOOP),
    "edge loop": _part({}, _AFTER_EDGE),
    "line edge": _part(_all(PLANE_POINT, 10, 11), _AFTER_EDGE),
    "arc edge": _part(_ARC, _AFTER_EDGE),
    "clockwise arc edge": _part(_CLOCKWISE_ARC, _AFTER_EDGE),
    "ellipse edge": _part({10: CARRIED | IN_PLANE, 11: VECTOR | IN_PLANE}, _AFTER_EDGE),
    "spline edge": _part(
        _all(PLANE_POINT, 10, 11) | _all(DIRECTION | IN_PLANE, 12, 13), _AFTER_EDGE
    ),
    "pattern": _part({**_PATTERN, 10: PLANE_SPARE}, {92: "loop"}),
    "DIMENSION": _dimension(13, 14, angle={50: 0}),
    "aligned dimension": _dimension(13, 14),
    "angle of two lines": _dimension(13, 14, 15, 16),
    "radius or diameter": _dimension(15),
    "angle of three points": _dimension(13, 14, 15),
    "ordinate": _dimension(13, 14, first=SPARE),
    "ARC_DIMENSION": _dimension(13, 14, 15),
    "LARGE_RADIAL_DIMENSION": _dimension(13, first=SPARE),
    "LEADER": Kind(
        {10: POINT, 211: DIRECTION, 212: VECTOR, 213: VECTOR, **_WIDTHS},
        {211: 1, 221: 0, 231: 0},
        (10, 20, 30, 77, 340, 210, 220, 230, 211, 221, 231),
    ),
    "MULTILEADER": _MULTILEADER,
    "MLEADER": _MULTILEADER,
    "context": Kind(_CONTEXT, parts=_AFTER_CONTEXT, tie=Tie.FATE, normal=14),
    "leader": _part(
        {**_all(SPARE, 10, 12, 13), 11: DIRECTION, 40: LENGTH},
        {304: "leader line", **_AFTER_CONTEXT},
    ),
    "leader line": _part({10: POINT, 11: SPARE, 12: SPARE}, {305: "leader"}),
}
#: The records that belong to the one before them, and what that must be. Else they stand alone.
PRECEDED_BY = {"VERTEX": ("POLYLINE", "VERTEX"), "ATTRIB": ("INSERT", "ATTRIB")}
#: By the value of code 72.
EDGES = {1: "line edge", 2: "arc edge", 3: "ellipse edge", 4: "spline edge"}
#: By the low bits of code 70.
DIMENSIONS = (
    "DIMENSION",
    "aligned dimension",
    "angle of two lines",
    "radius or diameter",
    "radius or diameter",
    "angle of three points",
    "ordinate",
)
