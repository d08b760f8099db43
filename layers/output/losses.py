"""Warnings about what a format has not kept."""

from __future__ import annotations

from collections import Counter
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

from ...core.messages import GeodesyError, LocalisedNumber, Message
from ...crs.definition import Crs, crs_label, same_crs
from ...host import compat
from ...host.text_encoding import Encoding
from ..geometry.wkb import Vertices
from ..source import text_screen
from .pending_layers import Appending, PendingLayer
from .read_back import ReadBack
from .schema import OutputSchema

#: In metres: coordinates that move by more are rounded, and CRSs that draw further apart differ.
ROUNDING, SAME_PLACE = 1e-4, 0.01
METRES_PER_DEGREE = 111_320
_DIMENSIONS = {"Z": QgsWkbTypes.hasZ, "M": QgsWkbTypes.hasM}


class TextLosses:
    """A check for text that a format cuts short, or that its encoding cannot spell."""

    def __init__(self, schema: OutputSchema, encoding: Encoding) -> None:
        form, self._encoding, self._limits = schema.format, encoding, {}
        for position, field in enumerate(schema.fields):
            if compat.holds(field, str) and (form.text_bytes or not encoding.is_utf8):
                width = field.length() if form.fixed_width and field.length() > 0 else np.inf
                self._limits[position, field.name()] = min(form.text_bytes or np.inf, width)
        # UTF-8 spells everything, in at most three bytes for each of Qt's characters.
        safe = min(self._limits.values(), default=0) // 3 if encoding.is_utf8 else 0
        names = (name for _, name in self._limits)
        self._doubtful = text_screen(schema.fields, names, f"length({{text}}) > {safe}")

    def find(self, features: Sequence[QgsFeature]) -> Iterator[Message]:
        """Yield a warning for each field that loses text."""
        features = self._doubtful(features)
        for (position, name), limit in self._limits.items():
            texts = [text for feature in features if isinstance(text := feature[position], str)]
            try:
                longest = max((len(self._encoding.encode(text)) for text in texts), default=0)
            except UnicodeError:
                yield Message(
                    "Some letters in the field {name} do not exist in the encoding {encoding}, "
                    "and are lost. Write a GeoPackage, or choose UTF-8.",
                    name=name,
                    encoding=self._encoding.name,
                )
                continue
            if longest > limit:
                yield Message(
                    "Some text in the field {name} is too long for this format, which cuts it "
                    "at {limit} bytes. Write a GeoPackage.",
                    name=name,
                    limit=limit,
                )


def batch_losses(
    schema: OutputSchema, pending: PendingLayer, features: Sequence[QgsFeature]
) -> Iterator[Message]:
    """Yield the points, arcs and blobs of a batch that QGIS loses on the way to a destination."""
    provider, kind = pending.destination.provider, schema.wkb_type
    is_points = QgsWkbTypes.flatType(kind) == compat.WkbType.Point
    fills_in = is_points and not (schema.format.null_point or provider)
    if fills_in and any(feature.geometry().isEmpty() for feature in features):
        yield Message(
            "{target} puts points with a missing geometry at (0, 0). Write a GeoPackage, or "
            "leave those features out.",
            target=pending.label,
        )
    if pending.before:
        straightens = "CircularString" in pending.before.lacking
    else:
        is_linear = not (QgsWkbTypes.isCurvedType(kind) or kind == compat.WkbType.Unknown)
        straightens = bool(provider) and is_linear and schema.format.geometry
    if straightens and _have_arcs(features):
        yield Message(
            "Some features have arcs (CircularString) although the geometry type of {target} has "
            "none, so QGIS straightens them. Write a GeoPackage of its own.",
            target=pending.label,
        )
    # QGIS's OGR provider takes such a blob for empty text.
    for position, field in enumerate(schema.fields if provider == "ogr" else ()):
        values = (feature[position] for feature in features) if compat.holds(field, bytes) else ()
        if any(not compat.is_null(one) and bytes(one)[:1] in (b"", b"\0") for one in values):
            yield Message(
                "Some binary values in the field {name} are empty or begin with a zero byte, and "
                "QGIS writes those to a table as NULL. Write a GeoPackage of its own.",
                name=field.name(),
            )


def _have_arcs(features: Sequence[QgsFeature]) -> bool:
    geometries = map(QgsFeature.geometry, features)
    curved = (one for one in geometries if QgsWkbTypes.isCurvedType(one.wkbType()))
    return any(one.constGet().hasCurvedSegments() for one in curved)


