"""Control points whose old coordinates are in several zones of one datum."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import compress
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...crs.codes import full_name
from ...crs.definition import Crs
from ...crs.projection import same_grid
from ...crs.zones import Zone
from ...formats.lists.frame import Frame
from ...host.log import Log
from ...layers.common_points import CommonPoints, ZoneOfPoints
from ...layers.coordinate_lists.crs_frame import frame_of

#: Degrees between a point's old and its new place, which no change of datum reaches.
_SAME_PLACE = 0.05


class ControlZones:
    """The grids that a table's old points may be in: the source's family, and the data's zones."""

    def __init__(self, source: Crs, of_data: Sequence[Any]) -> None:
        self._zones = [source]
        for zone in (*map(Crs, of_data), *Zone(source).others):
            is_like = zone.projected and zone.metres_per_unit == source.metres_per_unit
            if is_like and not any(same_grid(zone, known) for known in self._zones):
                self._zones.append(zone)
        self._frames = list(map(frame_of, self._zones))

    @property
    def frame(self) -> Frame:
        """The source as the reader of lists sees it, with the areas of all the zones."""

        def near(east: Array, north: Array) -> Array:
            return np.any([frame.near(east, north) for frame in self._frames], axis=0)

        return self._frames[0]._replace(near=near)

    def sorted(self, points: CommonPoints, target: Crs, log: Log) -> CommonPoints:
        """Give each point the zone in which its old numbers lie where its new ones do.

        One that lies there in none is wrong. It goes to the first zone that has such numbers.
        """
        lat, lon = Zone(target).locate(*points.target.T)
        are_near = [frame.near(*points.source.T) for frame in self._frames]
        misses = []
        for zone in self._zones:
            old_lat, old_lon = Zone(zone).locate(*points.source.T)
            misses.append(np.hypot(old_lat - lat, old_lon - lon))
        agrees = np.array(misses) < _SAME_PLACE
        chosen = np.where(agrees.any(axis=0), agrees.argmax(axis=0), np.argmax(are_near, axis=0))
        others = []
        for number, zone in enumerate(self._zones[1:], 1):
            if ids := list(compress(points.ids, chosen == number)):
                others.append(ZoneOfPoints(zone.qgis, ids))
                log.info(
                    "Control points with old coordinates in {crs}: {count}.",
                    crs=full_name(zone.qgis),
                    count=len(ids),
                )
        return replace(points, other_zones=others)
