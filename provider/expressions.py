"""Functions for the field calculator. Each is one call into the core."""

from __future__ import annotations

import math
from functools import lru_cache
from html import escape
from typing import Any, Callable, NamedTuple

import numpy as np
from qgis.core import QgsExpression, QgsExpressionFunction, QgsGeometry

from .. import core
from ..core.angles import parse_latitude, parse_longitude
from ..core.messages import GeodesyError, Message
from ..crs.ellipsoid_names import named_ellipsoid
from ..host.translate import tr, translated
from .layer_context import areas_of, crs_definition, layer_ellipsoid, position, scale_at

POINT = "make_point(6429197.6, 5664613.8)"


class Spec(NamedTuple):
    """A function's name after ``geodesy_``, its arguments, its help, an example's values."""

    name: str
    arguments: str
    summary: Message
    example: str
    call: Callable[..., Any]


def _ecef(index: int, axis: str) -> Spec:
    summary = Message("Geocentric {axis} in metres, for an ellipsoidal height h.", axis=axis)
    return Spec(
        f"ecef_{axis.lower()}",
        "lat lon h ellipsoid",
        summary,
        "51, 17, 150, 'GRS80'",
        lambda *values: core.geodetic_to_ecef(*values)[index],
    )


def _radius(function: Callable[..., Any], meaning: Message) -> Spec:
    summary = Message("A radius in metres: {meaning}.", meaning=meaning)
    return Spec(function.__name__, "lat ellipsoid", summary, "51, 'Krasowski'", function)


def _angle_of(index: int, name: str, summary: Message) -> Spec:
    example = f"{POINT}, 'EPSG:2177'"
    return Spec(name, "geometry crs", summary, example, lambda *given: position(*given)[index])


def _scale(name: str, part: str, meaning: Message) -> Spec:
    summary = Message("At a point or a centroid: {meaning}.", meaning=meaning)
    example = f"{POINT}, 'EPSG:2177'"
    return Spec(name, "geometry crs", summary, example, lambda *at: getattr(scale_at(*at), part))


def _area(part: str, meaning: Message) -> Spec:
    summary = Message("A polygon's area in m², {meaning}.", meaning=meaning)
    example = f"buffer({POINT}, 10), 'EPSG:2177'"
    return Spec(
        f"{part}_area", "geometry crs", summary, example, lambda *of: getattr(areas_of(*of), part)
    )


def _parse_angle(text: str, form: float) -> float:
    if form not in range(len(core.AngleFormat)):
        raise GeodesyError(
            "{name} must be a whole number from 0 to {highest}.", name="format", highest=5
        )
    return core.parse_angle(text, core.AngleFormat(int(form)))


SPECS = (
    *(_ecef(index, axis) for index, axis in enumerate("XYZ")),
    _radius(core.meridian_radius, Message("M, in the meridian")),
    _radius(core.prime_vertical_radius, Message("N, in the prime vertical")),
    _radius(core.gaussian_radius, Message("√(MN), the mean radius of curvature")),
    _radius(core.parallel_radius, Message("N cos φ, the radius of the parallel")),
    _radius(core.geocentric_radius, Message("radius vector, from the centre to the surface")),
    Spec(
        "azimuth_radius",
        "lat azimuth ellipsoid",
        Message("The radius of the normal section in an azimuth, in metres."),
        "51, 45, 'GRS80'",
        core.azimuth_radius,
    ),
    Spec(
        "meridian_arc",
        "from_lat to_lat ellipsoid",
        Message("Metres along the meridian, positive northwards."),
        "0, 90, 'WGS84'",
        core.meridian_arc,
    ),
    Spec(
        "parallel_arc",
        "lat from_lon to_lon ellipsoid",
        Message("Metres along the parallel the short way, positive eastwards."),
        "51, 17, 18, 'GRS80'",
        core.parallel_arc,
    ),
    Spec(
        "normal_gravity",
        "lat h ellipsoid",
        Message("Normal gravity in m/s², at an ellipsoidal height h."),
        "45, 0, 'GRS80'",
        core.normal_gravity,
    ),
    Spec(
        "parse_angle",
        "text format",
        Message(
            "The degrees in a text. Formats: 0 automatic (decimal degrees or DMS), 1 decimal "
            "degrees, 2 DDMMSS.s, 3 DD.MMSS, 4 gon, 5 radians."
        ),
        "'-0:30:36'",
        _parse_angle,
    ),
    _angle_of(
        0,
        "latitude",
        Message(
            "The latitude of a point, or of a centroid, on the datum of its own CRS: by "
            "default, the layer's."
        ),
    ),
    _angle_of(
        1, "longitude", Message("The longitude, from Greenwich, to go with geodesy_latitude.")
    ),
    _scale("scale_factor", "mean", Message("the geometric mean of the projection's two scales")),
    _scale("meridian_scale", "meridian", Message("scale along the meridian")),
    _scale("parallel_scale", "parallel", Message("scale along the parallel")),
    _scale("distortion", "distortion", Message("the scale factor less 1, in cm/km")),
    _scale(
        "convergence", "convergence", Message("degrees clockwise from true north to grid north")
    ),
    Spec(
        "combined_scale",
        "geometry h crs",
        Message("Grid length over ground length, at an ellipsoidal height h."),
        f"{POINT}, 160, 'EPSG:2177'",
        lambda geometry, h, crs: scale_at(geometry, crs).combined(h),
    ),
    _area("grid", Message("on the projection's plane; NULL if there is none")),
    _area("ellipsoidal", Message("on the ellipsoid")),
    _area("cadastral", Message("by Poland's cadastral formula; only in PL-2000")),
)
DEFAULTS = {"ellipsoid": "", "format": 0, "crs": ""}
PARSERS: dict[str, Callable[[str], Any]] = {
    "lat": parse_latitude,
    "lon": parse_longitude,
    "azimuth": core.parse_angle,
    "h": core.parse_number,
    "format": core.parse_number,
    "text": str,
    "ellipsoid": lru_cache(maxsize=32)(named_ellipsoid),
}


