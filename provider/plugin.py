"""The object that QGIS loads and unloads."""

from __future__ import annotations

import sys

from qgis.core import QgsApplication, QgsExpression
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .examples import ExampleProvider
from .expressions import GeodesyFunction, register_functions
from .provider import GeodesyProvider
from .translations import install_translator


class GeodesyPlugin:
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
