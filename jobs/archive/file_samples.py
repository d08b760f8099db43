"""A few points of each layer in a file, and the CRS that the file states. Nothing is written."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

import numpy as np
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.messages import Message
from ...crs.candidates import telling_points
from ...crs.codes import with_code
from ...crs.definition import without_placeholder
from ...formats.dxf.drawing import Drawing
from ...formats.dxf.dxf_file import DxfFile
from ...host.gdal_calls import Dataset, attempt, gdal_failures, gdal_options
from ...layers.mapinfo import dropped_affine
from ...layers.rasters.source_raster import PixelGrid, placement_of
from ..datasets.source_crs import is_missing

#: The values of the inventory's field ``kind``, which are never translated.
VECTOR, RASTER, DRAWING, LIST = "vector", "raster", "drawing", "list"
SHARES_ITS_FILE = Message("It is a raster that shares its file. Export it as a GeoTIFF.")
#: The features that stand for a layer; and those they are chosen from, if it is read in order.
_FEATURES, _FIRST_FEATURES = 30, 600
_SPREAD = ("ESRI Shapefile", "GPKG", "MapInfo File", "OpenFileGDB")
#: GDAL's search for a shapefile's EPSG code is slow, and its download of a schema is unasked for.
QUIET_READING = {"GML_DOWNLOAD_WFS_SCHEMA": "NO", "GML_DOWNLOAD_SCHEMA": "NO"}
_QUICK_READING = {**QUIET_READING, "USE_OSR_FIND_MATCHES": "NO"}


@dataclass(eq=False)
class FoundLayer:
    """A layer, a raster, a drawing or a list: one row of the inventory."""

    kind: str
    #: Rows of x and y, for each pair of coordinates. Only a list may have several.
    samples: Sequence[Array] = ()
    declared: Any = field(default_factory=QgsCoordinateReferenceSystem)
    #: Its name within its file, and the casefolded names of its fields.
    table: str = ""
    fields: Sequence[str] = ()
    #: Why it cannot be read; and why its numbers cannot be in any CRS as they stand.
    unreadable: Message | None = None
    crs_fault: Message | None = None


class FileSampler:
    """The reader of one file after another. Layers that spell their CRS alike share one."""

    def __init__(self) -> None:
        self._crss: dict[str, Any] = {}

    def crs(self, wkt: str) -> Any:
        """Return the CRS of a definition, with its EPSG code if it has one."""
        if wkt not in self._crss:
            crs = without_placeholder(QgsCoordinateReferenceSystem.fromWkt(wkt))
            self._crss[wkt] = QgsCoordinateReferenceSystem() if is_missing(crs) else with_code(crs)
        return self._crss[wkt]

    def vectors(self, path: str, drivers: Sequence[str]) -> list[FoundLayer] | None:
        """Return a file's layers that have geometry; None if none of some drivers opens it."""
        with gdal_options(**_QUICK_READING), Dataset(path, drivers=drivers) as dataset:
            if not dataset:
                return None
            is_spread = dataset.gdal.GetDriver().ShortName in _SPREAD
            layers = map(dataset.layer, range(dataset.gdal.GetLayerCount()))
            placed = [one for one in layers if one is not None and one.GetGeomType() != ogr.wkbNone]
            return [self._vector(layer, is_spread, dropped_affine(path)) for layer in placed]

    def raster(
        self, path: str, drivers: Sequence[str]
    ) -> tuple[list[FoundLayer], list[str]] | None:
        """Return a raster, unless it is a picture with no place, and all of its files."""
        with Dataset(path, raster=True, drivers=drivers) as dataset:
            if not dataset:
                return None
            data, files = dataset.gdal, dataset.files()
            if not data.RasterCount:
                parts = [name for name, _ in attempt(data.GetSubDatasets) or ()]
                tables = (name.rpartition(":")[2] for name in parts)
                return [
                    FoundLayer(RASTER, table=one, unreadable=SHARES_ITS_FILE) for one in tables
                ], files
            if (placement := placement_of(data)) is None:
                return [], files
            grid = placement if isinstance(placement, PixelGrid) else placement.grid
            reference = attempt(data.GetSpatialRef) or attempt(data.GetGCPSpatialRef)
            found = FoundLayer(RASTER, [grid.sample(5)], self._of(reference))
            found.table = data.GetMetadataItem("IDENTIFIER") or ""
            found.crs_fault = next(filter(None, map(dropped_affine, files)), None)
            return [found], files

    def drawing(self, path: str) -> FoundLayer:
        """Return a DXF drawing."""
        with DxfFile(path) as file:
            sample = Drawing(file, lambda done: None, only_sample=True).sample
        return FoundLayer(DRAWING, [telling_points(sample[:, :2]).copy()])

    def _vector(self, layer: Any, is_spread: bool, crs_fault: Message | None) -> FoundLayer:
        found = FoundLayer(VECTOR, table=layer.GetName(), crs_fault=crs_fault)
        found.declared = self._of(attempt(layer.GetSpatialRef))
        found.fields = [one.GetName().casefold() for one in layer.schema]
        with gdal_failures() as failures:
            shapes = (one.GetGeometryRef() for one in _some_features(layer, is_spread))
            points = [point for shape in shapes for point in _some_vertices(shape)]
            found.samples = [telling_points(np.reshape(points, (-1, 2)))]
        if failures and not any(one.size for one in found.samples):
            found.unreadable = damaged(failures[0])
        return found

    def _of(self, reference: Any) -> Any:
        return self.crs((reference and attempt(reference.ExportToWkt, ["FORMAT=WKT2_2019"])) or "")


def damaged(reason: object = "") -> Message:
    """Return the cause for a file that GDAL cannot read."""
    return Message(
        "It cannot be read, so it may be damaged, or lack some of its files. Restore it from a "
        "backup. {reason}",
        reason=reason,
    )


def _some_features(layer: Any, is_spread: bool) -> Iterator[Any]:
    """Take them from all over a layer, if its format finds one quickly by its number."""
    count = layer.GetFeatureCount(False)
    if is_spread and count > _FIRST_FEATURES:
        numbers = np.linspace(1, count - 1, _FEATURES).astype(int).tolist()
        spread = list(filter(None, (attempt(layer.GetFeature, number) for number in numbers)))
        if len(spread) > _FEATURES / 2:
            yield from spread
            return
    step = (count if 0 <= count < _FIRST_FEATURES else 0) // _FEATURES + 1
    layer.ResetReading()
    placed = (one for one in iter(layer.GetNextFeature, None) if one.GetGeometryRef())
    yield from islice(placed, 0, _FIRST_FEATURES, step)


def _some_vertices(shape: Any) -> list[tuple[float, float]]:
    """Each feature has three, so that a large one counts no more than a small one."""
    while shape is not None and shape.GetGeometryCount():
        shape = shape.GetGeometryRef(0)
    count = 0 if shape is None or shape.IsEmpty() else shape.GetPointCount()
    return [shape.GetPoint_2D(count * third // 3) for third in range(3)] if count else []
