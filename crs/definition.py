"""What a CRS says: its ellipsoid, datum, units and area, read from its PROJJSON."""

from __future__ import annotations

import json
import math
import re
from functools import cached_property
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ..core.bounding_box import BoundingBox
from ..core.catalogue import catalogued
from ..core.ellipsoid import Ellipsoid
from ..core.messages import GeodesyError, excerpt
from ..core.parameter_set import Side
from ..host.gdal_calls import attempt, spatial_reference
from . import epsg
from .datum_names import datum_key, is_a_name, system_of_datum, usual_name

Json = dict[str, Any]


class Crs:
    """A CRS on an ellipsoid. Any ``+towgs84`` or grid that it is bound to is left out."""

    def __init__(self, crs: QgsCoordinateReferenceSystem) -> None:
        self.qgis = crs
        bound = _definition(crs)
        whole = _unbound(bound)
        parts = [_unbound(part) for part in whole.get("components", [whole])]
        shift = bound.get("components", [bound])[0].get("transformation", {})
        #: The values of the transformation that the CRS is bound to, if any is not zero.
        self.towgs84 = [one["value"] for one in shift.get("parameters", [])]
        self.towgs84 *= any(self.towgs84)
        self.label = crs_label(crs)
        self.horizontal = self.base = parts[0]
        while "base_crs" in self.base:
            self.base = self.base["base_crs"]
        datum = self.base.get("datum") or self.base.get("datum_ensemble") or {}
        if "ellipsoid" not in datum:
            raise GeodesyError(
                "The CRS {crs} is not tied to an ellipsoid. Use a geographic, projected or "
                "geocentric CRS.",
                crs=self.label,
            )
        self.ellipsoid = _ellipsoid(datum["ellipsoid"])
        self.prime_meridian = _degrees(datum.get("prime_meridian", {}).get("longitude", 0))
        # "NTF (Paris)" is the datum NTF, once longitudes count from Greenwich.
        name = datum["name"].split(" (")[0] if self.prime_meridian else datum["name"]
        self.datum = usual_name(name)

        system = self.horizontal["coordinate_system"]
        self.projected = "base_crs" in self.horizontal
        self.geocentric = not self.projected and system["subtype"] == "Cartesian"
        self.compound = len(parts) > 1
        self.unit = system["axis"][0].get("unit", "metre")
        vertical = parts[1]["coordinate_system"]["axis"] if self.compound else system["axis"][2:]
        #: Metres of height per unit of Z; negative for depths.
        self.z_unit = _height_unit(vertical[0]) if vertical else 1.0
        self.has_ellipsoidal_height = bool(vertical) and not self.compound
        of_heights = (
            parts[1].get("datum") or parts[1].get("datum_ensemble") if self.compound else {}
        )
        #: What a compound CRS says that heights are in.
        self.height_system = system_of_datum((of_heights or {}).get("name", ""))
        self.area = _area(whole) or _area(self.horizontal)

    @classmethod
    def of_code(cls, code: str) -> Crs:
        """Return a CRS such as EPSG:2177."""
        return cls(QgsCoordinateReferenceSystem(code))

    def on_datum(self, name: str) -> bool:
        """Tell whether the datum has an EPSG name."""
        return datum_key(self.datum) == datum_key(name)

    @property
    def datum_is_named(self) -> bool:
        """False for a CRS that gives an ellipsoid alone."""
        return is_a_name(self.datum)

    @cached_property
    def known_datum(self) -> Side | None:
        """What EPSG says of the datum, if it has it."""
        return epsg.datum_side(self.datum) if self.datum_is_named else None

    def same_datum(self, other: Crs) -> bool:
        """Tell whether two datums are one, or one is the other's realisation in some country."""
        if not self.ellipsoid.same_shape(other.ellipsoid):
            return False
        if not (self.datum_is_named or other.datum_is_named):
            return self.towgs84 == other.towgs84
        return epsg.same_datum(self.datum, other.datum)

    def same_as(self, other: Crs) -> bool:
        """Tell whether the same numbers mean the same place in two CRSs, however they are spelt."""
        return self.same_but_for_datum(other) and self.same_datum(other)

    def same_on_map(self, other: Crs) -> bool:
        """Tell whether they are the same but for what they say of the heights' system."""
        return self.same_numbers(other) and self.same_datum(other)

    def same_but_for_datum(self, other: Crs) -> bool:
        """Tell whether two CRSs have one ellipsoid, projection, unit and height system."""
        heights = {(crs.compound, crs.height_system) for crs in (self, other)}
        return len(heights) == 1 and self.same_numbers(other)

    def same_numbers(self, other: Crs) -> bool:
        """Tell whether they have one ellipsoid, projection and unit."""
        own, others = self._numbers(), other._numbers()
        return (
            (self.method, self.geocentric) == (other.method, other.geocentric)
            and own.keys() == others.keys()
            and all(math.isclose(own[key], others[key], rel_tol=1e-11) for key in own)
            and self.ellipsoid.same_shape(other.ellipsoid)
        )

    def _numbers(self) -> dict[str, float]:
        """Return all that the horizontal coordinates depend on but the datum, in SI units."""
        numbers = {"meridian": self.prime_meridian, "z": self.z_unit}
        for axis in self.horizontal["coordinate_system"]["axis"][:2]:
            numbers[axis["direction"]] = _factor(axis.get("unit"))
        for one in self.horizontal.get("conversion", {}).get("parameters", []):
            numbers[one["name"]] = one["value"] * _factor(one.get("unit"))
        return numbers

    @property
    def metres_per_unit(self) -> float:
        """The unit of a projected or geocentric CRS."""
        return _metres_per(self.unit)

    @property
    def rough_unit(self) -> float:
        """The metres in a unit of a map, good enough for a tolerance where that is a degree."""
        return self.metres_per_unit if self.projected or self.geocentric else 111_000

    @property
    def degrees_per_unit(self) -> float:
        """The unit of a geographic CRS."""
        return _degrees_per(self.unit)

    def taken_as(self, datum: str) -> Crs:
        """Return this CRS under the name of a datum that it has been found to be on."""
        other = Crs(self.qgis)
        other.datum = datum
        return other

    def for_map(self) -> Crs:
        """Return this CRS, or for a geocentric one, which no map can show, its geographic CRS."""
        return self.geographic() if self.geocentric else self

    def geographic(self) -> Crs:
        """Return the CRS of longitude and latitude, in degrees, on the same datum."""
        if not (self.projected or self.geocentric) and self.unit == "degree":
            return self
        known = Crs.of_code(self.known_datum.crs) if self.known_datum else None
        if known and known.unit == "degree" and known.ellipsoid == self.ellipsoid:
            return known
        wkt = spatial_reference(self.geographic_definition()).ExportToWkt(["FORMAT=WKT2_2019"])
        return Crs(QgsCoordinateReferenceSystem.fromWkt(wkt))

    def geographic_definition(self) -> str:
        """Return the PROJJSON of longitude and latitude, in degrees, on the same datum."""
        axes = [
            {"name": name, "abbreviation": name[:3], "direction": direction, "unit": "degree"}
            for name, direction in (("longitude", "east"), ("latitude", "north"))
        ]
        datum = {key: self.base[key] for key in ("datum", "datum_ensemble") if key in self.base}
        system = {"subtype": "ellipsoidal", "axis": axes}
        return json.dumps(
            {"type": "GeographicCRS", "name": self.datum, **datum, "coordinate_system": system}
        )

    def conversion_parameters(self) -> list[float]:
        """Return the projection's parameters as they stand, in the order of their names."""
        parameters = self.horizontal.get("conversion", {}).get("parameters", [])
        return [p["value"] for p in sorted(parameters, key=lambda p: p["name"])]

    @property
    def method(self) -> str:
        """The name of the map projection, if there is one."""
        return self.horizontal.get("conversion", {}).get("method", {}).get("name", "")


