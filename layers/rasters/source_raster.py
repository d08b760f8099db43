"""An input raster: its file, its place, and what its bands hold."""

from __future__ import annotations

from typing import Any

from osgeo import gdal

from ...core.messages import GeodesyError
from ...host.gdal_calls import Dataset
from ..height_record import read_record
from ..mapinfo import dropped_affine
from .placement import PixelGrid, placement_of


class SourceRaster:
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
        if (placement := placement_of(data)) is None:
            raise GeodesyError(
                "'{layer}' is not georeferenced. Put its world file beside it, or use the "
                "Georeferencer first.",
                layer=self.name,
            )
        #: Where its pixels lie, and the grid that is the same or the most like it.
        self.placement = placement
        self.grid = placement if isinstance(placement, PixelGrid) else placement.grid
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
        #: By band, the ranges that are NoData on the layer alone.
        self.hidden = [
            [(one.min(), one.max()) for one in layer.dataProvider().userNoDataValues(number + 1)]
            for number in range(self.count)
        ]
        self.height_record = read_record(layer, data)
        self.type, self.palette = first.DataType, first.GetColorTable()
        self.is_signed_byte = first.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"
        self.is_float = "Float" in gdal.GetDataTypeName(self.type)
        self.has_mask = first.GetMaskFlags() == gdal.GMF_PER_DATASET
        self.bits = int(first.GetMetadataItem("NBITS", "IMAGE_STRUCTURE") or 0)
        #: Whether its values are codes, which cannot be averaged.
        self.is_coded = self.palette is not None or self.bits == 1
        self.is_picture = self.is_coded or (self.count > 1 and self.type == gdal.GDT_Byte)
        self.is_compressed = bool(data.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE"))
        self.is_compressed |= data.GetDriver().ShortName != "GTiff"
        files = data.GetFileList() or ()
        endings = {name.rpartition(".")[2].lower() for name in files}
        self.has_world_file = any(len(e) > 2 and e.endswith(("w", "wld")) for e in endings)
        #: What is wrong with the CRS that it has from its files.
        self.crs_fault = next(filter(None, map(dropped_affine, files)), None)

    @property
    def transparency(self) -> dict[int, int]:
        """The alpha of each of the palette's codes that is not opaque."""
        codes = range(self.palette.GetCount() if self.palette else 0)
        alphas = {code: self.palette.GetColorEntry(code)[3] for code in codes}
        return {code: alpha for code, alpha in alphas.items() if alpha < 255}

    def unreadable(self, failures: list[str]) -> GeodesyError:
        """Return the error for pixels that GDAL could not read."""
        return GeodesyError(
            "'{layer}' could not be read: {reason}. Check that the file is whole.",
            layer=self.name,
            reason=" ".join(failures[:1]).rstrip("."),
        )
