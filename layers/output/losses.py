"""Warnings about what a format has not kept."""

from __future__ import annotations

from collections.abc import Iterator
from operator import attrgetter
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsPointXY,
)

from ...core.messages import GeodesyError, LocalisedNumber, Message, listed
from ...crs.definition import Crs, crs_label, same_crs
from ...host.log import Log
from ..comparison.changes import Change
from ..comparison.result_rows import METRES_PER_DEGREE
from ..comparison.row_blocks import WrittenRows
from ..comparison.tally import Tally, described
from ..geometry.geodesics import geometry_of
from .read_back import ReadBack
from .schema import OutputSchema
from .sink import Sink

#: In metres: CRSs that draw further apart differ.
SAME_PLACE = 0.01
_PARTS = {Change.Z_CHANGED: "Z", Change.M_CHANGED: "M", Change.ARCS_STRAIGHTENED: "CircularString"}
_LOSSES = {
    Change.TEXT_CUT: Message(
        "Some text in the field {name} is too long for {target}, which cuts it short."
    ),
    Change.LETTERS_LOST: Message(
        "Some letters in the field {name} do not exist in the encoding {encoding}, and are lost."
    ),
    Change.NULL_FILLED: Message(
        "{target} has put a value in the place of NULL in the field {name}."
    ),
    Change.DIGITS_LOST: Message("{target} does not keep all the digits in the field {name}."),
    Change.TIME_CHANGED: Message(
        "{target} does not keep the exact time, or its zone, in the field {name}."
    ),
    Change.VALUE_NOT_HELD: Message("{target} cannot hold some values of the field {name}."),
    Change.FIELD_LEFT_OUT: Message(
        "{target} has no place for these fields, so they are left out: {name}."
    ),
    Change.ROW_LEFT_OUT: Message("Features without geometry are left out of {target}."),
    Change.GEOMETRY_LOST: Message(
        "{target} cannot hold some geometries, so those features have a missing geometry there."
    ),
    Change.AT_ORIGIN: Message("{target} puts points with a missing geometry at (0, 0)."),
    **dict.fromkeys(_PARTS, Message("{target} does not keep these parts of the geometry: {name}.")),
    Change.PARTS_CHANGED: Message(
        "{target} changes the kind of geometry, its parts or its number of vertices."
    ),
    Change.PARTS_SPLIT: Message(
        "{target} has gained rows, since it keeps each part in a row of its own."
    ),
    Change.ROUNDED: Message("{target} rounds the coordinates: some have moved by {mm} mm."),
}
_REMEDY = Message("Write to a new GeoPackage file.")
_REMEDIES = {Change.LETTERS_LOST: Message("Write to a new GeoPackage file, or choose UTF-8.")}
#: Where the result is such a file already.
_CORRECT_IT = Message("Check those features, and correct them in the input if that matters.")


def report_losses(
    tally: Tally,
    sink: Sink,
    stored: ReadBack | None,
    written: WrittenRows,
    log: Log,
    *,
    refuses_cuts: bool,
) -> None:
    """Say how much of a result was compared, and warn of all that it has not kept."""
    schema, target = sink.schema, sink.pending.label
    is_geopackage = sink.pending.is_new_geopackage
    for change, loss in found_losses(tally, target, sink.encoding.name, is_geopackage):
        if refuses_cuts and change is Change.TEXT_CUT:
            raise GeodesyError.of(loss)
        tally.losses.append(loss)
    tally.tell(target, log)
    if not schema.format.keeps_order and written.total > 1:
        log.warn(
            "{target} is sorted for its spatial index, so the features are in another order. "
            "Write a GeoPackage if the order matters.",
            target=target,
        )
    if stored and stored.crs is not None and not sink.pending.before:
        place, only_wgs84 = _some_vertex(written), schema.format.only_wgs84
        for loss in crs_losses(schema.crs, stored.crs, place, target, only_wgs84=only_wgs84):
            log.warn(loss)


