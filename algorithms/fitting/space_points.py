"""Common points as geocentric coordinates, for a fit in space."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.arrays import Array, Triple
from ...core.catalogue import GRS80
from ...core.ecef import ecef_to_geodetic, geodetic_to_ecef
from ...core.enu import rotate_to_enu
from ...core.messages import Message
from ...crs.projection import Projection
from ...host.translate import tr
from ...layers.batch import Batch, Field
from ...layers.common_points import PointLayer
from ...layers.height_record import height_words
from ...transform.heights import Heights
from ...transform.positions import Locator
from ..base.inputs import Inputs
from ..options.height_options import read_heights, warn_of_unused_heights


class SpacePoints:
    """SOURCE or TARGET. A layer in a geocentric CRS, or in none, is X, Y, Z as it stands."""

    def __init__(self, inputs: Inputs, points: PointLayer, height_parameter: str) -> None:
        self._points, self.layer = points, points.layer
        self.crs = self.layer.crs if self.layer.qgis_crs.isValid() else None
        self.weight: Field | None = None
        self._field = inputs.field(height_parameter, self.layer)
        self._default = inputs.number("DEFAULT_HEIGHT")
        self._heights: Heights | None = None
        if self.crs:
            self._locator = Locator(self.crs, inputs.log)
            if not self.crs.geocentric:
                self._heights = read_heights(inputs, self.layer, field_parameter=height_parameter)
        else:
            warn_of_unused_heights(inputs, self.layer, height_parameter)

    def warnings(self) -> Iterator[Message]:
        """Yield what the heights of this layer do to the fit."""
        if not (self.layer.has_z or self._field):
            yield Message(
                "'{layer}' has no heights, so its points are put at the default height. The "
                "scale, the tilts and the shifts then absorb the true heights: use the result for "
                "horizontal positions near these points only, and never for heights.",
                layer=self.layer.name,
            )

    def step(self) -> str:
        """Say how the points become X, Y, Z."""
        if not self._heights:
            return tr("'{layer}' is taken as X, Y, Z.", layer=self.layer.name)
        return tr(
            "'{layer}' is converted to X, Y, Z on {ellipsoid}. Its heights are {kind}.",
            layer=self.layer.name,
            ellipsoid=self._heights.crs.ellipsoid.name,
            kind=height_words(self._heights.above_sea),
        )

    def reader(self) -> PointLayer:
        """Return a reader of X, Y, Z and the weight."""
        return self._points._replace(columns=self._columns)

    def local_vectors(self, xyz: Array, vectors: Array) -> Array:
        """Return geocentric vectors at points as north, east, up. On a site grid, y, x, z."""
        if not self._on_earth(xyz):
            return vectors[:, [1, 0, 2]]
        (lat, lon, _), (dx, dy, dz) = self._geodetic(xyz), vectors.T
        east, north, up = rotate_to_enu(dx, dy, dz, lat, lon)
        return np.column_stack([north, east, up])

    def plan(self, xyz: Array) -> Array:
        """Return east and north from the points' centre, for a drawing."""
        centre = xyz.mean(axis=0)
        return self.local_vectors(centre[None] if self.crs else xyz[:1], xyz - centre)[:, 1::-1]

    def on_map(self, xyz: Array) -> tuple[Any, Any]:
        """Return the coordinates and the CRS in which points show on a map."""
        if not self.crs:
            return xyz.T, None
        crs = self.crs.for_map()
        place = Projection(crs).from_geodetic(*self._geodetic(xyz))
        return place[:2], crs.qgis

    def _geodetic(self, xyz: Array) -> Triple:
        x, y, z = xyz.T
        return ecef_to_geodetic(x, y, z, self.crs.ellipsoid if self.crs else GRS80)

    def _on_earth(self, xyz: Array) -> bool:
        return bool(self.crs or np.all(np.abs(np.linalg.norm(xyz, axis=1) - 6.37e6) < 1e5))

    def _columns(self, batch: Batch) -> list[Array]:
        vertices = batch.vertices
        weights = np.ones(batch.failed.size)
        if self.weight:
            weights = batch.field(self.weight)
            batch.fail(weights <= 0, Message("its weight is not above 0"))
        if self.crs:
            at = self._locator.locate(batch)
            h = self._heights.ellipsoidal(batch, at) if self._heights else at.z
            return [*geodetic_to_ecef(at.lat, at.lon, h, self.crs.ellipsoid), weights]
        batch.require_geometry()
        z = np.where(vertices.has_z, vertices.z, self._default)
        z = batch.field(self._field) if self._field else z
        batch.require(z, Message("its Z is not a number"))
        return [vertices.x, vertices.y, z, weights]
