"""The .qml beside a raster, which QGIS applies to whatever has that name."""

from __future__ import annotations

import os
from contextlib import suppress
from typing import Any

from ...host.log import Log
from ..output.errors import writing
from ..output.whole_file import PendingFile
from .tile_warper import TileWarper

#: It tells our styles from the user's own, since QGIS saves one with a doctype.
_START = '<qgis version="3.22"><pipe><rasterrenderer type="paletted" band="1" '


def renew_style(file: PendingFile, canvas: TileWarper, log: Log) -> None:
    """Remove the style that we wrote for an earlier raster, and write one if this needs it."""
    sheet, style = canvas.sheet, _style_of(file.label)
    if os.path.exists(style):
        if os.path.abspath(_style_of(sheet.path)) == os.path.abspath(style):  # the input's own
            return
        if not _is_ours(style):
            log.warn(
                "QGIS will draw the result with the older style {path}. Delete that file if "
                "it does not suit.",
                path=style,
            )
            return
        file.outdates(style)
    # A GeoTIFF's palette has no alpha. Codes that are quite transparent have become NoData.
    if sheet.palette is not None and (canvas.is_masked or any(sheet.transparency.values())):
        with writing(style), open(_style_of(file.path), "w", encoding="utf-8") as stream:
            stream.write(_paletted(sheet.palette, 2 if canvas.is_masked or sheet.has_alpha else -1))


def _style_of(raster: str) -> str:
    return os.path.splitext(raster)[0] + ".qml"


def _is_ours(path: str) -> bool:
    with suppress(OSError), open(path, "rb") as stream:
        return stream.read(len(_START)) == _START.encode()
    return False


def _paletted(palette: Any, alpha_band: int) -> str:
    """Without it, QGIS would draw the codes and a mask as red and green."""
    entries = "".join(
        '<paletteEntry value="{}" color="#{:02x}{:02x}{:02x}" alpha="{}"/>\n'.format(
            code, *palette.GetColorEntry(code)
        )
        for code in range(palette.GetCount())
    )
    return (
        f'{_START}alphaBand="{alpha_band}" opacity="1"><colorPalette>\n{entries}</colorPalette>'
        "</rasterrenderer></pipe></qgis>\n"
    )
