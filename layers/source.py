"""Reading a feature source in batches of bounded size."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice, repeat
from typing import Any, Callable, Optional

from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsFeatureRequest,
    QgsFields,
    QgsGeometry,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ..core.messages import GeodesyError, ParameterId
from ..crs.definition import Crs, without_placeholder
from ..host import compat
from ..host.gdal_calls import Dataset
from ..host.log import Log
from .batch import Batch, Field
from .geometry.wkb import Vertices
from .height_record import NO_RECORD
from .source_info import SourceInfo

Screen = Callable[[Sequence[QgsFeature]], list[QgsFeature]]
BATCH_FEATURES = 4096
BATCH_BYTES = 2 << 20
#: Features read between two looks at the size.
HANDFUL = 32
#: Changes a geometry before its vertices are read.
Reshape = Optional[Callable[[QgsGeometry], QgsGeometry]]


def text_screen(fields: QgsFields, names: Iterable[str], test: str) -> Screen:
    """Return a filter by an expression, in which ``{text}`` is some fields joined together."""
    columns = ", ".join(map(QgsExpression.quotedColumnRef, names))
    if not columns:
        return lambda features: []
    request = QgsFeatureRequest().setFilterExpression(test.format(text=f"concat({columns})"))
    request.expressionContext().setFields(fields)
    request.filterExpression().prepare(request.expressionContext())
    return lambda features: list(filter(request.acceptFeature, features))


class FeatureRows:
    """The rows of a batch, held as QgsFeature objects."""

    def __init__(self, features: list[QgsFeature]) -> None:
        self._features = features

    def feature_id(self, row: int) -> int:
        """Return the id of one feature."""
        return int(self._features[row].id())

    def values(self, field: Field) -> Sequence[Any]:
        """Return one attribute of every feature."""
        return list(map(QgsFeature.__getitem__, self._features, repeat(field.position)))

    def features(self) -> Sequence[QgsFeature]:
        """Return the features."""
        return self._features


def batches_of(
    features: Iterable[QgsFeature], reshape: Reshape = None, at_once: int = HANDFUL
) -> Iterator[Batch]:
    """Group features into batches, by count and by the size of their geometries."""
    held: list[QgsFeature] = []
    shapes: list[Any] = []
    size, remaining = 0, iter(features)
    # map keeps the loops in C. Each call into QGIS still costs some 0.5 µs, so they are few.
    while handful := list(islice(remaining, at_once)):
        geometries = map(QgsFeature.geometry, handful)
        wkbs = map(QgsGeometry.asWkb, map(reshape, geometries) if reshape else geometries)
        held += handful
        shapes += map(QByteArray.data, wkbs)
        size += sum(map(len, shapes[-len(handful) :]))
        if size >= BATCH_BYTES or len(held) >= BATCH_FEATURES:
            yield Batch(Vertices(shapes), FeatureRows(held))
            held, shapes, size = [], [], 0
    if held:
        yield Batch(Vertices(shapes), FeatureRows(held))


def in_runs(geometries: Iterable[bytes]) -> Iterator[tuple[slice, list[bytes]]]:
    """Cut the geometries of a batch that has grown into runs of a batch's size, with their rows."""
    run: list[bytes] = []
    first = size = 0
    for geometry in geometries:
        run.append(geometry)
        size += len(geometry)
        if size >= BATCH_BYTES:
            yield slice(first, first + len(run)), run
            run, first, size = [], first + len(run), 0
    if run:
        yield slice(first, first + len(run)), run


class Source:
    """A layer, or an input as Processing hands it over: filtered, limited or selected."""

    def __init__(self, source: Any, info: SourceInfo | None, log: Log) -> None:
        self.qgis, self.info, self._log = source, info, log
        #: The GeoPackage table that holds exactly these features, if there is one.
        self.table = info.table if info else None
        self.height_record = info.height_record if info else NO_RECORD
        self.name: str = source.sourceName()
        self.fields = source.fields()
        self.wkb_type = source.wkbType()
        self.count: int = source.featureCount()
        #: A migration may replace it, before ``crs`` is read.
        self.qgis_crs = without_placeholder(source.sourceCrs())

    @cached_property
    def crs(self) -> Crs:
        """The layer's CRS; an error if it has none."""
        if self.info and self.info.crs_fault:
            self._log.warn(self.info.crs_fault)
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
                parameter=ParameterId(parameter),
                name=name,
                names=", ".join(self.fields.names()),
            )
        return Field(position, self.fields.at(position).name())

    def is_ordered_by(self, position: int) -> bool:
        """Tell whether a field is known to be the key that the features come in the order of."""
        return bool(self.info and self.table and self.info.key == [position])

    def column(self, position: int) -> Iterator[Any]:
        """Stream one attribute, without the geometry."""
        request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([position])
        for feature in self._features(request):
            yield feature[position]

    def batches(self, reshape: Reshape = None, limit: int = -1) -> Iterator[Batch]:
        """Stream the features. Invalid geometries pass, since only their vertices matter."""
        request = QgsFeatureRequest()
        if limit >= 0:
            request.setLimit(limit)
        info, done = self.info, 0
        texts = [Field(n, f.name()) for n, f in enumerate(self.fields) if compat.holds(f, str)]
        illegible = text_screen(self.fields, (f.name for f in texts), "strpos({text}, '\ufffd')")
        is_small = QgsWkbTypes.flatType(self.wkb_type) == compat.WkbType.Point
        handful = BATCH_FEATURES if is_small else HANDFUL
        with Dataset(info.sqlite.path if info and info.sqlite else "") as stored:
            is_sound = limit < 0 and info and info.is_sound(stored, texts)
            for batch in batches_of(self._features(request), reshape, handful):
                if not is_sound:
                    self._mend_numbers(stored, batch)
                    self._warn_of_illegible(FeatureRows(illegible(batch.rows.features())), texts)
                done += batch.failed.size
                yield batch
        if limit < 0:
            self._check_count(done)

    def _features(self, request: QgsFeatureRequest) -> Any:
        if isinstance(self.qgis, QgsVectorLayer):
            return self.qgis.getFeatures(request)
        return self.qgis.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)

    def _mend_numbers(self, stored: Dataset, batch: Batch) -> None:
        names = self.info.mend_numbers(stored, batch.rows.features()) if self.info else ()
        for name in dict.fromkeys(names):
            self._log.warn(
                "The field {name} holds values that are not of its type. They become NULL. "
                "Correct them in the input.",
                name=name,
            )

    def _warn_of_illegible(self, rows: FeatureRows, texts: list[Field]) -> None:
        for field in texts:
            if any("\ufffd" in str(text) for text in rows.values(field)):
                self._log.warn(
                    "The field {name} holds letters that could not be read (U+FFFD). Set the "
                    "layer's encoding, such as windows-1250, in Layer Properties > Source or "
                    "in a .cpg file, and run this again.",
                    name=field.name,
                )

    def _check_count(self, done: int) -> None:
        """QGIS ends the iteration quietly when it cannot read on."""
        info = self.info
        if done >= self.count or (info and info.count_is_estimate):
            return
        actual = info.recount() if info else None
        if info and info.selects and actual is not None:  # it may hold ids that are gone
            actual = sum(1 for _ in self._features(QgsFeatureRequest()))
        if actual is None or done < actual:
            raise GeodesyError(
                "'{layer}' reports {count} features, but only {done} could be read. It may be "
                "damaged. Repair it, or export what can be read and use that.",
                layer=self.name,
                count=self.count,
                done=done,
            )
