"""Features and tables of any other format, which go into a GeoPackage."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from osgeo import ogr
from qgis.core import QgsDataSourceUri

from ...core.messages import GeodesyError, Message, listed
from ...host import compat
from ...host.gdal_calls import Dataset
from ...host.log import Log
from ...layers.comparison.row_blocks import Coverage
from ...layers.fields import WHOLE, Column, FieldNames
from ...layers.job import GeometryKind, Job, Result
from ...layers.source import Source
from ...layers.storage.addresses import File
from ...layers.storage.layer_addresses import table_uri
from ...layers.storage.vector_formats import GEOPACKAGE
from ...layers.write import Written, layer_in_file, write_layer
from ...transform.migration import Migration
from ..outcome import COPIED, Outcome
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice, warn_of_tables_that_stay
from .mapinfo_styles import KEPT, mapinfo_styles
from .source_crs import SourceCrs
from .stored_layer import BrokenSource, DatasetLayer, StorageKind, StoredLayer
from .table_move import TableMove

#: The tables that SQLite, SpatiaLite and GDAL keep for themselves.
_INTERNAL = re.compile(
    r"(?i)sqlite_.*|idx_.*_(node|parent|rowid)|(views_|virts_)?geometry_columns.*|spatial_ref_sys.*"
    r"|spatialite_history|sql_statements_log|data_licenses|geom_cols_ref_sys|vector_layers.*"
    r"|(raster|vector)_coverages.*|(SE|ISO)_(metadata|external|fonts|vector|raster|styled|group).*"
    r"|wms_(get|ref_sys|settings).*|stored_(procedures|variables)|rl2map_configurations.*"
)
_UNCHANGED = Job(lambda batch: Result(), geometry_kind=GeometryKind.TABLE)


class ConvertedCopy(DatasetCopy):
    """The GeoPackage for one file of another format, or for all the layers that have no file."""

    ENDING = ".gpkg"

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        #: By their names in the copy.
        self._tables: dict[str, StoredLayer] = {}
        self._names = FieldNames(None, log)
        #: The CRSs of the file's unused tables that do not move.
        self._staying: dict[str, Any] = {}
        own = _layers_in(self.path, log) if layers[0].provider in ("ogr", "spatialite") else {}
        by_table: dict[object, list[DatasetLayer]] = {}
        for layer in layers:
            key = layer if layer.is_temporary else (layer.uri, layer.has_geometry)
            by_table.setdefault(key, []).append(layer)
        for users in by_table.values():
            try:
                self._add_shown(users, own, log)
            except BrokenSource:
                self._give_up(users)
        # A folder's layers are files of their own, and a GeoPackage is copied in any case.
        is_folder = os.path.isdir(self.path) and not self.path.lower().endswith(".gdb")
        if self.layers and layers[0].store is StorageKind.OTHER and not is_folder:
            self._add_unused(own, log)

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        for name, stored, part in self._in_turn(self._tables, log):
            with stored.open(part) as source:
                moves = stored.crs is not None
                move = TableMove(stored, source, migration, heights, part) if moves else None
                written, done = _convert(stored, source, move, File(place.path, name), part)
            output = f"{place.name}, {name}"
            part.stop_if_cancelled()
            unmoved = Outcome.of_layer(stored.name, output, [COPIED, *done], written)
            yield move.finish(output, written, *done) if move else unmoved._replace(failed=None)
            for user in stored.users:
                options = f"|layername={name}"
                if user.geometry_type:
                    options += f"|geometrytype={user.geometry_type}"
                options += _carried_filter(user, place.path + options, part)
                user.point_to(place.source + options, "ogr")

    def _add_shown(self, users: list[DatasetLayer], own: dict[str, _Geometry], log: Log) -> None:
        first = users[0]
        table = first.table or next(islice(own, first.number, None), "")
        provider, uri = first.provider, first.uri
        if provider == "spatialite":  # GDAL's layer for it can be copied whole
            shown = (table.casefold(), QgsDataSourceUri(uri).geometryColumn().casefold())
            for name, geometry in own.items():
                if (geometry.table.casefold(), geometry.column.casefold()) == shown:
                    table, provider, uri = name, "ogr", table_uri(self.path, name)
        stored = StoredLayer(", ".join(user.name for user in users), provider, uri, users)
        stored.crs = self.crs.for_data_in(first.crs) if first in self.moved else None
        self._add(table if table and not first.query else first.name, stored, own.get(table), log)

    def _add_unused(self, own: dict[str, _Geometry], log: Log) -> None:
        file, used = os.path.basename(self.path), {name.casefold() for name in self._tables}
        for name in (one for one in own if _table_name(one).casefold() not in used):
            stored = StoredLayer(f"{file}, {name}", "ogr", table_uri(self.path, name))
            try:
                self._add(name, stored, own[name], log)
            except GeodesyError:
                log.omit(
                    "'{layer}' cannot be opened, so it is not in the copy. Keep the old file.",
                    layer=stored.name,
                )
        warn_of_tables_that_stay(file, self._staying, log)

    def _add(self, wanted: str, stored: StoredLayer, geometry: _Geometry | None, log: Log) -> None:
        with stored.open(log) as source:
            if not stored.users and source.wkb_type != compat.WkbType.NoGeometry:
                if self.crs.holds(source.qgis_crs):
                    stored.crs = self.crs.for_data_in(source.qgis_crs)
                else:
                    self._staying[wanted] = source.qgis_crs
            self._inspect(stored, source, log)
        is_filtered = any(user.geometry_type for user in stored.users)
        stored.is_mixed = is_filtered or bool(geometry and geometry.is_mixed)
        self._tables[self._names.free(_table_name(wanted))] = stored


class _Geometry(NamedTuple):
    """One geometry column of a file's table. ``column`` is empty if it has none, or no name."""

    table: str
    column: str = ""
    is_mixed: bool = False


