"""A sink on a file of our own choosing, which is no output of Processing's."""

from __future__ import annotations

import os
from typing import Any

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...host.log import Log
from ...layers.output.errors import write_error
from ...layers.output.losses import stray_dimensions
from ...layers.output.pending_layers import PendingLayer
from ...layers.output.schema import OutputSchema
from ...layers.output.sink import Sink
from ...layers.storage.addresses import File
from ...layers.storage.destination import Destination
from ...layers.storage.layer_addresses import open_vector, table_uri
from ...layers.storage.vector_formats import GEOPACKAGE, format_of


def file_sink(file: File, driver: str, schema: OutputSchema, options: list[str], log: Log) -> Sink:
    """Create a layer, beside any others that the file has."""
    settings = QgsVectorFileWriter.SaveVectorOptions()
    settings.driverName, settings.layerName = driver, file.table
    settings.fileEncoding, settings.layerOptions = "UTF-8", options
    if os.path.exists(file.path):
        actions = QgsVectorFileWriter.ActionOnExistingFile
        settings.actionOnExistingFile = actions.CreateOrOverwriteLayer
    shape = schema.written_fields, schema.wkb_type, schema.crs, QgsCoordinateTransformContext()
    writer = QgsVectorFileWriter.create(file.path, *shape, settings)
    pending = PendingLayer(Destination(file.path, file, format_of(driver)))
    pending.label = os.path.basename(file.label)
    if writer.hasError():
        raise write_error(pending.label, writer.errorMessage())
    if pending.destination.format is GEOPACKAGE:
        writer, schema.keeps_any_dimension = _FaithfulTable(writer, file, schema), True
    return Sink(writer, schema, pending, None, "UTF-8", log)


class _FaithfulTable:
    """QGIS's writer drops a Z or an M that the layer's type lacks, as in a table of mixed types.

    From the first such feature on, this writes through the provider, which is slower.
    """

    def __init__(self, writer: Any, file: File, schema: OutputSchema) -> None:
        self._sink, self._file, self._layout = writer, file, schema
        self._layer: Any = None

    def addFeatures(self, features: list[Any], flags: Any) -> bool:
        if self._layer is None and not stray_dimensions(features, self._layout.wkb_type):
            return bool(self._sink.addFeatures(features, flags))
        if self._layer is None:
            self._sink = None  # which closes the file
            self._layer = open_vector(table_uri(self._file.path, self._file.table))
            self._sink = self._layer.dataProvider()
        return bool(self._sink.addFeatures(features, flags)[0])

    def flushBuffer(self) -> bool:
        return bool(self._sink.flushBuffer())

    def lastError(self) -> str:
        return str(self._sink.lastError())
