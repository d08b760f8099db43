"""Migrate a raster: a scanned sheet or a terrain model, by the chain of ``migrate``."""

from __future__ import annotations

import os
from typing import Any

from ...core.messages import GeodesyError, Message
from ...crs.candidates import required_crs
from ...crs.definition import Crs, without_placeholder
from ...host.log import Log
from ...host.translate import tr
from ...jobs.raster_job import RasterTransformation, is_terrain, may_be_terrain, usual_resampling
from ...layers.footprint import Footprint
from ...layers.rasters.source_raster import SourceRaster
from ...reports.run_report import described
from ...transform.height_labels import refuse_ellipsoidal
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..base.outputs import LayerStyle, Outputs
from ..options.fit_outputs import fit_outputs
from ..options.run_account import verdict_output
from .chain_options import (
    migration_parameters,
    saving_parameter,
    source_crs_parameter,
    vertical_parameter,
)
from .migration_run import MigrationRun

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
            saving_parameter(),
            verdict_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layer, log = inputs.raster("INPUT"), inputs.log
        sheet = SourceRaster(layer)
        if os.path.splitext(inputs.output_file("OUTPUT"))[1].lower() not in (".tif", ".tiff"):
            raise GeodesyError("OUTPUT must be a GeoTIFF. End its name with .tif.")
        run, places = MigrationRun(inputs), sheet.grid.sample(17)
        crs = run.source_crs(without_placeholder(layer.crs()), sheet.name, lambda: places)
        footprint = None
        if not run.is_local(crs):
            if sheet.crs_fault:
                log.warn(sheet.crs_fault)
            footprint = Footprint(Crs(required_crs(crs, sheet.name, lambda: places)), *places.T)
        has_heights = _can_convert(run, sheet, crs, log)
        plan = run.plan(crs, footprint, has_heights=has_heights)
        plan.require_maps()
        pixel, resampling = inputs.positive("RESOLUTION"), _resampling(inputs, sheet, has_heights)

        def work(outputs: Outputs) -> None:
            migration = run.migration(plan, outputs)
            moving = RasterTransformation(sheet, migration, log, pixel=pixel)
            moving.write(outputs.file("OUTPUT"), resampling)
            outputs.crss.append(plan.target_crs)
            outputs.styles["OUTPUT"] = LayerStyle(style=None, name=sheet.name)
            run.publish(
                migration,
                outputs,
                data=described(tr("Input layer"), sheet.name, crs),
                outcomes=[moving.outcome(outputs.label("OUTPUT"))],
                sources=sheet.files,
            )

        return work


def _can_convert(run: MigrationRun, sheet: SourceRaster, crs: Any, log: Log) -> bool:
    """Tell whether VERTICAL has work to do on a raster. Ellipsoidal heights are refused."""
    if run.implies_heights:
        return may_be_terrain(sheet) and run.reaches(crs, sheet.height_record, sheet.name)
    has_heights = bool(run.settings.vertical) and is_terrain(sheet, log)
    if has_heights:
        refuse_ellipsoidal(crs, sheet.height_record.kind)
    return has_heights


def _resampling(inputs: Inputs, sheet: SourceRaster, has_heights: bool) -> str:
    method = METHODS[inputs.index("RESAMPLING")]
    if sheet.is_coded:
        if method not in ("", "near"):
            inputs.log.info("A paletted or 1-bit scan is resampled by nearest neighbour.")
        return "near"
    return method or usual_resampling(sheet, has_heights=has_heights)
