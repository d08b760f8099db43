"""What the two fits share: their parameters, the adjustment, and its outputs."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsProcessingOutputNumber, QgsProcessingOutputString

from ...core.arrays import Array
from ...core.fitting.blunders import find_blunders
from ...core.fitting.similarity import SimilarityFit, fit_similarity, refuse_mirror_image
from ...core.messages import Message
from ...host import compat
from ...host.log import Log
from ...host.translate import tr
from ...layers.batch import Field
from ...layers.common_points import CommonPoints, listed
from ...layers.fields import FLAG, METRES, TEXT, Column
from ...layers.geometry_kinds import GeometryKind
from ...layers.source import Source
from ...layers.wkb import point_wkb
from . import parameters as p
from .inputs import Inputs, missing_error
from .outputs import Outputs
from .residual_style import residual_styler

NORTH_AND_EAST = (
    Column("v_north", METRES, Message("residual to the north: given minus fitted")),
    Column("v_east", METRES, Message("residual to the east")),
)
NO_REDUNDANCY = Message(
    "There are no more coordinates than parameters, so the points fit exactly and nothing checks "
    "them. Sigma0 and the standard deviations are unknown. Add common points."
)


def residual_columns(*residuals: Column) -> tuple[Column, ...]:
    """Return the fields of RESIDUALS."""
    return (
        Column("point_id", TEXT, Message("id of the point")),
        *residuals,
        Column("suspect", FLAG, Message("fails the blunder test, but is still in the fit")),
        Column("excluded", FLAG, Message("a check point, left out of the fit")),
    )


def common_point_parameters() -> list[p.Definition]:
    """SOURCE, SOURCE_ID, TARGET, TARGET_ID and EXCLUDE."""
    ids = tr("Points with the same id are paired. The number 7 matches the text 7.")
    return [
        p.source(
            "SOURCE", tr("Source points"), tr("Common points in the old system."), compat.POINTS
        ),
        p.field("SOURCE_ID", tr("Source id field"), ids, "SOURCE", optional=False),
        p.source(
            "TARGET", tr("Target points"), tr("The same points in the new one."), compat.POINTS
        ),
        p.field("TARGET_ID", tr("Target id field"), ids, "TARGET", optional=False),
        p.string(
            "EXCLUDE",
            tr("Points to exclude"),
            tr("Ids separated by commas. They stay out of the fit, and show as check points."),
        ),
    ]


def fit_outputs() -> list[Any]:
    """RESIDUALS, REPORT, SIGMA0, DOF and SUSPECTS."""
    text = tr("The common points, styled so that suspects stand out.")
    return [
        p.sink("RESIDUALS", tr("Residuals"), text, compat.POINTS, optional=True),
        p.report(),
        QgsProcessingOutputNumber("SIGMA0", tr("Sigma0 (m)")),
        QgsProcessingOutputNumber("DOF", tr("Degrees of freedom")),
        QgsProcessingOutputString("SUSPECTS", tr("Suspect points")),
    ]


def read_side(inputs: Inputs, name: str) -> tuple[Source, Field]:
    """Return SOURCE or TARGET, and its id field."""
    source = inputs.source(name)
    GeometryKind.POINTS.check_layer(source)
    field = inputs.field(f"{name}_ID", source)
    if field is None:
        raise missing_error(f"{name}_ID")
    return source, field


def or_null(value: float) -> float | None:
    """Return an output number, which is NULL for NaN."""
    return None if math.isnan(value) else float(value)


@dataclass(frozen=True, eq=False)
class Adjustment:
    """A fit, and for every common point, check points included, its residuals and verdict."""

    points: CommonPoints
    fit: SimilarityFit
    residuals: Array
    suspect: Array

    @classmethod
    def of(
        cls,
        points: CommonPoints,
        source: Array,
        target: Array,
        log: Log,
        weights: Array | None = None,
        translation_only: bool = False,
    ) -> Adjustment:
        """Fit the points that are in use, and warn about what needs a look."""
        used = points.used
        given = source[used], target[used], None if weights is None else weights[used]
        fit = fit_similarity(*given, translation_only)
        refuse_mirror_image(*given[:2])
        suspect = np.zeros_like(used)
        suspect[used] = find_blunders(*given, translation_only)
        adjustment = cls(points, fit, target - fit.apply(source), suspect)
        if not fit.degrees_of_freedom:
            log.warn(NO_REDUNDANCY)
        if suspect.any():
            log.warn(
                Message(
                    "Suspected blunders: {ids}. They are still in the fit. Check them, and list "
                    "those that are wrong in EXCLUDE.",
                    ids=listed(adjustment.suspects),
                )
            )
        return adjustment

    @property
    def suspects(self) -> list[str]:
        """The ids of the suspect points."""
        return [name for name, flagged in zip(self.points.ids, self.suspect) if flagged]

    def publish(
        self, outputs: Outputs, columns: Any, residuals: Array, places: Any, crs: Any
    ) -> None:
        """Write the shared output numbers, and RESIDUALS at places given as (x, y) or (x, y, z)."""
        outputs.results.update(
            SIGMA0=or_null(self.fit.sigma0),
            DOF=self.fit.degrees_of_freedom,
            SUSPECTS=",".join(self.suspects),
        )
        if outputs.wanted("RESIDUALS"):
            wkb_type = compat.WkbType.PointZ if len(places) == 3 else compat.WkbType.Point
            values = [self.points.ids, *residuals.T, self.suspect, ~self.points.used]
            with outputs.sink("RESIDUALS", columns, wkb_type, crs) as sink:
                sink.add_rows(values, point_wkb(*places))
            outputs.post_processors["RESIDUALS"] = residual_styler
