"""The example models, in the toolbox."""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsProcessingModelAlgorithm

from ..host.translate import tr
from .provider import GeodesyProvider

FOLDER = Path(__file__).parents[1] / "examples"


class ExampleProvider(GeodesyProvider):
    """A provider of its own, since a model can be read only once its algorithms are registered."""

    def id(self) -> str:
        return "geodesyexamples"

    def name(self) -> str:
        return tr("Geodesy Toolbox: example models")

    def loadAlgorithms(self) -> None:
        for path in sorted(FOLDER.glob("*.model3")):
            model = QgsProcessingModelAlgorithm()
            if model.fromFile(str(path)):
                model.setGroup("")
                self.addAlgorithm(model)
