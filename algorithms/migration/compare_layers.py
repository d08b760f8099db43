"""Compare two layers: the check of a delivery, feature by feature."""

from __future__ import annotations

from typing import Any

from ...core.messages import GeodesyError, Message
from ...host import compat
from ...host.translate import tr
from ...jobs.checksums import checksums, files_of
from ...layers.fields import QUOTATION, Column
from ...layers.write import NewFeatures, NewRows
from ...reports.run_report import described
from ..base import parameters as p
from ..base.algorithm import MIGRATION, GeodesyAlgorithm, Work
from ..base.features import changed_output
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.run_account import path_of


class CompareLayers(GeodesyAlgorithm):
    ID = "comparelayers"
    GROUP = MIGRATION
    TITLE = Message("Verify: compare two layers")
    SUMMARY = Message("Lists every feature, value and vertex that differs between two layers.")
    HELP = Message(
        "Use it to check a delivery against the data that you sent out. The layers may be in "
        "different formats.\n"
        "Positions are compared if both layers are in one CRS. In two CRSs, only the attributes "
        "and the numbers of parts and vertices are."
    )
    TAGS = Message("compare,difference,diff,check,verify,delivery,contractor,changes,audit")
    COLUMNS = (
        Column("feature", QUOTATION, Message("the feature's key, else its id")),
        Column("field", QUOTATION, Message("the field, $geometry, or NULL for a whole feature")),
        Column("before", QUOTATION, Message("the value in the first layer")),
        Column("after", QUOTATION, Message("the value in the second layer")),
    )

    def declare(self) -> list[Any]:
        key = tr("By default a key that both layers have, else the order of the features.")
        error = tr("A vertex or a height that differs by no more counts as the same.")
        table = tr("A row for each difference.")
        return [
            p.source("INPUT", tr("Layer before"), tr("The original data."), compat.TABLES),
            p.source("RESULT", tr("Layer after"), tr("The data to check."), compat.TABLES),
            p.field("KEY", tr("Field that pairs the features"), key),
            p.number("MAX_ERROR", tr("Tolerance (m)"), error, 0.001),
            p.sink("OUTPUT", tr("Differences"), table, compat.TABLES),
            p.report(),
            changed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        # On first use, to keep QGIS's start quick.
        from ...jobs.comparison_job import LayerComparison
        from ...reports.comparison_report import comparison_report

        layers, log = (inputs.source(), inputs.source("RESULT")), inputs.log
        if (tolerance := inputs.number("MAX_ERROR")) < 0:
            raise GeodesyError("MAX_ERROR is negative. Give 0 or more.")
        comparison = LayerComparison(*layers, inputs.field("KEY", layers[0]), tolerance, log)

        def work(outputs: Outputs) -> None:
            blocks = (NewRows(list(zip(*rows))) for rows in comparison.differences() if rows)
            table = NewFeatures(self.COLUMNS, blocks, compat.WkbType.NoGeometry, log)
            outputs.write("OUTPUT", table)
            log.stop_if_cancelled()
            outputs.results["CHANGED"] = comparison.changed
            warnings = list(log.warnings)
            (log.warn if comparison.changed else log.info)(comparison.summary)
            if outputs.wanted("REPORT"):
                roles = zip((tr("Layer before"), tr("Layer after")), layers)
                named = [described(role, one.name, one.qgis_crs) for role, one in roles]
                files = [checksums(files_of(*path_of(one)), log) for one in layers]
                outputs.report(comparison_report(comparison, named, files, warnings))

        return work
