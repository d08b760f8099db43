"""Which of a folder's files are datasets, which files belong to each, and what each one holds."""

from __future__ import annotations

import posixpath
import re
import zipfile
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from contextlib import contextmanager, suppress
from typing import NamedTuple

from ...core.messages import GeodesyError, Message, unreadable
from ...crs.candidates import CrsSearch, telling_points
from ...host.log import Cancelled, Log
from ...layers.coordinate_lists.list_file import ENDINGS as WORKBOOKS
from ...layers.coordinate_lists.sampling import sampled_pairs
from ...layers.storage.addresses import File
from .file_samples import DRAWING, LIST, RASTER, VECTOR, FileSampler, FoundLayer, damaged
from .folder_tree import FolderTree

#: By a file's ending, the drivers that may open it. None of them reads another dataset.
_VECTORS = {
    ".shp": ("ESRI Shapefile",),
    **dict.fromkeys((".tab", ".mif"), ("MapInfo File",)),
    ".gpkg": ("GPKG",),
    ".sqlite": ("SQLite",),
    **dict.fromkeys((".geojson", ".geojsonl", ".geojsons"), ("GeoJSON", "GeoJSONSeq")),
    ".gml": ("GML",),
    **dict.fromkeys((".kml", ".kmz"), ("LIBKML", "KML")),
    ".gpx": ("GPX",),
    ".fgb": ("FlatGeobuf",),
    ".dgn": ("DGN",),
    ".e00": ("AVCE00",),
    ".sxf": ("SXF",),
    ".gdb": ("OpenFileGDB",),
}
_RASTERS = {
    **dict.fromkeys((".tif", ".tiff"), ("GTiff",)),
    ".jp2": ("JP2OpenJPEG", "JP2ECW", "JP2KAK", "JP2MrSID"),
    ".ecw": ("ECW",),
    ".sid": ("MrSID",),
}
#: Most files with these endings are no datasets. Each has its drivers, and the sign of a dataset.
_MAYBE_VECTORS = {
    ".json": (("GeoJSON",), rb'"(FeatureCollection|coordinates)"'),
    ".xml": (("GML",), rb"featureMember|FeatureCollection"),
    ".csv": (("CSV",), rb"(?i)\A[^\n]*\bwkt\b"),
    ".db": (("SQLite",), rb"\ASQLite format"),
}
_MAYBE_RASTERS = {
    **dict.fromkeys((".jpg", ".jpeg"), ("JPEG",)),
    ".png": ("PNG",),
    ".bmp": ("BMP",),
    ".gif": ("GIF",),
    ".img": ("HFA",),
    ".asc": ("AAIGrid",),
    ".bil": ("EHdr",),
    ".grd": ("GSAG", "GSBG", "GS7BG"),
}
_LISTS: tuple[str, ...] = (
    "",
    ".txt",
    ".csv",
    ".tsv",
    ".xyz",
    ".xyh",
    ".nxy",
    ".pts",
    ".pkt",
    ".wsp",
    ".lst",
)
_LISTS += (".dat", ".asc", ".prn", ".koo", ".kor", ".tab", *WORKBOOKS)
_EXPORT = Message("Its format is not read here. Export it from the program that made it.")
#: What holds coordinates that cannot be moved here, with its kind and the remedy.
_UNREAD = {
    ".dwg": (DRAWING, Message("A DWG drawing is not read here. Save it as DXF beside it.")),
    **dict.fromkeys((".las", ".laz"), (VECTOR, _EXPORT)),
    **dict.fromkeys((".cit", ".evr", ".rsw", ".adf"), (RASTER, _EXPORT)),
    ".vrt": (RASTER, Message("It only refers to other files. Build it again from the moved ones.")),
}
_PACKED = Message("It is an archive with datasets in it. Unpack it into the folder.")
_NO_SCAN = Message("It places a picture that is missing, or that GDAL does not find by its name.")
#: The endings that a raster's further files add to its name.
_ADDED = (".aux.xml", ".ovr", ".msk", ".aux")
PROJECTS = (".qgs", ".qgz", ".qlr")
_HEAD = 1 << 14


