"""Where a raster's pixels lie: on a grid, or by control points."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from osgeo import gdal

from ...core.arrays import Array, largest
from ...host.gdal_calls import attempt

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

    def geotransform(self) -> list[float]:
        """Return it in GDAL's form."""
        return list(np.vstack([self.origin, self.steps]).T.ravel())


class ByControlPoints:
    """As QGIS draws such a scan: by the fit from the map to the pixels that GDAL chooses.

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
