"""Attributes that hold the heights which a layer's geometry lacks."""

from __future__ import annotations

import numpy as np

from ..core.arrays import Array
from ..core.placeholders import is_placeholder
from ..formats.lists.frame import HIGHEST
from ..formats.lists.headers import METRES_PER_UNIT, read_heading
from .batch import Field, as_number
from .source import Source

SAMPLED = 1000


def likely_height_fields(source: Source) -> list[str]:
    """Return the fields whose names and first values are those of heights, if Z holds none."""
    names = source.fields.names()
    fields = [field for field in map(Field._make, enumerate(names)) if _is_named(field.name, names)]
    batch = next(source.batches(limit=SAMPLED), None) if fields else None
    if batch is None or np.any(np.abs(batch.vertices.z) > 0):
        return []
    return [
        field.name
        for field in fields
        if _are_heights(np.array(list(map(as_number, batch.rows.values(field)))))
    ]


def _is_named(name: str, all_names: list[str]) -> bool:
    """Tell whether the importer of lists would take a heading for that of a height."""
    role, unit, _ = read_heading(name)
    is_angle = name.endswith("elevation") and name.replace("elevation", "azimuth") in all_names
    return role in ("h", "z") and unit in ("", *METRES_PER_UNIT) and not is_angle


def _are_heights(values: Array) -> bool:
    """Flags, components of a unit vector and geocentric coordinates are none."""
    sizes = np.abs(values[np.isfinite(values) & ~is_placeholder(values)])
    return bool(np.any(sizes > 1) and np.median(sizes) < HIGHEST)
