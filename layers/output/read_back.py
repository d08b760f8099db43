"""What a written layer holds when it is opened again. QGIS reports few failures of its own."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsProviderConnectionException,
    QgsWkbTypes,
)

from ...host import compat
from ...host.gdal_calls import Dataset, attempt, count_by_reading, gdal_options
from ...host.sql import literal
from ..storage import postgis
from ..storage.addresses import Address, File, ServerTable
from ..storage.layer_addresses import open_vector
from ..storage.vector_formats import GEOPACKAGE, Format

_COLUMNS = "SELECT name FROM pragma_table_info({}) WHERE name <> {}"


class ReadBack(NamedTuple):
    """What a written layer holds. A damaged one has no count, and one without geometry no CRS."""

    count: int | None  # type: ignore[assignment]
    crs: Any = None
    lacks_index: bool = False
    #: The names of its fields as GDAL or the server has them, and that of a file's key column.
    names: tuple[str | bytes, ...] = ()
    key: str = ""
    #: Whether any field is of the type JSON.
    has_json: bool = False
    #: Which of Z and M its type of geometry has no place for.
    lacking: tuple[str, ...] = ()


def read_back(address: Address, form: Format) -> ReadBack | None:
    """Return what a layer holds; None if its kind cannot be read."""
    stored = _in_file(address, form) if isinstance(address, File) else _on_server(address)
    return stored if stored.count is not None or form.readable else None


@contextmanager
def open_stored(path: str, form: Format) -> Iterator[Dataset]:
    """Open a written file so that GDAL guesses nothing, not even whether a sheet has a header."""
    with (
        gdal_options(OGR_XLSX_HEADERS="FORCE", OGR_ODS_HEADERS="FORCE"),
        Dataset(path, options=form.open_options) as dataset,
    ):
        yield dataset


def open_on_server(address: ServerTable) -> Any:
    """Return a written table as a layer, which may not be valid."""
    uri = QgsDataSourceUri(address.uri)
    uri.setUseEstimatedMetadata(False)
    return open_vector(uri.uri(False), address.provider)


def _in_file(address: File, form: Format) -> ReadBack:
    with open_stored(address.path, form) as dataset:
        layer = dataset.layer(address.table)
        count = None if layer is None else count_by_reading(layer)
        if count is None:
            return ReadBack(count)
        reference = attempt(layer.GetSpatialRef)
        wkt = reference and attempt(reference.ExportToWkt, ["FORMAT=WKT2_2019"])
        crs = QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else QgsCoordinateReferenceSystem()
        stored = _with_schema(ReadBack(count, crs if form.geometry else None), layer)
        if not form.is_sqlite:
            return stored
        # GDAL passes over a field that is called OGC_FID.
        table, geometry = map(literal, (layer.GetName(), layer.GetGeometryColumn()))
        columns = dataset.query(_COLUMNS.format(table, geometry))
        stored = stored._replace(names=tuple(name for (name,) in columns))
        if form is GEOPACKAGE and layer.GetGeometryColumn():
            has_index = dataset.query(f"SELECT HasSpatialIndex({table}, {geometry})") == [(1,)]
            return stored._replace(lacks_index=not has_index)
        return stored


def _with_schema(stored: ReadBack, layer: Any) -> ReadBack:
    fields, kind = layer.schema, layer.GetGeomType()
    holds = ogr.GT_HasZ(kind), ogr.GT_HasM(kind)
    is_typed = ogr.GT_Flatten(kind) not in (ogr.wkbUnknown, ogr.wkbNone)
    return stored._replace(
        names=tuple(field.GetName() for field in fields),
        key=layer.GetFIDColumn(),
        has_json=any(field.GetSubType() == ogr.OFSTJSON for field in fields),
        lacking=_lacking(*holds) if is_typed else (),
    )


def _on_server(address: ServerTable) -> ReadBack:
    layer = open_on_server(address)
    count = layer.featureCount() if layer.isValid() else None
    if count is None and address.provider == postgis.PROVIDER:  # of mixed types, or with no key
        try:
            count = postgis.count(address.uri)
        except QgsProviderConnectionException:
            count = None
    if not layer.isValid():
        return ReadBack(count)
    fields, kind = layer.fields(), layer.wkbType()
    has_json = any(compat.holds(field, dict) for field in fields)
    stored = ReadBack(count, names=tuple(fields.names()), has_json=has_json)
    if not layer.isSpatial():
        return stored
    holds = QgsWkbTypes.hasZ(kind), QgsWkbTypes.hasM(kind)
    return stored._replace(crs=layer.crs(), lacking=_lacking(*holds))


def _lacking(z: bool, m: bool) -> tuple[str, ...]:
    return tuple(name for name, has in (("Z", z), ("M", m)) if not has)
