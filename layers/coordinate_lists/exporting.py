"""From a layer to a list of points."""

from __future__ import annotations

import os
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing
from itertools import islice
from typing import Any

import numpy as np
from qgis.PyQt.QtCore import Qt

from ...core.messages import GeodesyError
from ...crs.codes import epsg_twin
from ...crs.definition import on_ellipsoid
from ...formats.lists.frame import AxisOrder
from ...formats.lists.list_text import ListText
from ...host.compat import is_null, new_field
from ...host.log import Log
from ..batch import Batch, Failures, Field, as_id
from ..comparison.result_rows import UTF8, ResultRows, check_count, comparer_for
from ..comparison.row_blocks import Coverage, RowBlock, Spool, WrittenRows
from ..comparison.row_readers import FeaturesInOrder
from ..comparison.tally import Tally
from ..output.errors import writing
from ..output.losses import found_losses
from ..output.pending_files import PendingFile
from ..source import Source
from ..storage.vector_formats import Format
from ..write import WRITING

#: Each is kept in memory, to be written once.
MAX_VERTICES = 10_000_000


class ListExport:
    """A layer as a coordinate list: its points, or each distinct vertex of lines and polygons."""

    def __init__(
        self,
        source: Source,
        id_field: Field | None,
        fields: Sequence[Field],
        order: AxisOrder,
        decimals: int | None,
        separator: str,
    ) -> None:
        self._source, self._id, self._fields = source, id_field, fields
        self._text, crs = ListText(separator), on_ellipsoid(source.qgis_crs)
        is_angular = bool(crs and not (crs.projected or crs.geocentric))
        axis = crs and (epsg_twin(crs) or crs).horizontal["coordinate_system"]["axis"][0]
        self._north_first = bool(axis and axis["direction"] == "north")
        if order:
            self._north_first = order is AxisOrder.NORTH_FIRST
        names = ["north", "east"][:: 1 if self._north_first else -1]
        self._axes = [f"{letter}({name})" for letter, name in zip("XY", names)] + ["H"]
        if crs and crs.geocentric:
            self._axes, self._north_first = ["X", "Y", "Z"], False
        elif crs and is_angular:
            unit = "[gon]" * (crs.degrees_per_unit == 0.9)
            self._axes[:2] = [{"north": "lat", "east": "lon"}[name] + unit for name in names]
        del self._axes[2 + source.has_z :]
        places = (9 if is_angular else 3) if decimals is None else decimals
        self._decimals = [places, places, min(places, 3) if is_angular else places]
        self._seen: set[str] = set()
        self._count = 0

    def write(self, file: PendingFile, header: bool, log: Log) -> int:
        """Write the list, and return the number of features that have no points."""
        with closing(Spool()) as spool:
            written = WrittenRows(Coverage.SAMPLE, self._source.count, spool)
            failures = self._write(file, header, written, log.part(0, WRITING))
            self._compare(file, header, written, log.part(WRITING, 1 - WRITING))
        failures.summarise()
        axes = " ".join(self._axes)
        log.info("Points written: {count}. Columns: {axes}.", count=self._count, axes=axes)
        return failures.count

    def _write(self, file: PendingFile, header: bool, written: WrittenRows, log: Log) -> Failures:
        source, failures = self._source, Failures(log)
        with writing(file.label), open(file.path, "w", encoding="utf-8", newline="") as stream:
            if header:
                stream.write(self._text.header(self._axes, (f.name for f in self._fields)))
            for batch in source.batches():
                log.stop_if_cancelled()
                batch.require_geometry()
                points = list(self._points(batch, log))
                stream.writelines(map(self._line, points))
                rows, numbers = written.choose(len(points))
                columns = [list(map(str.strip, one)) for one in zip(*map(points.__getitem__, rows))]
                written.add(RowBlock(columns and columns[0], dict(enumerate(columns)), (), numbers))
                failures.add(batch)
                log.progress(failures.total, source.count)
        return failures

    def _compare(self, file: PendingFile, header: bool, written: WrittenRows, log: Log) -> None:
        if not os.path.isfile(file.path):  # a device
            return
        names = ["nr", *self._axes, *(field.name for field in self._fields)]
        fields = {at: new_field(name, str) for at, name in enumerate(names)}
        comparer = comparer_for(fields, Format(blank_is_null=True), UTF8, None)
        tally = Tally(written.total)
        with writing(file.label), open(file.path, encoding="utf-8", errors="replace") as stream:
            check_count(file.label, written.total, sum(1 for _ in stream) - header)
            stream.seek(0)
            stored = _ListRows(islice(stream, header, None), self._text)
            ResultRows(file.label, comparer, tally, log).compare(written, written.recorded, stored)
        log.stop_if_cancelled()
        tally.losses += (loss for _, loss in found_losses(tally, file.label))
        tally.tell(file.label, log)

    def _line(self, point: list[str]) -> str:
        cell, end = self._text.cell, 1 + len(self._axes)
        place = (figure or cell("") for figure in point[1:end])
        return self._text.line([cell(point[0]), *place, *map(cell, point[end:])])

    def _points(self, batch: Batch, log: Log) -> Iterator[list[str]]:
        """Yield the name, the coordinates and the further values of each, as text."""
        vertices, is_points = batch.vertices, self._source.is_points
        axes = [*[vertices.x, vertices.y][:: -1 if self._north_first else 1], vertices.z]
        axes = axes[: len(self._axes)]
        if np.isnan(axes[-1]).any() and self._source.has_z:
            log.warn("Some points have no height, so their last coordinate is empty.")
        places = list(zip(*map(self._figures, axes, self._decimals)))
        ids = batch.rows.values(self._id) if self._id else None
        columns = [batch.rows.values(field) for field in self._fields]
        for row in np.flatnonzero(~batch.failed).tolist():
            start, count = int(vertices.first[row]), int(vertices.counts[row])
            rest, own = [_as_text(column[row]) for column in columns], 0
            for place in places[start : start + count]:
                if not is_points and self._is_seen(" ".join(place)):
                    continue
                self._count, own = self._count + 1, own + 1
                name = str(self._count) if ids is None else _as_text(ids[row])
                suffix = f"_{own}" * (ids is not None and not (is_points and count == 1))
                yield [name + suffix, *place, *rest]

    def _figures(self, values: Any, decimals: int) -> list[str]:
        rounded = (np.round(values, decimals) + 0.0).tolist()
        return ["" if v != v else f"{v:.{decimals}f}" for v in rounded]

    def _is_seen(self, place: str) -> bool:
        if place in self._seen:
            return True
        self._seen.add(place)
        if len(self._seen) > MAX_VERTICES:
            raise GeodesyError(
                "The layer has over {limit} vertices. Export a selection.", limit=MAX_VERTICES
            )
        return False


class _ListRows(FeaturesInOrder):
    """The lines of a written list."""

    def __init__(self, lines: Iterable[str], text: ListText) -> None:
        super().__init__(lines)
        self._text = text

    def _block(self, features: list[Any], positions: Collection[int]) -> RowBlock:
        rows = [dict(enumerate(self._text.values(line))) for line in features]
        return RowBlock(features, {at: [row.get(at) for row in rows] for at in positions})


def _as_text(value: Any) -> str:
    if hasattr(value, "toString") and not is_null(value):  # a date or a time
        return str(value.toString(Qt.DateFormat.ISODate))
    return value if isinstance(value, str) else as_id(value)
