"""What every report of a transformation holds: who and what, the steps, and lines to sign."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from typing import Any

from ..crs.definition import crs_name
from ..host.compat import program_versions
from ..host.translate import tr, translated
from ..transform.chain import Chain
from ..transform.fits.control_fit import ControlFit
from ..transform.fits.control_points import ControlFile, ControlLayers
from .fit_parameters import plane_sections
from .page import element, form_lines, numbered, page, table

#: Role, name and CRS.
Input = tuple[str, str, str]


def described(role: str, name: str, crs: Any) -> Input:
    """Return a row of the report's inputs."""
    return role, name, crs_name(crs) if crs.isValid() else tr("no CRS")


def run_report(
    title: str,
    *,
    inputs: Sequence[Input],
    steps: Iterable[str],
    warnings: Sequence[str],
    sections: Sequence[str],
    models: Iterable[str] = (),
) -> str:
    """Return the document. ``models`` are the files of the published models."""
    facts = [
        (tr("Date"), datetime.date.today().isoformat()),
        (tr("Software"), program_versions()),
        (tr("Models used"), ", ".join(models) or tr("none")),
    ]
    return page(
        title,
        form_lines(tr("Job number"), tr("Site")),
        table((), facts),
        *(element("p", text, "warning") for text in warnings),
        element("h2", tr("Inputs")),
        table(("", tr("Layer"), tr("CRS")), inputs),
        element("h2", tr("Steps")),
        numbered(steps),
        *sections,
        form_lines(tr("Prepared by"), tr("Date and signature")),
    )


def chain_report(
    title: str,
    chain: Chain,
    fit: ControlFit | None,
    *,
    data: Input,
    target_crs: Any,
    warnings: Sequence[str],
    own: Sequence[str],
) -> str:
    """Return the document on some data's way through a chain. It ends with its ``own`` blocks."""
    control = control_inputs(fit.control.given) if fit else []
    steps = [step.describe() for step in chain.steps]
    if fit and fit.control.detected:
        steps.insert(0, fit.control.detected)
    return run_report(
        title,
        inputs=[data, *control, described(tr("Result"), "", target_crs)],
        steps=map(translated, steps),
        warnings=warnings,
        sections=[*(plane_sections(fit) if fit else ()), *own],
        models=dict.fromkeys(name for step in chain.steps for name in step.models),
    )


def control_inputs(control: ControlFile | ControlLayers) -> list[Input]:
    """Return the rows for control points."""
    if isinstance(control, ControlFile):
        return [(tr("Control points"), control.name, "")]
    sides = (tr("Source points"), control.source.layer), (tr("Target points"), control.target.layer)
    return [described(role, layer.name, layer.qgis_crs) for role, layer in sides]
