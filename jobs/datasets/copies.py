"""The copies that a project or a folder needs: which kind each file gets, and writing one."""

from __future__ import annotations

import os
from collections.abc import Collection, Sequence

from ...core.messages import GeodesyError, listed
from ...host.log import Log
from ...layers.output.errors import writing
from ...layers.output.pending_files import PendingFolder
from ...transform.migration import Migration
from ..checksums import checksums, files_of
from ..outcome import Outcome
from .conversions import ConvertedCopy
from .dataset_copy import CopyPath, DatasetCopy, HeightChoice
from .geopackages import GeoPackageCopy
from .lists import ListCopy
from .rasters_and_drawings import DrawingCopy, RasterCopy
from .shapefiles import ShapefileCopy
from .source_crs import SourceCrs
from .stored_layer import DatasetLayer, StorageKind

#: The share of the progress bar that the checks have, before anything is written.
CHECKING = 0.05
COPIES = {
    StorageKind.GEOPACKAGE: GeoPackageCopy,
    StorageKind.SHAPEFILE: ShapefileCopy,
    StorageKind.DRAWING: DrawingCopy,
    StorageKind.RASTER: RasterCopy,
    StorageKind.LIST: ListCopy,
    StorageKind.OTHER: ConvertedCopy,
}


def copies_for(layers: list[DatasetLayer], crs: SourceCrs, log: Log) -> list[DatasetCopy]:
    """Return the copies that one file needs, for the layers that show it."""
    is_package = layers[0].store is StorageKind.GEOPACKAGE
    if is_package and all(layer.has_geometry and not crs.holds(layer.crs) for layer in layers):
        return []
    copy = COPIES[layers[0].store](layers, crs, log)
    if isinstance(copy, GeoPackageCopy) and copy.leftovers:
        return [copy, ConvertedCopy(copy.leftovers, crs, log)]
    return [copy]


def write_copy(
    dataset: DatasetCopy, place: CopyPath, migration: Migration, heights: HeightChoice, log: Log
) -> list[Outcome]:
    """Write one, and return what became of its layers."""
    with writing(place.name):
        os.makedirs(os.path.dirname(place.path), exist_ok=True)
    return list(dataset.write(place, migration, heights, log))


def with_checksums(
    outcomes: Sequence[Outcome],
    old: Sequence[str],
    new: Sequence[str],
    folder: PendingFolder,
    log: Log,
) -> list[Outcome]:
    """Give one file's outcomes the checksums of its ``old`` parts, and of its ``new`` datasets."""
    sources = checksums(old, log)
    results = checksums(files_of(*new), log, folder.path, folder.label)
    return [one._replace(sources=sources, results=results) for one in outcomes]


def check_heights(heights: HeightChoice, fields: Collection[str], rasters: Sequence[str]) -> None:
    """Refuse names that are none of the casefolded ``fields`` or the ``rasters`` that move."""
    if unknown := [name for name in heights.fields if name.casefold() not in fields]:
        raise GeodesyError(
            "HEIGHT_FIELDS: no layer that moves has a field '{name}'. Check the spelling.",
            name=unknown[0],
        )
    if unknown := [name for name in heights.terrains if name not in rasters]:
        raise GeodesyError(
            "TERRAINS: '{name}' is none of the raster layers that move: {names}.",
            name=unknown[0],
            names=listed(rasters) or "—",
        )


def warn_of_terrains(names: Sequence[str], heights: HeightChoice, log: Log) -> None:
    """Name the rasters that are most likely terrains, unless the user has chosen some."""
    if names and not heights.terrains:
        log.warn(
            "These rasters may hold heights, which are not converted: {names}. If they do, name "
            "them in TERRAINS.",
            names=listed(names),
        )
