"""Migrate whole folder: the same tree and names, with one fit and one report."""

from __future__ import annotations

import os
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import GeodesyError, Message, ParameterId, errors_named
from ...crs.candidates import national_search
from ...crs.definition import crs_label
from ...formats.lists.frame import AxisOrder
from ...host.threads import on_main_thread
from ...host.translate import on_desktop, tr
from ...jobs.datasets.source_crs import SourceCrs
from ...layers.batch import as_id
from ...layers.storage.addresses import File
from ...layers.storage.layer_addresses import LayerAddress
from ...reports.run_report import described
from ..base import parameters as p
from ..base.algorithm import MIGRATION, Work
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..base.overwrites import written
from .chain_options import migration_parameters
from .desktop_offer import offer_folder
from .folder_run import (
    FolderAlgorithm,
    FolderRun,
    all_zones_parameter,
    count_outputs,
    edited_layers,
    folder_parameters,
    names_within,
    refuse_edits,
)

if TYPE_CHECKING:
    from ...jobs.archive.crs_choice import CrsChoices
    from ...jobs.archive.inventory import Row

#: An inventory in one of these is read as a layer.
_LAYER_FILES = (".gpkg", ".sqlite", ".shp", ".dbf", ".geojson", ".fgb", ".gml", ".tab")


class MigrateFolder(FolderAlgorithm):
    ID = "migratefolder"
    GROUP = MIGRATION
    TITLE = Message("Migrate whole folder")
    SUMMARY = Message(
        "Copies an archive into a new folder, with the same tree and names, and its old data in "
        "the new CRS."
    )
    HELP = Message(
        "Choose INPUT and OUTPUT, and run. The new folder also gets the report (report.html) and "
        "the saved transformation (transformation.json). If some files have no CRS or a wrong "
        "one, run 'Recognise CRS' first, and give its table in INVENTORY.\n"
        "Shapefiles, GeoPackages, DXF drawings and coordinate lists keep their format. Other "
        "vector files become GeoPackages, and scans GeoTIFFs.\n"
        "A dataset's CRS comes from INVENTORY; else from the file, if its numbers agree; else from "
        "SOURCE_CRS, if its numbers fit that and not the target too.\n"
        "Modern data and all other files are copied unchanged. So is data that is in doubt or "
        "cannot be read, with a warning. The old folder is not changed."
    )
    TAGS = Message(
        "migrate,folder,archive,directory,batch,all files,1965,2000,sk-42,ucs-2000,hdks,htrs96"
    )

    def declare(self) -> list[Any]:
        inventory = tr(
            "The table from 'Recognise CRS' (geodesy:identifycrs), with its column crs as you have "
            "corrected it: a layer, a CSV file or a workbook."
        )
        source = tr(
            "The old CRS, which also stands for files that have none. By default the old CRS that "
            "most datasets are in, and then it stands for no other."
        )
        terrains = tr("Files of rasters for VERTICAL to convert, separated by commas.")
        folder = tr("A new or empty folder, outside the old one.")
        declared = [
            p.folder(
                "INPUT",
                tr("Old folder"),
                tr("It is copied with all its sub-folders."),
                optional=False,
            ),
            p.table("INVENTORY", tr("Inventory"), inventory),
            p.crs("SOURCE_CRS", tr("Source CRS"), source, optional=True),
            *migration_parameters(),
            all_zones_parameter(default=True),
            *folder_parameters(terrains=terrains, folder=folder),
            *count_outputs(),
        ]
        (order,) = (one for one in declared if one.name() == "AXIS_ORDER")
        order.setDescription(tr("Axis order of control points and lists"))
        return declared

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...jobs.archive.crs_choice import CrsChoices
        from ...jobs.archive.folder_contents import FolderContents
        from ...jobs.archive.folder_job import FolderTransformation
        from ...jobs.archive.folder_tree import FolderTree
        from ...jobs.archive.inventory import Inventory, rows_of_file
        from ...jobs.archive.new_tree import require_room
        from ...jobs.datasets.copies import CHECKING
        from ...jobs.datasets.data_sample import DataSample

        log, old, run = inputs.log, inputs.file("INPUT"), FolderRun(inputs)
        _refuse_writing_into(old, inputs)
        edited = edited_layers(inputs.context.project())
        refuse_edits([layer for layer in edited if names_within(old, [_file_of(layer)])])
        table = _inventory_table(inputs)
        given, order = inputs.any_crs("SOURCE_CRS"), inputs.choice("AXIS_ORDER", AxisOrder)
        if run.saved and given is not None:
            run.require_start(given, "SOURCE_CRS")
        heights = run.heights(lambda text: os.path.isfile(os.path.join(old, text)))
        control = inputs.file("CONTROL")

        def work(outputs: Outputs) -> None:
            tree = FolderTree(old, log)
            require_room(tree, run.folder)
            with errors_named(ParameterId("INVENTORY")):
                rows = rows_of_file(table, tree.files, log) if isinstance(table, str) else table
                inventory = Inventory(rows)
            others = {tree.name_of(control) if control else "", *run.taken}
            files = FolderContents(tree, national_search(), others).datasets(log.part(0, CHECKING))
            with errors_named(ParameterId("INVENTORY")):
                choices = CrsChoices(files, inventory)
                inventory.check_all_used(log)
            crs = _source_crs(choices, given, run)
            sample = DataSample(crs, choices.samples(crs))
            plan = run.plan_for(sample)
            choices.settle(plan.target_crs)
            moving = FolderTransformation(tree, choices, sample, order, log)
            if heights:
                moving.choose_heights(heights)
            migration = run.migration(plan, outputs)
            outcomes = moving.write(outputs.folder("OUTPUT"), migration, run.taken)
            moved = sum(one.movement is not None for one in outcomes)
            log.info(
                "Datasets that have moved: {moved}. Left as they were, with a warning: {left}.",
                moved=moved,
                left=sum(bool(one.left) and one.movement is None for one in outcomes),
            )
            data = described(tr("Old folder"), tree.root, crs.qgis)
            verdict = run.finish(migration, outputs, outcomes, data=data, drawings=moving.drawings)
            if on_desktop():
                offer = partial(offer_folder, run.folder, outputs.results["REPORT"], verdict.value)
                outputs.afterwards.append(partial(on_main_thread, offer))

        return work


