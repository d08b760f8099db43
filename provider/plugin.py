"""The object that QGIS loads and unloads."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication, QTranslator

from .provider import GeodesyProvider
from .translations import install_translator


class GeodesyPlugin:
    def __init__(self) -> None:
        self._provider: GeodesyProvider | None = None
        self._translator: QTranslator | None = None

    def initProcessing(self) -> None:
        """Register everything. qgis_process calls this alone."""
        if self._provider is None:
            self._translator = install_translator()
            self._provider = GeodesyProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self._provider is not None and not sip.isdeleted(self._provider):
            QgsApplication.processingRegistry().removeProvider(self._provider)
        if self._translator is not None:
            QCoreApplication.removeTranslator(self._translator)
        self._provider = self._translator = None
