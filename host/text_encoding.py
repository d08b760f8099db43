"""The text encodings that QGIS reads and writes files in."""

from __future__ import annotations

import codecs

from qgis.PyQt.QtCore import QFile

#: Letters that no single code page has.
_MANY_SCRIPTS = "Łж中"


class Encoding:
    """A text encoding, named as in QGIS's dialogs, where "System" is the default on Windows.

    Only Qt knows what "System" means. It is the ANSI code page there, while Python may have been
    told to call UTF-8 its locale's encoding, as OSGeo4W does.
    """

    def __init__(self, name: str) -> None:
        self.name = name or "System"
        try:
            #: Python's name for it; empty for a code page that Qt is asked to apply.
            self._codec, is_python_codec = codecs.lookup(name).name, True
        except LookupError:
            is_utf8 = bytes(QFile.encodeName(_MANY_SCRIPTS)) == _MANY_SCRIPTS.encode()
            self._codec, is_python_codec = "utf-8" if is_utf8 else "", False
        self.is_utf8 = self._codec == "utf-8"
        #: False for one that only Qt has a name for, and that is taken for the system's.
        self.is_known = is_python_codec or self.name == "System"

    def encode(self, text: str) -> bytes:
        """Return text as it is written. Raises UnicodeError if a letter would be lost."""
        if self._codec:
            return text.encode(self._codec)
        written = QFile.encodeName(text)
        if QFile.decodeName(written) != text:
            raise UnicodeError(text)
        return bytes(written)

    def read_by_gdal(self, text: str | bytes) -> str:
        """Return a name from a file in this encoding, which GDAL may or may not have decoded."""
        stored = text if isinstance(text, bytes) else text.encode(errors="surrogateescape")
        try:
            return stored.decode()
        except UnicodeError:
            return self.decode(stored)

    def decode(self, data: bytes) -> str:
        """Return text as QGIS shows it, with U+FFFD for what is no letter."""
        return data.decode(self._codec, "replace") if self._codec else str(QFile.decodeName(data))
