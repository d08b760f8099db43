"""A raster, which becomes a GeoTIFF that looks the same; and a drawing, which stays one."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace

from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsReadWriteContext
from qgis.PyQt.QtXml import QDomDocument

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...crs.definition import on_ellipsoid
from ...formats.dxf.drawing import Findings
from ...formats.dxf.dxf_file import DxfFile
from ...host.dom import Element, descendants, ensured, set_text
from ...host.gdal_calls import Dataset
from ...host.log import Log
from ...host.threads import open_layer
from ...layers.output.errors import changed_error
from ...layers.output.pending_files import PendingFile
from ...layers.rasters.source_raster import SourceRaster
from ...layers.source import thinned
from ...layers.storage.addresses import beside
from ...transform.height_labels import refuse_ellipsoidal
from ...transform.migration import Migration
from ..checksums import files_of
from ..drawing_extent import DrawingExtent
from ..drawing_job import DrawingTransformation, read_drawing, require_plane
from ..outcome import Outcome
from ..raster_job import RasterTransformation, is_terrain, may_be_terrain, usual_resampling
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice, not_moved
from .source_crs import SourceCrs
from .stored_layer import BrokenSource, DatasetLayer

#: The bytes of a drawing, and the pixels, that take as long as a byte of features.
_DRAWING_COST, _PIXEL_COST = 1.0, 0.3


class RasterCopy(DatasetCopy):
    """The copy of a raster, as a GeoTIFF."""

    ENDING = ".tif"
    MAY_BE_REFUSED = True

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        if layers[0].table or not self.path:  # one of several in a file or a database
            self.path, self.stand_in = "", re.sub(r"[./\\]", "_", layers[0].table or layers[0].name)
        sheet = self._sheet()
        if sheet.crs_fault:
            log.warn(sheet.crs_fault)
        self._accept(sample_of(sheet), layers[0].crs, self.name, layers, log)
        self.weight += _PIXEL_COST * sheet.grid.size[0] * sheet.grid.size[1] * len(sheet.bands)
        #: Whether it is most likely a terrain.
        self.may_hold_heights = may_be_terrain(sheet)
        self._files = sheet.files

    @property
    def files(self) -> list[str]:
        return files_of(*self._files)

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        sheet, log = self._sheet(), log.part(0, 1, self.name)
        migration = migration.from_crs(self.crs.for_data_in(self.layers[0].crs), log)
        moving, converts = self._moving(sheet, migration, heights, log)
        with _pending(place) as file:
            moving.write(file, usual_resampling(sheet, has_heights=converts))
        if self._sidecars.styles and (ours := beside(place.path, ".qml")):
            os.remove(ours)  # the file's own takes its place
        for layer in self.layers:
            layer.point_to(place.source)
            layer.relabel(migration, sheet.height_record._replace(system=moving.system))
        styles = [style for layer in self.layers for style in layer.styles]
        _hide_corners([*styles, *self._sidecars.styles], sheet, place.path)
        yield self._as_own(moving.outcome(place.name), migration)

    def _sheet(self) -> SourceRaster:
        """A value becomes NoData in the copy only if every layer on the file hides it."""
        first, *others = map(sheet_of, self.layers)
        for other in others:
            pairs = zip(first.hidden, other.hidden)
            first.hidden = [[one for one in own if one in theirs] for own, theirs in pairs]
        return first

    def _moving(
        self, sheet: SourceRaster, migration: Migration, heights: HeightChoice, log: Log
    ) -> tuple[RasterTransformation, bool]:
        crs = self.crs.for_data_in(self.layers[0].crs)
        migration = replace(migration, plan=replace(migration.plan, source_crs=crs))
        is_named = any(layer.name in heights.terrains for layer in self.layers)
        converts = bool(is_named and migration.plan.vertical and is_terrain(sheet, log))
        if converts:
            refuse_ellipsoidal(crs, sheet.height_record.kind)
        return RasterTransformation(sheet, migration if converts else migration.flat, log), converts


@contextmanager
def _pending(place: CopyPath) -> Iterator[PendingFile]:
    """Yield a file that takes its place at the end of the block, or leaves no trace."""
    file = PendingFile(place.path)
    file.label = place.name
    try:
        yield file
        file.commit()
    finally:
        file.discard()


def sample_of(sheet: SourceRaster) -> Array:
    """Return points all over a raster, as rows in its CRS."""
    return sheet.grid.sample(14)


def sheet_of(layer: DatasetLayer) -> SourceRaster:
    """Read as the project does it: a new layer would save its statistics beside the old file."""
    element = layer.element
    if element.isNull():  # it is in no project
        document = QDomDocument()
        element = ensured(
            document.appendChild(document.createElement("qgis")).toElement(), "maplayer"
        )
        texts = {"datasource": layer.source, "layername": layer.name, "provider": layer.provider}
        for tag, text in texts.items():
            set_text(ensured(element, tag), text)
    opened = open_layer(QgsRasterLayer)
    opened.readLayerXml(element, QgsReadWriteContext())
    if not opened.isValid():
        raise BrokenSource.named(layer.name)
    return SourceRaster(opened)


def _hide_corners(styles: Sequence[Element], old: SourceRaster, path: str) -> None:
    """Have some styles use the copy's NoData, or the mask that QGIS takes for a band."""
    with Dataset(path, raster=True) as dataset:
        first = dataset.gdal.GetRasterBand(1)
        gains_nodata = old.nodata is None and first.GetNoDataValue() is not None
        has_alpha = old.has_alpha or first.GetMaskFlags() == gdal.GMF_PER_DATASET
    for style in styles:
        for band in descendants(style, "noDataList") if gains_nodata else ():
            band.setAttribute("useSrcNoData", "1")
        for renderer in descendants(style, "rasterrenderer"):
            alpha = renderer.attribute("alphaBand")
            if not (alpha.isdigit() and 0 < int(alpha) <= old.count):
                renderer.setAttribute("alphaBand", str(old.count + 1 if has_alpha else -1))


