"""The project's layers on data that a run replaces."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any

from qgis.core import QgsDataProvider

from .addresses import Address
from .layer_addresses import addresses_of


def reading(layers: Iterable[Any], outputs: Sequence[Address]) -> list[Any]:
    """Return the layers that writing some outputs would change."""
    return [
        layer
        for layer in layers
        if any(own.harmed_by(output) for own in addresses_of(layer) for output in outputs)
    ]


def reopen(project: Any, replaced: Sequence[Address]) -> None:
    """On the main thread. Else a layer shows the old data, and QGIS takes it for the result."""
    for layer in reading(project.mapLayers().values(), replaced):
        # A temporary layer may be among them for a join, and would come back empty.
        if not (layer.isEditable() or layer.providerType() == "memory"):
            layer.reload()  # which lets go of the old file
            options = QgsDataProvider.ProviderOptions()
            layer.setDataSource(layer.source(), layer.name(), layer.providerType(), options)
