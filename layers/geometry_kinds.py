"""The kinds of geometry that an algorithm takes."""

from __future__ import annotations

from enum import Enum

from qgis.core import QgsWkbTypes

from ..core.messages import GeodesyError
from ..host import compat
from .batch import Batch
from .source import Source


class GeometryKind(Enum):
    """What the input must be."""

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
