"""A shapefile, which stays one; and all other features and tables, which go into GeoPackages."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator
from itertools import islice

from ...core.messages import Message
from ...crs.definition import without_placeholder
from ...host.log import Log
from ...layers.fields import FieldNames
from ...layers.job import GeometryKind, Job, Result
from ...layers.sample import LayerSample, glances_in
from ...layers.storage.addresses import File
from ...layers.storage.layer_addresses import open_vector, table_uri
from ...transform.migration import Migration
from ..outcome import COPIED, Outcome
from .conversion import convert
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice, warn_of_tables_that_stay
from .shapefile_copy import copy_shapefile
from .source_crs import SourceCrs
from .stored_layer import DatasetLayer, StorageKind, StoredLayer
from .table_move import TableMove

_UNCHANGED = Job(lambda batch: Result(), geometry_kind=GeometryKind.TABLE)


class ShapefileCopy(DatasetCopy):
    ENDING = ".shp"

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        self._stored = StoredLayer(self.name, "ogr", layers[0].uri, layers)
        self._stored.crs = crs.for_data_in(layers[0].crs)
        self._inspect(self._stored, log)

    def write(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        for stored, source, part in self._opened([self._stored], log):
            move = TableMove(stored, source, migration, part, height_names=heights.fields)
            failures = copy_shapefile(source, move.job, self.path, place.path, part)
            yield move.finish(place.name, failures)
        for layer in self.layers:
            layer.point_to(place.source + re.sub(r"^(\|layer(name|id)=[^|]*)+", "", layer.options))


class ConvertedCopy(DatasetCopy):
    """One file of another format, with all its layers; or the layers that have no file."""

    ENDING = ".gpkg"

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        #: By their names in the copy.
        self._tables: dict[str, StoredLayer] = {}
        self._names, self._mixed = FieldNames(None, log), set[str]()
        own = glances_in(self.path) if layers[0].provider in ("ogr", "spatialite") else {}
        by_table: dict[object, list[DatasetLayer]] = {}
        for layer in layers:
            key = layer if layer.is_temporary else (layer.uri, layer.has_geometry)
            by_table.setdefault(key, []).append(layer)
        for users in by_table.values():
            first = users[0]
            table = first.table or next(islice(own, first.number, None), "")
            label = ", ".join(user.name for user in users)
            stored = StoredLayer(label, first.provider, first.uri, users)
            stored.crs = crs.for_data_in(first.crs) if first in self.moved else None
            is_plain = not (first.query or "|option:" in first.uri)
            name = table if table and not first.query else first.name
            self._add(name, stored, own.get(table) if is_plain else None, log)
        used = {name.casefold() for name in self._tables}
        # A folder's layers are files of their own, and a GeoPackage is copied in any case.
        is_folder = os.path.isdir(self.path) and not self.path.lower().endswith(".gdb")
        if layers[0].store is StorageKind.OTHER and not is_folder:
            self._add_unused({n: own[n] for n in own if _table_name(n).casefold() not in used}, log)

    def write(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        opened = self._opened(list(self._tables.values()), log)
        converted = Message("Stored in a GeoPackage, in place of its own format.")
        for name, (stored, source, part) in zip(self._tables, opened):
            file, output = File(place.path, name), f"{place.name}, {name}"
            is_mixed = name in self._mixed
            if stored.crs is None:
                count = convert(source, _UNCHANGED, file, part, is_mixed=is_mixed).total
                yield Outcome(stored.name, output, [COPIED, converted], count)
            else:
                move = TableMove(
                    stored, source, migration, part, height_names=heights.fields, is_mixed=is_mixed
                )
                failures = convert(source, move.job, file, part, is_mixed=is_mixed)
                yield move.finish(output, failures, converted)
            for user in stored.users:
                options = f"|layername={name}"
                if user.geometry_type:
                    options += f"|geometrytype={user.geometry_type}"
                options += _carried_filter(user, place.path + options, part)
                user.point_to(place.source + options, "ogr")

    def _add(self, wanted: str, stored: StoredLayer, glance: LayerSample | None, log: Log) -> None:
        name = self._names.free(_table_name(wanted))
        self._tables[name] = stored
        if (glance and glance.is_mixed) or any(user.geometry_type for user in stored.users):
            self._mixed.add(name)
        self._inspect(stored, log, glance)

    def _add_unused(self, layers: dict[str, LayerSample], log: Log) -> None:
        file, staying = os.path.basename(self.path), {}
        for name, glance in layers.items():
            stored = StoredLayer(f"{file}, {name}", "ogr", table_uri(self.path, name))
            layer = open_vector(stored.uri)
            crs = without_placeholder(layer.crs())
            if layer.isSpatial() and self.crs.holds(crs):
                stored.crs = self.crs.for_data_in(crs)
            elif layer.isSpatial():
                staying[name] = crs
            self._add(name, stored, glance, log)
        warn_of_tables_that_stay(file, staying, log)


def _table_name(wanted: str) -> str:
    """Return one that a GeoPackage and a layer's source can both hold."""
    name = re.sub(r"[^\w -]", "_", wanted).strip()
    return name if re.match(r"(?i)(?!gpkg|sqlite_|rtree_)[^\W_]", name) else f"t_{name}"


def _carried_filter(layer: DatasetLayer, uri: str, log: Log) -> str:
    """Each provider has its own SQL, so a filter must be seen to choose as many features."""
    if not layer.filter:
        return ""
    old = StoredLayer(layer.name, layer.provider, layer.source, [layer])
    counts = []
    for stored in (old, StoredLayer(layer.name, "ogr", uri)):
        with stored.open(log) as source:
            is_taken = source.qgis.setSubsetString(layer.filter)
            counts.append(len(source.qgis.allFeatureIds()) if is_taken else math.nan)
    if counts[0] == counts[1]:
        return f"|subset={layer.filter}"
    log.warn(
        "The filter of '{layer}' does not work alike in a GeoPackage, so the layer shows all its "
        "features. Write it again in SQLite's SQL: '{filter}'",
        layer=layer.name,
        filter=layer.filter,
    )
    return ""
