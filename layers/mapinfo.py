"""The affine transformation that a MapInfo file may have on top of its CRS, and GDAL drops."""

from __future__ import annotations

import os
import re
from contextlib import suppress

from ..core.messages import Message

_CLAUSE = re.compile(rb"(?i)\bCoordSys\b[^\r\n]*\s+Affine\s+Units\b")
#: In a .map: the places of the version, the size of a block, and the flag of the transformation.
_VERSION, _BLOCK_SIZE, _FLAG = 0x104, 0x106, 0x200


def dropped_affine(path: str) -> Message | None:
    """Return a warning if a .mif or a .tab has one."""
    stem, ending = os.path.splitext(path)
    if ending.lower() not in (".mif", ".tab"):
        return None
    header = _head(stem + ".map") or _head(stem + ".MAP")
    version, size = (int.from_bytes(header[i : i + 2], "little") for i in (_VERSION, _BLOCK_SIZE))
    is_flagged = (
        ending.lower() == ".tab" and min(version, size) >= 500 and header[_FLAG:][:1] == b"\1"
    )
    if not (is_flagged or _CLAUSE.search(_head(path))):
        return None
    return Message(
        "The CRS of '{layer}' has an Affine clause, which QGIS ignores, so its coordinates are "
        "not in the CRS that QGIS shows, and can be kilometres off. Save it from MapInfo in a "
        "plain CRS, or clear its CRS and fit it to control points.",
        layer=os.path.basename(path),
    )


def _head(path: str) -> bytes:
    with suppress(OSError), open(path, "rb") as stream:
        return stream.read(2**16)
    return b""
