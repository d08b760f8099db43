"""Points from ECEF coordinates."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

from ...core.ecef import ecef_to_geodetic
from ...core.ecef_checks import ecef_mistakes
from ...core.messages import GeodesyError, Message
from ...crs.definition import Crs
from ...crs.projection import Projection
from ...host.compat import WkbType
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.fields import DEGREES, METRES, Column
from ...layers.geometry.geodesics import changed
from ...layers.geometry.wkb import Vertices, point_wkb
from ...layers.height_record import HeightRecord
from ...layers.job import GeometryKind, Job, Result
from ...layers.source import Source
from ...transform.heights import result_type
from ...transform.positions import Locator
from ..base import parameters as p
from ..base.algorithm import COORDINATES
from ..base.features import FeatureAlgorithm
from ..base.inputs import Inputs


class PointsFromEcef(FeatureAlgorithm):
    ID = "pointsfromecef"
    GROUP = COORDINATES
    GEOMETRY_KIND = GeometryKind.TABLE
    TITLE = Message("Points from ECEF coordinates")
    SUMMARY = Message("Turns geocentric X, Y and Z into points on the map.")
    HELP = Message(
        "X, Y and Z come from three fields, else from the points of a layer in a geocentric CRS. "
        "The datum does not change. Z of the result is the ellipsoidal height."
    )
    TAGS = Message("ecef,xyz,geocentric,cartesian,gnss")
    OUTPUT_NAME = Message("Points from ECEF")
    COLUMNS = (
        Column("lat", DEGREES, Message("geodetic latitude")),
        Column("lon", DEGREES, Message("longitude from Greenwich")),
        Column("h_ell", METRES, Message("ellipsoidal height")),
    )

    def options(self) -> list[Any]:
        text = tr("In metres. Leave all three empty for a layer in a geocentric CRS.")
        return [
            *(p.field(f"{axis}_FIELD", tr("{axis} field", axis=axis), text) for axis in "XYZ"),
            p.crs("TARGET_CRS", tr("Target CRS"), tr("X, Y and Z must be on its datum.")),
        ]

    def job(self, inputs: Inputs, source: Source) -> Job:
        target, log = inputs.crs("TARGET_CRS"), inputs.log
        fields = [field for axis in "XYZ" if (field := inputs.field(f"{axis}_FIELD", source))]
        locator = None if len(set(fields)) == 3 else _locator(inputs, source, target, len(fields))
        projection = Projection(target)

        def compute(batch: Batch) -> Result:
            if locator:
                lat, lon, h = locator.locate(batch)
            else:
                x, y, z = map(batch.field, fields)
                for warning in ecef_mistakes(x, y, z, target.ellipsoid):
                    log.warn(warning)
                lat, lon, h = ecef_to_geodetic(x, y, z, target.ellipsoid)
            xyz = projection.from_geodetic(lat, lon, h)
            batch.require(xyz[0], Message("it has no place in {crs}", crs=target.label))
            return Result((lat, lon, h), xyz)

        return Job(
            compute,
            self.COLUMNS,
            GeometryKind.POINTS if locator else GeometryKind.TABLE,
            moves=True,
            crs=target.qgis,
            wkb_type=QgsWkbTypes.singleType(source.wkb_type) if locator else WkbType.PointZ,
            reshape=partial(changed, change=_single) if locator else _blank_points,
            height_record=HeightRecord(result_type(target, log, above_sea=False)),
        )


def _locator(inputs: Inputs, source: Source, target: Crs, fields: int) -> Locator:
    if fields or not (source.is_points and source.has_z and source.crs.geocentric):
        raise GeodesyError(
            "Choose three different fields in X_FIELD, Y_FIELD and Z_FIELD. Only a layer of "
            "points with Z in a geocentric CRS needs none."
        )
    if not source.crs.ellipsoid.same_shape(target.ellipsoid):
        raise GeodesyError(
            "The layer is on {own} and TARGET_CRS on {other}. To change the datum, use 'Helmert "
            "transformation'.",
            own=source.crs.ellipsoid.name,
            other=target.ellipsoid.name,
        )
    return Locator(source.crs, inputs.log)


def _single(geometry: QgsGeometry) -> QgsGeometry:
    parts = geometry.asGeometryCollection() if geometry.isMultipart() else []
    return parts[0] if len(parts) == 1 else geometry


def _blank_points(old: Vertices) -> list[bytes]:
    return point_wkb(*np.zeros((3, old.counts.size)))
