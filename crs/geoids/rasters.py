"""A geoid from any raster that GDAL reads, with the conventions of PROJ's Geodetic TIFF."""

from __future__ import annotations

from typing import Any

import numpy as np
from osgeo import gdal

from ...core.arrays import Array
from ...core.catalogue import name_key
from ...core.messages import GeodesyError, excerpt
from ...host.gdal_calls import Dataset, attempt
from ...host.log import Log
from ..definition import Crs
from .geoid import Geoid, Grid, is_gtx_gap

_GEOID_BANDS = ("geoidundulation", "hydroidheight", "verticaloffset")
_OTHER_BANDS = ("latitudeoffset", "longitudeoffset", "east", "north", "xtranslation")
_METRIC = {"": 1.0, "deci": 0.1, "centi": 0.01, "milli": 0.001}
_UNITS = {
    "": 1.0,
    **{prefix[:1] + "m": size for prefix, size in _METRIC.items()},
    **{
        prefix + name: size
        for prefix, size in _METRIC.items()
        for name in ("metre", "metres", "meter", "meters")
    },
    **dict.fromkeys(("ft", "foot", "feet", "internationalfoot", "internationalfeet"), 0.3048),
    **dict.fromkeys(("ftus", "usft", "footus", "ussurveyfoot", "ussurveyfeet"), 1200 / 3937),
}


def raster_geoid(layer: Any, log: Log) -> Geoid:
    """Return the geoid in a raster layer, with all its sub-grids."""
    name = layer.name()
    first = layer.providerType() == "gdal" and Dataset(layer.source(), raster=True).gdal
    if not first or not first.RasterCount:
        raise _unreadable(name)
    number = _band_of(first, name, log) or 1
    crs = Crs.of_layer(layer.crs(), name)
    is_tiff = first.GetDriver().ShortName == "GTiff" and "GTIFF_DIR:" not in layer.source()
    others = [Dataset(path, raster=True).gdal for path, _ in first.GetSubDatasets()[1:] if is_tiff]
    unit, gaps = (
        first.GetRasterBand(number).GetUnitType(),
        layer.dataProvider().userNoDataValues(number),
    )
    grids = []
    for dataset in (first, *others):
        # What a later grid leaves unsaid is as in the first.
        own = dataset and (_band_of(dataset, name, log) or number)
        if not own or own > dataset.RasterCount:
            raise _unreadable(name)
        band = _Band(dataset, own, unit, [(gap.min(), gap.max()) for gap in gaps], name)
        size = dataset.RasterXSize, dataset.RasterYSize
        turn = 0.0 if crs.projected else 360 / crs.degrees_per_unit
        grids.append(Grid(band.read, size, dataset.GetGeoTransform(), turn))
    return Geoid(grids, crs, log)


def opens_as_xyz(path: str) -> bool:
    """Tell whether a raster is one that GDAL has made of rows of text."""
    with Dataset(path, raster=True) as dataset:
        return bool(dataset) and dataset.gdal.GetDriver().ShortName == "XYZ"


def _band_of(dataset: Any, name: str, log: Log) -> int | None:
    """Return the band that is named as N, if one is. Grids of other things are refused."""
    bands = map(dataset.GetRasterBand, range(1, dataset.RasterCount + 1))
    keys, kind = (
        [name_key(band.GetDescription()) for band in bands],
        dataset.GetMetadataItem("TYPE"),
    )
    if kind == "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL":
        log.warn(
            "GEOID: '{layer}' holds the differences between two height systems, and not "
            "geoid heights. Use it only if you mean to.",
            layer=name,
        )
    named = next((n for n, key in enumerate(keys, 1) if key.startswith(_GEOID_BANDS)), None)
    if not named and (kind == "HORIZONTAL_OFFSET" or any(k.startswith(_OTHER_BANDS) for k in keys)):
        raise GeodesyError(
            "GEOID: '{layer}' is a grid of horizontal shifts or velocities, not of geoid heights. "
            "Choose a geoid model.",
            layer=name,
        )
    return named


class _Band:
    def __init__(
        self, dataset: Any, number: int, unit: str, gaps: list[tuple[float, float]], name: str
    ) -> None:
        self._dataset, self._band = dataset, dataset.GetRasterBand(number)
        self._gaps, self._name = gaps, name
        unit = self._band.GetUnitType() or unit
        if name_key(unit) not in _UNITS:
            raise GeodesyError(
                "GEOID: '{layer}' has its values in '{unit}', which is not a known length. Set "
                "the band's unit to metre, centimetre, millimetre, foot or US survey foot.",
                layer=name,
                unit=excerpt(unit),
            )
        self._metres = _UNITS[name_key(unit)]

    def read(self, left: int, top: int, width: int, height: int) -> Array:
        band, window = self._band, (left, top, width, height, width, height)
        data = attempt(band.ReadRaster, *window, gdal.GDT_Float64)
        mask = attempt(band.GetMaskBand().ReadRaster, *window, gdal.GDT_Byte)
        if data is None or mask is None:
            raise _unreadable(self._name)
        stored = np.frombuffer(data, float)
        values = stored * (band.GetScale() or 1.0) + (band.GetOffset() or 0.0)
        gaps = (np.frombuffer(mask, np.uint8) == 0) | is_gtx_gap(stored)
        for low, high in self._gaps:  # typed by the user, for values that may be single precision
            slack = 1e-7 * np.abs(values)
            gaps |= ~(values + slack < low) & ~(values - slack > high)
        return np.where(gaps, np.nan, values * self._metres).reshape(height, width)


def _unreadable(name: str) -> GeodesyError:
    return GeodesyError(
        "GEOID: GDAL cannot read '{layer}'. Use a raster file such as GeoTIFF or GTX.", layer=name
    )
