"""Attributes that repeat a feature's coordinates or its area, and so go stale when it moves."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.arrays import Array
from ..core.catalogue import name_key
from ..host import compat
from .batch import Batch, Field, as_number
from .source import Source

SAMPLED = 100
#: The share of the sampled values that must agree with the geometry.
MOST = 0.8
COORDINATE_NAMES = frozenset(
    {"x", "y", "xcoord", "ycoord", "pointx", "pointy", "east", "easting", "north", "northing"}
    | {"lat", "latitude", "lon", "long", "lng", "longitude", "wkt"}
)
#: Metres from its feature within which a value is its coordinate; and if it is named like one.
ON_IT, NEAR_IT = 1.0, 1000.0
#: Square metres in the units that an area may be in, and the share by which it may differ.
AREA_UNITS, SAME_AREA = (1, 100, 1e4, 1e6), 0.02


class StaleFields:
    """It judges by the values of a layer's first features."""

    def __init__(self, source: Source) -> None:
        self.coordinates: list[str] = []
        self.areas: list[str] = []
        self._metre = 1e-4 if source.qgis_crs.isGeographic() else 1.0
        for batch in source.batches(limit=SAMPLED):
            areas = np.array([one.geometry().area() for one in batch.rows.features()])
            for name, values in _numbers(source, batch):
                is_named = name_key(name) in COORDINATE_NAMES
                if self._lie_on(batch, values, NEAR_IT if is_named else ON_IT):
                    self.coordinates.append(name)
                elif _are_areas(values, areas):
                    self.areas.append(name)
            self.coordinates += _with_wkt(source, batch)

    def _lie_on(self, batch: Batch, values: Array, metres: float) -> bool:
        vertices, slack = batch.vertices, metres * self._metre
        known = np.isfinite(values + vertices.x[vertices.first])
        return known.any() and any(
            np.mean(
                (values >= vertices.reduce(np.fmin, axis) - slack)
                & (values <= vertices.reduce(np.fmax, axis) + slack),
                where=known,
            )
            > MOST
            for axis in (vertices.x, vertices.y)
        )


def _numbers(source: Source, batch: Batch) -> Iterator[tuple[str, Array]]:
    key = source.info.key if source.info else []
    for field in map(Field._make, enumerate(source.fields.names())):
        if field.position not in key:
            yield field.name, np.array(list(map(as_number, batch.rows.values(field))))


def _are_areas(values: Array, areas: Array) -> bool:
    known = np.isfinite(values) & (areas > 0)
    shares = values[known] / areas[known]
    return known.any() and any(
        np.mean(np.abs(shares * unit - 1) < SAME_AREA) > MOST for unit in AREA_UNITS
    )


def _with_wkt(source: Source, batch: Batch) -> Iterator[str]:
    for position, field in enumerate(source.fields):
        if compat.holds(field, str):
            first = str(batch.rows.features()[0][position]).upper().removeprefix("MULTI")
            if first.startswith(("POINT", "LINESTRING", "POLYGON")) and first.endswith(")"):
                yield field.name()
