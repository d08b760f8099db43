"""The fields and CRS of an output, fitted to what its format can hold."""

from __future__ import annotations

import json
import math
import re
from array import array
from collections.abc import Sequence
from contextlib import suppress
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields, QgsVectorLayerUtils, QgsWkbTypes

from ...core.catalogue import name_key
from ...core.messages import GeodesyError, Message
from ...crs.codes import with_code
from ...crs.definition import Crs, crs_label
from ...formats.lists.list_text import inert
from ...host import compat
from ...host.log import Log
from ..field_meanings import COORDINATE_NAMES, StaleFields
from ..fields import METRES, TEXT, WIDE, Column, FieldNames
from ..job import GeometryKind, Job
from ..source import Source
from ..storage.vector_formats import GEOPACKAGE, MEMORY, SHAPEFILE, Format
from .read_back import ReadBack

_MEANING = Message("the geometry")


class OutputSchema:
    """The fields, the type of geometry and the CRS of a job's output, as its format holds them.

    The input's fields come first, then the new ones, then any that stand for the geometry.
    """

    def __init__(
        self,
        form: Format,
        source: Source,
        job: Job,
        log: Log,
        prefix: str = "",
        appended_to: ReadBack | None = None,
    ) -> None:
        self.format, self.fields, self._log = form, QgsFields(), log
        self.wkb_type = job.output_type(source)
        crs = source.qgis_crs if job.crs is None else job.crs
        self.crs = with_code(crs) if not (form.any_crs and crs.authid()) else crs
        self.height_record = job.height_record or source.height_record
        #: Whether the format's key puts the features in another order.
        self.is_sorted_anew = False
        #: The fields that are written as text, and the types that PostgreSQL then gives them.
        self.server_types: dict[str, str] = {}
        self._names = FieldNames(form.name_length, log)
        self._names.take(form.key, form.geometry_column)
        #: The JSON fields that are written as text, and whether GDAL gives a lone value as such.
        self._as_json: dict[int, bool] = {}
        self._as_hex: list[int] = []
        self._quotations: list[int] = []
        self._coordinates: CoordinateFields | None = None
        self._add_input(source, appended_to)
        for name, unit, *_ in job.carried:
            self._names.take(name)
            self.fields.append(compat.new_field(name, unit.kind))
        self._add_columns(job.columns, prefix)
        if job.moves and not form.geometry and self.wkb_type != compat.WkbType.NoGeometry:
            self._add_coordinates(job.columns, prefix)
            if job.crs is not None and job.geometry_kind is not GeometryKind.TABLE:
                _warn_of_old_coordinates(source, log)

    def _add_input(self, source: Source, appended_to: ReadBack | None) -> None:
        """Take the input's fields. A layer that is appended to has names of its own already."""
        form, seen = self.format, {self._key_of(self.format.geometry_column)}
        reserves_names = not appended_to and bool(form.key or form.geometry_column)
        self._names.take(*source.fields.names())
        fields = source.info.widened(source.fields) if source.info else map(QgsField, source.fields)
        for position, field in enumerate(fields):
            name, server_type = field.name(), ""
            if form is SHAPEFILE and compat.holds(field, float) and field.length() <= 0:
                field.setLength(WIDE.width)
                field.setPrecision(WIDE.decimals)
            elif form.is_sqlite and compat.holds(field, float):
                field.setPrecision(0)  # QGIS's writer would round to it
            is_gdals_json = field.typeName() == "JSON"  # newer QGIS takes some of that for text
            is_json = compat.holds(field, dict) or (is_gdals_json and compat.holds(field, str))
            if is_json and not _fits_json(source, position, form, appended_to):
                self._as_json[position] = is_gdals_json
                if field.typeName() in ("json", "jsonb"):
                    server_type = field.typeName()
                field = compat.new_field(name, str)
            elif compat.holds(field, bytes) and form.hex_blobs and not appended_to:
                self._as_hex.append(position)
                field, server_type = compat.new_field(name, str), "bytea"
            if reserves_names:
                field = self._placed(field, source, position, seen)
            if server_type:
                self.server_types[field.name()] = server_type
            seen.add(self._key_of(name))
            self.fields.append(field)

    def _add_columns(self, columns: Sequence[Column], prefix: str) -> None:
        """Add new fields, under names that collide with nothing."""
        for name, unit, *_ in columns:
            if unit.is_quotation and self.format.runs_text:
                self._quotations.append(self.fields.count())
            # Elsewhere a precision would only pad the attribute table with zeros.
            size = (unit.width, unit.decimals) if self.format is SHAPEFILE else (0, 0)
            self.fields.append(compat.new_field(self._names.new(prefix + name), unit.kind, *size))

    def _add_coordinates(self, columns: Sequence[Column], prefix: str) -> None:
        """Keep the geometry in fields, since the format has no other place for it."""
        self._coordinates = CoordinateFields(self.wkb_type, self.crs, columns, self._log)
        self._add_columns(self._coordinates.columns, prefix)

    @property
    def has_point_fields(self) -> bool:
        """Whether each coordinate of a point is written as a field."""
        return bool(self._coordinates and self._coordinates.of_points)

    @cached_property
    def written_fields(self) -> QgsFields:
        """The fields to create the layer with.

        The key comes first, where the format will show it. With the key anywhere else, some
        builds of QGIS put the other values into the wrong columns, and report no error.
        """
        form, written = self.format, QgsFields()
        for field in sorted(self.fields, key=lambda one: one.name().casefold() != form.key):
            if form.fixed_fields is None or field.name() in form.fixed_fields:
                written.append(field)
        return written

    def adapt(self, features: Sequence[QgsFeature]) -> None:
        """Bring features that have the input's and the new attributes into this schema."""
        for position, has_text in self._as_json.items():
            for feature in features:
                value = feature[position]
                if not (compat.is_null(value) or (has_text and isinstance(value, str))):
                    text = json.dumps(value, ensure_ascii=False, default=_json_value)
                    feature.setAttribute(position, text)
        for position in self._as_hex:
            for feature in features:
                if not compat.is_null(value := feature[position]):
                    feature.setAttribute(position, "\\x" + bytes(value).hex())
        for position in self._quotations:
            for feature in features:
                if isinstance(value := feature[position], str):
                    feature.setAttribute(position, inert(value))
        if self._coordinates:
            self._coordinates.fill(features, self.fields.count())

    def arrange(self, features: Sequence[QgsFeature]) -> None:
        """Put the values of adapted features in the order of the written fields."""
        if self.written_fields.names() != self.fields.names():
            for feature in features:  # within QGIS, since Python would change some values' types
                feature.setFields(self.fields, False)
                QgsVectorLayerUtils.matchAttributesToFields(feature, self.written_fields)

    def _key_of(self, name: str) -> str:
        return name.casefold() if self.format.ignores_case else name

    def _placed(self, field: QgsField, source: Source, position: int, seen: set[str]) -> QgsField:
        """Return an input's field as the key, as it is, or under a name that is free."""
        form, name = self.format, field.name()
        if field.alias().casefold() == form.key:  # QGIS would take the field for the key
            field.setAlias("")
        is_free = self._key_of(name) not in seen
        if is_free and name.casefold() != form.key:
            return field
        is_key = is_free and self._is_key(source, position)
        if is_key and not form.key_stand_in:
            # A shapefile stores a large whole number as a real one.
            return compat.new_field(name, int) if compat.holds(field, float) else field
        field.setName(self._names.free(form.key_stand_in if is_key else name))
        self._log.warn(
            "This format needs the field name {name} for itself, or has it already. "
            "The values are kept in the field {new}.",
            name=name,
            new=field.name(),
        )
        return field

    def _is_key(self, source: Source, position: int) -> bool:
        """Tell whether a field can number the rows: whole numbers, each once."""
        form, field = self.format, source.fields.at(position)
        if not field.isNumeric() or field.precision() > 0:
            return False
        is_rowid = source.info and source.info.storage == "GPKG" and source.key == [position]
        if source.is_whole_file and is_rowid and form.key_values == GEOPACKAGE.key_values:
            return True
        keys, highest = array("q"), 0
        for value in source.column(position):
            if compat.is_null(value):
                value = highest + 1  # as SQLite would number it
            # To GDAL, -1 means that there is no number.
            if isinstance(value, str) or value % 1 or value == -1:
                return False
            if int(value) not in form.key_values:
                return False
            keys.append(int(value))
            highest = max(highest, keys[-1])
        numbers = np.array(keys)
        if np.unique(numbers).size < numbers.size:
            return False
        if form.key_stand_in:
            return True
        if np.any(numbers[1:] < numbers[:-1]):
            self.is_sorted_anew = True
            self._log.info("This format lists features in the order of {name}.", name=field.name())
        return True


def _fits_json(source: Source, position: int, form: Format, appended_to: ReadBack | None) -> bool:
    """QGIS writes objects to some formats, and arrays to their files, but never a lone value."""
    if appended_to:
        return appended_to.has_json
    kinds = (dict,) if form is MEMORY else (dict, list)
    values = source.column(position)
    fitting = (isinstance(value, kinds) or compat.is_null(value) for value in values)
    return compat.WRITES_JSON and form.json and all(fitting)


def _json_value(value: Any) -> Any:
    return None if compat.is_null(value) else str(value)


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


def _warn_of_old_coordinates(source: Source, log: Log) -> None:
    """Beside the new coordinates, a field that is merely called like one misleads too."""
    names = source.fields.names()
    stale = StaleFields(source).coordinates if names else []
    if found := [name for name in names if name in stale or name_key(name) in COORDINATE_NAMES]:
        log.warn(
            "These fields look like the old coordinates, and are not transformed: "
            "{names}. Use the new coordinate fields at the end of the table.",
            names=", ".join(found),
        )
