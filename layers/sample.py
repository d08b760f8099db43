"""What a project's checks need to know of a table, before any of it is moved."""

from __future__ import annotations

from itertools import islice
from typing import Any, NamedTuple

import numpy as np
from osgeo import ogr

from ..core.arrays import Array
from ..host.gdal_calls import Dataset, attempt
from .footprint import SAMPLED_FEATURES
from .geometry.wkb import Vertices
from .source import Source

#: The points that each input gives to the footprint of a project.
SAMPLED_POINTS = 200


class LayerSample(NamedTuple):
    """``is_mixed`` says that its geometries may be of any type."""

    features: int
    fields: list[str]
    sample: Array
    is_mixed: bool = False

    @classmethod
    def at(cls, source: Source) -> LayerSample:
        """Look at a layer that is open."""
        batch = next(source.batches(limit=SAMPLED_FEATURES), None)
        vertices = Vertices([b""]) if batch is None else batch.vertices
        return cls(source.count, source.fields.names(), _points_of(vertices))


def glances_in(path: str) -> dict[str, LayerSample]:
    """Look at all of a file's layers. QGIS would read a GeoJSON four times to open it once."""
    with Dataset(path) as dataset:
        layers = [dataset.layer(n) for n in range(dataset.gdal.GetLayerCount() if dataset else 0)]
        return {layer.GetName(): _at_ogr(layer) for layer in layers}


def thinned(points: Array) -> Array:
    """Return an input's share of the footprint."""
    return points[:: len(points) // SAMPLED_POINTS + 1].copy()


def _at_ogr(layer: Any) -> LayerSample:
    features = attempt(lambda: list(islice(layer, SAMPLED_FEATURES)), failure=[])
    geometries = (feature.GetGeometryRef() for feature in features)
    wkbs = [bytes(one.ExportToIsoWkb(ogr.wkbNDR)) for one in geometries if one is not None]
    return LayerSample(
        features=attempt(layer.GetFeatureCount, failure=0),
        fields=[field.GetName() for field in layer.schema],
        sample=_points_of(Vertices(wkbs or [b""])),
        is_mixed=ogr.GT_Flatten(layer.GetGeomType()) == ogr.wkbUnknown,
    )


def _points_of(vertices: Vertices) -> Array:
    return thinned(np.column_stack([vertices.x, vertices.y]))
