"""The verdict of a project's or a folder's run in the message bar, with buttons to go on."""

from __future__ import annotations

import os
from html import escape
from pathlib import PurePath
from typing import Any

from qgis import utils
from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...host.translate import tr
from ...jobs.verdict import INCOMPLETE, REMARKS


def offer_project(path: str, report: str, verdict: str) -> None:
    """Offer a new project and its report, until the project is opened."""
    message = _offer(os.path.basename(path), path, tr("The project is migrated"), report, verdict)
    _add_button(message, tr("Open the new project"), lambda: _open_project(path, message))


def offer_folder(path: str, report: str, verdict: str) -> None:
    """Offer a new folder and its report."""
    message = _offer("a folder", path, tr("The folder is migrated"), report, verdict)
    _add_button(message, tr("Open the new folder"), lambda: _show(path))


def _offer(subject: str, path: str, title: str, report: str, verdict: str) -> Any:
    """It replaces that of an earlier run on the subject, which this one has likely corrected."""
    bar, copy = utils.iface.messageBar(), PurePath(path)
    name = f"geodesy offer: {subject}"
    for earlier in bar.items():
        if earlier.objectName() == name:
            bar.popWidget(earlier)
    level = Qgis.MessageLevel.Success
    if verdict == REMARKS:
        title, level = tr("Migrated with warnings; read the report"), Qgis.MessageLevel.Warning
    elif verdict == INCOMPLETE:
        title = tr("The migration is incomplete; read the report")
        level = Qgis.MessageLevel.Critical
    message = bar.createMessage(title, escape(os.path.join(copy.parent.name, copy.name)))
    message.setObjectName(name)
    _add_button(message, tr("Report"), lambda: _show(report))
    bar.pushWidget(message, level, 0)
    return message


def _add_button(message: Any, label: str, action: Any) -> None:
    button = QPushButton(label, message)
    button.clicked.connect(action)
    message.layout().addWidget(button)


def _show(path: str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(os.path.abspath(path)))


def _open_project(path: str, message: Any) -> None:
    """addProject alone would drop unsaved changes without asking."""
    if utils.iface.newProject(True):
        utils.iface.messageBar().popWidget(message)
        utils.iface.addProject(path)