def _source_crs(choices: CrsChoices, given: Any, run: FolderRun) -> SourceCrs:
    """Return what moves. Only a CRS that the user has named stands for files that have none."""
    from ...jobs.archive.identification import UNKNOWN

    named = given if given is not None or not run.saved else run.saved.start
    known = [one.crs for one in choices if one.crs is not None]
    start = run.saved.start if run.saved else named
    if start is None:
        start = run.usual_crs(known, QgsCoordinateReferenceSystem())
    if start is None and run.is_fitted and any(one.identity.status == UNKNOWN for one in choices):
        start = named = QgsCoordinateReferenceSystem()
    if start is None:
        raise GeodesyError(
            "No dataset of the folder is known to be on an old datum. Set SOURCE_CRS, or give "
            "INVENTORY, which 'Recognise CRS' (geodesy:identifycrs) writes. {cause}",
            cause=_first_doubt(choices),
        )
    if named is not None:
        choices.assume(named)
    crs = run.data_in(start)
    choices.doubt_modern(crs)
    if not any(one.doubt or (one.crs is not None and crs.holds(one.crs)) for one in choices):
        if run.saved and known:
            run.require_start(known[0], os.path.basename(run.folder))
        raise GeodesyError(
            "The folder has no data in {crs}. Set SOURCE_CRS to that of its data: {others}.",
            crs=crs_label(start),
            others=", ".join(dict.fromkeys(map(crs_label, known))) or "—",
        )
    return crs


def _first_doubt(choices: CrsChoices) -> Message | str:
    for one in (one for one in choices if one.doubt):
        return Message("'{layer}': {text}", layer=one.label, text=one.identity.finding)
    return ""


def _refuse_writing_into(old: str, inputs: Inputs) -> None:
    for name in (one.name() for one in inputs.algorithm.destinationParameterDefinitions()):
        paths = [one.path for one in written(inputs, name) if isinstance(one, File)]
        paths += [inputs.output_file(name)] if name == "OUTPUT" else []
        if names_within(old, paths):
            raise GeodesyError(
                "{name} is inside the old folder, which must not change. Choose a place beside it.",
                name=ParameterId(name),
            )


def _inventory_table(inputs: Inputs) -> str | list[Row] | None:
    """Return the path of a text file or a workbook, unless that is being edited; else the rows."""
    value = inputs.raw("INVENTORY")
    if value is None:
        return None
    if isinstance(value, str) and _is_plain_table(value):
        return value
    layer = inputs.layer("INVENTORY")
    if layer is not None and not layer.isModified() and _is_plain_table(_file_of(layer)):
        return _file_of(layer)
    return list(_rows_of_layer(inputs.source("INVENTORY").qgis))


def _file_of(layer: Any) -> str:
    return LayerAddress(layer.providerType(), layer.source()).path


def _is_plain_table(path: str) -> bool:
    return os.path.isfile(path) and not path.lower().endswith(_LAYER_FILES)


def _rows_of_layer(source: Any) -> Iterator[Row]:
    yield 0, source.fields().names()
    for number, feature in enumerate(source.getFeatures(), 1):
        yield number, list(map(as_id, feature.attributes()))
