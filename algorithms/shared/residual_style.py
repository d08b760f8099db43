"""The look of a residual layer when Processing loads it."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsVectorLayerSimpleLabeling,
)

from ...host.translate import tr

ROLE = "CASE WHEN suspect THEN 'suspect' WHEN excluded THEN 'check' ELSE 'used' END"


def style_residuals(layer: Any) -> None:
    """Make suspects stand out, and label the points."""
    looks = (
        ("used", tr("Common point"), {"name": "circle", "color": "#555555", "size": "2.2"}),
        ("check", tr("Check point"), {"name": "square", "color": "#24608f", "size": "2.6"}),
        ("suspect", tr("Suspect"), {"name": "triangle", "color": "#e0001b", "size": "5"}),
    )
    categories = [
        QgsRendererCategory(role, QgsMarkerSymbol.createSimple(look), label)
        for role, label, look in looks
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer(ROLE, categories))
    labels = QgsPalLayerSettings()
    labels.fieldName, labels.dist = "point_id", 2
    layer.setLabeling(QgsVectorLayerSimpleLabeling(labels))
    layer.setLabelsEnabled(True)
