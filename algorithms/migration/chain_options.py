"""The chain that the migrations share, from its parameters."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingOutputString

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs, crs_label, on_ellipsoid, plane_unit, same_crs
from ...host.log import Log
from ...host.translate import tr
from ...layers.footprint import Footprint
from ...transform.chain import Chain
from ...transform.datum_chain import datum_chain
from ...transform.fits.control_fit import ControlFit
from ...transform.fits.interpolation import Interpolation
from ...transform.models.poland import Correction, height_system_change
from ...transform.national_grids import national_zones, warn_near_boundary
from ...transform.sets.datum_link import best_link, recognised, warn_of_better_grid
from ...transform.sets.direction import announced, directed
from ...transform.sets.given_set import at_epoch, review
from ...transform.sets.krasowski_choice import warn_of_choice
from ...transform.steps.datum_change import DatumChange
from ..base import parameters as p
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import ControlPoints, has_control, table_parameters
from ..options.fit_outputs import common_point_parameters, tolerance_parameter
from ..options.plane_outputs import fit_sections, interpolation_parameter, publish_fit
from ..options.reporting import Input, described, run_report
from ..options.set_options import (
    correction_parameter,
    epoch_parameter,
    given_operation,
    operation_used,
)


def migration_parameters() -> list[Any]:
    """Return the definitions that choose the chain, and the output OPERATION_USED."""
    table, order = table_parameters()
    *layers, exclude = common_point_parameters(optional=True)
    target = tr("By default the national grid where the data lies: PL-2000, UCS-2000 or HTRS96/TM.")
    operation = tr("G-1.10, an EPSG code such as EPSG:15865, or a PROJ string. Empty is automatic.")
    return [
        p.crs("TARGET_CRS", tr("Target CRS"), target, optional=True),
        table,
        exclude,
        interpolation_parameter(Interpolation.HAUSBRANDT),
        tolerance_parameter(),
        *p.advanced(
            order,
            *layers,
            correction_parameter(Correction.IF_INSTALLED),
            p.string("OPERATION", tr("Parameter set"), operation),
            epoch_parameter(),
        ),
        QgsProcessingOutputString("OPERATION_USED", tr("Operation used")),
    ]


def vertical_parameter() -> p.Definition:
    """The parameter VERTICAL."""
    old, new = "PL-KRON86-NH", "PL-EVRF2007-NH"
    return p.choice(
        "VERTICAL",
        tr("Height system"),
        tr("For Poland's normal heights. It needs 'Set up national models'."),
        [tr("Keep"), f"{old} → {new}", f"{new} → {old}"],
    )


class Built(NamedTuple):
    """The whole chain, and its fit, if it has one."""

    chain: Chain
    fitted: ControlFit | None

    @property
    def landmarks(self) -> Array:
        """The control points in the fit, as rows in the source CRS."""
        points = self.fitted and self.fitted.adjustment.points
        return points.source[points.used] if points else np.empty((0, 2))


class Migration:
    """Reads the parameters for data in a QGIS CRS. Data in a local grid has no footprint."""

    def __init__(
        self, inputs: Inputs, crs: Any, footprint: Footprint | None, vertical: int
    ) -> None:
        self._source_crs, self._footprint, log = crs, footprint, inputs.log
        self._correction = Correction(inputs.index("CORRECTION"))
        self._method = Interpolation(inputs.index("INTERPOLATION"))
        self.tolerance = inputs.positive("TOLERANCE")
        self.control: ControlPoints | None = None
        #: None where the data goes straight to the fit, or keeps its CRS.
        self.change: DatumChange | None = None
        with log.held():
            self.crs = self._find_target(inputs)
            is_same = same_crs(crs, self.crs) and not inputs.text("OPERATION")
            if is_same and not (self.control or _asks_for_heights(inputs)):
                raise GeodesyError(
                    "The source and the target are both {crs}, so there is nothing to do. Set "
                    "TARGET_CRS to another CRS.",
                    crs=crs_label(crs),
                )
            target = on_ellipsoid(self.crs) if self.control else Crs(self.crs)
            if footprint and target and not is_same:
                self.change = _datum_change(inputs, target, footprint, bool(self.control))
            else:
                old, new = (crs_label(end) or Message("a local grid") for end in (crs, self.crs))
                log.lead(Message("From {source} to {target}.", source=old, target=new))
        self._units = 1.0, 1.0
        if self.control:
            unit = plane_unit(self.crs, "TARGET_CRS")
            self._units = unit if self.change else plane_unit(crs, "INPUT"), unit
        self.vertical = (
            height_system_change(Crs(self.crs), vertical == 1, log) if vertical else None
        )

    def build(self, log: Log) -> Built:
        """Make the chain, with any fit. It may take a while, so it is for the background."""
        chain, fitted = Chain(()), None
        if self.change:
            change = replace(self.change, level=True, geoid=None) if self.control else self.change
            chain = datum_chain(change, log, self._correction, bool(self.control))
        if self.control:
            points = self.control.read(log)
            if np.array_equal(points.source, points.target):
                raise GeodesyError(
                    "The old and the new coordinates of the control points are the same. Give "
                    "each point in both systems."
                )
            fitted = ControlFit.after(chain, points, self._units, self._method, log)
        last = (step for step in (fitted and fitted.step, self.vertical) if step)
        return Built(Chain((*chain.steps, *last)), fitted)

    def require_maps(self) -> None:
        """Refuse X, Y, Z at either end, for data that lies on a map."""
        for crs in map(on_ellipsoid, (self._source_crs, self.crs)):
            if crs and crs.geocentric:
                raise GeodesyError(
                    "{crs} is geocentric. Choose a projected or geographic CRS.", crs=crs.label
                )

    def publish(self, built: Built, outputs: Outputs, data: Input, own: Sequence[str] = ()) -> None:
        """Write the shared outputs. The report names the data, and ends with its ``own`` blocks."""
        (chain, fitted), crs = built, self.crs
        outputs.results.update(operation_used(chain))
        if fitted:
            publish_fit(fitted, crs, self.tolerance, outputs)
        if outputs.wanted("REPORT"):
            control = self.control.inputs if self.control else []
            inputs = [data, *control, described(tr("Result"), "", crs)]
            title = tr("Report of a coordinate transformation")
            fit = fit_sections(fitted, self._source_crs, crs, self.tolerance) if fitted else []
            outputs.report(run_report(title, inputs, chain, outputs.log).html(*fit, *own))

    def _find_target(self, inputs: Inputs) -> Any:
        given, footprint, is_fitted = (
            inputs.any_crs("TARGET_CRS"),
            self._footprint,
            has_control(inputs),
        )
        candidates = [] if given is None else [given]
        if not candidates and inputs.raw("TARGET") is None:
            if footprint is None:
                raise GeodesyError("Set TARGET_CRS: data with no CRS does not say where it lies.")
            zones = national_zones(footprint.crs, footprint)
            candidates = [zone.qgis for zone in zones]
            if not is_fitted:  # else the control points tell the zone
                warn_near_boundary(zones[0], footprint, inputs.log)
        if not is_fitted:
            return candidates[0]
        self.control = ControlPoints(inputs, self._source_crs, candidates)
        return self.control.crs


def _asks_for_heights(inputs: Inputs) -> bool:
    """In a batch that only converts heights, data that has none is copied."""
    return "VERTICAL" in inputs.values and bool(inputs.index("VERTICAL"))


def _datum_change(
    inputs: Inputs, target: Crs, footprint: Footprint, is_fitted: bool
) -> DatumChange:
    log, epoch = inputs.log, inputs.optional_number("EPOCH")
    if given := given_operation(inputs):
        change = directed(at_epoch(given, epoch, log), footprint.crs, target, False, footprint, log)
        review(change, footprint, log)
        return change
    source, target = recognised(footprint.crs, footprint, log), recognised(target, footprint, log)
    chosen, reverse = best_link(source, target, footprint, epoch is not None, log)
    if not is_fitted:
        warn_of_choice(chosen, footprint.country(source, target), log)
        warn_of_better_grid(chosen, footprint, log)
    return announced(
        DatumChange(at_epoch(chosen, epoch, log), reverse, source, target), footprint, log
    )
