"""The Processing provider."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from ..algorithms.base.algorithm import ICONS
from ..algorithms.coordinates.add_dms import AddDms
from ..algorithms.coordinates.add_ecef import AddEcef
from ..algorithms.coordinates.add_enu import AddEnu
from ..algorithms.coordinates.convert_heights import ConvertHeights
from ..algorithms.coordinates.export_coordinates import ExportCoordinates
from ..algorithms.coordinates.import_coordinates import ImportCoordinates
from ..algorithms.coordinates.points_from_ecef import PointsFromEcef
from ..algorithms.datums.helmert_transformation import HelmertTransformation
from ..algorithms.datums.krasowski_to_grs80 import KrasowskiToGrs80
from ..algorithms.fitting.estimate_helmert import EstimateHelmert
from ..algorithms.fitting.local_fit import LocalFit
from ..algorithms.geometry.add_arcs import AddArcs
from ..algorithms.geometry.add_areas import AddAreas
from ..algorithms.geometry.add_gravity import AddGravity
from ..algorithms.geometry.add_latitudes import AddLatitudes
from ..algorithms.geometry.add_line_metrics import AddLineMetrics
from ..algorithms.geometry.add_radii import AddRadii
from ..algorithms.geometry.add_scale_factor import AddScaleFactor
from ..algorithms.geometry.add_vectors import AddVectors
from ..algorithms.geometry.create_graticule import CreateGraticule
from ..algorithms.geometry.ellipsoid_parameters import EllipsoidParameters
from ..algorithms.migration.compare_layers import CompareLayers
from ..algorithms.migration.export_grid import ExportGrid
from ..algorithms.migration.identify_crs import IdentifyCrs
from ..algorithms.migration.install_models import InstallModels
from ..algorithms.migration.migrate_dxf import MigrateDxf
from ..algorithms.migration.migrate_folder import MigrateFolder
from ..algorithms.migration.migrate_layer import MigrateLayer
from ..algorithms.migration.migrate_project import MigrateProject
from ..algorithms.migration.migrate_raster import MigrateRaster
from ..host import compat

RASTER_ENDINGS = ("tif", "tiff")
ALGORITHMS = (
    AddArcs,
    AddAreas,
    AddDms,
    AddEcef,
    AddEnu,
    AddGravity,
    AddLatitudes,
    AddLineMetrics,
    AddRadii,
    AddScaleFactor,
    AddVectors,
    CompareLayers,
    ConvertHeights,
    CreateGraticule,
    EllipsoidParameters,
    EstimateHelmert,
    ExportCoordinates,
    ExportGrid,
    HelmertTransformation,
    IdentifyCrs,
    ImportCoordinates,
    KrasowskiToGrs80,
    InstallModels,
    LocalFit,
    MigrateDxf,
    MigrateFolder,
    MigrateLayer,
    MigrateProject,
    MigrateRaster,
    PointsFromEcef,
)


class GeodesyProvider(QgsProcessingProvider):
    """The Processing provider, with all the algorithms."""

    def id(self) -> str:
        return "geodesy"

    def name(self) -> str:
        return "Geodesy Toolbox"

    def svgIconPath(self) -> str:
        return str(ICONS / "geodesy.svg")

    def icon(self) -> QIcon:
        return QIcon(self.svgIconPath())

    def supportedOutputRasterLayerExtensions(self) -> list[str]:
        return list(RASTER_ENDINGS)

    def supportedOutputRasterLayerFormatAndExtensions(self) -> list[Any]:
        """QGIS 4 asks this instead."""
        return [compat.format_and_ending("GTiff", ending) for ending in RASTER_ENDINGS]

    def loadAlgorithms(self) -> None:
        for algorithm in ALGORITHMS:
            self.addAlgorithm(algorithm())
