"""Geodesy Toolbox: ellipsoidal geodesy for QGIS Processing.

Importing this package needs no QGIS, so that ``core`` works with numpy alone.
"""

from __future__ import annotations

from typing import Any


def classFactory(iface: Any) -> Any:
    """Return the plugin object. QGIS calls this."""
    from .provider.plugin import GeodesyPlugin

    return GeodesyPlugin()
