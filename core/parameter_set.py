"""A Helmert set together with what is known of it: its datums, area and accuracy."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from . import g110
from .bounding_box import BoundingBox
from .catalogue import GRS80, KRASOWSKI
from .ellipsoid import Ellipsoid
from .helmert import Affine, Convention, Helmert, Matrix
from .messages import LocalisedNumber, Message


class Side(NamedTuple):
    """One end of a set: the datum's EPSG name, its ellipsoid, and its geographic CRS.

    Of a grid's end, only the ellipsoid may be known.
    """

    datum: str
    ellipsoid: Ellipsoid
    crs: str


@dataclass(frozen=True)
class ParameterSet:
    """A transformation from ``source`` to ``target``; either is None where it is not known.

    ``inverted`` says that ``helmert`` is published the other way, from target to source.
    """

    code: str
    origin: Message
    helmert: Helmert
    source: Side | None = None
    target: Side | None = None
    area: BoundingBox | None = None
    accuracy: float | None = None
    inverted: bool = False
    only_epoch: float | None = None

    @property
    def is_g110(self) -> bool:
        """Whether it is Poland's official set, which has matrices and a projection of its own."""
        return self.code == G110.code

    def affine(self, reverse: bool = False) -> Affine:
        """Return the map from source to target, or back."""
        backwards = reverse != self.inverted
        if self.is_g110:
            return g110.TO_GRS80 if backwards else g110.TO_KRASOWSKI
        return self.helmert.inverse() if backwards else self.helmert.affine()

    def turned(self) -> ParameterSet:
        """Return the same set with its ends exchanged."""
        return replace(self, source=self.target, target=self.source, inverted=not self.inverted)

    def describe(self, reverse: bool) -> Message:
        """State the parameters, their convention and their source."""
        h = self.helmert
        return Message(
            "{origin}, {direction}. Translation {t} m, rotation {r} arc-seconds ({convention}, "
            "{matrix}), scale {scale} ppm{pivot}.",
            origin=self.origin,
            direction=self.direction(reverse),
            t=_vector(h.translation),
            r=_vector(h.rotation),
            convention=CONVENTION_NAMES.get(h.convention, Message("no convention needed")),
            matrix=Message("official matrices") if self.is_g110 else MATRIX_NAMES[h.matrix],
            scale=LocalisedNumber(f"{h.scale:.12g}"),
            pivot=Message(", pivot {p} m", p=_vector(h.pivot)) if any(h.pivot) else "",
        )

    def direction(self, reverse: bool) -> Message:
        """Say which way it is applied."""
        if reverse == self.inverted:
            return Message("applied forwards")
        if not (self.source and self.source.datum and self.target and self.target.datum):
            return Message("applied as its true inverse")
        start, end = (self.target, self.source) if reverse else (self.source, self.target)
        return Message(
            "applied as its true inverse, from {start} to {end}", start=start.datum, end=end.datum
        )


def _vector(values: tuple[float, ...]) -> LocalisedNumber:
    return LocalisedNumber("(" + ", ".join(f"{value:.12g}" for value in values) + ")")


CONVENTION_NAMES: dict[Convention | None, Message] = {
    Convention.POSITION_VECTOR: Message("position vector"),
    Convention.COORDINATE_FRAME: Message("coordinate frame"),
}
MATRIX_NAMES = {
    Matrix.SMALL_ANGLE: Message("small-angle matrix"),
    Matrix.EXACT_PROJ: Message("exact matrix, as in PROJ"),
    Matrix.EXACT_XYZ: Message("exact matrix Rx·Ry·Rz"),
}

PULKOVO_58 = Side("Pulkovo 1942(58)", KRASOWSKI, "EPSG:4179")
_ETRS89 = Side("European Terrestrial Reference System 1989", GRS80, "EPSG:4258")

#: The accuracy is what EPSG states for its rounded copy, EPSG:1644. The area includes the sea.
G110 = ParameterSet(
    code="G-1.10",
    origin=Message("G-1.10 (GUGiK), published from GRS80 to Krasowski"),
    helmert=g110.SEVEN_PARAMETERS,
    source=PULKOVO_58,
    target=_ETRS89,
    area=BoundingBox(14.14, 49.0, 24.15, 55.93, "Poland"),
    accuracy=1.0,
    inverted=True,
)

#: EPSG:7817, then ITRF2000 to ETRF2000 at the epoch 2005.0. The accuracy is the ETRS89 ensemble's.
UCS2000_ETRS89 = ParameterSet(
    code="UCS2000-ETRS89",
    origin=Message("UCS2000-ETRS89, Ukraine's published set from UCS-2000 to ETRS89"),
    helmert=Helmert(
        (24.376, -121.321, -75.895), (0.001296, 0.00784, -0.012672), 0, Convention.POSITION_VECTOR
    ),
    source=Side("Ukraine 2000", KRASOWSKI, "EPSG:5561"),
    target=_ETRS89,
    area=BoundingBox(22.15, 43.18, 40.18, 52.38, "Ukraine"),
    accuracy=0.1,
)
