"""Translation of the plugin's text."""

from __future__ import annotations

import re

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
