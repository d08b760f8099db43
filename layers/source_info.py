"""The stored layer behind a source, which knows what Processing's features do not show."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsFeature,
    QgsProcessingFeatureSourceDefinition,
    QgsProviderRegistry,
    QgsVectorLayer,
)

from ..host import compat
from ..host.gdal_calls import Dataset, count_by_reading
from ..host.main_thread import open_layer
from ..host.sql import statement
from .batch import Field, as_number
from .height_record import read_record
from .mapinfo import dropped_affine
from .storage.addresses import File
from .storage.layer_addresses import plain_table, sqlite_table

#: Their servers may report any count, or stop at a limit of their own.
_SERVICES = ("WFS", "OAPIF", "arcgisfeatureserver", "sensorthings")
#: Their headers count deleted records too.
_KEEP_DELETED = ("ESRI Shapefile", "MapInfo File")
#: Together they bound the text that is held at once.
_LONG_TEXT, _ROWS_AT_ONCE = 2000, 4096


class SourceInfo:
    """All that it needs of the layer is read at once, on the main thread."""

    def __init__(self, layer: Any, value: Any) -> None:
        """Take the layer, and the parameter's value, which may select, filter or limit it."""
        whole = not isinstance(value, QgsProcessingFeatureSourceDefinition)
        self.selects = not whole and value.selectedFeaturesOnly
        #: The GeoPackage table that holds exactly the source's features, if there is one.
        self.table = plain_table(layer) if whole else None
        self.key: list[int] = layer.primaryKeyAttributes()
        self._provider, self._uri = layer.providerType(), layer.source()
        self.filter: str = layer.subsetString()
        self._storage = layer.storageType()
        self.is_drawing = self._storage == "DXF"
        self.count_is_estimate = self._provider in _SERVICES or bool(
            QgsDataSourceUri(self._uri).useEstimatedMetadata()
        )
        edits = layer.editBuffer()
        self._unsaved = len(edits.addedFeatures()) - len(edits.deletedFeatureIds()) if edits else 0
        self._edited = edits.changedAttributeValues() if edits else {}
        self.sqlite = sqlite_table(layer) if self._provider == "ogr" else None
        is_shapefile = self._provider == "ogr" and self._storage == "ESRI Shapefile"
        file = self.sqlite or (self._file() if is_shapefile else File(""))
        with Dataset(file.path) as dataset:
            self.height_record = read_record(layer, dataset.layer(file.table))
        is_mapinfo = self._storage == "MapInfo File" and layer.crs() == layer.dataProvider().crs()
        #: What is wrong with the CRS that the layer has from its file.
        self.crs_fault = dropped_affine(self._file().path) if is_mapinfo else None
        stored = layer.dataProvider().fields().names()
        #: Each stored field of numbers, and whether they are whole.
        self._numeric = {
            Field(position, field.name()): not compat.holds(field, float)
            for position, field in enumerate(layer.fields())
            if (field.isNumeric() or compat.holds(field, bool)) and field.name() in stored
        }

    def _file(self) -> File:
        """Return where GDAL has the layer."""
        parts = QgsProviderRegistry.instance().decodeUri("ogr", self._uri)
        path = "".join(parts.get(key) or "" for key in ("vsiPrefix", "path", "vsiSuffix"))
        return File(path, parts.get("layerName") or parts.get("layerId") or "")

    def recount(self) -> int | None:
        """Count the features anew, since QGIS's count may be old; None if that fails."""
        count = None
        if self._provider == "ogr" and self._storage in _KEEP_DELETED:
            file = self._file()
            with Dataset(file.path) as dataset:
                layer = dataset.layer(file.table)
                count = None if layer is None else count_by_reading(layer)
        elif self._provider not in ("memory", "virtual"):
            layer = open_layer(QgsVectorLayer, self._uri, "", self._provider)
            count = layer.featureCount() if layer.isValid() else None
        return None if count is None or count < 0 else count + self._unsaved

    def longest(self, name: str) -> int:
        """Return the length of a field's longest text, where it may be past the declared one."""
        if self.sqlite is None:
            return 0
        with Dataset(self.sqlite.path) as dataset:
            asked = statement("SELECT max(length({})) || '' FROM {}", name, self.sqlite.table)
            return max((int(length or 0) for (length,) in dataset.query(asked)), default=0)

    def is_sound(self, dataset: Dataset, texts: list[Field]) -> bool:
        """Tell whether SQLite finds all numbers of their type, and all text legible, in the table.

        That spares a look at each feature. False says only that such a look is needed.
        """
        if self.table is None:
            return False
        odd = " OR ".join(_is_odd(field.name, whole) for field, whole in self._numeric.items())
        joined = " || ' ' || ".join(statement("ifnull({}, '')", field.name) for field in texts)
        # A doubtful row gives bytes that no text has.
        doubt = f"WHEN {odd or 0} OR length({joined or 0}) > {_LONG_TEXT} THEN x'ffff'"
        rows = f"SELECT _rowid_ AS n, CASE {doubt} ELSE {joined or 0} END AS text"
        table, after = statement("FROM {}", self.table.table), ""
        summary = "SELECT ifnull(max(n), '') || '', hex(group_concat(text)) FROM"
        some = f"ORDER BY _rowid_ LIMIT {_ROWS_AT_ONCE}"
        while found := dataset.query(f"{summary} ({rows} {table} {after} {some})"):
            last, text = found[0]
            if not last or "\ufffd" in bytes.fromhex(text).decode(errors="replace"):
                return not text  # past the last row; a view may have rows and no ids
            after = f"WHERE _rowid_ > {last}"
        return False

    def mend_numbers(self, dataset: Dataset, features: Sequence[QgsFeature]) -> Iterator[str]:
        """SQLite takes text in a column of numbers, and GDAL reads it as 0 or as its first digits.

        This puts the number that the text spells, or NULL, in its place, and yields the name of
        the field for each NULL.
        """
        if self.sqlite is None or self.sqlite.query or not self._numeric:
            return
        ids = list(map(QgsFeature.id, features))
        rows = f"BETWEEN {min(ids)} AND {max(ids)}"
        if max(ids) - min(ids) > 4 * len(ids):
            rows = f"IN ({', '.join(map(str, ids))})"
        tests = [_is_odd(field.name, whole) for field, whole in self._numeric.items()]
        table = statement("FROM {}", self.sqlite.table)
        if not dataset.query(f"SELECT 1 {table} WHERE rowid {rows} AND ({' OR '.join(tests)})"):
            return
        by_id = dict(zip(ids, features))
        for (field, whole), test in zip(self._numeric.items(), tests):
            text = statement("CASE typeof({}) WHEN 'text' THEN {} || '' END", *[field.name] * 2)
            asked = f"SELECT rowid || '', {text} {table} WHERE rowid {rows} AND {test}"
            for row, value in dataset.query(asked):
                if int(row) in by_id and field.position not in self._edited.get(int(row), ()):
                    number = as_number(value)
                    fits = number % 1 == 0 and abs(number) < 2**31 if whole else number == number
                    by_id[int(row)].setAttribute(field.position, number if fits else None)
                    if not fits and value != "":
                        yield field.name


def _is_odd(name: str, whole: bool) -> str:
    kinds = "'text', 'blob', 'real'" if whole else "'text', 'blob'"
    return f"{statement('typeof({})', name)} IN ({kinds})"
