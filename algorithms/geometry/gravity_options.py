"""The parameters GM and OMEGA. They are text, since a spin box cannot show 3.986e14."""

from __future__ import annotations

from ...core.ellipsoid import Ellipsoid
from ...core.level import LevelEllipsoid
from ...host.translate import tr
from ..base import parameters as p
from ..base.inputs import Inputs


def gravity_parameters() -> list[p.Definition]:
    """Return the two definitions."""
    text = tr("By default the ellipsoid's own. One that has none borrows that of WGS84.")
    return p.advanced(
        p.string("GM", tr("Geocentric gravitational constant GM (m³/s²)"), text),
        p.string("OMEGA", tr("Angular velocity ω (rad/s)"), text),
    )


def read_level(inputs: Inputs, shape: Ellipsoid) -> LevelEllipsoid:
    """Return the level ellipsoid of a shape, and say in the log what it borrows."""
    gm, omega = inputs.optional_number("GM"), inputs.optional_number("OMEGA")
    level = LevelEllipsoid.of(shape, gm, omega)
    for name, given, own, used in (
        ("GM", gm, shape.gm, level.gm),
        ("ω", omega, shape.omega, level.omega),
    ):
        if given is None and own is None:
            inputs.log.info(
                "The ellipsoid has no {name} of its own, so it borrows {value} from WGS84.",
                name=name,
                value=f"{used:.10g}",
            )
    return level
