"""The report of a comparison of two layers."""

from __future__ import annotations

from collections.abc import Sequence

from ..host.translate import tr, translated
from ..jobs.checksums import Checksum
from ..jobs.comparison_job import LISTED_DIFFERENCES, LayerComparison
from .data_sections import files_section
from .page import element, metres, table
from .run_report import Input, signed_page


def comparison_report(
    comparison: LayerComparison,
    inputs: Sequence[Input],
    files: Sequence[Sequence[Checksum]],
    warnings: Sequence[str],
    facts: Sequence[tuple[str, str]],
) -> str:
    """Return the document. ``files`` are those of each of the two layers."""
    tally, key = comparison.tally, comparison.key
    style = "incomplete" if comparison.changed else "remarks" if warnings else "complete"
    finding = element("p", translated(comparison.summary), "verdict")
    positions = tr("not compared")
    if comparison.compares_positions:
        positions = metres(comparison.tolerance, 4)
    facts = [
        *facts,
        (tr("Features are paired by"), key.name if key else tr("their order")),
        (tr("Tolerance of positions"), positions),
    ]
    counts = [
        (tr("Features before"), tally.written),
        (tr("Features after"), tally.stored),
        (tr("Missing features"), comparison.missing),
        (tr("Extra features"), comparison.extra),
        (tr("Values compared"), tally.values),
        (tr("Values changed"), tally.values_changed - comparison.missing),
    ]
    return signed_page(
        tr("Report of a comparison of two layers"),
        f'<div class="box {style}">{finding}</div>',
        facts=facts,
        warnings=warnings,
        inputs=inputs,
        sections=[
            element("h2", tr("Results")),
            table((), counts, (1,)),
            *_differences(comparison),
            *files_section(*files),
        ],
    )


def _differences(comparison: LayerComparison) -> list[str]:
    rows = [
        (feature, field or "—", *("NULL" if text is None else text for text in ends))
        for feature, field, *ends in comparison.listed
    ]
    if not rows:
        return []
    cut = tr(
        "The first {limit} are listed; the output table has them all.", limit=LISTED_DIFFERENCES
    )
    return [
        element("h2", tr("Differences")),
        element("p", cut) if len(rows) >= LISTED_DIFFERENCES else "",
        table((tr("Feature"), tr("Field"), tr("Before"), tr("After")), rows, kind="wide"),
    ]
