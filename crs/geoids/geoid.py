"""A geoid model: one grid, or several that lie beside and within one another."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message
from ...host.log import Log
from ..definition import Crs
from ..projection import Projection

TILE = 256
CACHED_TILES = 64
#: In cells: a point that rounding puts this far past the last node is on it.
EDGE = 1e-8
#: Metres. Grids mark their gaps with 999, 9999 and the like, often without declaring it.
GAP = 999.0
#: Takes a window's left, top, width and height, and returns its rows in metres, with NaN for gaps.
Reader = Callable[[int, int, int, int], Array]
OFF_THE_GRID = Message("it is outside the geoid grid, or on NoData")
#: The geoid is within 107 m of GRS80, and within some 200 m of the classical ellipsoids.
LARGEST_HEIGHT = 250.0


class Grid:
    """A regular grid, whose nodes are the centres of the pixels that a GDAL geotransform gives."""

    def __init__(
        self, read: Reader, size: tuple[int, int], transform: Sequence[float], full_turn: float
    ) -> None:
        """``full_turn`` is 360° in the grid's unit, or 0 for a projected grid."""
        self._read, (self._width, self._height), self._transform = read, size, transform
        self._tiles: dict[int, Array] = {}
        _, step, skew_x, _, skew_y, _ = transform
        #: Columns in a full turn of longitude, or 0 where longitudes do not wrap.
        self._turn = 0.0 if skew_x or skew_y else full_turn / abs(step)
        self._closed = abs(self._turn - self._width) < 1e-3
        self._last = self._width - (not self._closed), self._height - 1

    def covers(self, x: Array, y: Array, slack: float = EDGE) -> Array:
        """Tell which points are within the outer nodes."""
        column, row = (
            np.abs(at - last / 2) <= last / 2 + slack
            for at, last in zip(self._grid_position(x, y), self._last)
        )
        return column & row

    def holds(self, other: Grid) -> bool:
        """Tell whether another grid lies within this one."""
        x0, xc, xr, y0, yc, yr = other._transform
        column, row = np.array([0.5, other._width - 0.5]), np.array([0.5, other._height - 0.5])
        corners = x0 + column * xc + row * xr, y0 + column * yc + row * yr
        return bool(self.covers(*corners, slack=1e-3).all())

    def sample(self, x: Array, y: Array) -> Array:
        """Interpolate at points that it covers; NaN where a node that carries weight is a gap."""
        column, row = (np.clip(at, 0, n) for at, n in zip(self._grid_position(x, y), self._last))
        left, top = column.astype(np.intp), row.astype(np.intp)
        u, v = column - left, row - top
        weights = np.array([(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v])
        columns = np.array([left, left + 1, left, left + 1]) % self._width
        rows = np.minimum([top, top, top + 1, top + 1], self._last[1])
        nodes = self._nodes(columns.ravel(), rows.ravel()).reshape(weights.shape)
        nodes[np.isnan(nodes) & (weights < EDGE)] = 0
        return (weights * nodes).sum(axis=0)

    def _grid_position(self, x: Array, y: Array) -> tuple[Array, Array]:
        x0, xc, xr, y0, yc, yr = self._transform
        determinant = xc * yr - xr * yc
        column = ((x - x0) * yr - (y - y0) * xr) / determinant - 0.5
        row = ((y - y0) * xc - (x - x0) * yc) / determinant - 0.5
        if self._turn:
            column = column - self._turn * np.floor((column + EDGE) / self._turn)
        if self._closed:
            column = np.minimum(column, self._width)
        return column, row

    def _nodes(self, columns: Array, rows: Array) -> Array:
        across = self._width // TILE + 1
        keys = rows // TILE * across + columns // TILE
        order = np.argsort(keys, kind="stable")
        tiles, starts = np.unique(keys[order], return_index=True)
        values = np.empty(keys.size)
        for key, members in zip(tiles.tolist(), np.split(order, starts[1:])):
            if key not in self._tiles:
                if len(self._tiles) >= CACHED_TILES:
                    del self._tiles[next(iter(self._tiles))]
                self._tiles[key] = self._tile(key % across * TILE, key // across * TILE)
            values[members] = self._tiles[key][rows[members] % TILE, columns[members] % TILE]
        return values

    def _tile(self, left: int, top: int) -> Array:
        values = self._read(left, top, min(TILE, self._width - left), min(TILE, self._height - top))
        return np.where(np.abs(values) < GAP, values, np.nan)


def is_gtx_gap(values: Array) -> Array:
    """Find the GTX format's mark for a gap, which survives conversion to other formats."""
    with np.errstate(over="ignore"):
        return values.astype(np.float32) == np.float32(-88.8888)


class Geoid:
    """A geoid model. As in PROJ, a point takes the first grid over it, then any within that."""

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