def without_placeholder(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Return no CRS for the geographic one that a GeoPackage gives a table that has none."""
    is_placeholder = "undefined geographic srs" in crs.toWkt()[:40].lower().replace("_", " ")
    return QgsCoordinateReferenceSystem() if is_placeholder else crs


def on_ellipsoid(crs: QgsCoordinateReferenceSystem) -> Crs | None:
    """Return what a CRS says; None for a local grid, or for no CRS at all."""
    try:
        return Crs(crs) if crs.isValid() else None
    except GeodesyError:
        return None


def crs_label(crs: QgsCoordinateReferenceSystem) -> str:
    """Return a CRS's name in messages."""
    return str(crs.authid() or excerpt(crs.toProj() or crs.description(), 100))


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    """Return a CRS's code and name, else its whole definition."""
    if crs.authid():
        return f"{crs.authid()} {crs.description()}"
    return str(crs.toProj() or crs.toWkt())


def same_crs(first: QgsCoordinateReferenceSystem, second: QgsCoordinateReferenceSystem) -> bool:
    """Compare any two CRSs, local and missing ones included."""
    if first == second and first.authid() == second.authid():  # older QGIS ignores the heights
        return True
    one, other = on_ellipsoid(first), on_ellipsoid(second)
    return one.same_as(other) if one and other else bool(first == second)


def _degrees_per(unit: Any) -> float:
    if unit == "degree":
        return 1.0
    # The factor is written with 15 digits; rounding restores 0.9 for the grad.
    return float(f"{math.degrees(unit['conversion_factor']):.14g}")


def _metres_per(unit: Any) -> float:
    return unit["conversion_factor"] if isinstance(unit, dict) else 1.0


def _factor(unit: Any) -> float:
    return math.radians(1) if unit == "degree" else _metres_per(unit)


def _degrees(angle: Any) -> float:
    """Return a PROJJSON angle, a number of degrees or a value with a unit, in degrees."""
    return angle["value"] * _degrees_per(angle["unit"]) if isinstance(angle, dict) else float(angle)


def _metres(length: Any) -> float:
    """Return a PROJJSON length in metres."""
    if not isinstance(length, dict):
        return float(length)
    return length["value"] * _metres_per(length["unit"])


def _definition(crs: QgsCoordinateReferenceSystem) -> Json:
    def read(text: str) -> Json:
        reference = spatial_reference(text)
        return json.loads((reference and attempt(reference.ExportToPROJJSON)) or "{}")

    whole = read(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT2_2019))
    # Older QGIS drops the vertical part of a compound CRS from its WKT, but keeps the code. Only
    # that part is taken from the code, since GDAL swaps a deprecated CRS for its successor.
    if "components" not in _unbound(whole) and re.fullmatch(
        r"(EPSG|ESRI|IGNF):[\w.]+", crs.authid()
    ):
        vertical = read(crs.authid()).get("components", [])[1:]
        return {"components": [whole, *vertical]}
    return whole


