"""A CRS, a parameter set and control points as entries of a saved transformation, both ways.

The words in this module are stored in users' files, and must never change.
"""

from __future__ import annotations

import json
import re

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core.bounding_box import BoundingBox
from ...core.ellipsoid import Ellipsoid
from ...core.helmert import Convention, Helmert, Matrix
from ...core.messages import GeodesyError, Message
from ...core.parameter_set import G110, ParameterSet, Side
from ...crs.datum_names import EVRF2007, KRON86
from ...crs.definition import Crs, Json, on_ellipsoid, same_crs
from ...host.gdal_calls import spatial_reference
from ...layers.common_points import MAX_POINTS, CommonPoints, ZoneOfPoints
from ..fits.plane_fit import Interpolation
from ..models.poland import Vertical
from .document import Entry

INTERPOLATIONS = {
    Interpolation.HAUSBRANDT: "hausbrandt",
    Interpolation.TRIANGULATION: "triangulation",
    Interpolation.SPLINE: "thin-plate spline",
    Interpolation.NONE: "none",
}
HEIGHTS = {
    Vertical.KEEP: None,
    Vertical.TO_EVRF2007: {"from": KRON86, "to": EVRF2007},
    Vertical.TO_KRON86: {"from": EVRF2007, "to": KRON86},
}
_CONVENTIONS = {
    None: None,
    Convention.POSITION_VECTOR: "position vector",
    Convention.COORDINATE_FRAME: "coordinate frame",
}
_MATRICES = {
    Matrix.SMALL_ANGLE: "small angle",
    Matrix.EXACT_PROJ: "exact, Rz Ry Rx",
    Matrix.EXACT_XYZ: "exact, Rx Ry Rz",
}
_CODE = re.compile(r"(EPSG|ESRI|IGNF|OGC):[A-Za-z0-9_.]{1,40}")
_LONGEST_WKT = 100_000
_MOST_ZONES = 100
#: All the ways in which WKT can make PROJ open a file.
_NAMES_A_FILE = re.compile(
    r"\b(PARAMETERFILE|EXTENSION|GEOIDMODEL)\s*[\[(]|(grids|init|file|model)\s*=", re.IGNORECASE
)
#: Parts of WKT that move no point here. Some may hold a path, even within a datum's name.
_NOTES = re.compile(
    r',\s*(REMARK|GEOIDMODEL)\["([^"]|"")*"(,\s*ID\[[^\]]*\])*\]| using \w+grids=[^"]*'
)


def crs_entry(crs: QgsCoordinateReferenceSystem) -> Json | None:
    """Return the entry of a CRS, less any grid that it is bound to. No CRS at all is null."""
    if not crs.isValid():
        return None
    wkt = _NOTES.sub("", crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))
    if _NAMES_A_FILE.search(wkt) and (known := on_ellipsoid(crs)):
        unbound = spatial_reference(json.dumps(known.horizontal))
        wkt = _NOTES.sub("", unbound.ExportToWkt(["FORMAT=WKT2_2019"]))
    code = crs.authid()
    has_code = _CODE.fullmatch(code) and same_crs(QgsCoordinateReferenceSystem(code), crs)
    return {"code": code if has_code else None, "wkt": wkt}


def read_crs(entry: Entry) -> QgsCoordinateReferenceSystem:
    """Return a CRS by its definition. It has its code if that still means the same numbers."""
    if not entry:
        return QgsCoordinateReferenceSystem()
    wkt, code = entry["wkt"].text(), entry["code"].text() if entry["code"] else ""
    if len(wkt) > _LONGEST_WKT or not re.match(r"[A-Z]+\[", wkt) or _NAMES_A_FILE.search(wkt):
        raise entry["wkt"].error()
    if code and not _CODE.fullmatch(code):
        raise entry["code"].error()
    # QGIS would go by the code at the end, and fail if its database lacks that one.
    defined = QgsCoordinateReferenceSystem.fromWkt(re.sub(r",ID\[[^\]]*\]\]$", "]", wkt))
    coded, known = on_ellipsoid(QgsCoordinateReferenceSystem(code)), on_ellipsoid(defined)
    if coded and known and coded.compound and not known.compound:
        known.z_unit = coded.z_unit  # older QGIS drops the vertical part from WKT
    # A later PROJ may have written words that this one cannot read. The proof points still judge.
    if coded and (not defined.isValid() or (known and coded.same_numbers(known))):
        return coded.qgis
    if not defined.isValid():
        raise GeodesyError(
            "This QGIS cannot read its CRS {crs}. Use the QGIS that saved it, or a later one.",
            crs=code,
        )
    return defined