class DrawingCopy(DatasetCopy):
    """The copy of a DXF drawing, which stays one."""

    MAY_BE_REFUSED = True

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        crs = self._zone = crs.zone_of(layers[0].crs)
        require_plane(crs.qgis, "SOURCE_CRS")
        self._stamp, self._extent = self._stamp_now(), None
        with DxfFile(self.path) as file:
            self._drawing = read_drawing(file, log.part(0, 0))
            self.weight += _DRAWING_COST * file.size
        self.findings = Findings(self._drawing)
        if known := on_ellipsoid(crs.qgis):
            try:
                self._extent, inside = DrawingExtent.in_crs(self._drawing, known)
                self.samples.append((crs, thinned(inside)))
            except GeodesyError:  # which has the better advice, unless another CRS fits
                cause = crs.contradiction(self._drawing.sample[:, :2], must_fit_another=True)
                if cause is None:
                    raise
                self._leave(layers, not_moved(self.name, cause), log)

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        require_plane(migration.plan.target_crs, "TARGET_CRS")
        migration = migration.from_crs(self._zone.qgis, log)
        extent = self._extent or DrawingExtent.around(self._drawing, migration.landmarks)
        moving = DrawingTransformation(self._drawing, extent, migration, log.part(0, 1, self.name))
        with _pending(place) as file, self._drawing.file:
            findings = self.findings = moving.write(file)
            if self._stamp != self._stamp_now():
                raise changed_error(self.path)
        for layer in self.layers:
            layer.point_to(place.source + layer.options)
            layer.relabel(migration)
        yield self._as_own(moving.outcome(place.name, findings), migration)

    def _stamp_now(self) -> float:
        return os.path.getmtime(self.path) if os.path.exists(self.path) else 0.0
