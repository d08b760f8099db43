"""From a CRS's coordinates to latitude and longitude on its own datum, and back."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.ecef_checks import ecef_mistakes
from ...core.messages import Message
from ...crs.definition import Crs
from ...crs.projection import Projection
from ..chain import Points, Step

#: Degrees. Data spills over a zone's edge all the time; swapped axes land much further away.
STRAY_MARGIN = 5.0


class _Conversion(Step):
    is_conversion = True

    def __init__(self, crs: Crs, official_1965: bool = False) -> None:
        self.crs, self._projection = crs, Projection(crs, official_1965)

    def _unproject(self, points: Points) -> Points:
        lat, lon, z = self._projection.to_geodetic(points.x, points.y, points.z)
        if self.crs.geocentric:
            return Points(lon, lat, z, z, points.nominal & False)
        return points._replace(x=lon, y=lat, z=z)

    def _project(self, points: Points) -> Points:
        x, y, z = self._projection.from_geodetic(points.y, points.x, points.z)
        return points._replace(x=x, y=y, z=z)

    def _with_formula(self, sentence: Message) -> Message:
        if not self._projection.zone:
            return sentence
        return Message(
            "{step} Układ 1965 is projected with the official formula of G-1.10.", step=sentence
        )


class Unproject(_Conversion):
    """To latitude and longitude."""

    forward, inverse = _Conversion._unproject, _Conversion._project

    def failure(self) -> Message:
        if self.crs.projected:
            return Message("it lies where {crs} has no latitude and longitude", crs=self.crs.label)
        return Message("its latitude is past 90° or its longitude past 360°")

    def describe(self) -> Message:
        return self._with_formula(
            Message("From {crs} to latitude and longitude on its datum.", crs=self.crs.label)
        )

    def doubts(self, before: Points, after: Points) -> Iterator[Message]:
        crs = self.crs
        if crs.geocentric:
            yield from ecef_mistakes(before.x, before.y, before.z, crs.ellipsoid)
        if crs.projected and crs.area and crs.area.misses_any(after.y, after.x, STRAY_MARGIN):
            yield Message(
                "Some features lie far outside the area of use of {crs}. Check the CRS, and "
                "that easting and northing are not swapped.",
                crs=crs.label,
            )


class Project(_Conversion):
    """From latitude and longitude."""

    forward, inverse = _Conversion._project, _Conversion._unproject

    def failure(self) -> Message:
        return Message("it has no place in {crs}", crs=self.crs.label)

    def describe(self) -> Message:
        return self._with_formula(
            Message("From latitude and longitude to {crs}.", crs=self.crs.label)
        )
