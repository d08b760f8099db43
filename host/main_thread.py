"""Calls that must be made on QGIS's main thread, such as those that change the project."""

from __future__ import annotations

import threading
from concurrent.futures import Future
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QThread

#: Seconds. A script may keep the main thread waiting for the very worker that calls on it.
PATIENCE = 2.0
Result = TypeVar("Result")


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
_lock = threading.Lock()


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
