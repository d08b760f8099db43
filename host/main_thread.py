"""Calls that must be made on QGIS's main thread, such as those that change the project."""

from __future__ import annotations

from typing import Any, Callable

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QThread

_waiting: list[Any] = []


class _Call(QObject):
    def __init__(self, call: Callable[[], None]) -> None:
        super().__init__()
        self._call, self.is_made = call, False

    def customEvent(self, event: Any) -> None:
        self._call()
        self.is_made = True


def on_main_thread(call: Callable[[], None]) -> None:
    """Make a call now, or from another thread as soon as the main one is free."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        call()
        return
    waiting = _Call(call)
    _waiting[:] = [one for one in _waiting if not one.is_made] + [waiting]
    waiting.moveToThread(main)
    QCoreApplication.postEvent(waiting, QEvent(QEvent.Type.User))
