"""The desktop's offer to open a migrated project."""

from __future__ import annotations

import os
from html import escape
from typing import Any

from qgis import utils
from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import QPushButton

from ...host.translate import tr


def offer_to_open(path: str, report: str) -> None:
    """Put buttons into the message bar, where they stay until the project is opened."""
    bar = utils.iface.messageBar()
    message = bar.createMessage(tr("The project is migrated"), escape(os.path.basename(path)))
    actions = {
        tr("Report"): lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(os.path.abspath(report))),
        tr("Open the new project"): lambda: _open(path, message),
    }
    for label, action in actions.items():
        button = QPushButton(label, message)
        button.clicked.connect(action)
        message.layout().addWidget(button)
    bar.pushWidget(message, Qgis.MessageLevel.Success, 0)


def _open(path: str, message: Any) -> None:
    """addProject alone would drop unsaved changes without asking."""
    if utils.iface.newProject(True):
        utils.iface.messageBar().popWidget(message)
        utils.iface.addProject(path)
