"""A .qgs or a .qgz, with the files that belong to it, in memory."""

from __future__ import annotations

import os
import re
import tempfile
import zipfile
import zlib
from html import escape, unescape
from typing import Any

from qgis.core import QgsPathResolver
from qgis.PyQt.QtXml import QDomDocument

from ...core.messages import GeodesyError, Message, unreadable
from ...host.dom import child, children, descendants, parsed, read_crs, remove, serialised
from ...layers.output.errors import write_error, writing
from ..datasets.dataset_copy import as_file_name
from .project_layer import ProjectLayer
from .properties import set_project_property

#: Bytes of a project and its attachments, unpacked.
LARGEST = 1 << 30
#: What stands beside a .qgs: the auxiliary storage, and attachments.
_COMPANIONS = (".qgd", "_attachments.zip")
PROJECT_PARTS = Message("Layers"), Message("Relations"), Message("Joins"), Message("Layouts")
_RELATIVE_PATH = re.compile(r'(?<==")\.\.?/[^"]+(?=")|(?<=>)\.\.?/[^<]+(?=</)')
_REFERENCE = re.compile(r'(\b(?:\w*[sS]ource|value)=")([^"]{3,})(?=")')


class ProjectFile:
    """A project's XML and attachments. Its paths are absolute, until a layer points to its copy."""

    def __init__(self, path: str) -> None:
        self.path, self.name = os.path.abspath(path), os.path.basename(path)
        self._is_zip = path.lower().endswith(".qgz")
        try:
            #: The other files, by name.
            self._members = _unzipped(path) if self._is_zip else _beside(path)
        except OSError as error:
            raise unreadable(path, error) from None
        own = next((name for name in self._members if name.lower().endswith(".qgs")), "")
        self._storage = next((name for name in self._members if name.endswith(".qgd")), "")
        self._own, resolver = own, QgsPathResolver(self.path)
        text = self._members.pop(own, b"").decode("utf-8-sig", "replace")
        absolute = _RELATIVE_PATH.sub(lambda found: _absolute(found[0], resolver), text)
        self._document = parsed(absolute) or QDomDocument()
        self.root = self._document.documentElement()
        if child(self.root, "projectlayers").isNull():
            raise GeodesyError(
                "'{name}' is not a QGIS project, or is damaged. Choose a .qgs or .qgz file.",
                name=self.name,
            )
        #: The CRS that it shows its layers in.
        self.crs = self._own_crs()
        #: Whether a form or an expression finds files by the project's own folder.
        self.reads_its_folder = _reads_its_folder(text)
        #: Whether it shows layers or groups of another project, which are not among its own.
        self.embeds = 'embedded="1"' in text or '"embedded_project"' in text
        elements = children(child(self.root, "projectlayers"), "maplayer")
        own_elements = (one for one in elements if one.attribute("embedded") != "1")
        self.layers = [ProjectLayer(element, resolver) for element in own_elements]
        self._hand_out_locked_styles()
        #: The count of each of ``PROJECT_PARTS``, as it was read.
        self.contents = (
            len(self.layers),
            len(list(children(child(self.root, "relations"), "relation"))),
            sum(1 for one in self.layers for _ in children(child(one.element, "vectorjoins"))),
            len([*children(child(self.root, "Layouts")), *children(self.root, "Composer")]),
        )

    @classmethod
    def of_open(cls, project: Any) -> ProjectFile:
        """Take the project as it now stands, on the main thread. It stays as it is."""
        path, is_dirty = project.fileName(), project.isDirty()
        is_file = bool(path) and project.projectStorage() is None
        name = as_file_name(os.path.basename(path) if is_file else project.baseName() or "project")
        if not name.lower().endswith((".qgs", ".qgz")):
            name += ".qgz"
        with tempfile.TemporaryDirectory() as folder:
            try:
                if not project.write(os.path.join(folder, name)):
                    raise write_error(folder, project.error())
            finally:
                project.setFileName(path)
                project.setDirty(is_dirty)
                # That dropped its cached variables. Two threads that both rebuilt them would crash.
                project.createExpressionContextScope()
            taken = cls(os.path.join(folder, name))
        taken.path = os.path.abspath(path) if is_file else ""
        for layer in taken.layers:
            layer.take_from(project.mapLayer(layer.id))
        return taken

    def _hand_out_locked_styles(self) -> None:
        """A layout's map may keep a style of its own for each layer."""
        by_id = {layer.id: layer for layer in self.layers}
        for locked in descendants(self.root, "LayerStyle"):
            if layer := by_id.get(locked.attribute("layerid")):
                layer.styles.append(locked)

    def _own_crs(self) -> Any:
        """QGIS 2 has it in the canvas, where it means nothing while reprojection is off."""
        canvas = child(self.root, "mapcanvas")
        if child(canvas, "projections").text() == "0":
            remove(child(canvas, "destinationsrs"), "spatialrefsys")
        own = child(self.root, "projectCrs")
        return read_crs(child(canvas, "destinationsrs") if own.isNull() else own)

    @property
    def files(self) -> list[str]:
        """The names that ``write`` uses."""
        return [self.name] if self._is_zip else [self.name, *self._members]

    @property
    def auxiliary_storage(self) -> bytes:
        """An SQLite database, or nothing."""
        return self._members.get(self._storage, b"")

    @auxiliary_storage.setter
    def auxiliary_storage(self, content: bytes) -> None:
        self._members[self._storage] = content

    def write(self, folder: str) -> None:
        """Write it under its own name."""
        set_project_property(self.root, "Paths", "Absolute", False)
        # The legend, relations, widgets and layouts note a layer's source beside its id.
        moved = {one.source: one.new_source for one in self.layers if one.new_source}
        text = _REFERENCE.sub(
            lambda m: m[1] + (escape(moved[old]) if (old := unescape(m[2])) in moved else m[2]),
            serialised(self._document),
        )
        members = {self._own: text.encode(errors="replace"), **self._members}
        with writing(self.name):
            if self._is_zip:
                with zipfile.ZipFile(os.path.join(folder, self.name), "w") as archive:
                    for name, content in members.items():
                        archive.writestr(name, content, zipfile.ZIP_DEFLATED)
                return
            for name, content in members.items():
                with open(os.path.join(folder, name), "wb") as stream:
                    stream.write(content)


