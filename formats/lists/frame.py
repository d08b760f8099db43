"""What the reader of lists knows of a CRS, and what the user says of a list."""

from __future__ import annotations

import re
from enum import IntEnum
from typing import Callable, NamedTuple

import numpy as np

from ...core.angles import AngleFormat
from ...core.arrays import Array
from ...core.messages import GeodesyError, excerpt
from .headers import LOCAL, read_heading

ROLES = "id lat lon north east h x y z lat_d lat_m lat_s lon_d lon_m lon_s"
_COMPLETE = (
    {"lat", "lon"},
    {"north", "east"},
    {"x", "y", "z"},
    {"lat_d", "lat_m", "lon_d", "lon_m"},
    {"lat_d", "lat_m", "lat_s", "lon_d", "lon_m", "lon_s"},
)
#: Metres. A larger number after the coordinates is not their height.
HIGHEST = 20000


class AxisOrder(IntEnum):
    """Which coordinate of a pair comes first."""

    AUTOMATIC = 0
    NORTH_FIRST = 1
    EAST_FIRST = 2


class Frame(NamedTuple):
    """What the reader of lists knows of a CRS. ``unit`` and ``z_unit`` are in metres.

    ``near`` takes eastings and northings, or degrees of longitude and latitude, and tells which
    points are in or near the area of use. ``elsewhere`` names other CRSs that a pair of columns
    fits, in either order.
    """

    name: str
    projected: bool
    geocentric: bool
    near: Callable[[Array, Array], Array]
    unit: float = 1.0
    z_unit: float = 1.0
    #: Whether heights in this CRS are usually above sea level.
    above_sea: bool = True
    elsewhere: Callable[[Array, Array], str] = lambda first, second: ""
    #: The marks by which a heading may name it.
    systems: frozenset[str] = frozenset()


#: Any numbers fit it.
LOCAL_GRID = Frame(
    "—",
    projected=True,
    geocentric=False,
    near=lambda x, y: np.isfinite(x + y),
    systems=frozenset({LOCAL}),
)


class Given(NamedTuple):
    """What the user says of a list: COLUMNS, ANGLE_FORMAT, ENCODING and AXIS_ORDER."""

    columns: str = ""
    form: AngleFormat = AngleFormat.AUTOMATIC
    encoding: str = ""
    order: AxisOrder = AxisOrder.AUTOMATIC

    def words(self) -> list[str]:
        """Return what COLUMNS calls each column; none if it is empty."""
        words = re.split(r"\s*[,;]\s*|\s+", self.columns.strip().lower()) if self.columns else []
        return ["id" if read_heading(word).role == "id" else word or "-" for word in words]

    def roles(self) -> list[str]:
        """Return those words, once they are known to be the roles of a list."""
        if not (roles := self.words()):
            return []
        named = [role for role in roles if role != "-"]
        coordinates = set(named) - {"id"} - ({"h"} if "z" not in named else set())
        if coordinates == {"x", "y"}:
            first, second = (
                ",".join({"x": x, "y": y}.get(role, role) for role in roles)
                for x, y in (("north", "east"), ("east", "north"))
            )
            raise GeodesyError(
                "COLUMNS: X and Y can be read in two ways. Write {first} if X is the northing, as "
                "in Polish and Ukrainian lists, or {second} if it is the easting.",
                first=first,
                second=second,
            )
        if coordinates not in _COMPLETE or len(set(named)) < len(named):
            raise GeodesyError(
                "COLUMNS: '{text}' is not a full list of columns. Name each once, in order, from "
                "{roles}, with - for any other: for instance id,north,east,h. x, y, z are "
                "geocentric.",
                text=excerpt(self.columns),
                roles=ROLES,
            )
        return roles
