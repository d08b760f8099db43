"""Small geoid grids, and EGM96."""

import os

import numpy as np
import pyproj
from osgeo import gdal

from support.paths import missing


def proj_grid(name):
    """A grid of Debian's proj-data. conda-forge's PROJ comes without any."""
    for folder in (pyproj.datadir.get_data_dir(), "/usr/share/proj"):
        if os.path.exists(path := os.path.join(folder, name)):
            return path
    return missing(f"{name} is absent: install proj-data")


def egm96():
    return proj_grid("egm96_15.gtx")


def grid(path, values, west, north, step, crs=4326, nodata=None, scale=1, offset=0, unit=""):
    """Write a GeoTIFF whose first node is at (west, north)."""
    values = np.asarray(values, dtype=float)
    height, width = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), width, height, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform([west - step / 2, step, 0, north + step / 2, 0, -step])
    if crs:
        dataset.SetProjection(pyproj.CRS(crs).to_wkt())
    band = dataset.GetRasterBand(1)
    band.WriteRaster(0, 0, width, height, values.tobytes())
    band.SetUnitType(unit)
    band.SetScale(scale)
    band.SetOffset(offset)
    if nodata is not None:
        band.SetNoDataValue(nodata)
    return str(path)
