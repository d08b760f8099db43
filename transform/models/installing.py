"""Putting the published files into the QGIS profile, unchanged."""

from __future__ import annotations

import os
from contextlib import suppress

from ...core.messages import GeodesyError, Message
from ...host.download import download
from ...host.log import Log
from ...layers.output.errors import writing
from ...layers.output.whole_file import PendingFile
from . import published
from .published import MAX_BYTES, Model, read_bytes


def install_models(source: str, log: Log) -> str:
    """Take the files from a folder, or download them if none is named. Return where they are."""
    folder, models = published.folder(), published.MODELS
    if source and not any(os.path.isfile(os.path.join(source, m.name)) for m in models):
        raise GeodesyError(
            "{folder} holds none of these files: {names}. Check the folder.",
            folder=source,
            names=", ".join(model.name for model in models),
        )
    failures = None
    for number, model in enumerate(models):
        path, copy = os.path.join(folder, model.name), os.path.join(source, model.name)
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
    return folder


def _is_sound(model: Model, path: str) -> bool:
    with suppress(GeodesyError):
        model.check(read_bytes(path))
        return True
    return False


def _fetched(model: Model, number: int, log: Log) -> bytes:
    def progress(share: float) -> None:
        log.progress(number + share, len(published.MODELS))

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
