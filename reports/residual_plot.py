"""A plan of residual vectors, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np

from ..core.arrays import Array
from ..host.translate import tr

WIDTH, HEIGHT, MARGIN, LEGEND = 720, 480, 80, 50
LONGEST_ARROW = 60
LABELLED_POINTS = 80
COLOURS = {"": "#333", "check": "#24608f", "suspect": "#b3001b"}


def round_length(limit: float) -> float:
    """The largest 1, 2 or 5 times a power of ten within a limit."""
    power = 10.0 ** math.floor(math.log10(limit))
    return max(step * power for step in (1, 2, 5) if step * power <= limit * (1 + 1e-9))


def _bar(left: float, pixels_per_metre: float, label: str) -> str:
    metres = round_length(120 / pixels_per_metre)
    unit, size = ("km", 1e3) if metres >= 1e3 else ("m", 1) if metres >= 1 else ("mm", 1e-3)
    y, length = HEIGHT + LEGEND - 16, metres * pixels_per_metre
    return (
        f'<path d="M{left} {y - 5}v5h{length:.1f}v-5" fill="none" stroke="#111"/>'
        f'<text x="{left}" y="{y - 11}">{escape(label)}: {metres / size:g} {unit}</text>'
    )


def residual_plot(ids: Sequence[str], places: Array, vectors: Array, roles: Sequence[str]) -> str:
    """Draw residuals at places, both as rows of east and north in metres. North is up."""
    low, high = places.min(axis=0), places.max(axis=0)
    scale = float(np.min((np.array([WIDTH, HEIGHT]) - 2 * MARGIN) / np.maximum(high - low, 1.0)))
    stretch = LONGEST_ARROW / max(float(np.hypot(*vectors.T).max()), 1e-4)
    starts = [WIDTH / 2, HEIGHT / 2] + (places - (low + high) / 2) * [scale, -scale]
    arrows = vectors * [stretch, -stretch]
    parts = [
        f'<rect x=".5" y=".5" width="{WIDTH - 1}" height="{HEIGHT}" fill="none" stroke="#bbb"/>'
    ]
    for name, (x, y), (dx, dy), role in zip(ids, starts, arrows, roles):
        colour, length = COLOURS[role], math.hypot(dx, dy)
        head = "m-6-2.5l6 2.5l-6 2.5" if length > 6 else ""
        parts.append(
            f'<g transform="translate({x:.1f} {y:.1f})" stroke="{colour}" fill="none">'
            f'<path transform="rotate({math.degrees(math.atan2(dy, dx)):.1f})" '
            f'd="M0 0h{length:.1f}{head}" stroke-width="1.4"/>'
            f'<circle r="{5 if role == "suspect" else 3}" '
            f'fill="{"#fff" if role == "check" else colour}"/>'
        )
        if len(ids) <= LABELLED_POINTS or role:
            # On the side away from the arrow.
            side = 'x="-7" text-anchor="end"' if dx > 0 else 'x="7"'
            parts.append(
                f'<text {side} y="{-5 if dy > 0 else 13}" stroke="none" fill="{colour}">'
                f"{escape(name)}</text>"
            )
        parts.append("</g>")
    parts += [_bar(10, stretch, tr("Residuals")), _bar(WIDTH / 2, scale, tr("Positions"))]
    return (
        f'<svg viewBox="0 0 {WIDTH} {HEIGHT + LEGEND}" role="img" font-size="12">'
        + "\n".join(parts)
        + "</svg>"
    )
