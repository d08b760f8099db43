"""Short constructors for parameter definitions, each with its label and help.

Whatever has a default is flagged optional, or a model that leaves it out would count as invalid.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis import core as qgis

from ...host import compat
from ...host.translate import tr

Definition = Any


def _helped(definition: Definition, text: str) -> Definition:
    definition.setHelp(text)
    return definition


def advanced(*definitions: Definition) -> list[Definition]:
    """Put parameters under 'Advanced' in the dialog."""
    for definition in definitions:
        definition.setFlags(definition.flags() | compat.ADVANCED)
    return list(definitions)


def hidden(definition: Definition) -> Definition:
    """Keep a parameter for scripts and models, and out of the dialog."""
    definition.setFlags(definition.flags() | compat.HIDDEN)
    return definition


def source(name: str, label: str, text: str, kind: object, optional: bool = False) -> Definition:
    """An input layer."""
    return _helped(
        qgis.QgsProcessingParameterFeatureSource(name, label, [kind], None, optional), text
    )


def field(
    name: str,
    label: str,
    text: str,
    layer: str = "INPUT",
    optional: bool = True,
    several: bool = False,
) -> Definition:
    """A field of any type, since numbers may be stored as text."""
    definition = qgis.QgsProcessingParameterField(
        name, label, None, layer, allowMultiple=several, optional=optional
    )
    return _helped(definition, text)


def number(
    name: str, label: str, text: str, default: float | None = None, decimals: int = 4
) -> Definition:
    """A number. It is optional, or QGIS would refuse a decimal comma before we could read it."""
    definition = qgis.QgsProcessingParameterNumber(name, label, compat.DOUBLE, default, True)
    definition.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return _helped(definition, text)


def integer(name: str, label: str, text: str, default: int | None, highest: int) -> Definition:
    """A whole number from 0 up."""
    definition = qgis.QgsProcessingParameterNumber(
        name, label, compat.INTEGER, default, True, 0, highest
    )
    return _helped(definition, text)


def data_defined_angle(name: str, label: str, text: str, default: float | None) -> Definition:
    """An angle that may come from a field or an expression of the input layer."""
    definition = number(name, label, text, default, decimals=9)
    definition.setIsDynamic(True)
    definition.setDynamicLayerParameterName("INPUT")
    template = qgis.QgsPropertyDefinition.StandardPropertyTemplate.Double
    definition.setDynamicPropertyDefinition(qgis.QgsPropertyDefinition(name, label, template))
    return definition


def string(
    name: str,
    label: str,
    text: str,
    default: str | None = None,
    hints: Sequence[str] = (),
) -> Definition:
    """Text. With hints, the dialog shows a drop-down, and scripts may still give any text."""
    definition = qgis.QgsProcessingParameterString(name, label, default, optional=True)
    if hints:
        definition.setMetadata({"widget_wrapper": {"value_hints": list(hints)}})
    return _helped(definition, text)


def lines(name: str, label: str, text: str) -> Definition:
    """Optional text of several lines."""
    return _helped(qgis.QgsProcessingParameterString(name, label, None, True, True), text)


def choice(
    name: str, label: str, text: str, options: Sequence[str], default: int | None = 0
) -> Definition:
    """One of some options, given by its index."""
    definition = qgis.QgsProcessingParameterEnum(name, label, list(options), False, default, True)
    return _helped(definition, text)


def switch(name: str, label: str, text: str, default: bool = False) -> Definition:
    """A check box."""
    return _helped(qgis.QgsProcessingParameterBoolean(name, label, default, True), text)


def crs(
    name: str, label: str, text: str, default: str | None = None, optional: bool = False
) -> Definition:
    """A coordinate reference system."""
    # QGIS 3.22 refuses to leave a required CRS out, even where it has a default.
    definition = qgis.QgsProcessingParameterCrs(name, label, default, optional or bool(default))
    return _helped(definition, text)


class _RasterOrFile(qgis.QgsProcessingParameterRasterLayer):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_file(value) or super().checkValueIsAcceptable(value, context)


def grid(name: str, label: str, text: str, optional: bool = True) -> Definition:
    """A raster layer, or a file that the algorithm reads by itself."""
    return _helped(_RasterOrFile(name, label, None, optional), text)


class _TableOrFile(qgis.QgsProcessingParameterFeatureSource):
    def checkValueIsAcceptable(self, value: Any, context: Any = None) -> bool:
        return _is_file(value) or super().checkValueIsAcceptable(value, context)


def table(name: str, label: str, text: str) -> Definition:
    """An optional table: a layer, or a file that the algorithm reads by itself."""
    return _helped(_TableOrFile(name, label, [compat.TABLES], None, True), text)


def _is_file(value: Any) -> bool:
    return isinstance(value, str) and os.path.isfile(value)


def map_layer(name: str, label: str, text: str) -> Definition:
    """An optional layer of any kind."""
    return _helped(qgis.QgsProcessingParameterMapLayer(name, label, None, True), text)


def raster(name: str, label: str, text: str) -> Definition:
    """An input raster."""
    return _helped(qgis.QgsProcessingParameterRasterLayer(name, label), text)


def point(name: str, label: str, text: str) -> Definition:
    """A point, typed or picked on the map."""
    return _helped(qgis.QgsProcessingParameterPoint(name, label), text)


def extent(name: str, label: str, text: str) -> Definition:
    """An optional rectangle."""
    return _helped(qgis.QgsProcessingParameterExtent(name, label, None, True), text)


def file(name: str, label: str, text: str, optional: bool = False, kinds: str = "") -> Definition:
    """An input file. QGIS's own filter, *.*, would refuse one with no ending."""
    filters = ";;".join(filter(None, (kinds, tr("All files") + " (*)")))
    definition = qgis.QgsProcessingParameterFile(name, label, optional=optional, fileFilter=filters)
    return _helped(definition, text)


def folder(name: str, label: str, text: str, optional: bool = True) -> Definition:
    """An input folder."""
    definition = qgis.QgsProcessingParameterFile(name, label, compat.FOLDER, optional=optional)
    return _helped(definition, text)


def sink(name: str, label: str, text: str, kind: object, optional: bool = False) -> Definition:
    """An output layer. Its label becomes the layer's name."""
    return _helped(qgis.QgsProcessingParameterFeatureSink(name, label, kind, None, optional), text)


def raster_output(name: str, label: str, text: str) -> Definition:
    """An output raster."""
    return _helped(qgis.QgsProcessingParameterRasterDestination(name, label), text)


def file_output(name: str, label: str, text: str, kinds: str, optional: bool = False) -> Definition:
    """An output file that is not a layer."""
    return _helped(
        qgis.QgsProcessingParameterFileDestination(name, label, kinds, None, optional), text
    )


def report() -> Definition:
    """The optional HTML output REPORT."""
    text = tr("One self-contained HTML file, fit for printing.")
    return file_output("REPORT", tr("Report"), text, "HTML (*.html)", optional=True)


def folder_output(name: str, label: str, text: str) -> Definition:
    """An output folder."""
    return _helped(qgis.QgsProcessingParameterFolderDestination(name, label), text)
