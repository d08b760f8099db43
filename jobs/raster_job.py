"""A raster through a chain: the result's grid, and its pixels tile by tile."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import partial
from typing import Any, Callable

import numpy as np
from osgeo import gdal

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message
from ..core.patches import Patch, PixelMapping
from ..crs.definition import map_unit, on_ellipsoid
from ..host.log import Log
from ..layers.output.pending_files import PendingFile
from ..layers.rasters.geotiff import GeoTiff, renew_style
from ..layers.rasters.holes import cells_of
from ..layers.rasters.raster_check import RasterCheck
from ..layers.rasters.source_raster import PixelGrid, SourceRaster
from ..layers.rasters.tile_warper import TileWarper
from ..transform.chain import Points
from ..transform.fits.far_results import refuse_far_result
from ..transform.height_labels import are_ellipsoidal, resulting_system, stated_system
from ..transform.migration import Migration
from ..transform.positions import all_through, partly_lost
from ..transform.steps.height_system import HeightSystemChange
from .measures import Movement
from .outcome import Outcome

TILE = 1024
MAX_PIXELS = 20 * 10**9
#: A pixel whose size the chain changes by less than this share keeps it.
SAME_SIZE = 0.01
#: Pixels. A patch that is further off gets a warning.
PROMISED = 0.1
#: Metres between the places where the change is computed. The quasigeoids' nodes are 700 m apart.
SPACING = 50.0
_METRES = ("", "m", "metre", "metres", "meter", "meters")


def usual_resampling(sheet: SourceRaster, *, has_heights: bool) -> str:
    """Return GDAL's name for the method that suits a sheet."""
    is_smooth = has_heights or sheet.is_float or sheet.count >= 3
    return "bilinear" if is_smooth and not sheet.is_coded else "near"


