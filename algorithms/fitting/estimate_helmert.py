"""Estimate Helmert parameters from common points."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import zip_longest
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.arrays import Array, Triple
from ...core.catalogue import GRS80
from ...core.ecef import ecef_to_geodetic, geodetic_to_ecef
from ...core.enu import rotate_to_enu
from ...core.fitting import leave_one_out
from ...core.fitting.estimates import helmert_of
from ...core.fitting.similarity import narrowness
from ...core.helmert import Convention, Helmert
from ...core.helmert_text import format_operation
from ...core.messages import Message
from ...core.parameter_set import CONVENTION_NAMES
from ...crs.projection import Projection
from ...host.translate import spelt, tr, translated
from ...layers.batch import Batch, Field
from ...layers.common_points import PointLayer, match_points
from ...layers.fields import METRES, Column, vector_columns
from ...layers.height_record import height_words
from ...reports.fit_sections import FitSections, space_parameters
from ...reports.point_tables import Coordinates
from ...reports.run_report import control_inputs, run_report
from ...transform.accuracy import Accuracy
from ...transform.fits.adjustment import Adjustment, Errors
from ...transform.heights import Heights
from ...transform.positions import Locator
from ..base import parameters as p
from ..base.algorithm import FITTING, GeodesyAlgorithm, Work
from ..base.features import failed_output
from ..base.inputs import Inputs
from ..base.outputs import Outputs
from ..options.control_options import (
    common_point_parameters,
    read_control_layers,
    tolerance_parameter,
)
from ..options.fit_outputs import (
    NORTH_AND_EAST,
    fit_outputs,
    or_null,
    publish_adjustment,
    residual_columns,
)
from ..options.height_options import (
    height_field_parameter,
    height_parameters,
    read_heights,
    warn_of_unused_heights,
)
from ..options.set_options import NUMBERS, convention_parameter

UNITS = ("m", "m", "m", "″", "″", "″", "ppm")
RESIDUAL_COLUMNS = residual_columns(
    *vector_columns("v", METRES, Message("geocentric residual")),
    *NORTH_AND_EAST,
    Column("v_up", METRES, Message("residual upwards")),
)


class SpacePoints:
    """SOURCE or TARGET as X, Y, Z. A layer in a geocentric CRS, or in none, is taken as it is."""

    def __init__(self, inputs: Inputs, points: PointLayer, height_parameter: str) -> None:
        self._points, self.layer = points, points.layer
        self.crs = self.layer.crs if self.layer.qgis_crs.isValid() else None
        self.weight: Field | None = None
        self._field = inputs.field(height_parameter, self.layer)
        self._default = inputs.number("DEFAULT_HEIGHT")
        self._heights: Heights | None = None
        if self.crs:
            self._locator = Locator(self.crs, inputs.log)
            if not self.crs.geocentric:
                self._heights = read_heights(inputs, self.layer, field_parameter=height_parameter)
        else:
            warn_of_unused_heights(inputs, self.layer, height_parameter)

    def warnings(self) -> Iterator[Message]:
        """Yield what the heights of this layer do to the fit."""
        if not (self.layer.has_z or self._field):
            yield Message(
                "'{layer}' has no heights, so its points are put at the default height. The "
                "scale, the tilts and the shifts then absorb the true heights: use the result for "
                "horizontal positions near these points only, and never for heights.",
                layer=self.layer.name,
            )

    def step(self) -> str:
        """Say how the points become X, Y, Z."""
        if not self._heights:
            return tr("'{layer}' is taken as X, Y, Z.", layer=self.layer.name)
        return tr(
            "'{layer}' is converted to X, Y, Z on {ellipsoid}. Its heights are {kind}.",
            layer=self.layer.name,
            ellipsoid=self._heights.crs.ellipsoid.name,
            kind=height_words(self._heights.above_sea),
        )

    def reader(self) -> PointLayer:
        """Return a reader of X, Y, Z and the weight."""
        return self._points._replace(columns=self._columns)

    def local_vectors(self, xyz: Array, vectors: Array) -> Array:
        """Return geocentric vectors at points as north, east, up. On a site grid, y, x, z."""
        if not self._on_earth(xyz):
            return vectors[:, [1, 0, 2]]
        (lat, lon, _), (dx, dy, dz) = self._geodetic(xyz), vectors.T
        east, north, up = rotate_to_enu(dx, dy, dz, lat, lon)
        return np.column_stack([north, east, up])

    def plan(self, xyz: Array) -> Array:
        """Return east and north from the points' centre, for a drawing."""
        centre = xyz.mean(axis=0)
        return self.local_vectors(centre[None] if self.crs else xyz[:1], xyz - centre)[:, 1::-1]

    def on_map(self, xyz: Array) -> tuple[Any, Any]:
        """Return the coordinates and the CRS in which points show on a map."""
        if not self.crs:
            return xyz.T, None
        crs = self.crs.for_map()
        place = Projection(crs).from_geodetic(*self._geodetic(xyz))
        return place[:2], crs.qgis

    def _geodetic(self, xyz: Array) -> Triple:
        x, y, z = xyz.T
        return ecef_to_geodetic(x, y, z, self.crs.ellipsoid if self.crs else GRS80)

    def _on_earth(self, xyz: Array) -> bool:
        return bool(self.crs or np.all(np.abs(np.linalg.norm(xyz, axis=1) - 6.37e6) < 1e5))

    def _columns(self, batch: Batch) -> list[Array]:
        vertices = batch.vertices
        weights = np.ones(batch.failed.size)
        if self.weight:
            weights = batch.field(self.weight)
            batch.fail(weights <= 0, Message("its weight is not above 0"))
        if self.crs:
            at = self._locator.locate(batch)
            h = self._heights.ellipsoidal(batch, at) if self._heights else at.z
            return [*geodetic_to_ecef(at.lat, at.lon, h, self.crs.ellipsoid), weights]
        batch.require_geometry()
        z = np.where(vertices.has_z, vertices.z, self._default)
        z = batch.field(self._field) if self._field else z
        batch.require(z, Message("its Z is not a number"))
        return [vertices.x, vertices.y, z, weights]


