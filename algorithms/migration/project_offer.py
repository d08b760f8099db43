"""The desktop's offer to open a migrated project."""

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


def offer_to_open(path: str, report: str, *, has_warnings: bool) -> None:
    """Put buttons into the message bar, where they stay until the project is opened.

    They replace those of an earlier run on that project, which this one has likely corrected.
    """
    bar, copy = utils.iface.messageBar(), PurePath(path)
    name = f"geodesy offer: {copy.name}"
    for earlier in bar.items():
        if earlier.objectName() == name:
            bar.popWidget(earlier)
    title, level = tr("The project is migrated"), Qgis.MessageLevel.Success
    if has_warnings:
        title, level = tr("Migrated with warnings; read the report"), Qgis.MessageLevel.Warning
    message = bar.createMessage(title, escape(os.path.join(copy.parent.name, copy.name)))
    message.setObjectName(name)
    actions = {
        tr("Report"): lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(os.path.abspath(report))),
        tr("Open the new project"): lambda: _open(path, message),
    }
    for label, action in actions.items():
        button = QPushButton(label, message)
        button.clicked.connect(action)
        message.layout().addWidget(button)
    bar.pushWidget(message, level, 0)


def _open(path: str, message: Any) -> None:
    """addProject alone would drop unsaved changes without asking."""
    if utils.iface.newProject(True):
        utils.iface.messageBar().popWidget(message)
        utils.iface.addProject(path)
