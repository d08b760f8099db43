"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.add_arcs import AddArcs
from ..algorithms.add_ecef import AddEcef
from ..algorithms.add_radii import AddRadii
from ..algorithms.krasowski_to_grs80 import KrasowskiToGrs80
from ..algorithms.shared.base import ICONS

ALGORITHMS = (
    AddArcs,
    AddEcef,
    AddRadii,
    KrasowskiToGrs80,
)


class GeodesyProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "geodesy"

    def name(self) -> str:
        return "Geodesy Toolbox"

    def svgIconPath(self) -> str:
        return str(ICONS / "geodesy.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
