"""Labels that were moved or turned by hand, which a project keeps in its auxiliary storage."""

from __future__ import annotations

import sqlite3
import tempfile
from collections.abc import Sequence
from contextlib import closing
from pathlib import Path

import numpy as np

from ...core.arrays import Array
from ...core.messages import GeodesyError
from ...host.dom import child
from ...host.log import Log
from ...host.sql import connect, statement, update_by
from ...layers.batch import Field, as_id
from ...layers.output.errors import writing
from ...transform.migration import Migration
from ..datasets.data_sample import DataSample
from ..datasets.stored_layer import StorageKind, StoredLayer
from ..datasets.style_fields import StyleTurn, middles
from ..datasets.style_formulas import AUXILIARY
from .project_file import ProjectFile
from .project_layer import ProjectLayer

_KEY = "ASPK"


def turn_auxiliary(
    project: ProjectFile,
    layers: Sequence[ProjectLayer],
    migration: Migration,
    sample: DataSample,
    log: Log,
) -> None:
    """Revise the rows of some layers. The data's middle stands in for a feature that is gone."""
    if not project.auxiliary_storage:
        return
    with writing(project.name), tempfile.TemporaryDirectory(prefix="geodesy-") as folder:
        path = Path(folder, "storage.qgd")
        path.write_bytes(project.auxiliary_storage)
        try:
            with closing(connect(path, "rw")) as database:
                database.execute("BEGIN")
                for layer in layers:
                    _revise(database, layer, migration, sample, log)
                database.execute("COMMIT")
        except sqlite3.Error as error:
            raise GeodesyError(
                "The project's auxiliary storage cannot be read: {reason}. Restore it from a "
                "backup, or delete it in Layer Properties > Auxiliary Storage.",
                reason=error,
            ) from None
        project.auxiliary_storage = path.read_bytes()


def _revise(
    database: sqlite3.Connection,
    layer: ProjectLayer,
    migration: Migration,
    sample: DataSample,
    log: Log,
) -> None:
    listed = database.execute("SELECT name FROM pragma_table_info(?)", [layer.id])
    stored = layer.auxiliary_fields = {AUXILIARY + name for (name,) in listed}
    if not stored:
        return
    zone = sample.crs.zone_of(layer.crs)
    turn = StyleTurn([layer], [], stored.__contains__, migration.from_crs(zone.qgis, log))
    columns = [name.removeprefix(AUXILIARY) for name in turn.names]
    layer.revised.update(turn.names, turn.unturned)
    select = statement("SELECT rowid, {} FROM {}", [_KEY, *columns], layer.id)
    if not (columns and (rows := database.execute(select).fetchall())):
        return
    ids, keys, *old = zip(*rows)
    found = _places(layer, set(map(as_id, keys)), log) if turn.angles else {}
    middle = sample.middle(zone)
    places = np.array([found.get(as_id(key), middle) for key in keys])
    database.executemany(update_by("rowid", layer.id, columns), zip(*turn.values(old, places), ids))


def _places(layer: ProjectLayer, keys: set[str], log: Log) -> dict[str, Array]:
    """Return where the features with some keys were."""
    if layer.store is StorageKind.VIRTUAL:
        return {}
    name, found = child(layer.element, "auxiliaryLayer").attribute("key"), {}
    with StoredLayer(layer.name, layer.provider, layer.uri, [layer]).open(log) as source:
        field = Field(source.fields.lookupField(name), name)
        for batch in source.batches() if field.position >= 0 else ():
            places = zip(map(as_id, batch.rows.values(field)), middles(batch).tolist())
            found.update({key: xy for key, xy in places if key in keys and not np.isnan(xy[0])})
    return found