def _unbound(definition: Json) -> Json:
    return definition.get("source_crs", definition)


def _height_unit(axis: Json) -> float:
    sign = -1 if axis["direction"] == "down" else 1
    return sign * _metres_per(axis.get("unit"))


def _ellipsoid(definition: Json) -> Ellipsoid:
    a = _metres(definition.get("semi_major_axis", definition.get("radius")))
    b = _metres(definition.get("semi_minor_axis", 0))
    return catalogued(definition["name"], a, definition.get("inverse_flattening"), b)


def _area(definition: Json) -> BoundingBox | None:
    usage = definition.get("usages", [definition])[0]
    if "bbox" not in usage:
        return None
    keys = ("west_longitude", "south_latitude", "east_longitude", "north_latitude")
    west, south, east, north = (usage["bbox"][key] for key in keys)
    return BoundingBox(west, south, east, north, usage.get("area", ""))


def plane_unit(crs: QgsCoordinateReferenceSystem, layer: str) -> float:
    """Return the metres per unit of a projected or local CRS, or of none; any other is refused."""
    if not crs.isValid():
        return 1.0
    whole = _unbound(_definition(crs))
    horizontal = _unbound(whole.get("components", [whole])[0])
    if horizontal.get("type") not in ("ProjectedCRS", "DerivedProjectedCRS", "EngineeringCRS"):
        raise GeodesyError(
            "A fit works in the plane, and '{layer}' is in a geographic or geocentric CRS. "
            "Use a projected one, or 'Estimate Helmert parameters'.",
            layer=layer,
        )
    return _metres_per(horizontal["coordinate_system"]["axis"][0].get("unit"))


def map_unit(crs: QgsCoordinateReferenceSystem) -> float:
    """Return the metres in a unit of any CRS, or of none; roughly, where that is a degree."""
    known = on_ellipsoid(crs)
    return known.rough_unit if known else plane_unit(crs, "")
