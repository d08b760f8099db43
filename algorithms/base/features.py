"""Bases for algorithms that take a layer feature by feature."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingOutputNumber

from ...core.messages import Message
from ...host import compat
from ...host.translate import tr, translated
from ...layers.comparison.row_blocks import Coverage
from ...layers.job import GeometryKind, Job
from ...layers.source import Source
from ...layers.write import Written, write_layer
from . import parameters as p
from .algorithm import GeodesyAlgorithm, Work
from .inputs import Inputs
from .outputs import Outputs


def failed_output() -> Any:
    """The output FAILED."""
    return QgsProcessingOutputNumber("FAILED", tr("Number of failed features"))


def changed_output() -> Any:
    """The output CHANGED."""
    return QgsProcessingOutputNumber("CHANGED", tr("Number of features that differ"))


def input_parameter(geometry_kind: GeometryKind) -> p.Definition:
    """The parameter INPUT."""
    text = tr("Order, attributes and M values pass through to the output.")
    return p.source("INPUT", tr("Input layer"), text, geometry_kind.source_type)


def prefix_parameter() -> p.Definition:
    """The parameter PREFIX."""
    text = tr("Put before the name of each new field. An existing field is never overwritten.")
    return p.string("PREFIX", tr("Field prefix"), text)


def output_parameter(name: Message, kind: object = compat.ANY_GEOMETRY) -> p.Definition:
    """The parameter OUTPUT."""
    return p.sink("OUTPUT", translated(name), tr("It may not overwrite an input."), kind)


def run_layer(
    source: Source, job: Job, outputs: Outputs, coverage: Coverage = Coverage.SAMPLE
) -> Written:
    """Run a job from INPUT to OUTPUT, and compare the two."""
    output = outputs.layer("OUTPUT", job.output_type(source) != compat.WkbType.NoGeometry)
    written = write_layer(source, job, output, outputs.log, coverage)
    written.failures.summarise()
    job.conclude()
    outputs.results.update(
        job.results, FAILED=written.failures.count, CHANGED=written.tally.changed
    )
    return written


class FeatureAlgorithm(GeodesyAlgorithm):
    """An algorithm with INPUT, PREFIX, OUTPUT and FAILED, to which a subclass adds a ``job``."""

    GEOMETRY_KIND = GeometryKind.ANY
    OUTPUT_NAME: Message

    def options(self) -> list[Any]:
        """Return the parameters between INPUT and PREFIX."""
        return []

    def job(self, inputs: Inputs, source: Source) -> Job:
        """Read the parameters, and return what to do with each batch."""
        raise NotImplementedError

    def output_type(self) -> object:
        """Return the kind of layer that models may expect."""
        return (
            compat.POINTS
            if self.GEOMETRY_KIND is GeometryKind.TABLE
            else self.GEOMETRY_KIND.source_type
        )

    def declare(self) -> list[Any]:
        return [
            input_parameter(self.GEOMETRY_KIND),
            *self.options(),
            *p.advanced(prefix_parameter()),
            output_parameter(self.OUTPUT_NAME, self.output_type()),
            failed_output(),
            changed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        source = inputs.source()
        self.GEOMETRY_KIND.check_layer(source)
        return self.work_on(source, self.job(inputs, source))

    def work_on(self, source: Source, job: Job) -> Work:
        """Return the work of a planned job."""
        return partial(run_layer, source, job)
