"""Warnings about the mistakes that people make when they type Helmert parameters."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from .arrays import Triple
from .helmert import Affine, Convention, Helmert, Matrix
from .messages import LocalisedNumber, Message

#: Metres by which a typed set may differ from the nearest published one, beyond its accuracy.
PLAUSIBLE_MISS = 15.0


def unit_mistakes(helmert: Helmert) -> Iterator[Message]:
    """Warn about a scale or rotations whose size suggests another unit."""
    scale, turn = helmert.scale, max(map(abs, helmert.rotation))
    if abs(scale - 1) < 1e-3:
        yield Message(
            "SCALE is {value} ppm, which looks like a scale factor. If it is one, give {ppm}.",
            value=LocalisedNumber(f"{scale:.12g}"),
            ppm=LocalisedNumber(f"{(scale - 1) * 1e6:.8g}"),
        )
    # Sets between ITRF realisations have such small values, but also shifts of centimetres.
    if 0 < max(map(abs, helmert.translation)) < 0.2:
        return
    if 0 < abs(scale) < 1e-4:
        yield Message(
            "SCALE is {value} ppm, which looks like a plain ratio. If it is one, give {ppm}.",
            value=LocalisedNumber(f"{scale:.12g}"),
            ppm=LocalisedNumber(f"{scale * 1e6:.8g}"),
        )
    if 0 < turn < 5e-4:
        yield Message(
            "The rotations are so small that they look like radians. RX, RY and RZ are in "
            "arc-seconds: multiply radians by 206264.806."
        )


def small_angle_mistake(helmert: Helmert, xyz: Triple) -> Iterator[Message]:
    """Warn if the small-angle matrix is more than 1 cm from the exact one at some points."""
    if helmert.matrix == Matrix.SMALL_ANGLE:
        error = _distance(helmert.affine(), helmert.with_matrix(Matrix.EXACT_PROJ).affine(), xyz)
        if error > 0.01:
            yield Message(
                "With rotations this large, the small-angle matrix is {error} m from the exact "
                "one. Use the matrix that the parameters were estimated with: MATRIX, or +exact.",
                error=LocalisedNumber(f"{error:.3f}"),
            )


def sense_mistake(
    helmert: Helmert, reverse: bool, published: Sequence[tuple[Affine, float]], xyz: Triple
) -> Iterator[Message]:
    """Compare a set with published ones for the same datums, each given with its accuracy."""

    def plausible(trial: Helmert, backwards: bool) -> bool:
        affine = trial.inverse() if backwards else trial.affine()
        return any(_distance(affine, a, xyz) < PLAUSIBLE_MISS + error for a, error in published)

    if not published or plausible(helmert, reverse):
        return
    other = replace(helmert, convention=Convention(1 - (helmert.convention or 0)))
    if plausible(helmert, not reverse):
        cause = Message("They would fit in the other direction: check REVERSE.")
    elif plausible(other, reverse):
        cause = Message("They would fit in the other convention: check CONVENTION.")
    else:
        cause = Message("Check their units, and that they are for these two datums.")
    affine = helmert.inverse() if reverse else helmert.affine()
    yield Message(
        "These parameters put the data {miss} m from where EPSG's sets for the same datums do. "
        "{cause}",
        miss=f"{min(_distance(affine, known, xyz) for known, _ in published):.0f}",
        cause=cause,
    )


def _distance(first: Affine, second: Affine, xyz: Triple) -> float:
    gaps = np.linalg.norm(np.subtract(first.apply(*xyz), second.apply(*xyz)), axis=0)
    return float(np.max(gaps, initial=0.0))
