"""Calls that must be made on QGIS's main thread, and CRSs that must outlive a worker thread."""

from __future__ import annotations

import threading
from collections.abc import Iterable, Iterator
from concurrent.futures import Future
from contextlib import contextmanager
from functools import partial
from typing import Any, Callable, TypeVar

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QThread

#: Seconds. A script may keep the main thread waiting for the very worker that calls on it.
PATIENCE = 2.0
Result = TypeVar("Result")
_lock = threading.Lock()
#: QGIS asks for these on any thread.
_EVERYWHERE = ("EPSG:4326", "EPSG:3857")


class _Call(QObject):
    def __init__(self, call: Callable[[], None]) -> None:
        super().__init__()
        self._call, self.made, self.is_overdue = call, threading.Event(), False

    def customEvent(self, event: Any) -> None:
        try:
            self._call()
        finally:
            self.made.set()


_waiting: list[_Call] = []


def is_main_thread() -> bool:
    """Tell the main thread from a worker."""
    return bool(QThread.currentThread() == QCoreApplication.instance().thread())


def on_main_thread(call: Callable[[], None]) -> None:
    """Make a call there, and wait for it. If that thread is held up, it is made later."""
    if is_main_thread():
        call()
        return
    posted = _Call(call)
    with _lock:
        _waiting[:] = [one for one in _waiting if not one.made.is_set()] + [posted]
        is_held_up = any(one.is_overdue for one in _waiting)
    posted.moveToThread(QCoreApplication.instance().thread())
    QCoreApplication.postEvent(posted, QEvent(QEvent.Type.User))
    posted.is_overdue = is_held_up or not posted.made.wait(PATIENCE)


def from_main_thread(call: Callable[[], Result]) -> Result:
    """Return a call's result, however long it takes. If that thread is held up, it is made here."""
    future: Future[Result] = Future()
    turn = threading.Lock()

    def once() -> None:
        if turn.acquire(blocking=False):
            try:
                future.set_result(call())
            except Exception as error:
                future.set_exception(error)

    on_main_thread(once)
    once()
    return future.result()


def open_layer(kind: Callable[..., Result], *arguments: Any) -> Result:
    """Make a layer, on any thread.

    PyQt hears on the main thread that a worker has closed a provider, and then takes whatever has
    its address for deleted. So that news must arrive before the address is used again.
    """
    on_main_thread(lambda: None)
    return kind(*arguments)


@contextmanager
def lasting_crss(results: Iterable[Any] = ()) -> Iterator[None]:
    """Wrap work that may run on a worker. ``results`` holds its outputs' CRSs when it ends.

    QGIS caches each CRS that it makes, and all later layers in that CRS share it. When a thread
    ends, QGIS empties the cached CRSs that were made on it, and they go on claiming to be valid.
    Making ours on the main thread would not do: QGIS's own sinks make theirs where they run.
    """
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
