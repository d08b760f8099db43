"""Opening the outputs of a run, once it is sure that they overwrite no input."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
)

from ...core.messages import GeodesyError
from ...layers.compat import WkbType
from ...layers.destination import Sink, write_error, write_text
from ...layers.fields import Column, output_fields
from ...layers.places import Place, place_of_layer, place_of_output
from .inputs import Inputs, missing_error


def output_place(inputs: Inputs, name: str) -> Place | None:
    """Return where an output goes; None if it is temporary or not wanted."""
    value = inputs.raw(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.valueAsString(inputs.context.expressionContext())[0]
    extension = inputs.algorithm.parameterDefinition(name).defaultFileExtension()
    return place_of_output(str(value or ""), extension)


def refuse_overwrites(inputs: Inputs) -> None:
    """Refuse an output that is stored where an input or another output is."""
    used: list[tuple[str, Place | None]] = []
    for definition in inputs.algorithm.parameterDefinitions():
        name = definition.name()
        if definition.type() == "file" and inputs.text(name):
            used.append((name, Place(inputs.text(name))))
        elif definition.type() in ("source", "raster") and (layer := inputs.layer(name)):
            used.append((name, place_of_layer(layer)))
    for definition in inputs.algorithm.destinationParameterDefinitions():
        place = output_place(inputs, definition.name())
        for name, other in used:
            if place and other and place.overlaps(other):
                raise GeodesyError(
                    "{output} would overwrite {input} ({path}). Choose another file or table.",
                    output=definition.name(),
                    input=name,
                    path=place.store,
                )
        used.append((definition.name(), place))


class Outputs:
    """The outputs of one run, and the results that it returns."""

    def __init__(self, inputs: Inputs) -> None:
        self._inputs = inputs
        self.context, self.log = inputs.context, inputs.log
        self.results: dict[str, Any] = {}

    def wanted(self, name: str) -> bool:
        """Tell whether an optional output was asked for."""
        return self._inputs.raw(name) is not None

    def sink(
        self,
        name: str,
        columns: Sequence[Column],
        wkb_type: Any,
        crs: Any = None,
        existing: QgsFields | None = None,
        prefixed: bool = True,
    ) -> Sink:
        """Create an output layer with new fields after any existing ones."""
        inputs, algorithm = self._inputs, self._inputs.algorithm
        place = output_place(inputs, name)
        prefixed = prefixed and algorithm.parameterDefinition("PREFIX") is not None
        prefix = inputs.text("PREFIX") if prefixed else ""
        shapefile = place is not None and place.is_shapefile
        fields = output_fields(existing or QgsFields(), columns, prefix, shapefile, self.log)
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        try:
            sink, target = algorithm.parameterAsSink(
                inputs.values, name, self.context, fields, wkb_type, crs
            )
        except QgsProcessingException as error:
            raise write_error(place.store if place else name, error) from None
        if sink is None:
            raise missing_error(name)
        if wkb_type == WkbType.NoGeometry and target.lower().endswith(".shp"):
            target = target[:-4] + ".dbf"  # all that there is of a shapefile without geometry
            place = Place(target)
        self.results[name] = target
        return Sink(sink, target, fields, place)

    def report(self, html: str) -> None:
        """Write REPORT."""
        inputs = self._inputs
        path = inputs.algorithm.parameterAsFileOutput(inputs.values, "REPORT", self.context)
        write_text(path, html)
        self.results["REPORT"] = path