def found_losses(
    tally: Tally, target: str, encoding: str = "", is_geopackage: bool = False
) -> Iterator[tuple[Change, Message]]:
    """Yield a warning for each kind of difference in each field, with a count and an example."""
    findings = dict(tally.findings)
    lacking = {
        key[1]: findings.pop(key) for key in tally.findings if key[0] is Change.FIELD_LEFT_OUT
    }
    if lacking:
        fullest = max(lacking.values(), key=attrgetter("count"))
        findings[Change.FIELD_LEFT_OUT, listed(lacking)] = fullest
    for (change, name), finding in findings.items():
        template, millimetres = _LOSSES[change].template, 1000 * finding.example.distance
        loss = Message(
            template,
            target=target,
            name=_PARTS.get(change, name),
            encoding=encoding,
            mm=LocalisedNumber(f"{millimetres:.{3 if millimetres < 0.1 else 1}f}"),
        )
        warning = Message(
            "{loss} This affects {count} of the {total} features compared: for example, {example}. "
            "{remedy}",
            loss=loss,
            count=finding.count,
            total=tally.compared,
            example=described(finding.example),
            remedy=_CORRECT_IT if is_geopackage else _REMEDIES.get(change, _REMEDY),
        )
        yield change, warning


def appending_losses(schema: OutputSchema, before: ReadBack) -> Iterator[Message]:
    """Yield a warning if the layer that is appended to is in another CRS."""
    if before.crs is not None and schema.crs.isValid() and not same_crs(schema.crs, before.crs):
        yield Message(
            "The result is in {own}, and the layer that it is appended to is not. QGIS "
            "reprojects it by its own transformation, if that layer has a CRS. Append "
            "to a layer in the same CRS to keep the accuracy.",
            own=crs_label(schema.crs),
        )


def _some_vertex(written: WrittenRows) -> QgsPointXY | None:
    geometries = (geometry_of(wkb) for block in written for wkb in block.geometries if wkb)
    return next((QgsPointXY(one.vertexAt(0)) for one in geometries if not one.isEmpty()), None)


def crs_losses(
    own: Any,
    read: Any,
    place: QgsPointXY | None,
    target: str,
    *,
    only_wgs84: bool = False,
    minds_heights: bool = True,
) -> Iterator[Message]:
    """Yield a warning unless a layer reads back in its own CRS. ``place`` is a vertex of it."""
    if place is None or not own.isValid() or _reads_alike(own, read, place, minds_heights):
        return
    if only_wgs84:
        yield Message(
            "{target} can hold only WGS84, so QGIS has reprojected it from {own} by its own "
            "transformation. Write a GeoPackage to keep the result.",
            target=target,
            own=crs_label(own),
        )
        return
    yield Message(
        "{target} does not keep its CRS: it is in {own}, but reads back in {read}. Assign "
        "the right CRS whenever you open it, or write a GeoPackage.",
        target=target,
        own=crs_label(own),
        read=crs_label(read) if read.isValid() else Message("no CRS"),
    )


def _reads_alike(own: Any, read: Any, point: QgsPointXY, minds_heights: bool) -> bool:
    """Two CRSs pass for one if they share an ellipsoid, and QGIS draws a point alike in both."""
    if own == read or not read.isValid():
        return bool(read.isValid())
    try:
        first, second = Crs(own), Crs(read)
    except GeodesyError:  # a local system has no place on the map
        return bool(own.toProj() == read.toProj())
    if first.same_as(second):
        return True
    loses_heights = minds_heights and first.compound > second.compound
    if loses_heights or not first.ellipsoid.same_shape(second.ellipsoid):
        return False
    world = QgsCoordinateReferenceSystem("EPSG:4326")
    try:
        here, there = (
            QgsCoordinateTransform(crs, world, QgsCoordinateTransformContext()).transform(point)
            for crs in (own, read)
        )
    except QgsCsException:
        return False
    return bool(here.distance(there) * METRES_PER_DEGREE <= SAME_PLACE)
