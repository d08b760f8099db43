"""Angles as people write them: degrees, minutes and seconds in their many forms."""

from __future__ import annotations

import math
import re
from enum import IntEnum
from typing import NamedTuple

from .messages import GeodesyError, excerpt
from .numbers import MAX_LENGTH, PLAIN, parse_number


class AngleFormat(IntEnum):
    """How to read a bare number. Symbols and separators speak for themselves."""

    AUTOMATIC = 0
    DEGREES = 1
    DDMMSS = 2
    DD_MMSS = 3
    GON = 4
    RADIANS = 5


class AngleStyle(IntEnum):
    """How to write an angle."""

    SYMBOLS_AND_LETTER = 0  # 51°06'43.78230"N
    SYMBOLS_AND_SIGN = 1  # -0°30'36.00000"
    SPACES = 2  # -0 30 36.00000
    COLONS = 3  # -0:30:36.00000


class Angle(NamedTuple):
    """Degrees, and "lat" or "lon" where a hemisphere letter says which."""

    degrees: float
    axis: str | None = None


# English, Polish, Ukrainian and Russian. The Croatian S (north) and J are left out on purpose:
# S is read as south, so its partners I and Z must fail and not pass half-understood.
_HEMISPHERES = {
    word: meaning
    for meaning, words in {
        (1, "lat"): "n north pn płn пн пнш с сш",
        (-1, "lat"): "s south pd płd пд пдш ю юш",
        (1, "lon"): "e east wsch сх схд в вд е",  # the last is the Cyrillic twin of E
        (-1, "lon"): "w west zach зх зхд з зд",
    }.items()
    for word in words.split()
}
_LETTERS = r"(?:(?![ºʹʺʼ])[^\W\d_])"
_WORDS = rf"{_LETTERS}+(?:\.? ?{_LETTERS}+)?\.?"
_BEFORE, _AFTER = re.compile(_WORDS), re.compile(_WORDS + "$")
_MARKS = str.maketrans("º˚⁰′’‘´`ʹʼ″”“„ʺ", "°°°'''''''" + '"""""')
_PART = r"(\d+(?:[.,]\d*)?)"
_SEXAGESIMAL = re.compile(
    rf"""{_PART}(?:\ ?(?:°|d|deg|\*)|(?:\ ?(?:°|d|deg|\*|:)\ ?|[\ _-]){_PART}
        (?:\ ?(?:'|m|min)|(?:\ ?(?:'|m|min|:)\ ?|[\ _-]){_PART}(?:\ ?(?:"|s|sec))?)?)""",
    re.ASCII | re.VERBOSE | re.IGNORECASE,
)
_DECIMAL = re.compile(r"-?\d+[.,]\d+", re.ASCII)
_MARK_BEFORE_FRACTION = re.compile(r"""(\d)([°'"])([.,]\d+)$""")


def read_angle(text: str, form: AngleFormat = AngleFormat.AUTOMATIC) -> Angle:
    """Read an angle. A sign or a hemisphere applies to the whole of it.

    >>> read_angle("-0:30:36"), read_angle("33°15'36\\"S")
    (Angle(degrees=-0.51, axis=None), Angle(degrees=-33.26, axis='lat'))
    """
    if len(text) > MAX_LENGTH:
        raise _not_an_angle(text)
    if form <= AngleFormat.DEGREES and _DECIMAL.fullmatch(text):  # the usual case, quickly
        return Angle(float(text.replace(",", ".")))
    plain = " ".join(text.translate(PLAIN).translate(_MARKS).replace("''", '"').split())
    body, sign, axis = _split_hemisphere(plain)
    if body[:1] in ("+", "-"):
        if axis:
            raise GeodesyError(
                "'{text}' has both a sign and a hemisphere. Keep one.", text=excerpt(text)
            )
        body, sign = body[1:].lstrip(), -1 if body[0] == "-" else 1
    if form == AngleFormat.GON:
        body = body.removesuffix("gon").removesuffix("g").rstrip()
    body = _MARK_BEFORE_FRACTION.sub(r"\1\3\2", body)
    if parts := _SEXAGESIMAL.fullmatch(body):
        if form in (AngleFormat.GON, AngleFormat.RADIANS):
            raise _not_an_angle(text)
        return Angle(sign * _from_parts([p for p in parts.groups() if p], text), axis)
    if not re.fullmatch(r"[\d.,]+(?:[eE][+-]?\d+)?", body, re.ASCII):
        raise _not_an_angle(text)
    return Angle(sign * _from_number(body, form, text), axis)


def parse_angle(text: str, form: AngleFormat = AngleFormat.AUTOMATIC) -> float:
    """Return the degrees in a text; see :func:`read_angle`."""
    return read_angle(text, form).degrees


