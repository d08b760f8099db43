"""Reading a feature source in batches of bounded size."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import islice, repeat
from pathlib import Path
from typing import Any, Callable

import numpy as np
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

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message, ParameterId
from ..crs.candidates import required_crs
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
#: Features read between two looks at a batch's size.
HANDFUL = 32
#: The features, from the first, that stand for a layer; and the points that stand for those.
SAMPLED_FEATURES, SAMPLED_POINTS = 2000, 200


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
        self.features = features

    def __getitem__(self, rows: slice) -> FeatureRows:
        return FeatureRows(self.features[rows])

    def feature_id(self, row: int) -> int:
        """Return the id of one feature."""
        return int(self.features[row].id())

    def feature_ids(self) -> Sequence[int]:
        """Return the id of every feature."""
        return list(map(QgsFeature.id, self.features))

    def values(self, field: Field) -> Sequence[Any]:
        """Return one attribute of every feature."""
        return list(map(QgsFeature.__getitem__, self.features, repeat(field.position)))


def wkbs_of(features: Sequence[QgsFeature]) -> list[bytes]:
    """Return the geometries of some of QGIS's features."""
    # map keeps the loops in C. Each call into QGIS still costs some 0.5 µs, so they are few.
    return list(map(QByteArray.data, map(QgsGeometry.asWkb, map(QgsFeature.geometry, features))))


def batches_of(features: Iterable[QgsFeature], at_once: int = HANDFUL) -> Iterator[Batch]:
    """Group features into batches, by count and by the size of their geometries."""
    held: list[QgsFeature] = []
    shapes: list[Any] = []
    size, remaining = 0, iter(features)
    while handful := list(islice(remaining, at_once)):
        held += handful
        shapes += wkbs_of(handful)
        size += sum(map(len, shapes[-len(handful) :]))
        if size >= BATCH_BYTES or len(held) >= BATCH_FEATURES:
            yield Batch(Vertices(shapes), FeatureRows(held))
            held, shapes, size = [], [], 0
    if held:
        yield Batch(Vertices(shapes), FeatureRows(held))


