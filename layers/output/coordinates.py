"""Geometry as fields, for the formats that have none: CSV and spreadsheets."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

from qgis.core import QgsFeature, QgsWkbTypes

from ...core.catalogue import name_key
from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs, crs_label
from ...host import compat
from ...host.log import Log
from ..fields import METRES, TEXT, Column
from ..source import Source
from ..stale_fields import COORDINATE_NAMES, StaleFields

_MEANING = Message("the geometry")


class CoordinateFields:
    """One field for each coordinate of a point, and well-known text for other geometry."""

    def __init__(self, wkb_type: Any, crs: Any, others: Sequence[Column], log: Log) -> None:
        #: Each field's name, and the method of QgsPoint that gives its value.
        self._axes: dict[str, str] = {}
        self.columns = [Column("wkt", TEXT, _MEANING)]
        self.of_points = QgsWkbTypes.flatType(wkb_type) == compat.WkbType.Point
        if self.of_points:
            axes = dict(zip(_horizontal_names(crs), "xy"))
            axes.update({"z": "z"} if QgsWkbTypes.hasZ(wkb_type) else {})
            axes.update({"m": "m"} if QgsWkbTypes.hasM(wkb_type) else {})
            given = {column.name for column in others} & {"lat", "lon"}
            self._axes = {name: axis for name, axis in axes.items() if name not in given}
            self.columns = [Column(name, METRES, _MEANING) for name in self._axes]
        if crs.isValid():
            log.info(
                "This format has no geometry, so it is written as fields, in {crs}.",
                crs=crs_label(crs),
            )

    def fill(self, features: Sequence[QgsFeature], field_count: int) -> None:
        """Put the values into the last fields."""
        for feature in features:
            feature.resizeAttributes(field_count)
            geometry = feature.geometry()
            if geometry.isEmpty():
                continue
            values = self._of_point(geometry) if self.of_points else [_wkt(geometry)]
            for position, value in enumerate(values, field_count - len(values)):
                feature.setAttribute(position, value)

    def _of_point(self, geometry: Any) -> list[float | None]:
        point = geometry.vertexAt(0)
        values = (getattr(point, axis)() for axis in self._axes.values())
        return [value if math.isfinite(value) else None for value in values]


def _wkt(geometry: Any) -> str:
    """Older QGIS writes LineStringZ, which GDAL cannot read back."""
    return re.sub(r"(?<=[a-z])(?=(?:Z|M|ZM) )", " ", geometry.asWkt())


def _horizontal_names(crs: Any) -> tuple[str, str]:
    with suppress(GeodesyError):  # a local system, or none
        if crs.isValid() and Crs(crs).geocentric:
            return "x", "y"
    return ("lon", "lat") if crs.isGeographic() else ("east", "north")


def warn_of_old_coordinates(source: Source, log: Log) -> None:
    """Beside the new coordinates, a field that is merely called like one misleads too."""
    stale = StaleFields(source).coordinates
    names = source.fields.names()
    if found := [name for name in names if name in stale or name_key(name) in COORDINATE_NAMES]:
        log.warn(
            "These fields look like the old coordinates, and are not transformed: "
            "{names}. Use the new coordinate fields at the end of the table.",
            names=", ".join(found),
        )
