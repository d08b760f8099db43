"""Opening a streamed result afresh, and comparing it with what went into its sink."""

from __future__ import annotations

import json
from bisect import bisect_left
from collections import Counter
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack, closing, suppress
from itertools import islice, repeat
from typing import Any, Optional

from osgeo import ogr
from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsExpression,
    QgsFeatureRequest,
)

from ...host.log import Log
from ..comparison.changes import Change, Difference
from ..comparison.matching import MatchedRows, Pairing, by_field
from ..comparison.result_rows import UTF8, ResultRows, check_count, comparer_for, limits_in
from ..comparison.row_blocks import Coverage, RowBlock, Spool, WrittenRows
from ..comparison.row_readers import (
    FEATURE_ID,
    FeaturesInOrder,
    GdalRows,
    MemoryRows,
    QgisRows,
    RowReader,
)
from ..comparison.tally import Comparer, Tally
from ..geometry.geodesics import geometry_of
from ..geometry.wkb import Vertices
from ..source import BATCH_FEATURES
from ..storage.addresses import File
from .read_back import ReadBack, open_on_server, open_stored
from .sink import Sink
from .stored_fields import paired_names
from .stream_record import StreamRecord

#: Metres. QGIS and GDAL may take different published shifts to WGS84.
_REPROJECTED = 10.0
#: The rows that are held at once, however large their geometries are.
_AT_ONCE = 256


