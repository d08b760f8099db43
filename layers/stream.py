"""The ordinary path: features to batches, through a job, and on to a sink."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsGeometry

from .batch import Batch, Failures
from .destination import Sink
from .job import Job
from .log import Log
from .source import Source


def stream(source: Source, job: Job, sink: Sink, log: Log) -> Failures:
    """Run a job over a whole source, or until the user cancels."""
    failures, done = Failures(log), 0
    for batch in source.batches(job.reshape):
        if log.cancelled:
            break
        features = finished_features(batch, job, source)
        sink.add(features)
        failures.add(batch)
        done += len(features)
        log.progress(done, source.count)
    return failures


def finished_features(batch: Batch, job: Job, source: Source) -> list[QgsFeature]:
    """Compute a batch and put the results into its features, changing them in place."""
    columns = job.process(batch, source)
    features = list(batch.rows.features())
    if columns:
        _append_attributes(features, columns, source.fields.count())
    if job.moves:
        for feature, wkb, failed in zip(
            features, batch.vertices.geometries(), batch.failed.tolist()
        ):
            if failed:
                feature.clearGeometry()
            else:
                geometry = QgsGeometry()
                geometry.fromWkb(wkb)
                feature.setGeometry(geometry)
    return features


def _append_attributes(features: list[QgsFeature], columns: list[list[Any]], first: int) -> None:
    # The old attributes stay on the C++ side, where nothing can change their type or cost time.
    total = first + len(columns)
    for feature in features:
        feature.resizeAttributes(total)
    for position, values in enumerate(columns, first):
        for feature, value in zip(features, values):
            feature.setAttribute(position, value)
