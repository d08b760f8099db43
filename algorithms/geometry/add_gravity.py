"""Add normal gravity."""

from __future__ import annotations

from typing import Any

from ...core.gravity import gravity_and_potential, surface_gravity
from ...core.messages import Message
from ...layers.batch import Batch
from ...layers.fields import Column, Unit
from ...layers.source import Source
from ...transform.positions import Positions
from ..base.algorithm import GEOMETRY
from ..base.inputs import Inputs
from ..options.ellipsoid_option import read_ellipsoid
from ..options.field_algorithm import FieldAlgorithm, Formula
from ..options.height_options import read_heights
from .gravity_options import gravity_parameters, read_level

ACCELERATION = Unit("m/s²", 32, 22)


class AddGravity(FieldAlgorithm):
    ID = "addgravity"
    GROUP = GEOMETRY
    USES_HEIGHTS = True
    TITLE = Message("Add normal gravity")
    SUMMARY = Message("Adds the gravity and the potential of the level ellipsoid at each point.")
    HELP = Message(
        "The centrifugal part is included. Below the ellipsoid the outer field is continued, with "
        "no correction for the rock above. 1 m/s² is 100 000 mGal."
    )
    TAGS = Message("gravity,somigliana,potential,level ellipsoid,gravimetry")
    OUTPUT_NAME = Message("Points with gravity")
    COLUMNS = (
        Column("gamma_0", ACCELERATION, Message("on the ellipsoid (Somigliana)")),
        Column("gamma_h", ACCELERATION, Message("at the point's height, from both components")),
        Column("potential", Unit("m²/s²", 32, 12), Message("normal potential at that height")),
    )

    def options(self) -> list[Any]:
        return [*super().options(), *gravity_parameters()]

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        level = read_level(inputs, read_ellipsoid(inputs, source.crs))
        heights = read_heights(inputs, source)

        def compute(batch: Batch, at: Positions) -> list[Any]:
            h = heights.ellipsoidal(batch, at)
            return [surface_gravity(at.lat, level), *gravity_and_potential(at.lat, h, level)]

        return compute
