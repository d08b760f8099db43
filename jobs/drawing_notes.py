"""What the log says of a drawing that has been rewritten."""

from __future__ import annotations

import numpy as np

from ..core.messages import LocalisedNumber, Message
from ..formats.dxf.drawing import Drawing
from ..formats.dxf.findings import Findings
from ..formats.dxf.rewriting import ANNOTATION_SCALES, GEOGRAPHIC_LOCATION
from ..host.log import Log
from ..layers.batch import LISTED_FAILURES

#: Metres between the grid crosses of a base map at 1:500, and the cells that make a grid of them.
CROSS_SPACING, FEWEST_CELLS = 50, 4


def tell_of_entities(findings: Findings, name: str, unit: float, log: Log) -> None:
    """Name what stays, what misses the chain, and what the user must still do.

    ``unit`` is that of the result, in metres.
    """
    moved, failed = sum(findings.moved.values()), sum(findings.failed.values())
    for named in findings.left.values():
        for entity, cause in named[:LISTED_FAILURES]:
            log.warn("{entity} stays where it was: {cause}.", entity=entity.label(), cause=cause)
    if failed:
        log.warn(
            "Entities that stay where they were: {count} ({types}). REPORT lists them.",
            count=failed,
            types=", ".join(f"{n} {kind}" for kind, n in findings.failed.most_common(20)),
        )
    elif not moved:
        log.warn("'{name}' has nothing in its model space.", name=name)
    for entity, miss in findings.strained[:LISTED_FAILURES]:
        log.warn(
            "{entity} is so large that moving it as one piece leaves parts of it {distance} "
            "off. {remedy}",
            entity=entity.label(),
            distance=LocalisedNumber(f"{miss * unit:.3f} m") if miss < np.inf else Message("far"),
            remedy=Message("Move its file with 'Migrate raster', and attach that instead.")
            if entity.type == "IMAGE"
            else Message("Explode it in a CAD program first."),
        )
    if GEOGRAPHIC_LOCATION in findings.objects:
        log.warn(
            "The drawing's geographic location still names the old place and CRS. Set it "
            "again in the CAD program."
        )
    if ANNOTATION_SCALES in findings.objects:
        log.warn(
            "The drawing keeps places for its annotation scales, which are not moved. If "
            "annotative text or symbols show at the old place, run ANNORESET on them."
        )


def warn_of_grid_crosses(drawing: Drawing, log: Log) -> None:
    """Warn of entities that stand in rows and columns on the old system's round coordinates.

    A cross that is drawn as two lines starts with only one of its coordinates round.
    """
    places = np.round(drawing.sample[:, :2], 3)
    on_lines = set(map(tuple, places[(places % CROSS_SPACING == 0).any(axis=1)].tolist()))
    corners = [
        (x, y)
        for x, y in on_lines
        if {(round(x + CROSS_SPACING, 3), y), (x, round(y + CROSS_SPACING, 3))} <= on_lines
    ]
    if len(corners) >= FEWEST_CELLS:
        log.warn(
            "The drawing seems to have grid crosses at each round 50 m. They have moved with the "
            "map, and so do not mark the new grid. Delete them in a CAD program, and draw new ones."
        )


def tell_of_heights(findings: Findings, log: Log, *, has_heights: bool) -> None:
    """Say what VERTICAL has not reached."""
    if findings.with_heights:
        log.warn(
            "{entity} stands at Z = 0, and the heights within its block are not converted. "
            "Explode it in a CAD program first.",
            entity=findings.with_heights.label(),
        )
    if has_heights:
        log.info(
            "Z values are converted. Heights that are written as text or attributes are not, "
            "and the file cannot record its height system."
        )
