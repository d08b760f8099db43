"""Migrate a whole project: one target, one fit and one report for all its data."""

from __future__ import annotations

import os
from functools import partial
from html import escape
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any

from qgis import utils
from qgis.core import Qgis, QgsProcessingOutputFile
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...core.messages import GeodesyError, Message, listed
from ...crs.misprints import surely_meant, taken_as_meant
from ...host.log import Log
from ...host.threads import from_main_thread, on_main_thread
from ...host.translate import on_desktop, tr
from ...jobs.verdict import INCOMPLETE, REMARKS
from ...layers.output.errors import writing
from ...layers.storage.addresses import File
from ...layers.storage.layer_addresses import reading
from ...reports.data_sections import csv_file, project_section
from ...reports.run_report import described
from ...transform.models.poland import Vertical
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.features import changed_output, failed_output
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..base.overwrites import refuse_overwrites, written
from ..options.fit_outputs import fit_outputs
from ..options.run_account import verdict_output
from .chain_options import (
    migration_parameters,
    project_crs_parameter,
    saving_parameter,
    vertical_parameter,
)
from .migration_run import SAVING, MigrationRun
from .project_memory import ProjectMemory, record_transformation

REPORT_NAME, TABLE_NAME = "report.html", "report.csv"
TRANSFORMATION_NAME = "transformation.json"


if TYPE_CHECKING:
    from ...jobs.datasets.dataset_copy import HeightChoice
    from ...jobs.datasets.source_crs import SourceCrs
    from ...jobs.project.project_file import ProjectFile


