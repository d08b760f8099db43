"""From a coordinate list to a layer of points and a table of rejected rows."""

from __future__ import annotations

import json
import re
import tempfile

import numpy as np

from ...core.angles import AngleFormat
from ...core.arrays import Array
from ...core.ecef import ecef_to_geodetic
from ...core.ecef_checks import ecef_mistakes
from ...core.lists.listing import Block, CoordinateList
from ...core.lists.roles import Frame
from ...core.messages import GeodesyError, Message
from ...crs.codes import epsg_twin
from ...crs.definition import Crs
from ...crs.projection import Projection, warn_if_misprinted
from ...host import compat
from ...host.log import Log
from ...host.translate import translated
from ..batch import LISTED_FAILURES
from ..output.sink import Sink
from ..wkb import point_wkb

#: Degrees beyond a CRS's area of use that still count as near it.
NEAR = 1.0


def frame_of(crs: Crs) -> Frame:
    """Describe a CRS to the reader of lists."""
    projection, area = Projection(crs), (epsg_twin(crs) or crs).area

    def near(east: Array, north: Array) -> Array:
        with np.errstate(all="ignore"):
            lat, lon = north, east + crs.prime_meridian
            if crs.projected:
                lat, lon, _ = projection.to_geodetic(east, north, east)
            valid = (np.abs(lat) <= 90) & (np.abs(lon) <= 360)
            return valid & area.contains(lat, lon, NEAR) if area else valid

    unit = crs.metres_per_unit if crs.projected else 1.0
    return Frame(crs.label, crs.projected, crs.geocentric, near, unit, abs(crs.z_unit))


class ListImport:
    """One import.

    Rejected rows wait in a temporary file, since a GeoPackage that is to hold both tables can be
    written by only one sink at a time.
    """

    def __init__(
        self, path: str, crs: Crs, columns: str, form: AngleFormat, encoding: str, log: Log
    ) -> None:
        self._log = log
        self._list = CoordinateList(path, frame_of(crs), columns, form, encoding)
        reader = self._list.reader
        self.crs = crs.geographic() if crs.geocentric or reader.geocentric else crs
        #: The longitude of a geocentric list's X axis in ``self.crs``. The axis points to
        #: Greenwich, unless the CRS given is a geocentric one with a meridian of its own.
        self._x_axis = (crs.prime_meridian if crs.geocentric else 0.0) - self.crs.prime_meridian
        if reader.angular and self.crs.unit != "degree" and not form:
            raise GeodesyError("{crs} is not in degrees. Set ANGLE_FORMAT.", crs=crs.label)
        self.wkb_type = compat.WkbType.PointZ if reader.has_z else compat.WkbType.Point
        #: The fields for the plain attributes.
        self.names = [_field_name(reader.names[index], index) for index in reader.plain]
        self._rejected = tempfile.TemporaryFile("w+", encoding="utf-8")  # noqa: SIM115
        warn_if_misprinted(crs, log)
        log.info(self._list.detected)

    def write_points(self, sink: Sink) -> int:
        """Write the points, and return the number of rejected rows."""
        failed, first = 0, None
        for block in self._list.blocks():
            if self._log.cancelled:
                return failed
            if block.rows:
                ids, _, attributes, _ = zip(*block.rows)
                sink.add_rows([ids, block.lines, *zip(*attributes)], point_wkb(*self._place(block)))
            for line, _, reason in block.rejected[: max(LISTED_FAILURES - failed, 0)]:
                problem = Message("Line {line}: {reason}", line=line, reason=reason)
                first = first or problem
                self._log.warn(problem)
            if block.rejected:
                rows = [(line, text, translated(reason)) for line, text, reason in block.rejected]
                print(json.dumps(rows), file=self._rejected)
            failed += len(block.rejected)
            self._log.progress(block.progress, 1)
        if not sink.written:
            raise GeodesyError(
                "No usable row. {first} Check CRS, COLUMNS and ANGLE_FORMAT.", first=first or ""
            )
        for warning in self._list.warnings:
            self._log.warn(warning)
        say = self._log.warn if failed else self._log.info
        say(
            Message(
                "Points read: {read}. Rows rejected: {failed}.", read=sink.written, failed=failed
            )
        )
        return failed

    def write_rejected(self, sink: Sink) -> None:
        """Write the rows that :meth:`write_points` rejected."""
        self._rejected.seek(0)
        for block in self._rejected:
            sink.add_rows(list(zip(*json.loads(block))))

    def _place(self, block: Block) -> list[Array]:
        reader, (x, y, *z) = self._list.reader, block.values.T
        if reader.geocentric:
            for warning in ecef_mistakes(x, y, z[0], self.crs.ellipsoid):
                self._log.warn(warning)
            y, x, z[0] = ecef_to_geodetic(x, y, z[0], self.crs.ellipsoid)
            x = x + self._x_axis
        unit = 1.0 if self.crs.projected else self.crs.degrees_per_unit
        return [x / unit, y / unit, *z]


def _field_name(heading: str, index: int) -> str:
    name = re.sub(r"\s+", " ", heading)[:60] or f"field_{index + 1}"
    # A GeoPackage keeps these two names for itself.
    return f"{name}_2" if name.lower() in ("fid", "geom") else name
