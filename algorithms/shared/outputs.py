"""Opening the outputs of a run, once it is sure that they overwrite no input."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFields,
    QgsProcessingException,
)

from ...layers.compat import WkbType
from ...layers.fields import Column, output_fields
from ...layers.sink import Sink, write_error, write_text
from ...layers.storage.destination import resolve
from ...layers.storage.formats import SHAPEFILE
from ...layers.storage.places import File
from .inputs import Inputs, missing_error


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
        destination = resolve(inputs.destination(name))
        place = destination.place
        prefixed = prefixed and algorithm.parameterDefinition("PREFIX") is not None
        prefix = inputs.text("PREFIX") if prefixed else ""
        shapefile = destination.format is SHAPEFILE
        fields = output_fields(existing or QgsFields(), columns, prefix, shapefile, self.log)
        crs = QgsCoordinateReferenceSystem() if crs is None else crs
        try:
            sink, target = algorithm.parameterAsSink(
                inputs.values, name, self.context, fields, wkb_type, crs
            )
        except QgsProcessingException as error:
            raise write_error(place.label if place else name, error) from None
        if sink is None:
            raise missing_error(name)
        if wkb_type == WkbType.NoGeometry and target.lower().endswith(".shp"):
            target = target[:-4] + ".dbf"  # all that there is of a shapefile without geometry
            place = File(target)
        self.results[name] = target
        return Sink(sink, target, fields, place)

    def report(self, html: str) -> None:
        """Write REPORT."""
        inputs = self._inputs
        path = inputs.algorithm.parameterAsFileOutput(inputs.values, "REPORT", self.context)
        write_text(path, html)
        self.results["REPORT"] = path