def _beside(path: str) -> dict[str, bytes]:
    others = (os.path.splitext(path)[0] + ending for ending in _COMPANIONS)
    paths = [path, *filter(os.path.isfile, others)]
    _check_size(path, sum(map(os.path.getsize, paths)))
    members = {}
    for one in paths:
        with open(one, "rb") as stream:
            members[os.path.basename(one)] = stream.read()
    return members


def _unzipped(path: str) -> dict[str, bytes]:
    """Return nothing for a file that is damaged."""
    try:
        with zipfile.ZipFile(path) as archive:
            _check_size(path, sum(one.file_size for one in archive.infolist()))
            return {name: archive.read(name) for name in archive.namelist()}
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError):
        return {}


def _check_size(path: str, size: int) -> None:
    if size > LARGEST:
        raise GeodesyError(
            "'{name}' and its attachments are over 1 GB. Take the attachments out of it.",
            name=os.path.basename(path),
        )


def _absolute(escaped: str, resolver: QgsPathResolver) -> str:
    """Symbols, pictures and forms have paths in many places. Text that names no file stays."""
    path, bar, options = unescape(escaped).partition("|")
    found = resolver.readPath(path)
    if not (path.strip("./") and os.path.exists(found)):
        return escaped
    return escape(found + bar + options).replace("\n", "&#xa;")


def _reads_its_folder(text: str) -> bool:
    by_widget = re.findall(r'<Option [^>]*name="RelativeStorage"[^>]*>', text)
    by_variable = re.search(r"@project_(?:home|folder|path)\b", text)
    return bool(by_variable) or any('value="1"' in option for option in by_widget)
