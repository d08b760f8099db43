"""What column headings mean, in English, Polish, Ukrainian and Croatian."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from ...core.angles import AngleFormat
from ...core.numbers import MAX_LENGTH

OLD, NEW, LOCAL, ANGLES, UKLAD_1965 = "old", "new", "local", "angles", "1965"
#: Patterns of folded words. The systems' are also those of EPSG's names for their CRSs.
_MARKS = {
    OLD: r"old|source|src|from|before|orig\w*|initial|input|pixel"
    r"|pierw\w*|star(?:[aeioy]\w*)?|st|przed|zrodl\w*|wejsc\w*|prije|izvor\w*|polaz\w*"
    r"|стар\w*|ст|вих\w*|вхід\w*|исх\w*|почат\w*",
    NEW: r"new|target|tgt|dest|destination|dst|to|after|output|map"
    r"|wtor\w*|wt|no[vw](?:[aeioy]\w*)?|po|docel\w*|aktual\w*|poslije|cilj\w*"
    r"|нов\w*|ціль\w*",
    LOCAL: r"local|loc|lokal\w*|lok|miejsk\w*|mjesn\w*|лок\w*|місц\w*|умов\w*",
    "1942": r"(?:19)?42|pulkovo|пулково",
    "1963": r"(?:19)?63",
    UKLAD_1965: r"(?:19)?65",
    "1992": r"(?:19)?92",
    "2000": r"2000|ucs|usk|уск",
    "regional": r"мск|msk|lcs",
    "HDKS": r"hdks|1901|mgi|bessel",
    "HTRS96": r"htrs|96",
    "WGS84": r"wgs|84",
    "ETRS89": r"etrs|etrf|89",
}
#: Words that only say that there is a system.
_SYSTEM = (
    r"uklad\w*|ukl|u|system|sustav\w*|систем\w*|sk|ск|ck|cs|epsg|pl|puwg|gk|tm|тм|strefa|zon[ae]"
)
_AXIS = r"[xyхуbl]|north(?:ing)?|east(?:ing)?|lat|lon|[ne]"
#: A mark may be joined to its axis, as in Xold and sourceX.
_JOINED = {
    mark: re.compile(rf"({_AXIS})??(?:{pattern})({_AXIS})?")
    for mark, pattern in {**_MARKS, "": _SYSTEM}.items()
}
#: Xp and Xw, for pierwotny and wtórny; Xs and Xn, for stary and nowy; Xs and Xt; X and X′.
_INITIALS = {**dict.fromkeys("psс", OLD), **dict.fromkeys("wntн'′’", NEW)}
_WITH_INITIAL = re.compile(rf"\s*([xyху])[\s_.(-]*([{''.join(_INITIALS)}])\)?(?![^\W\d_])")
PAIRS = (("lat", "lon"), ("north", "east"), ("x", "y"))
METRES_PER_UNIT = {"m": 1.0, "km": 1e3, "cm": 1e-2, "mm": 1e-3, "ft": 0.3048}
ANGLE_UNITS = {"gon": AngleFormat.GON, "rad": AngleFormat.RADIANS}


def folded(text: str) -> str:
    """Return text in lower case, without accents."""
    text = unicodedata.normalize("NFKD", text.replace("№", " nr ").casefold())
    plain = "".join(c for c in text if not unicodedata.combining(c))
    return plain.replace("ł", "l").replace("đ", "d")


def word_table(words_by_meaning: dict[str, str]) -> dict[str, str]:
    """Return the meaning of each word."""
    return {w: key for key, words in words_by_meaning.items() for w in folded(words).split()}


def words_of(text: str) -> list[str]:
    """Return the runs of letters."""
    parted = re.sub(r"(?<=[A-Za-z][a-z]{2})(?=[A-Z][a-z]{2})", " ", text[:MAX_LENGTH])  # EllHeight
    return re.findall(r"[^\W\d_]+", re.sub(r"\bn\.? ?p\.? ?m\b", "npm", folded(parted)))


def split_marks(heading: str) -> tuple[str, frozenset[str]]:
    """Return what is left of a heading without its marks, and the marks.

    >>> [(rest.split(), sorted(marks)) for rest, marks in map(split_marks, ["Xw [m]", "Y_СК-42"])]
    [(['x', '[m]'], ['new']), (['y_', '-'], ['1942'])]
    """
    text, marks = folded(heading[:MAX_LENGTH]), set()
    if initial := _WITH_INITIAL.match(text):
        text, marks = initial[1] + text[initial.end() :], {_INITIALS[initial[2]]}

    def unmarked(word: re.Match[str]) -> str:
        for mark, pattern in _JOINED.items():
            if found := pattern.fullmatch(word[0]):
                marks.add(mark)
                return f" {found[1] or ''} {found[2] or ''} "
        if re.fullmatch(r"\d{4,5}", word[0]):  # an EPSG code
            marks.add(word[0])
        return word[0]

    return re.sub(r"[^\W\d_]+|\d+", unmarked, text), frozenset(marks - {""})


def marks_in(text: str) -> frozenset[str]:
    """Return the marks of a heading, or of a CRS's name."""
    return split_marks(text)[1]


