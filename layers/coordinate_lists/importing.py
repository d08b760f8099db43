"""From a coordinate list to a layer of points and a table of rejected rows."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.ecef import ecef_to_geodetic
from ...core.ecef_checks import ecef_mistakes
from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs
from ...crs.misprints import warn_if_misprinted
from ...formats.lists.form import Form
from ...formats.lists.frame import Given
from ...formats.lists.listing import Block, CoordinateList
from ...host import compat
from ...host.log import Log
from ..batch import LISTED_FAILURES
from ..geometry.wkb import point_wkb
from ..write import NewRows
from .crs_frame import frame_of
from .list_file import list_file


class ListImport:
    """The import of one coordinate list. A CRS of None is a local grid.

    Rejected rows wait in a scratch folder, since a GeoPackage that is to hold both tables can be
    written by only one sink at a time.
    """

    def __init__(self, path: str, crs: Crs | None, given: Given, scratch: str, log: Log) -> None:
        self._log, self._rejected = log, os.path.join(scratch, "rejected")
        self._list = CoordinateList(path, frame_of(crs), given)
        forms = self._list.forms
        reader, self.crs, self._x_axis = forms[0].reader, crs, 0.0
        if crs is None and reader.geocentric:
            raise GeodesyError("The list is geocentric. Set CRS to say on which datum.")
        if crs:
            self.crs = own = crs.geographic() if crs.geocentric or reader.geocentric else crs
            #: The longitude of a geocentric list's X axis in ``self.crs``. The axis points to
            #: Greenwich, unless the CRS given is a geocentric one with a meridian of its own.
            self._x_axis = (crs.prime_meridian if crs.geocentric else 0.0) - own.prime_meridian
            if reader.angular and own.unit != "degree" and not reader.form:
                raise GeodesyError("{crs} is not in degrees. Set ANGLE_FORMAT.", crs=crs.label)
            warn_if_misprinted(crs, log)
        self._has_z = any(form.reader.has_z for form in forms)
        self.wkb_type = compat.WkbType.PointZ if self._has_z else compat.WkbType.Point
        #: What the headings say of the heights, if all say the same.
        kinds = {form.above_sea for form in forms if form.reader.has_z}
        self.above_sea = kinds.pop() if len(kinds) == 1 else None
        self._names = {form: _field_names(form) for form in forms}
        self._fields = list(dict.fromkeys(key for keys in self._names.values() for key in keys))
        #: The fields for the plain attributes.
        self.names = [name for name, _ in self._fields]
        self.read = self.failed = 0
        for note in self._list.notes:
            log.info(note)

    def summarise(self) -> None:
        """Count the points and the rejected rows, once all are read."""
        for warning in self._list.warnings:
            self._log.warn(warning)
        say = self._log.warn if self.failed else self._log.info
        counts = {"read": self.read, "failed": self.failed}
        say(Message("Points read: {read}. Rows rejected: {failed}.", **counts))

    def rejected(self) -> Iterator[NewRows]:
        """Yield the rows that :meth:`points` rejected."""
        with open(self._rejected, encoding="utf-8") as stream:
            yield from (NewRows(list(zip(*json.loads(block)))) for block in stream)

    def points(self) -> Iterator[NewRows]:
        """Yield the points, block by block."""
        first = None
        with open(self._rejected, "w", encoding="utf-8") as kept:
            for block in self._list.blocks():
                if self._log.cancelled:
                    return
                if block.lines:
                    yield NewRows(self._columns(block), point_wkb(*self._place(block)))
                for line, _, reason in block.rejected[: max(LISTED_FAILURES - self.failed, 0)]:
                    problem = Message("Line {line}: {reason}", line=line, reason=reason)
                    first = first or problem
                    self._log.warn(problem)
                if block.rejected:
                    rows = [(line, text, self._log.text(why)) for line, text, why in block.rejected]
                    print(json.dumps(rows), file=kept)
                self.read += len(block.lines)
                self.failed += len(block.rejected)
                self._log.progress(self._list.progress, 1)
        if not self.read:
            raise GeodesyError(
                "No usable row. {first} Check CRS, COLUMNS and ANGLE_FORMAT.", first=first or ""
            )

    def _columns(self, block: Block) -> list[Sequence[Any]]:
        own = dict(zip(self._names[block.form], block.points.attributes))
        empty = [None] * len(block.lines)
        return [block.points.ids, block.lines, *(own.get(key, empty) for key in self._fields)]

    def _place(self, block: Block) -> list[Array]:
        crs, (x, y, *z) = self.crs, block.points.values.T
        if self._has_z and not z:
            self._log.warn("A block of the list has no heights, so its points have no Z.")
            z = [np.full(x.shape, np.nan)]
        if crs and block.form.reader.geocentric:
            for warning in ecef_mistakes(x, y, z[0], crs.ellipsoid):
                self._log.warn(warning)
            y, x, z[0] = ecef_to_geodetic(x, y, z[0], crs.ellipsoid)
            x = x + self._x_axis
        unit = crs.degrees_per_unit if crs and not crs.projected else 1.0
        return [x / unit, y / unit, *z]


@contextmanager
def opened_list(
    path: str, crs: Crs | None, given: Given, log: Log, *, text: str, sheet: str
) -> Iterator[ListImport]:
    """Yield the import of a text file, of a workbook's sheet, or with no path of typed text."""
    with list_file(path, given, log, text=text, sheet=sheet) as (file, of_file, scratch):
        yield ListImport(file, crs, of_file, scratch, log)


def _field_names(form: Form) -> list[tuple[str, int]]:
    """Return each plain attribute's name, with the number of its namesakes before it."""
    names = []
    for index in form.reader.plain:
        name = re.sub(r"\s+", " ", form.reader.names[index])[:60] or f"field_{index + 1}"
        # A GeoPackage keeps these two names for itself.
        names.append(f"{name}_2" if name.lower() in ("fid", "geom") else name)
    return [(name, names[:place].count(name)) for place, name in enumerate(names)]
