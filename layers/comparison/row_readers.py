"""Reading a stored layer afresh, as plain columns: through SQLite, through GDAL or through QGIS."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Iterable, Iterator, Sequence
from itertools import islice, repeat
from operator import itemgetter, sub
from typing import Any, Callable, Protocol

import numpy as np
from osgeo import ogr
from qgis.core import QgsFeature, QgsFeatureRequest

from ...host import compat
from ...host.gdal_calls import attempt
from ...host.sql import all_rows
from ..geopackage.blobs import wkb_sql
from ..geopackage.tables import TableSql
from ..source import BATCH_FEATURES, wkbs_of
from .plain_values import Moment, plain_column
from .row_blocks import RowBlock

#: In the place of a field's index: the number that GDAL gives each feature.
FEATURE_ID = -1
#: Of GDAL's flag for a time zone: the value for UTC, and the minutes that one more adds.
_UTC, _ZONE_STEP = 100, 15
_TIMES = (ogr.OFTDate, ogr.OFTTime, ogr.OFTDateTime)
_GETTERS = {
    ogr.OFTInteger: ogr.Feature.GetFieldAsInteger64,
    ogr.OFTInteger64: ogr.Feature.GetFieldAsInteger64,
    ogr.OFTReal: ogr.Feature.GetFieldAsDouble,
    ogr.OFTString: ogr.Feature.GetFieldAsString,
    ogr.OFTBinary: lambda feature, index: bytes(feature.GetFieldAsBinary(index) or b""),
}


class RowReader(Protocol):
    """A stored layer, which gives the rows that stand for some others."""

    def read(self, wanted: RowBlock, positions: Collection[int]) -> RowBlock:
        """Return a row for each wanted one, with some fields. Blocks are asked for in order."""


class SqlRows:
    """The rows of an SQLite table, as they are stored, by their keys or else by their ids."""

    def __init__(self, database: sqlite3.Connection, sql: TableSql, *, by_ids: bool) -> None:
        self._database, self._sql, self._by_ids = database, sql, by_ids

    def read(self, wanted: RowBlock, positions: Collection[int]) -> RowBlock:
        sql, keys = self._sql, list(wanted.ids if self._by_ids else wanted.keys)
        columns = [sql.rowid, *(sql.fields[position] for position in positions)]
        columns += [wkb_sql(sql.geometry)] if sql.geometry else []
        chosen = f"BETWEEN {keys[0]} AND {keys[-1]}"
        if not are_consecutive(keys):
            chosen = f"IN ({', '.join(map(str, keys))})"
        asked = f"SELECT {', '.join(columns)} FROM {sql.table} WHERE {sql.rowid} {chosen}"  # nosec B608
        rows = all_rows(self._database, asked)
        if list(map(itemgetter(0), rows)) != keys:
            absent = (None, *(None for _ in positions), b"")
            rows = list(map({row[0]: row for row in rows}.get, keys, repeat(absent)))
        ids, *others = map(list, zip(*rows))
        return RowBlock(ids, dict(zip(positions, others)), others[-1] if sql.geometry else ())


def are_consecutive(numbers: Sequence[int]) -> bool:
    """Tell whether some whole numbers go up in steps of one."""
    return set(map(sub, numbers[1:], numbers)) <= {1}


class FeaturesInOrder:
    """The base of the readers that go through a layer's features once, from first to last."""

    def __init__(self, features: Iterable[Any]) -> None:
        self._features, self._passed = iter(features), 0

    def read(self, wanted: RowBlock, positions: Collection[int]) -> RowBlock:
        """Return the rows at the same places. Past the layer's end they are missing."""
        features = attempt(self._take, wanted.numbers, failure=[])
        return _padded(self._block(features, positions), len(wanted.numbers))

    def blocks(self, positions: Collection[int], size: int) -> Iterator[RowBlock]:
        """Yield all the rows."""
        while features := attempt(list, islice(self._features, size)):
            yield self._block(features, positions)

    def _take(self, numbers: Sequence[int]) -> list[Any]:
        features: list[Any] = []
        runs = [(numbers[0], len(numbers))] if are_consecutive(numbers) else zip(numbers, repeat(1))
        for first, count in runs:
            features += islice(self._features, first - self._passed, first - self._passed + count)
            self._passed = first + count
        return features

    def _block(self, features: list[Any], positions: Collection[int]) -> RowBlock:
        raise NotImplementedError


