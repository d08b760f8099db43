"""The files beside a dataset that describe it: its default style, and its metadata."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsLayerMetadata

from ...core.messages import unreadable
from ...host.dom import Element, child, parsed, serialised
from ...layers.height_record import HeightRecord
from ...layers.output.errors import writing
from ...layers.storage.addresses import beside
from ...transform.migration import Migration
from .layer_metadata import relabel_metadata, words_in

_STYLE, _METADATA, _ESRI_METADATA = ".qml", ".qmd", ".shp.xml"


class Sidecars:
    """Those of one file. Each is copied byte for byte, unless its XML has been changed."""

    def __init__(self, path: str) -> None:
        endings = [_STYLE, ".sld", _METADATA] + [_ESRI_METADATA] * path.lower().endswith(".shp")
        paths = {ending: beside(path, ending) for ending in endings if os.path.isfile(path)}
        self._contents = {ending: _read(found) for ending, found in paths.items() if found}
        documents = {ending: parsed(content) for ending, content in self._contents.items()}
        self._documents = {ending: one for ending, one in documents.items() if one is not None}
        self._texts = {ending: serialised(one) for ending, one in self._documents.items()}

    @property
    def styles(self) -> list[Element]:
        """The style that QGIS draws the file with when it is added to a project, if it has one."""
        return self._roots(_STYLE)

    @property
    def metadata(self) -> QgsLayerMetadata | None:
        """What QGIS reads as the file's metadata when it is added to a project, if it has any."""
        for root in self._roots(_METADATA):
            metadata = QgsLayerMetadata()
            metadata.readMetadataXml(root)
            return metadata
        return None

    @property
    def descriptions(self) -> list[str]:
        """The words of its metadata."""
        return list(map(words_in, self._roots(_METADATA, _ESRI_METADATA)))

    def relabel(self, migration: Migration, record: HeightRecord | None) -> None:
        """Have them say that the data is in the new CRS."""
        held = [child(style, "resourceMetadata") for style in self.styles]
        for holder in (*self._roots(_METADATA), *(one for one in held if not one.isNull())):
            relabel_metadata(holder, migration, record)

    def write(self, copy: str) -> None:
        """Put them beside the file's copy. Two files of one name share them."""
        for ending, content in self._contents.items():
            path = Path(os.path.splitext(copy)[0] + ending)
            text = serialised(self._documents[ending]) if ending in self._documents else ""
            with writing(path.name):
                if text != self._texts.get(ending, ""):
                    path.write_bytes(text.encode(errors="replace"))
                elif not path.exists():
                    path.write_bytes(content)

    def _roots(self, *endings: str) -> list[Element]:
        return [self._documents[one].documentElement() for one in endings if one in self._documents]


def _read(path: str) -> bytes:
    try:
        return Path(path).read_bytes()
    except OSError as error:
        raise unreadable(path, error) from None
