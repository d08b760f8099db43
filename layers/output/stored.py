"""What a written layer holds when it is opened again. QGIS reports few failures of its own."""

from __future__ import annotations

from itertools import islice
from typing import Any, NamedTuple

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsGeometry,
    QgsProviderConnectionException,
    QgsVectorLayer,
)

from ...host.gdal_calls import Dataset, attempt, count_by_reading
from ...host.main_thread import open_layer
from ...host.sql import literal
from ..storage import postgis
from ..storage.addresses import Address, File, ServerTable
from ..storage.formats import GEOPACKAGE, Format

#: The features, from the first, whose geometries are compared.
SAMPLE = 200


class Stored(NamedTuple):
    """The count is None for a layer that is damaged, and the CRS for one without geometry."""

    count: int | None  # type: ignore[assignment]
    crs: Any = None
    geometries: tuple[QgsGeometry, ...] = ()
    lacks_index: bool = False


def read_back(address: Address, form: Format) -> Stored | None:
    """Return what a layer holds; None if its kind cannot be read."""
    stored = _in_file(address, form) if isinstance(address, File) else _on_server(address)
    return stored if stored.count is not None or form.readable else None


def _in_file(address: File, form: Format) -> Stored:
    with Dataset(address.path) as dataset:
        layer = dataset.layer(address.table)
        count = None if layer is None else count_by_reading(layer)
        if count is None or not form.geometry:
            return Stored(count)
        reference = attempt(layer.GetSpatialRef)
        wkt = reference and attempt(reference.ExportToWkt, ["FORMAT=WKT2_2019"])
        crs = QgsCoordinateReferenceSystem.fromWkt(wkt) if wkt else QgsCoordinateReferenceSystem()
        if form is GEOPACKAGE:  # exact, and in the order of its key
            names = layer.GetName(), layer.GetGeometryColumn()
            asked = f"SELECT HasSpatialIndex({', '.join(map(literal, names))})"
            return Stored(count, crs, lacks_index=all(names) and dataset.query(asked) != [(1,)])
        geometries = []
        for feature in attempt(lambda: list(islice(layer, SAMPLE)), failure=[]):
            geometries.append(QgsGeometry())
            if (geometry := feature.GetGeometryRef()) is not None:
                geometries[-1].fromWkb(bytes(geometry.ExportToIsoWkb(ogr.wkbNDR)))
        return Stored(count, crs, () if form.key else tuple(geometries))


def _on_server(address: ServerTable) -> Stored:
    uri = QgsDataSourceUri(address.uri)
    uri.setUseEstimatedMetadata(False)
    layer = open_layer(QgsVectorLayer, uri.uri(False), "", address.provider)
    count = layer.featureCount() if layer.isValid() else None
    if count is None and address.provider == postgis.PROVIDER:  # of mixed types, or with no key
        try:
            count = postgis.count(uri)
        except QgsProviderConnectionException:
            count = None
    return Stored(count, layer.crs() if layer.isValid() and layer.isSpatial() else None)