def name_losses(
    schema: OutputSchema, stored: ReadBack, encoding: Encoding, target: str
) -> Iterator[Message]:
    """Yield a warning for each field that does not read back under its name."""
    read = [encoding.read_by_gdal(name) for name in stored.names]
    written = schema.written_fields.names()
    # GDAL does not list a FileGDB's key among the fields.
    if len(read) < len(written) and written[0].casefold() == stored.key.casefold():
        read.insert(0, stored.key)
    missing = Counter(map(str.casefold, written)) - Counter(map(str.casefold, read))
    if not missing:
        return
    # A format's own fields come first, and the written ones keep their order.
    pairs = zip(reversed(written), reversed(read))
    changed = [(old, new) for old, new in pairs if old.casefold() != new.casefold()]
    if len(read) < len(written) or Counter(old.casefold() for old, _ in changed) != missing:
        yield Message(
            "{target} does not keep these fields, or not under their names: {names}. Write a "
            "GeoPackage.",
            target=target,
            names=", ".join(name for name in written if name.casefold() in missing),
        )
        return
    for old, new in reversed(changed):
        yield Message(
            "This format cannot hold the field name {name}. The values are kept in the field "
            "{new}. Write a GeoPackage to keep the name.",
            name=old,
            new=new,
        )


def appending_losses(
    schema: OutputSchema, pending: Appending, mapped: list[str]
) -> Iterator[Message]:
    """Yield what the layer that is appended to will not keep. ``mapped`` are its fields to fill."""
    before = pending.before
    if before.crs is not None and schema.crs.isValid() and not same_crs(schema.crs, before.crs):
        yield Message(
            "The result is in {own}, and the layer that it is appended to is not. QGIS "
            "reprojects it by its own transformation, if that layer has a CRS. Append "
            "to a layer in the same CRS to keep the accuracy.",
            own=crs_label(schema.crs),
        )
    dimensions = [name for name, has in _DIMENSIONS.items() if has(schema.wkb_type)]
    if lost := [name for name in dimensions if name in before.lacking]:
        yield Message(
            "The geometry type of {target} has no {lost}, so the appended features lose those "
            "values. Append to a layer that has them, or write a new one.",
            target=pending.label,
            lost=", ".join(lost),
        )
    passed_over = [name for name in mapped if name in (before.key, *before.lists)]
    if passed_over and not pending.destination.provider:
        yield Message(
            "QGIS fills neither the key nor a field of lists when it appends to a file, so the "
            "values that are mapped to {names} are not kept. Map them to other fields, or leave "
            "them out of the mapping.",
            names=", ".join(passed_over),
        )


def stray_dimensions(features: Sequence[QgsFeature], wkb_type: Any) -> list[str]:
    """Name any Z and M that features have and their layer's type lacks. QGIS's writer drops it."""
    types = set(map(QgsGeometry.wkbType, map(QgsFeature.geometry, features)))
    return [name for name, has in _DIMENSIONS.items() if any(map(has, types)) and not has(wkb_type)]


def geometry_losses(
    schema: OutputSchema, written: Sequence[QgsGeometry], stored: ReadBack, target: str
) -> Iterator[Message]:
    """Compare the first geometries, and their CRS, with what was read back."""
    form, present = schema.format, [one for one in written if not one.isEmpty()]
    if stored.crs is None or not present:
        return
    if schema.crs.isValid() and not _reads_alike(schema.crs, stored.crs, present[0]):
        names = {"target": target, "own": crs_label(schema.crs)}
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
    elif read and not schema.is_sorted_anew:
        in_plan, in_height = _largest_moves(present, read)
        lost = _features_of(present) - _features_of(read)
        if in_height > ROUNDING:  # a FileGDB has none for the middle of an arc
            lost.add("Z")
        if lost:
            yield Message(
                "{target} does not keep these parts of the geometry: {lost}. Write a GeoPackage.",
                target=target,
                lost=", ".join(sorted(lost)),
            )
        unit = METRES_PER_DEGREE if schema.crs.isGeographic() else 1
        if (moved := in_plan * unit) > ROUNDING:
            yield Message(
                "{target} rounds the coordinates: some have moved by {mm} mm. Write a GeoPackage "
                "to keep them.",
                target=target,
                mm=LocalisedNumber(f"{moved * 1000:.1f}"),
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


def _largest_moves(
    written: Sequence[QgsGeometry], read: Sequence[QgsGeometry]
) -> tuple[float, float]:
    """Return those in plan and in height. Formats turn rings round, so coordinates are sorted."""
    largest = np.zeros(3)
    for pair in zip(written, read):
        both = (Vertices([one.asWkb().data()]) for one in pair)
        old, new = (np.sort([one.x, one.y, one.z]) for one in both)
        if old.shape != new.shape:  # split into parts, or straightened: the rest do not pair up
            break
        largest = np.fmax(largest, np.abs(old - new).max(axis=1))
    return float(largest[:2].max()), float(largest[2])
