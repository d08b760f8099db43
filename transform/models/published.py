"""The published files of national models: installing them in the QGIS profile, and reading them."""

from __future__ import annotations

import hashlib
import os
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from qgis.core import QgsApplication, QgsProjUtils, QgsRasterLayer

from ...core.correction1965 import PUBLISHED, Correction1965
from ...core.messages import GeodesyError, Message, unreadable
from ...crs.geoids.geoid import Geoid
from ...crs.geoids.geoid_files import raster_geoid
from ...host.download import download
from ...host.log import Log
from ...host.threads import open_layer
from ...layers.output.errors import writing
from ...layers.output.pending_files import PendingFile

#: The largest of them has 1 MB.
MAX_BYTES = 4 << 20


class Model(NamedTuple):
    """A file and its address. One without a checksum is checked by its numbers."""

    name: str
    address: str
    sha256: str = ""

    def check(self, data: bytes) -> None:
        """Raise unless this is the published content."""
        if len(data) > MAX_BYTES:
            raise GeodesyError("It is larger than 4 MB.")
        if not self.sha256:
            _correction(data)
        elif hashlib.sha256(data).hexdigest() != self.sha256:
            raise GeodesyError("Its checksum is not that of the published file.")

    def installed(self) -> str | None:
        """Return its path: in the profile, else wherever PROJ looks for grids."""
        return next(files_named(self.name), None)

    def fingerprint(self) -> str:
        """Return the SHA-256 of the installed file; for the correction, that of its numbers."""
        if self.sha256:
            return hashlib.sha256(read_bytes(_needed(self))).hexdigest()
        load_correction()  # which refuses any other numbers
        return PUBLISHED


def _quasigeoid(name: str, sha256: str) -> Model:
    return Model(f"pl_gugik_{name}.tif", f"https://cdn.proj.org/pl_gugik_{name}.tif", sha256)


CORRECTION = Model(
    "kod_korekta65.txt",
    "https://raw.githubusercontent.com/czka/corr65/4fd88bd0bb4b74ce54473cc221e641c75d3f6acb/"
    "original_code_and_data/kod_korekta65.txt",
)
KRON86 = _quasigeoid(
    "geoid2011-PL-KRON86-NH",
    "16bb69272fdce5e812f7d1c81facd3fb0bf1489e298cbdf82abfe7e73690daa8",  # pragma: allowlist secret
)
EVRF2007 = _quasigeoid(
    "geoid2011-PL-EVRF2007-NH",
    "345a7fb62adffab6c8e864b18239d64e519d19b815418c5af522a254630e3182",  # pragma: allowlist secret
)
#: For GNSS heights. It must never be mixed with those of 2011.
EVRF2007_OF_2021 = _quasigeoid(
    "geoid2021-PL-EVRF2007-NH",
    "8b806d084296c0b8070a9cc9ad6d28218141e089e3ff0573254870447f361788",  # pragma: allowlist secret
)
MODELS = [CORRECTION, KRON86, EVRF2007, EVRF2007_OF_2021]


def folder() -> str:
    """Return the profile's folder of grids, which QGIS gives to PROJ."""
    return os.path.normpath(os.path.join(QgsApplication.qgisSettingsDirPath(), "proj"))


def files_named(name: str, *folders: str) -> Iterator[str]:
    """Yield the files of a name in some folders, then in the profile's and in PROJ's."""
    searched = (*folders, folder(), *QgsProjUtils.searchPaths())
    return filter(os.path.isfile, (os.path.join(one, name) for one in searched))


def read_bytes(path: str) -> bytes:
    """Return a file's content, up to just past the limit."""
    try:
        with open(path, "rb") as stream:
            return stream.read(MAX_BYTES + 1)
    except OSError as error:
        raise unreadable(path, error) from None


def load_correction() -> Correction1965:
    """Return the installed correction."""
    path = _needed(CORRECTION)
    try:
        return _correction(read_bytes(path))
    except GeodesyError as error:
        raise GeodesyError(
            "{path} is damaged. {cause} Run 'Set up national models' again.",
            path=path,
            cause=error.message,
        ) from None


def load_geoid(model: Model, log: Log) -> Geoid:
    """Return an installed quasigeoid."""
    return raster_geoid(open_layer(QgsRasterLayer, _needed(model), model.name), log)


def _needed(model: Model) -> str:
    path = model.installed()
    if path is None:
        raise GeodesyError(
            "The model {name} is not installed. Run 'Set up national models' "
            "(geodesy:installmodels) once.",
            name=model.name,
        )
    return path


def _correction(data: bytes) -> Correction1965:
    # Its numbers are ASCII, whichever encoding an editor has saved it in.
    return Correction1965(data.replace(b"\0", b"").decode("latin-1"))


def install_models(source: str, log: Log) -> str:
    """Take the files from a folder, or download them if none is named. Return where they are."""
    installed_in = folder()
    if source and not any(os.path.isfile(os.path.join(source, m.name)) for m in MODELS):
        raise GeodesyError(
            "{folder} holds none of these files: {names}. Check the folder.",
            folder=source,
            names=", ".join(model.name for model in MODELS),
        )
    failures = None
    for number, model in enumerate(MODELS):
        path, copy = os.path.join(installed_in, model.name), os.path.join(source, model.name)
        named = {"name": model.name, "address": model.address}
        if _is_sound(model, path):
            log.info("{name} is installed already.", **named)
        elif source and not os.path.isfile(copy):
            log.warn("{name} is not in the folder. It is at {address}", **named)
        else:
            try:
                data = read_bytes(copy) if source else _fetched(model, number, log)
                if log.cancelled:
                    break
                model.check(data)
            except GeodesyError as error:
                failures = Message(
                    "{earlier}{name} was not installed. {cause} Fetch it by hand from {address}\n",
                    earlier=failures or "",
                    cause=error.message,
                    **named,
                )
                continue
            _put(data, path)
            log.info("{name} is installed.", **named)
    if failures:
        raise GeodesyError("{failures}Then give its folder in SOURCE.", failures=failures)
    return installed_in


def _is_sound(model: Model, path: str) -> bool:
    with suppress(GeodesyError):
        model.check(read_bytes(path))
        return True
    return False


def _fetched(model: Model, number: int, log: Log) -> bytes:
    def progress(share: float) -> None:
        log.progress(number + share, len(MODELS))

    return download(model.address, MAX_BYTES, progress, lambda: log.cancelled)


def _put(data: bytes, path: str) -> None:
    with writing(path):
        os.makedirs(os.path.dirname(path), exist_ok=True)
    file = PendingFile(path)
    try:
        file.write(data)
        file.commit()
    finally:
        file.discard()
