"""A geoid model: one grid, or several that lie beside and within one another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message
from ...host.log import Log
from ..definition import Crs
from ..projection import Projection
from .grid import Grid

OFF_THE_GRID = Message("it is outside the geoid grid, or on NoData")
#: The geoid is within 107 m of GRS80, and within some 200 m of the classical ellipsoids.
LARGEST_HEIGHT = 250.0


class Geoid:
    """As in PROJ, a point takes the first grid that covers it, then any later one within that."""

    def __init__(self, grids: Sequence[Grid], crs: Crs, log: Log) -> None:
        self.crs, self._grids, self._log = crs, grids, log
        self._projection = Projection(crs)
        #: For each grid, the owners that it takes points from. The last stands for none.
        self._overrules = [[other.holds(grid) for other in grids] + [True] for grid in grids]

    def sample(self, lat: Array, lon: Array) -> Array:
        """Return N in metres; NaN outside the nodes, and beside a gap."""
        x, y, _ = self._projection.from_geodetic(lat, lon, lat)
        owners, result = np.full(lat.shape, -1), np.full(lat.shape, np.nan)
        for number, grid in enumerate(self._grids):
            owners[grid.covers(x, y) & np.array(self._overrules[number])[owners]] = number
        for number, grid in enumerate(self._grids):
            own = owners == number
            result[own] = grid.sample(x[own], y[own])
        if np.any(np.abs(result) > LARGEST_HEIGHT):
            self._log.warn(
                "GEOID has values beyond ±250 m. Check that it holds geoid heights in metres, "
                "not terrain, and that its NoData value is set."
            )
        return result
