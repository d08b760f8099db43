"""Migrate a CAD drawing, whole, by the chain of ``migrate``."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber

from ...core.messages import GeodesyError, Message
from ...crs.candidates import numbers_fit
from ...crs.definition import crs_name, on_ellipsoid
from ...host.translate import tr
from ...layers.footprint import Footprint
from ...layers.height_record import HeightType
from ...reports.run_report import described
from ...transform.height_labels import refuse_ellipsoidal
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.inputs import Inputs, missing_error
from ..base.outputs import Outputs
from ..options.fit_outputs import fit_outputs
from ..options.run_account import verdict_output
from .chain_options import (
    migration_parameters,
    saving_parameter,
    vertical_parameter,
)
from .migration_run import MigrationRun


class MigrateDxf(GeodesyAlgorithm):
    ID = "migratedxf"
    GROUP = MIGRATION
    TITLE = Message("Migrate whole CAD drawing")
    SUMMARY = Message("Moves a DXF drawing whole, with its symbols, text, colours and layouts.")
    HELP = Message(
        "Each point lands where 'Migrate layer' puts it. Text, symbols, arcs and hatches are "
        "turned and scaled with the grid. All else in the file stays as it is.\n"
        "What cannot be moved stays where it was, and the log names it."
    )
    TAGS = Message("migrate,dxf,dwg,cad,drawing,base map,autocad,microstation,1965,2000")

    def declare(self) -> list[Any]:
        drawing = tr("An ASCII DXF file, R12 to 2018. Save a DWG as DXF first.")
        crs = tr("A drawing names none. Leave it empty for a local grid with control points.")
        return [
            p.file("INPUT", tr("Drawing"), drawing, kinds="DXF (*.dxf *.DXF)"),
            p.crs("SOURCE_CRS", tr("Source CRS"), crs, optional=True),
            *migration_parameters(),
            vertical_parameter(),
            p.file_output("OUTPUT", tr("Migrated"), tr("A DXF file."), "DXF (*.dxf)"),
            *fit_outputs(),
            saving_parameter(),
            QgsProcessingOutputNumber("FAILED", tr("Number of entities left where they were")),
            verdict_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...formats.dxf.dxf_file import DxfFile
        from ...jobs.drawing_extent import DrawingExtent
        from ...jobs.drawing_job import DrawingTransformation, read_drawing, require_plane
        from ...reports.run_report import drawing_sections

        path, log = inputs.file("INPUT"), inputs.log
        if not path:
            raise missing_error("INPUT")
        if not inputs.output_file("OUTPUT").lower().endswith(".dxf"):
            raise GeodesyError("OUTPUT must be a DXF file. End its name with .dxf.")
        run = MigrationRun(inputs)
        settings = run.settings
        source_crs = run.source_crs(QgsCoordinateReferenceSystem(), os.path.basename(path))
        require_plane(source_crs, "SOURCE_CRS")
        if settings.target_crs is not None:
            require_plane(settings.target_crs, "TARGET_CRS")
        if settings.vertical:
            refuse_ellipsoidal(source_crs, HeightType.AUTOMATIC)
        crs = on_ellipsoid(source_crs)

        def work(outputs: Outputs) -> None:
            with DxfFile(path) as file:
                drawing = read_drawing(file, log)
                run.refuse_results(drawing.sample[:, :2], file.name)
                if not (crs or run.is_fitted):
                    raise GeodesyError(
                        "A drawing names no CRS. Set SOURCE_CRS, or for a local grid give CONTROL "
                        "and TARGET_CRS. {others}",
                        others=numbers_fit(drawing.sample[:, :2]),
                    )
                extent, footprint = None, None
                if crs:
                    extent, points = DrawingExtent.in_crs(drawing, crs)
                    footprint = Footprint(crs, *points.T)
                plan = run.plan(source_crs, footprint, has_heights=True)
                migration = run.migration(plan, outputs)
                extent = extent or DrawingExtent.around(drawing, migration.landmarks)
                moving = DrawingTransformation(drawing, extent, migration, log)
                findings = moving.write(outputs.file("OUTPUT"))
            if plan.target_crs.isValid():
                log.info(
                    "Entities moved: {count}. A DXF file names no CRS: assign {crs} when you open "
                    "it.",
                    count=sum(findings.moved.values()),
                    crs=crs_name(plan.target_crs),
                )
            if plan.vertical and not (moving.has_heights or run.implies_heights):
                log.warn(
                    "VERTICAL has nothing to convert: every Z in '{name}' is 0. Heights that are "
                    "written as text or attributes are kept.",
                    name=file.name,
                )
            outcome = moving.outcome(outputs.label("OUTPUT"), findings)
            outputs.results["FAILED"] = outcome.failed
            run.publish(
                migration,
                outputs,
                data=described(tr("Drawing"), file.name, source_crs),
                outcomes=[outcome],
                sources=[path],
                own=drawing_sections(findings, moving.entities),
            )

        return work
