"""The plugin's text in the user's language, with the dialog's labels for parameters' ids."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from qgis import utils
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication

from ..core.messages import LocalisedNumber, Message

CONTEXT = "GeodesyToolbox"
#: Those that messages name, in quotes. The translations leave these names in English.
QGIS_ALGORITHMS = {
    "Assign projection": "native:assignprojection",
    "Centroids": "native:centroids",
    "Convert geometry type": "qgis:convertgeometrytype",
    "Create points layer from table": "native:createpointslayerfromtable",
    "Drop M/Z values": "native:dropmzvalues",
    "Extract vertices": "native:extractvertices",
    "Fix geometries": "native:fixgeometries",
    "Lines to polygons": "qgis:linestopolygons",
    "Multipart to singleparts": "native:multiparttosingleparts",
    "Points to path": "native:pointstopath",
    "Polygons to lines": "native:polygonstolines",
    "Refactor fields": "native:refactorfields",
    "Reproject layer": "native:reprojectlayer",
    "Set Z value": "native:setzvalue",
    "Swap X and Y coordinates": "native:swapxy",
}
_QUOTED = re.compile(f"(?<=['„«])(?:{'|'.join(QGIS_ALGORITHMS)})(?=['”»])")
#: In connection words, where an excerpt may have cut off the closing quote, and in a URL.
_PASSWORD = re.compile(
    r"""(\b(?:password|pwd)\s*=\s*)(?:'(?:\\.|[^'\\])*'?|"(?:\\.|[^"\\])*"?|\S+)"""
    r"|(://[^\s/:@]+:)[^\s/@]+(?=@)",
    re.IGNORECASE,
)
_ID = re.compile(r"(?<![\w:{-])[A-Z][A-Z_]{2,}(?![\w-])")


def translated(message: Message) -> str:
    """Return a message in the user's language, without any password that its values hold."""
    return without_passwords(message.render(localised))


def localised(template: str) -> str:
    """Return a template in the user's language, with QGIS's own names for its algorithms."""
    # As bytes, because PyQt5 takes only ASCII in a str here.
    return _QUOTED.sub(_as_qgis_calls_it, QCoreApplication.translate(CONTEXT, template.encode()))


def spelt(figure: str) -> str:
    """Return numbers and units with the language's decimal mark and symbols."""
    return LocalisedNumber(figure).spelt(localised)


def _as_qgis_calls_it(found: re.Match[str]) -> str:
    algorithm = QgsApplication.processingRegistry().algorithmById(QGIS_ALGORITHMS[found[0]])
    return found[0] if algorithm is None else str(algorithm.displayName())


def without_passwords(text: str) -> str:
    """Blank the password of any database address in a text."""
    return _PASSWORD.sub(r"\1\2…", text)


def tr(template: str, /, **values: object) -> str:
    """Translate a template and fill it in."""
    return translated(Message(template, **values))


def on_desktop() -> bool:
    """Tell QGIS's window from qgis_process and from scripts of their own."""
    return utils.iface is not None


class ParameterNames:
    """The dialog's labels for parameters' ids. Where two have one id, the first counts."""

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
