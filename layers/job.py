"""What an algorithm does to each batch of features, and the geometry that it takes."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsWkbTypes

from ..core.arrays import Triple
from ..core.messages import NOT_FINITE, GeodesyError
from ..host import compat
from .batch import Batch, Field
from .fields import Column, attribute_values
from .geometry.wkb import Vertices
from .height_record import HeightRecord
from .source import BATCH_BYTES, Source


class GeometryKind(Enum):
    """The kind of geometry that an algorithm's input must have."""

    TABLE = "table"
    ANY = "any"
    POINTS = "points"
    LINES = "lines"
    POLYGONS = "polygons"

    @property
    def source_type(self) -> object:
        """Processing's name for it, which filters the layers on offer."""
        types = (compat.TABLES, compat.ANY_GEOMETRY, compat.POINTS, compat.LINES, compat.POLYGONS)
        return dict(zip(GeometryKind, types))[self]

    def check_layer(self, source: Source) -> None:
        """Refuse a layer of another kind. One of mixed types is judged by its features."""
        if self is not GeometryKind.TABLE and source.wkb_type == compat.WkbType.NoGeometry:
            raise GeodesyError(
                "The layer '{layer}' has no geometry. Make points of it with 'Import coordinate "
                "list' or 'Create points layer from table'.",
                layer=source.name,
            )
        kind = QgsWkbTypes.geometryType(source.wkb_type)
        if kind != compat.UNKNOWN_GEOMETRY:
            self._check_type(kind, source.name)

    def check_batch(self, batch: Batch, source: Source) -> None:
        """Refuse features that the layer's type did not give away."""
        if self in (GeometryKind.TABLE, GeometryKind.ANY):
            return
        for code in batch.vertices.flat_types():
            self._check_type(QgsWkbTypes.geometryType(compat.WkbType(code)), source.name)
        if self is GeometryKind.POINTS and batch.vertices.counts.max() > 1:
            raise GeodesyError(
                "Feature {id} has more than one point. Run 'Multipart to singleparts' first.",
                id=batch.rows.feature_id(int((batch.vertices.counts > 1).argmax())),
            )

    def _check_type(self, kind: object, layer: str) -> None:
        if self is GeometryKind.POINTS and kind != compat.POINT:
            raise GeodesyError(
                "This algorithm takes points, and '{layer}' has other geometry. Run 'Extract "
                "vertices' or 'Centroids' first.",
                layer=layer,
            )
        if self is GeometryKind.LINES and kind != compat.LINE:
            raise GeodesyError(
                "This algorithm takes lines, and '{layer}' has other geometry. Run 'Points to "
                "path' or 'Polygons to lines' first.",
                layer=layer,
            )
        if self is GeometryKind.POLYGONS and kind != compat.POLYGON:
            raise GeodesyError(
                "This algorithm takes polygons, and '{layer}' has other geometry. Run 'Lines to "
                "polygons' first, and for points 'Points to path' before that.",
                layer=layer,
            )


class Result(NamedTuple):
    """What a job computes: an array for each new field, and X, Y, Z per vertex if they move."""

    columns: Sequence[Any] = ()
    xyz: Triple | None = None


@dataclass(frozen=True)
class Job:
    """Work that is done feature by feature. The CRS and type are the input's unless given."""

    compute: Callable[[Batch], Result]
    columns: Sequence[Column] = ()
    geometry_kind: GeometryKind = GeometryKind.ANY
    moves: bool = False
    #: Whether a feature that comes with no geometry is worth a warning.
    expects_geometry: bool = True
    crs: Any = None
    wkb_type: Any = None
    #: Gives other WKB for a batch's geometries, to compute with; or None if they serve as they are.
    reshape: Callable[[Vertices], Iterable[bytes] | None] | None = None
    #: What the result records of its heights, if not what the input does.
    height_record: HeightRecord | None = None
    #: The input's own fields that get other values; and fields for what the input holds beside its
    #: attributes, whose names are free. ``revise`` gives the values of both, from the old vertices.
    revised: Sequence[Field] = ()
    carried: Sequence[Column] = ()
    revise: Callable[[Batch], list[list[Any]]] = lambda batch: []
    #: Says what only the whole layer shows, once the last batch is done.
    conclude: Callable[[], None] = lambda: None
    #: Further outputs of the algorithm.
    results: dict[str, Any] = field(default_factory=dict)

    def carrying(
        self, columns: Sequence[Column], values: Callable[[Batch], list[list[Any]]]
    ) -> Job:
        """Return the job with more ``carried`` fields, and the function that gives their values."""
        carried = [*self.carried, *columns]
        return replace(self, carried=carried, revise=lambda one: self.revise(one) + values(one))

    def output_type(self, source: Source) -> Any:
        """Return the type of geometry that it makes of a source's."""
        return source.wkb_type if self.wkb_type is None else self.wkb_type

    def positions(self, source: Source) -> list[int]:
        """Return the positions of the fields that ``process`` gives values for."""
        first = source.fields.count()
        new = range(first, first + len(self.carried) + len(self.columns))
        return [*(field.position for field in self.revised), *new]

    def untouched(self, source: Source) -> list[int]:
        """Return the positions of the source's fields that keep their values."""
        changed = self.positions(source)
        return [position for position in range(source.fields.count()) if position not in changed]

    def reshaped(self, batch: Batch) -> Iterator[Batch]:
        """Yield a batch with the geometries to compute with, in parts if they have grown."""
        geometries = self.reshape(batch.vertices) if self.reshape else None
        if geometries is None:
            yield batch
            return
        part: list[bytes] = []
        size = 0
        for end, geometry in enumerate(geometries, 1):
            part.append(geometry)
            size += len(geometry)
            if size >= BATCH_BYTES or end == batch.failed.size:
                yield Batch(Vertices(part), batch.rows[end - len(part) : end], is_reshaped=True)
                part, size = [], 0

    def process(self, batch: Batch, source: Source) -> list[list[Any]]:
        """Compute a batch, move its vertices, and return the changed attributes by column."""
        self.geometry_kind.check_batch(batch, source)
        revised = self.revise(batch)
        with np.errstate(all="ignore"):
            result = self.compute(batch)
            for column, values in zip(self.columns, result.columns):
                if column.unit.kind is float and not column.nullable:
                    batch.fail(~np.isfinite(values), NOT_FINITE)
            if result.xyz is not None:
                x, y, z = result.xyz
                batch.require(x + y, NOT_FINITE)
                batch.vertices.write(x, y, z)
        kept = result.columns[: len(self.columns)]
        return [*revised, *(attribute_values(values, batch.failed) for values in kept)]
