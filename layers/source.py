"""Reading a feature source in batches of bounded size."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import Any, Callable, Optional

from qgis.core import QgsFeature, QgsFeatureRequest, QgsGeometry, QgsWkbTypes
from qgis.PyQt.QtCore import QByteArray

from ..core.messages import GeodesyError
from . import compat
from .batch import Batch, Field
from .crs import Crs
from .storage.places import File
from .wkb import Vertices

BATCH_FEATURES = 4096
BATCH_BYTES = 2 << 20
#: Features read between two looks at the size.
HANDFUL = 32

#: Changes a geometry before its vertices are read.
Reshape = Optional[Callable[[QgsGeometry], QgsGeometry]]


class FeatureRows:
    """The rows of a batch, held as QgsFeature objects."""

    def __init__(self, features: list[QgsFeature]) -> None:
        self._features = features

    def feature_id(self, row: int) -> int:
        """Return the id of one feature."""
        return int(self._features[row].id())

    def values(self, field: Field) -> Sequence[Any]:
        """Return one attribute of every feature."""
        position = field.position
        return [feature[position] for feature in self._features]

    def features(self) -> Sequence[QgsFeature]:
        """Return the features."""
        return self._features


def batches_of(features: Iterable[QgsFeature], reshape: Reshape = None) -> Iterator[Batch]:
    """Group features into batches, by count and by the size of their geometries."""
    held: list[QgsFeature] = []
    shapes: list[Any] = []
    size, remaining = 0, iter(features)
    # map keeps the loops in C. Each call into QGIS still costs some 0.5 µs, so they are few.
    while handful := list(islice(remaining, HANDFUL)):
        geometries = map(QgsFeature.geometry, handful)
        wkbs = list(map(QgsGeometry.asWkb, map(reshape, geometries) if reshape else geometries))
        held += handful
        shapes += map(QByteArray.data, wkbs)
        size += sum(map(len, shapes[-len(wkbs) :]))
        if size >= BATCH_BYTES or len(held) >= BATCH_FEATURES:
            yield Batch(Vertices(shapes), FeatureRows(held))
            held, shapes, size = [], [], 0
    if held:
        yield Batch(Vertices(shapes), FeatureRows(held))


class Source:
    """An input layer, as Processing hands it over: filtered, limited or selected."""

    def __init__(self, source: Any, table: File | None = None) -> None:
        self.qgis = source
        #: The GeoPackage table that holds exactly these features, if there is one.
        self.table = table
        self.name: str = source.sourceName()
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        self.count: int = source.featureCount()
        self.qgis_crs = source.sourceCrs()

    @cached_property
    def crs(self) -> Crs:
        """The layer's CRS; an error if it has none."""
        return Crs.of_layer(self.qgis_crs, self.name)

    @property
    def has_z(self) -> bool:
        """Whether the layer's type has Z."""
        return bool(QgsWkbTypes.hasZ(self.wkb_type))

    @property
    def is_points(self) -> bool:
        """Whether the layer's type is point or multipoint."""
        return bool(QgsWkbTypes.geometryType(self.wkb_type) == compat.POINT)

    def field(self, name: str, parameter: str) -> Field:
        """Look a field up by name."""
        position = self.fields.lookupField(name)
        if position < 0:
            raise GeodesyError(
                "{parameter}: the layer has no field '{name}'. Its fields are: {names}.",
                parameter=parameter,
                name=name,
                names=", ".join(self.fields.names()),
            )
        return Field(position, self.fields.at(position).name())

    def batches(self, reshape: Reshape = None, limit: int = -1) -> Iterator[Batch]:
        """Stream the features. Invalid geometries pass, since only their vertices matter."""
        request = QgsFeatureRequest()
        if limit >= 0:
            request.setLimit(limit)
        return batches_of(self.qgis.getFeatures(request, compat.SKIP_VALIDITY_CHECKS), reshape)
