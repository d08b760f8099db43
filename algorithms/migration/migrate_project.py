"""Migrate a whole project: one target, one fit and one report for all its data."""

from __future__ import annotations

import os
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingOutputFile

from ...core.messages import GeodesyError, Message, joined
from ...crs.misprints import surely_meant, taken_as_meant
from ...host.log import Log
from ...host.threads import from_main_thread, on_main_thread
from ...host.translate import on_desktop, tr
from ...layers.storage.addresses import File
from ...layers.storage.layer_addresses import reading
from ...reports.data_sections import project_section
from ...reports.run_report import described
from ..base import parameters as p
from ..base.algorithm import MIGRATION, Work
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..base.overwrites import refuse_overwrites
from .chain_options import (
    migration_parameters,
    project_crs_parameter,
)
from .desktop_offer import offer_project
from .folder_run import (
    TRANSFORMATION_NAME,
    FolderAlgorithm,
    FolderRun,
    all_zones_parameter,
    count_outputs,
    edited_layers,
    folder_parameters,
    refuse_edits,
)
from .project_memory import ProjectMemory, record_transformation

if TYPE_CHECKING:
    from ...jobs.datasets.source_crs import SourceCrs
    from ...jobs.project.project_file import ProjectFile


class MigrateProject(FolderAlgorithm):
    ID = "migrateproject"
    GROUP = MIGRATION
    TITLE = Message("Migrate a whole project")
    SUMMARY = Message(
        "Copies a project and its data into a new folder, in the new CRS, with one fit and one "
        "report."
    )
    HELP = Message(
        "Open the project, choose OUTPUT and run. For centimetres, give CONTROL too. The folder "
        "gets the new project, its data, the report (report.html) and the saved transformation "
        "(transformation.json).\n"
        "Every layer, scan and drawing in the source CRS moves. Styles, joins, forms and layouts "
        "go on working, and labels turn with the grid.\n"
        "Broken layers stay where they are. So do layers in other CRSs, unless ALL_ZONES takes "
        "them. Warnings name whatever is left of the old system. The old project and its data are "
        "not changed."
    )
    TAGS = Message("migrate,project,all layers,batch,qgs,qgz,1965,2000,sk-42,ucs-2000,hdks,htrs96")

    def declare(self) -> list[Any]:
        kinds = tr("QGIS projects") + " (*.qgz *.qgs *.QGZ *.QGS)"
        project = tr("By default the open project.")
        terrains = tr("Names of raster layers for VERTICAL to convert, separated by commas.")
        folder = tr("A new or empty folder, for the project, its data and the report.")
        return [
            *p.advanced(
                p.file("INPUT", tr("Project"), project, optional=True, kinds=kinds),
                project_crs_parameter(),
            ),
            *migration_parameters(),
            all_zones_parameter(default=False),
            *folder_parameters(terrains=terrains, folder=folder),
            QgsProcessingOutputFile("PROJECT", tr("New project")),
            *count_outputs(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...jobs.project.project_job import ProjectTransformation

        log, run, project = inputs.log, FolderRun(inputs), _project(inputs)
        if inputs.file("INPUT"):
            run.projects.append(ProjectMemory.of_file(project.path, project.root, project.crs))
        crs = _source_crs(inputs, run, project)
        heights = run.heights({layer.name for layer in project.layers}.__contains__)
        run.keep_free(project.files)

        def work(outputs: Outputs) -> None:
            moving = ProjectTransformation(project, crs, heights, log)
            plan = run.plan_for(moving.sample)
            if not (plan.target_crs.isValid() or run.saved):
                raise GeodesyError("The new project needs a CRS. Set TARGET_CRS.")
            migration = run.migration(plan, outputs)
            record_transformation(project.root, TRANSFORMATION_NAME)
            outcomes = moving.write(outputs.folder("OUTPUT"), migration, run.taken)
            for one in outcomes:
                log.info("'{layer}': {text}", layer=one.name, text=one.sentences)
            path = outputs.results["PROJECT"] = os.path.join(run.folder, project.name)
            verdict = run.finish(
                migration,
                outputs,
                outcomes,
                data=described(tr("Project"), project.name, crs.qgis),
                drawings=moving.drawings,
                of_data=project_section(moving.contents),
            )
            if on_desktop():
                report = outputs.results["REPORT"]
                offer = partial(offer_project, path, report, verdict.value)
                outputs.afterwards.append(partial(on_main_thread, offer))

        return work


def _project(inputs: Inputs) -> ProjectFile:
    """Return INPUT, else the open project, once no output and no unsaved edit is in its way."""
    from ...jobs.project.project_file import ProjectFile

    path, current = inputs.file("INPUT"), inputs.context.project()
    edited = edited_layers(current)
    if path:
        project = ProjectFile(path)
        edited = reading(edited, [File(layer.path) for layer in project.layers if layer.path])
    refuse_edits(edited)
    if not path:
        if current is None or not current.mapLayers():
            raise GeodesyError("No project with layers is open. Open one, or set INPUT.")
        project = from_main_thread(partial(ProjectFile.of_open, current))
    files = [project.path, *(layer.path for layer in project.layers)]
    refuse_overwrites(inputs, [("INPUT", File(one)) for one in files if one])
    return project


def _source_crs(inputs: Inputs, run: FolderRun, project: ProjectFile) -> SourceCrs:
    from ...jobs.datasets.source_crs import SourceCrs
    from ...jobs.project.staying_layers import StayingLayers, candidates_of

    given = inputs.any_crs("SOURCE_CRS")
    layers = [layer for layer in project.layers if layer.has_geometry and layer.is_data]
    layers = [layer for layer in layers if not layer.is_missing] or layers
    if run.saved:
        crs = run.data_in(run.saved.start, takes_missing=True)
        if given is not None:
            run.require_start(given, project.name)
        if layers and not any(crs.holds(layer.crs) for layer in layers):
            end = SourceCrs(run.saved.end)
            nearest = max(layers, key=lambda layer: end.holds(layer.crs))
            run.require_start(nearest.crs, nearest.name)
        return crs
    if given is not None:
        return run.data_in(given)
    if (usual := run.usual_crs([layer.crs for layer in layers], project.crs)) is None:
        staying = StayingLayers(Log(None))
        staying.check_others(layers)
        staying.refuse_if_any()
        raise GeodesyError(
            "No layer of the project is on an old datum. Set SOURCE_CRS to the CRS of those that "
            "are to move; assign it first to any that have none. {others}",
            others=joined(candidates_of([layer for layer in layers if not layer.crs.isValid()])),
        )
    crs = run.data_in(usual)
    for layer in layers:
        if crs.holds(layer.crs) and (meant := surely_meant(layer.crs)):
            inputs.log.warn(taken_as_meant(layer.name, meant))
    return crs
