"""Where control points come from: the table CONTROL, or the layers SOURCE and TARGET."""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs, crs_name, same_crs
from ...host.log import Log
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.common_points import CommonPoints, PointReader, match_points
from ...layers.footprint import Footprint
from ...layers.source import Source
from ...transform.national_grids import every_national_zone
from ..base import parameters as p
from ..base.inputs import Inputs, blaming
from .fit_outputs import read_side
from .reporting import described


def table_parameters() -> list[p.Definition]:
    """CONTROL and AXIS_ORDER."""
    return [
        p.file(
            "CONTROL",
            tr("Control points"),
            tr("A text table with the columns nr, x_old, y_old, x_new, y_new."),
            optional=True,
        ),
        axis_order_parameter(),
    ]


def axis_order_parameter(text: str = "") -> p.Definition:
    """AXIS_ORDER, with the help of a list that is read, unless another is given."""
    return p.choice(
        "AXIS_ORDER",
        tr("Axis order of the list"),
        text
        or tr("Automatic goes by the area of the CRS. In Poland and Ukraine, X is the northing."),
        [tr("Automatic"), tr("Northing or latitude first"), tr("Easting or longitude first")],
    )


def has_control(inputs: Inputs, required: bool = False) -> bool:
    """Tell whether control points are given, in one way and whole."""
    table, *layers = (inputs.raw(name) is not None for name in ("CONTROL", "SOURCE", "TARGET"))
    if (
        layers[0] != layers[1]
        or (table and any(layers))
        or (required and not (table or any(layers)))
    ):
        raise GeodesyError("Give control points either in CONTROL, or in both SOURCE and TARGET.")
    return table or any(layers)


class ControlPoints:
    """Points in the data's CRS, and in ``crs``: that of TARGET, or the first candidate they fit."""

    def __init__(self, inputs: Inputs, old: Any, candidates: Sequence[Any]) -> None:
        self._exclude, self._table = inputs.raw("EXCLUDE"), None
        self.layers: list[Source] = []
        if path := inputs.file("CONTROL"):
            from ...layers.coordinate_lists.control import read_control  # on first use

            with blaming("CONTROL"):
                order = inputs.index("AXIS_ORDER")
                self._table, self.crs = read_control(
                    path, old, candidates, order, self._exclude, inputs.log
                )
            #: Role, name and CRS, for a report.
            self.inputs = [(tr("Control points"), os.path.basename(path), "")]
            return
        self._readers = [PointReader(*read_side(inputs, n), _xy) for n in ("SOURCE", "TARGET")]
        source, target = self.layers = [reader.source for reader in self._readers]
        self.inputs = [
            described(tr("Source points"), source.name, source.qgis_crs),
            described(tr("Target points"), target.name, target.qgis_crs),
        ]
        if source.qgis_crs.isValid() and not same_crs(old, source.qgis_crs):
            raise GeodesyError(
                "INPUT and SOURCE are in different CRSs: {first} and {second}. Bring them into "
                "the same.",
                first=crs_name(old) or Message("no CRS"),
                second=crs_name(source.qgis_crs),
            )
        given = candidates[0] if candidates else QgsCoordinateReferenceSystem()
        self.crs = target.qgis_crs if target.qgis_crs.isValid() else given
        if given.isValid() and not same_crs(given, self.crs):
            raise GeodesyError(
                "TARGET is in {first}, and TARGET_CRS is {second}. Leave TARGET_CRS empty.",
                first=crs_name(self.crs),
                second=crs_name(given),
            )

    def read(self, log: Log) -> CommonPoints:
        """Return the points."""
        return self._table or match_points(self._readers[0], self._readers[1], self._exclude, log)


def control_footprint(inputs: Inputs, crs: Crs) -> Footprint:
    """Return where the control points lie, before the target is known."""
    given = inputs.any_crs("TARGET_CRS")
    candidates = [] if given is None else [given]
    if not candidates and inputs.raw("CONTROL") is not None:
        candidates = [zone.qgis for zone in every_national_zone()]
    points = ControlPoints(inputs, crs.qgis, candidates).read(inputs.log)
    return Footprint(crs, *points.source.T)


def _xy(batch: Batch) -> list[Array]:
    batch.require_geometry()
    return [batch.vertices.x, batch.vertices.y]