# Single Cyrillic letters are there because they are typed for their Latin twins.
_ROLES = word_table(
    {
        "id": "id nr no num number numer lp point pt pnt pkt punkt punktu pid pointid station "
        "stacja номер пункт пункту точка точки ід broj br točka točke oznaka",
        "name": "name label nazwa назва naziv ime",
        "lat": "lat latitude b в fi phi φ szerokość szer широта širina",
        "lon": "lon long lng longitude l la lam lambda λ długość dł dług довгота долгота dužina "
        "duljina",
        "north": "north northing n mapy północ північ sjever",
        "east": "east easting e mapx wschód схід istok",
        "h": "h н hgt height elev elevation alt altitude hel hell wysokość wys rzędna висота "
        "высота відмітка visina kota ht hght elv rl hn hnorm hort horto hkr wysok rzęd vis вис "
        "відм отметка отм ellh ellht ellhgt elh helip orthoh orthh",
        "x": "x х",
        "y": "y у",
        "z": "z",
    }
)
_UNITS = word_table(
    {
        "m": "m м meter meters metre metres metry metri метри",
        "km": "km км",
        "cm": "cm см",
        "mm": "mm мм",
        "ft": "ft feet foot ftus usft",
        "deg": "d dd deg degree degrees decimal st stopnie град градуси stupnjevi",
        "min": "min minutes хв",
        "sec": "s sec sek seconds сек",
        "gon": "g gon gons grad grads grady",
        "rad": "rad radian radians radiany рад",
        "dms": "dms ddmmss dddmmss mmss ddmm dddmm gms",
    }
)
# Words that may stand beside a name without changing it, as do _KINDS. "lat_error" is no latitude.
_QUALIFIERS = frozenset(
    folded(
        "geodetic geographic el coord coordinate ecef geocentric wgs etrs etrf grs gps gnss "
        "pl puwg htrs tm utm sk ucs geograficzna geodezyjna współrzędna wsp географічна "
        "геодезична координата ск уск geografska geodetska zemljopisna koordinata geo nh "
        "terenu ground local"
    ).split()
)
_KINDS = word_table(
    {
        "ellipsoidal": "ellipsoidal ellipsoid ell ellip ellips hel hell elipsoidalna elipsoidna "
        "ellh ellht ellhgt elh helip elip elips еліпсоїдальна еліпсоїдна еліпс",
        "sea": "ortho orthometric ort orto normal norm msl amsl asl npm above sea level normalna "
        "ortometryczna nadmorska nadm ortometrijska нормальна абс абсолютна балтійська бсв hn "
        "hnorm hort horto hkr kron evrf hvrs orthoh orthh",
    }
)
# Observations, velocities and differences.
_OTHER_THINGS = frozenset(
    folded(
        "hz v sd hd vd ha va za vz zenith dist distance slope azimuth bearing angle direction "
        "kierunek kąt odległość odl skośna azymut кут відстань напрямок kut pravac udaljenost "
        "vx vy ve vn vu velocity dx dy dz de dn"
    ).split()
)
_NO_HEIGHTS = _OTHER_THINGS | frozenset(
    folded(
        "code kod код šifra class type fid source sourcex sourcey pixelx pixely enable "
        "residual error accuracy rms sigma sdn sde mp mx my pdop hdop satellites date time "
        "year epoch rok data area"
    ).split()
)


