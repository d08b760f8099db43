"""Migrate a raster: a scanned sheet or a terrain model, by the chain of ``migrate``."""

from __future__ import annotations

from typing import Any

from ...core.messages import Message
from ...host.translate import tr
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..options.fit_outputs import fit_outputs
from .chain_options import migration_parameters, vertical_parameter
from .raster_migration import RasterMigration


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
        crs = tr("For a raster that has none, such as one with a world file.")
        return [
            p.raster("INPUT", tr("Input layer"), tr("A georeferenced raster file.")),
            p.crs("SOURCE_CRS", tr("Source CRS"), crs, optional=True),
            *migration_parameters(),
            vertical_parameter(),
            *p.advanced(
                p.choice("RESAMPLING", tr("Resampling"), resampling, methods),
                p.number("RESOLUTION", tr("Pixel size"), size, decimals=9),
            ),
            p.raster_output("OUTPUT", tr("Migrated"), tr("A GeoTIFF.")),
            *fit_outputs(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        return RasterMigration(inputs).run
