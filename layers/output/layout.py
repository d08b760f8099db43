"""The fields and CRS of an output, fitted to what its format can hold."""

from __future__ import annotations

import json
from array import array
from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsField, QgsFields

from ...core.lists.guarding import inert
from ...crs.codes import with_code
from ...host import compat
from ...host.log import Log
from ..fields import WIDE, Column, FieldNames
from ..height_record import HeightRecord
from ..source import Source
from ..storage.formats import MEMORY, SHAPEFILE, Format
from .coordinates import CoordinateFields


class Layout:
    """The input's fields, then the new ones, then any that stand for the geometry."""

    def __init__(
        self, form: Format, wkb_type: Any, crs: Any, height_record: HeightRecord, log: Log
    ) -> None:
        self.format, self.wkb_type, self._log = form, wkb_type, log
        self.crs = with_code(crs) if not (form.any_crs and crs.authid()) else crs
        self.fields, self.height_record = QgsFields(), height_record
        #: Whether a feature keeps a Z or an M that the type lacks.
        self.keeps_any_dimension = form is MEMORY
        #: The fields that are written as JSON text, and their types at the source.
        self.json_types: dict[str, str] = {}
        self._names = FieldNames(form.name_length, log)
        self._names.take(form.key, form.geometry_column)
        self._as_json: list[int] = []
        self._quotations: list[int] = []
        self._coordinates: CoordinateFields | None = None

    def add_input(self, source: Source, creates: bool) -> None:
        """Take the input's fields. Only a layer that is being created needs them changed."""
        form, seen = self.format, {self._key_of(self.format.geometry_column)}
        reserves_names = creates and bool(form.key or form.geometry_column)
        self._names.take(*source.fields.names())
        for position, field in enumerate(map(QgsField, source.fields)):
            name = field.name()
            if form is SHAPEFILE and compat.holds(field, float) and field.length() <= 0:
                field.setLength(WIDE.width)
                field.setPrecision(WIDE.decimals)
            if source.origin and compat.holds(field, str) and field.length() > 0:
                field.setLength(max(field.length(), source.origin.longest(name)))
            if creates and compat.holds(field, dict) and not _fits_json(source, position, form):
                self._as_json.append(position)
                if field.typeName() in ("json", "jsonb"):
                    self.json_types[name] = field.typeName()
                field = compat.new_field(name, str)
            if reserves_names and not self._has_place(source, position, seen):
                field.setName(self._names.free(name))
                self._log.warn(
                    "This format needs the field name {name} for itself, or has it already. "
                    "The values are kept in the field {new}.",
                    name=name,
                    new=field.name(),
                )
            elif creates and name.casefold() == form.key and compat.holds(field, float):
                field = compat.new_field(name, int)  # as a shapefile stores a large whole number
            seen.add(self._key_of(name))
            self.fields.append(field)

    def add_columns(self, columns: Sequence[Column], prefix: str) -> None:
        """Add new fields, under names that collide with nothing."""
        for name, unit, *_ in columns:
            if unit.is_quotation and self.format.runs_text:
                self._quotations.append(self.fields.count())
            # Elsewhere a precision would only pad the attribute table with zeros.
            size = (unit.width, unit.decimals) if self.format is SHAPEFILE else (0, 0)
            self.fields.append(compat.new_field(self._names.new(prefix + name), unit.kind, *size))

    def add_coordinates(self, columns: Sequence[Column], prefix: str) -> None:
        """Keep the geometry in fields, if the format has no other place for it."""
        if not self.format.geometry and self.wkb_type != compat.WkbType.NoGeometry:
            self._coordinates = CoordinateFields(self.wkb_type, self.crs, columns, self._log)
            self.add_columns(self._coordinates.columns, prefix)
            self.keeps_any_dimension = not self._coordinates.of_points

    def written_fields(self) -> QgsFields:
        """Return the fields to create the layer with, and warn of those that are left out."""
        if self.format.fixed_fields is None:
            return self.fields
        kept = QgsFields()
        for position in self._kept():
            kept.append(self.fields.at(position))
        if left_out := [name for name in self.fields.names() if name not in kept.names()]:
            self._log.warn(
                "This format holds geometry alone, so these fields are left out: {names}. "
                "Write a GeoPackage to keep them.",
                names=", ".join(left_out),
            )
        return kept

    def adapt(self, features: Sequence[QgsFeature]) -> None:
        """Bring features that have the input's and the new attributes into this layout."""
        for position in self._as_json:
            for feature in features:
                if not compat.is_null(value := feature[position]):
                    text = json.dumps(value, ensure_ascii=False, default=_json_value)
                    feature.setAttribute(position, text)
        for position in self._quotations:
            for feature in features:
                feature.setAttribute(position, inert(feature[position]))
        if self._coordinates:
            self._coordinates.fill(features, self.fields.count())
        if self.format.fixed_fields is not None:
            kept = self._kept()
            for feature in features:
                feature.setAttributes([feature[position] for position in kept])

    def _kept(self) -> list[int]:
        names = self.fields.names()
        return [names.index(name) for name in self.format.fixed_fields or () if name in names]

    def _key_of(self, name: str) -> str:
        return name.casefold() if self.format.ignores_case else name

    def _has_place(self, source: Source, position: int, seen: set[str]) -> bool:
        name = self._key_of(source.fields.at(position).name())
        return name not in seen and (name != self.format.key or self._is_key(source, position))

    def _is_key(self, source: Source, position: int) -> bool:
        """Tell whether a field can number the rows: whole numbers, each once."""
        field = source.fields.at(position)
        if not field.isNumeric() or field.precision() > 0:
            return False
        if source.is_ordered_by(position):
            return True
        keys, highest = array("q"), 0
        for value in source.column(position):
            value = highest + 1 if compat.is_null(value) else value  # as SQLite would number it
            # To GDAL, -1 means that there is no number.
            if isinstance(value, str) or not abs(value) < 2**63 or value % 1 or value == -1:
                return False
            keys.append(int(value))
            highest = max(highest, keys[-1])
        numbers = np.array(keys)
        if np.unique(numbers).size < numbers.size:
            return False
        if np.any(numbers[1:] < numbers[:-1]):
            self._log.info("This format lists features in the order of {name}.", name=field.name())
        return True


def _fits_json(source: Source, position: int, form: Format) -> bool:
    """QGIS writes objects to some formats, and arrays to their files, but never a lone value."""
    kinds = (dict,) if form is MEMORY else (dict, list)
    values = source.column(position)
    fitting = (isinstance(value, kinds) or compat.is_null(value) for value in values)
    return compat.WRITES_JSON and form.json and all(fitting)


def _json_value(value: Any) -> Any:
    return None if compat.is_null(value) else str(value)
