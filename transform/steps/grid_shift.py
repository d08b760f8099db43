"""Latitude and longitude from one datum to another, by a grid of shifts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from ...core.arrays import Array, Triple
from ...core.helmert import Helmert
from ...core.messages import Message
from ...core.parameter_set import ParameterSet
from ...crs.definition import Crs
from ...crs.grid_file import GridFile
from ..chain import Points
from .datum_change import DatumChange

#: 2°20′14.025″, which grids and PROJ count from. EPSG's value in grads is 0.25 mm from it.
PARIS = 2 + 20 / 60 + 14.025 / 3600


def as_parameter_set(grid: GridFile, *crss: Crs) -> ParameterSet:
    """Return a grid's name and ends in the form of a set's, for use between some CRSs."""
    origin = Message("The grid {name} (SHA-256 {sha256})", name=grid.name, sha256=grid.sha256)
    source, target = grid.sides(*crss)
    return ParameterSet(grid.name, origin, Helmert(), source, target)


@dataclass(frozen=True, eq=False)
class GridShift(DatumChange):
    """A change of datum by a grid, in the place of a set's numbers. It changes no height."""

    #: A ``GridFile``.
    grid: Any = None
    bends = True

    def describe(self) -> Message:
        return Message(
            "{origin}, {direction}.",
            origin=self.parameters.origin,
            direction=self.parameters.direction(self.reverse),
        )

    def failure(self) -> Message:
        if self.geoid:
            return Message("it lies outside the grid {name}, or the geoid's", name=self.grid.name)
        return Message("it lies outside the grid {name}", name=self.grid.name)

    def warnings(self, before: Points, after: Points) -> Iterator[Message]:
        if not (self.above_sea or before.nominal.all()):
            yield Message(
                "A grid holds no heights, so ellipsoidal heights stay those of the old datum, "
                "which can be tens of metres off. Use a parameter set for them. If they are above "
                "sea level, set HEIGHT_TYPE."
            )

    @property
    def _shift(self) -> Any:
        return _LevelShift(
            self.grid, self.reverse, _paris_gap(self.source), _paris_gap(self.target)
        )


def _paris_gap(crs: Crs) -> float:
    gap = PARIS - crs.prime_meridian
    return gap if abs(gap) < 1e-8 else 0.0


class _LevelShift(NamedTuple):
    """A grid with the methods of a ``DatumShift``."""

    grid: GridFile
    backwards: bool
    #: The degrees by which the grid's longitudes exceed those of each CRS.
    source_gap: float
    target_gap: float

    def apply(self, lat: Array, lon: Array, h: Array) -> Triple:
        lat = np.where(np.isnan(h), np.nan, lat)
        lat, lon = self.grid.shift(lat, lon + self.source_gap, backwards=self.backwards)
        return lat, lon - self.target_gap, h

    def source_height(self, lat: Array, lon: Array, target_h: Array) -> Array:
        return target_h
