"""Every difference between QGIS 3.22 and 4.x that the plugin meets."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal, osr
from qgis import core
from qgis.core import (
    Qgis,
    QgsFeatureRequest,
    QgsField,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingFeatureSource,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterFile,
    QgsProcessingParameterNumber,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import QtCore

VERSION = Qgis.QGIS_VERSION_INT

if VERSION >= 33000:
    WkbType = Qgis.WkbType
    POINT, LINE = Qgis.GeometryType.Point, Qgis.GeometryType.Line
    POLYGON = Qgis.GeometryType.Polygon
    UNKNOWN_GEOMETRY = Qgis.GeometryType.Unknown
else:
    WkbType = QgsWkbTypes.Type
    POINT, LINE = QgsWkbTypes.GeometryType.PointGeometry, QgsWkbTypes.GeometryType.LineGeometry
    POLYGON = QgsWkbTypes.GeometryType.PolygonGeometry
    UNKNOWN_GEOMETRY = QgsWkbTypes.GeometryType.UnknownGeometry

if VERSION >= 33600:
    _sources = Qgis.ProcessingSourceType
    TABLES, ANY_GEOMETRY = _sources.Vector, _sources.VectorAnyGeometry
    POINTS, LINES, POLYGONS = _sources.VectorPoint, _sources.VectorLine, _sources.VectorPolygon
    ADVANCED = Qgis.ProcessingParameterFlag.Advanced
    HIDDEN = Qgis.ProcessingParameterFlag.Hidden
    IN_PLACE = Qgis.ProcessingAlgorithmFlag.SupportsInPlaceEdits
    DOUBLE = Qgis.ProcessingNumberParameterType.Double
    INTEGER = Qgis.ProcessingNumberParameterType.Integer
    FOLDER = Qgis.ProcessingFileParameterBehavior.Folder
    NO_GEOMETRY = Qgis.FeatureRequestFlag.NoGeometry
    SKIP_VALIDITY_CHECKS = Qgis.ProcessingFeatureSourceFlag.SkipGeometryValidityChecks
else:
    _sources = QgsProcessing.SourceType
    TABLES, ANY_GEOMETRY = _sources.TypeVector, _sources.TypeVectorAnyGeometry
    POINTS, LINES = _sources.TypeVectorPoint, _sources.TypeVectorLine
    POLYGONS = _sources.TypeVectorPolygon
    ADVANCED = QgsProcessingParameterDefinition.Flag.FlagAdvanced
    HIDDEN = QgsProcessingParameterDefinition.Flag.FlagHidden
    IN_PLACE = QgsProcessingAlgorithm.Flag.FlagSupportsInPlaceEdits
    DOUBLE = QgsProcessingParameterNumber.Type.Double
    INTEGER = QgsProcessingParameterNumber.Type.Integer
    FOLDER = QgsProcessingParameterFile.Behavior.Folder
    NO_GEOMETRY = QgsFeatureRequest.Flag.NoGeometry
    SKIP_VALIDITY_CHECKS = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks

if VERSION >= 33800:
    _types = QtCore.QMetaType.Type
    _FIELD_TYPES = {float: _types.Double, str: _types.QString, dict: _types.QVariantMap}
    _FIELD_TYPES[bytes] = _types.QByteArray
else:
    _types = QtCore.QVariant.Type
    _FIELD_TYPES = {float: _types.Double, str: _types.String, dict: _types.Map}
    _FIELD_TYPES[bytes] = _types.ByteArray
_FIELD_TYPES.update({int: _types.LongLong, bool: _types.Bool})
_NULLABLE = (QtCore.QVariant, QtCore.QByteArray, QtCore.QDate, QtCore.QDateTime, QtCore.QTime)

#: By the type of an output that is a layer.
LAYER_HINTS = {
    "sink": QgsProcessingUtils.LayerHint.Vector,
    "rasterDestination": QgsProcessingUtils.LayerHint.Raster,
}
#: Whether a JSON field can go to a layer in memory or a GeoPackage as it is.
WRITES_JSON = VERSION >= 33400
#: Whether QGIS reads a time from a file with its zone and its milliseconds.
READS_TIME_ZONES = VERSION >= 33400
#: Whether GDAL's Arrow stream is past the faults of its first releases.
READS_ARROW = int(gdal.VersionInfo()) >= 3_080_000


def new_field(name: str, kind: type, length: int = 0, precision: int = 0) -> QgsField:
    """Return a field for float, str, int or bool values."""
    return QgsField(name, _FIELD_TYPES[kind], "", length, precision)


def holds(field: QgsField, kind: type) -> bool:
    """Tell whether a field has the type that :func:`new_field` gives for a kind of value."""
    return bool(field.type() == _FIELD_TYPES[kind])


def is_short_integer(field: QgsField) -> bool:
    """Tell whether a field holds whole numbers of 32 bits."""
    return bool(field.type() == _types.Int)


def has_clock(field: QgsField) -> bool:
    """Tell whether a field holds a time of day, with or without a date."""
    is_new = VERSION >= 33800
    kinds = (_types.QDateTime, _types.QTime) if is_new else (_types.DateTime, _types.Time)
    return field.type() in kinds


def is_null(value: Any) -> bool:
    """NULL is an empty QVariant on Qt 5, or an empty blob, date or time; None on Qt 6."""
    return value is None or (isinstance(value, _NULLABLE) and value.isNull())


def format_and_ending(driver: str, ending: str) -> Any:
    """Return a raster format as QGIS 4 takes it: at first a pair, and later a class."""
    pair = getattr(core, "QgsProcessingFormatExtensionPair", None)
    return pair(driver, ending) if pair else (driver, ending)


def program_versions() -> str:
    """Name the plugin, QGIS, PROJ and GDAL, each with its version."""
    about = (Path(__file__).parents[1] / "metadata.txt").read_text(encoding="utf-8")
    own = about.partition("\nversion=")[2].split()[0]
    proj = osr.GetPROJVersionMajor(), osr.GetPROJVersionMinor(), osr.GetPROJVersionMicro()
    return (
        f"Geodesy Toolbox {own}, QGIS {Qgis.QGIS_VERSION.partition('-')[0]}, "
        f"PROJ {'.'.join(map(str, proj))}, GDAL {gdal.VersionInfo('RELEASE_NAME')}"
    )


def vertical_wkt(layer: Any) -> str:
    """Return the vertical CRS that a layer may have beside its own since 3.38; else nothing."""
    return str(layer.verticalCrs().toWkt()) if VERSION >= 33800 else ""


def absolute_source(kind: str, provider: str, source: str, resolver: Any) -> str:
    """Return a source as a project stores it, for a kind of layer, with its paths resolved."""
    context = core.QgsReadWriteContext()
    context.setPathResolver(resolver)
    if VERSION >= 33000:
        registry = core.QgsProviderRegistry.instance()
        return str(registry.relativeToAbsoluteUri(provider, source, context))
    classes = {
        "vector": core.QgsVectorLayer,
        "raster": core.QgsRasterLayer,
        "mesh": core.QgsMeshLayer,
        "vector-tile": core.QgsVectorTileLayer,
        "point-cloud": core.QgsPointCloudLayer,
    }
    return str(
        classes[kind]().decodedSource(source, provider, context) if kind in classes else source
    )
