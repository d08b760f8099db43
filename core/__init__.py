"""The mathematics of Geodesy Toolbox, with numpy alone.

Angles are in degrees and lengths in metres. Scalars and arrays broadcast; NaN in, NaN out.
The names listed here are the public ones.
"""

from .arcs import degree_lengths, meridian_arc, parallel_arc, rectifying_radius
from .catalogue import BESSEL, CATALOGUE, GRS80, KRASOWSKI, WGS84, find_ellipsoid
from .datum import DatumShift
from .ecef import ecef_to_geodetic, geodetic_to_ecef
from .ellipsoid import Ellipsoid
from .enu import enu_to_polar, geodetic_to_enu
from .g110 import grs80_to_krasowski, krasowski_to_grs80
from .helmert import Affine, Convention, Helmert, Matrix
from .messages import GeodesyError
from .numbers import parse_number
from .radii import (
    azimuth_radius,
    gaussian_curvature,
    gaussian_radius,
    geocentric_radius,
    meridian_radius,
    parallel_radius,
    prime_vertical_radius,
)
from .uklad1965 import ZONES_1965, Zone1965

__all__ = [
    "BESSEL",
    "CATALOGUE",
    "GRS80",
    "KRASOWSKI",
    "WGS84",
    "ZONES_1965",
    "Affine",
    "Convention",
    "DatumShift",
    "Ellipsoid",
    "GeodesyError",
    "Helmert",
    "Matrix",
    "Zone1965",
    "azimuth_radius",
    "degree_lengths",
    "ecef_to_geodetic",
    "enu_to_polar",
    "find_ellipsoid",
    "gaussian_curvature",
    "gaussian_radius",
    "geocentric_radius",
    "geodetic_to_ecef",
    "geodetic_to_enu",
    "grs80_to_krasowski",
    "krasowski_to_grs80",
    "meridian_arc",
    "meridian_radius",
    "parallel_arc",
    "parallel_radius",
    "parse_number",
    "prime_vertical_radius",
    "rectifying_radius",
]