class EstimateHelmert(GeodesyAlgorithm):
    ID = "estimatehelmert"
    GROUP = FITTING
    TITLE = Message("Estimate Helmert parameters")
    SUMMARY = Message("Fits a 3D transformation to common points, and looks for blunders.")
    HELP = Message(
        "Points in a geocentric CRS, or in none, are taken as X, Y, Z. Rotations may be of any "
        "size. Feed the output OPERATION to 'Helmert transformation' to apply the fit.\n"
        "A suspect point is flagged and never dropped: exclude it yourself, and run again."
    )
    TAGS = Message("helmert,least squares,control points,seven parameters,datum,residuals")
    COLUMNS = RESIDUAL_COLUMNS

    def declare(self) -> list[Any]:
        return [
            *common_point_parameters(),
            tolerance_parameter(),
            *p.advanced(
                p.choice(
                    "MODEL",
                    tr("Model"),
                    tr("Seven parameters need three points. A translation alone needs one."),
                    [tr("Seven parameters"), tr("Three parameters")],
                ),
                convention_parameter(0),
                p.field(
                    "WEIGHT_FIELD",
                    tr("Weight field"),
                    tr("A weight such as 1/σ² for each point. A script may name a target field."),
                    "SOURCE",
                ),
            ),
            *height_parameters("SOURCE"),
            height_field_parameter("TARGET_HEIGHT_FIELD", "TARGET", tr("Target height field")),
            *fit_outputs(),
            failed_output(),
            QgsProcessingOutputString("OPERATION", tr("Datum shift parameters")),
            *(QgsProcessingOutputNumber(n, f"{n} ({spelt(u)})") for n, u in zip(NUMBERS, UNITS)),
            *(
                QgsProcessingOutputNumber(f"SD_{n}", tr("Standard deviation of {name}", name=n))
                for n in NUMBERS
            ),
        ]

    def plan(self, inputs: Inputs) -> Work:
        layers, log = read_control_layers(inputs), inputs.log
        source = SpacePoints(inputs, layers.source, "HEIGHT_FIELD")
        target = SpacePoints(inputs, layers.target, "TARGET_HEIGHT_FIELD")
        name = inputs.text("WEIGHT_FIELD")
        in_source, in_target = (s.layer.fields.lookupField(name) >= 0 for s in (source, target))
        weighted = target if in_target and not in_source else source
        weighted.weight = inputs.field("WEIGHT_FIELD", weighted.layer)
        translation_only, tolerance = inputs.index("MODEL") == 1, inputs.positive("TOLERANCE")
        convention = inputs.choice("CONVENTION", Convention)

        def work(outputs: Outputs) -> None:
            points = match_points(source.reader(), target.reader(), layers.exclude, log)
            old, new = points.source[:, :3], points.target[:, :3]
            weights = points.source[:, 3] * points.target[:, 3]
            adjustment = Adjustment.of(
                points,
                old,
                new,
                log,
                tolerance=tolerance,
                weights=weights,
                translation_only=translation_only,
            )
            helmert, deviations = helmert_of(adjustment.fit, convention)
            warnings = _fit_warnings(helmert, old[points.used], target)
            for warning in (*source.warnings(), *target.warnings(), *warnings):
                log.warn(warning)
            log.info("Fitted: {operation}", operation=format_operation(helmert))
            outputs.results.update(_numbers(helmert, deviations), FAILED=points.failed)
            errors, local = _errors(adjustment), target.local_vectors(new, adjustment.residuals)
            places, crs = target.on_map(new)
            publish_adjustment(
                adjustment,
                errors,
                outputs,
                name=source.layer.name,
                columns=RESIDUAL_COLUMNS,
                residuals=np.hstack([adjustment.residuals, local]),
                places=places,
                crs=crs,
            )
            if outputs.wanted("REPORT"):
                sections = FitSections(
                    adjustment,
                    errors,
                    model=tr("X′ = C′ + factor·R·(X − C), where C and C′ are the centroids."),
                    parameters=space_parameters(adjustment.fit, helmert, deviations),
                    old=Coordinates("XYZ", old),
                    new=Coordinates("XYZ", new),
                    residuals=local,
                    places=target.plan(new),
                    operation=format_operation(helmert),
                )
                report = run_report(
                    tr("Report of an estimate of Helmert parameters"),
                    inputs=control_inputs(layers),
                    accuracy=Accuracy.of_fit(errors),
                    steps=[source.step(), target.step(), _model(helmert, weighted.weight)],
                    warnings=log.warnings,
                    sections=sections.html(),
                )
                outputs.report(report)

        return work


