"""A file of shifts in latitude and longitude, NTv2 or PROJ's GeoTIFF, which PROJ applies."""

from __future__ import annotations

import hashlib
import os
import re
import tempfile
from contextlib import suppress

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingUtils

from ..core.arrays import Array
from ..core.catalogue import CATALOGUE
from ..core.ellipsoid import Ellipsoid
from ..core.messages import GeodesyError, unreadable
from ..core.ntv2 import OWN_NAME, GridEnd, read_header
from ..core.parameter_set import Side
from ..core.proj_string import grid_step
from ..host.gdal_calls import Dataset, attempt
from . import epsg
from .definition import Crs, on_ellipsoid
from .projection import ProjOperation

MAX_BYTES = 2 << 30
#: Metres. Some headers have semi-axes that are rounded.
ROUNDED_AXES = 1.0
_TIFF = b"II*\0", b"MM\0*", b"II+\0", b"MM\0+"
#: Any two geographic CRSs with the longitude first. A pipeline takes only its axes from them.
_DEGREES = "+proj=longlat +ellps=bessel +type=crs", "+proj=longlat +ellps=GRS80 +type=crs"


class GridFile:
    """A grid of horizontal shifts, with its checksum and all that it says of its two ends."""

    def __init__(self, path: str) -> None:
        self.name = os.path.basename(path)
        try:
            self._check_kind(path)
            copy, self.sha256 = _private_copy(path)
            with open(copy, "rb") as stream:
                header = read_header(stream)
        except OSError as error:
            raise unreadable(path, error) from None
        #: The CRS at each end, if the file names one.
        self.crss: list[Crs | None]
        self._ends = [header.source, header.target] if header else []
        if header:
            self.crss, first_name = [_crs_named(end.name) for end in self._ends], header.name
        else:
            self.crss, first_name = self._read_geotiff(copy)
        #: Whether this plugin made it. It then holds a whole migration between two projections.
        self.is_own = first_name == OWN_NAME
        #: The two CRSs of that migration, where the file still tells them.
        self.made_for = self.crss if self.is_own and header else [None, None]
        self._forward, self._inverse = (self._operation(copy, way) for way in ("", "+inv"))

    def sides(self, *crss: Crs) -> list[Side | None]:
        """Return its source and its target, on the ellipsoids of some CRSs where they are those."""
        sides = [
            Side(_datum_of(one), one.ellipsoid, one.label) if one else None for one in self.crss
        ]
        shapes = [*(crs.ellipsoid for crs in crss), *(entry.ellipsoid for entry in CATALOGUE)]
        for number, end in enumerate(self._ends):
            with suppress(GeodesyError):  # the header gives no semi-axes
                own = Ellipsoid.from_axes(f"a = {end.semimajor_axis:.0f}", *end[1:])
                shape = next((one for one in shapes if one.same_shape(own, ROUNDED_AXES)), own)
                named = sides[number]
                if not (named and named.ellipsoid.same_shape(shape)):
                    sides[number] = Side("", shape, "")
        return sides

    def shift(self, lat: Array, lon: Array, *, backwards: bool) -> tuple[Array, Array]:
        """Return shifted latitudes and longitudes in degrees; NaN outside the grid."""
        lon, lat = (self._inverse if backwards else self._forward)(lon, lat)
        if backwards:  # PROJ gives a first guess for a point that came from outside the grid
            is_outside = np.isnan(self._forward(lon, lat)[0])
            lon[is_outside] = lat[is_outside] = np.nan
        return lat, lon

    def _check_kind(self, path: str) -> None:
        if os.path.getsize(path) > MAX_BYTES:
            raise GeodesyError(
                "'{name}' is over 2 GB. Cut the grid down to the area of the data.", name=self.name
            )
        if not os.path.isfile(path):
            raise self._no_grid()
        with open(path, "rb") as stream:
            if not stream.read(8).startswith((b"NUM_OREC", *_TIFF)):
                raise self._no_grid()

    def _read_geotiff(self, path: str) -> tuple[list[Crs | None], str]:
        with Dataset(path, raster=True) as dataset:
            about = dataset.gdal.GetMetadata() if dataset else {}
            # Without this mark, PROJ would take any two bands for shifts.
            if about.get("TYPE") != "HORIZONTAL_OFFSET" or not _is_whole(dataset):
                raise self._no_grid()
            reference = dataset.gdal.GetSpatialRef()
            wkt = reference.ExportToWkt(["FORMAT=WKT2_2019"]) if reference else ""
        source = on_ellipsoid(QgsCoordinateReferenceSystem.fromWkt(wkt))
        if source and source.projected:
            raise self._no_grid()
        target = _crs_named("EPSG" + about.get("target_crs_epsg_code", ""))
        return [source, target], about.get("grid_name", "")

    def _operation(self, path: str, way: str) -> ProjOperation:
        pipeline = (
            "+proj=pipeline +step +proj=unitconvert +xy_in=deg +xy_out=rad "
            f"+step {way} {grid_step(path)} +step +proj=unitconvert +xy_in=rad +xy_out=deg"
        )
        if not (operation := ProjOperation(*_DEGREES, pipeline)):
            raise self._no_grid()
        return operation

    def _no_grid(self) -> GeodesyError:
        return GeodesyError(
            "'{name}' is damaged, or is no grid of shifts in latitude and longitude. Choose an "
            "NTv2 file (.gsb), or such a GeoTIFF of PROJ's.",
            name=self.name,
        )


def grid_end(crs: Crs) -> GridEnd:
    """Return a CRS as the end of an NTv2 file: by its code in eight letters, if it has one."""
    authority, _, code = crs.qgis.authid().partition(":")
    name = authority[: 8 - len(code)] + code if authority == "EPSG" else crs.ellipsoid.name
    return GridEnd.on(crs.ellipsoid, name)


def _crs_named(name: str) -> Crs | None:
    """Return the CRS of a code as ``grid_end`` writes it, or of a name such as ETRS89."""
    found = re.fullmatch(r"EP(?:SG?)?([0-9]{4,6})", name)
    code = f"EPSG:{found[1]}" if found else epsg.geographic_crs_named(name)
    return on_ellipsoid(QgsCoordinateReferenceSystem(code))


def _datum_of(crs: Crs) -> str:
    return crs.datum if crs.datum_is_named else ""


def _is_whole(dataset: Dataset) -> bool:
    """Tell whether the last value of a raster can be read."""
    grid = dataset.gdal
    return bool(attempt(grid.ReadRaster, grid.RasterXSize - 1, grid.RasterYSize - 1, 1, 1))


def _private_copy(path: str) -> tuple[str, str]:
    """Return the path of a temporary copy, and its SHA-256.

    PROJ cannot open some paths. It also keeps a grid open, and knows it by its name alone, so it
    would go on using one that has been replaced. A copy that is named by its content is safe.
    """
    digest, folder = hashlib.sha256(), QgsProcessingUtils.tempFolder()
    with tempfile.TemporaryDirectory(dir=folder) as staging:
        staged = os.path.join(staging, "grid")
        with open(path, "rb") as original, open(staged, "wb") as copy:
            while block := original.read(1 << 20):
                digest.update(block)
                copy.write(block)
        lasting = os.path.join(folder, f"{digest.hexdigest()}.grid")
        if not os.path.exists(lasting):
            os.replace(staged, lasting)
    return lasting, digest.hexdigest()
