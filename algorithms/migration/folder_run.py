"""What the migrations of a project and of a folder share: a new folder, one fit and one report."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path, PurePath
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import QgsProcessingOutputFile

from ...core.messages import GeodesyError, listed
from ...formats.dxf.drawing import Findings
from ...host.dialog import is_in_dialog
from ...host.translate import on_desktop, tr
from ...jobs.datasets.source_crs import SourceCrs
from ...jobs.outcome import Outcome
from ...jobs.verdict import Verdict
from ...layers.output.errors import writing
from ...layers.storage.addresses import File
from ...layers.storage.destination import TEMPORARY
from ...reports.data_sections import csv_file
from ...reports.run_report import Input, entities_left
from ...transform.migration import Migration, MigrationPlan
from ...transform.models.poland import Vertical
from ..base import parameters as p
from ..base.algorithm import GeodesyAlgorithm
from ..base.features import changed_output, failed_output
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..base.overwrites import written
from ..options.fit_outputs import fit_outputs
from ..options.run_account import verdict_output
from .chain_options import saving_parameter, vertical_parameter
from .migration_run import SAVING, MigrationRun

if TYPE_CHECKING:
    from ...jobs.datasets.data_sample import DataSample
    from ...jobs.datasets.dataset_copy import HeightChoice

REPORT_NAME, TABLE_NAME = "report.html", "report.csv"
TRANSFORMATION_NAME = "transformation.json"


def all_zones_parameter(default: bool) -> p.Definition:
    """The parameter ALL_ZONES."""
    text = tr(
        "Also move the data in other CRSs on the source's datum, such as both zones of HDKS. All "
        "of it goes to the one target, by one fit. Old control points may be in several zones."
    )
    return p.switch("ALL_ZONES", tr("All zones of the datum"), text, default)


def folder_parameters(*, terrains: str, folder: str) -> list[Any]:
    """Return the definitions for heights and of the outputs, given the help of two of them."""
    fields = tr(
        "Names of attributes with heights for VERTICAL to convert, in any layer, separated by "
        "commas. Each gets a new field, NAME_new."
    )
    residuals, report, *numbers = fit_outputs()
    for optional in (residuals, report):
        optional.setCreateByDefault(False)
    # The dialog says "[Skip output]" of these two, which the new folder holds all the same.
    report.setDescription(tr("Another place for the report"))
    report.setHelp(tr("Leave it empty to have the report in the new folder, as report.html."))
    saving = saving_parameter()
    saving.setDescription(tr("Another copy of the transformation"))
    saving.setHelp(tr("The new folder always holds one, as transformation.json."))
    return [
        vertical_parameter(),
        *p.advanced(
            p.string("HEIGHT_FIELDS", tr("Height fields to convert"), fields),
            p.string("TERRAINS", tr("Terrain models to convert"), terrains),
        ),
        p.folder_output("OUTPUT", tr("New folder"), folder),
        residuals,
        report,
        saving,
        *numbers,
        # QGIS's batch dialog ends in a traceback after any output of the type HTML.
        QgsProcessingOutputFile("REPORT", tr("Report")),
    ]


def count_outputs() -> list[Any]:
    """Return the outputs FAILED, CHANGED and VERDICT."""
    return [failed_output(), changed_output(), verdict_output()]


class FolderAlgorithm(GeodesyAlgorithm):
    """An algorithm whose result is the new folder OUTPUT, which its dialog asks the user for."""

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        if is_in_dialog(self) and parameters.get("OUTPUT") in TEMPORARY:
            return False, tr(
                "Choose a new or empty folder for the result, in “{label}”. A temporary one would "
                "be deleted when QGIS closes, and the whole migration with it.",
                label=self.parameterDefinition("OUTPUT").description(),
            )
        return super().checkParameterValues(parameters, context)


class FolderRun(MigrationRun):
    """A migration of many datasets into the new folder OUTPUT."""

    def __init__(self, inputs: Inputs) -> None:
        self.folder = inputs.output_file("OUTPUT")
        super().__init__(inputs)
        inputs.default_file(SAVING, os.path.join(self.folder, TRANSFORMATION_NAME))
        inputs.default_file("REPORT", os.path.join(self.folder, REPORT_NAME))
        saved_as = names_within(self.folder, [inputs.output_file(SAVING)])
        self._saves_elsewhere = saved_as != [TRANSFORMATION_NAME]
        paths = [one.path for one in written(inputs, "RESIDUALS") if isinstance(one, File)]
        #: The relative paths of the outputs that the user may name, where they are in the folder.
        self._named = names_within(self.folder, [inputs.output_file("REPORT"), *paths])
        self._named += saved_as * self._saves_elsewhere
        self.keep_free([TABLE_NAME, TRANSFORMATION_NAME])
        if on_desktop() and inputs.destination("OUTPUT") in TEMPORARY:
            self._log.warn(
                "OUTPUT is temporary, and is deleted when QGIS closes. Copy it elsewhere."
            )

    @property
    def taken(self) -> list[str]:
        """The relative paths of the run's own files, for the copies to keep clear of."""
        return [*self._named, TABLE_NAME, TRANSFORMATION_NAME]

    def keep_free(self, names: Sequence[str]) -> None:
        """Refuse an output that would take one of some names in the folder."""
        for name in names:
            if name.casefold() in map(str.casefold, self._named):
                raise GeodesyError(
                    "The new folder needs the name {name} itself. Choose another.", name=name
                )

    def heights(self, is_terrain: Callable[[str], bool]) -> HeightChoice | None:
        """Return what VERTICAL converts beside Z; None if all heights are to be kept."""
        from ...jobs.datasets.dataset_copy import HeightChoice  # on first use

        fields = self._inputs.names("HEIGHT_FIELDS", lambda text: False)
        terrains = self._inputs.names("TERRAINS", is_terrain)
        if self.settings.vertical is not Vertical.KEEP:
            return HeightChoice(fields, terrains)
        if fields or terrains:
            self._log.warn("HEIGHT_FIELDS and TERRAINS have no effect unless VERTICAL is set.")
        return None

    def usual_crs(self, crss: Sequence[Any], shown: Any) -> Any:
        """Return the old CRS that most data is in, if any is. ``shown`` settles a tie."""
        return SourceCrs.most_used(
            crss, shown, has_control=self.is_fitted, all_zones=self.all_zones
        )

    def plan_for(self, sample: DataSample) -> MigrationPlan:
        """Return the one plan for all the data."""
        crs, zones = sample.crs.qgis, sample.other_zones
        plan = self.plan(crs, sample.footprint, has_heights=True, other_zones=zones)
        plan.require_maps()
        return plan

    def finish(
        self,
        migration: Migration,
        outputs: Outputs,
        outcomes: Sequence[Outcome],
        *,
        data: Input,
        drawings: Sequence[tuple[str, Findings]],
        of_data: Sequence[str] = (),
    ) -> Verdict:
        """Count and judge what became of the data, and write the run's own files."""
        outputs.results["FAILED"] = sum(one.failed or 0 for one in outcomes)
        outputs.results["CHANGED"] = sum(one.tally.changed for one in outcomes if one.tally)
        outputs.crss.append(migration.plan.target_crs)
        own = [block for drawing in drawings for block in entities_left(*drawing)]
        verdict = self.publish(
            migration, outputs, data=data, outcomes=outcomes, of_data=of_data, own=own
        )
        new = outputs.folder("OUTPUT").path
        if self.file and self._saves_elsewhere:
            with writing(TRANSFORMATION_NAME):
                Path(new, TRANSFORMATION_NAME).write_bytes(self.file.content)
        with writing(TABLE_NAME):
            Path(new, TABLE_NAME).write_bytes(csv_file(outcomes, self._log.omissions))
        return verdict


def edited_layers(project: Any) -> list[Any]:
    """Return the layers with unsaved edits in the open project, if there is one."""
    layers = project.mapLayers().values() if project is not None else ()
    return [layer for layer in layers if layer.isEditable() and layer.isModified()]


def refuse_edits(edited: Sequence[Any]) -> None:
    """Refuse to go on if there are any such layers, since their edits would not move."""
    if edited:
        raise GeodesyError(
            "These layers have unsaved edits: {names}. Save or discard them first.",
            names=listed(layer.name() for layer in edited),
        )


def names_within(folder: str, paths: list[str]) -> list[str]:
    """Return those of some paths that are in a folder, relative to it."""
    home = PurePath(os.path.realpath(folder))
    real = (PurePath(os.path.realpath(one)) for one in paths if one)
    return [one.relative_to(home).as_posix() for one in real if one.is_relative_to(home)]
