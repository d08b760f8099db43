"""Arrays of map coordinates to latitude and longitude on the CRS's own datum, and back."""

from __future__ import annotations

import json
import struct
from dataclasses import replace
from typing import Any

import numpy as np
from osgeo import ogr, osr

from ..core.arrays import Array, Triple, largest
from ..core.cadastre import M0
from ..core.catalogue import GRS80, KRASOWSKI
from ..core.ecef import ecef_to_geodetic, geodetic_to_ecef
from ..core.messages import GeodesyError
from ..core.uklad1965 import ZONES_1965, Zone1965
from ..host.gdal_calls import attempt, spatial_reference
from .definition import Crs

Pair = tuple[Array, Array]

#: The false northing of EPSG:2171, a misprint of zone I's.
MISPRINTED_NORTHING = 5647000
CODES_1965 = {1: "EPSG:3120", 2: "EPSG:2172", 3: "EPSG:2173", 4: "EPSG:2174", 5: "EPSG:2175"}


def zone_1965(crs: Crs, method: str = "Oblique Stereographic") -> Zone1965 | None:
    """Recognise zones I to IV by their parameters, which survive a shapefile or a PROJ string."""
    if crs.method != method or not crs.ellipsoid.same_shape(KRASOWSKI):
        return None
    given = crs.conversion_parameters()
    for zone in (*ZONES_1965.values(), replace(ZONES_1965[1], false_northing=MISPRINTED_NORTHING)):
        own = [zone.false_easting, zone.false_northing, zone.latitude, zone.longitude, zone.scale]
        if crs.unit == "metre" and len(given) == 5 and np.allclose(given, own, rtol=0, atol=1e-6):
            return zone
    return None


def number_1965(crs: Crs) -> int | None:
    """Return the number of a zone of układ 1965, zone V included."""
    if crs.method == "Transverse Mercator" and crs.ellipsoid.same_shape(KRASOWSKI):
        return 5 if crs.same_but_for_datum(Crs.of_code(CODES_1965[5])) else None
    zone = zone_1965(crs)
    return next((number for number, own in ZONES_1965.items() if own == zone), None)


def number_2000(crs: Crs) -> int | None:
    """Return the number of a zone of PL-2000, however it is spelt."""
    if crs.method != "Transverse Mercator" or not crs.ellipsoid.same_shape(GRS80):
        return None
    given = [round(value, 9) for value in crs.conversion_parameters()]
    zones = (n for n in range(5, 9) if given == [n * 1_000_000 + 500_000, 0, 0, 3 * n, M0])
    return next(zones, None) if crs.metres_per_unit == 1 else None


def unconvertible(label: str) -> GeodesyError:
    """Return the error for a CRS whose projection PROJ does not have."""
    return GeodesyError(
        "PROJ cannot convert between {crs} and latitude and longitude. Use another CRS.", crs=label
    )


class Projection:
    """A CRS's projection on arrays. Longitudes are from Greenwich; a point that fails is NaN."""

    def __init__(self, crs: Crs, official_1965: bool = False) -> None:
        self.crs = crs
        self.zone = zone_1965(crs) if official_1965 else None
        if self.zone:
            ellipsoid = "+a=6378245 +rf=298.3 +type=crs"
            plane = f"+proj=tmerc +lon_0={self.zone.longitude!r} {ellipsoid}"
            geographic = f"+proj=longlat {ellipsoid}"
        elif crs.projected:
            plane, geographic = json.dumps(crs.horizontal), crs.geographic_definition()
        else:
            return
        self._forward = ProjOperation(geographic, plane)
        self._inverse = ProjOperation(plane, geographic)
        if not (self._forward and self._inverse):
            raise unconvertible(crs.label)

    def to_geodetic(self, x: Array, y: Array, z: Array) -> Triple:
        """Return latitude, longitude, and Z in metres; for a geocentric CRS, the height."""
        crs = self.crs
        if crs.geocentric:
            unit = crs.metres_per_unit
            lat, lon, h = ecef_to_geodetic(x * unit, y * unit, z * unit, crs.ellipsoid)
            return lat, lon + crs.prime_meridian, h
        if self.zone:
            north, east = self.zone.to_gauss_kruger(y, x)
            lon, lat = self._inverse(east, north)
        elif crs.projected:
            lon, lat = self._unproject(x, y)
        else:
            unit = crs.degrees_per_unit
            lon, lat = x * unit, y * unit
        if largest(lat) > 90 or largest(lon) > 360.1:
            valid = (np.abs(lat) <= 90) & (np.abs(lon) <= 360.1)
            lat, lon = np.where(valid, lat, np.nan), np.where(valid, lon, np.nan)
        return lat, lon + crs.prime_meridian, z * crs.z_unit

    def from_geodetic(self, lat: Array, lon: Array, h: Array) -> Triple:
        """Return X, Y and Z in the CRS's units."""
        crs = self.crs
        lon = lon - crs.prime_meridian
        if crs.geocentric:
            unit = crs.metres_per_unit
            x, y, z = geodetic_to_ecef(lat, lon, h, crs.ellipsoid)
            return x / unit, y / unit, z / unit
        if crs.projected:
            x, y = self._forward(lon, lat)
            if self.zone:
                y, x = self.zone.from_gauss_kruger(y, x)
        else:
            unit = crs.degrees_per_unit
            x, y = lon / unit, lat / unit
        return x, y, h / crs.z_unit

    def _unproject(self, x: Array, y: Array) -> Pair:
        lon, lat = self._inverse(x, y)
        if self.crs.method == "Transverse Mercator":
            return lon, lat
        # PROJ inverts some projections by short series (LAEA is off by up to a millimetre).
        # Projecting the answer shows its error, which is then taken off.
        x_again, y_again = self._forward(lon, lat)
        dx, dy = x_again - x, y_again - y
        miss = np.abs(dx) + np.abs(dy)
        redo = np.flatnonzero((miss > 1e-7) & (miss < 1))
        if redo.size:
            better = self._inverse((x - dx)[redo], (y - dy)[redo])
            found = np.isfinite(better[0])
            lon[redo[found]], lat[redo[found]] = better[0][found], better[1][found]
        return lon, lat


