"""An input raster: where its pixels lie, and what its bands hold."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...host.gdal_calls import Dataset, attempt


class PixelGrid(NamedTuple):
    """A raster's size, and its place: a point is (column, row) @ ``steps`` + ``origin``."""

    size: tuple[int, int]
    origin: Array
    steps: Array

    @property
    def pixel(self) -> Array:
        """Its width and height."""
        return np.hypot(*self.steps.T)

    def places(self, pixels: Array) -> Array:
        """Return the coordinates of columns and rows, counted from the outer corner."""
        return pixels @ self.steps + self.origin

    def pixels(self, places: Array) -> Array:
        """The inverse of ``places``."""
        return (places - self.origin) @ np.linalg.inv(self.steps)

    def mesh(self, count: int) -> Array:
        """Return the columns and rows of so many points each way, from edge to edge."""
        return np.indices((count, count)).reshape(2, -1).T / (count - 1) * self.size

    def geotransform(self) -> list[float]:
        """Return it in GDAL's form."""
        return list(np.vstack([self.origin, self.steps]).T.ravel())


class Sheet:
    """A raster layer's file, as GDAL reads it: QGIS itself resamples a rotated one."""

    def __init__(self, layer: Any) -> None:
        self.name, self.path = layer.name(), layer.source()
        is_file = layer.providerType() == "gdal"
        self.dataset = Dataset(self.path if is_file else "", raster=True).gdal
        if self.dataset is None or not self.dataset.RasterCount:
            raise GeodesyError(
                "'{layer}' is not a raster file. Export it as a GeoTIFF first.", layer=self.name
            )
        data = self.dataset
        x, y = np.reshape(attempt(data.GetGeoTransform), (2, 3))
        origin, *steps = np.column_stack([x, y])
        self.grid = PixelGrid((data.RasterXSize, data.RasterYSize), origin, np.array(steps))
        if self.grid.geotransform() == [0, 1, 0, 0, 0, 1] or not np.linalg.det(steps):
            raise GeodesyError(
                "'{layer}' is not georeferenced. Put its world file beside it, or use the "
                "Georeferencer first.",
                layer=self.name,
            )
        self.bands = [data.GetRasterBand(n + 1) for n in range(data.RasterCount)]
        self.has_alpha = (
            len(self.bands) > 1 and self.bands[-1].GetColorInterpretation() == gdal.GCI_AlphaBand
        )
        #: The bands other than that.
        self.count, first = len(self.bands) - self.has_alpha, self.bands[0]
        if len({(b.DataType, str(b.GetNoDataValue())) for b in self.bands[: self.count]}) > 1:
            raise GeodesyError(
                "The bands of '{layer}' differ in their type or NoData value, which a GeoTIFF "
                "cannot keep. Migrate them one at a time.",
                layer=self.name,
            )
        self.nodata: float | None = first.GetNoDataValue()
        own = layer.dataProvider().userNoDataValues(1)
        if self.nodata is None and len(own) == 1 and own[0].min() == own[0].max():
            self.nodata = own[0].min()
        self.type, self.palette = first.DataType, first.GetColorTable()
        self.is_float = "Float" in gdal.GetDataTypeName(self.type)
        self.has_mask = first.GetMaskFlags() == gdal.GMF_PER_DATASET
        self.bits = int(first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0)
        #: Whether its values are codes, which cannot be averaged.
        self.is_coded = self.palette is not None or self.bits == 1
        self.is_picture = self.is_coded or (self.count > 1 and self.type == gdal.GDT_Byte)
        self.is_compressed = bool(data.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE"))
        self.is_compressed |= data.GetDriver().ShortName != "GTiff"
        endings = {name.rpartition(".")[2].lower() for name in data.GetFileList() or ()}
        self.has_world_file = any(len(e) > 2 and e.endswith(("w", "wld")) for e in endings)

    def spare_code(self) -> int | None:
        """Return a value of a byte that no pixel has, if there is one."""
        if self.bits in (1, 2, 4):
            return 1 << self.bits
        # Not GDAL's histogram, which it would save beside the input.
        (width, height), counts = self.grid.size, np.zeros(256, np.int64)
        step = max(1, 2**22 // width)
        for top in range(0, height, step):
            rows = attempt(self.bands[0].ReadRaster, 0, top, width, min(step, height - top))
            counts += np.bincount(np.frombuffer(rows or b"", np.uint8), minlength=256)
            if counts.all():
                return None
        unused = np.flatnonzero(counts == 0).tolist()
        after = [code for code in unused if code >= self.palette.GetCount()]
        return int(after[0] if after else unused[-1])
