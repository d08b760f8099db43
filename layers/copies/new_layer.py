"""A sink on a file of our own choosing, which is no output of Processing's."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...host.log import Log
from ..output.delivery import Delivery
from ..output.errors import write_error
from ..output.layout import Layout
from ..output.sink import Sink
from ..projects.stored_layer import bare_layer, table_uri
from ..storage.addresses import File
from ..storage.destination import Destination
from ..storage.formats import format_of


def file_sink(
    file: File,
    driver: str,
    layout: Layout,
    options: list[str],
    log: Log,
    *,
    as_they_are: bool = False,
) -> Sink:
    """Create a layer, beside any others that the file has.

    QGIS's writer drops a Z or an M that the layer's type lacks. A GeoPackage can take geometries
    ``as_they_are``, which is slower.
    """
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName, settings.layerName = driver, file.table
    settings.fileEncoding, settings.layerOptions = "UTF-8", options
    if os.path.exists(file.path):
        settings.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    shape = layout.fields, layout.wkb_type, layout.crs
    writer = QgsVectorFileWriter.create(
        file.path, *shape, QgsCoordinateTransformContext(), settings
    )
    delivery = Delivery(Destination(file.path, file, format_of(driver)))
    delivery.label = os.path.basename(file.label)
    if writer.hasError():
        raise write_error(delivery.label, writer.errorMessage())
    if as_they_are:
        del writer  # which closes the file
        writer = _ProviderSink(file, layout.fields)
    return Sink(writer, layout, delivery, None, "UTF-8", log)


class _ProviderSink:
    """As much of QgsFeatureSink as ``Sink`` uses. The provider has the table's key first."""

    def __init__(self, file: File, fields: Any) -> None:
        self._layer = bare_layer(table_uri(file.path, file.table), "", "ogr")
        self._provider = self._layer.dataProvider()
        self._key = fields.lookupField(self._provider.fields().names()[0])

    def addFeatures(self, features: list[Any], flags: Any) -> bool:
        for feature in features:
            values = feature.attributes()
            feature.setAttributes([values.pop(self._key), *values])
        return bool(self._provider.addFeatures(features, flags)[0])

    def flushBuffer(self) -> bool:
        self._provider.reloadData()
        return True

    def lastError(self) -> str:
        return " ".join(self._provider.errors()[:1])
