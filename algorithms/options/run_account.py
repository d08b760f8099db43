"""The account of a run that has moved data: VERDICT, and REPORT with the files' checksums."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingOutputString

from ...host.translate import tr
from ...jobs.checksums import checksums, files_of
from ...jobs.outcome import Outcome
from ...jobs.verdict import Verdict
from ...layers.source import Source
from ...reports.run_report import Input, chain_report
from ...transform.accuracy import Accuracy
from ...transform.chain import Chain
from ...transform.fits.control_fit import ControlFit
from ..base.outputs import Outputs


def verdict_output() -> Any:
    """The output VERDICT."""
    return QgsProcessingOutputString("VERDICT", tr("Verdict: complete, remarks or incomplete"))


def path_of(source: Source) -> list[str]:
    """Return the path of a layer's dataset, if it is in a file."""
    return [source.info.address.path] if source.info else []


def publish_account(
    title: str,
    chain: Chain,
    fit: ControlFit | None,
    outputs: Outputs,
    *,
    data: Input,
    target_crs: Any,
    outcomes: Sequence[Outcome] = (),
    sources: Sequence[str] | None = None,
    of_data: Sequence[str] = (),
    own: Sequence[str] = (),
    facts: Sequence[tuple[str, str]] = (),
) -> Verdict:
    """Judge a run once all else is written, and write any report.

    ``sources`` are the paths of a single input, whose result is OUTPUT.
    """
    log = outputs.log
    verdict = Verdict.of(outcomes, fit, log)
    if outputs.declares("VERDICT"):
        outputs.results["VERDICT"] = verdict.value
        log.conclusion += [verdict.sentence, Accuracy.of(chain, fit).sentence, *verdict.to_do]
    if not outputs.wanted("REPORT") or log.cancelled:
        return verdict
    if sources is not None:
        old, new = checksums(files_of(*sources), log), outputs.checksums("OUTPUT")
        outcomes = [one._replace(sources=old, results=new) for one in outcomes]
    report = chain_report(
        title,
        chain,
        fit,
        data=data,
        outcomes=outcomes,
        target_crs=target_crs,
        verdict=verdict,
        log=log,
        of_data=of_data,
        own=own,
        facts=facts,
    )
    outputs.report(report)
    return verdict
