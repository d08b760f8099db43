"""From a CRS's coordinates to latitude and longitude on its own datum, and back."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.ecef_checks import ecef_mistakes
from ...core.messages import Message
from ...crs.definition import Crs
from ...crs.projection import Projection
from ...crs.zones import Zone
from ..chain import Points, Step


class _Conversion(Step):
    is_conversion = True

    def __init__(self, crs: Crs, official_1965: bool = False) -> None:
        self.crs, self._projection = crs, Projection(crs, official_1965)
        self._zone, self._official_1965 = Zone(crs), official_1965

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
    """The step from a CRS's coordinates to latitude and longitude."""

    forward, inverse = _Conversion._unproject, _Conversion._project

    def reversed(self) -> Step:
        return Project(self.crs, self._official_1965)

    def failure(self) -> Message:
        if self.crs.projected:
            return Message("it lies where {crs} has no latitude and longitude", crs=self.crs.label)
        return Message("its latitude is past 90° or its longitude past 360°")

    def describe(self) -> Message:
        return self._with_formula(
            Message("From {crs} to latitude and longitude on its datum.", crs=self.crs.label)
        )

    def warnings(self, before: Points, after: Points) -> Iterator[Message]:
        crs = self.crs
        if crs.geocentric:
            yield from ecef_mistakes(before.x, before.y, before.z, crs.ellipsoid)

    def area_warning(self, before: Points, after: Points) -> Message | None:
        return self._zone.area_warning(before.x, before.y, after.y, after.x)


class Project(_Conversion):
    """The step from latitude and longitude to a CRS's coordinates."""

    forward, inverse = _Conversion._project, _Conversion._unproject

    def reversed(self) -> Step:
        return Unproject(self.crs, self._official_1965)

    def failure(self) -> Message:
        return Message("it has no place in {crs}", crs=self.crs.label)

    def describe(self) -> Message:
        return self._with_formula(
            Message("From latitude and longitude to {crs}.", crs=self.crs.label)
        )

    def area_warning(self, before: Points, after: Points) -> Message | None:
        stray = self._zone.outside(before.y, before.x)
        return self._zone.unsuited(before.y[stray], before.x[stray]) if stray.size else None
