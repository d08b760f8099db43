"""The stored layer behind a source, which knows what Processing's features do not show."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsProcessingFeatureSourceDefinition,
)

from ..core.messages import Message
from ..formats.dbase import records_beyond_ascii
from ..formats.lists.encoding import code_page_of
from ..formats.shapefile import count_damaged
from ..host import compat
from ..host.gdal_calls import Dataset, attempt, count_by_reading
from ..host.sql import statement
from ..host.text_encoding import Encoding
from .batch import Field, as_number
from .height_record import read_record
from .mapinfo import dropped_affine
from .storage.addresses import archive_of, beside
from .storage.layer_addresses import LayerAddress, open_vector, sqlite_table
from .storage.vector_formats import MAPINFO_DRIVER, SHAPEFILE_DRIVER

#: Their servers may report any count, or stop at a limit of their own.
_SERVICES = ("WFS", "OAPIF", "arcgisfeatureserver", "sensorthings")
#: Their headers count deleted records too.
_KEEP_DELETED = (SHAPEFILE_DRIVER, MAPINFO_DRIVER)
#: Together they bound the text that is held at once.
_LONG_TEXT, _ROWS_AT_ONCE = 2000, 4096
_PAST_32_BITS = "typeof({0}) = 'integer' AND {0} NOT BETWEEN -2147483648 AND 2147483647"
_SPELT = "CASE WHEN typeof({0}) IN ('text', 'integer') THEN {0} || '' END"


class SourceInfo:
    """What a source's stored layer tells, and its features do not. Make it on the main thread."""

    def __init__(self, layer: Any, value: Any = None) -> None:
        """Take the layer, and a parameter's value, which may select, filter or limit it."""
        provider, edits = layer.dataProvider(), layer.editBuffer()
        self.address = address = LayerAddress(layer.providerType(), layer.source())
        is_ogr = address.provider == "ogr"
        #: The name of GDAL's driver, if that reads it.
        self.storage: str = layer.storageType() if is_ogr else ""
        self.encoding = Encoding(provider.encoding())
        is_shapefile = self.storage == SHAPEFILE_DRIVER
        #: Those with which GDAL gives what it gives to QGIS, which itself decodes a shapefile.
        self.open_options = address.open_options + ["ENCODING="] * is_shapefile
        self.key: list[int] = layer.primaryKeyAttributes()
        self.filter: str = layer.subsetString()
        is_part = isinstance(value, QgsProcessingFeatureSourceDefinition)
        self.selects = is_part and value.selectedFeaturesOnly
        stored = provider.fields().names()
        is_changed = layer.isEditable() or layer.vectorJoins() or layer.fields().names() != stored
        #: Whether it shows all that one layer of a local file holds, and nothing else.
        self.is_whole_file = (
            is_ogr
            and self.encoding.is_known
            and os.path.exists(archive_of(address.path))
            and not (is_part or is_changed or self.filter or address.geometry_type)
        )
        self.count_is_estimate = address.provider in _SERVICES or bool(
            QgsDataSourceUri(address.source).useEstimatedMetadata()
        )
        self._unsaved = len(edits.addedFeatures()) - len(edits.deletedFeatureIds()) if edits else 0
        self._edited = edits.changedAttributeValues() if edits else {}
        self.sqlite = sqlite_table(layer) if is_ogr else None
        with Dataset(address.path if self.sqlite or is_shapefile else "") as dataset:
            self.height_record = read_record(layer, self.layer_in(dataset))
        is_mapinfo = self.storage == MAPINFO_DRIVER and layer.crs() == provider.crs()
        #: What is wrong with the CRS that the layer has from its file.
        self.crs_fault = dropped_affine(address.path) if is_mapinfo else None
        own = {n: field for n, field in enumerate(layer.fields()) if field.name() in stored}
        #: SQLite takes any value in any column. By position, the fields that QGIS may misread.
        self._typed = {n: field for n, field in own.items() if self.sqlite and _odd_values(field)}
        self._odd_rows = " OR ".join(map(_odd_values, self._typed.values())) or "0"
        #: By position, the names of the fields that GDAL calls JSON.
        self.json_fields = {
            n: f.name() for n, f in own.items() if is_ogr and f.typeName() == "JSON"
        }

    def layer_in(self, dataset: Dataset) -> Any:
        """Return it as GDAL has it in its open file."""
        return dataset.layer(self.address.table or self.address.number)

    def is_edited(self, feature_id: int, position: int) -> bool:
        """Tell whether a value has an unsaved change."""
        return position in self._edited.get(feature_id, ())

    def damage(self) -> Message | None:
        """Tell of a shapefile's damaged shapes, which GDAL reads as features that have none."""
        if self.storage != SHAPEFILE_DRIVER:
            return None
        path = self.address.path
        shapes, index = (beside(path, ending) for ending in (".shp", ".shx"))
        if not (shapes and index and (count := count_damaged(shapes, index))):
            return None
        return Message(
            "{name} is damaged or cut short: {count} of its shapes cannot be read. Restore it from "
            "a backup.",
            name=os.path.basename(path),
            count=count,
        )

    def likely_encoding(self) -> str:
        """Return another encoding that would read a shapefile's text; nothing if none is found."""
        if self.storage != SHAPEFILE_DRIVER or not (table := beside(self.address.path, ".dbf")):
            return ""
        with open(table, "rb") as stream:
            text = records_beyond_ascii(stream)
        name = code_page_of(text)
        return name if name and Encoding(name).decode(text) != self.encoding.decode(text) else ""

    def recount(self) -> int | None:
        """Count the features anew, since QGIS's count may be old; None if that fails."""
        count = None
        if self.storage in _KEEP_DELETED:
            with Dataset(self.address.path) as dataset:
                layer = self.layer_in(dataset)
                count = None if layer is None else count_by_reading(layer)
        elif self.address.provider not in ("memory", "virtual"):
            layer = open_vector(self.address.source, self.address.provider)
            count = layer.featureCount() if layer.isValid() else None
        return None if count is None or count < 0 else count + self._unsaved

    def widened(self, fields: QgsFields) -> list[QgsField]:
        """Return fields with room for what SQLite holds past their length, or past 32 bits."""
        wide = list(map(QgsField, fields))
        tests = {
            position: statement("max(length({}))", f.name())
            for position, f in enumerate(wide)
            if compat.holds(f, str) and f.length() > 0
        }
        for position, field in self._typed.items():
            if compat.is_short_integer(field):
                tests[position] = statement(f"max({_PAST_32_BITS})", field.name())
        if not (self.sqlite and tests):
            return wide
        with Dataset(self.sqlite.path) as dataset:
            asked = " || ' ' || ".join(f"ifnull({test}, 0)" for test in tests.values())
            found = dataset.query(f"SELECT {asked} || '' {statement('FROM {}', self.sqlite.table)}")
        for position, size in zip(tests, map(int, found[0][0].split() if found else ())):
            if compat.holds(field := wide[position], str):
                field.setLength(max(field.length(), size))
            elif size:
                wide[position] = compat.new_field(field.name(), int)
        return wide

    def open_for_mending(self) -> Dataset:
        """Return the file that ``is_sound`` and ``mend`` look into, if they need one."""
        path = self.address.path if self.sqlite or self.json_fields else ""
        return Dataset(path, options=self.open_options)

    def is_sound(self, dataset: Dataset, texts: list[Field]) -> bool:
        """Tell whether SQLite finds all values of their type, and all text legible, in the table.

        That spares a look at each feature. False says only that such a look is needed.
        """
        if not (self.is_whole_file and self.sqlite) or self.json_fields:
            return False
        joined = " || ' ' || ".join(statement("ifnull({}, '')", field.name) for field in texts)
        # A doubtful row gives bytes that no text has.
        doubt = f"WHEN {self._odd_rows} OR length({joined or 0}) > {_LONG_TEXT} THEN x'ffff'"
        rows = f"SELECT _rowid_ AS n, CASE {doubt} ELSE {joined or 0} END AS text"
        table, after = statement("FROM {}", self.sqlite.table), ""
        summary = "SELECT ifnull(max(n), '') || '', hex(group_concat(text)) FROM"
        some = f"ORDER BY _rowid_ LIMIT {_ROWS_AT_ONCE}"
        while found := dataset.query(f"{summary} ({rows} {table} {after} {some})"):
            last, text = found[0]
            if not last or "\ufffd" in bytes.fromhex(text).decode(errors="replace"):
                return not text  # past the last row; a view may have rows and no ids
            after = f"WHERE _rowid_ > {last}"
        return False

    def mend(self, dataset: Dataset, features: Sequence[QgsFeature]) -> Iterator[str]:
        """Correct the values that QGIS misreads, and yield the field of each that must be NULL."""
        for position in self.json_fields:
            self.mend_json(dataset, features, position)
        if self.sqlite and self._typed and not self.sqlite.query:
            yield from self._mend_typed(dataset, self.sqlite.table, features)

    def mend_json(self, dataset: Dataset, features: Sequence[QgsFeature], position: int) -> None:
        """GDAL calls a column JSON if it mixes numbers and text. Those are kept as text."""
        layer, name = self.layer_in(dataset), self.json_fields[position]
        for feature in self._unedited(features, position):
            is_lone = layer is not None and not isinstance(feature[position], (dict, list))
            if is_lone and (stored := attempt(layer.GetFeature, feature.id())) is not None:
                text, is_set = stored.GetFieldAsString(name), stored.IsFieldSetAndNotNull(name)
                feature.setAttribute(position, text if is_set else None)

    def _mend_typed(
        self, dataset: Dataset, name: str, features: Sequence[QgsFeature]
    ) -> Iterator[str]:
        """GDAL reads text as 0 or as its first digits, and cuts a whole number to 32 bits."""
        ids = list(map(QgsFeature.id, features))
        rows = f"BETWEEN {min(ids)} AND {max(ids)}"
        if max(ids) - min(ids) > 4 * len(ids):
            rows = f"IN ({', '.join(map(str, ids))})"
        table = f"{statement('FROM {}', name)} WHERE rowid {rows}"
        if not dataset.query(f"SELECT 1 {table} AND ({self._odd_rows})"):
            return
        for position, field in self._typed.items():
            text = statement(_SPELT, field.name())
            asked = f"SELECT rowid || '', {text} {table} AND {_odd_values(field)}"
            by_id = {feature.id(): feature for feature in self._unedited(features, position)}
            for row, value in dataset.query(asked):
                if (feature := by_id.get(int(row))) is not None:
                    if not field.isDateOrTime():
                        feature.setAttribute(position, _number_for(field, value))
                    if value != "" and compat.is_null(feature[position]):
                        yield field.name()

    def _unedited(self, features: Sequence[QgsFeature], position: int) -> list[QgsFeature]:
        return [one for one in features if not self.is_edited(one.id(), position)]


def _odd_values(field: QgsField) -> str:
    """Return the SQL that finds values which are not of a field's type; nothing for text."""
    if field.isDateOrTime():
        return statement("({0} IS NOT NULL AND date({0}) IS NULL)", field.name())
    if not (field.isNumeric() or compat.holds(field, bool)):
        return ""
    kinds = "'text', 'blob'" if compat.holds(field, float) else "'text', 'blob', 'real'"
    odd = f"{statement('typeof({})', field.name())} IN ({kinds})"
    is_long = statement(_PAST_32_BITS, field.name()) if compat.is_short_integer(field) else "0"
    return f"({odd} OR {is_long})"


def _number_for(field: QgsField, text: str | None) -> float | None:
    """Return the number that some text spells, if a field can hold it."""
    if text and text.removeprefix("-").isdecimal() and len(text) <= 20:
        return int(text)
    number = as_number(text)
    is_whole = number % 1 == 0 and abs(number) < 2**31
    return number if is_whole or (compat.holds(field, float) and number == number) else None
