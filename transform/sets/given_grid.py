"""The grid in SHIFT_GRID: whether it fits two CRSs, and in which direction."""

from __future__ import annotations

from ...core.messages import GeodesyError, ParameterId, errors_named
from ...crs.definition import Crs
from ...crs.grid_file import GridFile
from ...crs.projection import number_1965
from ...host.log import Log
from ...layers.footprint import Footprint
from ..steps.grid_shift import GridShift, as_parameter_set
from .direction import directed


def directed_grid(
    grid: GridFile, target: Crs, footprint: Footprint, log: Log, *, reverse: bool
) -> GridShift:
    """Take the direction that the CRSs imply; ``reverse`` decides where they imply none."""
    source, made_from = footprint.crs, grid.made_for[0]
    for crs in (one for one in (source, target) if one.geocentric):
        raise GeodesyError(
            "A grid holds no heights, and {crs} is geocentric. Use a parameter set.", crs=crs.label
        )
    if made_from and not made_from.same_on_map(source):
        reverse = reverse or made_from.same_on_map(target)
    with errors_named(ParameterId("SHIFT_GRID")):
        parameters = as_parameter_set(grid, source, target)
        change = directed(parameters, target, footprint, log, reverse=reverse)
    shift = GridShift(change.parameters, source, target, reverse=change.reverse, grid=grid)
    _refuse_other_zone(shift)
    _warn_of_direction(shift, log)
    return shift


def _refuse_other_zone(shift: GridShift) -> None:
    """A grid of ours for układ 1965 holds one zone's correction, which suits no other CRS."""
    made_for = shift.grid.made_for[:: -1 if shift.reverse else 1]
    for own, crs in zip(made_for, (shift.source, shift.target)):
        if own and number_1965(own) != number_1965(crs):
            raise GeodesyError(
                "The grid {name} was saved for {own}, and would put {crs} up to 1 m off, since "
                "each zone of układ 1965 has its own correction. Save a grid for that CRS.",
                name=shift.grid.name,
                own=own.label,
                crs=crs.label,
            )


def _warn_of_direction(shift: GridShift, log: Log) -> None:
    """Most grids lead from an older datum to a newer one, which has the higher EPSG code."""
    source, target = shift.source, shift.target
    is_told = any(shift.grid.crss) or not source.ellipsoid.same_shape(target.ellipsoid)
    if is_told or shift.reverse or not (source.known_datum and target.known_datum):
        return
    first, second = (int(side.crs[5:]) for side in (source.known_datum, target.known_datum))
    if first > second:
        log.warn(
            "The grid {name} does not say which datum it starts from, and is applied forwards. If "
            "it was made for the way from {target} to {source}, turn REVERSE on.",
            name=shift.grid.name,
            source=source.datum,
            target=target.datum,
        )
