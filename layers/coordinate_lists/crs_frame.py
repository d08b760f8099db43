"""A CRS as the reader of lists sees it."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...core.arrays import Array
from ...crs.codes import epsg_twin
from ...crs.definition import Crs
from ...crs.projection import Projection, number_1965
from ...crs.zones import zones_that_fit
from ...formats.lists.frame import LOCAL_GRID, Frame
from ...formats.lists.headers import ANGLES, NEW, OLD, UKLAD_1965, marks_in

#: Degrees beyond a CRS's area of use that still count as near it.
NEAR = 1.0


def frame_of(crs: Crs | None) -> Frame:
    """Describe a CRS, or a local grid."""
    if crs is None:
        return LOCAL_GRID
    known = epsg_twin(crs) or crs
    projection, area = Projection(crs), known.area
    names = known.qgis.authid(), known.qgis.description(), crs.datum
    systems = frozenset().union(*map(marks_in, names)) - {OLD, NEW}
    if not crs.projected:
        systems |= {ANGLES}
    if number_1965(crs):
        systems |= {UKLAD_1965}

    def near(east: Array, north: Array) -> Array:
        with np.errstate(all="ignore"):
            lat, lon = north, east + crs.prime_meridian
            if crs.projected:
                lat, lon, _ = projection.to_geodetic(east, north, east)
            valid = (np.abs(lat) <= 90) & (np.abs(lon) <= 360)
            return valid & area.contains(lat, lon, NEAR) if area else valid

    return Frame(
        crs.label,
        projected=crs.projected,
        geocentric=crs.geocentric,
        near=near,
        unit=crs.metres_per_unit if crs.projected else 1.0,
        z_unit=abs(crs.z_unit),
        above_sea=crs.projected or crs.compound,
        elsewhere=partial(zones_that_fit, crs),
        systems=systems,
    )
