"""Common points in the plane: from the parameters to a step of a chain, and to its outputs."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...core.arrays import Array
from ...core.fitting.estimates import plane_parameters
from ...core.messages import GeodesyError
from ...crs.definition import crs_name, plane_unit, same_crs
from ...host.log import Log
from ...host.translate import tr, translated
from ...layers.batch import Batch
from ...layers.common_points import CommonPoints, PointReader, match_points
from ...layers.source import Source
from ...reports.fit_report import FitReport
from ...transform.adjustment import Adjustment
from ...transform.steps.plane_fit import PlaneFit
from .fit_options import NORTH_AND_EAST, described, publish, read_side, residual_columns
from .inputs import Inputs
from .outputs import Outputs

RESIDUAL_COLUMNS = residual_columns(*NORTH_AND_EAST)


class Fitted(NamedTuple):
    """The adjustment, and the step that applies it."""

    adjustment: Adjustment
    step: PlaneFit


class PlaneControl:
    """SOURCE and TARGET, for a layer in the CRS of SOURCE."""

    def __init__(self, inputs: Inputs, layer: Source) -> None:
        self._readers = [PointReader(*read_side(inputs, n), _xy) for n in ("SOURCE", "TARGET")]
        self._layers = [layer, *(reader.source for reader in self._readers)]
        _, self._old_unit, self._new_unit = (plane_unit(s.qgis_crs, s.name) for s in self._layers)
        if not same_crs(layer.qgis_crs, self._layers[1].qgis_crs):
            raise GeodesyError(
                "INPUT and SOURCE are in different CRSs: {first} and {second}. Bring them into "
                "the same.",
                first=crs_name(layer.qgis_crs),
                second=crs_name(self._layers[1].qgis_crs),
            )
        self.crs = self._layers[2].qgis_crs
        self._correct, self._exclude = inputs.switch("HAUSBRANDT"), inputs.raw("EXCLUDE")

    def fit(self, log: Log) -> Fitted:
        """Read the points, and fit them."""
        points = match_points(self._readers[0], self._readers[1], self._exclude, log)
        old, new = points.source * self._old_unit, points.target * self._new_unit
        adjustment, used = Adjustment.of(points, old, new, log), points.used
        if self._correct:
            _refuse_conflicts(points)
        units = self._old_unit, self._new_unit
        return Fitted(
            adjustment, PlaneFit(adjustment.fit, old[used], new[used], self._correct, units)
        )

    def publish(self, fitted: Fitted, title: str, outputs: Outputs) -> None:
        """Write the output numbers, RESIDUALS and REPORT."""
        adjustment, step = fitted
        values, deviations = plane_parameters(adjustment.fit)
        outputs.results.update(ROTATION=float(values[2]), SCALE=float(values[3]))
        residuals, places = adjustment.residuals[:, ::-1], adjustment.points.target
        publish(adjustment, outputs, RESIDUAL_COLUMNS, residuals, places.T, self.crs)
        if outputs.wanted("REPORT"):
            roles = tr("Input layer"), tr("Source points"), tr("Target points")
            names, units = ("TE", "TN", "ROTATION", "SCALE"), ("m", "m", "°", "ppm")
            report = FitReport(
                title,
                list(map(described, roles, self._layers)),
                translated(step.describe()),
                list(zip(names, values, deviations, units, (4, 4, 10, 5))),
                residuals,
                places * self._new_unit,
            )
            outputs.report(report.html(adjustment, outputs.log.warnings))


def _xy(batch: Batch) -> list[Array]:
    batch.require_geometry()
    return [batch.vertices.x, batch.vertices.y]


def _refuse_conflicts(points: CommonPoints) -> None:
    """One place cannot land on two."""
    first_at: dict[tuple[float, ...], int] = {}
    for row in np.flatnonzero(points.used):
        other = first_at.setdefault(tuple(points.source[row]), int(row))
        if np.any(points.target[row] != points.target[other]):
            raise GeodesyError(
                "The points '{first}' and '{second}' coincide in SOURCE but not in TARGET. List "
                "one of them in EXCLUDE.",
                first=points.ids[other],
                second=points.ids[row],
            )
