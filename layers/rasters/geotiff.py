"""Writing the result, with all that describes the sheet's bands."""

from __future__ import annotations

import math
import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import Message
from ...host.gdal_calls import gdal_failures, gdal_options
from ...host.log import Log
from ..height_record import HeightRecord
from ..output.errors import write_error, writing
from ..output.pending_files import PendingFile, check_room
from .source_raster import PixelGrid
from .tile_warper import TileWarper

_OF_A_BAND = (
    "Description",
    "Scale",
    "Offset",
    "UnitType",
    "CategoryNames",
    "DefaultRAT",
    "ColorInterpretation",
)
#: It tells our styles from the user's own, since QGIS saves one with a doctype.
_START = '<qgis version="3.22"><pipe><rasterrenderer type="paletted" band="1" '


class GeoTiff:
    """A GeoTIFF that is being written, for a ``with`` block, which closes it."""

    def __init__(
        self, file: PendingFile, warper: TileWarper, grid: PixelGrid, crs: Any, system: str
    ) -> None:
        """``system`` is that of the heights, if the band holds any and it is known."""
        self._file, self._warper, sheet = file, warper, warper.sheet
        self._dataset: Any = None
        # GDAL can crash if the disk fills while it writes the tables of the tiles.
        with writing(file.label):
            check_room(file.path, 2**16 + math.prod(grid.size) * len(sheet.bands) // 1000)
        with self._checked(), gdal_options(GDAL_TIFF_INTERNAL_MASK="YES"):
            shape = *grid.size, len(sheet.bands), warper.type
            self._dataset = gdal.GetDriverByName("GTiff").Create(file.path, *shape, self._options())
            if self._dataset is not None:
                self._describe(grid, crs, system)

    def write(self, left: int, top: int, tile: Any) -> None:
        """Write one of the warper's tiles."""
        window, count = (0, 0, tile.RasterXSize, tile.RasterYSize), self._dataset.RasterCount
        with self._checked():
            values = tile.ReadRaster(*window, band_list=list(range(1, count + 1)))
            self._dataset.WriteRaster(left, top, *window[2:], values)
            if self._warper.is_masked:
                has_own = tile.RasterCount > count
                own = (
                    tile.GetRasterBand(count + 1)
                    if has_own
                    else tile.GetRasterBand(1).GetMaskBand()
                )
                alpha = own.ReadRaster(*window, buf_type=gdal.GDT_Byte)
                mask = (np.frombuffer(alpha, np.uint8) > 0) * np.uint8(255)
                band = self._dataset.GetRasterBand(1).GetMaskBand()
                band.WriteRaster(left, top, *window[2:], mask.tobytes())

    def flush(self) -> None:
        """Take what is written out of memory."""
        with self._checked():
            self._dataset.FlushCache()
            self._dataset.GetRasterBand(1).GetMaskBand().FlushCache()

    def __enter__(self) -> GeoTiff:
        return self

    def __exit__(self, error: type | None, *_: object) -> None:
        with gdal_failures() as failures:
            self._dataset = None
        if error is None:
            with writing(self._file.label):
                check_room(self._file.path)
            if failures:
                raise write_error(self._file.label, Message("it cannot be read back"))

    @contextmanager
    def _checked(self) -> Iterator[None]:
        with gdal_failures() as failures:
            yield
        if failures:
            with gdal_failures():
                self._dataset = None
            raise write_error(
                self._file.label, failures[0].replace(self._file.path, "").lstrip(": ")
            )

    def _options(self) -> list[str]:
        warper, sheet = self._warper, self._warper.sheet
        colours = [band.GetColorInterpretation() for band in sheet.bands[:3]]
        is_colour = colours == [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]
        options = {
            "TILED": "YES",
            "NUM_THREADS": "ALL_CPUS",
            "BIGTIFF": "IF_SAFER",
            "COMPRESS": "DEFLATE" * (sheet.is_compressed or sheet.is_coded),
            "PHOTOMETRIC": "RGB" if is_colour else "MINISBLACK" * (sheet.palette is None),
            "ALPHA": "YES" * (sheet.has_alpha and sheet.count == (3 if is_colour else 1)),
            "NBITS": warper.bits,
            "PIXELTYPE": "SIGNEDBYTE" * (warper.type == gdal.GDT_Byte and sheet.is_signed_byte),
            "TFW": "YES" * sheet.has_world_file,
        }
        return [f"{name}={value}" for name, value in options.items() if value]

    def _describe(self, grid: PixelGrid, crs: Any, system: str) -> None:
        warper, sheet, dataset = self._warper, self._warper.sheet, self._dataset
        dataset.SetGeoTransform(grid.geotransform())
        dataset.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))
        dataset.SetMetadata({**sheet.dataset.GetMetadata(), **HeightRecord(system=system).keywords})
        for number, old in enumerate(sheet.bands, 1):
            new = dataset.GetRasterBand(number)
            items = old.GetMetadata().items()
            new.SetMetadata({k: v for k, v in items if not k.startswith("STATISTICS_")})
            if number == 1 and sheet.palette is not None:
                new.SetColorTable(sheet.palette)
            for name in _OF_A_BAND:
                value = getattr(old, f"Get{name}")()
                if value and value != getattr(new, f"Get{name}")():
                    getattr(new, f"Set{name}")(value)
        if warper.nodata is not None:
            dataset.GetRasterBand(1).SetNoDataValue(warper.nodata)
        if warper.is_masked:
            dataset.CreateMaskBand(gdal.GMF_PER_DATASET)


def renew_style(file: PendingFile, warper: TileWarper, log: Log) -> None:
    """Remove the style that we wrote for an earlier raster, and write one if this needs it."""
    sheet, style = warper.sheet, _style_of(file.label)
    if os.path.exists(style):
        if os.path.abspath(_style_of(sheet.path)) == os.path.abspath(style):  # the input's own
            return
        if not _is_ours(style):
            log.warn(
                "QGIS will draw the result with the older style {path}. Delete that file if "
                "it does not suit.",
                path=style,
            )
            return
        file.outdated.append(style)
    # A GeoTIFF's palette has no alpha. Codes that are quite transparent have become NoData.
    if sheet.palette is not None and (warper.is_masked or any(sheet.transparency.values())):
        with writing(style), open(_style_of(file.path), "w", encoding="utf-8") as stream:
            stream.write(_paletted(sheet.palette, 2 if warper.is_masked or sheet.has_alpha else -1))


def _style_of(raster: str) -> str:
    return os.path.splitext(raster)[0] + ".qml"


def _is_ours(path: str) -> bool:
    with suppress(OSError), open(path, "rb") as stream:
        return stream.read(len(_START)) == _START.encode()
    return False


def _paletted(palette: Any, alpha_band: int) -> str:
    """Without it, QGIS would draw the codes and a mask as red and green."""
    entries = "".join(
        '<paletteEntry value="{}" color="#{:02x}{:02x}{:02x}" alpha="{}"/>\n'.format(
            code, *palette.GetColorEntry(code)
        )
        for code in range(palette.GetCount())
    )
    return (
        f'{_START}alphaBand="{alpha_band}" opacity="1"><colorPalette>\n{entries}</colorPalette>'
        "</rasterrenderer></pipe></qgis>\n"
    )
