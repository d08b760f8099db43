"""A layer of any kind as a table of a GeoPackage, with its fields' names and its features' ids."""

from __future__ import annotations

from typing import Any

from ...host import compat
from ...host.log import Log
from ...layers.batch import Failures
from ...layers.fields import FieldNames
from ...layers.job import Job
from ...layers.output.schema import OutputSchema
from ...layers.source import Source
from ...layers.storage.addresses import File
from ...layers.storage.vector_formats import GEOPACKAGE
from ...layers.stream import stream
from .new_layer import file_sink


def convert(source: Source, job: Job, file: File, log: Log, *, is_mixed: bool) -> Failures:
    """``is_mixed`` says that it may hold other types of geometry than the source's own."""
    names, own_key = FieldNames(None, log), _own_key(source)
    names.take(*source.fields.names())
    key = own_key or names.free(GEOPACKAGE.key)
    geometry = names.free(GEOPACKAGE.geometry_column)
    schema = OutputSchema(
        GEOPACKAGE._replace(key=key.casefold(), geometry_column=geometry),
        compat.WkbType.Unknown if is_mixed else source.wkb_type,
        source.qgis_crs if job.crs is None else job.crs,
        job.height_record or source.height_record,
        log,
    )
    schema.add_input(source)
    schema.add_columns(job.columns, "")
    if not own_key:
        schema.fields.append(compat.new_field(key, int))
    size = schema.fields.count()

    def add(features: list[Any]) -> None:
        for feature in () if own_key else features:
            feature.resizeAttributes(size)
            feature.setAttribute(size - 1, feature.id())
        sink.add(features)

    with file_sink(file, "GPKG", schema, [f"FID={key}", f"GEOMETRY_NAME={geometry}"], log) as sink:
        return stream(source, job, add, log)


def _own_key(source: Source) -> str:
    """Return the field that numbers the features, if one does."""
    key = source.info.key if source.info else []
    field = source.fields.at(key[0]) if len(key) == 1 else None
    is_whole = field is not None and field.isNumeric() and not compat.holds(field, float)
    return field.name() if field is not None and is_whole else ""
