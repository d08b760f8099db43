"""Add radii of curvature."""

from __future__ import annotations

from typing import Any

from ...core import radii
from ...core.angles import parse_angle
from ...core.messages import Message
from ...host.translate import tr
from ...layers.batch import Batch
from ...layers.fields import METRES, Column, Unit
from ...layers.job import GeometryKind, Job, Result
from ...layers.source import Source
from ...transform.positions import Locator
from ..base import parameters as p
from ..base.algorithm import GEOMETRY
from ..base.features import FeatureAlgorithm
from ..base.inputs import Inputs
from ..options.ellipsoid_option import ellipsoid_parameter, read_ellipsoid


class AddRadii(FeatureAlgorithm):
    ID = "addradii"
    GROUP = GEOMETRY
    GEOMETRY_KIND = GeometryKind.POINTS
    TITLE = Message("Add radii of curvature")
    SUMMARY = Message("Adds the ellipsoid's radii and its Gaussian curvature at each point.")
    HELP = Message("They depend on the latitude alone. Heights play no part.")
    TAGS = Message("radius,curvature,meridian,prime vertical,gauss,euler")
    OUTPUT_NAME = Message("Points with radii")
    COLUMNS = (
        Column("r_merid", METRES, Message("M, in the meridian")),
        Column("r_prime", METRES, Message("N, in the prime vertical")),
        Column("r_gauss", METRES, Message("√(MN), the mean radius of curvature")),
        Column("r_parallel", METRES, Message("N cos φ, the radius of the parallel")),
        Column("r_geocen", METRES, Message("radius vector, from the centre to the surface")),
        Column("curv_gauss", Unit("km⁻²", 34, 26), Message("1/(MN), the Gaussian curvature")),
        Column("r_azimuth", METRES, Message("in the normal section, if an azimuth is given")),
    )

    def options(self) -> list[Any]:
        text = tr("Clockwise from north. Adds the radius of the normal section in this direction.")
        azimuth = p.data_defined_angle("AZIMUTH", tr("Azimuth (°)"), text, None)
        return p.advanced(azimuth, ellipsoid_parameter())

    def job(self, inputs: Inputs, source: Source) -> Job:
        locator, ellipsoid = Locator(source.crs, inputs.log), read_ellipsoid(inputs, source.crs)
        azimuth = inputs.per_feature("AZIMUTH", source, parse_angle)

        def compute(batch: Batch) -> Result:
            lat = locator.locate(batch).lat
            columns = [
                radii.meridian_radius(lat, ellipsoid),
                radii.prime_vertical_radius(lat, ellipsoid),
                radii.gaussian_radius(lat, ellipsoid),
                radii.parallel_radius(lat, ellipsoid),
                radii.geocentric_radius(lat, ellipsoid),
                radii.gaussian_curvature(lat, ellipsoid) * 1e6,
            ]
            if azimuth:
                columns.append(radii.azimuth_radius(lat, azimuth(batch), ellipsoid))
            return Result(columns)

        return Job(compute, self.COLUMNS if azimuth else self.COLUMNS[:-1], self.GEOMETRY_KIND)