class RasterTransformation:
    """A raster's job in a migration. ``pixel`` is the size of the result's, in its own units."""

    def __init__(
        self, sheet: SourceRaster, migration: Migration, log: Log, *, pixel: float | None = None
    ) -> None:
        self._sheet, self._plan, self._log = sheet, migration.plan, log
        self._chain = chain = migration.horizontal
        #: That of the result's heights, if it is known.
        self.system = self._height_system()
        mesh = sheet.grid.mesh(65)
        if np.isnan(places := sheet.placement.places(mesh)).any():
            raise GeodesyError(
                "The control points of '{layer}' fold it over. Correct them in the Georeferencer.",
                layer=sheet.name,
            )
        refuse_far_result(chain, self._plan.target_crs, sheet.name, lambda: places)
        moved = all_through(chain, places, sheet.name, log)
        self._movement = Movement(chain, self._plan.source_crs, self._plan.target_crs)
        self._movement.follow(Points.of_rows(places))
        #: The best affine likeness of the chain, for where it has no inverse.
        self._rough = PixelGrid.through(sheet.grid.size, mesh, moved)
        is_moved = bool(chain.steps or pixel) or sheet.placement is not sheet.grid
        self.grid = self._grid_around(moved, pixel) if is_moved else sheet.grid
        self._marks = sheet.placement.pixels(migration.landmarks)

    def write(self, file: PendingFile, resampling: str) -> None:
        """Write the result, by one of GDAL's methods of resampling."""
        sheet, crs, terrain = self._sheet, self._plan.target_crs, None
        if vertical := self._plan.vertical:
            self._log.info(vertical.describe())
            terrain = Terrain(sheet, vertical, float(np.max(self.grid.pixel)) * map_unit(crs))
        shrink = np.hypot(*(self._rough.steps @ np.linalg.inv(self.grid.steps)).T)
        with cells_of(sheet, self._log) as cells:
            warper = TileWarper(
                sheet, cells, as_floats=terrain is not None, resampling=resampling, shrink=shrink
            )
            renew_style(file, warper, self._log)
            check = RasterCheck(warper, self.grid, file.label)
            with GeoTiff(file, warper, self.grid, crs, self.system) as output:
                self._write_tiles(warper, output, check, terrain)
            gain = np.zeros(len(check.pixels))
            if terrain:
                gain = terrain.gain(self.grid.places, *check.pixels.T[::-1]) / terrain.scale
            self._tally = check.compare(file.path, crs, self._back, np.nan_to_num(gain), self._log)

    def outcome(self, output: str) -> Outcome:
        """Return what the report says of the finished job."""
        width, height = self.grid.size
        size = Message(
            "Moved, as a GeoTIFF of {width} × {height} pixels.", width=width, height=height
        )
        heights = [Message("Heights converted.")] if self._plan.vertical else []
        return Outcome(
            self._sheet.name, output, [size, *heights], tally=self._tally, movement=self._movement
        )

    def _height_system(self) -> str:
        """Return the result's, if the sheet can be one of heights."""
        sheet, plan, log = self._sheet, self._plan, self._log
        if sheet.is_picture or sheet.count > 1:
            return ""
        target = on_ellipsoid(plan.target_crs)
        is_above_sea = not are_ellipsoidal(plan.source_crs, sheet.height_record.kind)
        if target and target.has_ellipsoidal_height and is_above_sea and not plan.vertical:
            log.warn(
                "{crs} declares ellipsoidal heights, and the raster's values are not converted. If "
                "they are heights above sea level, choose a TARGET_CRS without heights.",
                crs=target.label,
            )
        own = stated_system(plan.source_crs, sheet.height_record, log)
        return resulting_system(own, plan.vertical, target, log)

    def _write_tiles(
        self, warper: TileWarper, output: GeoTiff, check: RasterCheck, terrain: Terrain | None
    ) -> None:
        (width, height), log = self.grid.size, self._log
        pairs = np.hstack([self._marks, self._forward(self._marks)])
        # Kept on self, it would make a cycle, and hold the sheet's file open past the run.
        mapping = PixelMapping(self._forward, self._back, self._sheet.grid.size, pairs)
        # With pixels of many kilometres, a square of a whole tile would leave the globe.
        side = min(TILE, 2 ** math.ceil(math.log2(max(width, height))))
        for top in range(0, height, TILE):
            lefts, by_tile = range(0, width, TILE), defaultdict(list)
            for patch in mapping.patches(np.array([(x, top) for x in lefts]), side):
                by_tile[patch.left // TILE].append(patch)
                self._review(patch)
            for number, left in enumerate(lefts):
                log.stop_if_cancelled()
                size = min(TILE, width - left), min(TILE, height - top)
                tile = warper.tile(left, top, size, by_tile[number])
                if terrain:
                    terrain.convert(tile, partial(self._places, left, top))
                check.note(left, top, tile)
                output.write(left, top, tile)
                log.progress(top * width + (left + size[0]) * size[1], width * height)
            output.flush()

    def _places(self, left: int, top: int, pixels: Array) -> Array:
        return self.grid.places(np.add(pixels, (left, top)))

    def _review(self, patch: Patch) -> None:
        if not patch.error <= PROMISED:
            self._log.warn(
                "In places the transformation bends so sharply that pixels are over 0.1 pixel "
                "off. Check control points that are close together, or choose the spline."
            )

    def _grid_around(self, moved: Array, wanted: float | None) -> PixelGrid:
        """North up, on whole multiples of the pixel, so that neighbouring sheets fit together."""
        own, rough = self._sheet.grid.pixel, self._rough
        pixel = np.full(2, wanted or math.sqrt(abs(np.linalg.det(rough.steps))))
        if not wanted and self._sheet.placement is not self._sheet.grid:
            # Control points give each sheet of a series a slightly different size.
            round_sizes = (float(f"{pixel[0]:.{digits}g}") for digits in (2, 3))
            pixel[:] = next(side for side in round_sizes if abs(side / pixel[0] - 1) < SAME_SIZE)
        elif not wanted and np.allclose(rough.pixel, own, SAME_SIZE, 0):
            pixel = np.array([float(f"{side:.12g}") for side in own])
        low, high = np.floor(moved.min(axis=0) / pixel), np.ceil(moved.max(axis=0) / pixel)
        width, height = np.maximum(high - low, 1).tolist()
        if not (width * height <= MAX_PIXELS and max(width, height) < 2**21):
            raise GeodesyError(
                "The result would have {width} × {height} pixels, which is past the limit. Set a "
                "larger RESOLUTION, in the units of the target CRS.",
                width=f"{width:.0f}",
                height=f"{height:.0f}",
            )
        origin = np.array([low[0], high[1]]) * pixel
        return PixelGrid((int(width), int(height)), origin, np.diag(pixel * [1, -1]))

    def _forward(self, pixels: Array) -> Array:
        places = Points.of_rows(self._sheet.placement.places(pixels))
        return self.grid.pixels(self._chain.forward(places).rows())

    def _back(self, pixels: Array) -> Array:
        places = self.grid.places(pixels)
        found = self._sheet.placement.pixels(self._chain.inverse(Points.of_rows(places)).rows())
        return np.where(np.isfinite(found), found, self._rough.pixels(places))


def is_terrain(sheet: SourceRaster, log: Log) -> bool:
    """Tell heights from a picture. What may be heights, but cannot be converted, is refused."""
    if sheet.is_picture:
        log.warn(
            "VERTICAL has nothing to convert: '{layer}' is a picture, and not one band of "
            "heights. Its values are kept.",
            layer=sheet.name,
        )
        return False
    if not _is_in_metres(sheet):
        raise GeodesyError(
            "VERTICAL is for one band of heights in metres, which '{layer}' is not. Turn it off.",
            layer=sheet.name,
        )
    return True


def may_be_terrain(sheet: SourceRaster) -> bool:
    """Tell whether a raster looks like heights, where nobody has said so. Bytes are a grey scan."""
    is_scan = sheet.is_picture or sheet.bands[0].DataType == gdal.GDT_Byte
    return not is_scan and _is_in_metres(sheet)


def _is_in_metres(sheet: SourceRaster) -> bool:
    return sheet.count == 1 and sheet.bands[0].GetUnitType().lower() in _METRES


class Terrain:
    """The change of a terrain model's height system. ``pixel`` is the result's, in metres."""

    def __init__(self, sheet: SourceRaster, change: HeightSystemChange, pixel: float) -> None:
        self._sheet, self._change = sheet, change
        #: The metres in one of the band's units.
        self.scale = sheet.bands[0].GetScale() or 1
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
        gain = self.gain(places, *nodes.reshape(2, -1)).reshape(nodes.shape[1:])
        for side in shape[::-1]:  # bilinear: along the rows, and then down the columns
            node, share = np.divmod(np.arange(side), self._step)
            gain = (gain[:, node] + np.diff(gain)[:, node] * (share / self._step)).T
        unknown = is_data & np.isnan(gain)
        gain[unknown] = self.gain(places, *np.nonzero(unknown))
        if np.isnan(gain[unknown]).any():
            raise partly_lost(self._sheet.name, self._change)
        raised = np.where(is_data, heights + gain / self.scale, heights)
        band.WriteRaster(0, 0, *shape[::-1], raised.tobytes(), buf_type=gdal.GDT_Float64)

    def gain(self, places: Callable[[Array], Array], rows: Array, columns: Array) -> Array:
        """Return what the heights of some pixels gain."""
        x, y = places(np.column_stack([columns, rows]) + 0.5).T
        return self._change.difference(Points.at(x, y)) / self._change.z_unit
