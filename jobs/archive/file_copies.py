"""A folder's file as the layers that a project would have of it, and so as a dataset's copy."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsCoordinateReferenceSystem

from ...core.messages import GeodesyError, Message
from ...formats.lists.frame import AxisOrder
from ...host.log import Log
from ...layers.storage.layer_addresses import table_uri
from ..datasets.copies import COPIES
from ..datasets.dataset_copy import DatasetCopy
from ..datasets.geopackages import GeoPackageCopy
from ..datasets.sidecars import Sidecars
from ..datasets.source_crs import SourceCrs
from ..datasets.stored_layer import DatasetLayer, StorageKind
from .crs_choice import Choice
from .file_samples import LIST, RASTER, VECTOR, damaged
from .folder_contents import ending_of

_LOST_VIEW = Message("It is a view that does not follow its tables. Save it as a table.")


class FileCopy(NamedTuple):
    """A file's checked copy, and the cause for each layer that this check has left out."""

    dataset: DatasetCopy
    refused: dict[Choice, Message]

    @classmethod
    def of(
        cls, choices: list[Choice], path: str, crs: SourceCrs, order: AxisOrder, log: Log
    ) -> FileCopy:
        """Raise if none of the file can move."""
        layers = _layers_of(choices, path, order)
        for layer, choice in layers.items():
            if choice.crs is None and crs.holds(layer.crs):  # a local grid would take it
                raise GeodesyError.of(choice.doubt or choice.identity.finding)
        shown = list(layers)
        dataset = COPIES[shown[0].store](shown, crs, log)
        causes = {**dict.fromkeys(dataset.broken, damaged()), **dataset.misplaced}
        if isinstance(dataset, GeoPackageCopy):
            causes.update(dict.fromkeys(dataset.leftovers, _LOST_VIEW))
        elif dataset.broken:  # which the new format would lack
            raise GeodesyError.of(damaged())
        if not dataset.moved:
            raise GeodesyError.of(next(iter(causes.values()), damaged()))
        return cls(dataset, {layers[layer]: cause for layer, cause in causes.items()})

    def write_prj(self, copy: str, target: Any) -> None:
        """Put a .prj beside the copy of a drawing or a list. Other formats hold their own CRS."""
        lacks_crs = self.dataset.layers[0].store in (StorageKind.DRAWING, StorageKind.LIST)
        if lacks_crs and target.isValid():
            wkt = target.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT1_ESRI)
            Path(os.path.splitext(copy)[0] + ".prj").write_text(wkt, "utf-8")


def _layers_of(choices: list[Choice], path: str, order: AxisOrder) -> dict[DatasetLayer, Choice]:
    """A raster that shares its file with tables gets none, and stays."""
    if "|" in path:
        raise GeodesyError("QGIS cannot open a path that has a | in it. Rename it.")
    layers, metadata = {}, Sidecars(path).metadata
    for choice in [one for one in choices if one.layer.kind != RASTER] or choices:
        kind = choice.layer.kind
        is_table = kind == VECTOR and ending_of(path) != ".shp"
        source = table_uri(path, choice.layer.table) if is_table else path
        layer = DatasetLayer("gdal" if kind == RASTER else "ogr", source, choice.label)
        layer.store = StorageKind.LIST if kind == LIST else layer.locate()
        layer.crs = QgsCoordinateReferenceSystem() if choice.crs is None else choice.crs
        layer.metadata, layer.axis_order = metadata, order
        layers[layer] = choice
    return layers
