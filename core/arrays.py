"""Broadcasting, and evaluation in blocks that stay in the processor's cache."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np

Array = np.ndarray
#: A number, or anything that numpy turns into an array of numbers.
Numbers = Any
Triple = tuple[Array, Array, Array]
#: Is called now and then in long work, and raises to end it.
Checkpoint = Callable[[], None]

BLOCK = 8192


def floats(values: Numbers) -> Array:
    """Return float64 values, so that float32 input loses nothing more on the way."""
    return np.asarray(values, dtype=np.float64)


def blockwise(kernel: Callable[..., Sequence[Array]], *inputs: Numbers) -> Any:
    """Apply a kernel on flat arrays to broadcast inputs, and return a tuple of its results.

    Scalars in give scalars out. The kernel must leave its arguments unchanged.
    """
    arrays = np.broadcast_arrays(*map(floats, inputs))
    shape, size = arrays[0].shape, arrays[0].size
    flat = [array.reshape(-1) for array in arrays]
    with np.errstate(all="ignore"):
        if size <= BLOCK:
            return tuple(result.reshape(shape)[()] for result in kernel(*flat))
        outputs: list[Array] = []
        for start in range(0, size, BLOCK):
            block = slice(start, start + BLOCK)
            results = kernel(*(array[block] for array in flat))
            outputs = outputs or [np.empty(size) for _ in results]
            for output, result in zip(outputs, results):
                output[block] = result
    return tuple(output.reshape(shape) for output in outputs)


def largest(values: Array) -> float:
    """Return the largest magnitude, NaN aside; 0 if there is none."""
    high = np.fmax.reduce(values, axis=None, initial=0.0)
    return float(max(high, -np.fmin.reduce(values, axis=None, initial=0.0)))
