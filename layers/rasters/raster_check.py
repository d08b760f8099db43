"""Opening a moved raster again, and checking it at sample pixels."""

from __future__ import annotations

import math
from typing import Any, Callable

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from ...host.gdal_calls import Dataset, attempt
from ...host.log import Log
from ..comparison.result_rows import UNREADABLE, mismatch_error
from ..comparison.tally import Tally
from ..output.losses import crs_losses
from .holes import within
from .source_raster import PixelGrid
from .tile_warper import TileWarper

#: The sample has so many pixels each way, from corner to corner.
SIDE = 15
#: Of the source's pixels each way. Past this, a result's pixel is not traced to them.
_WIDEST = 32
#: By this share of their range, cubic resampling may overshoot the values around a pixel.
_OVERSHOOT = 0.5


class RasterCheck:
    """The comparison of a raster's result, which ``target`` names in messages.

    A sample pixel must read back as it was computed, and lie among the source's values there.
    """

    def __init__(self, warper: TileWarper, grid: PixelGrid, target: str) -> None:
        self._warper, self._sheet, self._grid, self._target = warper, warper.sheet, grid, target
        inner = grid._replace(size=(grid.size[0] - 1, grid.size[1] - 1))
        by_rows = np.unique(np.rint(inner.mesh(SIDE)).astype(int)[:, ::-1], axis=0)
        #: The columns and rows of the sample, and each one's computed values by band.
        self.pixels = by_rows[:, ::-1]
        self._computed = np.full((len(by_rows), len(self._sheet.bands)), np.nan)

    def note(self, left: int, top: int, tile: Any) -> None:
        """Take in a tile that is about to be written."""
        own = self.pixels - (left, top)
        is_inside = ((own >= 0) & (own < (tile.RasterXSize, tile.RasterYSize))).all(axis=1)
        for row in np.flatnonzero(is_inside):
            self._computed[row] = self._window(tile, own[row])[:, 0]

    def compare(
        self, path: str, crs: Any, back: Callable[[Array], Array], gain: Array, log: Log
    ) -> Tally:
        """Fail the run unless the closed file is right.

        ``back`` takes the result's pixels to the source's. ``gain`` is what each sample gained.
        """
        with Dataset(path, raster=True) as result:
            self._check_layout(result.gdal)
            self._check_crs(result.gdal, crs, log)
            origins = back(self.pixels + 0.5)
            beside = [back(self.pixels + 0.5 + step) for step in np.eye(2)]
            reach = np.abs(beside - origins).sum(axis=0)
            for row, pixel in enumerate(self.pixels):
                log.stop_if_cancelled()
                stored = self._window(result.gdal, pixel)[:, 0]
                if not np.array_equal(stored, self._computed[row], equal_nan=True):
                    raise self._fault(pixel, stored, self._computed[row])
                stored = np.append(stored[0] - gain[row], stored[1:])
                self._trace(result.gdal, pixel, stored, origins[row], reach[row].max())
        log.info(
            "{target} was read back, and an even sample of {count} pixels was compared.",
            target=self._target,
            count=len(self.pixels),
        )
        return Tally(values=self._computed.size)

    def _check_layout(self, result: Any) -> None:
        warper, grid, sheet = self._warper, self._grid, self._sheet
        if result is None:
            raise mismatch_error(self._target, UNREADABLE)
        first, size = result.GetRasterBand(1), (result.RasterXSize, result.RasterYSize)
        nodata = [
            math.inf if one is None else one for one in (first.GetNoDataValue(), warper.nodata)
        ]
        is_alike = (
            (size, result.RasterCount) == (tuple(grid.size), len(sheet.bands))
            and gdal.GetDataTypeSize(first.DataType) == gdal.GetDataTypeSize(warper.type)
            and np.allclose(result.GetGeoTransform(), grid.geotransform(), 1e-13, 0)
            and np.isclose(nodata[0], nodata[1], 1e-6, 0, equal_nan=True)
            and (sheet.palette is None or first.GetColorTable() is not None)
        )
        if not is_alike:
            what = Message("its size, place, bands or NoData are not those that were written")
            raise mismatch_error(self._target, what)

    def _check_crs(self, result: Any, crs: Any, log: Log) -> None:
        """Any height system is in the file's metadata, so its CRS need not have that."""
        read = QgsCoordinateReferenceSystem.fromWkt(attempt(result.GetProjection) or "")
        corner = QgsPointXY(*self._grid.origin)
        for loss in crs_losses(crs, read, corner, self._target, minds_heights=False):
            log.warn(loss)

    def _trace(self, result: Any, pixel: Array, values: Array, origin: Array, reach: float) -> None:
        """Compare a pixel with the source's around its origin, where all of those hold data."""
        sheet = self._sheet
        if not (reach < _WIDEST and np.isfinite(origin).all()) or sheet.is_signed_byte:
            return
        half = 2 * math.ceil(max(reach, 1)) + 1
        corner, side = np.floor(origin).astype(int) - half, 2 * half + 1
        if (corner < 0).any() or (corner + side > sheet.grid.size).any():
            return
        around = self._window(self._warper.cells.dataset, corner, side)
        if not self._is_all_data(around, corner, side):
            return
        low, high = around.min(axis=1), around.max(axis=1)
        slack = _OVERSHOOT * (high - low) + 1e-6 * np.abs(high) + 1e-3
        is_among = (values >= low - slack) & (values <= high + slack)
        if not (is_among.all() and self._is_shown(result.GetRasterBand(1), pixel, 1)):
            raise self._fault(pixel, values, around[:, side**2 // 2])

    def _is_all_data(self, around: Array, corner: Array, side: int) -> bool:
        cells, nodata = self._warper.cells.dataset, self._warper.nodata
        holes = [] if nodata is None else [(nodata, nodata)]
        bands = map(cells.GetRasterBand, range(1, cells.RasterCount + 1))
        is_plain = np.isfinite(around).all() and not within(around, holes).any()
        return bool(is_plain) and all(self._is_shown(band, corner, side) for band in bands)

    def _is_shown(self, band: Any, corner: Array, side: int) -> bool:
        mask = attempt(band.GetMaskBand().ReadRaster, *corner.tolist(), side, side)
        return bool(mask) and min(mask) > 0

    def _window(self, dataset: Any, corner: Array, side: int = 1) -> Array:
        """Return a row of values for each band."""
        bands = list(range(1, len(self._sheet.bands) + 1))
        place = *corner.tolist(), side, side
        data = attempt(
            lambda: dataset.ReadRaster(*place, buf_type=gdal.GDT_Float64, band_list=bands)
        )
        if data is None:
            raise mismatch_error(self._target, UNREADABLE)
        return np.frombuffer(data).reshape(len(bands), -1)

    def _fault(self, pixel: Array, found: Array, expected: Array) -> GeodesyError:
        before, after = (" ".join(f"{one:.9g}" for one in row) for row in (expected, found))
        what = Message(
            "the pixel in column {column}, row {row} should show {before} and has {after}",
            column=pixel[0],
            row=pixel[1],
            before=before,
            after=after,
        )
        return mismatch_error(self._target, what)