def parse_latitude(text: str, form: AngleFormat = AngleFormat.AUTOMATIC) -> float:
    """Return a latitude, which is within ±90° and is not marked east or west."""
    value, axis = read_angle(text, form)
    if axis == "lon" or abs(value) > 90:
        raise GeodesyError("'{text}' is not a latitude from -90° to 90°.", text=excerpt(text))
    return value


def parse_longitude(text: str, form: AngleFormat = AngleFormat.AUTOMATIC) -> float:
    """Return a longitude, which is within ±360° and is not marked north or south."""
    value, axis = read_angle(text, form)
    if axis == "lat" or abs(value) > 360:
        raise GeodesyError("'{text}' is not a longitude from -360° to 360°.", text=excerpt(text))
    return value


def format_dms(
    degrees: float,
    decimals: int = 5,
    style: AngleStyle = AngleStyle.SYMBOLS_AND_LETTER,
    letters: str = "NS",
) -> str:
    """Write an angle, with ``letters`` for its positive and negative hemisphere; NaN is empty.

    The angle is rounded once, as a whole number of its last digit, so 60" cannot appear.

    >>> print(format_dms(-0.5, 1, AngleStyle.SYMBOLS_AND_SIGN))
    -0°30'00.0"
    """
    if not math.isfinite(degrees):
        return ""
    numerator, denominator = abs(float(degrees)).as_integer_ratio()
    units = (2 * numerator * 3600 * 10**decimals + denominator) // (2 * denominator)
    whole, fraction = divmod(units, 10**decimals)
    d, m = whole // 3600, f"{whole // 60 % 60:02d}"
    s = f"{whole % 60:02d}" + (f".{fraction:0{decimals}d}" if decimals else "")
    negative = bool(degrees < 0 and units)
    if style == AngleStyle.SYMBOLS_AND_LETTER:
        return f"{d}°{m}'{s}\"{letters[negative]}"
    marks = {AngleStyle.SPACES: (" ", " ", ""), AngleStyle.COLONS: (":", ":", "")}.get(
        style, "°'\""
    )
    return f"{'-' * negative}{d}{marks[0]}{m}{marks[1]}{s}{marks[2]}"


def hemisphere(word: str) -> tuple[int, str] | None:
    """Return the sign and the axis of a hemisphere's letter or abbreviation."""
    return _HEMISPHERES.get(word.replace(".", "").replace(" ", "").casefold())


def _split_hemisphere(text: str) -> tuple[str, int, str | None]:
    before, after = _BEFORE.match(text), _AFTER.search(text)
    for found in filter(None, (before, after)):
        word, rest = found[0], (text[: found.start()] + text[found.end() :]).strip()
        if found is after and "m" in rest.lower() and (rest[-1:].isdigit()) and word[0] in "sS":
            # In 51d06m43s the s is the seconds, and a hemisphere may follow it.
            word = word[1:]
        if meaning := hemisphere(word):
            return rest, *meaning
    return text, 1, None


def _from_parts(parts: list[str], text: str) -> float:
    """Degrees, minutes and seconds, of which only the last may have a fraction."""
    values = [float(part.replace(",", ".")) for part in parts]
    if not all(part.isdigit() for part in parts[:-1]):
        raise _not_an_angle(text)
    if any(value >= 60 for value in values[1:]):
        raise GeodesyError("'{text}' has minutes or seconds of 60 or more.", text=excerpt(text))
    total = 0.0
    for value in values:
        total = total * 60 + value
    return total / 60 ** (len(values) - 1)


def _from_number(body: str, form: AngleFormat, text: str) -> float:
    if body.count(".") + body.count(",") > 1:
        raise _not_an_angle(text)
    if form in (AngleFormat.DDMMSS, AngleFormat.DD_MMSS):
        # From the digits, since in binary 51.3 is 51°29'99.999…".
        whole, _, fraction = body.replace(",", ".").partition(".")
        if not (whole + fraction).isdigit():
            raise _not_an_angle(text)
        if form == AngleFormat.DD_MMSS:
            whole, fraction = whole + fraction[:4].ljust(4, "0"), fraction[4:]
        whole = whole.zfill(5)
        return _from_parts([whole[:-4], whole[-4:-2], f"{whole[-2:]}.{fraction}"], text)
    value = parse_number(body)
    if form == AngleFormat.GON:
        value = value * 9 / 10
    elif form == AngleFormat.RADIANS:
        value = math.degrees(value)
    if not math.isfinite(value):
        raise _not_an_angle(text)
    return value


def _not_an_angle(text: str) -> GeodesyError:
    return GeodesyError("'{text}' is not an angle.", text=excerpt(text))
