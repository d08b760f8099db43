"""Settings that are given beside a saved transformation, and say something else."""

from __future__ import annotations

from typing import Any

import numpy as np

from ...core.messages import GeodesyError, ParameterId
from ...crs.definition import same_crs
from ...host.log import Log
from ...layers.common_points import in_use
from ..fits.control_points import ControlFile
from ..migration import MigrationSettings
from ..sets.given_set import at_epoch
from .entries import numbers_entry
from .saved_transformation import SavedTransformation
from .transformation_file import TransformationFile


def refuse_contradictions(
    saved: SavedTransformation, given: MigrationSettings, exclude: Any, log: Log
) -> None:
    """Raise for a setting that is neither at its default nor what the file has.

    A dialog hands on its defaults as if they were chosen, so those cannot count.
    """
    file, usual = saved.file, MigrationSettings()
    has_fit, quiet = file.points is not None, log.silent()
    table = "CONTROL" if isinstance(given.control, ControlFile) else "SOURCE"
    differs = {
        "TARGET_CRS": given.target_crs is not None and not same_crs(given.target_crs, saved.end),
        "EXCLUDE": _excludes_others(file, exclude),
        table: _has_other_points(file, given, quiet),
        "INTERPOLATION": has_fit
        and given.interpolation not in (usual.interpolation, file.interpolation),
        "TOLERANCE": has_fit and given.tolerance not in (usual.tolerance, file.tolerance),
        "CORRECTION": given.correction not in (usual.correction, file.correction),
        "OPERATION": _has_other_set(file, given, quiet),
        "SHIFT_GRID": given.grid is not None and not file.grid_name,
        "EPOCH": given.epoch not in (usual.epoch, file.epoch),
        "VERTICAL": given.vertical not in (usual.vertical, saved.vertical),
    }
    for name in filter(differs.get, differs):
        raise GeodesyError(
            "{setting} contradicts the saved transformation {name}, which needs no other setting. "
            "Leave it at its default, or clear TRANSFORMATION.",
            setting=ParameterId(name),
            name=file.name,
        )


def _excludes_others(file: TransformationFile, exclude: Any) -> bool:
    if exclude is None or file.points is None:
        return exclude is not None
    ids = file.points.ids
    return not np.array_equal(in_use(ids, exclude, set(ids)), file.points.used)


def _has_other_points(file: TransformationFile, given: MigrationSettings, log: Log) -> bool:
    """The same table may be given without EXCLUDE: the file knows which points were left out."""
    if given.control is None or (own := file.points) is None:
        return given.control is not None
    zones = [zone.crs for zone in own.other_zones] if file.all_zones else None
    try:
        points = given.control.placed(file.source_crs, file.target_crs, list, log, zones).points
    except GeodesyError:
        return True
    return not (
        points.ids == own.ids
        and np.array_equal(points.source, own.source)
        and np.array_equal(points.target, own.target)
        and points.used[own.used].all()
    )


def _has_other_set(file: TransformationFile, given: MigrationSettings, log: Log) -> bool:
    if given.operation is None or file.change is None:
        return given.operation is not None
    helmert = at_epoch(given.operation, file.epoch, log).helmert
    return numbers_entry(helmert) != numbers_entry(file.change.parameters.helmert)
