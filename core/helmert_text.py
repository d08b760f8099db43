"""Helmert sets as PROJ strings."""

from __future__ import annotations

from .catalogue import WGS84
from .helmert import Convention, Helmert, Matrix, Vector
from .messages import GeodesyError, Message, excerpt
from .numbers import parse_number
from .parameter_set import ParameterSet, Side
from .proj_string import split_proj_string

_COMMON = {"proj", "x", "y", "z", "rx", "ry", "rz", "s", "convention", "exact", "inv"}
_KEYS = {
    "helmert": _COMMON | {"dx", "dy", "dz", "drx", "dry", "drz", "ds", "t_epoch"},
    "molobadekas": _COMMON | {"px", "py", "pz"},
}
_WGS84 = Side("World Geodetic System 1984", WGS84, "EPSG:4326")


def parse_operation(text: str) -> ParameterSet:
    """Read ``+proj=helmert …``, ``+proj=molobadekas …`` or ``+towgs84=…``.

    Unlike PROJ, this refuses a key that it does not know, since a mistyped one would count as 0.
    """
    if "grids=" in text or text.lower().endswith((".gsb", ".tif")):
        raise GeodesyError(
            "This names a grid, and not a Helmert transformation. Give the grid's file in "
            "SHIFT_GRID, as in 'Migrate layer'."
        )
    words = split_proj_string(text)
    origin = Message("Parameters given as {text}", text=" ".join(text.split()))
    if set(words) == {"towgs84"}:
        return ParameterSet("+towgs84", origin, _towgs84(words["towgs84"]), target=_WGS84)
    if words.get("proj") not in _KEYS:
        raise GeodesyError(
            "'{text}' is not a Helmert transformation. Give G-1.10, an EPSG code, "
            "+proj=helmert …, +proj=molobadekas … or +towgs84=….",
            text=excerpt(text),
        )
    if unknown := sorted(set(words) - _KEYS[words["proj"]]):
        raise GeodesyError(
            "+{key} is not a parameter of +proj={method} here. Remove or correct it.",
            key=excerpt(unknown[0]),
            method=words["proj"],
        )

    def number(key: str) -> float:
        return parse_number(words.get(key, "0"))

    def vector(prefix: str) -> Vector:
        return number(prefix + "x"), number(prefix + "y"), number(prefix + "z")

    def flag(key: str) -> bool:
        return words.get(key, "f")[:1].lower() in ("", "t")

    helmert = Helmert(
        translation=vector(""),
        rotation=vector("r"),
        scale=number("s"),
        convention=Convention.__members__.get(words.get("convention", "").upper()),
        matrix=Matrix.EXACT_PROJ if flag("exact") else Matrix.SMALL_ANGLE,
        pivot=vector("p"),
        translation_rate=vector("d"),
        rotation_rate=vector("dr"),
        scale_rate=number("ds"),
        reference_epoch=number("t_epoch") if "t_epoch" in words else None,
    )
    return ParameterSet("+proj=" + words["proj"], origin, helmert, inverted=flag("inv"))


def _towgs84(text: str) -> Helmert:
    values = [parse_number(part) for part in text.split(",")]
    if len(values) not in (3, 7):
        raise GeodesyError(
            "+towgs84 takes 3 or 7 numbers with decimal points, not {count}.", count=len(values)
        )
    tx, ty, tz, rx, ry, rz, scale = [*values, 0.0, 0.0, 0.0, 0.0][:7]
    return Helmert((tx, ty, tz), (rx, ry, rz), scale, Convention.POSITION_VECTOR)


def format_operation(helmert: Helmert) -> str:
    """Return a ``+proj=helmert`` string, with every digit, for a set without rates or pivot."""
    values = dict(zip(("x", "y", "z"), helmert.translation))
    flags = []
    if helmert.convention is not None:
        values.update(zip(("rx", "ry", "rz"), helmert.rotation))
        flags.append("+convention=" + helmert.convention.name.lower())
    if helmert.scale:
        values["s"] = helmert.scale
    if helmert.matrix == Matrix.EXACT_PROJ:
        flags.append("+exact")
    numbers = (f"+{key}={float(value)!r}" for key, value in values.items())
    return " ".join(["+proj=helmert", *numbers, *flags])
