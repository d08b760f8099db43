"""Keeping CRSs alive past the end of the thread that made them.

QGIS caches each CRS that it makes, and all later layers in that CRS share it. When a thread ends,
QGIS empties the cached CRSs that were made on it, and they go on claiming to be valid. Making ours
on the main thread would not be enough: QGIS's own sinks and layers make theirs where they run.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProject

from .main_thread import is_main_thread, on_main_thread

#: QGIS asks for these on any thread.
_EVERYWHERE = ("EPSG:4326", "EPSG:3857")


@contextmanager
def lasting_crss(results: Iterable[Any] = ()) -> Iterator[None]:
    """Wrap work that may run on a worker. ``results`` holds its outputs' CRSs when it ends."""
    try:
        yield
    finally:
        if not is_main_thread():
            QgsCoordinateReferenceSystem.invalidateCache()
            on_main_thread(partial(_cache_again, list(results)))


def _cache_again(results: list[Any]) -> None:
    """From an empty cache, QGIS's own algorithms would make these on a worker, and lose them."""
    project = QgsProject.instance()
    in_use = [*results, project.crs(), *(layer.crs() for layer in project.mapLayers().values())]
    for definition in {*_EVERYWHERE, *(_as_asked_for(crs) for crs in in_use if crs.isValid())}:
        # Any thread's end drops the entries that were never used.
        QgsCoordinateReferenceSystem(definition).toWkt()


def _as_asked_for(crs: Any) -> str:
    """Spell it as a temporary layer does."""
    preferred = QgsCoordinateReferenceSystem.WktVariant.WKT2_2019
    return str(crs.authid() or f"wkt:{crs.toWkt(preferred)}")
