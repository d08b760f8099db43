"""Translation of the plugin's text."""

from __future__ import annotations

from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import Message

CONTEXT = "GeodesyToolbox"


def translated(message: Message) -> str:
    """Return a message in the user's language."""
    # As bytes, because PyQt5 takes only ASCII in a str here.
    return message.render(lambda text: QCoreApplication.translate(CONTEXT, text.encode()))


def tr(template: str, /, **values: object) -> str:
    """Translate a template and fill it in."""
    return translated(Message(template, **values))
