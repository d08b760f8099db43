"""Calls into GDAL, whose error mode is global and belongs to whoever set it last."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, Callable


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's own messages off the console; callers report failures in their own words."""
    from osgeo import gdal  # on first use, to keep QGIS's start short

    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def attempt(call: Callable[..., Any], *arguments: Any, failure: Any = None) -> Any:
    """Return a GDAL call's result, or ``failure`` where GDAL is set to raise and does."""
    with quiet_gdal():
        try:
            return call(*arguments)
        except RuntimeError:
            return failure


def spatial_reference(definition: str) -> Any:
    """Return an OSR object, with the axes in QGIS's order, or None for a faulty definition."""
    from osgeo import osr

    reference = osr.SpatialReference()
    if attempt(reference.SetFromUserInput, definition, failure=1) != 0:
        return None
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
