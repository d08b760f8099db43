"""Export the migration as an NTv2 grid, for other programs and for drawing on the fly."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.messages import Message
from ...host.translate import tr
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..options.fit_outputs import fit_outputs
from .chain_options import migration_parameters
from .grid_migration import GridMigration


class ExportGrid(GeodesyAlgorithm):
    ID = "exportgrid"
    GROUP = MIGRATION
    TITLE = Message("Save migration as NTv2 grid")
    SUMMARY = Message("Writes what 'Migrate layer' does as a grid that other programs can use.")
    HELP = Message(
        "The grid holds the datum shift, the corrections and the fit. CAD programs, PostGIS, GDAL "
        "and field controllers get the same result with it, within the error that is reported."
    )
    TAGS = Message("ntv2,gsb,grid,export,proj,pipeline,cad,postgis,on the fly,1965,2000")

    def declare(self) -> list[Any]:
        error = tr("How far the grid may depart from the transformation. It decides the spacing.")
        use = tr("The project then draws and reprojects the old layers through the grid.")
        return [
            p.crs("SOURCE_CRS", tr("Source CRS"), tr("The CRS of the old data.")),
            p.extent("EXTENT", tr("Extent"), tr("What the grid must cover."), optional=False),
            *migration_parameters(),
            p.number("GRID_ERROR", tr("Error of the grid (m)"), error, 0.001),
            p.switch("USE_IN_PROJECT", tr("Use the grid in this project"), use),
            p.file_output("OUTPUT", tr("Grid"), tr("An NTv2 file."), "NTv2 (*.gsb)"),
            *fit_outputs(),
            QgsProcessingOutputNumber("MAX_ERROR", tr("Largest error of the grid (m)")),
            QgsProcessingOutputString("PIPELINE", tr("PROJ string")),
        ]

    def plan(self, inputs: Inputs) -> Work:
        return GridMigration(inputs).run
