"""Reading parameter values strictly.

QGIS's own readers turn ``0,84`` into 0 and ``no`` into true, so these start from the raw value.
"""

from __future__ import annotations

import os
import re
from enum import Enum
from typing import Any, Callable, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProperty,
)

from ...core.arrays import Numbers
from ...core.messages import GeodesyError, ParameterId, errors_named, excerpt
from ...core.numbers import parse_number
from ...crs.definition import Crs
from ...crs.geoids.geoid import Geoid
from ...crs.geoids.geoid_files import opens_as_xyz, raster_geoid, text_geoid
from ...host.compat import is_null
from ...host.log import Log
from ...layers.batch import Batch, Field
from ...layers.source import LayerSource, Source
from ...layers.source_info import SourceInfo
from ...layers.storage.destination import TEMPORARY

Option = TypeVar("Option", bound=Enum)
#: The type of an output that is a folder.
FOLDER = "folderDestination"
_TRUTH = {"true": True, "yes": True, "1": True, "false": False, "no": False, "0": False}


def missing_error(name: str) -> GeodesyError:
    """Return the error for a parameter that must be given and is not."""
    return GeodesyError("{name} is needed. Give it a value.", name=ParameterId(name))


class Inputs:
    """The parameter values of one run. Its two steps share ``files``, the outputs' paths."""

    def __init__(
        self, algorithm: Any, values: dict[str, Any], context: Any, log: Log, files: dict[str, str]
    ) -> None:
        self.algorithm, self.values, self.context, self.log = algorithm, values, context, log
        self._files = files

    def raw(self, name: str) -> Any:
        """Return the value as given, else the default; None if there is neither."""
        value = self._given(name)
        if isinstance(value, str):
            value = value.strip() or None
        if is_null(value):
            value = self.algorithm.parameterDefinition(name).defaultValue()
        return None if is_null(value) else value

    def text(self, name: str) -> str:
        """Return text; empty if there is none."""
        value = self.raw(name)
        return "" if value is None else str(value)

    def optional_number(
        self, name: str, parse: Callable[[str], float] = parse_number
    ) -> float | None:
        """Return a finite number, or None if none is given."""
        value = self.raw(name)
        with errors_named(ParameterId(name)):
            return None if value is None else parse(str(value))

    def number(self, name: str, parse: Callable[[str], float] = parse_number) -> float:
        """Return a finite number that must be given, or has a default."""
        value = self.optional_number(name, parse)
        if value is None:
            raise self._unusable(name)
        return value

    def positive(self, name: str) -> float | None:
        """Return a number above 0, or None if none is given."""
        value = self.optional_number(name)
        if value is not None and value <= 0:
            raise GeodesyError("{name} must be above 0, or left empty.", name=ParameterId(name))
        return value

    def index(self, name: str) -> int:
        """Return the index of a choice, or a whole number."""
        value, definition = self.number(name), self.algorithm.parameterDefinition(name)
        highest = (
            len(definition.options()) - 1 if definition.type() == "enum" else definition.maximum()
        )
        if not (value.is_integer() and 0 <= value <= highest):
            raise GeodesyError(
                "{name} must be a whole number from 0 to {highest}.",
                name=ParameterId(name),
                highest=int(highest),
            )
        return int(value)

    def choice(self, name: str, options: type[Option]) -> Option:
        """Return the member of an enum that stands at a choice's index."""
        return list(options)[self.index(name)]

    def switch(self, name: str) -> bool:
        """Return the state of a check box."""
        text = self.text(name).lower().removesuffix(".0")
        if text not in _TRUTH:
            raise GeodesyError("{name} must be true or false.", name=ParameterId(name))
        return _TRUTH[text]

    def per_feature(
        self, name: str, source: Source, parse: Callable[[str], float] = parse_number
    ) -> Callable[[Batch], Numbers] | None:
        """Return a reader of a data-defined number, or None if none is given."""
        value = self.values.get(name)
        if isinstance(value, str):  # as qgis_process takes them; older versions pass them on
            kind, _, rest = value.partition(":")
            makers = {"field": QgsProperty.fromField, "expression": QgsProperty.fromExpression}
            value = makers[kind](rest) if kind in makers else value
        if not isinstance(value, QgsProperty) or not value.isActive():
            constant = self.optional_number(name, parse)
            return None if constant is None else lambda batch: constant
        if value.field():
            field = source.field(value.field(), name)
            return lambda batch: batch.numbers(field.name, batch.rows.values(field), parse)
        source.is_whole_file = False  # so its features are streamed
        scope = self.algorithm.createExpressionContext(self.values, self.context, source.qgis)
        scope.setFields(source.fields)
        if not value.prepare(scope):
            raise self._unusable(name, value.asExpression())

        def evaluate(feature: Any) -> Any:
            scope.setFeature(feature)
            return value.value(scope)[0]

        def read(batch: Batch) -> Numbers:
            values = list(map(evaluate, batch.rows.features))
            return batch.numbers(ParameterId(name), values, parse)

        return read

    def source(self, name: str = "INPUT") -> Source:
        """Return an input layer."""
        source = self.algorithm.parameterAsSource(self.values, name, self.context)
        if source is None:
            raise self._unusable(name)
        layer = self.layer(name)
        return LayerSource(
            source, None if layer is None else SourceInfo(layer, self.raw(name)), self.log
        )

    def layer(self, name: str) -> QgsMapLayer | None:
        """Return the map layer behind a layer parameter."""
        value = self.raw(name)
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.valueAsString(self.context.expressionContext())[0]
        if isinstance(value, str):
            value = QgsProcessingUtils.mapLayerFromString(value, self.context)
        return value if isinstance(value, QgsMapLayer) else None

    def map_layer(self, name: str) -> QgsMapLayer:
        """Return a layer of any kind, which must be given."""
        if (layer := self.layer(name)) is None or not layer.isValid():
            raise self._unusable(name)
        return layer

    def file(self, name: str) -> str:
        """Return the path of an input file; empty if there is none."""
        return str(self.algorithm.parameterAsFile(self.values, name, self.context))

    def destination(self, name: str) -> str:
        """Return the text of an output as QGIS reads it, spaces and all."""
        value = self._given(name)
        return "" if is_null(value) else str(value)

    def appends(self, name: str) -> bool:
        """Tell whether an output is to be added to a layer that is there."""
        value = self.values.get(name)
        return isinstance(value, QgsProcessingOutputLayerDefinition) and value.useRemapping()

    def output_file(self, name: str) -> str:
        """Return the path of an output file: the same each time, even for a temporary one."""
        if name not in self._files:
            given = self.destination(name)
            if not given and self.raw(name) is None:
                raise missing_error(name)
            path = self.algorithm.parameterAsFileOutput({name: given}, name, self.context)
            definition = self.algorithm.parameterDefinition(name)
            is_named = os.path.splitext(path)[1] or definition.type() == FOLDER
            if not (is_named or os.path.exists(path)):
                path += "." + definition.defaultFileExtension()
            self._files[name] = str(path)
        return self._files[name]

    def default_file(self, name: str, path: str) -> None:
        """Send an output file to a path, unless the user has given it one."""
        if self.destination(name) in TEMPORARY:
            self._files[name] = path

    def has_file(self, name: str) -> bool:
        """Tell whether an output has been given its path."""
        return name in self._files

    def raster(self, name: str) -> Any:
        """Return an input raster layer."""
        layer = self.algorithm.parameterAsRasterLayer(self.values, name, self.context)
        if layer is None:
            raise self._unusable(name)
        return layer

    def field(self, name: str, source: Source) -> Field | None:
        """Return the field that a parameter names, if it names one."""
        text = self.algorithm.parameterAsString(self.values, name, self.context)
        return source.field(text, name) if text else None

    def fields(self, name: str, source: Source) -> list[Field]:
        """Return the fields that a parameter lists; as text, with semicolons or commas between."""
        names = self.names(name, lambda text: source.fields.lookupField(text) >= 0)
        return [source.field(one, name) for one in names]

    def names(self, name: str, is_one: Callable[[str], bool]) -> list[str]:
        """Return a list, or the parts of a text that ``is_one`` does not take for one name."""
        value = self.raw(name) or []
        if isinstance(value, str):
            value = [value] if is_one(value) else re.split(r"\s*[;,]\s*", value)
        return list(map(str, value))

    def any_crs(self, name: str) -> QgsCoordinateReferenceSystem | None:
        """Return QGIS's own CRS, which may be a local one, or None if none is given."""
        value = self.raw(name)
        if value is None or (
            isinstance(value, QgsCoordinateReferenceSystem) and not value.isValid()
        ):
            return None
        crs = self.algorithm.parameterAsCrs(self.values, name, self.context)
        if not crs.isValid():
            raise self._unusable(name)
        return crs

    def crs(self, name: str) -> Crs:
        """Return a CRS on an ellipsoid, which must be given."""
        if (crs := self.any_crs(name)) is None:
            raise missing_error(name)
        return Crs(crs)

    def geoid(self) -> Geoid | None:
        """Return the grid in GEOID, if there is one."""
        if self.raw("GEOID") is None:
            return None
        layer = self.algorithm.parameterAsRasterLayer(self.values, "GEOID", self.context)
        is_raster = layer is not None and layer.isValid()
        path = layer.source() if is_raster else self.text("GEOID")
        # GDAL opens some text grids, with no CRS, and takes their first column for the longitude.
        if is_raster and (layer.crs().isValid() or not opens_as_xyz(path)):
            return raster_geoid(layer, self.log)
        if not os.path.isfile(path):
            raise self._unusable("GEOID")
        return text_geoid(path, self.log)

    def _given(self, name: str) -> Any:
        value = self.values.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):  # a batch's blank cell is one too
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value

    def _unusable(self, name: str, shown: str | None = None) -> GeodesyError:
        shown = self.text(name) if shown is None else shown
        if not shown:
            return missing_error(name)
        return GeodesyError(
            "{name}: '{value}' cannot be found or read. Check the spelling.",
            name=ParameterId(name),
            value=excerpt(shown, 200),
        )
