"""Calls into GDAL, whose error mode is global and belongs to whoever set it last."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any, Callable

from osgeo import gdal, osr

_shared_options = threading.RLock()


@contextmanager
def quiet_gdal() -> Iterator[None]:
    """Keep GDAL's own messages off the console; callers report failures in their own words."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_failures() -> Iterator[list[str]]:
    """Collect GDAL's errors, whether it is set to raise them or not."""
    failures: list[str] = []

    def keep(level: int, _: int, text: str) -> None:
        failures.extend([text] * (level >= gdal.CE_Failure))

    gdal.PushErrorHandler(keep)
    try:
        yield failures
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()


@contextmanager
def gdal_options(**options: str) -> Iterator[None]:
    """Set some of GDAL's configuration for a block, and if it can be for this thread alone.

    The Python of GDAL 3.3 has only the configuration of the whole process. Runs then take turns.
    """
    turn: AbstractContextManager[Any] = nullcontext()
    try:
        read, write = gdal.GetThreadLocalConfigOption, gdal.SetThreadLocalConfigOption
    except AttributeError:
        read, write, turn = gdal.GetConfigOption, gdal.SetConfigOption, _shared_options
    with turn:
        before = {name: read(name, None) for name in options}
        try:
            for item in options.items():
                write(*item)
            yield
        finally:
            for item in before.items():
                write(*item)


def attempt(call: Callable[..., Any], *arguments: Any, failure: Any = None) -> Any:
    """Return a GDAL call's result, or ``failure`` where GDAL is set to raise and does."""
    with quiet_gdal():
        try:
            return call(*arguments)
        except RuntimeError:
            return failure


def reading_options(path: str) -> list[str]:
    """Return those that keep GDAL from writing a file beside one that it only reads."""
    return ["WRITE_GFS=NO"] * path.lower().endswith((".gml", ".xml"))


class Dataset:
    """An open GDAL dataset, for a ``with`` block. One that cannot be opened is false, and empty."""

    def __init__(
        self,
        path: str,
        raster: bool = False,
        update: bool = False,
        options: Sequence[str] = (),
        drivers: Sequence[str] = (),
    ) -> None:
        flags = (gdal.OF_RASTER if raster else gdal.OF_VECTOR) | (gdal.OF_UPDATE if update else 0)
        # The text of a large polygon is past the length that GDAL allows a line by default.
        options = [*options, *["MAX_LINE_SIZE=-1"] * path.lower().endswith(".csv")]
        options += reading_options(path)
        self.gdal: Any = attempt(gdal.OpenEx, path, flags, list(drivers), options) if path else None

    def __bool__(self) -> bool:
        return self.gdal is not None

    def __enter__(self) -> Dataset:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        """Let go of the file."""
        with quiet_gdal():
            self.gdal = None

    def layer(self, name: str | int = 0) -> Any:
        """Return a layer by name or number, else None. It dies with the dataset."""
        layer = attempt(self.gdal.GetLayer, name or 0) if self else None
        if layer is not None and self.gdal.GetDriver().ShortName in ("GPKG", "SQLite"):
            # Where SQLite knows Unicode's capitals, GDAL reports "Cannot find table" as it first
            # reads the definition of one named działki, and goes on. That must fail nothing later.
            attempt(layer.GetLayerDefn)
        return layer

    def layer_name(self, name_or_number: str | int) -> str:
        """Return the name of a layer as the file spells it; empty if there is none."""
        layer = self.layer(name_or_number)
        return "" if layer is None else str(layer.GetName())

    def files(self) -> list[str]:
        """Return the files that GDAL reads for it."""
        return list((self and attempt(self.gdal.GetFileList)) or [])

    def query(self, sql: str) -> list[Any]:
        """Return the rows of a statement, as tuples; none if it fails."""
        result = attempt(self.gdal.ExecuteSQL, sql) if self else None
        if result is None:
            return []
        try:
            return attempt(lambda: [tuple(row.items().values()) for row in result], failure=[])
        finally:
            self.gdal.ReleaseResultSet(result)


def count_by_reading(layer: Any) -> int | None:
    """Count an OGR layer's features, whatever its header claims; None if reading fails."""

    def count() -> int | None:
        layer.SetAttributeFilter("1 = 1")
        gdal.ErrorReset()
        found = layer.GetFeatureCount()
        failed = found < 0 or gdal.GetLastErrorType() >= gdal.CE_Failure
        layer.SetAttributeFilter(None)
        return None if failed else found

    return attempt(count)


def spatial_reference(definition: str) -> Any:
    """Return an OSR object, with the axes in QGIS's order, or None for a faulty definition."""
    reference = osr.SpatialReference()
    if attempt(reference.SetFromUserInput, definition, failure=1) != 0:
        return None
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference
