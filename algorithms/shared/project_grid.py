"""Making a project transform through an exported grid."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable

from qgis.core import QgsCoordinateTransform, QgsProcessingUtils

from ...core.messages import Message
from ...crs.definition import Crs, on_ellipsoid
from ...host.log import Log
from ...host.main_thread import on_main_thread
from ...transform.grid_export import pipeline


def project_setter(
    context: Any, source: Crs, path: str, target: Crs, log: Log
) -> Callable[[], None] | None:
    """Look at the project now, and return what changes it once the file is in its place."""
    project = context.project()
    if project is None:
        log.warn(Message("There is no project, so USE_IN_PROJECT has no effect."))
        return None
    if QgsProcessingUtils.tempFolder().replace("\\", "/") in path.replace("\\", "/"):
        log.warn(Message("The grid is a temporary file, which the project will lose. Save it."))
    # QGIS picks an operation by the exact pair of CRSs, and a shapefile spells its own way.
    layers = [on_ellipsoid(layer.crs()) for layer in project.mapLayers().values()]
    olds = [source, *(crs for crs in layers if crs and crs.same_as(source))]
    news, shown = [target], on_ellipsoid(project.crs())
    if shown and shown.same_datum(target) and not (shown.geocentric or shown.same_as(source)):
        news.append(shown)
    elif not (shown and shown.same_as(source)):
        text = Message("Set the project's CRS to {crs} to draw through the grid.", crs=target.label)
        log.warn(text)
    operations = [(old.qgis, new.qgis, pipeline(old, path, new)) for old in olds for new in news]
    return partial(on_main_thread, partial(_set_operations, project, operations))


def _set_operations(project: Any, operations: list[tuple[Any, Any, str]]) -> None:
    context = project.transformContext()
    for source, target, text in operations:
        # With a fallback, data outside the grid would land metres off.
        context.removeCoordinateOperation(target, source)
        context.addCoordinateOperation(source, target, text, False)
    QgsCoordinateTransform.invalidateCache()  # it may hold an earlier file of this name
    project.setTransformContext(context)
    project.setDirty(True)
