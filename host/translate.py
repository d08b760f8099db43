"""Translation of the plugin's text."""

from __future__ import annotations

import re

from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import Message

CONTEXT = "GeodesyToolbox"

#: In connection words, where an excerpt may have cut off the closing quote, and in a URL.
_PASSWORD = re.compile(
    r"""(\b(?:password|pwd)\s*=\s*)(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\S+)"""
    r"|(://[^\s/:@]+:)[^\s/@]+(?=@)",
    re.IGNORECASE,
)


def translated(message: Message) -> str:
    """Return a message in the user's language, without any password that its values hold."""
    # As bytes, because PyQt5 takes only ASCII in a str here.
    return without_passwords(
        message.render(lambda text: QCoreApplication.translate(CONTEXT, text.encode()))
    )


def without_passwords(text: str) -> str:
    """Blank the password of any database address in a text."""
    return _PASSWORD.sub(r"\1\2…", text)


def tr(template: str, /, **values: object) -> str:
    """Translate a template and fill it in."""
    return translated(Message(template, **values))
