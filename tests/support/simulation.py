"""Simulated datasets all over the three countries, each in a system that is used where it lies.

The places come from QGIS's world map, and the numbers from pyproj.
"""

import os

import numpy as np
from osgeo import ogr
from pyproj import CRS, Transformer
from qgis.core import QgsApplication

SYSTEMS = {
    "Poland": {
        "1965": (3120, 2172, 2173, 2174, 2175),
        "1942": range(3329, 3336),
        "GUGiK-80": (3328,),
        "PL-1992": (2180,),
        "PL-2000": range(2176, 2180),
    },
    "Ukraine": {
        "SK-42": (*range(28404, 28408), *range(2523, 2530)),
        "SK-63": range(7825, 7832),
        "UCS-2000": (*range(5562, 5566), *range(6381, 6388)),
        "MSK": (9821, *range(9831, 9842), *range(9851, 9866)),
    },
    "Croatia": {"HDKS": (8677, 8678), "HTRS96": (3765,)},
}


def simulated(country, codes, count, random):
    """Yield a code, a place, and 30 points: a village or a district, with one stray point."""
    world = ogr.Open(os.path.join(QgsApplication.pkgDataPath(), "resources/data/world_map.gpkg"))
    (land,) = (
        f.GetGeometryRef().Clone() for f in world.GetLayer("countries") if f["NAME"] == country
    )
    west, east, south, north = land.GetEnvelope()
    crss = {f"EPSG:{code}": CRS(code) for code in codes}
    ways = {k: Transformer.from_crs(v.geodetic_crs, v, always_xy=True) for k, v in crss.items()}
    while count:
        lon, lat = random.uniform((west, south), (east, north))
        boxes = {code: crs.area_of_use.bounds for code, crs in crss.items()}
        used = [code for code, b in boxes.items() if b[0] < lon < b[2] and b[1] < lat < b[3]]
        if used and land.Contains(ogr.CreateGeometryFromWkt(f"POINT ({lon} {lat})")):
            code, size = str(random.choice(used)), random.choice([0.005, 0.1])
            around = random.uniform(-size, size, (2, 30))
            points = np.column_stack(ways[code].transform(lon + around[0], lat + around[1]))
            points[0] = random.choice([0, 0.1, 10]) * points[0]
            count -= 1
            yield code, (lon, lat), points


def spellings(code, points):
    """Yield the points as they are, swapped, and without the zone's digit if it has one."""
    yield points
    yield points[:, ::-1]
    easting = CRS(code).coordinate_operation.params[-2].value
    if easting > 1e6 and easting % 1e6 in (3e5, 5e5):
        yield points - (easting // 1e6 * 1e6, 0)
