"""The Processing provider."""

from __future__ import annotations

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.add_arcs import AddArcs
from ..algorithms.add_dms import AddDms
from ..algorithms.add_ecef import AddEcef
from ..algorithms.add_enu import AddEnu
from ..algorithms.add_gravity import AddGravity
from ..algorithms.add_latitudes import AddLatitudes
from ..algorithms.add_line_metrics import AddLineMetrics
from ..algorithms.add_radii import AddRadii
from ..algorithms.add_vectors import AddVectors
from ..algorithms.convert_heights import ConvertHeights
from ..algorithms.create_graticule import CreateGraticule
from ..algorithms.ellipsoid_parameters import EllipsoidParameters
from ..algorithms.estimate_helmert import EstimateHelmert
from ..algorithms.helmert import HelmertTransformation
from ..algorithms.import_coordinates import ImportCoordinates
from ..algorithms.krasowski_to_grs80 import KrasowskiToGrs80
from ..algorithms.local_fit import LocalFit
from ..algorithms.points_from_ecef import PointsFromEcef
from ..algorithms.shared.base import ICONS

ALGORITHMS = (
    AddArcs,
    AddDms,
    AddEcef,
    AddEnu,
    AddGravity,
    AddLatitudes,
    AddLineMetrics,
    AddRadii,
    AddVectors,
    ConvertHeights,
    CreateGraticule,
    EllipsoidParameters,
    EstimateHelmert,
    HelmertTransformation,
    ImportCoordinates,
    KrasowskiToGrs80,
    LocalFit,
    PointsFromEcef,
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
