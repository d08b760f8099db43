"""Named ellipsoids, and ellipsoids given as text.

Defining values are EPSG's. The four without an EPSG code are from Table 1 of Muszyński (2011).
"""

from __future__ import annotations

from typing import Callable, NamedTuple

from .ellipsoid import Ellipsoid
from .messages import GeodesyError, excerpt
from .numbers import parse_number
from .proj_string import split_proj_string

#: Moritz (1980).
GRS80 = Ellipsoid("GRS80", 6378137.0, 1 / 298.257222101, gm=3.986005e14, omega=7.292115e-5)
#: NIMA TR8350.2.
WGS84 = Ellipsoid("WGS84", 6378137.0, 1 / 298.257223563, gm=3.986004418e14, omega=7.292115e-5)
KRASOWSKI = Ellipsoid("Krasowski", 6378245.0, 1 / 298.3)
BESSEL = Ellipsoid("Bessel", 6377397.155, 1 / 299.1528128)


class Entry(NamedTuple):
    """An ellipsoid, its EPSG code if it has one, and its other names, separated by spaces."""

    ellipsoid: Ellipsoid
    epsg: int | None
    aliases: str


_rf = Ellipsoid.from_inverse_flattening

CATALOGUE = (
    Entry(GRS80, 7019, "GRS1980 GeodeticReferenceSystem1980"),
    Entry(WGS84, 7030, "WGS1984 WorldGeodeticSystem1984"),
    Entry(
        KRASOWSKI,
        7024,
        "krass Krassowski Krassowsky Krasowsky Krassovsky Krasovsky Krassovski Krasovski "
        "Krasovskiy Krasovskij Krasowskiego Красовського Красовський Красовского",
    ),
    Entry(BESSEL, 7004, "Bessel1841 Bessela Бесселя"),
    Entry(_rf("Airy 1830", 6377563.396, 299.3249646), 7001, "Airy"),
    Entry(_rf("Australian National", 6378160.0, 298.25), 7003, "aust_SA ANS"),
    Entry(Ellipsoid.from_axes("Clarke 1866", 6378206.4, 6356583.8), 7008, "clrk66"),
    Entry(_rf("Clarke 1880", 6378249.145, 293.465), 7012, "Clarke1880RGS"),
    Entry(_rf("Clarke 1880 modified", 6378249.145, 293.4663), None, "clrk80 ModifiedClarke1880"),
    Entry(_rf("Everest 1830", 6377276.345, 300.8017), 7015, "Everest evrst30"),
    Entry(_rf("GRS67", 6378160.0, 298.247167427), 7036, "GRS1967"),
    Entry(_rf("Helmert 1906", 6378200.0, 298.3), 7020, "Helmert"),
    Entry(_rf("International 1924", 6378388.0, 297.0), 7022, "International intl Hayford"),
    Entry(_rf("Mercury 1960", 6378166.0, 298.3), None, "Mercury fschr60 Fischer1960"),
    Entry(_rf("Mercury 1968 modified", 6378150.0, 298.3), None, "ModifiedMercury fschr68"),
    Entry(_rf("South American 1969", 6378160.0, 298.25), 7050, "SouthAmerican SAD69"),
    Entry(_rf("TOPEX/Poseidon", 6378136.3, 298.257), None, "TOPEX TOPEXPoseidon1992"),
    Entry(_rf("WGS66", 6378145.0, 298.25), 7025, "WGS1966 NWL9D"),
    Entry(_rf("WGS72", 6378135.0, 298.26), 7043, "WGS1972"),
)

# What a name may be followed by.
_ENDINGS = {"krasowski": "1940", "australiannational": "spheroid", "mercury1968modified": "1968"}


def name_key(name: str) -> str:
    """Reduce a name to its letters and digits, in lower case."""
    return "".join(filter(str.isalnum, name.casefold()))


def find_ellipsoid(text: str) -> Ellipsoid | None:
    """Return the ellipsoid that a name, an alias, ``EPSG:7024`` or ``+a=… +rf=…`` stands for.

    An unknown name gives None; a faulty definition raises GeodesyError.

    >>> find_ellipsoid("krassovsky 1940") is KRASOWSKI
    True
    """
    if "=" in text:
        return _from_definition(text)
    key = name_key(text)
    for ellipsoid, epsg, aliases in CATALOGUE:
        names = [name_key(name) for name in (ellipsoid.name, *aliases.split())]
        names += [name + _ENDINGS.get(names[0], "") for name in names]
        if key in names or (epsg and key == f"epsg{epsg}"):
            return ellipsoid
    return None


def catalogued(name: str, a: float, rf: float | None, b: float | None) -> Ellipsoid:
    """Return the ellipsoid that a database gives by 1/f, else by b, else as a sphere.

    Where the catalogue has its shape, that entry is returned, with its GM and ω.
    """
    ellipsoid = Ellipsoid(name, a, 1 / rf) if rf else Ellipsoid.from_axes(name, a, b or a)
    for entry in CATALOGUE:
        if entry.ellipsoid.same_shape(ellipsoid, 1e-8):
            return entry.ellipsoid
    return ellipsoid


def _from_definition(text: str) -> Ellipsoid | None:
    words = split_proj_string(text)
    if set(words) == {"ellps"}:
        return None if "=" in words["ellps"] else find_ellipsoid(words["ellps"])
    if set(words) == {"r"}:
        return Ellipsoid(text, parse_number(words["r"]), 0.0)
    builders: dict[str, Callable[[str, float, float], Ellipsoid]] = {
        "rf": Ellipsoid.from_inverse_flattening,
        "b": Ellipsoid.from_axes,
        "f": Ellipsoid,
        "es": Ellipsoid.from_eccentricity_squared,
    }
    for shape, build in builders.items():
        if set(words) == {"a", shape}:
            return build(text, parse_number(words["a"]), parse_number(words[shape]))
    raise GeodesyError(
        "'{text}' does not define an ellipsoid. Give +a with one of +rf, +b, +f and +es, "
        "or +R for a sphere.",
        text=excerpt(text),
    )
