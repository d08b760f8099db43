"""Writing features and reports, so that a failed write fails the run."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFeatureSink, QgsFields, QgsGeometry

from ..core.messages import GeodesyError
from .fields import TEXT, attribute_values
from .gdal_calls import attempt
from .storage.places import File, Place

#: Formats that read back feature for feature.
COUNTABLE = (".gpkg", ".shp", ".dbf", ".geojson", ".gml", ".fgb", ".sqlite")


def write_error(target: str, reason: object) -> GeodesyError:
    """Return the error for an output that could not be written."""
    return GeodesyError(
        "Could not write to {target}: {reason}. Check that the folder exists and is writable, "
        "that the disk has room, and that the format can hold the data (a GeoPackage needs "
        "unique whole numbers in a field named fid).",
        target=target,
        reason=str(reason).rstrip(". "),
    )


class Sink:
    """An open output layer. Use it in a ``with`` block, which closes and checks it."""

    def __init__(self, sink: Any, name: str, fields: QgsFields, place: Place | None) -> None:
        self._sink = sink
        self.name, self.fields, self.place = name, fields, place
        self.written = 0

    def add(self, features: list[QgsFeature]) -> None:
        """Write features."""
        if not self._sink.addFeatures(features, QgsFeatureSink.Flag.FastInsert):
            raise write_error(self.name, self._sink.lastError())
        self.written += len(features)

    def add_rows(self, columns: Sequence[Any], geometries: Sequence[bytes] | None = None) -> None:
        """Write new features, from one array per field and the WKB of each."""
        if self.name.lower().endswith((".shp", ".dbf")):
            texts = (v for column in columns for v in column if isinstance(v, str))
            if any(len(text.encode()) > TEXT.width for text in texts):
                raise GeodesyError("A text is too long for a shapefile. Write a GeoPackage.")
        features, geometry = [], QgsGeometry()
        for row, values in enumerate(zip(*map(attribute_values, columns))):
            feature = QgsFeature(self.fields)
            feature.setAttributes(list(values))
            if geometries is not None:
                geometry.fromWkb(geometries[row])
                feature.setGeometry(geometry)
            features.append(feature)
        self.add(features)

    def __enter__(self) -> Sink:
        return self

    def __exit__(self, error: type | None, *_: object) -> None:
        flushed = error is not None or self._sink.flushBuffer()
        reason = self._sink.lastError()
        self._sink = None  # the last reference: QGIS commits and closes the file here
        if not flushed:
            raise write_error(self.name, reason)
        if error is None:
            self._verify()

    def _verify(self) -> None:
        """QGIS does not report a commit that fails on closing, as on a full disk. So count."""
        from osgeo import gdal

        place = self.place
        if not (
            isinstance(place, File) and self.written and place.path.lower().endswith(COUNTABLE)
        ):
            return
        dataset = attempt(gdal.OpenEx, place.path, gdal.OF_VECTOR)
        layer = dataset and attempt(dataset.GetLayer, place.table or 0)
        if layer is None or attempt(layer.GetFeatureCount, failure=0) < self.written:
            raise GeodesyError(
                "The file {target} is incomplete. Check that the disk has room, and that the "
                "format can hold features without geometry.",
                target=self.name,
            )


def write_text(path: str, text: str) -> None:
    """Write a report."""
    try:
        with open(path, "w", encoding="utf-8") as stream:
            stream.write(text)
    except OSError as error:
        raise write_error(path, error.strerror) from None
