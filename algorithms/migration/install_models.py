"""Install the national models."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingOutputFolder

from ...core.messages import Message
from ...host.translate import tr
from ..base import parameters as p
from ..base.algorithm import MIGRATION_TOOLS, GeodesyAlgorithm, Work
from ..base.inputs import Inputs
from ..base.outputs import Outputs


class InstallModels(GeodesyAlgorithm):
    ID = "installmodels"
    GROUP = MIGRATION_TOOLS
    TITLE = Message("Set up national models")
    SUMMARY = Message("Installs Poland's correction of układ 1965 and its quasigeoids, once.")
    HELP = Message(
        "The files are R. J. Kadaj's kod_korekta65.txt and three quasigeoids of GUGiK (CC BY 4.0), "
        "some 3 MB in all. They are checked, and put unchanged into the folder proj of the QGIS "
        "profile.\n"
        "This is the only algorithm that uses the network, and only if no folder is given."
    )
    TAGS = Message("install,download,correction,1965,geoid,quasigeoid,kron86,evrf2007,poland")

    def declare(self) -> list[Any]:
        text = tr("A folder that holds the published files. Leave it empty to download them.")
        return [
            p.folder("SOURCE", tr("Take the files from"), text),
            QgsProcessingOutputFolder("FOLDER", tr("Folder of the models")),
        ]

    def plan(self, inputs: Inputs) -> Work:
        from ...transform.models.published import install_models

        source = inputs.file("SOURCE")

        def work(outputs: Outputs) -> None:
            outputs.results["FOLDER"] = install_models(source, outputs.log)

        return work
