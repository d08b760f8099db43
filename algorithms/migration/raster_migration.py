"""A raster through the migration's chain."""

from __future__ import annotations

import os

import numpy as np

from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs, crs_label, on_ellipsoid, same_crs
from ...host.translate import tr
from ...layers.footprint import Footprint
from ...layers.rasters.canvas import Canvas
from ...layers.rasters.geotiff import GeoTiff
from ...layers.rasters.sheet import Sheet
from ...layers.rasters.style_file import renew_style
from ...transform.chain import Chain
from ...transform.jobs.raster_job import RasterTransformation
from ...transform.jobs.terrain import Terrain, is_terrain
from ..base.inputs import Inputs
from ..base.loading import Look
from ..base.outputs import Outputs
from ..options.control_options import has_control
from ..options.reporting import described
from .chain_options import Migration

#: GDAL's names, in the order of RESAMPLING.
METHODS = ("", "near", "bilinear", "cubic")
METRES_PER_DEGREE = 111_000


class RasterMigration:
    """Reads the parameters at once; ``run`` is the work for the background."""

    def __init__(self, inputs: Inputs) -> None:
        layer, log = inputs.raster("INPUT"), inputs.log
        self._sheet = sheet = Sheet(layer)
        if os.path.splitext(inputs.output_file("OUTPUT"))[1].lower() not in (".tif", ".tiff"):
            raise GeodesyError("OUTPUT must be a GeoTIFF. End its name with .tif.")
        self._crs = crs = inputs.any_crs("SOURCE_CRS") or layer.crs()
        if layer.crs().isValid() and not same_crs(crs, layer.crs()):
            text = Message("'{layer}' is taken as in {crs}.", layer=sheet.name, crs=crs_label(crs))
            log.info(text)
        footprint = None
        if on_ellipsoid(crs) or not has_control(inputs):
            places = sheet.frame.places(sheet.frame.mesh(17))
            footprint = Footprint(Crs.of_layer(crs, sheet.name), *places.T)
        vertical = inputs.index("VERTICAL")
        if vertical and not is_terrain(sheet, log):
            vertical = 0
        self._migration = Migration(inputs, crs, footprint, vertical)
        self._migration.require_maps()
        self._pixel = inputs.positive("RESOLUTION")
        is_smooth = vertical or sheet.is_float or sheet.count >= 3
        method = METHODS[inputs.index("RESAMPLING")]
        if sheet.is_coded and method not in METHODS[:2]:
            log.info(Message("A paletted or 1-bit scan is resampled by nearest neighbour."))
        self._method = "near" if sheet.is_coded else method or ("bilinear" if is_smooth else "near")

    def run(self, outputs: Outputs) -> None:
        """Write every output."""
        sheet, migration, log = self._sheet, self._migration, outputs.log
        built, vertical = migration.build(log), migration.vertical
        chain = Chain(tuple(step for step in built.chain.steps if step is not vertical))
        moving = RasterTransformation(sheet, chain, built.landmarks, self._pixel, log)
        terrain = None
        if vertical:
            log.info(vertical.describe())
            crs = Crs(migration.crs)
            unit = crs.metres_per_unit if crs.projected else METRES_PER_DEGREE
            terrain = Terrain(sheet, vertical, float(np.max(moving.frame.pixel)) * unit)
        canvas = Canvas(sheet, bool(vertical), self._method, moving.shrink)
        file = outputs.file("OUTPUT")
        renew_style(file, canvas, log)
        with GeoTiff(file, canvas, moving.frame, migration.crs) as output:
            moving.write(canvas, output, terrain)
        outputs.crss.append(migration.crs)
        outputs.looks["OUTPUT"] = Look(None, sheet.name)
        migration.publish(built, outputs, described(tr("Input layer"), sheet.name, self._crs))
