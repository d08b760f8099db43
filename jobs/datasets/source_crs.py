"""The CRS that data moves from, and which layers are in it, however they spell it."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import product
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.catalogue import GRS80
from ...core.messages import GeodesyError, Message
from ...core.parameter_set import PULKOVO_58
from ...crs import epsg
from ...crs.codes import epsg_twin, national_name
from ...crs.datum_names import MGI_1901, UCS_2000
from ...crs.definition import Crs, crs_label, on_ellipsoid
from ...crs.misprints import UNMISTAKABLE, grids_meant_by, surely_meant
from ...crs.projection import number_1965, same_grid
from ...crs.zones import Zone
from ...transform.sets.set_search import datums_bound_to

#: Metres. Every geocentric frame's ellipsoid is this near to GRS80.
MODERN = 2.0


class SourceCrs:
    """The CRS that data moves from. ``qgis`` is not valid for a local grid that has none."""

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        *,
        takes_missing: bool = False,
        all_zones: bool = False,
        target: QgsCoordinateReferenceSystem | None = None,
    ) -> None:
        """If it ``takes_missing``, data that has no CRS counts as in this one.

        With ``all_zones``, it holds every other CRS on its datum too, but for the ``target``.
        """
        self._takes_missing, self.all_zones = takes_missing, all_zones
        self._target = None if target is None else SourceCrs(target)
        self.qgis = surely_meant(crs) or crs
        self._known = on_ellipsoid(self.qgis)
        #: By WKT, whether a CRS is this very one; and if not, the other zone that it is.
        self._seen: dict[str, bool] = {}
        self._zones: dict[str, SourceCrs | None] = {}

    @classmethod
    def most_used(
        cls, crss: Sequence[Any], shown: Any, *, has_control: bool, all_zones: bool = False
    ) -> QgsCoordinateReferenceSystem | None:
        """Choose among the CRSs of some layers, if any is old. ``shown`` settles a tie."""
        spellings = {_wkt(crs): crs for crs in crss}
        old = {key: crs for key, crs in spellings.items() if is_old(crs)}
        if not old and has_control:
            old = {key: crs for key, crs in spellings.items() if on_ellipsoid(crs) is None}
        groups: list[SourceCrs] = []
        for crs in sorted(old.values(), key=_oddness):
            if not any(group._is(crs) for group in groups):
                groups.append(cls(crs, all_zones=all_zones))
        uses = [crs for crs in crss if _wkt(crs) in old]
        scores = [
            (
                sum(map(group.holds, uses)),
                all_zones and not group.qgis.isGeographic(),  # a control table is in a grid
                sum(map(group._is, uses)),
                group._is(shown),
            )
            for group in groups
        ]
        best = [group for group, score in zip(groups, scores) if score == max(scores)]
        if not all(best[0].holds(group.qgis) for group in best):
            raise GeodesyError(
                "As many layers are in one of {crss} as in another. Choose one in SOURCE_CRS.",
                crss=", ".join(crs_label(group.qgis) for group in best),
            )
        return best[0].qgis if best else None

    def holds(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Tell whether data in a CRS is to move, whatever that says of heights."""
        return self._is(crs) or self._other_zone(crs) is not None

    def zone_of(self, crs: QgsCoordinateReferenceSystem) -> SourceCrs:
        """Return the one zone that data in a CRS is in: this, unless it is another that moves."""
        return self if self._is(crs) else self._other_zone(crs) or self

    def shares_datum(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Tell whether a map's CRS is known to be on the same datum."""
        own, other = self._known, on_ellipsoid(surely_meant(crs) or crs)
        if not (own and other) or other.geocentric or not own.ellipsoid.same_shape(other.ellipsoid):
            return False
        pairs = product(_likely_datums(own), _likely_datums(other))
        return own.same_datum(other) or any(epsg.same_datum(*pair) for pair in pairs)

    def leaves_old(self, crs: QgsCoordinateReferenceSystem) -> bool:
        """Tell whether data that does not move is in an old CRS, and that not the target.

        With all zones, the only one on the source's datum that does not move is the target.
        """
        return is_old(crs) and not (self.all_zones and self.shares_datum(crs))

    def _is(self, crs: QgsCoordinateReferenceSystem) -> bool:
        if self._takes_missing and is_missing(crs):
            return True
        if (key := _wkt(crs)) not in self._seen:
            other = on_ellipsoid(surely_meant(crs) or crs)
            own = self._known
            self._seen[key] = (
                _are_one(own, other) if own and other else _local(crs) == _local(self.qgis)
            )
        return self._seen[key]

    def _other_zone(self, crs: QgsCoordinateReferenceSystem) -> SourceCrs | None:
        if not self.all_zones:
            return None
        if (key := _wkt(crs)) not in self._zones:
            zone = None
            if self.shares_datum(crs) and not (self._target and self._target.holds(crs)):
                known = (one for one in self._zones.values() if one and one.holds(crs))
                zone = next(known, None) or SourceCrs(crs)
            self._zones[key] = zone
        return self._zones[key]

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
        return crs if (own := on_ellipsoid(crs)) and own.compound else self.zone_of(crs).qgis


def is_old(crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell a classical datum. UCS-2000 is on Krasowski's ellipsoid, but is none."""
    if (known := on_ellipsoid(crs)) is None or known.on_datum(UCS_2000):
        return False
    return not known.ellipsoid.same_shape(GRS80, MODERN) or bool(grids_meant_by(known))


def is_missing(crs: QgsCoordinateReferenceSystem) -> bool:
    """Tell the lack of a CRS from any CRS, a named local grid included."""
    return not _local(crs)


def _wkt(crs: QgsCoordinateReferenceSystem) -> str:
    return str(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))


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
    if not same_grid(first, second):
        return False
    twins = list(filter(None, map(epsg_twin, (first, second))))
    names = [national_name(twin.qgis) for twin in twins]
    if len(names) == 2 and names[0] and names[0] == names[1]:  # HDKS has three codes for a zone
        return True
    if first.same_datum(second) or any(twin.label in UNMISTAKABLE for twin in twins):
        return True
    own, others = map(_possible_datums, (first, second))
    return not (own and others) or bool(own & others)


def _likely_datums(crs: Crs) -> set[str]:
    """The numbers of a national grid may tell its datum, where the CRS does not."""
    if number_1965(crs):
        return {PULKOVO_58.datum}
    twin = epsg_twin(crs) or crs
    return {MGI_1901} if national_name(twin.qgis).startswith("HDKS") else _possible_datums(twin)


def _possible_datums(crs: Crs) -> set[str]:
    if crs.datum_is_named:
        return {crs.known_datum.datum if crs.known_datum else crs.datum}
    return datums_bound_to(crs) if crs.towgs84 else set()