class Heading(NamedTuple):
    """A role such as ``lat`` or ``x``, or ``-`` if none is known; and the unit, if stated."""

    role: str = "-"
    unit: str = ""
    #: Whether it names a coordinate only with a mark of its system, as X_old and Xp do.
    is_marked: bool = False


def read_heading(text: str) -> Heading:
    """Read one heading.

    >>> [read_heading(text)[:2] for text in ("Szerokość geograficzna [°]", "X2000 (km)", "Yw")]
    [('lat', ''), ('x', 'km'), ('y', '')]
    """
    plain = _plain_heading(text)
    if plain.role != "-":
        return plain
    marked = _plain_heading(split_marks(text)[0])._replace(is_marked=True)
    return marked if any(marked.role in pair for pair in PAIRS) else plain


def _plain_heading(text: str) -> Heading:
    if text.strip() == "#":
        return Heading("id")
    outside = words_of(re.sub(r"[\[(].*", "", text))
    units = [_UNITS[word] for word in words_of(text) if word in _UNITS]
    roles = {
        _ROLES.get(word, "-")
        for word in outside
        if word in _ROLES or not (word in _QUALIFIERS or word in _UNITS or word in _KINDS)
    }
    if roles & {"north", "east", "lat", "lon", "h"}:  # "X/Easting"
        roles -= {"x", "y", "z"}
    if roles > {"id"} and len(roles) == 2:  # "point name", "POINT_X"
        roles.remove("id")
    if len(roles) != 1:
        return Heading()
    role = roles.pop()
    # "X (north)" settles the order of the axes.
    named = {_ROLES.get(word) for word in words_of(text)} & {"north", "east"}
    if role in ("x", "y") and len(named) == 1:
        role = "north" if "north" in named else "east"
    return Heading(role, "dms" if "dms" in units else units[0] if units else "")


def names_coordinates(cells: Sequence[str]) -> bool:
    """Tell whether cells are a header that names a pair of coordinates."""
    roles = {read_heading(cell).role for cell in cells}
    return any({*pair} <= roles for pair in PAIRS)


def names_other_things(cells: Sequence[str]) -> bool:
    """Tell whether cells are a header of observations or velocities."""
    return sum(bool(_OTHER_THINGS.intersection(words_of(cell))) for cell in cells) >= 2


def height_kind(heading: str) -> bool | None:
    """Return True for heights above sea level, False for ellipsoidal ones, None if not said."""
    kinds = {_KINDS[word] for word in words_of(heading) if word in _KINDS}
    return "ellipsoidal" not in kinds if kinds else None


def is_no_height(heading: str) -> bool:
    """Tell whether a heading is known to mean something else than a height."""
    is_other = read_heading(heading).role not in ("-", "h", "z")
    return is_other or bool(_NO_HEIGHTS.intersection(words_of(heading)))


def is_ordinal(heading: str) -> bool:
    """Tell whether a heading is that of a row's running number."""
    return "".join(words_of(heading)) in ("num", "lp", "rbr", "rb", "rednibroj", "nrпп", "nrзп")


def is_unit_row(cells: Sequence[str]) -> bool:
    """Tell whether cells hold units alone, as on a second line of a header."""
    text = " ".join(cells)
    return not re.search(r"\d", text) and all(word in _UNITS for word in words_of(text))


def join_words(cells: Sequence[str]) -> list[str]:
    """Put headings that were split at spaces together again: "Nr", "punktu" is one."""
    joined: list[str] = []
    for cell in cells:
        both = f"{joined[-1]} {cell}" if joined else ""
        own, role = read_heading(cell).role, read_heading(both).role
        continues = (own == "-" or own == role == "id") and words_of(cell)
        if role != "-" and (continues or read_heading(joined[-1]).role == "-"):
            joined[-1] = both
        else:
            joined.append(cell)
    return joined
