"""The name and the look of an output when QGIS loads it."""

from __future__ import annotations

from functools import partial
from typing import Any, Callable, NamedTuple

from qgis.core import QgsMapLayer, QgsProcessingLayerPostProcessorInterface, QgsReadWriteContext
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

_STYLE = ("Symbology", "Labeling", "Diagrams", "Rendering", "Fields", "Forms", "MapTips")

# QGIS owns a post-processor, but its Python half is lost unless something here holds it too.
_alive: list[Any] = []


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Callable[[Any], None]) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        self._style(layer)
        layer.triggerRepaint()


class LayerStyle(NamedTuple):
    """How a result looks when it is loaded: a function that styles it, and any name of its own."""

    style: Callable[[Any], None] | None
    name: str = ""


def post_processor(style: Callable[[Any], None]) -> Any:
    """Return one for QGIS to own."""
    _alive[:] = [one for one in _alive if not sip.isdeleted(one)] + [_PostProcessor(style)]
    return _alive[-1]


def style_of(layer: Any) -> QDomDocument:
    """Copy a layer's style, labels, aliases and widgets, on the main thread."""
    document = QDomDocument()
    layer.exportNamedStyle(document, QgsReadWriteContext(), _categories())
    return document


def style_for_result(layer: Any) -> LayerStyle:
    """Return those and its name, for a result."""
    document = style_of(layer)
    # Virtual fields have become real ones.
    root = document.documentElement()
    root.removeChild(root.firstChildElement("expressionfields"))
    return LayerStyle(partial(_import_style, document), layer.name())


def _import_style(document: QDomDocument, layer: Any) -> None:
    layer.importNamedStyle(document, _categories())


def _categories() -> Any:
    first, *others = (getattr(QgsMapLayer.StyleCategory, name) for name in _STYLE)
    for other in others:
        first = first | other
    return first
