"""Migrate a raster: a scanned sheet or a terrain model, by the chain of ``migrate``."""

from __future__ import annotations

import os
from typing import Any

from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs, on_ellipsoid, without_placeholder
from ...host.translate import tr
from ...jobs.raster_job import RasterTransformation, is_terrain, usual_resampling
from ...layers.footprint import Footprint
from ...layers.rasters.source_raster import SourceRaster
from ...reports.run_report import described
from ...transform.height_labels import refuse_ellipsoidal
from ...transform.migration import Migration, MigrationPlan
from ...transform.models.poland import Vertical
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..base.outputs import LayerStyle, Outputs
from ..options.fit_outputs import fit_outputs
from ..options.run_account import verdict_output
from .chain_options import (
    migration_parameters,
    publish_migration,
    read_migration,
    read_source_crs,
    source_crs_parameter,
    vertical_parameter,
)

#: GDAL's names, in the order of RESAMPLING.
METHODS = ("", "near", "bilinear", "cubic")


class MigrateRaster(GeodesyAlgorithm):
    ID = "migrateraster"
    GROUP = MIGRATION
    TITLE = Message("Migrate raster")
    SUMMARY = Message(
        "Moves a scanned map or a terrain model just as 'Migrate layer' moves a layer."
    )
    HELP = Message(
        "Give it the same target and control points as the layers that lie on it. The result is a "
        "GeoTIFF with the same bands, palette and pixel size, and transparent corners."
    )
    TAGS = Message("migrate,raster,warp,scan,sheet,orthophoto,dem,dtm,1965,2000,kron86,evrf2007")

    def declare(self) -> list[Any]:
        methods = [tr("Automatic"), tr("Nearest neighbour"), tr("Bilinear"), tr("Cubic")]
        resampling = tr(
            "Automatic is bilinear for heights and colour images, else nearest neighbour. A "
            "paletted or 1-bit scan always takes nearest neighbour."
        )
        size = tr("In the units of the target CRS. By default, the input's.")
        return [
            p.raster("INPUT", tr("Input layer"), tr("A georeferenced raster file.")),
            source_crs_parameter(),
            *migration_parameters(),
            vertical_parameter(),
            *p.advanced(
                p.choice("RESAMPLING", tr("Resampling"), resampling, methods),
                p.number("RESOLUTION", tr("Pixel size"), size, decimals=9),
            ),
            p.raster_output("OUTPUT", tr("Migrated"), tr("A GeoTIFF.")),
            *fit_outputs(),
            verdict_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layer, log = inputs.raster("INPUT"), inputs.log
        sheet = SourceRaster(layer)
        if os.path.splitext(inputs.output_file("OUTPUT"))[1].lower() not in (".tif", ".tiff"):
            raise GeodesyError("OUTPUT must be a GeoTIFF. End its name with .tif.")
        settings = read_migration(inputs, inputs.choice("VERTICAL", Vertical))
        crs = read_source_crs(inputs, without_placeholder(layer.crs()), sheet.name)
        footprint = None
        if on_ellipsoid(crs) or not settings.control:
            if sheet.crs_fault:
                log.warn(sheet.crs_fault)
            places = sheet.grid.places(sheet.grid.mesh(17))
            footprint = Footprint(Crs.of_layer(crs, sheet.name), *places.T)
        has_heights = bool(settings.vertical) and is_terrain(sheet, log)
        if has_heights:
            refuse_ellipsoidal(crs, sheet.height_record.kind)
        plan = MigrationPlan.find(settings, crs, footprint, log, has_heights=has_heights)
        plan.require_maps()
        pixel, resampling = inputs.positive("RESOLUTION"), _resampling(inputs, sheet, has_heights)

        def work(outputs: Outputs) -> None:
            migration = Migration.along(plan, log)
            moving = RasterTransformation(sheet, migration, log, pixel=pixel)
            moving.write(outputs.file("OUTPUT"), resampling)
            outputs.crss.append(plan.target_crs)
            outputs.styles["OUTPUT"] = LayerStyle(style=None, name=sheet.name)
            publish_migration(
                migration,
                outputs,
                data=described(tr("Input layer"), sheet.name, crs),
                outcomes=[moving.outcome(outputs.label("OUTPUT"))],
                sources=sheet.files,
            )

        return work


def _resampling(inputs: Inputs, sheet: SourceRaster, has_heights: bool) -> str:
    method = METHODS[inputs.index("RESAMPLING")]
    if sheet.is_coded:
        if method not in ("", "near"):
            inputs.log.info("A paletted or 1-bit scan is resampled by nearest neighbour.")
        return "near"
    return method or usual_resampling(sheet, has_heights=has_heights)
