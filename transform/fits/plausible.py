"""How large a fit's errors can be before they must be mistakes."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.fitting.robust import Motion

#: A residual may be so many times the largest plausible sigma0.
RESIDUAL_FACTOR = 3


class Plausible(NamedTuple):
    """The largest sigma0 is ``least``, and a distortion that grows with the points' spread."""

    #: Metres.
    least: float
    #: Metres for each metre from the points' middle, and the most metres that this adds.
    distortion: float
    most_distortion: float
    #: What sound points can be relied on to keep to, within that.
    motion: Motion

    def sigma0(self, points: Array) -> float:
        """Return the limit for some points. Medians keep a wrong digit from widening it."""
        spread = float(np.median(np.linalg.norm(points - np.median(points, axis=0), axis=1)))
        return self.least + min(self.distortion * spread, self.most_distortion)


#: For points that go straight to the fit, as from a local grid.
UNRELATED_GRIDS = Plausible(0.5, 200e-6, math.inf, Motion.RIGID)


def after_set(accuracy: float | None) -> Plausible:
    """For points that a set has brought to within its accuracy, in metres, or one at the least."""
    return Plausible(0.3, 50e-6, max(accuracy or 0.0, 1.0), Motion.SHIFT)
