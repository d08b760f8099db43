"""Loading the translation for QGIS's language."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

FOLDER = Path(__file__).parents[1] / "i18n"


def install_translator() -> QTranslator | None:
    """Install and return the translator, if the plugin has the language."""
    translator = QTranslator()
    # The first follows `qgis --lang`, and is empty outside the desktop.
    language = (QgsApplication.instance().translation() or QgsApplication.locale())[:2].lower()
    if not translator.load(str(FOLDER / f"geodesy_toolbox_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
