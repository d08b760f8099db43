"""Grids of horizontal shifts, written here without the plugin, and pyproj's results with them."""

import struct

import numpy as np
import pyproj
from osgeo import gdal

KRASOWSKI, GRS80 = (6378245.0, 6356863.019), (6378137.0, 6356752.314)


def shifts(lat, lon, ripple):
    """Arc-seconds to the north and to the east."""
    return -1.2 + ripple * np.sin(9 * lon), -6.5 + ripple * np.cos(7 * lat)


def ntv2(path, parts, ends=(KRASOWSKI, GRS80), names=("", ""), order="<"):
    """Each part is a sub-grid: its name, its parent's, west, south, east, north, step, ripple."""

    def records(**values):
        for key, value in values.items():
            form = {int: "i4x", float: "d", str: "8s"}[type(value)]
            value = value.ljust(8).encode() if isinstance(value, str) else value
            yield key.ljust(8).encode() + struct.pack(order + form, value)

    content = [*records(NUM_OREC=11, NUM_SREC=11, NUM_FILE=len(parts), GS_TYPE="SECONDS")]
    content += records(VERSION="NTv2.0", SYSTEM_F=names[0], SYSTEM_T=names[1])
    content += records(**dict(zip(("MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T"), sum(ends, ()))))
    for name, parent, west, south, east, north, step, ripple in parts:
        lon, lat = np.meshgrid(
            np.arange(east, west - step / 2, -step), np.arange(south, north + step / 2, step)
        )
        content += records(SUB_NAME=name, PARENT=parent, CREATED="", UPDATED="")
        content += records(S_LAT=south * 3600.0, N_LAT=north * 3600.0)
        content += records(E_LONG=east * -3600.0, W_LONG=west * -3600.0)
        content += records(LAT_INC=step * 3600.0, LONG_INC=step * 3600.0, GS_COUNT=lon.size)
        to_north, to_east = shifts(lat, lon, ripple)
        nodes = np.stack([to_north, -to_east, 0 * lon, 0 * lon], axis=-1)
        content.append(nodes.astype(order + "f4").tobytes())
    path.write_bytes(b"".join([*content, *records(END=0)]))
    return str(path)


def geotiff(path, gsb, source, target, **metadata):
    """An NTv2 file of one grid, in the form that PROJ publishes."""
    old = gdal.Open(gsb)
    new = gdal.GetDriverByName("GTiff").Create(
        str(path), old.RasterXSize, old.RasterYSize, 2, gdal.GDT_Float32
    )
    new.SetGeoTransform(old.GetGeoTransform())
    new.SetProjection(pyproj.CRS(source).to_wkt("WKT1_GDAL"))
    about = {"TYPE": "HORIZONTAL_OFFSET", "AREA_OR_POINT": "Point", **metadata}
    new.SetMetadata({**about, "target_crs_epsg_code": str(target)})
    for number, name in enumerate(("latitude_offset", "longitude_offset"), 1):
        band = new.GetRasterBand(number)
        band.WriteRaster(0, 0, band.XSize, band.YSize, old.GetRasterBand(number).ReadRaster())
        band.SetDescription(name)
        band.SetUnitType("arc-second")
    band.SetMetadataItem("positive_value", "west")
    return str(path)


def by_pyproj(points, old, grid, new, backwards=False):
    """Rows of x and y, from one CRS through a grid to another; infinite outside it."""
    old, new = pyproj.CRS(old), pyproj.CRS(new)
    to_degrees = pyproj.Transformer.from_crs(old, old.geodetic_crs, always_xy=True)
    from_degrees = pyproj.Transformer.from_crs(new.geodetic_crs, new, always_xy=True)
    shift = pyproj.Transformer.from_pipeline(f"+proj=hgridshift +grids={grid}")
    degrees = to_degrees.transform(*np.transpose(points))
    shifted = shift.transform(*degrees, direction="INVERSE" if backwards else "FORWARD")
    return np.column_stack(from_degrees.transform(*shifted))


def around(crs, lat, lon, degrees=0.3, count=300):
    """Random points of a CRS about a place."""
    crs = pyproj.CRS(crs)
    places = np.random.default_rng(5).uniform(-degrees, degrees, (count, 2)) + np.array([lon, lat])
    project = pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True)
    return np.column_stack(project.transform(*places.T))
