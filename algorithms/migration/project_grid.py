"""Making a project transform through an exported grid."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsProcessingUtils,
)

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...crs.definition import Crs, on_ellipsoid
from ...crs.projection import Projection
from ...host.log import Log
from ...host.main_thread import on_main_thread
from ...jobs.grid_job import pipeline

#: Metres that a point may miss by, beyond the error of the grid itself.
SLACK = 0.001


class ProjectGrid:
    """The open project's use of an exported grid, which begins once the file is in its place."""

    def __init__(self, project: Any, source: Crs, path: str, target: Crs, log: Log) -> None:
        self._project, self._path = project, path
        self._context = project.transformContext()
        if QgsProcessingUtils.tempFolder().replace("\\", "/") in path.replace("\\", "/"):
            log.warn("The grid is a temporary file, which the project will lose. Save it.")
        # QGIS picks an operation by the exact pair of CRSs, and a shapefile spells its own way.
        layers = [on_ellipsoid(layer.crs()) for layer in project.mapLayers().values()]
        olds = [source, *(crs for crs in layers if crs and crs.same_as(source))]
        news, shown = [target], on_ellipsoid(project.crs())
        if shown and shown.same_datum(target) and not (shown.geocentric or shown.same_as(source)):
            news.append(shown)
        elif not (shown and shown.same_as(source)):
            log.warn("Set the project's CRS to {crs} to draw through the grid.", crs=target.label)
        self._target = target
        self._pairs = [(old, new) for old in olds for new in news]

    def check(self, path: str, start: Array, end: Array, error: float) -> None:
        """Send a point through QGIS, with the grid at a path, and compare with the chain.

        Where PROJ cannot open a grid, QGIS takes a shift of its own without a word.
        """
        context = self._with_grid(QgsCoordinateTransformContext(self._context), path)
        place = Projection(self._target).to_geodetic(end[:1], end[1:], end[:1])
        try:
            for old, new in self._pairs:
                x, y, _ = Projection(new).from_geodetic(*place)
                miss = math.dist(_sent(start, old, new, context), (x[0], y[0])) * new.rough_unit
                if not miss <= error + SLACK:
                    raise GeodesyError(
                        "QGIS cannot use a grid at {path}, so nothing was changed. Choose a "
                        "folder and a name for OUTPUT with plain Latin letters and digits, and "
                        "no spaces.",
                        path=self._path,
                    )
        finally:
            QgsCoordinateTransform.invalidateCache()  # which holds the file open

    def install(self) -> None:
        """Change the project."""
        on_main_thread(self._set_operations)

    def _set_operations(self) -> None:
        QgsCoordinateTransform.invalidateCache()  # it may hold an earlier file of this name
        self._project.setTransformContext(
            self._with_grid(self._project.transformContext(), self._path)
        )
        self._project.setDirty(True)

    def _with_grid(self, context: Any, path: str) -> Any:
        for old, new in self._pairs:
            context.removeCoordinateOperation(new.qgis, old.qgis)
            # With a fallback, data outside the grid would land metres off.
            context.addCoordinateOperation(old.qgis, new.qgis, pipeline(old, path, new), False)
        return context


def _sent(point: Array, old: Crs, new: Crs, context: Any) -> tuple[float, float]:
    with suppress(QgsCsException):
        moved = QgsCoordinateTransform(old.qgis, new.qgis, context).transform(*point.tolist())
        return moved.x(), moved.y()
    return math.nan, math.nan
