"""What a project knows of the way between two CRSs, and the warnings when a run takes another."""

from __future__ import annotations

import math
import os
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsReadWriteContext,
)

from ...core.arrays import Array
from ...core.messages import GeodesyError, LocalisedNumber
from ...crs.definition import crs_label, map_unit
from ...host.dom import Element
from ...host.log import Log
from ...host.threads import from_main_thread
from ...jobs.datasets.source_crs import SourceCrs
from ...jobs.project.properties import project_property, set_project_property
from ...layers.source import thinned
from ...transform.migration import Migration
from ...transform.saved.transformation_file import TransformationFile

#: The project's property that names its saved transformation, a file in the project's own folder.
SCOPE, KEY = "geodesy", "transformation"
#: Metres. Our own grids are nearer than this to the migration that they were made from.
NOTICEABLE = 0.005
_SAMPLE = 50


class ProjectMemory(NamedTuple):
    """A project's folder, CRS and coordinate operations, and the name of the file it records."""

    folder: str
    crs: Any
    operations: QgsCoordinateTransformContext
    recorded: str

    @classmethod
    def of_open(cls, project: Any) -> list[ProjectMemory]:
        """Return that of the open project, if there is one."""
        return [] if project is None else [from_main_thread(partial(cls._read, project))]

    @classmethod
    def of_file(cls, path: str, root: Element, crs: Any) -> ProjectMemory:
        """Return that of a project's XML."""
        operations = QgsCoordinateTransformContext()
        operations.readXml(root, QgsReadWriteContext())
        recorded = project_property(root, SCOPE, KEY).text()
        return cls(os.path.dirname(path), crs, operations, recorded)

    @classmethod
    def _read(cls, project: Any) -> ProjectMemory:
        recorded, _ = project.readEntry(SCOPE, KEY)
        return cls(project.absolutePath(), project.crs(), project.transformContext(), recorded)

    def without_operations(self) -> ProjectMemory:
        """Return it for a run that is about to replace the project's own transformation."""
        return self._replace(operations=QgsCoordinateTransformContext())

    def warn(self, migration: Migration, file: TransformationFile | None, log: Log) -> None:
        """Warn where a run's result may not lie where the project has its other data."""
        if self.recorded and self.recorded == os.path.basename(self.recorded):
            self._warn_of_record(migration, file, log)
        self._warn_of_operation(migration, log)

    def _warn_of_record(
        self, migration: Migration, file: TransformationFile | None, log: Log
    ) -> None:
        path = os.path.join(self.folder, self.recorded)
        source, target = map(SourceCrs, (migration.plan.source_crs, migration.plan.target_crs))
        try:
            own = TransformationFile(path)
        except GeodesyError:
            if not migration.plan.is_saved and (source.holds(self.crs) or target.holds(self.crs)):
                log.warn(
                    "The project was migrated by the saved transformation {path}, which cannot be "
                    "read now. Without it, this result may not line up with the project's data. "
                    "Find that file, and give it in TRANSFORMATION.",
                    path=path,
                )
            return
        ends = own.source_crs, own.target_crs
        ways = (ends, ends[::-1])
        is_its_way = any(source.holds(start) and target.holds(end) for start, end in ways)
        if is_its_way and not (file and file.identity == own.identity):
            log.warn(
                "The project was migrated by the saved transformation {path}, and this run does "
                "not use it. So this result may not line up with the project's data. Give that "
                "file in TRANSFORMATION.",
                path=path,
            )

    def _warn_of_operation(self, migration: Migration, log: Log) -> None:
        source, target = migration.plan.source_crs, migration.plan.target_crs
        footprint = migration.plan.footprint
        if not (footprint and self.operations.hasTransform(source, target)):
            return
        sample = thinned(footprint.rows, _SAMPLE)
        theirs = sent_by_qgis(sample, source, target, self.operations)
        distances = np.hypot(*(theirs - migration.place(sample)).T) * map_unit(target)
        largest = distances[np.isfinite(distances)].max(initial=0)
        if largest > NOTICEABLE:
            log.warn(
                "The project has a transformation of its own from {source} to {target}, and draws "
                "this data up to {metres} m from where this run puts it. If the project is right, "
                "give its grid in SHIFT_GRID, or its set in OPERATION. If not, remove it in "
                "Project Properties > Transformations.",
                source=crs_label(source),
                target=crs_label(target),
                metres=LocalisedNumber(f"{largest:.3f}" if largest < 0.1 else f"{largest:.2f}"),
            )


def record_transformation(root: Element, name: str) -> None:
    """Have a project's XML name its saved transformation."""
    set_project_property(root, SCOPE, KEY, name)


def sent_by_qgis(points: Array, source: Any, target: Any, operations: Any) -> Array:
    """Return where QGIS puts rows of x and y, by a project's operations; NaN where it fails."""
    moved = np.full(points.shape, math.nan)
    transform = QgsCoordinateTransform(source, target, operations)
    for row, (x, y) in enumerate(points.tolist()):
        with suppress(QgsCsException):
            point = transform.transform(x, y)
            moved[row] = point.x(), point.y()
    del transform
    QgsCoordinateTransform.invalidateCache()  # which would hold a grid's file open
    return moved
