"""What a layer's fields seem to hold: its coordinates, its areas, or the heights that Z lacks."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..core.arrays import Array
from ..core.catalogue import name_key
from ..core.placeholders import is_placeholder
from ..formats.lists.frame import HIGHEST
from ..formats.lists.headers import METRES_PER_UNIT, read_heading
from ..host import compat
from .batch import Batch, Field, as_numbers
from .geometry.geodesics import geometry_of
from .source import Source

SAMPLED, SAMPLED_HEIGHTS = 100, 1000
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
    """The fields that repeat a layer's coordinates or areas, to judge by its first features."""

    def __init__(self, source: Source) -> None:
        self.coordinates: list[str] = []
        self.areas: list[str] = []
        self._metre = 1e-4 if source.qgis_crs.isGeographic() else 1.0
        if batch := source.sample(SAMPLED):
            areas = np.array([geometry_of(wkb).area() for wkb in batch.vertices.geometries()])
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
    for field in map(Field._make, enumerate(source.fields.names())):
        if field.position not in source.key:
            yield field.name, as_numbers(batch.rows.values(field))


def _are_areas(values: Array, areas: Array) -> bool:
    known = np.isfinite(values) & (areas > 0)
    shares = values[known] / areas[known]
    return known.any() and any(
        np.mean(np.abs(shares * unit - 1) < SAME_AREA) > MOST for unit in AREA_UNITS
    )


def _with_wkt(source: Source, batch: Batch) -> Iterator[str]:
    for position, field in enumerate(source.fields):
        if compat.holds(field, str):
            first = (
                str(batch.rows.values(Field(position, field.name()))[0])
                .upper()
                .removeprefix("MULTI")
            )
            if first.startswith(("POINT", "LINESTRING", "POLYGON")) and first.endswith(")"):
                yield field.name()


def likely_height_fields(source: Source) -> list[str]:
    """Return the fields whose names and first values are those of heights, if Z holds none."""
    names = source.fields.names()
    fields = [field for field in map(Field._make, enumerate(names)) if _is_named(field.name, names)]
    batch = source.sample(SAMPLED_HEIGHTS) if fields else None
    if batch is None or np.any(np.abs(batch.vertices.z) > 0):
        return []
    return [field.name for field in fields if _are_heights(as_numbers(batch.rows.values(field)))]


def _is_named(name: str, all_names: list[str]) -> bool:
    """Tell whether the importer of lists would take a heading for that of a height."""
    role, unit, _ = read_heading(name)
    is_angle = name.endswith("elevation") and name.replace("elevation", "azimuth") in all_names
    return role in ("h", "z") and unit in ("", *METRES_PER_UNIT) and not is_angle


def _are_heights(values: Array) -> bool:
    """Flags, components of a unit vector and geocentric coordinates are none."""
    sizes = np.abs(values[np.isfinite(values) & ~is_placeholder(values)])
    return bool(np.any(sizes > 1) and np.median(sizes) < HIGHEST)