def _numbers(helmert: Helmert, deviations: Array) -> dict[str, Any]:
    values = (*helmert.translation, *helmert.rotation, helmert.scale)
    numbers = {**dict(zip(NUMBERS, values)), "OPERATION": format_operation(helmert)}
    for number, deviation in zip_longest(NUMBERS, deviations, fillvalue=np.nan):
        numbers[f"SD_{number}"] = or_null(deviation)
    return numbers


def _errors(adjustment: Adjustment) -> Errors:
    left_out = np.linalg.norm(leave_one_out.of_fit(adjustment.fit), axis=1)
    return Errors(adjustment.spread(left_out), np.linalg.norm(adjustment.residuals, axis=1))


def _fit_warnings(helmert: Helmert, used: Any, target: SpacePoints) -> Iterator[Message]:
    if helmert.convention is not None and narrowness(used) < 0.01:
        yield Message("The common points are nearly on a line, so the fit is weak away from it.")
    if target.crs and (max(map(abs, helmert.rotation)) > 3600 or abs(helmert.scale) > 1e4):
        yield Message(
            "The rotation or the scale is far too large for a change of datum. If that is what "
            "this is, check the ids, the CRSs, and that no axes are swapped."
        )


def _model(helmert: Helmert, weight: Field | None) -> str:
    model = tr("A translation, by least squares.")
    if helmert.convention is not None:
        model = tr(
            "Seven parameters, by least squares. Convention: {convention}. R is the exact matrix, "
            "as in PROJ.",
            convention=translated(CONVENTION_NAMES[helmert.convention]),
        )
    return f"{model} {tr('Weights: {field}.', field=weight.name)}" if weight else model
