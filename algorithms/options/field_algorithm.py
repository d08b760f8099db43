"""The base of algorithms that add fields to points, with the options that they share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

from ...layers.batch import Batch
from ...layers.job import GeometryKind, Job, Result
from ...layers.source import Source
from ...transform.positions import Locator, Positions
from ..base import parameters as p
from ..base.features import FeatureAlgorithm
from ..base.inputs import Inputs
from .ellipsoid_option import ellipsoid_parameter
from .height_options import height_parameters

#: Returns one array per column.
Formula = Callable[[Batch, Positions], Sequence[Any]]


class FieldAlgorithm(FeatureAlgorithm):
    """An algorithm that adds fields from latitude and longitude, by a subclass's ``formula``."""

    GEOMETRY_KIND = GeometryKind.POINTS
    USES_HEIGHTS = False
    #: Whether układ 1965 is taken in its official projection, and not in EPSG's.
    OFFICIAL_1965 = False

    def options(self) -> list[Any]:
        heights = height_parameters() if self.USES_HEIGHTS else []
        return [*heights, *p.advanced(ellipsoid_parameter())]

    def formula(self, inputs: Inputs, source: Source) -> Formula:
        """Read the parameters, and return the function that fills the columns."""
        raise NotImplementedError

    def job(self, inputs: Inputs, source: Source) -> Job:
        locator = Locator(source.crs, inputs.log, self.OFFICIAL_1965)
        formula = self.formula(inputs, source)
        return Job(
            lambda batch: Result(formula(batch, locator.locate(batch))),
            self.COLUMNS,
            self.GEOMETRY_KIND,
        )
