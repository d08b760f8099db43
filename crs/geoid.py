"""Geoid heights from a raster, read in windows and interpolated bilinearly."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message
from ..host.gdal_calls import Dataset, attempt
from ..host.log import Log
from .definition import Crs
from .projection import Projection

OFF_THE_GRID = Message("it is outside the geoid grid, or on NoData")
TILE = 256
CACHED_TILES = 64
#: In cells: a point that rounding puts this far past the last node is on it.
EDGE = 1e-8
#: The geoid is within 107 m of GRS80, and within some 200 m of the classical ellipsoids.
LARGEST_HEIGHT = 250.0
UNITS = {"mm": 0.001, "cm": 0.01, "ft": 0.3048, "foot": 0.3048, "us survey foot": 1200 / 3937}


class Geoid:
    """The first band of a raster of N. Its nodes are the centres of the pixels."""

    def __init__(self, layer: Any, log: Log) -> None:
        self.name, self._log = layer.name(), log
        self._dataset = layer.providerType() == "gdal" and Dataset(layer.source(), raster=True).gdal
        if not self._dataset or not self._dataset.RasterCount:
            raise self._unreadable()
        self.crs = Crs.of_layer(layer.crs(), self.name)
        self._projection = Projection(self.crs)
        self._band = self._dataset.GetRasterBand(1)
        self._width, self._height = self._dataset.RasterXSize, self._dataset.RasterYSize
        self._transform = self._dataset.GetGeoTransform()
        self._tiles: dict[int, Array] = {}
        _, step, skew_x, _, skew_y, _ = self._transform
        #: Columns in a full turn of longitude, or 0 where longitudes do not wrap.
        self._turn = 0.0
        if not (self.crs.projected or skew_x or skew_y):
            self._turn = 360 / abs(step * self.crs.degrees_per_unit)
        self._closed = abs(self._turn - self._width) < 1e-3

    def sample(self, lat: Array, lon: Array) -> Array:
        """Return N; NaN outside the nodes, or where a node that carries weight has no data."""
        column, row = self._grid_position(lat, lon)
        last_column, last_row = self._width - (not self._closed), self._height - 1
        inside = (np.abs(column - last_column / 2) <= last_column / 2 + EDGE) & (
            np.abs(row - last_row / 2) <= last_row / 2 + EDGE
        )
        column, row = np.clip(column[inside], 0, last_column), np.clip(row[inside], 0, last_row)
        left, top = column.astype(np.intp), row.astype(np.intp)
        u, v = column - left, row - top
        weights = np.array([(1 - u) * (1 - v), u * (1 - v), (1 - u) * v, u * v])
        columns = np.array([left, left + 1, left, left + 1]) % self._width
        rows = np.minimum([top, top, top + 1, top + 1], last_row)
        nodes = self._nodes(columns.ravel(), rows.ravel()).reshape(weights.shape)
        nodes[np.isnan(nodes) & (weights < EDGE)] = 0
        result = np.full(lat.shape, np.nan)
        result[inside] = (weights * nodes).sum(axis=0)
        if np.any(np.abs(result) > LARGEST_HEIGHT):
            self._log.warn(
                Message(
                    "GEOID has values beyond ±250 m. Check that it holds geoid heights in metres, "
                    "not terrain, and that its NoData value is set."
                )
            )
        return result

    def _grid_position(self, lat: Array, lon: Array) -> tuple[Array, Array]:
        x, y, _ = self._projection.from_geodetic(lat, lon, lat)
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
                self._tiles[key] = self._read(key % across * TILE, key // across * TILE)
            values[members] = self._tiles[key][rows[members] % TILE, columns[members] % TILE]
        return values

    def _read(self, left: int, top: int) -> Array:
        from osgeo import gdal

        band = self._band
        size = min(TILE, self._width - left), min(TILE, self._height - top)
        data = attempt(band.ReadRaster, left, top, *size, *size, gdal.GDT_Float64)
        mask = attempt(band.GetMaskBand().ReadRaster, left, top, *size, *size, gdal.GDT_Byte)
        if data is None or mask is None:
            raise self._unreadable()
        values = np.frombuffer(data, float) * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        values *= UNITS.get(band.GetUnitType().lower(), 1.0)
        valid = (np.frombuffer(mask, np.uint8) > 0) & np.isfinite(values)
        return np.where(valid, values, np.nan).reshape(size[::-1])

    def _unreadable(self) -> GeodesyError:
        return GeodesyError(
            "GEOID: GDAL cannot read '{layer}'. Use a raster file such as GeoTIFF or GTX.",
            layer=self.name,
        )
