"""What every report of a transformation holds: who and what, the steps, and lines to sign."""

from __future__ import annotations

import datetime
from collections.abc import Sequence
from typing import NamedTuple

from ..host.translate import tr
from .page import element, form_lines, numbered, page, table


class RunReport(NamedTuple):
    """The frame around a report's own sections."""

    title: str
    #: Role, name and CRS.
    inputs: Sequence[tuple[str, str, str]]
    steps: Sequence[str]
    #: The files of the published models, and the programs with their versions.
    models: Sequence[str]
    programs: str
    warnings: Sequence[str]

    def html(self, *sections: str) -> str:
        """Return the document."""
        facts = [
            (tr("Date"), datetime.date.today().isoformat()),
            (tr("Software"), self.programs),
            (tr("Models used"), ", ".join(self.models) or tr("none")),
        ]
        return page(
            self.title,
            form_lines(tr("Job number"), tr("Site")),
            table((), facts),
            *(element("p", text, "warning") for text in self.warnings),
            element("h2", tr("Inputs")),
            table(("", tr("Layer"), tr("CRS")), self.inputs),
            element("h2", tr("Steps")),
            numbered(self.steps),
            *sections,
            form_lines(tr("Prepared by"), tr("Date and signature")),
        )
