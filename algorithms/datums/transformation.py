"""The base of the datum transformations."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from ...core.parameter_set import ParameterSet
from ...crs.definition import Crs
from ...host.translate import tr
from ...jobs.layer_job import HEIGHT_COLUMN, SHIFT_COLUMNS, LayerTransformation
from ...layers.footprint import Footprint
from ...layers.job import Job
from ...layers.source import Source
from ...transform.accuracy import Accuracy
from ...transform.datum_chain import datum_chain
from ...transform.heights import explain_heights
from ...transform.models.poland import Correction
from ...transform.sets.direction import directed
from ...transform.sets.given_set import review
from ..base import parameters as p
from ..base.algorithm import DATUMS
from ..base.features import FeatureAlgorithm
from ..base.inputs import Inputs
from ..options.height_options import height_parameters, read_heights
from ..options.set_options import operation_output, operation_used


class Transformation(FeatureAlgorithm):
    """An algorithm that changes the datum. A subclass says how the parameter set is found."""

    GROUP = DATUMS
    COLUMNS = (HEIGHT_COLUMN, *SHIFT_COLUMNS)
    ADDS_COLUMNS = False

    def set_options(self) -> list[Any]:
        """Return the parameters that give the set."""
        raise NotImplementedError

    def parameter_set(
        self, inputs: Inputs, target: Crs | None, footprint: Footprint
    ) -> ParameterSet:
        """Return the set to apply."""
        raise NotImplementedError

    def options(self) -> list[Any]:
        target = tr("Any CRS on the new datum. By default, latitudes and longitudes on it.")
        shift = tr("For points, in metres: d_x, d_y, d_z, d_3d, d_north, d_east and d_h.")
        return [
            p.crs("TARGET_CRS", tr("Target CRS"), target, optional=True),
            p.switch("REVERSE", tr("Reverse"), tr("Go the other way, by the true inverse.")),
            *self.set_options(),
            *p.advanced(*height_parameters()),
            *p.advanced(p.switch("ADD_SHIFT", tr("Add the shift as fields"), shift)),
            operation_output(),
        ]

    def job(self, inputs: Inputs, source: Source) -> Job:
        footprint, log = Footprint.of(source), inputs.log
        target = None if (given := inputs.any_crs("TARGET_CRS")) is None else Crs(given)
        with log.held():
            parameters = self.parameter_set(inputs, target, footprint)
            change = directed(parameters, target, footprint, log, reverse=inputs.switch("REVERSE"))
        review(change, footprint, log)
        heights = read_heights(inputs, source, are_needed=change.target.geocentric)
        adds_shift = inputs.switch("ADD_SHIFT")
        if adds_shift and not source.is_points:
            log.warn("ADD_SHIFT is for points, so no fields are added to this layer.")
            adds_shift = False
        can_correct = self.parameterDefinition("CORRECTION") is not None
        correction = inputs.choice("CORRECTION", Correction) if can_correct else None
        chain = datum_chain(change, log, correction)
        accuracy = Accuracy.of(chain)
        log.info(accuracy.sentence)
        job = LayerTransformation(
            source, chain, change.target.qgis, log, heights=heights, adds_shift=adds_shift
        ).job()
        explain_heights(source, heights, change, log)
        return replace(job, results=operation_used(chain, accuracy))
