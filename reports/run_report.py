"""What every report of a transformation holds: who and what, the steps, and lines to sign."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from typing import Any

from ..crs.codes import full_name
from ..formats.dxf.drawing import NAMED, Findings
from ..host.compat import program_versions
from ..host.log import Log
from ..host.translate import tr, translated
from ..jobs.outcome import Outcome
from ..jobs.verdict import Verdict
from ..transform.accuracy import Accuracy
from ..transform.chain import Chain
from ..transform.fits.control_fit import ControlFit
from ..transform.fits.control_points import ControlFile, ControlLayers
from ..transform.migration import Migration
from ..transform.saved.transformation_file import TransformationFile
from ..transform.steps.height_system import HeightSystemChange
from .data_sections import data_sections, files_section, verdict_box
from .fit_sections import plane_sections
from .page import element, form_lines, numbered, page, table

#: Role, name and CRS.
Input = tuple[str, str, str]


def described(role: str, name: str, crs: Any) -> Input:
    """Return a row of the report's inputs."""
    return role, name, full_name(crs) if crs.isValid() else tr("no CRS")


def run_report(
    title: str,
    *,
    inputs: Sequence[Input],
    accuracy: Accuracy,
    steps: Iterable[str],
    warnings: Sequence[str],
    sections: Sequence[str],
    verdict: Verdict | None = None,
    data: Sequence[str] = (),
    models: Iterable[str] = (),
    facts: Sequence[tuple[str, str]] = (),
) -> str:
    """Return the document. ``data`` are sections too, and ``models`` the published ones' files."""
    facts = [
        *facts,
        (tr("Models used"), ", ".join(models) or tr("none")),
        (tr("Accuracy of the result"), translated(accuracy.text)),
    ]
    return signed_page(
        title,
        verdict_box(verdict) if verdict else "",
        facts=facts,
        warnings=warnings,
        inputs=inputs,
        sections=[*data, element("h2", tr("Steps")), numbered(steps), *sections],
    )


def signed_page(
    title: str,
    opening: str,
    *,
    facts: Sequence[tuple[str, str]],
    warnings: Sequence[str],
    inputs: Sequence[Input],
    sections: Sequence[str],
) -> str:
    """Return a document that begins with a block, is dated, and ends with lines to sign."""
    today = datetime.date.today().isoformat()
    return page(
        title,
        opening,
        form_lines(tr("Job number"), tr("Site")),
        table((), [(tr("Date"), today), (tr("Software"), program_versions()), *facts]),
        *(element("p", text, "warning") for text in warnings),
        element("h2", tr("Inputs")),
        table(("", tr("Name"), tr("CRS")), inputs),
        *sections,
        form_lines(tr("Prepared by"), tr("Date and signature")),
    )


def chain_report(
    title: str,
    chain: Chain,
    fit: ControlFit | None,
    *,
    data: Input,
    outcomes: Sequence[Outcome],
    target_crs: Any,
    verdict: Verdict,
    log: Log,
    of_data: Sequence[str],
    own: Sequence[str],
    facts: Sequence[tuple[str, str]],
) -> str:
    """Return the document on some data's way through a chain.

    ``of_data`` are further sections on the data, and its ``own`` blocks come after the fit's.
    """
    control = control_inputs(fit.control.given) if fit else []
    steps = [step.describe() for step in chain.steps]
    if fit and fit.control.detected:
        steps.insert(0, fit.control.detected)
    is_fit_alone = sum(not isinstance(step, HeightSystemChange) for step in chain.steps) == 1
    of_fit = plane_sections(fit, is_whole_chain=is_fit_alone) if fit else []
    sources = (file for one in outcomes for file in one.sources)
    results = (file for one in outcomes for file in one.results)
    return run_report(
        title,
        inputs=[data, *control, described(tr("Result"), "", target_crs)],
        accuracy=Accuracy.of(chain, fit),
        verdict=verdict,
        data=[*data_sections(outcomes, log.omissions), *of_data],
        steps=map(translated, steps),
        warnings=log.gathered_warnings(),
        sections=[*of_fit, *own, *files_section(sources, results)],
        models=dict.fromkeys(name for step in chain.steps for name in step.models),
        facts=facts,
    )


def transformation_fact(file: TransformationFile) -> tuple[str, str]:
    """Return the row that names a saved transformation."""
    return tr("Saved transformation"), f"{file.name} (SHA-256 {file.sha256})"


def zone_facts(migration: Migration, zones: Sequence[Migration]) -> list[tuple[str, str]]:
    """Return a row for each other zone of the data, with the steps that only it takes.

    Those of control points that are in other zones follow.
    """
    shared = {translated(step.describe()) for step in migration.horizontal.steps}
    rows = []
    for zone in zones:
        steps = (translated(step.describe()) for step in zone.horizontal.steps)
        own = " ".join(text for text in steps if text not in shared)
        rows.append((tr("Data in {crs}", crs=full_name(zone.plan.source_crs)), own))
    for crs, ids in migration.fit.control.points.other_zones if migration.fit else ():
        rows.append((tr("Control points in {crs}", crs=full_name(crs)), ", ".join(ids)))
    return rows


def control_inputs(control: ControlFile | ControlLayers) -> list[Input]:
    """Return the rows for control points."""
    if isinstance(control, ControlFile):
        return [(tr("Control points"), control.name, "")]
    sides = (tr("Source points"), control.source.layer), (tr("Target points"), control.target.layer)
    return [described(role, layer.name, layer.qgis_crs) for role, layer in sides]


def drawing_sections(
    findings: Findings, entities: dict[tuple[str, str], tuple[int, int]]
) -> list[str]:
    """Return the counts by type, those of ``entities`` by layer, and the entities that stay."""
    read = [(*key, *ends) for key, ends in sorted(entities.items())]
    types = sorted({*findings.moved, *findings.failed})
    counts = [(name, findings.moved[name], findings.failed[name]) for name in types]
    return [
        element("h2", tr("Entities")),
        table((tr("Type"), tr("Moved"), tr("Left where they were")), counts, numeric=(1, 2)),
        element("h2", tr("Entities in both files, by layer")),
        table((tr("Layer"), tr("Type"), tr("Before"), tr("After")), read, numeric=(2, 3)),
        *entities_left("", findings),
    ]


def entities_left(drawing: str, findings: Findings) -> list[str]:
    """Return that list alone, under the drawing's name if there may be several."""
    rows = [
        (entity.type, entity.layer, entity.handle, entity.line, translated(cause))
        for named in findings.left.values()
        for entity, cause in named
    ]
    if not rows:
        return []
    header = tr("Type"), tr("Layer"), tr("Handle"), tr("Line of the input"), tr("Cause")
    cut = tr("The first {limit} are listed for each cause.", limit=NAMED)
    return [
        element("h2", ": ".join(filter(None, (tr("Left where they were"), drawing)))),
        element("p", cut) if len(rows) < sum(findings.failed.values()) else "",
        table(header, rows, numeric=(3,)),
    ]
