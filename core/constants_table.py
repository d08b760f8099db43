"""Every constant of a level ellipsoid, with its symbol, name and unit."""

from __future__ import annotations

import math
from typing import Callable, NamedTuple

from .arcs import rectifying_radius
from .gravity import surface_gravity
from .level import LevelEllipsoid
from .messages import Message


class Constant(NamedTuple):
    """A constant of an ellipsoid, with its ``symbol`` in scripts and as it is ``printed``."""

    symbol: str
    printed: str
    name: Message
    unit: str
    value: Callable[[LevelEllipsoid], float]


def _shape(attribute: str) -> Callable[[LevelEllipsoid], float]:
    return lambda level: getattr(level.shape, attribute)


def _zonal(degree: int, printed: str) -> Constant:
    name = Message("Zonal harmonic of degree {degree}", degree=degree)
    return Constant(f"J{degree}", printed, name, "", lambda e: e.zonal_harmonic(degree))


_C = Constant
CONSTANTS = (
    _C("a", "a", Message("Semi-major axis"), "m", _shape("semimajor_axis")),
    _C("b", "b", Message("Semi-minor axis"), "m", _shape("semiminor_axis")),
    _C("f", "f", Message("Flattening"), "", _shape("flattening")),
    _C("rf", "1/f", Message("Inverse flattening"), "", _shape("inverse_flattening")),
    _C("E_lin", "E", Message("Linear eccentricity"), "m", _shape("linear_eccentricity")),
    _C("c", "c", Message("Polar radius of curvature"), "m", _shape("polar_radius_of_curvature")),
    _C("e", "e", Message("First eccentricity"), "", _shape("eccentricity")),
    _C("e2", "e²", Message("First eccentricity squared"), "", _shape("eccentricity_squared")),
    _C("ep", "e′", Message("Second eccentricity"), "", _shape("second_eccentricity")),
    _C(
        "ep2",
        "e′²",
        Message("Second eccentricity squared"),
        "",
        _shape("second_eccentricity_squared"),
    ),
    _C(
        "Q",
        "Q",
        Message("Meridian quadrant"),
        "m",
        lambda e: rectifying_radius(e.shape) * math.pi / 2,
    ),
    _C("R1", "R₁", Message("Mean of the semi-axes"), "m", _shape("mean_radius")),
    _C("R2", "R₂", Message("Radius of the sphere of equal area"), "m", _shape("authalic_radius")),
    _C(
        "R3",
        "R₃",
        Message("Radius of the sphere of equal volume"),
        "m",
        _shape("volumetric_radius"),
    ),
    _C("area", "S", Message("Surface area"), "m²", _shape("area")),
    _C("volume", "V", Message("Volume"), "m³", _shape("volume")),
    _C("GM", "GM", Message("Geocentric gravitational constant"), "m³/s²", lambda e: e.gm),
    _C("omega", "ω", Message("Angular velocity"), "rad/s", lambda e: e.omega),
    _C("J2", "J₂", Message("Dynamic form factor"), "", lambda e: e.zonal_harmonic(2)),
    _zonal(4, "J₄"),
    _zonal(6, "J₆"),
    _zonal(8, "J₈"),
    _C(
        "U0",
        "U₀",
        Message("Normal potential on the ellipsoid"),
        "m²/s²",
        lambda e: e.surface_potential,
    ),
    _C("m", "m", Message("Ratio ω²a²b/GM"), "", lambda e: e.m),
    _C(
        "gamma_e",
        "γₑ",
        Message("Normal gravity at the equator"),
        "m/s²",
        lambda e: e.equatorial_gravity,
    ),
    _C("gamma_p", "γₚ", Message("Normal gravity at the poles"), "m/s²", lambda e: e.polar_gravity),
    _C("f_star", "f*", Message("Gravity flattening"), "", lambda e: e.gravity_flattening),
    _C("k", "k", Message("Somigliana's constant"), "", lambda e: e.somigliana_constant),
    _C(
        "gamma_45",
        "γ₄₅",
        Message("Normal gravity at latitude 45°"),
        "m/s²",
        lambda e: float(surface_gravity(45, e)),
    ),
    _C("gamma_mean", "γₘ", Message("Mean normal gravity"), "m/s²", lambda e: e.mean_gravity),
    _C(
        "C20bar",
        "C̄₂₀",
        Message("Normalised zonal coefficient"),
        "",
        lambda e: -e.zonal_harmonic(2) / math.sqrt(5),
    ),
    _C(
        "q0",
        "q₀",
        Message("Auxiliary quantity q₀"),
        "",
        lambda e: e.scaled_q0[0] * e.shape.second_eccentricity**3,
    ),
    _C(
        "q0p",
        "q₀′",
        Message("Auxiliary quantity q₀′"),
        "",
        lambda e: e.scaled_q0[1] * e.shape.second_eccentricity_squared,
    ),
)
