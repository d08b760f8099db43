"""A plane Helmert fit with an interpolation of its residuals."""

from __future__ import annotations

from contextlib import suppress
from functools import partial
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputNumber

from ...core.fitting.estimates import plane_parameters
from ...core.messages import GeodesyError, Message
from ...crs.candidates import required_crs
from ...crs.definition import on_ellipsoid, plane_unit
from ...host.translate import tr
from ...jobs.layer_job import LayerTransformation
from ...layers.footprint import Footprint
from ...layers.job import GeometryKind
from ...layers.source import Source
from ...reports.point_tables import listed_points
from ...reports.run_report import described
from ...transform.accuracy import Accuracy
from ...transform.chain import Chain
from ...transform.fits.control_fit import ControlFit, warn_of_projections
from ...transform.fits.control_points import Control, ControlLayers
from ...transform.fits.plane_fit import Interpolation
from ...transform.national_grids import national_zones
from ..base import parameters as p
from ..base.algorithm import FITTING, GeodesyAlgorithm, Work
from ..base.features import (
    changed_output,
    failed_output,
    input_parameter,
    output_parameter,
    run_layer,
)
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import (
    common_point_parameters,
    interpolation_parameter,
    no_control_error,
    read_control_points,
    table_parameters,
    tolerance_parameter,
)
from ..options.fit_outputs import PLANE_COLUMNS, fit_outputs, publish_plane_fit
from ..options.run_account import path_of, publish_account


class LocalFit(GeodesyAlgorithm):
    ID = "localfit"
    GROUP = FITTING
    TITLE = Message("Local fit to common points")
    SUMMARY = Message("Moves a layer by a plane Helmert fit, and spreads its residuals.")
    HELP = Message(
        "The input is in the CRS of the source points, and the output in that of the target "
        "points. Z and M stay as they are. The fields below are those of the residual layer.\n"
        "A suspect point is flagged and never dropped: exclude it yourself, and run again."
    )
    TAGS = Message("helmert,hausbrandt,control points,similarity,1965,2000,cadastre,residuals")
    COLUMNS = PLANE_COLUMNS

    def declare(self) -> list[Any]:
        text = tr("Decides between Hausbrandt's correction and none, if INTERPOLATION is empty.")
        table, *of_table = table_parameters()
        target = tr("Of a table's new coordinates. By default, a CRS that they fit.")
        return [
            input_parameter(GeometryKind.ANY),
            *common_point_parameters(optional=True),
            p.hidden(
                p.switch("HAUSBRANDT", tr("Apply Hausbrandt's correction"), text, default=True)
            ),
            table,
            interpolation_parameter(None),
            tolerance_parameter(),
            *p.advanced(*of_table, p.crs("TARGET_CRS", tr("Target CRS"), target, optional=True)),
            output_parameter(Message("Fitted")),
            *fit_outputs(),
            failed_output(),
            QgsProcessingOutputNumber("SCALE", tr("Scale change (ppm)")),
            QgsProcessingOutputNumber("ROTATION", tr("Rotation, anticlockwise (°)")),
            changed_output(),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layer, log = inputs.source(), inputs.log
        GeometryKind.ANY.check_layer(layer)
        tolerance, control = inputs.positive("TOLERANCE"), _control(inputs, layer)
        method = Interpolation.HAUSBRANDT if inputs.switch("HAUSBRANDT") else Interpolation.NONE
        if inputs.raw("INTERPOLATION") is not None:
            method = inputs.choice("INTERPOLATION", Interpolation)

        def work(outputs: Outputs) -> None:
            fit = ControlFit.after(Chain(()), control, method, log, tolerance=tolerance)
            log.info(Accuracy.of_fit(fit.errors).sentence)
            crs = control.new_crs
            if (old := on_ellipsoid(layer.qgis_crs)) and (new := on_ellipsoid(crs)):
                warn_of_projections(old, new, fit.adjustment.points, log)
            chain, has_report = Chain((fit.step,)), outputs.wanted("REPORT")
            moving = LayerTransformation(
                layer, chain, crs, log, is_reported=has_report, lists_points=has_report
            )
            written = run_layer(layer, moving.job(), outputs)
            _, _, rotation, scale = plane_parameters(fit.adjustment.fit)[0].tolist()
            outputs.results.update(ROTATION=rotation, SCALE=scale)
            publish_plane_fit(fit, outputs, layer.name)
            publish_account(
                tr("Report of a local fit"),
                chain,
                fit,
                outputs,
                data=described(tr("Input layer"), layer.name, layer.qgis_crs),
                target_crs=crs,
                outcomes=[moving.outcome(outputs.label("OUTPUT"), written)],
                sources=path_of(layer),
                own=listed_points(moving.listing),
            )

        return work


def _control(inputs: Inputs, layer: Source) -> Control:
    """Return the control points, once both their CRSs are known to be plane."""
    plane_unit(layer.qgis_crs, layer.name)
    given, target_crs = read_control_points(inputs), inputs.any_crs("TARGET_CRS")
    if given is None:
        raise no_control_error()
    control = given.placed(layer.qgis_crs, target_crs, partial(_likely_targets, layer), inputs.log)
    if isinstance(given, ControlLayers):
        for one in (layer, given.source.layer, given.target.layer):
            required_crs(one.qgis_crs, one.name, one.sample_points)
    if not control.new_crs.isValid():
        inputs.log.warn("The result has no CRS. Set TARGET_CRS to give it one.")
    return control


def _likely_targets(layer: Source) -> list[Any]:
    """Return where a table's new coordinates may be: the layer's CRS, a national one, none."""
    known = []
    if on_ellipsoid(layer.qgis_crs):
        known = [layer.qgis_crs]
        with suppress(GeodesyError):
            known += national_zones(Footprint.of(layer))
    return [*known, QgsCoordinateReferenceSystem()]
