"""Signs of the old system in a text: the names of its CRS and heights, and its coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from ...core.arrays import Array
from ...core.messages import Message, listed
from ...crs.codes import epsg_twin, national_name
from ...crs.datum_names import EVRF2007, KRON86
from ...crs.definition import map_unit, on_ellipsoid, same_crs
from ...host.log import Log
from ...transform.migration import Migration
from .data_sample import DataSample

#: Metres from the sampled data within which numbers are taken for coordinates.
REACH = 20_000
#: The words and numbers that one warning quotes.
_QUOTED = 6
_GAP = r"""[\s\-–:„”"'«»(]*"""
_SYSTEM = r"(?:uk[łl]ad\w*|ukł\.|PUWG|system|систем\w+)"
_FILLER = r"(?:wsp\w*\.?|p[łl]askich|prostok\w+|odniesienia|координат|of)"
_ELLIPSOID = r"(?:el+ipsoid\w*|[еэ]л+[іи]псо[їи]д\w*)"


def _of_year(year: int) -> str:
    """Return the pattern of a system that is named after a year. The year alone is none."""
    between = rf"{_GAP}(?:{_FILLER}{_GAP}){{0,3}}"
    return (
        rf"{_SYSTEM}{between}{year}|(?:uk[łl]ad\w*|PUWG){between}{year % 100:02}|PL-{year}"
        rf"|{year}[\s,”\"(]+(?:strefa|zone|coordinate system)"
    )


def _of_ellipsoid(name: str, proj_name: str) -> str:
    return rf"{_ELLIPSOID}\W+{name}|{name}\s+(?:{_ELLIPSOID}|1940|1841)|ellps={proj_name}"


#: Each is the ways in which people write of one system, datum or ellipsoid.
_NAMES = (
    _of_year(1965),
    _of_year(1992),
    _of_year(2000),
    _of_year(1942) + r"|[СSC][КKS][-\s]?42",
    _of_year(1963) + r"|[СSC][КKS][-\s]?63",
    r"GUGiK\W?(?:19)?80",
    r"(?:УСК|UCS|USK)\W?2000",
    r"HDKS|MGI\W?1901|Balkans? zon[ea]|Gauss?\W?Kr(?:ü|ue?)gerov\w*|GK\W?[56]",
    r"HTRS\W?96",
    r"(?:Pu[lł]ko[wv]o|Пулков[оа])\W*(?:19)?42",
    _of_ellipsoid(r"(?:Kras+o[wv]sk|Красовс)\w*", "krass"),
    _of_ellipsoid(r"Bessel\w*", "bessel"),
)
_HEIGHTS = {KRON86: r"Kronsz?ta[dt]\w*(?:\W{0,2}86)?|KRON\W?86", EVRF2007: r"EVRF\W?2007"}
#: What follows within a file's name.
_NOT_A_FILE = (
    r"(?![^,;:\n<>|]{0,40}\.(?:shp|gpkg|tab|dxf|dwg|dgn|gml|geojson|sqlite|csv|txt|xlsx?|zip"
    r"|tiff?|jpe?g|png|svg|pdf|qg[sz]|qml|json)\b)"
)
_PATH = re.compile(r"\.{0,2}/|[A-Za-z]:[\\/]|\\\\|file:|base64:")
_MARKUP = re.compile(r"</?[A-Za-z][^<>]*>|&nbsp;")
#: As programs write them, and as people do.
_NUMBERS = (
    re.compile(r"(?<![\w.])-?\d+(?:\.\d+)?(?!\w)"),
    re.compile(r"(?<![\w.,])\d{1,3}(?:[ \xa0\u202f]\d{3})+(?!\w)"),
)
#: Two numbers that are a place, however small they are: make_point(1, 2), or a geometry's WKT.
_PLACE = re.compile(
    r"(?i)(?:point|linestring|polygon|buildmbr)[\w ]{0,4}[(\s]+(-?[\d.]+)[,\s]+(-?[\d.]+)"
)
_DEGREES = re.compile(r"(?<![\w.])(-?\d+\.\d+)°")
#: Any shorter number may well be a size, a colour, a year or a place on the page.
_LONG = 100_000
_NAMES_AN_AXIS = re.compile(
    r"(?i)(?<![a-z])[xy](?:_?m(?:in|ax))?(?![a-z])|easting|northing|m(?:in|ax)[xy]"
)


class OldSystem:
    """The system that some data has left, in all of its zones."""

    def __init__(self, migration: Migration, spellings: Sequence[Any], sample: DataSample) -> None:
        """``spellings`` are the CRSs that the data was said to be in."""
        self._zones = [
            _OldZone(migration.from_crs(zone.qgis, Log(None)), spellings, rows)
            for zone, rows in sample.by_zone.items()
        ]

    def signs_in(self, text: str, *, may_be_alone: bool = False) -> list[str]:
        """Return the words and the numbers of a text that are of the old system.

        A coordinate counts beside the other one, or beside the name of an axis; or if it
        ``may_be_alone``.
        """
        if _PATH.match(text):
            return []
        signs = (sign for zone in self._zones for sign in zone.signs_in(text, may_be_alone))
        return list(dict.fromkeys(signs))


def old_system_left(signs: Iterable[str]) -> Message:
    """Return the warning that quotes some words and numbers which are of the old system."""
    return Message(
        "Something here is still of the old system: {signs}. Correct it in the new copy, unless "
        "it is meant to stay.",
        signs=listed((f"“{one}”" for one in dict.fromkeys(signs)), _QUOTED),
    )


class _OldZone:
    """One CRS that some data has left. ``sample`` holds rows of its old x and y."""

    def __init__(self, migration: Migration, spellings: Iterable[Any], sample: Array) -> None:
        plan = migration.plan
        is_same = same_crs(plan.source_crs, plan.target_crs)
        patterns = [] if is_same else _patterns(plan.source_crs, spellings, plan.target_crs)
        if plan.vertical:
            patterns += filter(None, [_HEIGHTS.get(plan.vertical.systems[0])])
        either = "|".join(patterns) or r"(?!)"
        self._names = re.compile(rf"(?i)(?<![\w/\\])(?:{either})(?!\w){_NOT_A_FILE}")
        is_known = np.isfinite(sample).all(axis=1) & sample.any(axis=1)
        self._points = sample[is_known] if migration.horizontal.steps else sample[:0]
        self._reach = REACH / map_unit(plan.source_crs)
        if self._points.size and on_ellipsoid(plan.source_crs) is None:  # whose numbers are small
            self._reach = min(self._reach, float(np.ptp(self._points, axis=0).max()))
        self._axes = np.sort(self._points, axis=0).T

    def signs_in(self, text: str, may_be_alone: bool) -> list[str]:
        names = [" ".join(one.split()) for one in self._names.findall(_MARKUP.sub(" ", text))]
        return names + self._coordinates_in(text, may_be_alone)

    def _coordinates_in(self, text: str, may_be_alone: bool) -> list[str]:
        if not self._points.size:
            return []
        spelt = (one for pattern in _NUMBERS for one in pattern.findall(text))
        numbers = {one: float("".join(one.split())) for one in spelt}
        long = [one for one, value in numbers.items() if abs(value) >= _LONG]
        placed = [one for pair in _PLACE.findall(text) for one in pair if numbers.get(one)]
        angles = [one for one in _DEGREES.findall(text) if one in numbers]
        candidates = long + placed + angles
        xs, ys = (
            [one for one in candidates if self._is_on(axis, numbers[one])] for axis in self._axes
        )
        for x in xs[:100]:
            beside = self._points[np.abs(self._points[:, 0] - numbers[x]) <= self._reach, 1]
            for y in ys[:100]:
                if x != y and np.any(np.abs(beside - numbers[y]) <= self._reach):
                    return [x, y]
        alone = [one for one in xs + ys if abs(numbers[one]) >= _LONG][:1]
        return alone if alone and (may_be_alone or _NAMES_AN_AXIS.search(text)) else []

    def _is_on(self, axis: Array, number: float) -> bool:
        """Tell whether a number is within reach of one of some that are sorted."""
        first, last = np.searchsorted(axis, [number - self._reach, number + self._reach])
        return bool(first < last)


def _patterns(source: Any, spellings: Iterable[Any], target: Any) -> list[str]:
    """Return those of the source's names that are not the target's too."""
    crss = {crs.authid(): crs for crs in (source, _with_any_code(source), *spellings)}
    patterns = list(_NAMES)
    for code, crs in crss.items():
        authority, _, number = code.partition(":")
        if number and authority != "USER":
            own = (crs.description(), national_name(crs))
            patterns += (re.escape(name) for name in own if name)
            patterns.append(rf"(?:{re.escape(authority)}|SRID)\W{{0,3}}{re.escape(number)}")
    old, new = " ; ".join(map(_description, crss.values())), _description(target)
    found = [one for one in patterns if _names(one, old) and not _names(one, new)]
    # SQL has the bare code, as in ST_Transform(geometry, 2174).
    codes = [code[5:] for code in crss if code.startswith("EPSG:") and code != target.authid()]
    functions = r"\w*(?:Transform|SRID|FromText|MakePoint|BuildMbr)\s*\([^;]{0,200}?,\s*"
    return found + [rf"{functions}{code}(?=\s*\))" for code in codes]


def _names(pattern: str, description: str) -> bool:
    return bool(re.search(rf"(?i)(?<!\w)(?:{pattern})(?!\w)", description))


def _with_any_code(crs: Any) -> Any:
    twin = epsg_twin(known) if (known := on_ellipsoid(crs)) else None
    return twin.qgis if twin else crs


def _description(crs: Any) -> str:
    crs, known = _with_any_code(crs), on_ellipsoid(crs)
    own = [known.datum, f"ellipsoid {known.ellipsoid.name}"] if known else []
    return " ; ".join([crs.authid(), crs.description(), national_name(crs), *own])