def help_text(spec: Spec) -> str:
    """Return a function's help, as HTML."""
    name, arguments = f"geodesy_{spec.name}", spec.arguments.split()
    syntax = ", ".join(f"[{a}]" if a in DEFAULTS else a for a in arguments)
    paragraphs = [translated(spec.summary)]
    if "ellipsoid" in arguments:
        paragraphs.append(
            tr(
                "Angles are in degrees, or DMS text. The ellipsoid is a name or an EPSG code; by "
                "default, that of the layer's CRS."
            )
        )
    if "crs" in arguments:
        paragraphs.append(tr("The CRS is a code such as 'EPSG:2177'; by default, the layer's."))
    return (
        "".join(f"<p>{escape(text, quote=False)}</p>" for text in paragraphs)
        + f"<h4>{tr('Syntax')}</h4><p><code>{name}({syntax})</code></p>"
        + f"<h4>{tr('Example')}</h4><p><code>{name}({escape(spec.example)})</code></p>"
    )


class GeodesyFunction(QgsExpressionFunction):
    """An expression function. QGIS gives NULL for NULL, and any other bad value is an error."""

    def __init__(self, spec: Spec) -> None:
        self._spec, self._arguments = spec, spec.arguments.split()
        parameters = [
            QgsExpressionFunction.Parameter(name, name in DEFAULTS, DEFAULTS.get(name))
            for name in self._arguments
        ]
        super().__init__(f"geodesy_{spec.name}", parameters, tr("Geodesy"), help_text(spec))

    def usesGeometry(self, node: Any) -> bool:
        return False

    def referencedColumns(self, node: Any) -> set[str]:
        return set()

    def func(self, values: list[Any], context: Any, parent: Any, node: Any) -> float | None:
        try:
            read = (_read(name, v, context) for name, v in zip(self._arguments, values))
            with np.errstate(all="ignore"):
                result = np.asarray(self._spec.call(*read), float).item()
        except GeodesyError as error:
            parent.setEvalErrorString(translated(error.message))
            return None
        return result if math.isfinite(result) else None


def _read(name: str, value: Any, context: Any) -> Any:
    if name == "geometry":
        if not isinstance(value, QgsGeometry):
            raise GeodesyError("The first argument must be a geometry, such as $geometry.")
        return value
    text = str(value)
    if name == "crs":
        return crs_definition(text, context)
    if name == "ellipsoid" and not text:
        return layer_ellipsoid(context)
    return PARSERS[name.rpartition("_")[2]](text)


def register_functions() -> list[GeodesyFunction]:
    """Register the functions, and return them: the caller must keep them alive."""
    return [one for one in map(GeodesyFunction, SPECS) if QgsExpression.registerFunction(one)]
