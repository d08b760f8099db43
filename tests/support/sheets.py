"""Rasters for the tests, and control points around them."""

import numpy as np
from osgeo import gdal, osr

from support.qgis_app import layer, run

CORNER = np.array([3724500.0, 5565500.0])
TYPES = {"uint8": 1, "uint16": 2, "int16": 3, "int32": 5, "float32": 6, "float64": 7}


def placed(pixel=0.5, degrees=0, corner=CORNER):
    c, s = pixel * np.cos(np.radians(degrees)), pixel * np.sin(np.radians(degrees))
    return [corner[0], c, s, corner[1], s, -c]


def sheet(path, values, where=None, crs="EPSG:2174", options=(), **of_bands):
    """Write bands, or one band. ``of_bands`` names GDAL's setters, such as NoDataValue."""
    values = np.ascontiguousarray(values).reshape(-1, *values.shape[-2:])
    shape = *values.shape[::-1], TYPES[values.dtype.name]
    data = gdal.GetDriverByName("GTiff").Create(str(path), *shape, list(options))
    data.SetGeoTransform(where or placed())
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        data.SetProjection(reference.ExportToWkt())
    for name, value in of_bands.items():
        getattr(data.GetRasterBand(1), f"Set{name}")(value)
    data.WriteRaster(0, 0, *shape[:2], values.tobytes())
    return str(path)


def palette(count):
    table = gdal.ColorTable()
    for code in range(count):
        table.SetColorEntry(code, (code, 255 - code, 40, 255))
    return table


def read(path):
    """The bands, and where each has data."""
    data = gdal.Open(path)
    bands = [data.GetRasterBand(n + 1) for n in range(data.RasterCount)]
    shape = -1, data.RasterYSize, data.RasterXSize
    values = np.frombuffer(data.ReadRaster(buf_type=gdal.GDT_Float64)).reshape(shape)
    masks = b"".join(band.GetMaskBand().ReadRaster(buf_type=gdal.GDT_Byte) for band in bands)
    return values, np.frombuffer(masks, np.uint8).reshape(shape) > 0


def centres(path, columns, rows):
    """The coordinates of pixels' middles."""
    x, y = np.reshape(gdal.Open(path).GetGeoTransform(), (2, 3))
    at = np.column_stack([np.ones(len(rows)), np.add(columns, 0.5), np.add(rows, 0.5)])
    return np.column_stack([at @ x, at @ y])


def migrated(points, crs="EPSG:2174", **options):
    return run("migrate", layer(points, crs), **options).xyz[:, :2]


def control(folder, error=0.04, side=1000, hard=False):
    """A table of points south-east of the corner. A hard one has two that are 1 m apart."""
    random = np.random.default_rng(3)
    shares = np.indices((5, 5)).reshape(2, -1).T * 0.3 + random.uniform(-0.2, -0.02, (25, 2))
    old = CORNER + shares * [side, -side]
    old, count = np.vstack([old, old[12] + 0.7])[: 25 + hard], 25 + hard
    new = migrated(old) + random.uniform(-error, error, old.shape)
    path = folder / "control.txt"
    np.savetxt(path, np.column_stack([np.arange(count), old[:, ::-1], new[:, ::-1]]), "%.3f")
    return str(path)
