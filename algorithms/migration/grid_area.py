"""Where a grid lies: SOURCE_CRS and EXTENT, else the old layers of the project."""

from __future__ import annotations

from functools import partial
from typing import Any, NamedTuple

from qgis.core import QgsRectangle

from ...core.bounding_box import BoundingBox
from ...core.messages import GeodesyError, listed
from ...crs.definition import Crs, without_placeholder
from ...host.main_thread import from_main_thread
from ...jobs.datasets.source_crs import SourceCrs, is_old
from ...jobs.project.project_layer import DATA_PROVIDERS
from ..base.inputs import Inputs
from ..options.map_inputs import in_degrees, read_box


class _Layer(NamedTuple):
    name: str
    crs: Any
    extent: QgsRectangle


def read_grid_area(inputs: Inputs) -> tuple[Crs, BoundingBox]:
    """Return the source CRS, and the extent in degrees from Greenwich."""
    source = inputs.crs("SOURCE_CRS") if inputs.any_crs("SOURCE_CRS") else _most_used(inputs)
    box = read_box(inputs, "EXTENT", source) or _around_layers(inputs, source)
    meridian = source.prime_meridian
    return source, box._replace(west=box.west + meridian, east=box.east + meridian)


def _most_used(inputs: Inputs) -> Crs:
    crss = [layer.crs for layer in _layers(inputs)]
    if not any(map(is_old, crss)):
        raise GeodesyError("The project has no layer on an old datum. Set SOURCE_CRS.")
    return Crs(SourceCrs.most_used(crss, inputs.context.project().crs(), has_control=False).qgis)


def _around_layers(inputs: Inputs, crs: Crs) -> BoundingBox:
    source = SourceCrs(crs.qgis)
    layers = [layer for layer in _layers(inputs) if source.holds(layer.crs)]
    if not layers:
        raise GeodesyError("The project has no data in {crs}. Set EXTENT.", crs=crs.label)
    names = listed(sorted(layer.name for layer in layers))
    inputs.log.info("EXTENT is that of these layers: {names}.", names=names)
    west, south, east, north = zip(*(layer.extent.toRectF().getCoords() for layer in layers))
    whole = QgsRectangle(min(west), min(south), max(east), max(north))
    return in_degrees(whole, crs, crs, "EXTENT")


def _layers(inputs: Inputs) -> list[_Layer]:
    project = inputs.context.project()
    return [] if project is None else from_main_thread(partial(_with_data, project))


def _with_data(project: Any) -> list[_Layer]:
    """A service is left out: it may cover a whole country."""
    return [
        _Layer(layer.name(), without_placeholder(layer.crs()), layer.extent())
        for layer in project.mapLayers().values()
        if layer.providerType() in DATA_PROVIDERS and not layer.extent().isNull()
    ]
