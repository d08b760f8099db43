"""The CRS that a project moves from, and which layers are in it, however they spell it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.catalogue import GRS80
from ...core.messages import GeodesyError, Message
from ...crs.codes import epsg_twin, national_name
from ...crs.datum_names import UCS_2000
from ...crs.definition import Crs, crs_label, on_ellipsoid
from ...crs.misprints import UNMISTAKABLE, grids_meant_by, surely_meant
from ...crs.projection import project_alike
from ...crs.zones import Zone
from ...transform.sets.set_search import datums_bound_to

#: Metres. Every geocentric frame's ellipsoid is this near to GRS80.
MODERN = 2.0


class SourceCrs:
    """The CRS that data moves from. ``qgis`` is not valid for a local grid that has none."""

    def __init__(self, crs: QgsCoordinateReferenceSystem, *, takes_missing: bool = False) -> None:
        """If it ``takes_missing``, data that has no CRS counts as in this one."""
        self._takes_missing = takes_missing
        self.qgis = surely_meant(crs) or crs
        self._known = on_ellipsoid(self.qgis)
        self._seen: dict[str, bool] = {}

    @classmethod
    def most_used(cls, crss: Sequence[Any], shown: Any, *, has_control: bool) -> SourceCrs:
        """Choose among the CRSs of a project's layers. ``shown``, its own, settles a tie."""
        old = [crs for crs in crss if is_old(crs)]
        if not old and has_control:
            old = [crs for crs in crss if on_ellipsoid(crs) is None]
        groups: list[SourceCrs] = []
        for crs in sorted(old, key=_oddness):
            if not any(group.holds(crs) for group in groups):
                groups.append(cls(crs))
        scores = [(sum(map(group.holds, old)), group.holds(shown)) for group in groups]
        best = [group for group, score in zip(groups, scores) if score == max(scores)]
        if len(best) == 1:
            return best[0]
        if best:
            raise GeodesyError(
                "As many layers are in one of {crss} as in another. Choose one in SOURCE_CRS.",
                crss=", ".join(crs_label(group.qgis) for group in best),
            )
        raise GeodesyError(
            "No layer of the project is on an old datum. Set SOURCE_CRS to the CRS of those that "
            "are to move; assign it first to any that have none."
        )

    def holds(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Tell whether a layer's CRS is this one, whatever it says of heights."""
        if self._takes_missing and is_missing(crs):
            return True
        key = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019)
        if key not in self._seen:
            other = on_ellipsoid(surely_meant(crs) or crs)
            own = self._known
            self._seen[key] = (
                _are_one(own, other) if own and other else _local(crs) == _local(self.qgis)
            )
        return self._seen[key]

    def contradiction(self, sample: Array, *, must_fit_another: bool = False) -> Message | None:
        """Say why some rows of x and y cannot be in this CRS, if they cannot."""
        if self._zone is None:
            return None
        return self._zone.contradiction(*sample.T, must_fit_another=must_fit_another)

    @cached_property
    def _zone(self) -> Zone | None:
        return Zone(self._known) if self._known else None

    def for_data_in(self, crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
        """Return the CRS to take such data as in: its own, if that names a height system."""
        return crs if (own := on_ellipsoid(crs)) and own.compound else self.qgis


def is_old(crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell a classical datum. UCS-2000 is on Krasowski's ellipsoid, but is none."""
    if (known := on_ellipsoid(crs)) is None or known.on_datum(UCS_2000):
        return False
    return not known.ellipsoid.same_shape(GRS80, MODERN) or bool(grids_meant_by(known))


def is_missing(crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell the lack of a CRS from any CRS, a named local grid included."""
    return not _local(crs)


def _local(crs: QgsCoordinateReferenceSystem) -> str:
    """Return what tells local grids apart. A GeoPackage has a name for the lack of a CRS."""
    return (
        "" if "undefined cartesian" in (wkt := crs.toWkt()).lower().replace("_", " ") else str(wkt)
    )


def _oddness(crs: QgsCoordinateReferenceSystem) -> tuple[bool, ...]:
    known = on_ellipsoid(crs)
    is_named = bool(known and known.known_datum)
    return bool(known and known.compound), not crs.authid().startswith("EPSG:"), not is_named


def _are_one(first: Crs, second: Crs) -> bool:
    """With the same numbers, only a datum that is named, or is told by its shift, parts two."""
    if not (first.same_numbers(second) or project_alike(first, second)):
        return False
    twins = list(filter(None, map(epsg_twin, (first, second))))
    names = [national_name(twin.qgis) for twin in twins]
    if len(names) == 2 and names[0] and names[0] == names[1]:  # HDKS has three codes for a zone
        return True
    if first.same_datum(second) or any(twin.label in UNMISTAKABLE for twin in twins):
        return True
    own, others = map(_possible_datums, (first, second))
    return not (own and others) or bool(own & others)


def _possible_datums(crs: Crs) -> set[str]:
    if crs.datum_is_named:
        return {crs.known_datum.datum if crs.known_datum else crs.datum}
    return datums_bound_to(crs) if crs.towgs84 else set()
