"""A source's attributes as plain columns, with the times that older QGIS misreads."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

from osgeo import ogr
from qgis.core import QgsFeature

from ...host import compat
from ...host.gdal_calls import Dataset, attempt
from ..source import Source
from .row_readers import attribute_columns, gdal_column


class SourceValues:
    """A reader of a source's values. Close it, since it may hold the source's file open.

    QGIS 3.22 drops a time's zone and its milliseconds as it reads a file. Those come from GDAL.
    """

    def __init__(self, source: Source) -> None:
        self._info, self._dataset = source.info, Dataset("")
        self._layer: Any = None
        #: By position, the index in GDAL's layer of each field of times.
        self._times: dict[int, int] = {}
        self._cursor: Iterator[Any] = iter(())
        names = {n: one.name() for n, one in enumerate(source.fields) if compat.has_clock(one)}
        if names and source.info and source.info.storage and not compat.READS_TIME_ZONES:
            self._dataset = Dataset(source.info.address.path, options=source.info.open_options)
            self._layer = None if source.info.address.query else source.info.layer_in(self._dataset)
            if self._layer is not None:
                found = {n: self._layer.FindFieldIndex(name, 1) for n, name in names.items()}
                self._times = {position: index for position, index in found.items() if index >= 0}

    def columns(self, features: Sequence[QgsFeature], positions: Sequence[int]) -> dict[int, Any]:
        """Return some fields of features that have the source's ids and its fields first."""
        columns = attribute_columns(features, dict(zip(positions, positions)))
        times = {at: index for at, index in self._times.items() if at in columns}
        for row, feature in enumerate(features if times else ()):
            if (stored := attempt(self._stored, feature.id())) is not None:
                for position, index in times.items():
                    if self._info and not self._info.is_edited(feature.id(), position):
                        (exact,) = gdal_column([stored], index, bytes.decode)
                        columns[position][row] = columns[position][row] and exact
        return columns

    def close(self) -> None:
        """Let go of the file."""
        self._cursor, self._layer = iter(()), None
        self._dataset.close()

    def _stored(self, feature_id: int) -> Any:
        """Where GDAL would search from the start for each id, go on from the last one."""
        if feature_id < 0:  # not yet saved
            return None
        if self._layer.TestCapability(ogr.OLCRandomRead):
            return self._layer.GetFeature(feature_id)
        for _ in range(2):
            for stored in self._cursor:
                if stored.GetFID() == feature_id:
                    return stored
            self._layer.ResetReading()
            self._cursor = iter(self._layer.GetNextFeature, None)
        return None