class MigrateProject(GeodesyAlgorithm):
    ID = "migrateproject"
    GROUP = MIGRATION
    TITLE = Message("Migrate a whole project")
    SUMMARY = Message(
        "Copies a project and its data into a new folder, in the new CRS, with one fit and one "
        "report."
    )
    HELP = Message(
        "Every layer, scan and drawing in the source CRS moves as 'Migrate layer' would move it. "
        "Files are copied whole. Styles, joins, forms and layouts go on working, and labels turn "
        "with the grid.\n"
        "Layers in other CRSs stay where they are, and so do broken ones. Warnings name whatever "
        "is left of the old system. The old project and its data are not changed."
    )
    TAGS = Message("migrate,project,all layers,batch,qgs,qgz,1965,2000,sk-42,ucs-2000,hdks,htrs96")

    def declare(self) -> list[Any]:
        kinds = tr("QGIS projects") + " (*.qgz *.qgs *.QGZ *.QGS)"
        project = tr("By default the open project.")
        fields = tr(
            "Names of attributes with heights for VERTICAL to convert, in any layer, separated by "
            "commas. Each gets a new field, NAME_new."
        )
        terrains = tr("Names of raster layers for VERTICAL to convert, separated by commas.")
        folder = tr("A new or empty folder, for the project, its data and the report.")
        residuals, report, *numbers = fit_outputs()
        for optional in (residuals, report):
            optional.setCreateByDefault(False)
        report.setHelp(tr("By default report.html, in the new folder."))
        saving = saving_parameter()
        saving.setHelp(tr("A further copy. The new folder always holds transformation.json."))
        return [
            *p.advanced(
                p.file("INPUT", tr("Project"), project, optional=True, kinds=kinds),
                project_crs_parameter(),
            ),
            *migration_parameters(),
            vertical_parameter(),
            *p.advanced(
                p.string("HEIGHT_FIELDS", tr("Height fields to convert"), fields),
                p.string("TERRAINS", tr("Terrain models to convert"), terrains),
            ),
            p.folder_output("OUTPUT", tr("New folder"), folder),
            residuals,
            report,
            *p.advanced(saving),
            *numbers,
            # QGIS's batch dialog ends in a traceback after any output of the type HTML.
            QgsProcessingOutputFile("REPORT", report.description()),
            QgsProcessingOutputFile("PROJECT", tr("New project")),
            failed_output(),
            changed_output(),
            verdict_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...jobs.project.project_job import ProjectTransformation
        from ...reports.run_report import entities_left

        log, folder = inputs.log, inputs.output_file("OUTPUT")
        run, project = MigrationRun(inputs), _project(inputs)
        if inputs.file("INPUT"):
            run.projects.append(ProjectMemory.of_file(project.path, project.root, project.crs))
        crs = _source_crs(inputs, run, project)
        heights = _heights(inputs, project, run.settings.vertical)
        inputs.default_file(SAVING, os.path.join(folder, TRANSFORMATION_NAME))
        inputs.default_file("REPORT", os.path.join(folder, REPORT_NAME))
        saves_elsewhere = _within(folder, [inputs.output_file(SAVING)]) != [TRANSFORMATION_NAME]
        taken = _others_in(folder, inputs, project)
        if on_desktop() and inputs.destination("OUTPUT") in ("", "TEMPORARY_OUTPUT"):
            log.warn("OUTPUT is temporary, and is deleted when QGIS closes. Copy it elsewhere.")

        def work(outputs: Outputs) -> None:
            moving = ProjectTransformation(project, crs, heights, log)
            plan = run.plan(crs.qgis, moving.footprint, has_heights=True)
            plan.require_maps()
            if not (plan.target_crs.isValid() or run.saved):
                raise GeodesyError("The new project needs a CRS. Set TARGET_CRS.")
            migration = run.migration(plan, outputs)
            new = outputs.folder("OUTPUT")
            record_transformation(project.root, TRANSFORMATION_NAME)
            outcomes = moving.write(new, migration, [*taken, TABLE_NAME, TRANSFORMATION_NAME])
            for one in outcomes:
                log.info("'{layer}': {text}", layer=one.name, text=one.sentences)
            path = os.path.join(folder, project.name)
            outputs.results.update(PROJECT=path, FAILED=sum(one.failed or 0 for one in outcomes))
            outputs.results["CHANGED"] = sum(one.tally.changed for one in outcomes if one.tally)
            outputs.crss.append(plan.target_crs)
            own = [block for drawing in moving.drawings for block in entities_left(*drawing)]
            data = described(tr("Project"), project.name, crs.qgis)
            counts = project_section(moving.contents)
            verdict = run.publish(
                migration, outputs, data=data, outcomes=outcomes, of_data=counts, own=own
            )
            if run.file and saves_elsewhere:
                with writing(TRANSFORMATION_NAME):
                    Path(new.path, TRANSFORMATION_NAME).write_bytes(run.file.content)
            with writing(TABLE_NAME):
                Path(new.path, TABLE_NAME).write_bytes(csv_file(outcomes, log.omissions))
            if on_desktop():
                report = outputs.results["REPORT"]
                offer = partial(offer_to_open, path, report, verdict.value)
                outputs.afterwards.append(partial(on_main_thread, offer))

        return work


def _project(inputs: Inputs) -> ProjectFile:
    """Return INPUT, else the open project, once no output and no unsaved edit is in its way."""
    from ...jobs.project.project_file import ProjectFile

    path, current = inputs.file("INPUT"), inputs.context.project()
    live = [] if current is None else list(current.mapLayers().values())
    edited = [layer for layer in live if layer.isEditable() and layer.isModified()]
    if path:
        project = ProjectFile(path)
        edited = reading(edited, [File(layer.path) for layer in project.layers if layer.path])
    if edited:
        raise GeodesyError(
            "These layers have unsaved edits: {names}. Save or discard them first.",
            names=listed(layer.name() for layer in edited),
        )
    if not path:
        if not live:
            raise GeodesyError("No project with layers is open. Open one, or set INPUT.")
        project = from_main_thread(partial(ProjectFile.of_open, current))
    files = [project.path, *(layer.path for layer in project.layers)]
    refuse_overwrites(inputs, [("INPUT", File(one)) for one in files if one])
    return project


def _source_crs(inputs: Inputs, run: MigrationRun, project: ProjectFile) -> SourceCrs:
    from ...jobs.datasets.source_crs import SourceCrs, is_old
    from ...jobs.project.staying_layers import StayingLayers

    given = inputs.any_crs("SOURCE_CRS")
    layers = [layer for layer in project.layers if layer.has_geometry and layer.is_data]
    layers = [layer for layer in layers if not layer.is_missing] or layers
    if run.saved:
        crs = SourceCrs(run.saved.start, takes_missing=True)
        if given is not None:
            run.require_start(given, project.name)
        if layers and not any(crs.holds(layer.crs) for layer in layers):
            end = SourceCrs(run.saved.end)
            nearest = max(layers, key=lambda layer: end.holds(layer.crs))
            run.require_start(nearest.crs, nearest.name)
        return crs
    if given is not None:
        return SourceCrs(given)
    try:
        crss = [layer.crs for layer in layers]
        crs = SourceCrs.most_used(crss, project.crs, has_control=run.is_fitted)
    except GeodesyError:
        if not any(is_old(layer.crs) for layer in layers):
            staying = StayingLayers(Log(None))
            staying.check_others(layers)
            staying.refuse_if_any()
        raise
    for layer in layers:
        if crs.holds(layer.crs) and (meant := surely_meant(layer.crs)):
            inputs.log.warn(taken_as_meant(layer.name, meant))
    return crs


def _heights(inputs: Inputs, project: ProjectFile, vertical: Vertical) -> HeightChoice | None:
    from ...jobs.datasets.dataset_copy import HeightChoice

    fields = inputs.names("HEIGHT_FIELDS", lambda text: False)
    terrains = inputs.names("TERRAINS", {layer.name for layer in project.layers}.__contains__)
    if vertical is not Vertical.KEEP:
        return HeightChoice(fields, terrains)
    if fields or terrains:
        inputs.log.warn("HEIGHT_FIELDS and TERRAINS have no effect unless VERTICAL is set.")
    return None


def _others_in(folder: str, inputs: Inputs, project: ProjectFile) -> list[str]:
    """Return the relative paths of the other outputs, for the copies to keep clear of."""
    paths = [one.path for one in written(inputs, "RESIDUALS") if isinstance(one, File)]
    taken = _within(folder, [inputs.output_file("REPORT"), *paths])
    taken += [
        one for one in _within(folder, [inputs.output_file(SAVING)]) if one != TRANSFORMATION_NAME
    ]
    for name in (*project.files, TABLE_NAME, TRANSFORMATION_NAME):
        if name.casefold() in map(str.casefold, taken):
            raise GeodesyError(
                "The new folder needs the name {name} itself. Choose another.", name=name
            )
    return taken


def _within(folder: str, paths: list[str]) -> list[str]:
    """Return those of some paths that are in a folder, relative to it."""
    home, real = PurePath(os.path.realpath(folder)), map(PurePath, map(os.path.realpath, paths))
    return [one.relative_to(home).as_posix() for one in real if one.is_relative_to(home)]


def offer_to_open(path: str, report: str, verdict: str) -> None:
    """Put buttons into the message bar, where they stay until the project is opened.

    They replace those of an earlier run on that project, which this one has likely corrected.
    """
    bar, copy = utils.iface.messageBar(), PurePath(path)
    name = f"geodesy offer: {copy.name}"
    for earlier in bar.items():
        if earlier.objectName() == name:
            bar.popWidget(earlier)
    title, level = tr("The project is migrated"), Qgis.MessageLevel.Success
    if verdict == REMARKS:
        title, level = tr("Migrated with warnings; read the report"), Qgis.MessageLevel.Warning
    elif verdict == INCOMPLETE:
        title = tr("The migration is incomplete; read the report")
        level = Qgis.MessageLevel.Critical
    message = bar.createMessage(title, escape(os.path.join(copy.parent.name, copy.name)))
    message.setObjectName(name)
    actions = {
        tr("Report"): lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(os.path.abspath(report))),
        tr("Open the new project"): lambda: _open(path, message),
    }
    for label, action in actions.items():
        button = QPushButton(label, message)
        button.clicked.connect(action)
        message.layout().addWidget(button)
    bar.pushWidget(message, level, 0)


def _open(path: str, message: Any) -> None:
    """addProject alone would drop unsaved changes without asking."""
    if utils.iface.newProject(True):
        utils.iface.messageBar().popWidget(message)
        utils.iface.addProject(path)
