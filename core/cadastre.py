"""A parcel's area by Poland's cadastral regulation (Dz.U. 2024 poz. 219, § 16 and annex 3)."""

from __future__ import annotations

from .arrays import Array, Numbers, floats

#: The scale of PL-2000 on a zone's meridian.
M0 = 0.999923


def cadastral_distortion(north: Numbers, east: Numbers, zone: int) -> Array:
    """Return the regulation's σ in cm/km, in a zone from 5 to 8. Within 0.001 of GEONET's.

    >>> round(float(cadastral_distortion(5_800_000, 6_500_000, 6)), 3)
    -7.7
    """
    u = (floats(north) / M0 - 5_800_000) * 2e-6
    v = (floats(east) - zone * 1_000_000 - 500_000) / M0 * 2e-6
    return -7.7 + M0 * v**2 * (306.752873 - 0.312616 * u + 0.006382 * u**2 + 0.158591 * v**2)


def cadastral_area(area: Numbers, north: Numbers, east: Numbers, zone: int) -> Array:
    """Reduce an area in PL-2000 to the ellipsoid, given the mean of its boundary points."""
    m = 1 + cadastral_distortion(north, east, zone) * 1e-5
    return floats(area) - floats(area) * (m * m - 1)
