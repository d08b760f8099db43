"""A DXF drawing through a chain."""

from __future__ import annotations

import os
import tempfile
from contextlib import closing
from functools import partial
from typing import Any

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, LocalisedNumber, Message, ParameterId
from ..crs.definition import on_ellipsoid, plane_unit
from ..formats.dxf.drawing import Drawing, Findings
from ..formats.dxf.dxf_file import DxfFile
from ..formats.dxf.figures import on_map
from ..formats.dxf.rewriting import ANNOTATION_SCALES, GEOGRAPHIC_LOCATION, Rewriting
from ..formats.dxf.views import SAME_SCALE
from ..formats.lists.frame import HIGHEST
from ..host.log import Log
from ..layers.batch import LISTED_FAILURES
from ..layers.comparison.row_blocks import Spool
from ..layers.height_record import NO_RECORD
from ..layers.output.errors import writing
from ..layers.output.pending_files import PendingFile
from ..transform.chain import Points
from ..transform.fits.far_results import refuse_far_result
from ..transform.height_labels import resulting_system, stated_system
from ..transform.heights import unknown_heights
from ..transform.migration import Migration
from ..transform.positions import ChainRunner
from .drawing_check import DrawingCheck
from .drawing_extent import DrawingExtent
from .measures import Movement
from .outcome import MOVED, Z_CONVERTED, Outcome

#: Metres by which a block may miss the chain.
BLOCK_TOLERANCE = 0.01
#: A Z nearer to 0 than this is 0, as CAD programs round it.
FLAT = 1e-6
#: The share of the time that has gone after the first reading, and after the writing.
_READING, _WRITTEN = 0.15, 0.8
_OFF_THE_MAP = Message(
    "it lies far from the rest of the map, where the transformation does not hold"
)
#: Metres between the grid crosses of a base map at 1:500, and the cells that make a grid of them.
CROSS_SPACING, FEWEST_CELLS = 50, 4


def read_drawing(file: DxfFile, log: Log) -> Drawing:
    """Read all of it once, so that a damaged one is refused before anything is written."""
    return Drawing(file, partial(_progress, log, 0, _READING, file.size))


def require_plane(crs: Any, parameter: str) -> None:
    """Refuse a CRS in which a circle would not stay one."""
    if (known := on_ellipsoid(crs)) and not known.projected:
        raise GeodesyError(
            "A drawing lies in a plane, and {name} is {crs}, which is not projected. Choose a "
            "projected CRS, or use 'Migrate layer' for the bare geometry.",
            name=ParameterId(parameter),
            crs=known.label,
        )


