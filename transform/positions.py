"""A batch's vertices through a chain; most often, to latitude and longitude."""

from __future__ import annotations

from typing import Callable, NamedTuple

import numpy as np

from ..core.arrays import Array
from ..core.messages import GeodesyError, Message
from ..crs.definition import Crs
from ..crs.misprints import warn_if_misprinted
from ..crs.projection import zone_1965
from ..host.log import Log
from ..layers.batch import Batch
from .chain import Chain, Points, Step
from .steps.map_projection import Unproject


class Positions(NamedTuple):
    """Each vertex's degrees on the layer's own datum, and its Z in metres or NaN."""

    lat: Array
    lon: Array
    z: Array


def points_of(batch: Batch, geocentric: bool) -> Points:
    """Return a batch's vertices, and fail the features that lack coordinates."""
    vertices = batch.vertices
    batch.require_geometry()
    if geocentric:
        batch.require(vertices.z, Message("it has no Z"))
    return Points.at(vertices.x, vertices.y, vertices.z)


class ChainRunner:
    """One job's use of a chain, in which each step warns once of points outside its area."""

    def __init__(self, chain: Chain, log: Log) -> None:
        self._chain, self._log = chain, log
        self._have_warned: set[Step] = set()

    def follow(
        self, points: Points, require: Callable[[Array, Message], None]
    ) -> dict[Step | None, Points]:
        """Return the points before each step, and under None at the end.

        After each step, ``require`` gets NaN for the points that are lost, and the step's cause.
        """
        stages: dict[Step | None, Points] = {None: points}
        for step, before, after in self._chain.trace(points):
            stages[step], stages[None] = before, after
            require(after.x + after.y, step.failure())
            for warning in step.warnings(before, after):
                self._log.warn(warning)
            if step not in self._have_warned and (outside := step.area_warning(before, after)):
                self._log.warn(outside)
                self._have_warned.add(step)
        return stages


def all_through(chain: Chain, places: Array, name: str, log: Log | None = None) -> Array:
    """Return rows of x and y at the end of a chain, for data of which no part may fail."""
    for step, before, after in chain.trace(Points.of_rows(places)):
        places = after.rows()
        if log:
            log.info(step.describe())
            for warning in step.warnings(before, after):
                log.warn(warning)
            if outside := step.area_warning(before, after):
                log.warn(outside)
        if np.isnan(places).any():
            raise partly_lost(name, step)
    return places


def partly_lost(name: str, step: Step) -> GeodesyError:
    """Return the error for such data, when a step fails on some of it."""
    return GeodesyError(
        "Part of '{layer}' cannot be moved: {cause}.", layer=name, cause=step.failure()
    )


class Locator:
    """A finder of latitudes and longitudes, which fails the features that have none."""

    def __init__(self, crs: Crs, log: Log, official_1965: bool = False) -> None:
        step = Unproject(crs, official_1965)
        self._runner, self._crs = ChainRunner(Chain((step,)), log), crs
        if official_1965 and zone_1965(crs):
            log.info(step.describe())
        warn_if_misprinted(crs, log)

    def locate(self, batch: Batch) -> Positions:
        """Return the positions of a batch's vertices."""
        points = points_of(batch, self._crs.geocentric)
        found = self._runner.follow(points, batch.require)[None]
        return Positions(found.y, found.x, found.z)
