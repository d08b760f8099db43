"""Folders of old data for the tests, written by GDAL and ezdxf, and runs on them."""

import csv
import hashlib

import ezdxf
import numpy as np
from osgeo import gdal, ogr, osr
from pyproj import Transformer

from support.qgis_app import refusal, rows, run
from support.sheets import placed, sheet

OLD, NEW = "EPSG:2174", "EPSG:2177"
#: Near Wrocław, in zone IV of układ 1965.
PLACES = np.array([(3725040.12, 5565060.55), (3725195.4, 5565163.1), (3725093.17, 5565345.02)])
DRIVERS = {
    ".shp": "ESRI Shapefile",
    ".gpkg": "GPKG",
    ".tab": "MapInfo File",
    ".mif": "MapInfo File",
    ".geojson": "GeoJSON",
    ".gml": "GML",
}


def at(lon, lat, crs, count=12, spread=0.004):
    """Points around a place, on the CRS's own datum, by pyproj."""
    projected = Transformer.from_crs(crs, crs).source_crs
    there = Transformer.from_crs(projected.geodetic_crs, crs, always_xy=True)
    around = np.random.default_rng(1).uniform(-spread, spread, (2, count))
    return np.column_stack(there.transform(lon + around[0], lat + around[1]))


def vector(path, points=PLACES, crs=OLD, table=None):
    """Write points, with the field `nr`. A further table joins the file's others."""
    path.parent.mkdir(parents=True, exist_ok=True)
    driver, reference = ogr.GetDriverByName(DRIVERS[path.suffix.lower()]), None
    data = (
        gdal.OpenEx(str(path), gdal.OF_UPDATE)
        if path.exists()
        else driver.CreateDataSource(str(path))
    )
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    has_z = np.shape(points)[1:] == (3,)
    layer = data.CreateLayer(
        table or path.stem, reference, ogr.wkbPoint25D if has_z else ogr.wkbPoint
    )
    layer.CreateField(ogr.FieldDefn("nr", ogr.OFTString))
    for number, point in enumerate(points):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["nr"] = f"{number:03}"
        feature.SetGeometry(ogr.CreateGeometryFromWkt(f"POINT ({' '.join(map(str, point))})"))
        layer.CreateFeature(feature)
    return path


def drawing(path, points=PLACES):
    path.parent.mkdir(parents=True, exist_ok=True)
    document = ezdxf.new()
    for point in points:
        document.modelspace().add_point(tuple(point))
    document.saveas(path)
    return path


def scan(path, corner=PLACES[2], crs=OLD):
    """A GeoTIFF; or under another ending, a picture with a world file and no CRS."""
    path.parent.mkdir(parents=True, exist_ok=True)
    values = np.arange(1600).reshape(40, 40).astype("uint8")
    if path.suffix == ".tif":
        sheet(path, values, placed(5, corner=corner), crs)
        return path
    source = sheet("/vsimem/scan.tif", values, placed(5, corner=corner), "")
    gdal.Translate(str(path), source, creationOptions=["WORLDFILE=YES"])
    gdal.Unlink(source)
    path.with_name(path.name + ".aux.xml").unlink(missing_ok=True)
    return path


def listing(path, points=PLACES):
    """A list as Polish programs write it: no header, and the northing first."""
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text("".join(f"{n} {y:.3f} {x:.3f}\n" for n, (x, y) in enumerate(points, 1)))
    return path


def points_in(path, table=0):
    """The x and y of a file's points, by GDAL, or of a list's, by numpy."""
    if path.suffix == ".txt":
        return np.loadtxt(path, ndmin=2)[:, :0:-1]
    data = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    return np.array([one.GetGeometryRef().GetPoint_2D() for one in data.GetLayer(table)])


def code_of(path, table=0):
    data = gdal.OpenEx(str(path))
    reference = data.GetSpatialRef() if data.RasterCount else data.GetLayer(table).GetSpatialRef()
    return reference and f"EPSG:{reference.GetAuthorityCode(None)}"


def contents(folder, times=False):
    """By relative name, each file's hash, and with `times` when it was written."""
    files = (one for one in sorted(folder.rglob("*")) if one.is_file())
    return {
        one.relative_to(folder).as_posix(): (
            hashlib.sha256(one.read_bytes()).hexdigest(),
            times and one.stat().st_mtime_ns,
        )
        for one in files
    }


def inventory(folder, **options):
    """The rows of `identifycrs`, by path, with any layer after a bar."""
    found = rows(run("identifycrs", FOLDER=str(folder), **options).output())
    return {"|".join(filter(None, (row["path"], row["layer"]))): row for row in found}


def corrected(path, crss):
    """Write an inventory of the two columns that matter. A key is as `inventory` has it."""
    with open(path, "w", newline="", encoding="utf-8") as stream:
        lines = [[*key.partition("|")[::2], crs] for key, crs in crss.items()]
        csv.writer(stream).writerows([["path", "layer", "crs"], *lines])
    return str(path)


def migrate(folder, **options):
    """Run it from the folder's `old` into its `new`, which leaves the old one as it was."""
    before = contents(folder / "old", times=True)
    usual = {"INPUT": str(folder / "old"), "OUTPUT": str(folder / "new"), "CORRECTION": 0}
    result = run("migratefolder", **{**usual, **options})
    assert contents(folder / "old", times=True) == before
    return result


def refused(folder, **options):
    """The message of a run that must fail, and leave no folder."""
    usual = {"INPUT": str(folder / "old"), "OUTPUT": str(folder / "new"), "CORRECTION": 0}
    text = refusal("migratefolder", **{**usual, **options})
    assert not (folder / "new").exists()
    return text
