"""A sink on a file of our own choosing, which is no output of Processing's."""

from __future__ import annotations

import os

from qgis.core import QgsCoordinateTransformContext, QgsVectorFileWriter

from ...host.log import Log
from ..output.delivery import Delivery
from ..output.errors import write_error
from ..output.layout import Layout
from ..output.sink import Sink
from ..storage.addresses import File
from ..storage.destination import Destination
from ..storage.formats import format_of


def file_sink(file: File, driver: str, layout: Layout, options: list[str], log: Log) -> Sink:
    """Create a layer, beside any others that the file has."""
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
    return Sink(writer, layout, delivery, None, "UTF-8", log)
