"""The part of a report that tells what became of a drawing's entities."""

from __future__ import annotations

from ..formats.dxf.findings import NAMED, Findings
from ..host.translate import tr, translated
from .page import element, table


def drawing_sections(findings: Findings) -> list[str]:
    """Return the counts by type, and a list of the entities that stay."""
    types = sorted({*findings.moved, *findings.failed})
    counts = [(name, findings.moved[name], findings.failed[name]) for name in types]
    return [
        element("h2", tr("Entities")),
        table((tr("Type"), tr("Moved"), tr("Left where they were")), counts, numeric=(1, 2)),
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
