"""The steps that need Poland's models: the correction of układ 1965, and the height systems."""

from __future__ import annotations

from enum import IntEnum

from ...core.catalogue import GRS80, KRASOWSKI
from ...core.messages import GeodesyError, Message
from ...core.parameter_set import G110
from ...crs.datum_names import EVRF2007, KRON86
from ...crs.definition import Crs
from ...crs.projection import number_1965
from ...crs.zones import Zone
from ...host.log import Log
from ..chain import Chain, Step
from ..steps.catalogue_correction import CatalogueCorrection
from ..steps.datum_change import DatumChange
from ..steps.height_system import HeightSystemChange
from ..steps.map_projection import Unproject
from . import published


class Correction(IntEnum):
    """The choices of CORRECTION."""

    OFF = 0
    ON = 1
    IF_INSTALLED = 2


class Vertical(IntEnum):
    """The choices of VERTICAL."""

    KEEP = 0
    TO_EVRF2007 = 1
    TO_KRON86 = 2


#: The height systems that each change leads from and to.
SYSTEMS = {Vertical.TO_EVRF2007: (KRON86, EVRF2007), Vertical.TO_KRON86: (EVRF2007, KRON86)}
_QUASIGEOIDS = {KRON86: published.KRON86, EVRF2007: published.EVRF2007}


def corrections(
    change: DatumChange, wanted: Correction, log: Log, *, is_fitted: bool
) -> tuple[list[Step], list[Step]]:
    """Return the steps that go before a chain, and after it, for the ends that are in 1965."""
    old, new = number_1965(change.source), number_1965(change.target)
    if not (old or new):
        return [], []
    if wanted is Correction.OFF:
        log.info(
            "The global correction is off, so układ 1965 is taken as the mathematical system. "
            "Maps and registers hold catalogue coordinates, which are up to 1 m from it."
        )
        return [], []
    if wanted is Correction.IF_INSTALLED and not published.CORRECTION.installed():
        # A fit to control points does the correction's work among them.
        (log.info if is_fitted else log.warn)(
            Message(
                "The global correction of układ 1965 is not installed. Without it or control "
                "points, catalogue coordinates land up to 1 m off. Run 'Set up national models' "
                "(geodesy:installmodels) once."
            )
        )
        return [], []
    correction = published.load_correction()
    if 5 in (old, new) and not is_fitted:
        log.info("The author of the correction advises checking zone V on control points.")
    return (
        [CatalogueCorrection(correction, old, to_catalogue=False, source=Zone(change.source))]
        if old
        else [],
        [CatalogueCorrection(correction, new, to_catalogue=True)] if new else [],
    )


def height_system_change(crs: Crs, vertical: Vertical, log: Log) -> HeightSystemChange:
    """Return the step between PL-KRON86-NH and PL-EVRF2007-NH, for points in a CRS."""
    steps: list[Step] = [Unproject(crs, official_1965=True)]
    if crs.ellipsoid.same_shape(KRASOWSKI):
        steps.append(DatumChange(G110, crs, Crs.of_code("EPSG:4258")))
    if crs.geocentric or not any(map(crs.ellipsoid.same_shape, (GRS80, KRASOWSKI))):
        raise GeodesyError(
            "VERTICAL is for Poland's heights, which {crs} cannot hold. Choose another TARGET_CRS.",
            crs=crs.label,
        )
    first, second = (_QUASIGEOIDS[system] for system in SYSTEMS[vertical])
    return HeightSystemChange(
        locating=Chain(tuple(steps)),
        geoids=(published.load_geoid(first, log), published.load_geoid(second, log)),
        systems=SYSTEMS[vertical],
        z_unit=crs.z_unit,
        models=(first.name, second.name),
    )