def same_grid(first: Crs, second: Crs) -> bool:
    """Tell whether two CRSs give one latitude and longitude the same numbers, datums aside."""
    return first.same_numbers(second) or project_alike(first, second)


def project_alike(first: Crs, second: Crs) -> bool:
    """Tell whether two projections of one ellipsoid agree to a millimetre, whatever their terms.

    Their standard parallels may be in another order, or their parameters rounded. They are tried
    across an area of use, so one of them must have one.
    """
    area, both = first.area or second.area, (first, second)
    if not (area and first.projected and second.projected):
        return False
    if not first.ellipsoid.same_shape(second.ellipsoid) or first.z_unit != second.z_unit:
        return False
    eastward, northward = np.mgrid[0:1:3j, 0:1:3j].reshape(2, -1)
    lat, lon = area.south + northward * (area.north - area.south), area.west + eastward * area.width
    try:
        own, other = (np.array(Projection(crs).from_geodetic(lat, lon, lat)[:2]) for crs in both)
    except GeodesyError:
        return False
    return bool(np.all(np.hypot(*(own - other)) * first.metres_per_unit < 0.001))


class ProjOperation:
    """An operation between two CRSs, fed through an OGR line so that PROJ's loop runs in C++.

    It is that of ``pipeline``, if one is given. One that PROJ cannot make is false.
    """

    def __init__(self, source: str, target: str, pipeline: str = "") -> None:
        ends = spatial_reference(source), spatial_reference(target)
        options = osr.CoordinateTransformationOptions()
        if pipeline:
            options.SetOperation(pipeline)
        self._transformation: Any = all(ends) and attempt(
            osr.CreateCoordinateTransformation, *ends, options
        )

    def __bool__(self) -> bool:
        return bool(self._transformation)

    def __call__(self, x: Array, y: Array) -> Pair:
        points = np.column_stack([x, y])
        usable = np.isfinite(x) & np.isfinite(y)
        if usable.all():
            points = self._convert(points)
        else:
            points[usable] = self._convert(points[usable])
            points[~usable] = np.nan
        return points[:, 0].copy(), points[:, 1].copy()

    def _convert(self, points: Array) -> Array:
        if not points.size:
            return points
        header = struct.pack("<BII", 1, 2, len(points))
        line = ogr.CreateGeometryFromWkb(header + points.astype("<f8", copy=False).tobytes())
        if attempt(line.Transform, self._transformation, failure=1) == 0:
            converted = np.frombuffer(line.ExportToWkb(ogr.wkbNDR), "<f8", offset=len(header))
            if converted.size == points.size and np.isfinite(converted).all():
                return converted.reshape(-1, 2)
        # A line fails as a whole. This slower call marks the bad points alone.
        marked = attempt(self._transformation.TransformPoints, points.tolist())
        if marked is not None:
            converted = np.array(marked)[:, :2]
            return np.where(np.isfinite(converted).all(axis=1, keepdims=True), converted, np.nan)
        if len(points) == 1:
            return points * np.nan
        return np.concatenate([self._convert(half) for half in np.array_split(points, 2)])
