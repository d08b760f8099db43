"""The look of a residual layer when Processing loads it."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsProcessingLayerPostProcessorInterface,
    QgsRendererCategory,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt import sip

from ...host.translate import tr

ROLE = "CASE WHEN suspect THEN 'suspect' WHEN excluded THEN 'check' ELSE 'used' END"

# QGIS owns a post-processor, but its Python half is lost unless something here holds it too.
_alive: list[Any] = []


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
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


def residual_styler() -> Any:
    """Return a post-processor for QGIS to own."""
    _alive[:] = [styler for styler in _alive if not sip.isdeleted(styler)] + [_Styler()]
    return _alive[-1]
