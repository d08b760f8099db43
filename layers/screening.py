"""Finding the few features whose text needs a look, without bringing all text into Python."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Callable

from qgis.core import QgsExpression, QgsFeature, QgsFeatureRequest, QgsFields

Screen = Callable[[Sequence[QgsFeature]], list[QgsFeature]]


def text_screen(fields: QgsFields, names: Iterable[str], test: str) -> Screen:
    """Return a filter by an expression, in which ``{text}`` is some fields joined together."""
    columns = ", ".join(map(QgsExpression.quotedColumnRef, names))
    if not columns:
        return lambda features: []
    request = QgsFeatureRequest().setFilterExpression(test.format(text=f"concat({columns})"))
    request.expressionContext().setFields(fields)
    request.filterExpression().prepare(request.expressionContext())
    return lambda features: list(filter(request.acceptFeature, features))