class StreamCheck:
    """The comparison of a closed sink's layer. ``stored`` is None for one in memory."""

    def __init__(self, sink: Sink, record: StreamRecord, stored: ReadBack | None, log: Log) -> None:
        self._sink, self._record, self._stored, self._log = sink, record, stored, log
        self._schema, self._pending = sink.schema, sink.pending
        self._before = sink.pending.before
        #: The rows that a layer which is appended to had.
        self._older = (self._before and self._before.count) or 0
        self._form = self._schema.format
        if self._before:  # whose fields are of any type and size
            self._form = self._form._replace(any_change=True)
        self._tally = record.tally
        self._is_split = False
        #: The position of the field by which rows are paired, if they are.
        self._key: int | None = None

    def run(self) -> Tally:
        """Fail the run, or return what the format has not kept."""
        record, tally = self._record, self._tally
        unwritten = tally.compared
        if self._is_counted() and record.rows.recorded:
            with ExitStack() as files:
                self._compare(files)
        tally.is_unreadable = bool(record.rows.total) and tally.compared == unwritten
        tally.changed = min(tally.changed, tally.compared)
        return tally

    def _is_counted(self) -> bool:
        """Raise if rows are lacking or have been added. Tell whether they can be compared."""
        record, form, stored = self._record, self._form, self._stored
        if self._pending.address is None:
            count = self._pending.temporary_layer(self._sink.context).featureCount()
        elif stored is None or (not form.readable and stored.count != record.rows.total):
            return False
        else:
            count = stored.count and stored.count - self._older
        self._tally.stored, expected = count, record.rows.total
        if count is None and not expected:  # some formats cannot be opened without a feature
            return False
        if count and count > expected and (form.splits_parts or self._before):
            self._is_split = True
            expected = sum(len(_parts_of(wkb)) for block in record.rows for wkb in block.geometries)
        elif count and expected < count <= expected + record.blank_rows:
            expected = count
        check_count(self._pending.label, expected, count)
        return True

    def _compare(self, files: ExitStack) -> None:
        record, names = self._record, self._stored_names()
        opened = self._reader(names, files)
        if opened is None:
            return
        reader, indexes = opened
        fields = dict(enumerate(self._schema.fields))
        left_out = set() if self._before else fields.keys() - names.keys()
        transform = self._reprojection()
        comparer = self._comparer(
            {at: fields[at] for at in (*indexes, *left_out)}, left_out, transform
        )
        stored = _WithoutFields(reader, left_out)
        rows = ResultRows(self._pending.label, comparer, self._tally, self._log)
        blocks: Iterable[RowBlock]
        blocks = (_reprojected(one, transform) if transform else one for one in record.rows)
        if self._key is not None and isinstance(reader, MatchedRows):
            blocks = _keyless_last(blocks, self._key, reader)
        if not self._is_split:
            rows.compare(blocks, record.rows.recorded, stored)
            return
        first = 0
        for block in (one for one in blocks if not self._log.cancelled):
            parts, owners = _split(block, first)
            first += len(owners)
            found = [one._replace(row=owners[one.row]) for one in rows.differences(parts, stored)]
            rows.add(block, [*found, *_splits(block, parts, owners)])
            self._log.progress(block.numbers[-1], record.rows.total)

    def _stored_names(self) -> dict[int, str]:
        """Return, by position in the schema, the name of each field in the stored layer."""
        schema, stored, own = self._schema, self._stored, self._schema.fields.names()
        if self._before:
            return {own.index(old): new for new, old in self._pending.mapping.items() if old in own}
        if stored is None:
            return dict(enumerate(own))
        read = [self._sink.encoding.read_by_gdal(name) for name in stored.names]
        # GDAL does not list a FileGDB's key among the fields.
        if stored.key and stored.key not in read and len(read) < schema.written_fields.count():
            read.insert(0, stored.key)
        reserved = {stored.key.casefold(), *self._form.own_fields}
        paired = paired_names(schema.written_fields.names(), read, reserved)
        for old, new in paired.items():
            if old.casefold() != new.casefold():
                self._log.warn(
                    "This format cannot hold the field name {name}. The values are kept in the "
                    "field {new}. Write a GeoPackage to keep the name.",
                    name=old,
                    new=new,
                )
        return {position: paired[name] for position, name in enumerate(own) if name in paired}

    def _reader(
        self, names: dict[int, str], files: ExitStack
    ) -> tuple[RowReader, Collection[int]] | None:
        """Return the reader of the stored rows, and the positions of the fields that it has."""
        address = self._pending.address
        if address is None:
            indexes = {position: position for position in names}
            return MemoryRows(self._pending.temporary_layer(self._sink.context), indexes), indexes
        opener = self._in_file if isinstance(address, File) else self._on_server
        if (opened := opener(address, names, files)) is None:
            return None
        in_order, indexes, pairing = opened
        if pairing is None:
            return in_order, indexes
        size = _AT_ONCE if self._record.has_geometry else BATCH_FEATURES
        blocks = (one for one in in_order.blocks(indexes, size) if not self._log.cancelled)
        return files.enter_context(closing(MatchedRows(blocks, list(indexes), pairing))), indexes

    def _in_file(self, file: Any, names: dict[int, str], files: ExitStack) -> _Opened | None:
        encoding, form, record = self._sink.encoding, self._form, self._record
        layer = files.enter_context(open_stored(file.path, form)).layer(file.table)
        if layer is None:
            return None
        own = {encoding.read_by_gdal(one.GetName()): at for at, one in enumerate(layer.schema)}
        own = {layer.GetFIDColumn(): FEATURE_ID, **own}
        own = {**{name.casefold(): index for name, index in own.items()}, **own}
        found = {at: own.get(name, own.get(name.casefold())) for at, name in names.items()}
        indexes = {position: index for position, index in found.items() if index is not None}
        key = next((at for at, index in indexes.items() if index == FEATURE_ID), None)
        appends_keys = self._before and self._pending.destination.provider
        pairing: Pairing | None = None
        if not form.keeps_order:
            pairing = _by_geometry
        elif key is not None and (self._schema.is_sorted_anew or appends_keys):
            self._key, pairing = key, by_field(key)
        is_raw = not form.geometry or not layer.TestCapability(ogr.OLCStringsAsUTF8)
        reader = GdalRows(
            layer,
            indexes,
            encoding.decode if is_raw else UTF8.decode,
            has_geometry=record.has_geometry,
            skip=0 if pairing else self._older,
            skips_blank=bool(record.blank_rows),
        )
        return reader, indexes, pairing

    def _on_server(self, table: Any, names: dict[int, str], files: ExitStack) -> _Opened | None:
        """A table has no order of its own, but a key that the server has numbered gives one."""
        layer = open_on_server(table)
        if not layer.isValid():
            return None
        self._open_layer = layer  # which must outlive its features
        fields, key = layer.fields(), layer.primaryKeyAttributes()
        indexes = {at: fields.lookupField(name) for at, name in names.items()}
        indexes = {position: index for position, index in indexes.items() if index >= 0}
        given = [position for position, index in indexes.items() if index in key]
        request, pairing = QgsFeatureRequest(), None
        if given or len(key) != 1 or not fields.at(key[0]).isNumeric():
            self._key = given[0] if given else None
            pairing = by_field(given[0]) if given else _by_nothing
        else:
            request.addOrderBy(QgsExpression.quotedColumnRef(fields.at(key[0]).name()))
        features = layer.getFeatures(request)
        files.callback(features.close)
        skip = 0 if pairing else self._older
        return QgisRows(islice(features, skip, None), indexes), indexes, pairing

    def _comparer(self, fields: dict[int, Any], left_out: set[int], transform: Any) -> Comparer:
        record, form, limits = self._record, self._form, None
        if record.has_geometry and (self._stored is None or self._stored.crs is not None):
            crs = transform.destinationCrs() if transform else self._schema.crs
            limits = limits_in(form, crs, record.is_uniform and not self._before)
            limits = limits._replace(same=_REPROJECTED) if transform else limits
        comparer = comparer_for(fields, form, self._sink.encoding, limits)
        lacking = Change.WRONG_VALUE if form.is_exact else Change.FIELD_LEFT_OUT

        def test(position: int, before: Any, after: Any) -> Change | None:
            if position in left_out:
                return lacking
            if self._schema.server_types.get(comparer.names[position], "").startswith("json"):
                before = json.loads(before) if before else before  # as the server does
            return comparer.value_change(position, before, after)

        return comparer._replace(value_change=test)

    def _reprojection(self) -> Any:
        """Return the transformation that QGIS has applied on the way, if it has applied one."""
        own, read = self._schema.crs, self._stored and self._stored.crs
        if not (self._form.only_wgs84 or self._before) or read is None:
            return None
        if not (own.isValid() and read.isValid()) or own == read:
            return None
        context = self._sink.context
        shifts = context.transformContext() if context else QgsCoordinateTransformContext()
        return QgsCoordinateTransform(own, read, shifts)


