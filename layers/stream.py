"""Features to batches, through a job, and on to a sink."""

from __future__ import annotations

from collections import deque
from collections.abc import Iterator
from itertools import repeat
from typing import Any, Callable

from qgis.core import QgsFeature

from ..host.log import Log
from . import bulk
from .batch import Batch, Failures
from .geometry.wkb import Vertices
from .job import GeometryKind, Job
from .output.schema import warn_of_old_coordinates
from .output.sink import Sink, set_geometries
from .source import FeatureRows, Source, in_runs


def run_job(source: Source, job: Job, open_sink: Callable[[], Sink], log: Log) -> Failures:
    """Run a job over a whole source, or until the user cancels."""
    with open_sink() as sink:
        if not bulk.prepare(source, job, sink):
            return _to_sink(source, job, sink, log)
    # QGIS has made the table and closed the file.
    if (failures := bulk.fill(source, job, sink, log)) is not None:
        return failures
    with open_sink() as sink:
        return _to_sink(source, job, sink, log)


def _to_sink(source: Source, job: Job, sink: Sink, log: Log) -> Failures:
    if (
        job.crs is not None
        and job.geometry_kind is not GeometryKind.TABLE
        and not sink.schema.format.geometry
    ):
        warn_of_old_coordinates(source, log)
    return stream(source, job, sink.add, log)


def stream(source: Source, job: Job, add: Callable[[list[QgsFeature]], None], log: Log) -> Failures:
    """Hand the finished features on, batch by batch."""
    failures = Failures(log)
    for batch in _batches(source, job):
        if log.cancelled:
            break
        add(finished_features(batch, job, source))
        failures.add(batch)
        log.progress(failures.total, source.count)
    return failures


def _batches(source: Source, job: Job) -> Iterator[Batch]:
    for batch in source.batches(job.reshape):
        if job.replace_arcs and batch.vertices.has_arcs:
            features = list(batch.rows.features())
            for rows, geometries in in_runs(batch.vertices.rewritten(job.replace_arcs)):
                yield Batch(Vertices(geometries), FeatureRows(features[rows]))
        else:
            yield batch


def finished_features(batch: Batch, job: Job, source: Source) -> list[QgsFeature]:
    """Compute a batch and put the results into its features, changing them in place."""
    revised, columns = job.revise(batch), job.process(batch, source)
    features = list(batch.rows.features())
    for field, values in zip(job.revised, revised):
        deque(map(QgsFeature.setAttribute, features, repeat(field.position), values), 0)
    if columns:
        _append_attributes(features, columns, source.fields.count())
    if job.moves:
        set_geometries(features, batch.vertices.geometries())
        for row in batch.failed.nonzero()[0]:
            features[row].clearGeometry()
    return features


def _append_attributes(features: list[QgsFeature], columns: list[list[Any]], first: int) -> None:
    # The old attributes stay on the C++ side, where nothing can change their type or cost time.
    deque(map(QgsFeature.resizeAttributes, features, repeat(first + len(columns))), 0)
    for position, values in enumerate(columns, first):
        deque(map(QgsFeature.setAttribute, features, repeat(position), values), 0)
