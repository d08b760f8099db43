"""Warnings about what a format has not kept."""

from __future__ import annotations

import codecs
import locale
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...core.messages import Figure, GeodesyError, Message
from ...crs.definition import Crs, crs_label
from ...host import compat
from ..screening import text_screen
from ..wkb import Vertices
from .layout import Layout
from .stored import Stored

#: In metres: coordinates that move by more are rounded, and CRSs that draw further apart differ.
ROUNDING, SAME_PLACE = 1e-4, 0.01
METRES_PER_DEGREE = 111_320


class TextLosses:
    """Finds the text that a format cuts short, or that its encoding cannot spell."""

    def __init__(self, layout: Layout, encoding: str) -> None:
        try:
            self._encoding = codecs.lookup(encoding).name
        except LookupError:  # QGIS's "System"
            self._encoding = codecs.lookup(locale.getpreferredencoding(False)).name
        form, self._limits = layout.format, {}
        for position, field in enumerate(layout.fields):
            if form.text_bytes and compat.holds(field, str):
                width = field.length() if form.fixed_width and field.length() > 0 else np.inf
                self._limits[position, field.name()] = min(form.text_bytes, width)
        # UTF-8 spells everything, in at most three bytes for each of Qt's characters.
        safe = min(self._limits.values(), default=0) // 3 if self._encoding == "utf-8" else 0
        names = (name for _, name in self._limits)
        self._doubtful = text_screen(layout.fields, names, f"length({{text}}) > {safe}")

    def find(self, features: Sequence[QgsFeature]) -> Iterator[Message]:
        """Yield a warning for each field that loses text."""
        features = self._doubtful(features)
        for (position, name), limit in self._limits.items():
            texts = [text for feature in features if isinstance(text := feature[position], str)]
            try:
                longest = max((len(text.encode(self._encoding)) for text in texts), default=0)
            except UnicodeEncodeError:
                yield Message(
                    "Some letters in the field {name} do not exist in the encoding {encoding}, "
                    "and are lost. Write a GeoPackage, or choose UTF-8.",
                    name=name,
                    encoding=self._encoding,
                )
                continue
            if longest > limit:
                yield Message(
                    "Some text in the field {name} is too long for this format, which cuts it "
                    "at {limit} bytes. Write a GeoPackage.",
                    name=name,
                    limit=limit,
                )


def stray_dimensions(features: Sequence[QgsFeature], wkb_type: Any) -> list[str]:
    """Name any Z and M that features have and their layer's type lacks. QGIS's writer drops it."""
    types = set(map(QgsGeometry.wkbType, map(QgsFeature.geometry, features)))
    tests = {"Z": QgsWkbTypes.hasZ, "M": QgsWkbTypes.hasM}
    return [name for name, has in tests.items() if any(map(has, types)) and not has(wkb_type)]


def geometry_losses(
    layout: Layout, written: Sequence[QgsGeometry], stored: Stored, target: str
) -> Iterator[Message]:
    """Compare the first geometries, and their CRS, with what was read back."""
    form, present = layout.format, [one for one in written if not one.isEmpty()]
    if stored.crs is None or not present:
        return
    if layout.crs.isValid() and not _reads_alike(layout.crs, stored.crs, present[0]):
        names = {"target": target, "own": crs_label(layout.crs)}
        if form.only_wgs84:
            yield Message(
                "{target} can hold only WGS84, so QGIS has reprojected it from {own} by its own "
                "transformation. Write a GeoPackage to keep the result.",
                **names,
            )
            return
        yield Message(
            "{target} does not keep its CRS: it is in {own}, but reads back in {read}. Assign "
            "the right CRS whenever you open it, or write a GeoPackage.",
            read=crs_label(stored.crs) if stored.crs.isValid() else Message("no CRS"),
            **names,
        )
    read = [one for one in stored.geometries if not one.isEmpty()]
    if not form.keeps_order and len(written) > 1:
        yield Message(
            "{target} is sorted for its spatial index, so the features are in another order. "
            "Write a GeoPackage if the order matters.",
            target=target,
        )
    elif read:
        if lost := _features_of(present) - _features_of(read):
            yield Message(
                "{target} does not keep these parts of the geometry: {lost}. Write a GeoPackage.",
                target=target,
                lost=", ".join(sorted(lost)),
            )
        unit = METRES_PER_DEGREE if layout.crs.isGeographic() else 1
        if (moved := _largest_move(present, read) * unit) > ROUNDING:
            yield Message(
                "{target} rounds the coordinates: some have moved by {mm} mm. Write a GeoPackage "
                "to keep them.",
                target=target,
                mm=Figure(f"{moved * 1000:.1f}"),
            )


def _reads_alike(own: Any, read: Any, sample: QgsGeometry) -> bool:
    """Two CRSs pass for one if they share an ellipsoid, and QGIS draws a point alike in both."""
    if own == read or not read.isValid():
        return bool(read.isValid())
    try:
        first, second = Crs(own), Crs(read)
    except GeodesyError:  # a local system has no place on the map
        return bool(own.toProj() == read.toProj())
    if first.same_as(second):
        return True
    if not first.ellipsoid.same_shape(second.ellipsoid) or first.compound > second.compound:
        return False
    world, point = QgsCoordinateReferenceSystem("EPSG:4326"), QgsPointXY(sample.vertexAt(0))
    try:
        here, there = (
            QgsCoordinateTransform(crs, world, QgsCoordinateTransformContext()).transform(point)
            for crs in (own, read)
        )
    except QgsCsException:
        return False
    return bool(here.distance(there) * METRES_PER_DEGREE <= SAME_PLACE)


def _features_of(geometries: Sequence[QgsGeometry]) -> set[str]:
    tests = {"Z": "is3D", "M": "isMeasure", "CircularString": "hasCurvedSegments"}
    shapes = [one.constGet() for one in geometries]
    return {name for name, test in tests.items() if any(getattr(one, test)() for one in shapes)}


def _largest_move(written: Sequence[QgsGeometry], read: Sequence[QgsGeometry]) -> float:
    """Formats turn rings round, so coordinates are compared in sorted order."""
    largest = 0.0
    for pair in zip(written, read):
        old, new = (Vertices([one.asWkb().data()]) for one in pair)
        if old.x.size != new.x.size:  # split into parts, or straightened: the rest do not pair up
            break
        dx, dy = np.sort(old.x) - np.sort(new.x), np.sort(old.y) - np.sort(new.y)
        largest = max(largest, float(np.abs(dx).max()), float(np.abs(dy).max()))
    return largest
