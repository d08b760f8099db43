"""A chain as shifts between the two geographic CRSs, for programs that use EPSG's projections."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from pathlib import Path

import numpy as np

from ..core.arrays import Array
from ..core.bounding_box import BoundingBox
from ..core.messages import GeodesyError, Message
from ..core.shift_grid import GridMaker, OutOfReachError, ShiftGrid
from ..crs.definition import Crs
from ..host.gdal_calls import Dataset, attempt
from ..host.log import Log
from ..host.translate import translated
from ..layers.comparison.result_rows import mismatch_error
from ..layers.output.errors import writing
from ..layers.output.pending_files import PendingFile
from ..transform.chain import Chain, Points
from ..transform.fits.plane_fit import NAMES, Interpolation
from ..transform.migration import Migration
from ..transform.positions import all_through
from ..transform.steps.map_projection import Project, Unproject

_AT_ONCE = 32_768
#: Why a grid follows each badly.
ROUGHNESS = {
    Interpolation.HAUSBRANDT: Message("Hausbrandt's correction has a bump at each control point"),
    Interpolation.TRIANGULATION: Message("the triangulation has a crease along each edge"),
    Interpolation.SPLINE: Message("the spline bends sharply between these points"),
}


class ChainShifts:
    """A chain as shifts at rows of longitude and latitude on the source's datum, in arc-seconds."""

    def __init__(self, source: Crs, chain: Chain, target: Crs, log: Log) -> None:
        self._source, self._log = source, log
        self._chain = Chain((Project(source), *chain.steps, Unproject(target)))

    def __call__(self, places: Array) -> Array:
        shifts = np.empty(places.shape)
        for start in range(0, len(places), _AT_ONCE):
            self._log.stop_if_cancelled()
            degrees = places[start : start + _AT_ONCE] / 3600
            moved = all_through(self._chain, degrees, "EXTENT")
            shifts[start : start + _AT_ONCE] = ((moved - degrees + 180) % 360 - 180) * 3600
            if len(places) > 10 * _AT_ONCE:  # the nodes themselves
                self._log.progress(start, len(places))
        return shifts

    def places(self, points: Array) -> Array:
        """Return points of the source CRS in the form that this takes."""
        return Unproject(self._source).forward(Points.of_rows(points)).rows() * 3600


def shift_grid(migration: Migration, box: BoundingBox, error: float, log: Log) -> ShiftGrid:
    """Return the grid for an error in metres. A refusal names the interpolations that would do."""
    source, target = Crs(migration.plan.source_crs), Crs(migration.plan.target_crs)

    def maker(chain: Chain) -> GridMaker:
        shifts = ChainShifts(source, chain, target, log)
        return GridMaker(box, shifts, shifts.places(migration.landmarks))

    try:
        return maker(migration.chain).within(error)
    except OutOfReachError as refusal:
        fit = None if migration.plan.is_saved else migration.fit
        if not (fit and (used := fit.step).method in ROUGHNESS):
            raise
        able = []
        for method in (other for other in Interpolation if other is not used.method):
            with suppress(GeodesyError):  # it cannot take these points
                if maker(Chain((*migration.chain.steps[:-1], used.by(method)))).can_meet(error):
                    able.append(f"“{translated(NAMES[method])}” ({method.value})")
        if not able:
            raise
        raise GeodesyError(
            "{refusal} The cause is the interpolation: {roughness}. The error can be met with "
            "INTERPOLATION set to {methods}. Migrate the layers with that too, or they will "
            "differ from the grid.",
            refusal=refusal.message,
            roughness=ROUGHNESS[used.method],
            methods=" / ".join(able),
        ) from None


def compare_grid(file: PendingFile, content: bytes, grid: ShiftGrid, log: Log) -> None:
    """Fail the run unless a grid's file has its content, and GDAL finds every node in its place."""
    lattice, (rows, columns) = grid.lattice, grid.shifts.shape[:2]
    (west, north), (width, height) = lattice.places(np.array([-0.5, rows - 0.5])), lattice.spacing
    place = np.array([west, width, 0, north, 0, -height]) / 3600
    # GDAL gives the rows from the north. The shift in latitude is first, then that to the west.
    shifts = np.array([grid.shifts[::-1, :, 1], -grid.shifts[::-1, :, 0]], np.float32)
    with writing(file.label), Dataset(file.path, raster=True) as dataset:
        stored = dataset.gdal
        is_alike = (
            bool(dataset)
            and Path(file.path).read_bytes() == content
            and (stored.RasterXSize, stored.RasterYSize) == (columns, rows)
            and np.allclose(stored.GetGeoTransform(), place, 0, 1e-11)
            and attempt(partial(stored.ReadRaster, band_list=[1, 2])) == shifts.tobytes()
        )
    if not is_alike:
        raise mismatch_error(file.label, Message("its nodes are not those that were computed"))
    log.info(
        "{target} was read back, and all its {count} nodes were compared.",
        target=file.label,
        count=rows * columns,
    )
