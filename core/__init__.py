"""The mathematics of Geodesy Toolbox, with numpy alone.

Angles are in degrees and lengths in metres. Scalars and arrays broadcast; NaN in, NaN out.
The names listed here are the public ones.
"""

from .angles import AngleFormat, AngleStyle, format_dms, parse_angle
from .arcs import degree_lengths, meridian_arc, parallel_arc, rectifying_radius
from .catalogue import BESSEL, CATALOGUE, GRS80, KRASOWSKI, WGS84, find_ellipsoid
from .cells import cell_area
from .correction1965 import Correction1965
from .datum import DatumShift
from .ecef import ecef_to_geodetic, geodetic_to_ecef
from .ellipsoid import Ellipsoid
from .enu import enu_to_polar, geodetic_to_enu
from .fitting.blunders import find_blunders
from .fitting.estimates import helmert_of, plane_parameters
from .fitting.hausbrandt import hausbrandt
from .fitting.similarity import SimilarityFit, fit_similarity
from .g110 import grs80_to_krasowski, krasowski_to_grs80
from .gravity import normal_gravity, normal_potential, surface_gravity
from .helmert import Affine, Convention, Helmert, Matrix
from .latitudes import (
    authalic_latitude,
    conformal_latitude,
    geocentric_latitude,
    isometric_latitude,
    latitude_from_authalic,
    latitude_from_conformal,
    latitude_from_geocentric,
    latitude_from_isometric,
    latitude_from_rectifying,
    latitude_from_reduced,
    rectifying_latitude,
    reduced_latitude,
)
from .level import LevelEllipsoid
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
from .surface import first_fundamental_form, line_element, normal_vector, tangent_vectors
from .uklad1965 import ZONES_1965, Zone1965

__all__ = [
    "BESSEL",
    "CATALOGUE",
    "GRS80",
    "KRASOWSKI",
    "WGS84",
    "ZONES_1965",
    "Affine",
    "AngleFormat",
    "AngleStyle",
    "Convention",
    "Correction1965",
    "DatumShift",
    "Ellipsoid",
    "GeodesyError",
    "Helmert",
    "LevelEllipsoid",
    "Matrix",
    "SimilarityFit",
    "Zone1965",
    "authalic_latitude",
    "azimuth_radius",
    "cell_area",
    "conformal_latitude",
    "degree_lengths",
    "ecef_to_geodetic",
    "enu_to_polar",
    "find_blunders",
    "find_ellipsoid",
    "first_fundamental_form",
    "fit_similarity",
    "format_dms",
    "gaussian_curvature",
    "gaussian_radius",
    "geocentric_latitude",
    "geocentric_radius",
    "geodetic_to_ecef",
    "geodetic_to_enu",
    "grs80_to_krasowski",
    "hausbrandt",
    "helmert_of",
    "isometric_latitude",
    "krasowski_to_grs80",
    "latitude_from_authalic",
    "latitude_from_conformal",
    "latitude_from_geocentric",
    "latitude_from_isometric",
    "latitude_from_rectifying",
    "latitude_from_reduced",
    "line_element",
    "meridian_arc",
    "meridian_radius",
    "normal_gravity",
    "normal_potential",
    "normal_vector",
    "parallel_arc",
    "parallel_radius",
    "parse_angle",
    "parse_number",
    "plane_parameters",
    "prime_vertical_radius",
    "rectifying_latitude",
    "rectifying_radius",
    "reduced_latitude",
    "surface_gravity",
    "tangent_vectors",
]
