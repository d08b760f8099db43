"""Textbook formulas in 40-digit arithmetic, and published points."""

from decimal import Decimal

import mpmath as mp

mp.mp.dps = 40


def dms(d, m, s):
    return d + m / 60 + s / 3600


def unpack(text):
    """Degrees from DDD.MMSSsss."""
    degrees, rest = divmod(abs(Decimal(text)) * 10000, 10000)
    return float(dms(degrees, *divmod(rest, 100))) * (-1 if text.startswith("-") else 1)


# Muszyński's point P and a control point of G-1.10: latitude, longitude, height.
P_GRS80 = (dms(51, 6, 43.7823), dms(16, 59, 19.8847), 153.126)
P_KRASOWSKI = (dms(51, 6, 45.02658), dms(16, 59, 26.30790), 115.043)
P_XYZ = (3837326.2724, 1172372.3668, 4941506.9238)
CONTROL_GRS80 = (50, 16, 300)
CONTROL_KRASOWSKI = (dms(50, 0, 1.343186), dms(16, 0, 6.268112), 259.5263)


def rad(degrees):
    return mp.radians(mp.mpf(float(degrees)))


def shape(ellipsoid):
    """a and e²."""
    f = mp.mpf(ellipsoid.flattening)
    return mp.mpf(ellipsoid.semimajor_axis), f * (2 - f)


def radii(lat, ellipsoid):
    """M and N."""
    a, e2 = shape(ellipsoid)
    w = mp.sqrt(1 - e2 * mp.sin(rad(lat)) ** 2)
    return a * (1 - e2) / w**3, a / w


def ecef(lat, lon, h, ellipsoid):
    n, h = radii(lat, ellipsoid)[1], mp.mpf(float(h))
    r = (n + h) * mp.cos(rad(lat))
    z = (n * (1 - shape(ellipsoid)[1]) + h) * mp.sin(rad(lat))
    return r * mp.cos(rad(lon)), r * mp.sin(rad(lon)), z


def meridian_arc(lat, ellipsoid):
    """From the equator, by the elliptic integral of the second kind."""
    a, e2 = shape(ellipsoid)
    s, c = mp.sin(rad(lat)), mp.cos(rad(lat))
    return a * (mp.ellipe(rad(lat), e2) - e2 * s * c / mp.sqrt(1 - e2 * s * s))


def distance(got, expected):
    return float(mp.sqrt(sum((mp.mpf(float(g)) - e) ** 2 for g, e in zip(got, expected))))