class DrawingTransformation:
    """A drawing's job in a migration. It is also the mapping that ``formats.dxf`` asks for."""

    def __init__(
        self, drawing: Drawing, extent: DrawingExtent, migration: Migration, log: Log
    ) -> None:
        self._drawing, self._extent, self._plan, self._log = drawing, extent, migration.plan, log
        self._chain, self._runner = migration.chain, ChainRunner(migration.chain, log)
        self._unit = plane_unit(self._plan.target_crs, "TARGET_CRS")
        self.has_heights = False
        self._movement = Movement(migration.chain, self._plan.source_crs, self._plan.target_crs)
        if not extent.holds(drawing.sample).any():
            name, target = drawing.file.name, self._plan.target_crs
            refuse_far_result(self._chain, target, name, lambda: drawing.sample[:, :2])

    def write(self, file: PendingFile) -> Findings:
        """Write the result, and tell of all that did not simply move."""
        for step in self._chain.steps:
            self._log.info(step.describe())
        self._review_chain()
        rewriting = Rewriting(
            self._drawing, self, middle=self._extent.middle, tolerance=BLOCK_TOLERANCE / self._unit
        )
        size, folder = self._drawing.file.size, os.path.dirname(file.path)
        with writing(file.label), closing(Spool()) as edits:
            check = DrawingCheck(self._drawing, edits, file.label)
            with open(file.path, "wb") as output, tempfile.TemporaryFile(dir=folder) as spool:
                progress = partial(_progress, self._log, _READING, _WRITTEN, size)
                rewriting.write(output, spool, progress, check.note)
            with open(file.path, "rb") as result:
                self._tally = check.compare(
                    result, partial(_progress, self._log, _WRITTEN, 1, size)
                )
        #: By layer and type, the entities before and after.
        self.entities = {key: (count, check.after[key]) for key, count in check.before.items()}
        self._log.info(
            "{target} was read back. Its {count} entities have their types and layers, and only "
            "the numbers that were moved differ from the source.",
            target=os.path.basename(file.label),
            count=self._tally.stored,
        )
        if self.has_heights:
            self._check_height_system()
        findings = rewriting.findings
        tell_of_entities(findings, self._drawing.file.name, self._unit, self._log)
        warn_of_grid_crosses(self._drawing, self._log)
        if self._plan.vertical:
            tell_of_heights(findings, self._log, has_heights=self.has_heights)
        return findings

    def outcome(self, output: str, findings: Findings) -> Outcome:
        """Return what the report says of the finished job."""
        done = [MOVED, Z_CONVERTED] if self._plan.vertical and self.has_heights else [MOVED]
        moved, failed = sum(findings.moved.values()), sum(findings.failed.values())
        outcome = Outcome(
            self._drawing.file.name, output, done, moved + failed, failed, self._tally
        )
        left = [_staying(findings)] if failed else []
        return outcome._replace(left=left, movement=self._movement)

    def place(self, points: Array) -> tuple[Array, Array]:
        """Return the drawing's points after the chain, and the cause for each that is NaN."""
        held, causes = self._extent.holds(points), np.full(len(points), None, object)
        causes[~held] = _OFF_THE_MAP
        is_lost = ~held

        def require(values: Array, cause: Message) -> None:
            causes[np.isnan(values) & ~is_lost] = cause
            is_lost[np.isnan(values)] = True

        start = self._start(points, held)
        self.has_heights |= bool(np.isfinite(start.z).any())
        if not held.any():
            return _rows(start, points), causes
        stages = self._runner.follow(start, require)
        self._movement.add(start, stages, ~is_lost)
        return _rows(stages[None], points), causes

    def probe(self, points: Array) -> Array:
        """Return any points after the chain, with no warning of where they lie."""
        held = self._extent.holds(points)
        start = self._start(points, held)
        return _rows(self._chain.forward(start) if held.any() else start, points)

    def _start(self, points: Array, held: Array) -> Points:
        """Z is a height above sea level, and NaN where it is 0 or stands for none."""
        x, y, z = np.where(held, points.T, np.nan).copy()
        is_none = unknown_heights(z, self._log, beyond=HIGHEST) | ~(np.abs(z) > FLAT)
        return Points.at(x, y, np.where(is_none, np.nan, z))

    def _review_chain(self) -> None:
        here, east, north = on_map(self.probe(self._extent.middle * (1, 1, 0) + np.eye(3, k=-1)))
        if (np.conj(east - here) * (north - here)).imag < 0:
            raise GeodesyError(
                "The axes of the two CRSs are mirror images, so the drawing's text and symbols "
                "would be too. Choose CRSs whose axes point east and north."
            )
        if abs((scale := abs(east - here)) - 1) > SAME_SCALE:
            self._log.warn(
                "The drawing is scaled by {scale}. Its unit, and the sizes in its line types, "
                "styles and text formatting, are kept. Adjust them in a CAD program.",
                scale=LocalisedNumber(f"{scale:.4g}"),
            )

    def _check_height_system(self) -> None:
        plan = self._plan
        own = stated_system(plan.source_crs, NO_RECORD, self._log)
        resulting_system(own, plan.vertical, on_ellipsoid(plan.target_crs), self._log)


def _rows(end: Points, given: Array) -> Array:
    rows = np.column_stack([end.x, end.y, np.where(np.isnan(end.z), given[:, 2], end.z)])
    return np.where(np.isfinite(end.x + end.y)[:, None], rows, np.nan)


def _progress(log: Log, first: float, last: float, size: int, done: int) -> None:
    log.stop_if_cancelled()
    log.progress(first + (last - first) * done / max(size, 1), 1)


def _staying(findings: Findings) -> Message:
    return Message(
        "Entities that stay where they were: {count} ({types}). REPORT lists them.",
        count=sum(findings.failed.values()),
        types=", ".join(f"{n} {kind}" for kind, n in findings.failed.most_common(20)),
    )


def tell_of_entities(findings: Findings, name: str, unit: float, log: Log) -> None:
    """Name what stays, what misses the chain, and what the user must still do.

    ``unit`` is that of the result, in metres.
    """
    moved, failed = sum(findings.moved.values()), sum(findings.failed.values())
    for named in findings.left.values():
        for entity, cause in named[:LISTED_FAILURES]:
            log.warn("{entity} stays where it was: {cause}.", entity=entity.label(), cause=cause)
    if failed:
        log.warn(_staying(findings))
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
