"""The look of a residual layer when Processing loads it."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsArrowSymbolLayer,
    QgsCategorizedSymbolRenderer,
    QgsGeometryGeneratorSymbolLayer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor

from ...core.messages import LocalisedNumber
from ...host.translate import tr
from ...reports.residual_plot import round_length

ROLE = (
    "CASE WHEN suspect THEN 'suspect' WHEN rejected THEN 'rejected' WHEN excluded THEN 'check' "
    "ELSE 'used' END"
)
#: Millimetres on the screen or the page.
LONGEST_ARROW = 25


def style_residuals(longest: float, layer: Any) -> None:
    """Draw residuals as arrows, at a round scale that the legend states; and label the points."""
    per_metre = round_length(LONGEST_ARROW / max(longest, 1e-4))
    scale = tr("an arrow of 1 cm is {mm} mm", mm=LocalisedNumber(f"{10_000 / per_metre:g}"))
    styles = (
        ("used", tr("Common point"), {"name": "circle", "color": "#555555", "size": "2.2"}),
        ("check", tr("Check point"), {"name": "square", "color": "#24608f", "size": "2.6"}),
        ("suspect", tr("Suspect"), {"name": "triangle", "color": "#e0001b", "size": "5"}),
    )
    categories = []
    for role, label, look in styles:
        symbol = QgsMarkerSymbol.createSimple(look)
        symbol.insertSymbolLayer(0, _arrow(per_metre, look["color"]))
        categories.append(QgsRendererCategory(role, symbol, f"{label} ({scale})"))
    cross = {"name": "cross2", "outline_color": "#8a4b00", "outline_width": "0.6", "size": "3.5"}
    categories.append(
        QgsRendererCategory("rejected", QgsMarkerSymbol.createSimple(cross), tr("Rejected"))
    )
    layer.setRenderer(QgsCategorizedSymbolRenderer(ROLE, categories))
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist = "point_id", 2
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)


def _arrow(millimetres_per_metre: float, colour: str) -> Any:
    """Not QGIS's vector field, whose long sample would push the labels out of the legend."""
    east, north = (f"v_{axis} * {millimetres_per_metre}" for axis in ("east", "north"))
    line = f"make_line($geometry, translate($geometry, {east}, -{north}))"  # the screen's y is down
    turned = f"rotate({line}, -coalesce(@map_rotation, 0), $geometry)"
    options = {"geometryModifier": turned, "SymbolType": "Line", "units": "MM"}
    shaft, field = QgsArrowSymbolLayer(), QgsGeometryGeneratorSymbolLayer.create(options)
    shaft.setIsCurved(False)
    shaft.setArrowStartWidth(0.4)
    shaft.setArrowWidth(0.4)
    shaft.setHeadLength(2)
    shaft.setHeadThickness(0.9)
    shaft.setColor(QColor(colour))
    shaft.subSymbol().symbolLayer(0).setStrokeColor(QColor(colour))
    field.subSymbol().changeSymbolLayer(0, shaft)
    return field
