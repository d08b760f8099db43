"""Where a plane fit's control points come from: a text table, or two layers."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from typing import Any, Callable, Optional

import numpy as np

from ...core.messages import GeodesyError, Message, ParameterId, errors_named
from ...crs.definition import Crs, crs_name, on_ellipsoid, same_crs
from ...crs.misprints import surely_meant
from ...crs.zones import Zone, zones_that_place
from ...formats.lists.frame import Given
from ...host.log import Log
from ...layers.batch import LISTED_FAILURES
from ...layers.common_points import (
    MAX_POINTS,
    CommonPoints,
    PointLayer,
    ZoneOfPoints,
    in_use,
    match_points,
)
from ...layers.coordinate_lists.crs_frame import frame_of
from .control_zones import ControlZones

#: Returns the CRSs that the target may be if none is chosen, the likeliest first.
DefaultTargets = Callable[[], Sequence[Any]]
#: The other CRSs of the source's datum that the data is in; None unless all zones are to move.
OtherZones = Optional[Sequence[Any]]


@dataclass(frozen=True)
class ControlFile:
    """A table with both pairs of coordinates. ``exclude`` is a list of ids, or its text."""

    path: str
    given: Given = Given()  # noqa: RUF009, since it cannot change
    exclude: Any = None

    @property
    def name(self) -> str:
        """Its name in messages."""
        return os.path.basename(self.path)

    def placed(
        self,
        old_crs: Any,
        target_crs: Any,
        defaults: DefaultTargets,
        log: Log,
        zones: OtherZones = None,
    ) -> Control:
        """With no target, the new CRS is the first default one that the new coordinates fit."""
        # On first use, to keep QGIS's start quick.
        from ...formats.lists.control_refusals import NewPairOutsideError
        from ...formats.lists.control_table import ControlTable
        from ...layers.coordinate_lists.list_file import list_file

        candidates = defaults() if target_crs is None else [target_crs]
        source, *targets = map(on_ellipsoid, (old_crs, *candidates))
        first, *others = map(frame_of, (source, *targets))
        in_zones = None
        if zones is not None and source and source.projected and all(targets):
            in_zones = ControlZones(source, zones)
            first = in_zones.frame
        with errors_named(ParameterId("CONTROL")):
            with list_file(self.path, self.given, log) as (path, given, _):
                try:
                    table = ControlTable(path, first, others, given, MAX_POINTS)
                except NewPairOutsideError as error:
                    if target_crs is not None or source is None:
                        raise
                    raise _no_default_fits(source, error.old, error.others) from None
            log.info(table.detected)
            for line, _, reason in table.rejected[:LISTED_FAILURES]:
                log.warn(
                    "Line {line} of the control points is not used: {reason}",
                    line=line,
                    reason=reason,
                )
            for warning in table.warnings[:LISTED_FAILURES]:
                log.warn(warning)
            used = table.used & in_use(table.ids, self.exclude, set(table.ids))
        unit = source.degrees_per_unit if source and not source.projected else 1.0
        points = CommonPoints(
            table.ids, table.old / unit, table.new, used, failed=len(table.rejected)
        )
        if in_zones and (target := targets[table.choice]):
            points = in_zones.sorted(points, target, log)
        return Control(
            self, old_crs, candidates[table.choice], read=lambda: points, detected=table.detected
        )


@dataclass(frozen=True)
class ControlLayers:
    """Control points as two layers, one with the old coordinates and one with the new."""

    source: PointLayer
    target: PointLayer
    exclude: Any = None

    @property
    def name(self) -> str:
        """Its name in messages about the new coordinates."""
        return self.target.layer.name

    def placed(
        self,
        old_crs: Any,
        target_crs: Any,
        defaults: DefaultTargets,
        log: Log,
        zones: OtherZones = None,
    ) -> Control:
        """The new CRS is the target layer's, with which any chosen one must agree."""
        source_crs, own = self.source.layer.qgis_crs, self.target.layer.qgis_crs
        meanings = list(filter(None, (source_crs, surely_meant(source_crs))))
        zone = next(
            (one for one in zones or () if any(map(partial(same_crs, one), meanings))), None
        )
        if source_crs.isValid() and not (zone or any(same_crs(old_crs, one) for one in meanings)):
            raise GeodesyError(
                "INPUT and SOURCE are in different CRSs: {first} and {second}. Bring them into "
                "the same.",
                first=crs_name(old_crs) or Message("no CRS"),
                second=crs_name(source_crs),
            )
        given = own if target_crs is None else target_crs
        crs = own if own.isValid() else given
        if (known := on_ellipsoid(crs)) and not known.projected:
            raise GeodesyError(
                "A fit works in the plane, and the points of '{layer}' are in {crs}, which is "
                "geographic, in degrees, or geocentric. Bring them into the projected CRS of the "
                "result with 'Migrate layer', and give that layer as TARGET.",
                layer=self.name,
                crs=known.label,
            )
        if given.isValid() and not same_crs(given, crs):
            raise GeodesyError(
                "TARGET is in {first}, and TARGET_CRS is {second}. Leave TARGET_CRS empty.",
                first=crs_name(crs),
                second=crs_name(given),
            )
        return Control(self, old_crs, crs, read=partial(self._read, zone, log))

    def _read(self, zone: Any, log: Log) -> CommonPoints:
        points = match_points(self.source, self.target, self.exclude, log)
        return replace(points, other_zones=[ZoneOfPoints(zone, points.ids)]) if zone else points


@dataclass(frozen=True)
class Control:
    """Control points between two QGIS CRSs. Layers are not read until they are needed."""

    given: ControlFile | ControlLayers
    old_crs: Any
    new_crs: Any
    read: Callable[[], CommonPoints]
    #: How a table was read.
    detected: Message | None = None

    @cached_property
    def points(self) -> CommonPoints:
        """The points themselves."""
        return self.read()


def _no_default_fits(
    source: Crs, old: tuple[float, float], others: list[tuple[float, float]]
) -> GeodesyError:
    """Return the error for a table whose old pair is in place, with the CRS of its new one."""
    lat, lon = Zone(source).locate(*np.reshape(old, (2, 1)))
    fitting = zones_that_place(lat[0], lon[0], others)
    return GeodesyError(
        "The new coordinates are not in the national grid that is the default target. {remedy}",
        remedy=Message("They fit {others}. Set TARGET_CRS to their CRS.", others=fitting)
        if fitting
        else Message(
            "Set TARGET_CRS to their CRS. If they are in a local grid that has none, use 'Local "
            "fit to common points'."
        ),
    )