def _layers_in(path: str, log: Log) -> dict[str, _Geometry]:
    """Return a file's layers by GDAL's names. In SQLite each further geometry column is one."""
    found = {}
    with Dataset(path) as dataset:
        driver = dataset.gdal.GetDriver().ShortName if dataset else ""
        for layer in map(dataset.layer, range(dataset.gdal.GetLayerCount() if dataset else 0)):
            name, definition = layer.GetName(), layer.GetLayerDefn()
            columns = [
                _Geometry(name, one.GetName(), ogr.GT_Flatten(one.GetType()) == ogr.wkbUnknown)
                for one in map(definition.GetGeomFieldDefn, range(definition.GetGeomFieldCount()))
            ]
            found[name], *others = columns or [_Geometry(name)]
            if driver == "SQLite":
                found.update({f"{name}({one.column})": one for one in others})
            elif others and driver != "CSV":  # which has them among its fields too
                log.omit(
                    "'{layer}' has further geometries, which are not in the copy: {names}. Save "
                    "each as a layer of its own, and add those to the project.",
                    layer=f"{os.path.basename(path)}, {name}",
                    names=listed(one.column for one in others),
                )
        # GDAL lists only those tables of a spatial database that have geometry.
        asked = "SELECT name FROM sqlite_master WHERE rootpage AND type = 'table' OR type = 'view'"
        listed_ones = {name.casefold() for name in found}
        for (name,) in dataset.query(asked) if driver == "SQLite" else ():
            if name.casefold() not in listed_ones and not _INTERNAL.fullmatch(name):
                found[name] = _Geometry(name)
    return found


def _convert(
    stored: StoredLayer, source: Source, move: TableMove | None, file: File, log: Log
) -> tuple[Written, list[Message]]:
    """Write a table whose fields keep their names and features their ids, and say what was done."""
    job, names = move.job if move else _UNCHANGED, FieldNames(None, log)
    job = replace(job, wkb_type=compat.WkbType.Unknown) if stored.is_mixed else job
    done = [Message("Stored in a GeoPackage, in place of its own format.")]
    names.take(*source.fields.names())
    with mapinfo_styles(source, names, move.turn if move else None) as styles:
        if styles:
            job = job.carrying(styles.columns, styles.values)
            done.append(KEPT)
            for user in stored.users:
                styles.show_texts(user)
        own_key, geometry = _own_key(source), names.free(GEOPACKAGE.geometry_column)
        key = own_key or names.free(GEOPACKAGE.key)
        if not own_key and _has_unique_ids(source):
            job = job.carrying([Column(key, WHOLE, COPIED)], lambda batch: [batch.feature_ids()])
        form = GEOPACKAGE._replace(key=key.casefold(), geometry_column=geometry)
        output = layer_in_file(file, "GPKG", form, [f"FID={key}", f"GEOMETRY_NAME={geometry}"], log)
        return write_layer(source, job, output, log, Coverage.ALL), done


def _own_key(source: Source) -> str:
    """Return the field that numbers the features, if one does."""
    field = source.fields.at(source.key[0]) if len(source.key) == 1 else None
    is_whole = field is not None and field.isNumeric() and not compat.holds(field, float)
    return field.name() if field is not None and is_whole else ""


def _has_unique_ids(source: Source) -> bool:
    """Older GDAL takes a GeoJSON's own ids as they come."""
    is_geojson = source.info and source.info.storage.startswith("GeoJSON")
    return not is_geojson or len(source.qgis.allFeatureIds()) == source.count


def _table_name(wanted: str) -> str:
    """Return one that a GeoPackage and a layer's source can both hold."""
    name = re.sub(r"[^\w -]", "_", re.sub(r"(?<=\w)\((\w+)\)$", r"_\1", wanted)).strip()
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
