"""What a layer's heights are measured from, as a keyword in its metadata."""

from __future__ import annotations

from enum import Enum
from typing import Any

from ..core.messages import Message
from ..host.gdal_calls import Dataset, attempt
from .storage.addresses import File

KEYWORD = "GEODESY_HEIGHT_TYPE"


class HeightType(Enum):
    """The values are stored, so they never change. Automatic is the lack of a record."""

    AUTOMATIC = ""
    ELLIPSOIDAL = "ellipsoidal"
    ABOVE_SEA = "above sea level"


def height_words(above_sea: bool) -> Message:
    """Return a type's name in messages."""
    return Message("above sea level") if above_sea else Message("ellipsoidal")


def recorded_type(layer: Any, table: File | None) -> HeightType:
    """Return a layer's record. Older QGIS does not show a GeoPackage's own among the keywords."""
    stated = layer.metadata().keywords(KEYWORD) or [table and _in_geopackage(table)]
    return next((kind for kind in HeightType if [kind.value] == stated), HeightType.AUTOMATIC)


def record_in_memory(layer: Any, kind: HeightType) -> bool:
    """Record the type in a layer that the run has made; False if there is no such layer."""
    if layer is not None:
        metadata = layer.metadata()
        metadata.addKeywords(KEYWORD, [kind.value])
        layer.setMetadata(metadata)
    return layer is not None


def record_in_geopackage(file: File, kind: HeightType) -> bool:
    """Record the type in a table, and tell whether it reads back."""
    with Dataset(file.path, update=True) as dataset:
        if (layer := dataset.layer(file.table)) is not None:
            attempt(layer.SetMetadataItem, KEYWORD, kind.value)
    return _in_geopackage(file) == kind.value


def _in_geopackage(file: File) -> str | None:
    with Dataset(file.path) as dataset:
        layer = dataset.layer(file.table)
        return None if layer is None else attempt(layer.GetMetadataItem, KEYWORD)