def _padded(block: RowBlock, count: int) -> RowBlock:
    if not (lacking := count - len(block.ids)):
        return block
    values = {position: column + [None] * lacking for position, column in block.values.items()}
    return RowBlock([*block.ids, *[None] * lacking], values, [*block.geometries, *[b""] * lacking])


class QgisRows(FeaturesInOrder):
    """Features as QGIS gives them. ``indexes`` has, for each position, the field to read."""

    def __init__(self, features: Iterable[QgsFeature], indexes: dict[int, int]) -> None:
        super().__init__(features)
        self._indexes = indexes

    def _block(self, features: list[Any], positions: Collection[int]) -> RowBlock:
        values = attribute_columns(features, {one: self._indexes[one] for one in positions})
        return RowBlock(list(map(QgsFeature.id, features)), values, wkbs_of(features))


class MemoryRows:
    """The features of a new temporary layer, which QGIS has numbered from 1."""

    def __init__(self, layer: Any, indexes: dict[int, int]) -> None:
        self._layer, self._indexes = layer, indexes

    def read(self, wanted: RowBlock, positions: Collection[int]) -> RowBlock:
        request = QgsFeatureRequest().setFilterFids([number + 1 for number in wanted.numbers])
        features = sorted(self._layer.getFeatures(request), key=QgsFeature.id)
        in_turn = wanted._replace(numbers=range(len(wanted.numbers)))
        return QgisRows(features, self._indexes).read(in_turn, positions)


def attribute_columns(features: Sequence[QgsFeature], indexes: dict[int, int]) -> dict[int, Any]:
    """Return, for each position, the plain values of the field at its index."""
    rows = list(map(QgsFeature.attributes, features)) if indexes else []
    return {at: plain_column(list(map(itemgetter(index), rows))) for at, index in indexes.items()}


class GdalRows(FeaturesInOrder):
    """The features of one of GDAL's layers. ``indexes`` has, for each position, the field to read.

    ``decode`` reads the bytes of text. The first ``skip`` features are passed over, and with
    ``skips_blank`` so are those that have no value.
    """

    def __init__(
        self,
        layer: Any,
        indexes: dict[int, int],
        decode: Callable[[bytes], str],
        *,
        has_geometry: bool,
        skip: int = 0,
        skips_blank: bool = False,
    ) -> None:
        features = islice(_features_of(layer), skip, None)
        super().__init__(filter(_has_value, features) if skips_blank else features)
        self._indexes, self._decode, self._has_geometry = indexes, decode, has_geometry

    def _block(self, features: list[Any], positions: Collection[int]) -> RowBlock:
        values = {at: gdal_column(features, self._indexes[at], self._decode) for at in positions}
        geometries = map(ogr.Feature.GetGeometryRef, features if self._has_geometry else ())
        wkbs = [b"" if one is None else bytes(one.ExportToIsoWkb(ogr.wkbNDR)) for one in geometries]
        return RowBlock(list(map(ogr.Feature.GetFID, features)), values, wkbs)


def _features_of(layer: Any) -> Iterator[Any]:
    layer.ResetReading()
    while (feature := layer.GetNextFeature()) is not None:
        yield feature


def _has_value(feature: Any) -> bool:
    return any(map(feature.GetFieldAsString, range(feature.GetFieldCount())))


def gdal_column(features: Sequence[Any], index: int, decode: Callable[[bytes], str]) -> list[Any]:
    """Return the plain values of one field of some of GDAL's features."""
    if index == FEATURE_ID or not features:
        return list(map(ogr.Feature.GetFID, features))
    kind = features[0].GetFieldType(index)
    if kind in _TIMES:
        return [_moment_in(feature, index, kind) for feature in features]
    values = list(map(_GETTERS.get(kind, ogr.Feature.GetField), features, repeat(index)))
    if kind == ogr.OFTString:
        values = [
            one if one.isascii() and isinstance(one, str) else _text(one, decode) for one in values
        ]
    if not all(values):  # these give 0 or empty text for NULL
        pairs = zip(values, features)
        values = [one if one or of.IsFieldSetAndNotNull(index) else None for one, of in pairs]
    return values