#: A reader, the index of each field that it has, and how to pair rows if not by their order.
_Opened = tuple[FeaturesInOrder, dict[int, int], Optional[Pairing]]


class _WithoutFields:
    """A reader that gives NULL for the fields that its layer lacks."""

    def __init__(self, reader: RowReader, lacking: set[int]) -> None:
        self._reader, self._lacking = reader, lacking

    def read(self, wanted: RowBlock, positions: Collection[int]) -> RowBlock:
        block = self._reader.read(wanted, [one for one in positions if one not in self._lacking])
        block.values.update(dict.fromkeys(self._lacking, [None] * len(block.ids)))
        return block


def _keyless_last(blocks: Iterable[RowBlock], key: int, stored: MatchedRows) -> Iterator[RowBlock]:
    """A row whose key is NULL has been given the next number, and so is among the last ones."""
    with closing(Spool()) as spool:
        keyless = WrittenRows(Coverage.ALL, -1, spool)
        for block in blocks:
            keys = list(enumerate(block.values[key]))
            keyless.add(block.rows([row for row, one in keys if one is None]))
            if keyed := [row for row, one in keys if one is not None]:
                yield block.rows(keyed)
        stored.forget_last_keys(keyless.recorded)
        yield from keyless


def _by_geometry(block: RowBlock) -> Iterator[str]:
    """A format that sorts its rows keeps their first vertices exactly."""
    vertices = Vertices(block.geometries)
    return map(str, zip(*(axis[vertices.first].tolist() for axis in (vertices.x, vertices.y))))


def _by_nothing(block: RowBlock) -> Iterator[str]:
    return repeat("", len(block.ids))


def _reprojected(block: RowBlock, transform: Any) -> RowBlock:
    geometries = list(map(geometry_of, block.geometries))
    for geometry in geometries:
        with suppress(QgsCsException):
            geometry.transform(transform)
    return block._replace(geometries=[one.asWkb().data() for one in geometries])


def _parts_of(wkb: bytes) -> list[bytes]:
    geometry = geometry_of(wkb)
    if not geometry.isMultipart() or geometry.isEmpty():
        return [wkb]
    return [one for part in geometry.constParts() for one in _parts_of(part.asWkb().data())]


def _split(block: RowBlock, first: int) -> tuple[RowBlock, list[int]]:
    """Return a row for each part, numbered from ``first``; and the row that each comes from."""
    parts = list(map(_parts_of, block.geometries))
    owners = [row for row, own in enumerate(parts) for _ in own]
    geometries = [part for own in parts for part in own]
    numbers = range(first, first + len(owners))
    return block.rows(owners)._replace(geometries=geometries, numbers=numbers), owners


def _splits(block: RowBlock, parts: RowBlock, owners: list[int]) -> Iterator[Difference]:
    for row in (row for row, count in Counter(owners).items() if count > 1):
        ends = block.geometries[row], parts.geometries[bisect_left(owners, row)]
        yield Difference(Change.PARTS_SPLIT, row, block.ids[row], "", *ends)
