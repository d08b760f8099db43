"""The numbers that programs write where a height is unknown."""

from __future__ import annotations

import numpy as np

from .arrays import Array

_NINES = (999, 999.9, 999.99, 999.999, 9999, 9999.9, 9999.99, 9999.999, 99999, 999999, 9999999)
#: Of the integer types.
_ENDS = (-32768, -32767, 32767, 65535, -(2**31), 2**31 - 1, 2**32 - 1)
_USUAL = np.sort([*(-n for n in _NINES), *_NINES[4:], *_ENDS])
#: From here on, any number is one: the ends of the floating-point types, and 1e30.
_HUGE = 1e20
#: What single precision makes of a number.
_ROUNDING = 1e-7


def may_be_placeholder(heights: Array) -> Array:
    """Mark the heights outside the range in which there is none."""
    return (heights <= -999) | (heights >= 9999)


def is_placeholder(heights: Array) -> Array:
    """Mark them.

    >>> is_placeholder(np.array([-9999, -3.4e38, 999, -9998.85, np.nan])).tolist()
    [True, True, False, False, False]
    """
    marked = may_be_placeholder(heights)
    if marked.any():
        far = heights[marked].astype(float)
        nearest = _USUAL[np.searchsorted((_USUAL[1:] + _USUAL[:-1]) / 2, far)]
        is_usual = (np.abs(far - nearest) <= _ROUNDING * np.abs(nearest)) | (np.abs(far) >= _HUGE)
        marked[marked] = is_usual & np.isfinite(far)
    return marked
