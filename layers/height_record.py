"""What a layer's heights are measured from, as keywords in its metadata."""

from __future__ import annotations

from enum import Enum
from typing import Any, NamedTuple

from ..core.messages import Message
from ..crs.datum_names import EVRF2007, KRON86, system_in
from ..host import compat
from ..host.gdal_calls import Dataset, attempt, spatial_reference

TYPE_KEYWORD, SYSTEM_KEYWORD = "GEODESY_HEIGHT_TYPE", "GEODESY_HEIGHT_SYSTEM"


class HeightType(Enum):
    """What heights are measured from. The values are stored; automatic is the lack of a record."""

    AUTOMATIC = ""
    ELLIPSOIDAL = "ellipsoidal"
    ABOVE_SEA = "above sea level"


class HeightRecord(NamedTuple):
    """What a layer says of its Z, beyond what its CRS does."""

    kind: HeightType = HeightType.AUTOMATIC
    #: Empty if it is not known.
    system: str = ""

    @property
    def keywords(self) -> dict[str, str]:
        """What is stored of it. Only Poland's two systems have a value."""
        system = self.system if self.system in (KRON86, EVRF2007) else ""
        both = {TYPE_KEYWORD: self.kind.value, SYSTEM_KEYWORD: system}
        return {keyword: value for keyword, value in both.items() if value}


NO_RECORD = HeightRecord()


def height_words(above_sea: bool) -> Message:
    """Return a type's name in messages."""
    return Message("above sea level") if above_sea else Message("ellipsoidal")


def read_record(layer: Any, stored: Any) -> HeightRecord:
    """Return the record of a map layer, whose data GDAL has as ``stored``, if it has."""
    has_own_crs = stored is not None and layer.crs() == layer.dataProvider().crs()
    return record_in(layer.metadata(), stored, has_own_crs, compat.vertical_wkt(layer))


def record_in(metadata: Any, stored: Any, has_own_crs: bool, vertical: str = "") -> HeightRecord:
    """Return the record in a layer's metadata, or else in GDAL's layer or in a vertical CRS.

    QGIS does not always show a file's own metadata among the keywords, nor its vertical CRS. Once
    the user has assigned another CRS, the file's says nothing.
    """

    def value(keyword: str) -> str:
        own = metadata.keywords(keyword)
        in_file = stored is not None and attempt(stored.GetMetadataItem, keyword)
        return own[0] if len(own) == 1 else in_file or ""

    kind, system = value(TYPE_KEYWORD), value(SYSTEM_KEYWORD)
    if system not in (KRON86, EVRF2007):
        system = system_in(spatial_reference(vertical))
    if not system and has_own_crs:
        system = system_in(attempt(stored.GetSpatialRef))
    kinds = {one.value: one for one in HeightType}
    return HeightRecord(kinds.get(kind, HeightType.AUTOMATIC), system)


def record_in_memory(layer: Any, record: HeightRecord) -> bool:
    """Store a record in a layer that the run has made; False if there is no such layer."""
    if layer is not None:
        metadata = layer.metadata()
        for keyword, value in record.keywords.items():
            metadata.addKeywords(keyword, [value])
        layer.setMetadata(metadata)
    return layer is not None


def record_in_geopackage(path: str, records: dict[str, HeightRecord]) -> bool:
    """Store a record in each of some tables, and tell whether all read back."""
    items = [(name, *item) for name, one in records.items() for item in one.keywords.items()]
    with Dataset(path if items else "", update=True) as dataset:
        for name, keyword, value in items:
            if (layer := dataset.layer(name)) is not None:
                attempt(layer.SetMetadataItem, keyword, value)
    with Dataset(path if items else "") as dataset:
        return all(
            (layer := dataset.layer(name)) is not None
            and attempt(layer.GetMetadataItem, keyword) == value
            for name, keyword, value in items
        )
