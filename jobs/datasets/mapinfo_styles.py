"""MapInfo's text objects and styles, which are no attributes, as fields and as labels."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np
from qgis.core import QgsExpression, QgsPalLayerSettings, QgsProperty, QgsReadWriteContext

from ...core.messages import Message
from ...crs.definition import on_ellipsoid
from ...host import compat
from ...host.dom import Element, child, remove
from ...host.gdal_calls import Dataset, attempt
from ...layers.batch import Batch
from ...layers.fields import DEGREES, METRES, TEXT, Column, FieldNames
from ...layers.source import Source
from ...layers.storage.vector_formats import MAPINFO_DRIVER
from .stored_layer import DatasetLayer
from .style_fields import StyleTurn
from .style_formulas import settings_in

#: GDAL and QGIS draw a feature by the style in a field of this name.
STYLE = "OGR_STYLE"
_TEXT_FIELDS = {"text": TEXT, "text_angle": DEGREES, "text_size": METRES}
#: As GDAL spells a text object. Its angle is anticlockwise, and its size in the CRS's units.
_LABEL = re.compile(r'LABEL\(t:"(.*)",a:([^,]+),s:([^,]+)g', re.DOTALL)
KEPT = Message("MapInfo's texts and styles are kept in fields.")
_OVER_POINT, _ABOVE_RIGHT, _ALSO_UPSIDE_DOWN = "1", "2", "2"


class MapInfoStyles:
    """The fields for what a MapInfo table draws, from GDAL's layer of that table."""

    def __init__(self, layer: Any, source: Any, names: FieldNames, turn: StyleTurn | None) -> None:
        self._layer, self._encoding, self._turn = layer, source.info.encoding, turn
        self._unit = crs.rough_unit if (crs := on_ellipsoid(source.qgis_crs)) else 1.0
        self._has_texts = any("LABEL(" in self._style(one) for one in self._layer)
        units = {STYLE: TEXT, **(_TEXT_FIELDS if self._has_texts else {})}
        self.columns = [Column(names.free(name), unit, KEPT) for name, unit in units.items()]

    def values(self, batch: Batch) -> list[list[Any]]:
        """Return the columns for some features. A text turns with the map."""
        ids, turn = batch.feature_ids(), self._turn if self._has_texts else None
        turns = np.nan_to_num(turn.at(batch)) if turn else np.zeros(len(ids))
        styles = (self._style(attempt(self._layer.GetFeature, one)) for one in ids)
        rows = map(self._row, styles, turns.tolist())
        return list(map(list, zip(*rows)))[: len(self.columns)]

    def show_texts(self, layer: DatasetLayer) -> None:
        """Label a layer with the texts, unless it has labels of its own."""
        element = layer.element
        if not self._has_texts or element.isNull() or _has_labels(element):
            return
        text, angle, size = (column.name for column in self.columns[1:])
        settings, keys = QgsPalLayerSettings(), QgsPalLayerSettings.Property
        settings.fieldName, properties = text, settings.dataDefinedProperties()
        clockwise = QgsProperty.fromExpression(f"-{QgsExpression.quotedColumnRef(angle)}")
        properties.setProperty(keys.LabelRotation, clockwise)
        properties.setProperty(keys.Size, QgsProperty.fromField(size))
        written = settings.writeXml(element.ownerDocument(), QgsReadWriteContext())
        # The names of these choices differ among versions of QGIS, and their XML does not.
        for tag, name, value in (
            ("text-style", "fontSizeUnit", "RenderMetersInMapUnits"),
            ("placement", "placement", _OVER_POINT),
            ("placement", "quadOffset", _ABOVE_RIGHT),
            ("placement", "overlapHandling", "AllowOverlapAtNoCost"),
            ("rendering", "displayAll", "1"),
            ("rendering", "upsidedownLabels", _ALSO_UPSIDE_DOWN),
        ):
            child(written, tag).setAttribute(name, value)
        labeling = element.ownerDocument().createElement("labeling")
        labeling.setAttribute("type", "simple")
        labeling.appendChild(written)
        remove(element, "labeling")
        element.appendChild(labeling)
        element.setAttribute("labelsEnabled", "1")
        layer.revised.add(angle)

    def _style(self, feature: Any) -> str:
        style = None if feature is None else feature.GetStyleString()
        return str(self._encoding.read_by_gdal(style or ""))

    def _row(self, style: str, turn: float) -> tuple[Any, ...]:
        if not (label := _LABEL.match(style)):
            return style or None, None, None, None
        angle = (float(label[2]) - turn) % 360
        style = f"{style[: label.start(2)]}{angle:f}{style[label.end(2) :]}"
        return style, label[1].replace('\\"', '"'), angle, float(label[3]) * self._unit


def _has_labels(layer: Element) -> bool:
    if layer.hasAttribute("labelsEnabled"):
        return bool(layer.attribute("labelsEnabled") == "1")
    is_simple = settings_in(child(layer, "customproperties")).get("labeling/enabled") == "true"
    return is_simple or child(layer, "labeling").hasChildNodes()


@contextmanager
def mapinfo_styles(
    source: Source, names: FieldNames, turn: StyleTurn | None
) -> Iterator[MapInfoStyles | None]:
    """Yield those of a source, if it is a MapInfo table with geometry."""
    info, has_geometry = source.info, source.wkb_type != compat.WkbType.NoGeometry
    if not (info and info.storage == MAPINFO_DRIVER and has_geometry):
        yield None
        return
    with Dataset(info.address.path) as dataset:
        yield MapInfoStyles(info.layer_in(dataset), source, names, turn)
