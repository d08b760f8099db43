"""The desktop's offer to open a migrated project."""

from __future__ import annotations

import os
from html import escape
from typing import Any

from qgis import utils
from qgis.core import Qgis
from qgis.PyQt.QtWidgets import QPushButton

from ...host.translate import tr


def offer_to_open(path: str) -> None:
    """Put a button into the message bar, where it stays until it is used or closed."""
    bar = utils.iface.messageBar()
    message = bar.createMessage(tr("The project is migrated"), escape(os.path.basename(path)))
    button = QPushButton(tr("Open the new project"), message)
    button.clicked.connect(lambda: _open(path, message))
    message.layout().addWidget(button)
    bar.pushWidget(message, Qgis.MessageLevel.Success, 0)


def _open(path: str, message: Any) -> None:
    """addProject alone would drop unsaved changes without asking."""
    if utils.iface.newProject(True):
        utils.iface.messageBar().popWidget(message)
        utils.iface.addProject(path)
