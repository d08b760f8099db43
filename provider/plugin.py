"""The object that QGIS loads and unloads, with the example models and the translations."""

from __future__ import annotations

import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsExpression, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from ..host.translate import tr
from .expressions import GeodesyFunction, register_functions
from .provider import GeodesyProvider

EXAMPLES = Path(__file__).parents[1] / "examples"
TRANSLATIONS = Path(__file__).parents[1] / "i18n"


class GeodesyPlugin:
    """The plugin as QGIS loads it: its providers, expression functions and translations."""

    def __init__(self) -> None:
        self._provider: GeodesyProvider | None = None
        self._examples: ExampleProvider | None = None
        self._translator: QTranslator | None = None
        self._functions: list[GeodesyFunction] = []

    def initProcessing(self) -> None:
        """Register everything. qgis_process calls this alone."""
        if self._provider is None:
            self._translator = install_translator()
            self._provider = GeodesyProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._functions = register_functions()

    def initGui(self) -> None:
        self.initProcessing()
        if self._examples is None:
            self._examples = ExampleProvider()
            QgsApplication.processingRegistry().addProvider(self._examples)

    def unload(self) -> None:
        for provider in (self._examples, self._provider):
            if provider is not None and not sip.isdeleted(provider):
                QgsApplication.processingRegistry().removeProvider(provider)
        while self._functions:
            QgsExpression.unregisterFunction(self._functions[-1].name())
            self._functions.pop()  # only now, since QGIS does not own them
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._provider = self._examples = self._translator = None
        _forget_subpackages()


def _forget_subpackages() -> None:
    """QGIS drops the modules that it saw imported by name, and misses the packages between."""
    prefix = __name__.removesuffix("provider.plugin")
    for name, module in list(sys.modules.items()):
        if name.startswith(prefix) and hasattr(module, "__path__"):
            del sys.modules[name]


class ExampleProvider(GeodesyProvider):
    """A provider of its own, since a model can be read only once its algorithms are registered."""

    def id(self) -> str:
        return "geodesyexamples"

    def name(self) -> str:
        return tr("Geodesy Toolbox: example models")

    def loadAlgorithms(self) -> None:
        for path in sorted(EXAMPLES.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                model.setGroup("")
                self.addAlgorithm(model)


def install_translator() -> QTranslator | None:
    """Install and return the translator, if the plugin has the language."""
    translator = QTranslator()
    # The first follows `qgis --lang`, and is empty outside the desktop.
    language = (QgsApplication.instance().translation() or QgsApplication.locale())[:2].lower()
    if not translator.load(str(TRANSLATIONS / f"geodesy_toolbox_{language}.qm")):
        return None
    QCoreApplication.installTranslator(translator)
    return translator
