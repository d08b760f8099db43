"""Layers that are not to move, and whose numbers show that their CRS is wrong."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError, Message
from ...crs.definition import on_ellipsoid
from ...crs.zones import Zone
from ...host.log import Log
from ...layers.sample import LayerSample
from ..datasets.rasters_and_drawings import sample_of, sheet_of
from ..datasets.stored_layer import StoredLayer
from .project_layer import ProjectLayer, StorageKind
from .project_notes import not_moved


def in_wrong_crs(layers: Iterable[ProjectLayer], log: Log) -> dict[ProjectLayer, Message]:
    """Return the warning for each layer whose coordinates fit a national grid, and not its CRS."""
    found = {}
    for layer in layers:
        log.stop_if_cancelled()
        if layer.has_geometry and (crs := on_ellipsoid(layer.crs)):
            x, y = _sample(layer).T
            if x.size and (cause := Zone(crs).contradiction(x, y, must_fit_another=True)):
                found[layer] = not_moved(layer.name, cause)
    return found


def refuse_misplaced(warnings: dict[ProjectLayer, Message]) -> None:
    """Where nothing can move, a layer in a wrong CRS is the likely cause."""
    for warning in warnings.values():
        raise GeodesyError("Nothing in the project can be moved. {cause}", cause=warning)


def _sample(layer: ProjectLayer) -> Array:
    """Only local files and temporary layers are opened, and one that is broken tells nothing."""
    with suppress(GeodesyError):
        if layer.store is StorageKind.RASTER and layer.path:
            return sample_of(sheet_of(layer))
        is_features = layer.store in (
            StorageKind.GEOPACKAGE,
            StorageKind.SHAPEFILE,
            StorageKind.OTHER,
        )
        if is_features and (layer.path or layer.is_temporary):
            stored = StoredLayer(layer.name, layer.provider, layer.uri, [layer])
            with stored.open(Log(None)) as source:
                return LayerSample.at(source).sample
    return np.empty((0, 2))
