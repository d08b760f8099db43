"""Between the catalogue coordinates of układ 1965 and its mathematical system."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...core.correction1965 import Correction1965
from ...core.messages import Message
from ...crs.zones import Zone
from ..chain import Points, Step

ACCURACY = Message("0.03 m, at most 0.20 m")
_NUMERALS = dict(enumerate(("I", "II", "III", "IV", "V"), 1))


@dataclass(frozen=True, eq=False)
class CatalogueCorrection(Step):
    """The step of 1965's correction. Each way has its polynomial."""

    model: Correction1965
    zone: int
    to_catalogue: bool
    #: The area of use of the data's CRS, if this is the first step.
    source: Zone | None = None
    models = ("kod_korekta65.txt",)

    def forward(self, points: Points) -> Points:
        return self._apply(points, self.to_catalogue)

    def inverse(self, points: Points) -> Points:
        """The other polynomial closes to millimetres. One round of correction removes those."""
        guess = self._apply(points, not self.to_catalogue)
        again = self.forward(guess)
        return guess._replace(x=guess.x + points.x - again.x, y=guess.y + points.y - again.y)

    def describe(self) -> Message:
        return Message(
            "The global correction of układ 1965, zone {zone} (R. J. Kadaj, 2003), {direction}.",
            zone=_NUMERALS[self.zone],
            direction=Message("from mathematical to catalogue coordinates")
            if self.to_catalogue
            else Message("from catalogue to mathematical coordinates"),
        )

    def correction_title(self) -> Message:
        return Message("Global correction")

    def failure(self) -> Message:
        return Message(
            "it lies outside the domain of the global correction of zone {zone}; check the CRS, "
            "or turn CORRECTION off",
            zone=_NUMERALS[self.zone],
        )

    def area_warning(self, before: Points, after: Points) -> Message | None:
        is_lost = np.isnan(after.x) & np.isfinite(before.x)
        if self.source is None or not is_lost.any():
            return None
        x, y = before.x[is_lost], before.y[is_lost]
        return self.source.area_warning(x, y, *self.source.locate(x, y))

    def _apply(self, points: Points, to_catalogue: bool) -> Points:
        apply = self.model.to_catalogue if to_catalogue else self.model.to_mathematical
        north, east = apply(self.zone, points.y, points.x)
        return points._replace(x=east, y=north)
