"""How other programs are told to go from one CRS, through a grid of shifts, to another."""

from __future__ import annotations

import json
import re

from ..core.messages import GeodesyError
from ..core.proj_string import grid_step
from ..host.gdal_calls import attempt, spatial_reference
from .definition import Crs
from .projection import unconvertible

_SWAP = "+proj=axisswap +order=2,1"


def check_grid_path(path: str) -> None:
    """Refuse a path that no PROJ string can hold, even in quotes."""
    if re.search(r"[,;#\t\n]", path):
        raise GeodesyError(
            "PROJ cannot open a grid whose path has a comma, a semicolon or #. Choose another "
            "folder or name for OUTPUT."
        )


def pipeline(source: Crs, path: str, target: Crs) -> str:
    """Return the PROJ string from easting and northing, through a grid, to the same."""
    return _joined(_steps(source, path, target))


def gdal_options(source: Crs, path: str, target: Crs) -> str:
    """Return the options of GDAL's programs. Their -ct follows the order of each CRS's own axes."""
    (old, swaps_old), (new, swaps_new) = _for_gdal(source), _for_gdal(target)
    steps = [_SWAP] * swaps_old + _steps(source, path, target) + [_SWAP] * swaps_new
    return f'-s_srs {old} -t_srs {new} -ct "{_joined(steps)}"'


def postgis_query(source: Crs, path: str, target: Crs) -> str:
    """Return the SQL for a table named parcels; nothing for a CRS in grads, which it cannot say."""
    if any(not crs.projected and crs.degrees_per_unit != 1 for crs in (source, target)):
        return ""
    authority, _, code = target.qgis.authid().partition(":")
    return (
        "SELECT ST_SetSRID(ST_Transform(geom,\n"  # nosec B608: it is only shown, never run
        f"  '{_definition(source)} +nadgrids={path}',\n"
        f"  '{_definition(target)} +nadgrids=@null'), {code if authority == 'EPSG' else 0})\n"
        "FROM parcels;"
    )


def _joined(steps: list[str]) -> str:
    return " +step ".join(["+proj=pipeline", *steps])


def _steps(source: Crs, path: str, target: Crs) -> list[str]:
    backwards = [f"+inv {step}" for step in _from_radians(source)[::-1]]
    return [*backwards, grid_step(path), *_from_radians(target)]


def _for_gdal(crs: Crs) -> tuple[str, bool]:
    """Return a CRS as an argument, and whether GDAL takes its axes the other way round."""
    is_coded = re.fullmatch(r"EPSG:[0-9]+", crs.qgis.authid())
    text = crs.qgis.authid() if is_coded else _definition(crs)
    reference = spatial_reference(text)
    return text if is_coded else f'"{text}"', reference.GetDataAxisToSRSAxisMapping()[0] == 2


def _from_radians(crs: Crs) -> list[str]:
    if crs.projected:
        return [_definition(crs)]
    steps, unit = ["+proj=unitconvert +xy_in=rad +xy_out=deg"], crs.degrees_per_unit
    if unit != 1 or crs.prime_meridian:
        offset = -crs.prime_meridian / unit
        steps.append(f"+proj=affine +xoff={offset!r} +s11={1 / unit!r} +s22={1 / unit!r}")
    return steps


def _definition(crs: Crs) -> str:
    """Return a CRS as a PROJ string, without anything that would add a datum shift of its own."""
    words = (attempt(spatial_reference(json.dumps(crs.horizontal)).ExportToProj4) or "").split()
    if not words:
        raise unconvertible(crs.label)
    shape = f"+a={crs.ellipsoid.semimajor_axis!r} +b={crs.ellipsoid.semiminor_axis!r}"
    words = [shape if word.startswith("+datum=") else word for word in words]
    unwanted = ("+towgs84", "+nadgrids", "+geoid", "+no_defs", "+type", "+wktext")
    return " ".join(word for word in words if not word.startswith(unwanted))
