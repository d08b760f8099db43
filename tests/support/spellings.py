"""CRSs as other programs write them."""

import re

import pyproj
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

CS2000_ESRI = (
    'PROJCS["NAME",GEOGCS["GCS_ETRS_1989",DATUM["D_ETRS_1989",SPHEROID["GRS_1980",6378137.0,'
    '298.257222101]],PRIMEM["Greenwich",0.0],UNIT["Degree",0.0174532925199433]],'
    'PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",6500000.0],'
    'PARAMETER["False_Northing",0.0],PARAMETER["Central_Meridian",18.0],'
    'PARAMETER["Scale_Factor",0.999923],PARAMETER["Latitude_Of_Origin",0.0],UNIT["Meter",1.0]]'
)


def esri(code, **replacements):
    """An EPSG CRS as a .prj that has lost its name, with some words replaced."""
    text = re.sub(r'(PROJCS|GEOGCS)\["[^"]*"', r'\1["own"', pyproj.CRS(code).to_wkt("WKT1_ESRI"))
    for old, new in replacements.items():
        assert old in text
        text = text.replace(old, new)
    return QgsCoordinateReferenceSystem.fromWkt(text)


def mapinfo(datum):
    """Gauss-Krüger zone 6 on one of MapInfo's datums."""
    reference = osr.SpatialReference()
    reference.ImportFromMICoordSys(
        f'CoordSys Earth Projection 8, {datum}, "m", 33, 0, 1, 6500000, 0'
    )
    return QgsCoordinateReferenceSystem.fromWkt(reference.ExportToWkt(["FORMAT=WKT2_2019"]))


def in_crs(code, lon, lat):
    """A place's coordinates in a CRS, on that CRS's own datum."""
    crs = pyproj.CRS(code)
    return pyproj.Transformer.from_crs(crs.geodetic_crs, crs, always_xy=True).transform(lon, lat)
