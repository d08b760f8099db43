"""What the log says of a drawing that has been rewritten."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.dxf.findings import Findings
from ...core.dxf.rewriting import ANNOTATION_SCALES, GEOGRAPHIC_LOCATION
from ...core.messages import Figure, Message
from ...crs.definition import crs_name, plane_unit
from ...host.log import Log
from ...layers.batch import LISTED_FAILURES


def tell_of_entities(findings: Findings, name: str, target_crs: Any, log: Log) -> None:
    """Name what stays, what misses the chain, and what the user must still do."""
    moved, failed = sum(findings.moved.values()), sum(findings.failed.values())
    unit = plane_unit(target_crs, "TARGET_CRS")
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
            distance=Figure(f"{miss * unit:.3f} m") if miss < np.inf else Message("far"),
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
    if target_crs.isValid():
        log.info(
            "Entities moved: {count}. A DXF file names no CRS: assign {crs} when you open it.",
            count=moved,
            crs=crs_name(target_crs),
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
