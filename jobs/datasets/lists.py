"""A coordinate list, which stays the same list."""

from __future__ import annotations

from collections.abc import Iterator

from ...core.messages import GeodesyError
from ...host.log import Log
from ...layers.coordinate_lists.list_file import is_workbook
from ...transform.migration import Migration
from ..list_job import ListTransformation
from ..outcome import Outcome
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice
from .source_crs import SourceCrs
from .stored_layer import DatasetLayer


class ListCopy(DatasetCopy):
    """The copy of a list, in which only the coordinates and any converted heights differ."""

    def __init__(self, layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> None:
        super().__init__(layers, crs)
        if is_workbook(self.path):
            raise GeodesyError("A workbook cannot be rewritten. Save its sheet as CSV beside it.")

    def _write_data(
        self, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
    ) -> Iterator[Outcome]:
        layer, log = self.layers[0], log.part(0, 1, self.name)
        migration = migration.from_crs(self.crs.for_data_in(layer.crs), log)
        moving = ListTransformation(self.path, migration, layer.axis_order, log)
        moving.write(place.path)
        self.descriptions += moving.titles
        yield self._as_own(moving.outcome(place.name), migration)
