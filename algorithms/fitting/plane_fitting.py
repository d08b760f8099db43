"""A layer through a plane fit alone, with no conversion before it."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.fitting.estimates import plane_parameters
from ...core.messages import GeodesyError, Message
from ...crs.definition import on_ellipsoid, plane_unit, require_crs
from ...host.translate import tr
from ...layers.footprint import Footprint
from ...layers.geometry_kinds import GeometryKind
from ...layers.source import Source
from ...transform.chain import Chain
from ...transform.fits.control_fit import ControlFit, warn_of_projections
from ...transform.fits.interpolation import Interpolation
from ...transform.jobs.layer_job import LayerTransformation
from ...transform.jobs.point_listing import PointListing
from ...transform.national_grids import national_zones
from ..base.features import run_layer
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import ControlPoints, has_control
from ..options.plane_outputs import fit_sections, publish_fit
from ..options.reporting import described, listed_points, run_report


class PlaneFitting:
    """Reads the parameters at once; ``run`` is the work for the background."""

    def __init__(self, inputs: Inputs) -> None:
        self._layer = layer = inputs.source()
        GeometryKind.ANY.check_layer(layer)
        old_unit, self._tolerance = (
            plane_unit(layer.qgis_crs, layer.name),
            inputs.positive("TOLERANCE"),
        )
        has_control(inputs, required=True)
        self._control = control = ControlPoints(inputs, layer.qgis_crs, _targets(inputs, layer))
        for one in (layer, *control.layers) if control.layers else ():
            require_crs(one.qgis_crs, one.name)
        if not control.crs.isValid():
            inputs.log.warn(Message("The result has no CRS. Set TARGET_CRS to give it one."))
        self._units = old_unit, plane_unit(control.crs, control.inputs[-1][1])
        self._method = (
            Interpolation.HAUSBRANDT if inputs.switch("HAUSBRANDT") else Interpolation.NONE
        )
        if inputs.raw("INTERPOLATION") is not None:
            self._method = Interpolation(inputs.index("INTERPOLATION"))

    def run(self, outputs: Outputs) -> None:
        """Write every output."""
        layer, crs, log = self._layer, self._control.crs, outputs.log
        fitted = ControlFit.after(
            Chain(()), self._control.read(log), self._units, self._method, log
        )
        if (old := on_ellipsoid(layer.qgis_crs)) and (new := on_ellipsoid(crs)):
            warn_of_projections(old, new, fitted.adjustment.points, log)
        chain = Chain((fitted.step,))
        listing = (
            PointListing(layer, chain) if outputs.wanted("REPORT") and layer.is_points else None
        )
        run_layer(
            layer, LayerTransformation(layer, chain, crs, log, listing=listing).job(), outputs
        )
        _, _, rotation, scale = plane_parameters(fitted.adjustment.fit)[0].tolist()
        outputs.results.update(ROTATION=rotation, SCALE=scale)
        publish_fit(fitted, crs, self._tolerance, outputs)
        if outputs.wanted("REPORT"):
            data = described(tr("Input layer"), layer.name, layer.qgis_crs)
            inputs = [data, *self._control.inputs, described(tr("Result"), "", crs)]
            report = run_report(tr("Report of a local fit"), inputs, chain, log)
            sections = fit_sections(fitted, layer.qgis_crs, crs, self._tolerance)
            outputs.report(report.html(*sections, *listed_points(listing, layer, crs)))


def _targets(inputs: Inputs, layer: Source) -> list[Any]:
    """Return where a table's new coordinates may be: the layer's CRS, a national one, none."""
    if (given := inputs.any_crs("TARGET_CRS")) is not None:
        return [given]
    if inputs.raw("CONTROL") is None:
        return []
    known = []
    if crs := on_ellipsoid(layer.qgis_crs):
        known = [crs]
        with suppress(GeodesyError):
            known += national_zones(crs, Footprint.of(layer))
    return [*(one.qgis for one in known), QgsCoordinateReferenceSystem()]
