"""Why no pair of a control table's columns lies in a CRS: degrees, several zones or another CRS."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, permutations, product

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message, listed
from .column_values import ColumnValues, median
from .headers import read_heading

#: The rows that a refusal names, and the pairs that it tries in other CRSs.
_NAMED_ROWS, _TRIED_PAIRS = 20, 3

#: The numbers of two columns.
ColumnPair = tuple[int, int]
Middle = tuple[float, float]


class NewPairOutsideError(GeodesyError):
    """No pair of columns lies in a frame for the new coordinates.

    ``old`` is the middle of the old points, as easting and northing. ``others`` are those of the
    other pairs.
    """

    def __init__(self, message: Message, old: Middle, others: list[Middle]) -> None:
        super().__init__(message.template, **message.values)
        self.old, self.others = old, others


def old_outside_error(values: ColumnValues, pairs: Sequence[ColumnPair]) -> GeodesyError:
    """Return the error for pairs of which none lies in the layer's CRS."""
    return (
        _several_zones_error([values], pairs)
        or _any_degrees_error(values, pairs[:1])
        or GeodesyError(
            "The old coordinates do not lie in the area of {crs}, the CRS of the layer. Check "
            "the layer's CRS, AXIS_ORDER and COLUMNS. {others}",
            crs=values.frame.name,
            others=_fitting_elsewhere(values, pairs),
        )
    )


def new_outside_error(
    in_targets: Sequence[ColumnValues], old: ColumnPair, pairs: Sequence[ColumnPair]
) -> GeodesyError:
    """The same for the table as it reads in each possible target. ``old`` is north, then east."""
    values = in_targets[0]
    if cause := _several_zones_error(in_targets, pairs) or _any_degrees_error(values, pairs):
        return cause
    message = Message(
        "The new coordinates do not lie in the area of {crs}. Check TARGET_CRS and AXIS_ORDER. "
        "{others}",
        crs=values.frame.name,
        others=_fitting_elsewhere(values, pairs),
    )
    others = [_middle(values, pair) for pair in pairs]
    return NewPairOutsideError(message, _middle(values, old[::-1]), others)


def are_degrees(values: ColumnValues, pair: ColumnPair) -> bool:
    """Tell latitudes and longitudes by their size, and by their headings or their decimals."""
    is_headed = {read_heading(values.heading(i)).role for i in pair} == {"lat", "lon"}
    is_fine = all(values.most_decimals(i) > 4 or "°" in values.cells(i)[0] for i in pair)
    return (is_headed or is_fine) and not any(median(values.numbers(i)) > 180 for i in pair)


def degrees_error(values: ColumnValues, pair: ColumnPair) -> GeodesyError:
    """Return the error for a pair in degrees, where projected coordinates are needed."""
    return GeodesyError(
        "The columns {names} are in degrees, and a fit works in the plane. Make a layer of "
        "each pair with 'Import coordinate list', where COLUMNS such as id,north,east,-,- and "
        "id,-,-,lat,lon choose the pair. Bring the one in degrees into a projected CRS with "
        "'Migrate layer'. Then give the two as SOURCE and TARGET, in place of CONTROL.",
        names=values.named(pair),
    )


def _any_degrees_error(values: ColumnValues, pairs: Sequence[ColumnPair]) -> GeodesyError | None:
    degrees = [pair for pair in pairs if values.frame.projected and are_degrees(values, pair)]
    return degrees_error(values, degrees[0]) if degrees else None


def _several_zones_error(
    in_frames: Sequence[ColumnValues], pairs: Sequence[ColumnPair]
) -> GeodesyError | None:
    for values, pair in product(in_frames, pairs):
        if not values.frame.projected or are_degrees(values, pair):
            continue
        for east, north in permutations(values.numbers(i, values.frame.unit) for i in pair):
            is_outside = ~values.frame.near(east, north)
            if 0.5 < is_outside.mean() < 1:
                return GeodesyError(
                    "In the columns {names}, only some points lie in the area of {crs}. The rows "
                    "that begin with {rows} do not. {others} Delete the rows of the other "
                    "zones, or convert their coordinates. For a project or a folder, ALL_ZONES "
                    "takes old points in several zones.",
                    names=values.named(pair),
                    crs=values.frame.name,
                    rows=listed(compress(values.cells(0), is_outside), _NAMED_ROWS),
                    others=_fitting_elsewhere(values, [pair], is_outside),
                )
    return None


def _fitting_elsewhere(
    values: ColumnValues, pairs: Sequence[ColumnPair], rows: Array | slice = slice(None)
) -> Message | str:
    for pair in pairs[:_TRIED_PAIRS]:
        if others := values.frame.elsewhere(*(values.numbers(index)[rows] for index in pair)):
            return Message("The numbers fit {others}.", others=others)
    return ""


def _middle(values: ColumnValues, pair: ColumnPair) -> Middle:
    first, second = map(values.numbers, pair)
    known = np.isfinite(first + second)
    if not known.any():
        return np.nan, np.nan
    return float(np.median(first[known])), float(np.median(second[known]))
