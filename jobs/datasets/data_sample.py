"""Some points of all the data that moves in one run, which may be in several zones."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...crs.definition import on_ellipsoid
from ...host.log import Log
from ...layers.footprint import Footprint
from ...layers.source import thinned
from ...transform.migration import Migration
from .map_change import MapChange
from .source_crs import SourceCrs

#: The points that stand for all the data of one zone.
_SAMPLED = 5000


class DataSample:
    """The points of a run's data, from ``parts``: each is a zone, and rows of x and y in it."""

    def __init__(self, crs: SourceCrs, parts: Iterable[tuple[SourceCrs, Array]]) -> None:
        self.crs = crs
        gathered: dict[SourceCrs, list[Array]] = {crs: [np.empty((0, 2))]}
        for zone, rows in parts:
            gathered.setdefault(zone, []).append(rows[np.isfinite(rows).all(axis=1)])
        self.by_zone = {zone: thinned(np.vstack(own), _SAMPLED) for zone, own in gathered.items()}

    @property
    def other_zones(self) -> list[Any] | None:
        """The CRSs beside the source's that there is data in; None unless all zones move."""
        others = [zone.qgis for zone in self.by_zone if zone is not self.crs]
        return others if self.crs.all_zones else None

    @property
    def footprint(self) -> Footprint | None:
        """Where all of it lies; None in a local grid."""
        known = on_ellipsoid(self.crs.qgis)
        return Footprint(known, *self._rows_in(self.crs).T) if known else None

    def middle(self, zone: SourceCrs) -> Array:
        """Return a place amid all of it, as x and y in one zone; NaN if it has no points."""
        rows = self._rows_in(zone)
        return np.median(rows, axis=0) if rows.size else np.full(2, np.nan)

    def moved(self, migration: Migration, log: Log) -> Array:
        """Return where all of it goes, as rows."""
        parts = self.by_zone.items()
        return np.vstack([migration.from_crs(zone.qgis, log).place(rows) for zone, rows in parts])

    def _rows_in(self, wanted: SourceCrs) -> Array:
        parts = []
        for zone, rows in self.by_zone.items():
            change = None if zone is wanted else MapChange.between(zone.qgis, wanted.qgis)
            parts.append(change.place(rows) if change else rows)
        rows = np.vstack(parts)
        return rows[np.isfinite(rows).all(axis=1)]