def thinned(points: Array, most: int = SAMPLED_POINTS) -> Array:
    """Return an even choice among some rows; by default few enough to keep for every input."""
    return points[:: len(points) // most + 1].copy()


class Source:
    """Features to read in batches, and what is known of their layer."""

    #: The layer or the feature source behind it, and the stored layer behind that, if any is.
    qgis: Any = None
    info: SourceInfo | None = None
    #: The positions of the fields that make up its key.
    key: Sequence[int] = ()
    height_record = NO_RECORD
    #: Whether it is all of a layer in a file, and no expression needs its features.
    is_whole_file = False
    #: Whether its table is copied as it is stored, so that no value is lost by being unreadable.
    is_copied_as_stored = False

    def __init__(
        self, name: str, fields: QgsFields, wkb_type: Any, count: int, crs: Any, log: Log
    ) -> None:
        self.name, self.fields, self.wkb_type, self.count = name, fields, wkb_type, count
        #: A migration may replace it, before ``crs`` is read.
        self.qgis_crs, self._log = crs, log

    def batches(self, limit: int = -1) -> Iterator[Batch]:
        """Stream all the features; or with a limit, at least the first ones."""
        raise NotImplementedError

    def column(self, position: int) -> Iterator[Any]:
        """Stream one attribute."""
        raise NotImplementedError

    def sample(self, size: int = SAMPLED_FEATURES) -> Batch | None:
        """Return the first features, which are read once for all who ask; None if it has none."""
        first = self._first_batch
        if first is None or first.failed.size <= size:
            return first
        return Batch(Vertices(list(map(first.vertices.geometry, range(size)))), first.rows[:size])

    def sample_points(self) -> Array:
        """Return a few of the sample's vertices, as rows of x and y."""
        vertices = sample.vertices if (sample := self.sample()) else Vertices([b""])
        return thinned(np.column_stack([vertices.x, vertices.y]))

    @cached_property
    def _first_batch(self) -> Batch | None:
        return next(self.batches(SAMPLED_FEATURES), None)

    @cached_property
    def crs(self) -> Crs:
        """The layer's CRS; an error if it has none."""
        if self.info and self.info.crs_fault:
            self._log.warn(self.info.crs_fault)
        return Crs(required_crs(self.qgis_crs, self.name, self.sample_points))

    @property
    def handful(self) -> int:
        """The features to read at once. Points are all small."""
        is_small = QgsWkbTypes.flatType(self.wkb_type) == compat.WkbType.Point
        return BATCH_FEATURES if is_small else HANDFUL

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


class LayerSource(Source):
    """A QGIS layer, or an input as Processing hands it over: filtered, limited or selected."""

    def __init__(self, source: Any, info: SourceInfo | None, log: Log) -> None:
        layer = source.sourceName(), source.fields(), source.wkbType(), source.featureCount()
        super().__init__(*layer, without_placeholder(source.sourceCrs()), log)
        self.qgis, self.info = source, info
        if info:
            self.key, self.height_record = info.key, info.height_record
            self.is_whole_file = info.is_whole_file

    def column(self, position: int) -> Iterator[Any]:
        request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([position])
        features, info = self._features(request), self.info
        if not (info and position in info.json_fields):
            yield from (feature[position] for feature in features)
            return
        with info.open_for_mending() as stored:  # QGIS up to 3.40 reads a lone value as NULL
            while some := list(islice(features, BATCH_FEATURES)):
                info.mend_json(stored, some, position)
                yield from (feature[position] for feature in some)

    def batches(self, limit: int = -1) -> Iterator[Batch]:
        request = QgsFeatureRequest()
        if limit >= 0:
            request.setLimit(limit)
        info, done = self.info, 0
        texts = [Field(n, f.name()) for n, f in enumerate(self.fields) if compat.holds(f, str)]
        illegible = text_screen(self.fields, (f.name for f in texts), "strpos({text}, '\ufffd')")
        with info.open_for_mending() if info else Dataset("") as stored:
            is_sound = limit < 0 and info and info.is_sound(stored, texts)
            for batch in batches_of(self._features(request), self.handful):
                if not is_sound:
                    features = batch.rows.features
                    lost = list(info.mend(stored, features)) if info else []
                    if limit < 0 and not self.is_copied_as_stored:  # a sample is not written
                        self._warn_of_values(lost, FeatureRows(illegible(features)), texts)
                done += batch.failed.size
                yield batch
        if limit < 0:
            self.check_count(done)

    def warn_of_illegible(self, name: str) -> None:
        """Say that some text in a field is not in the layer's encoding."""
        self._log.warn(
            "The field {name} holds letters that could not be read (U+FFFD). {remedy}",
            name=name,
            remedy=self._encoding_remedy,
        )

    @cached_property
    def _encoding_remedy(self) -> Message:
        if not (self.info and (encoding := self.info.likely_encoding())):
            return Message(
                "Set the encoding of the original layer, such as windows-1250, in Layer Properties "
                "> Source or in a .cpg file, and run this again."
            )
        return Message(
            "They read as words in the code page {encoding}. Choose that encoding in Layer "
            "Properties > Source, or write {encoding} into the file {file}, and run this again.",
            encoding=encoding,
            file=Path(self.info.address.path).with_suffix(".cpg").name,
        )

    def check_count(self, done: int) -> None:
        """Raise if too few features came. QGIS and GDAL stop quietly when they cannot read on."""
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

    def _features(self, request: QgsFeatureRequest) -> Any:
        """Invalid geometries pass, since only their vertices matter."""
        if isinstance(self.qgis, QgsVectorLayer):
            return self.qgis.getFeatures(request)
        return self.qgis.getFeatures(request, compat.SKIP_VALIDITY_CHECKS)

    def _warn_of_values(self, lost: list[str], doubtful: FeatureRows, texts: list[Field]) -> None:
        for name in lost:
            self._log.omit(
                "The field {name} holds values that are not of its type. They become NULL. "
                "Correct them in the input.",
                name=name,
            )
        for field in texts:
            if any("\ufffd" in str(text) for text in doubtful.values(field)):
                self.warn_of_illegible(field.name)
