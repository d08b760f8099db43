"""The base of the datum transformations."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingOutputString

from ...core.messages import Message
from ...core.parameter_set import ParameterSet
from ...crs.definition import Crs
from ...host.translate import tr
from ...layers.footprint import Footprint
from ...layers.job import Job
from ...layers.source import Source
from ...transform.datum_chain import datum_chain
from ...transform.heights import carried_type, explain_heights
from ...transform.jobs.layer_job import HEIGHT_COLUMN, SHIFT_COLUMNS, LayerTransformation
from ...transform.models.poland import Correction
from ...transform.sets.direction import directed
from ...transform.sets.given_set import review
from ..base import parameters as p
from ..base.algorithm import DATUMS
from ..base.features import FeatureAlgorithm
from ..base.inputs import Inputs
from ..options.height_options import height_parameters, read_heights
from ..options.set_options import operation_used


class Transformation(FeatureAlgorithm):
    """A subclass only says how the parameter set is found."""

    GROUP = DATUMS
    COLUMNS = (HEIGHT_COLUMN, *SHIFT_COLUMNS)

    def set_options(self) -> list[Any]:
        """Return the parameters that give the set."""
        raise NotImplementedError

    def parameter_set(
        self, inputs: Inputs, layer: Crs, target: Crs | None, footprint: Footprint
    ) -> ParameterSet:
        """Return the set to apply."""
        raise NotImplementedError

    def correction(self, inputs: Inputs) -> Correction | None:
        """Return CORRECTION, if the algorithm has it."""
        return None

    def options(self) -> list[Any]:
        return [
            p.crs(
                "TARGET_CRS",
                tr("Target CRS"),
                tr("Any CRS on the new datum. By default, the geographic CRS the set leads to."),
                optional=True,
            ),
            p.switch("REVERSE", tr("Reverse"), tr("Go the other way, by the true inverse.")),
            *self.set_options(),
            *height_parameters(),
            *p.advanced(
                p.switch(
                    "ADD_SHIFT",
                    tr("Add the shift as fields"),
                    tr("For points: the fields d_x to d_h."),
                )
            ),
            QgsProcessingOutputString("OPERATION_USED", tr("Operation used")),
        ]

    def job(self, inputs: Inputs, source: Source) -> Job:
        layer, target, log = source.crs, inputs.optional_crs("TARGET_CRS"), inputs.log
        footprint = Footprint.of(source)
        with log.held():
            parameters = self.parameter_set(inputs, layer, target, footprint)
            change = directed(parameters, layer, target, inputs.switch("REVERSE"), footprint, log)
        review(change, footprint, log)
        heights = read_heights(inputs, source)
        change, add_shift = heights.change_of_datum(change), inputs.switch("ADD_SHIFT")
        if add_shift and not source.is_points:
            log.warn(Message("ADD_SHIFT is for points, so no fields are added to this layer."))
        chain, target = datum_chain(change, log, self.correction(inputs)), change.target
        shown = change if add_shift and source.is_points else None
        job = LayerTransformation(
            source, chain, target.qgis, log, heights, shown, target.geocentric
        ).job()
        explain_heights(change, heights, source.has_z, log)
        return replace(
            job,
            height_type=carried_type(source, heights, target, log),
            results=operation_used(chain),
        )