class FoundFile(NamedTuple):
    """A dataset of a folder: its name, those of all its files, and its layers."""

    name: str
    parts: Sequence[str]
    layers: Sequence[FoundLayer]

    def layer_name(self, layer: FoundLayer) -> str:
        """Return the inventory's name for a layer: nothing, unless the file has several."""
        return layer.table if len(self.layers) > 1 else ""

    def label(self, layer: FoundLayer) -> str:
        """Return a layer's name in messages."""
        return ", ".join(filter(None, (self.name, self.layer_name(layer))))


class FolderContents:
    """The search of a tree for its datasets. Some files, by name, are known to be ``others``."""

    def __init__(self, tree: FolderTree, search: CrsSearch, others: Collection[str] = ()) -> None:
        self._tree, self._search, self._others = tree, search, others
        self._sampler = FileSampler()

    def datasets(self, log: Log) -> list[FoundFile]:
        """Return all of them, in the order of their names."""
        tree, found = self._tree, []
        databases = [one for one in tree.folders if ending_of(one) == ".gdb"]
        # A list or a TAB file comes last, since it may be a part of another dataset.
        names = sorted(
            [*databases, *tree.files],
            key=lambda one: (ending_of(one) in _LISTS, ending_of(one) != ".tab"),
        )
        taken = set(self._others)
        for number, name in enumerate(names):
            log.stop_if_cancelled()
            log.progress(number, len(names))
            if name not in taken and (dataset := self._dataset(name)):
                found.append(dataset)
                taken.update(dataset.parts)
        stems = Counter(_stem(one.name).casefold() for one in found)
        owners = (
            self._with_prj(one) if stems[_stem(one.name).casefold()] == 1 else one for one in found
        )
        return sorted(owners, key=lambda one: one.name)

    def _dataset(self, name: str) -> FoundFile | None:
        ending, parts = ending_of(name), self._parts(name)
        kinds = (
            (_VECTORS, VECTOR),
            (_RASTERS, RASTER),
            (_MAYBE_RASTERS, RASTER),
            ((".dxf",), DRAWING),
        )
        kind = next((kind for endings, kind in kinds if ending in endings), LIST)
        try:
            for link in (one for one in parts if one in self._tree.passed_over):
                raise GeodesyError(
                    "{name}: {problem}", name=link, problem=self._tree.passed_over[link]
                )
            with faults_of_file(name):
                layers = self._layers(name, parts)
        except GeodesyError as error:
            layers = [FoundLayer(kind, unreadable=error.spent())]
        own = [one for one in dict.fromkeys(parts) if one in self._tree.files]
        return FoundFile(name, own, layers) if layers else None

    def _parts(self, name: str) -> list[str]:
        """Return the files that a dataset would have by its name, of those that are there."""
        tree, ending = self._tree, ending_of(name)
        if name not in tree.files:  # a folder
            return [one for one in tree.files if one.startswith(f"{name}/")]
        parts = File(name).parts() if ending in (*_VECTORS, *_RASTERS) else [name]
        if ending in (*_RASTERS, *_MAYBE_RASTERS):
            world_files = (f".{ending[1]}{ending[-1]}w", f"{ending}w")
            parts += (name + one for one in _ADDED)
            parts += (_stem(name) + one for low in world_files for one in (low, low.upper()))
        others = (one for one in map(tree.find, parts) if one and one.casefold() != name.casefold())
        return [name, *others]

    def _layers(self, name: str, parts: list[str]) -> list[FoundLayer]:
        """Read a file by its ending. A raster adds the files that GDAL reads to its ``parts``."""
        ending, path = ending_of(name), self._tree.path(name)
        if ending == ".dxf":
            return [self._sampler.drawing(path)]
        if ending in _UNREAD:
            kind, remedy = _UNREAD[ending]
            is_further_part = ending == ".adf" and not name.lower().endswith("hdr.adf")
            return [] if is_further_part else [FoundLayer(kind, unreadable=remedy)]
        if ending == ".zip":
            return [FoundLayer(VECTOR, unreadable=_PACKED)] * _holds_datasets(path)
        if ending == ".tab" and not _head_has(path, rb"(?i)\A\W*!table"):
            return self._list(path)
        if ending == ".tab" and _head_has(path, rb'(?i)Type\s+"?RASTER'):
            return [FoundLayer(RASTER, unreadable=_NO_SCAN)]
        if ending in _VECTORS:
            vectors = self._sampler.vectors(path, _VECTORS[ending])
            rasters = self._raster(path, ("GPKG",), parts) if ending == ".gpkg" else None
            if vectors is None and rasters is None:
                raise GeodesyError.of(damaged())
            return [*(vectors or ()), *(rasters or ())]
        if drivers := _RASTERS.get(ending) or _MAYBE_RASTERS.get(ending):
            if (rasters := self._raster(path, drivers, parts)) is not None:
                return rasters
            if ending in _RASTERS or len(parts) > 1:
                raise GeodesyError.of(damaged())
        drivers, sign = _MAYBE_VECTORS.get(ending, ((), b""))
        if sign and _head_has(path, sign) and (vectors := self._sampler.vectors(path, drivers)):
            return vectors
        return self._list(path) if ending in _LISTS else []

    def _raster(
        self, path: str, drivers: Sequence[str], parts: list[str]
    ) -> list[FoundLayer] | None:
        if (opened := self._sampler.raster(path, drivers)) is None:
            return None
        parts += filter(None, map(self._tree.name_of, opened[1]))
        return opened[0]

    def _list(self, path: str) -> list[FoundLayer]:
        pairs = sampled_pairs(path, self._search)
        return [FoundLayer(LIST, list(map(telling_points, pairs)))] if pairs else []

    def _with_prj(self, dataset: FoundFile) -> FoundFile:
        """ArcGIS keeps the CRS of a drawing, a scan or a list in a .prj, which GDAL passes over."""
        stem = _stem(dataset.name)
        prj = self._tree.find(f"{stem}.prj") or self._tree.find(f"{stem}.PRJ")
        if prj not in self._tree.files or prj in dataset.parts:
            return dataset
        with suppress(OSError), open(self._tree.path(prj), encoding="latin-1") as stream:
            crs = self._sampler.crs(stream.read(_HEAD))
            for layer in (one for one in dataset.layers if not one.declared.isValid()):
                layer.declared = crs
        return dataset._replace(parts=[*dataset.parts, prj])


@contextmanager
def faults_of_file(name: str) -> Iterator[None]:
    """Make an error of ours of whatever a strange file causes, which must not stop the rest."""
    try:
        yield
    except (GeodesyError, Cancelled):
        raise
    except OSError as error:
        raise unreadable(name, error) from None
    except Exception as error:
        raise GeodesyError.of(damaged(f"({type(error).__name__}: {error})")) from None


def ending_of(name: str) -> str:
    """Return a name's ending in small letters, with its dot."""
    return posixpath.splitext(name)[1].lower()


def _stem(name: str) -> str:
    return posixpath.splitext(name)[0]


def _head_has(path: str, pattern: bytes) -> bool:
    """Tell whether a file's first bytes have a pattern anywhere in them."""
    with open(path, "rb") as stream:
        return bool(re.search(pattern, stream.read(_HEAD)))


def _holds_datasets(path: str) -> bool:
    with suppress(zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        endings = set(map(ending_of, archive.namelist()))
        return bool(endings.intersection([*_VECTORS, *_UNREAD, ".dxf", ".tfw", ".jgw", ".prj"]))
    return False