def require_ellipsoid(crs: QgsCoordinateReferenceSystem, entry: Entry) -> Crs:
    """Return what a CRS says, where an entry cannot do without latitudes and longitudes."""
    if (known := on_ellipsoid(crs)) is None:
        raise entry.error()
    return known


def numbers_entry(helmert: Helmert) -> Json:
    """Return the numbers of a set that no longer changes with time."""
    return {
        "translation_m": list(helmert.translation),
        "rotation_arcsec": list(helmert.rotation),
        "scale_ppm": helmert.scale,
        "convention": _CONVENTIONS[helmert.convention],
        "matrix": _MATRICES[helmert.matrix],
        "pivot_m": list(helmert.pivot),
    }


def set_entry(parameters: ParameterSet) -> Json:
    """Return the entry of a set, with all that EPSG's database said of it."""
    area = parameters.area
    return {
        "code": parameters.code,
        "origin": str(parameters.origin),
        **numbers_entry(parameters.helmert),
        "numbers_lead_to_source": parameters.inverted,
        "source": _side_entry(parameters.source),
        "target": _side_entry(parameters.target),
        "area": area and {"name": area.name, "west_south_east_north": list(area[:4])},
        "accuracy_m": parameters.accuracy,
    }


def read_set(entry: Entry) -> ParameterSet:
    """Return a set, without a look at EPSG's database."""
    helmert = Helmert(
        entry["translation_m"].numbers(3),
        entry["rotation_arcsec"].numbers(3),
        entry["scale_ppm"].number(),
        entry["convention"].choice(_CONVENTIONS),
        entry["matrix"].choice(_MATRICES),
        entry["pivot_m"].numbers(3),
    )
    template = entry["origin"].text().replace("{", "{{").replace("}", "}}")
    parameters = ParameterSet(
        code=entry["code"].text(),
        origin=Message(template),
        helmert=helmert,
        source=_read_side(entry["source"]),
        target=_read_side(entry["target"]),
        area=_read_area(entry["area"]),
        accuracy=entry["accuracy_m"].optional_number(),
        inverted=entry["numbers_lead_to_source"].flag(),
    )
    if parameters.is_g110 and helmert != G110.helmert:  # its official matrices would be used
        raise entry["code"].error()
    return parameters


def points_entry(points: CommonPoints) -> list[Json]:
    """Return the entry of control points. A pair has the easting or the longitude first."""
    rows = zip(points.ids, points.source.tolist(), points.target.tolist(), points.used.tolist())
    return [{"id": name, "old": old, "new": new, "used": used} for name, old, new, used in rows]


def zones_entry(points: CommonPoints) -> list[Json]:
    """Return the entry of the other zones that some of the old coordinates are in."""
    return [{"crs": crs_entry(crs), "ids": list(ids)} for crs, ids in points.other_zones]


def read_points(entry: Entry, zones: Entry) -> CommonPoints:
    """Return control points."""
    rows = entry.items(1, MAX_POINTS)
    return CommonPoints(
        ids=[row["id"].text() for row in rows],
        source=np.array([row["old"].numbers(2) for row in rows]),
        target=np.array([row["new"].numbers(2) for row in rows]),
        used=np.array([row["used"].flag() for row in rows]),
        failed=0,
        other_zones=list(map(_read_zone, zones.items(1, _MOST_ZONES))) if zones else (),
    )


def _read_zone(entry: Entry) -> ZoneOfPoints:
    crs = require_ellipsoid(read_crs(entry["crs"]), entry["crs"])
    return ZoneOfPoints(crs.qgis, [one.text() for one in entry["ids"].items(1, MAX_POINTS)])


def _read_area(entry: Entry) -> BoundingBox | None:
    if not entry:
        return None
    west, south, east, north = entry["west_south_east_north"].numbers(4)
    return BoundingBox(west, south, east, north, entry["name"].text())


def _side_entry(side: Side | None) -> Json | None:
    if side is None:
        return None
    return {
        "datum": side.datum,
        "crs": side.crs,
        "ellipsoid": side.ellipsoid.name,
        "semimajor_axis_m": side.ellipsoid.semimajor_axis,
        "flattening": side.ellipsoid.flattening,
    }


def _read_side(entry: Entry) -> Side | None:
    if not entry:
        return None
    axis, flattening = entry["semimajor_axis_m"].number(), entry["flattening"].number()
    ellipsoid = Ellipsoid(entry["ellipsoid"].text(), axis, flattening)
    return Side(entry["datum"].text(), ellipsoid, entry["crs"].text())
