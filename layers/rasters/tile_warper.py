"""The bands of a result, and tiles of it in memory, which GDAL warps into."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.patches import Patch
from ...host.gdal_calls import gdal_failures
from .holes import Cells
from .source_raster import PixelGrid, SourceRaster


class TileWarper:
    """A raster's warp, tile by tile. NoData, an alpha band or a mask marks what lies outside.

    ``shrink`` is the result's pixels to one of the sheet's, each way.
    """

    def __init__(
        self, sheet: SourceRaster, cells: Cells, *, as_floats: bool, resampling: str, shrink: Array
    ) -> None:
        self.sheet, self.type, self.bits, self.nodata = sheet, sheet.type, sheet.bits, cells.nodata
        self.cells = cells
        #: Whether even a patch that lies inside the sheet must know of NoData.
        self._minds_nodata = cells.nodata is not None
        if as_floats and not sheet.is_float:
            is_long = gdal.GetDataTypeSize(sheet.type) > 16
            self.type, self.bits = gdal.GDT_Float64 if is_long else gdal.GDT_Float32, 0
        if self.nodata is None and not sheet.has_alpha:
            if sheet.is_float or as_floats:
                self.nodata = math.nan
            elif cells.spare is not None:
                # QGIS takes a mask for a second band: it counts the corners in the first one's
                # statistics, and passes a palette over.
                self.nodata, self.bits = cells.spare, 2 * self.bits * (self.bits in (1, 2))
                self._minds_nodata = resampling != "near"  # or a blend could hit that value
        self.is_masked = self.nodata is None and not sheet.has_alpha
        x_scale, y_scale = np.minimum(shrink, 1).tolist()
        self._options = ["-r", resampling, "-ovr", "NONE", "-et", "0.001"]
        # GDAL would guess the scales from each patch, and blur a rotated one.
        for option in (f"XSCALE={x_scale}", f"YSCALE={y_scale}", "UNIFIED_SRC_NODATA=NO"):
            self._options += ["-wo", option]
        if cells.nodata is not None:
            self._options += ["-srcnodata", repr(float(cells.nodata))]

    def tile(self, left: int, top: int, size: tuple[int, int], patches: Sequence[Patch]) -> Any:
        """Return a dataset of the sheet's bands, and then a mask if it needs one."""
        if len(patches) == 1 and patches[0][:2] == (left, top) and patches[0].side >= max(size):
            return self._warped(patches[0], size)
        tile = self._blank(size, has_gaps=True)
        for patch in patches:
            x, y = patch.left - left, patch.top - top
            part = min(patch.side, size[0] - x), min(patch.side, size[1] - y)
            if min(part) > 0:
                warped = self._warped(patch, part)
                bands = list(range(1, warped.RasterCount + 1))
                tile.WriteRaster(x, y, *part, warped.ReadRaster(), band_list=bands)
                if len(bands) < tile.RasterCount:
                    opaque, mask = b"\x01" * math.prod(part), tile.GetRasterBand(tile.RasterCount)
                    mask.WriteRaster(x, y, *part, opaque, buf_type=gdal.GDT_Byte)
        return tile

    def _warped(self, patch: Patch, size: tuple[int, int]) -> Any:
        sheet, steps, origin = self.sheet, patch.affine[:2], patch.affine[2]
        corners = np.array([(0, 0), (0, 1), (1, 0), (1, 1)]) * size @ steps + origin
        is_whole = not sheet.has_mask and ((corners >= 0) & (corners <= sheet.grid.size)).all()
        warped = self._blank(size, not is_whole or self._minds_nodata)
        place = PixelGrid(size, sheet.grid.places(origin), steps @ sheet.grid.steps)
        warped.SetGeoTransform(place.geotransform())
        is_done = False
        with gdal_failures() as failures:
            is_done = gdal.Warp(warped, self.cells.dataset, options=self._options[:])
        if failures or not is_done:
            raise sheet.unreadable(failures)
        return warped

    def _blank(self, size: tuple[int, int], has_gaps: bool) -> Any:
        """Without gaps it has no mask and no NoData, which slow GDAL down."""
        count = len(self.sheet.bands) + (self.is_masked and has_gaps)
        blank = gdal.GetDriverByName("MEM").Create("", *size, count, self.type)
        if count > self.sheet.count:
            blank.GetRasterBand(count).SetColorInterpretation(gdal.GCI_AlphaBand)
        for number in range(self.sheet.count if has_gaps and self.nodata is not None else 0):
            band = blank.GetRasterBand(number + 1)
            band.SetNoDataValue(self.nodata)
            band.Fill(self.nodata)
        return blank
