"""Points before and after a saved transformation, by which a later run proves it the same."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.bounding_box import BoundingBox
from ...core.messages import GeodesyError, LocalisedNumber
from ...crs.definition import Crs, Json, map_unit, on_ellipsoid
from ...crs.projection import Projection
from ...layers.footprint import Footprint
from ...layers.source import thinned
from ..chain import Points
from ..migration import Migration
from .document import Entry

#: Metres by which a point may differ from the saved one.
AGREEMENT = 1e-4
#: The height that they have, so that its part in a position is checked too.
HEIGHT = 100.0
#: Across the area. They are uneven, to miss the nodes of a regular net of control points.
_SHARES = np.array([0, 0.31, 0.64, 1])
#: Degrees around the data, so that the points of a tiny layer differ.
_MARGIN = 0.005
_WORLD = BoundingBox(-170, -80, 170, 80)
_MOST_POINTS = 1000


class ProofPoints(NamedTuple):
    """Rows of x, y and z, in the source CRS and in the target CRS."""

    before: Array
    after: Array

    @classmethod
    def of(cls, migration: Migration) -> ProofPoints:
        """Spread some over the control points, else over the data, and keep those that move."""
        plan = migration.plan
        before = _rounded(_spread(migration), map_unit(plan.source_crs), 3)
        after = _rounded(_moved(before, migration), map_unit(plan.target_crs), 6)
        is_moved = np.isfinite(before + after).all(axis=1)
        if not is_moved.any():
            raise GeodesyError(
                "The transformation cannot be saved, since it holds nowhere around this data. "
                "Check the CRSs and VERTICAL, and run it on data that it can move."
            )
        return cls(before[is_moved], after[is_moved])

    @classmethod
    def read(cls, entry: Entry) -> ProofPoints:
        """Return those of a file."""
        rows = entry.items(1, _MOST_POINTS)
        return cls(*(np.array([row[key].numbers(3) for row in rows]) for key in cls._fields))

    def entry(self) -> list[Json]:
        """Return them for a file."""
        rows = zip(self.before.tolist(), self.after.tolist())
        return [{"before": before, "after": after} for before, after in rows]

    def verify(self, migration: Migration) -> None:
        """Raise unless a migration takes each point to where it went when it was saved."""
        unit = map_unit(migration.plan.target_crs)
        misses = (_moved(self.before, migration) - self.after) * (unit, unit, 1)
        worst = float(np.nan_to_num(np.linalg.norm(misses, axis=1), nan=np.inf).max())
        if worst > AGREEMENT:
            raise GeodesyError(
                "It cannot be repeated here: its proof points land up to {mm} mm from where they "
                "did. Use the QGIS and the Geodesy Toolbox that the file names under 'software', "
                "or restore it from a copy.",
                mm=LocalisedNumber(f"{worst * 1000:.1f}".replace("inf", "∞")),
            )


def _moved(rows: Array, migration: Migration) -> Array:
    x, y, z = rows.T.copy()
    moved = migration.chain.forward(Points(x, y, z, z, np.zeros(z.shape, bool)))
    return np.column_stack([moved.x, moved.y, moved.z])


def _spread(migration: Migration) -> Array:
    marks, footprint = migration.landmarks, migration.plan.footprint
    crs = on_ellipsoid(migration.plan.source_crs)
    if marks.size or crs is None:
        x, y = _mesh(marks.min(axis=0), marks.max(axis=0))
        return np.column_stack([x, y, np.full(x.size, HEIGHT)])
    lon, lat = _places(crs, footprint)
    with np.errstate(all="ignore"):
        return np.column_stack(Projection(crs).from_geodetic(lat, lon, np.full(lat.size, HEIGHT)))


def _places(crs: Crs, footprint: Footprint | None) -> Array:
    """Return longitudes and latitudes: around the data, strays aside, and a few of its own."""
    if footprint is None or footprint.is_empty:
        area = crs.area or _WORLD
        return _mesh((area.west, area.south), (area.west + area.width, area.north))
    places = np.column_stack([footprint.lon, footprint.lat])
    low, high = np.percentile(places, (2, 98), axis=0)
    return np.hstack([_mesh(low - _MARGIN, high + _MARGIN), thinned(places, 3).T])


def _mesh(low: Array | tuple[float, float], high: Array | tuple[float, float]) -> Array:
    lines = (start + (end - start) * _SHARES for start, end in zip(low, high))
    return np.array(np.meshgrid(*lines)).reshape(2, -1)


def _rounded(rows: Array, unit: float, decimals: int) -> Array:
    """Round to some decimals of a metre, where x and y have a unit of so many metres."""
    more = round(np.log10(unit))
    return np.column_stack([rows[:, :2].round(decimals + more), rows[:, 2].round(decimals)])
