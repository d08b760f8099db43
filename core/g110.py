"""Poland's official link between Krasowski and GRS80: guideline G-1.10 (GUGiK)."""

from __future__ import annotations

import numpy as np

from .arrays import Numbers, Triple
from .catalogue import GRS80, KRASOWSKI
from .datum import DatumShift
from .helmert import Affine, Convention, Helmert

# The guideline's matrices less the identity: X_K = C·X_G + T and X_G = D·(X_K - T).
_C = 1e-6 * np.array(
    [
        [0.84076440, 4.08960694, 0.25613907],
        [-4.08960650, 0.84076292, -1.73888787],
        [-0.25614618, 1.73888682, 0.84077125],
    ]
)
_D = 1e-6 * np.array(
    [
        [-0.84078048, -4.08959962, -0.25614575],
        [4.08960007, -0.84078196, 1.73888389],
        [0.25613864, -1.73888494, -0.84077363],
    ]
)
_T = (-33.4297, 146.5746, 76.2865)

TO_KRASOWSKI = Affine(_C, np.array(_T))
TO_GRS80 = Affine(_D, -(_T + _D @ _T))

#: GRS80 to Krasowski as seven numbers, for display. They agree with the matrices to 0.1 mm.
SEVEN_PARAMETERS = Helmert(
    _T, (-0.35867, -0.05283, 0.84354), 0.8407728, Convention.COORDINATE_FRAME
)


def krasowski_to_grs80(lat: Numbers, lon: Numbers, h: Numbers) -> Triple:
    """Return latitude, longitude (degrees) and ellipsoidal height (metres) on GRS80.

    >>> round(float(krasowski_to_grs80(51.11250738, 16.99064108, 115.043)[2]), 2)
    153.13
    """
    return DatumShift(KRASOWSKI, TO_GRS80, GRS80).apply(lat, lon, h)


def grs80_to_krasowski(lat: Numbers, lon: Numbers, h: Numbers) -> Triple:
    """Return latitude, longitude (degrees) and ellipsoidal height (metres) on Krasowski."""
    return DatumShift(GRS80, TO_KRASOWSKI, KRASOWSKI).apply(lat, lon, h)
