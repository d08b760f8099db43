"""How a map projection stretches and turns the ellipsoid at a point."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..core.arrays import Array, Numbers
from ..core.ellipsoid import Ellipsoid
from ..core.enu import geodetic_to_enu
from ..core.messages import GeodesyError
from ..core.radii import gaussian_radius
from ..core.trig import atan2d
from .definition import Crs
from .projection import Projection

#: Metres on the map. Rounding and the next term of the series are both near 1e-10 here.
STEP = 100.0
#: Steps to either side that differ by more than this share have met an edge of the map.
LOPSIDED = 2e-3
#: Degrees, about a millimetre. So near a pole, north has no direction.
AT_A_POLE = 1e-8
CM_PER_KM = 1e5


class ScaleFactors(NamedTuple):
    """Grid length over length on an ellipsoid, at some latitudes."""

    meridian: Array
    parallel: Array
    #: Degrees on the map, clockwise from true north to grid north.
    convergence: Array
    lat: Array
    ellipsoid: Ellipsoid

    @property
    def mean(self) -> Array:
        """The geometric mean; in a conformal projection, the scale in every direction."""
        return np.sqrt(self.meridian * self.parallel)

    @property
    def distortion(self) -> Array:
        """The mean less 1, in cm/km."""
        return (self.mean - 1) * CM_PER_KM

    def combined(self, h: Numbers) -> Array:
        """Return grid length over ground length, at an ellipsoidal height."""
        radius = gaussian_radius(self.lat, self.ellipsoid)
        return self.mean * radius / (radius + h)


def require_projection(crs: Crs) -> None:
    """Refuse a CRS that has no scale."""
    if not crs.projected:
        raise GeodesyError(
            "Scale and convergence belong to a map projection, and {crs} has none. Run "
            "'Reproject layer' to the projected CRS that they are wanted for.",
            crs=crs.label,
        )


def scale_factors(projection: Projection, x: Array, y: Array, ellipsoid: Ellipsoid) -> ScaleFactors:
    """Differentiate the inverse projection, by central differences. NaN at an edge of the map.

    The steps are taken on the map and measured in the point's horizon, so that neither a pole
    nor the antimeridian is a special case.
    """
    steps = _grid_east_and_north(projection.crs) * STEP / projection.crs.metres_per_unit
    dx, dy = np.vstack([(0, 0), steps, -steps]).T[..., None]
    found = projection.to_geodetic((x + dx).ravel(), (y + dy).ravel(), np.zeros(dx.size * x.size))
    lat, lon, _ = (values.reshape(dx.size, -1) for values in found)
    east, north, _ = geodetic_to_enu(lat[1:], lon[1:], 0, (lat[0], lon[0], 0), ellipsoid)
    ahead, behind = np.split(east + 1j * north, 2)
    is_smooth = np.abs(ahead + behind) < LOPSIDED * np.abs(ahead)

    # The columns of the Jacobian, as east + i·north. Those of its inverse give the results.
    u, v = np.where(is_smooth, (ahead - behind) / (2 * STEP), np.nan * 1j)
    determinant = (u.conj() * v).imag
    convergence = atan2d(v.real / determinant, u.real / determinant)
    return ScaleFactors(
        meridian=np.hypot(u.real, v.real) / np.abs(determinant),
        parallel=np.hypot(u.imag, v.imag) / np.abs(determinant),
        convergence=np.where(np.abs(lat[0]) < 90 - AT_A_POLE, convergence, np.nan),
        lat=lat[0],
        ellipsoid=ellipsoid,
    )


def _grid_east_and_north(crs: Crs) -> Array:
    """Return both as rows of QGIS's x and y, which may count southwards or westwards."""
    compass = {"east": (1, 0), "north": (0, 1), "west": (-1, 0), "south": (0, -1)}
    names = [axis["direction"] for axis in crs.horizontal["coordinate_system"]["axis"][:2]]
    # QGIS swaps northing and easting. The axes of a polar grid are named for meridians.
    if names == ["north", "east"] or len(compass.keys() & names) < 2:
        return np.eye(2)
    return np.transpose([compass[name] for name in names])
