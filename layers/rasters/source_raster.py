"""An input raster: its file, its place, and what its bands hold."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...core.arrays import Array, largest
from ...core.messages import GeodesyError
from ...host.gdal_calls import Dataset, attempt
from ..height_record import read_record
from ..mapinfo import dropped_affine

#: Pixels. A place is found to this.
CLOSURE = 1e-5


class PixelGrid(NamedTuple):
    """A raster's size, and its place: a point is (column, row) @ ``steps`` + ``origin``."""

    size: tuple[int, int]
    origin: Array
    steps: Array

    @classmethod
    def through(cls, size: tuple[int, int], pixels: Array, places: Array) -> PixelGrid:
        """Return the grid that puts some pixels nearest to their places."""
        design = np.column_stack([pixels, np.ones(len(pixels))])
        affine = np.linalg.lstsq(design, places, rcond=None)[0]
        return cls(size, affine[2], affine[:2])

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

    def sample(self, count: int) -> Array:
        """Return the coordinates of so many points each way, from edge to edge."""
        return self.places(self.mesh(count))

    def geotransform(self) -> list[float]:
        """Return it in GDAL's form."""
        return list(np.vstack([self.origin, self.steps]).T.ravel())


class ByControlPoints:
    """The place of a scan with control points: the fit that GDAL chooses, as QGIS draws it.

    GDAL makes the fit for the other way separately, so that is only a first guess.
    """

    def __init__(self, transformer: Any, size: tuple[int, int]) -> None:
        self._transformer = transformer
        mesh = PixelGrid(size, np.zeros(2), np.eye(2)).mesh(9)
        #: The grid that is most like it.
        self.grid = PixelGrid.through(size, mesh, self._apply(mesh, to_pixels=False))

    def pixels(self, places: Array) -> Array:
        """Return the columns and rows of coordinates."""
        return self._apply(places, to_pixels=True)

    def places(self, pixels: Array) -> Array:
        """The inverse of ``pixels``; NaN where there is none."""
        places = self._apply(pixels, to_pixels=False)
        with np.errstate(all="ignore"):
            for _ in range(50):
                miss = pixels - self.pixels(places)
                if largest(miss.ravel()) < CLOSURE:
                    break
                places = places + miss @ self.grid.steps
            return np.where(np.abs(miss).max(axis=1, keepdims=True) < CLOSURE, places, np.nan)

    def _apply(self, points: Array, to_pixels: bool) -> Array:
        if not len(points):
            return points
        moved, _ = self._transformer.TransformPoints(int(to_pixels), points.tolist())
        return np.array(moved)[:, :2]


def placement_of(dataset: Any) -> PixelGrid | ByControlPoints | None:
    """Return how GDAL's dataset is georeferenced, if it is."""
    size = dataset.RasterXSize, dataset.RasterYSize
    origin, *steps = np.reshape(attempt(dataset.GetGeoTransform), (2, 3)).T
    grid = PixelGrid(size, origin, np.array(steps))
    if grid.geotransform() != [0, 1, 0, 0, 0, 1]:
        return grid if np.linalg.det(grid.steps) else None
    if dataset.GetGCPCount() < 3:
        return None
    transformer = attempt(gdal.Transformer, dataset, None, [])
    return transformer and ByControlPoints(transformer, size)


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
        self.files = files = data.GetFileList() or ()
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
