"""What the dialog calls the parameters that messages name by their ids."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from qgis import utils

from ..core.messages import Message
from .translate import localised, tr, without_passwords

_ID = re.compile(r"(?<![\w:{-])[A-Z][A-Z_]{2,}(?![\w-])")


def on_desktop() -> bool:
    """Tell QGIS's window from qgis_process and from scripts of their own."""
    return utils.iface is not None


class ParameterNames:
    """Of parameter definitions; where two have one id, the first counts."""

    def __init__(self, definitions: Iterable[Any] = ()) -> None:
        self._labels: dict[str, str] = {}
        for definition in definitions:
            self._labels.setdefault(definition.name(), definition.description())
        if "CRS" in self._labels.get("CRS", "CRS"):  # in this language it is an ordinary word
            self._labels.pop("CRS", None)

    def text(self, message: Message) -> str:
        """Return a message in the user's language. Ids in the user's own text stay as they are."""
        text = message.render(lambda template: self.labelled(localised(template)), self._name)
        return without_passwords(text)

    def labelled(self, text: str) -> str:
        """Return our own text with labels for its ids; off the desktop, beside them."""
        return _ID.sub(lambda found: self._name(found[0]), text)

    def _name(self, name: str) -> str:
        if name not in self._labels or not _ID.fullmatch(name):
            return name
        label = tr("“{label}”", label=re.sub("[{}]", "", self._labels[name]))
        return label if on_desktop() else f"{name} ({label})"
