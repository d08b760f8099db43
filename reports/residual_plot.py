"""A plan of residual vectors, as inline SVG."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape

import numpy as np

from ..core.arrays import Array
from ..host.translate import spelt, tr
from .page import metres, number

WIDTH, HEIGHT, MARGIN, LEGEND = 720, 480, 80, 50
LONGEST_ARROW = 60
LABELLED_POINTS = 80
#: By a point's role: its colour, and its mark.
LOOKS = {
    "": ("#333", '<circle r="3" fill="#333"/>'),
    "check": ("#24608f", '<circle r="3" fill="#fff"/>'),
    "suspect": ("#b3001b", '<circle r="5" fill="#b3001b"/>'),
    "rejected": ("#8a4b00", '<path d="M-5-5l10 10m0-10l-10 10" stroke-width="2"/>'),
}


def role_names() -> dict[str, str]:
    """Return what each role is called. A plain point of the fit needs no name."""
    return {
        "": "",
        "check": tr("Check point"),
        "suspect": tr("Suspect"),
        "rejected": tr("Rejected"),
    }


def round_length(limit: float) -> float:
    """The largest 1, 2 or 5 times a power of ten within a limit."""
    power = 10.0 ** math.floor(math.log10(limit))
    return max(step * power for step in (1, 2, 5) if step * power <= limit * (1 + 1e-9))


def residual_plot(ids: Sequence[str], places: Array, vectors: Array, roles: Sequence[str]) -> str:
    """Draw residuals at places, both as rows of east and north in metres. North is up.

    A rejected point has its error in words, and sets neither scale: it may be kilometres off.
    """
    sound, lengths = np.array(roles) != "rejected", np.hypot(*vectors.T)
    low, high = places[sound].min(axis=0), places[sound].max(axis=0)
    size = np.array([WIDTH, HEIGHT])
    scale = float(np.min((size - 2 * MARGIN) / np.maximum(high - low, 1.0)))
    stretch = LONGEST_ARROW / max(float(lengths[sound].max()), 1e-4)
    starts = size / 2 + (places - (low + high) / 2) * [scale, -scale]
    starts = np.clip(starts, MARGIN / 4, size - MARGIN / 4)
    arrows = vectors * [stretch, -stretch] * sound[:, None]
    parts = [
        f'<rect x=".5" y=".5" width="{WIDTH - 1}" height="{HEIGHT}" fill="none" stroke="#bbb"/>'
    ]
    for name, start, arrow, length, role in zip(ids, starts, arrows, lengths, roles):
        label = f"{name} ({metres(length, 2)})" if role == "rejected" else name
        parts.append(_point(start, arrow, role, label * bool(len(ids) <= LABELLED_POINTS or role)))
    parts += [_bar(10, stretch, tr("Residuals")), _bar(WIDTH / 3, scale, tr("Positions"))]
    shown = [(role, name) for role, name in role_names().items() if role and role in roles]
    for row, (role, name) in enumerate(shown):
        parts.append(_point((2 * WIDTH / 3, HEIGHT + 12 + 15 * row), (0, 0), role, name))
    return (
        f'<svg viewBox="0 0 {WIDTH} {HEIGHT + LEGEND}" role="img" font-size="12">'
        + "\n".join(parts)
        + "</svg>"
    )


def _point(place: Sequence[float], arrow: Sequence[float], role: str, label: str) -> str:
    (x, y), (dx, dy), (colour, mark) = place, arrow, LOOKS[role]
    length = math.hypot(dx, dy)
    head = "m-6-2.5l6 2.5l-6 2.5" if length > 6 else ""
    # The label is on the side away from the arrow, and within the frame.
    side = 'x="-8" text-anchor="end"' if dx > 0 or x > WIDTH - MARGIN else 'x="8"'
    below = 4 if not length else -5 if dy > 0 else 13
    text = f'<text {side} y="{below}" stroke="none" fill="{colour}">{escape(label)}</text>'
    return (
        f'<g transform="translate({x:.1f} {y:.1f})" stroke="{colour}" fill="none">'
        f'<path transform="rotate({math.degrees(math.atan2(dy, dx)):.1f})" '
        f'd="M0 0h{length:.1f}{head}" stroke-width="1.4"/>{mark}{text if label else ""}</g>'
    )


def _bar(left: float, pixels_per_metre: float, label: str) -> str:
    span = round_length(120 / pixels_per_metre)
    unit, size = ("km", 1e3) if span >= 1e3 else ("m", 1) if span >= 1 else ("mm", 1e-3)
    y, length = HEIGHT + LEGEND - 16, span * pixels_per_metre
    return (
        f'<path d="M{left} {y - 5}v5h{length:.1f}v-5" fill="none" stroke="#111"/>'
        f'<text x="{left}" y="{y - 11}">{escape(label)}: {number(span / size)} {spelt(unit)}</text>'
    )
