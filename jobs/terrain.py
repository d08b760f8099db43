"""A terrain model's heights from one height system to another."""

from __future__ import annotations

from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ..core.arrays import Array
from ..core.messages import GeodesyError
from ..host.log import Log
from ..layers.rasters.source_raster import SourceRaster
from ..transform.chain import Points
from ..transform.positions import partly_lost
from ..transform.steps.height_system import HeightSystemChange

#: Metres between the places where the change is computed. The quasigeoids' nodes are 700 m apart.
SPACING = 50.0
_METRES = ("", "m", "metre", "metres", "meter", "meters")


def is_terrain(sheet: SourceRaster, log: Log) -> bool:
    """Tell heights from a picture. What may be heights, but cannot be converted, is refused."""
    if sheet.is_picture:
        log.warn(
            "VERTICAL has nothing to convert: '{layer}' is a picture, and not one band of "
            "heights. Its values are kept.",
            layer=sheet.name,
        )
        return False
    if sheet.count > 1 or sheet.bands[0].GetUnitType().lower() not in _METRES:
        raise GeodesyError(
            "VERTICAL is for one band of heights in metres, which '{layer}' is not. Turn it off.",
            layer=sheet.name,
        )
    return True


class Terrain:
    """``pixel`` is the result's, in metres."""

    def __init__(self, sheet: SourceRaster, change: HeightSystemChange, pixel: float) -> None:
        self._sheet, self._change = sheet, change
        self._step = max(1, int(SPACING / pixel))

    def convert(self, tile: Any, places: Callable[[Array], Array]) -> None:
        """Change a tile's first band. ``places`` gives the coordinates of its columns and rows."""
        band, shape = tile.GetRasterBand(1), (tile.RasterYSize, tile.RasterXSize)
        heights = np.frombuffer(band.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape)
        mask = tile.GetRasterBand(2) if self._sheet.has_alpha else band.GetMaskBand()
        is_data = np.frombuffer(mask.ReadRaster(buf_type=gdal.GDT_Byte), np.uint8) > 0
        is_data = is_data.reshape(shape) & np.isfinite(heights)
        if band.GetNoDataValue() is not None:
            is_data &= heights != band.GetNoDataValue()

        nodes = np.indices([(side - 1) // self._step + 2 for side in shape]) * self._step
        gain = self._gain(places, *nodes.reshape(2, -1)).reshape(nodes.shape[1:])
        for side in shape[::-1]:  # bilinear: along the rows, and then down the columns
            node, share = np.divmod(np.arange(side), self._step)
            gain = (gain[:, node] + np.diff(gain)[:, node] * (share / self._step)).T
        unknown = is_data & np.isnan(gain)
        gain[unknown] = self._gain(places, *np.nonzero(unknown))
        if np.isnan(gain[unknown]).any():
            raise partly_lost(self._sheet.name, self._change)
        raised = np.where(is_data, heights + gain / (self._sheet.bands[0].GetScale() or 1), heights)
        band.WriteRaster(0, 0, *shape[::-1], raised.tobytes(), buf_type=gdal.GDT_Float64)

    def _gain(self, places: Callable[[Array], Array], rows: Array, columns: Array) -> Array:
        x, y = places(np.column_stack([columns, rows]) + 0.5).T
        return self._change.difference(Points.at(x, y)) / self._change.z_unit