def _text(given: str | bytes, decode: Callable[[bytes], str]) -> str:
    """GDAL hands over what is not UTF-8 as bytes, or with stand-ins for them."""
    return decode(given if isinstance(given, bytes) else given.encode(errors="surrogateescape"))


def _moment_in(feature: Any, index: int, kind: int) -> Moment | None:
    if not feature.IsFieldSetAndNotNull(index):
        return None
    year, month, day, hour, minute, seconds, flag = feature.GetFieldAsDateTime(index)
    date = f"{year:04}-{month:02}-{day:02}"
    clock = f"{hour:02}:{minute:02}:{seconds:06.3f}".removesuffix(".000")
    if kind != ogr.OFTDateTime:
        return Moment(date if kind == ogr.OFTDate else clock)
    hours, minutes = divmod(abs(flag - _UTC) * _ZONE_STEP, 60)
    zone = "Z" if flag == _UTC else f"{'+' if flag > _UTC else '-'}{hours:02}:{minutes:02}"
    return Moment(f"{date}T{clock}{zone if flag > 1 else ''}")


class ArrowRows:
    """A shapefile's attributes through GDAL's Arrow stream, which is five times as quick.

    ``names`` has, for each position, the field to read.
    """

    def __init__(self, layer: Any, names: dict[int, str], decode: Callable[[bytes], str]) -> None:
        layer.SetIgnoredFields(["OGR_GEOMETRY"])
        options = [f"MAX_FEATURES_IN_BATCH={BATCH_FEATURES}", "INCLUDE_FID=NO"]
        self._stream = layer.GetArrowStreamAsNumPy(options)
        self._batches, self._names, self._decode = iter(self._stream), names, decode
        #: The batch at hand, and the places of its first row and of the row after its last.
        self._batch: Any = None
        self._start = self._end = 0

    @classmethod
    def of(cls, layer: Any, indexes: dict[int, int], decode: Callable[[bytes], str]) -> Any:
        """Return the reader for a layer; None if this GDAL or the fields' names do not allow it."""
        names = [field.GetName() for field in layer.schema]
        is_plain = all(isinstance(name, str) and name.isascii() and name for name in names)
        if not (compat.READS_ARROW and indexes and is_plain and len(set(names)) == len(names)):
            return None
        try:
            return attempt(cls, layer, {at: names[index] for at, index in indexes.items()}, decode)
        except (ImportError, AttributeError):  # GDAL was built without this numpy
            return None

    def read(self, wanted: RowBlock, positions: Collection[int]) -> RowBlock:
        numbers = np.array(wanted.numbers)
        values: dict[int, list[Any]] = {position: [] for position in positions}
        while numbers.size and self._reach(numbers[0]):
            rows, numbers = np.split(numbers, [np.searchsorted(numbers, self._end)])
            for position, column in values.items():
                column += self._column(self._batch[self._names[position]][rows - self._start])
        found = len(wanted.numbers) - numbers.size
        return _padded(RowBlock(wanted.ids[:found], values), len(wanted.numbers))

    def close(self) -> None:
        """Let go of the stream, which must not outlive its file."""
        self._batch = self._batches = self._stream = None

    def _reach(self, number: int) -> bool:
        while number >= self._end:
            self._batch = attempt(next, self._batches, None)
            if not self._batch:
                return False
            self._start, self._end = self._end, self._end + len(next(iter(self._batch.values())))
        return True

    def _column(self, cells: Any) -> list[Any]:
        values = cells.tolist()
        if cells.dtype.kind == "M":
            return [None if day is None else Moment(day) for day in values]
        if cells.dtype.kind != "S":
            return list(values)
        if np.ma.is_masked(cells):
            values = [text or b"" for text in values]
        # A shapefile's text has no zero byte, and is NULL where it is empty.
        texts = self._decode(b"\0".join(values)).split("\0")
        return texts if all(texts) else [text or None for text in texts]
